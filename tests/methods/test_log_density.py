"""The Stan programs against the model as the literature writes it, in NumPy and SciPy.

The programs sample in their own coordinates z. The density of z must be the textbook density of
the natural parameters times a Jacobian, which is found here by finite differences. So nothing in
this file repeats the programs' algebra.
"""

import numpy as np
import pytest
import stanli
from scipy import integrate, special, stats

import stocks
from stockdoc.inference.programs import program_source
from stockdoc.methods.salmon.brood_table_ricker.fit import stan_data as brood_data
from stockdoc.methods.salmon.state_space_ricker.stan_data import stan_data

VAGUE = {
    "ln_alpha": {"normal": [0, 1000], "lower": 1e-6},
    "beta": {"uniform": [1e-6, 1]},
    "phi": {"uniform": [-1, 1]},
    "sigma_r": {"precision_gamma": [0.001, 0.001]},
    "sigma_r0": {"gamma": [2, 3]},
    "inv_sqrt_d": {"beta": [2, 5]},
    "mean_age_at_return": "stick_breaking",
    "harvest_rate": {"beta": [2, 3]},
}


class Program:
    def __init__(self, name, block):
        self.model = stanli.Model(stan_code=program_source(name), data=block)
        names = self.model._column_names()[0]
        self.size, self.columns = len(names), {}
        for i, column in enumerate(names):
            variable, _, index = column.rstrip("]").partition("[")
            self.columns.setdefault(variable, {})[
                tuple(map(int, filter(None, index.split(","))))
            ] = i
        self.columns = {
            name: np.reshape([places[key] for key in sorted(places)], max(places))
            for name, places in self.columns.items()
        }

    def variables(self, z):
        """The transformed parameters. stanli is pinned, and has no public call for these."""
        row = np.empty(self.size)
        assert stanli._lib.stanli_wa_row(self.model._m, stanli._dptr(z), stanli._dptr(row)) == 0
        return {name: row[columns] for name, columns in self.columns.items()}


def log_prior(prior, x):
    a, b = prior.arguments
    assert np.all((prior.support[0] < x) & (x < prior.support[1]))
    if prior.family == "precision_gamma":
        return stats.invgamma.logpdf(x**2, a, scale=b) + np.log(2 * x)
    return {
        "normal": lambda: stats.norm.logpdf(x, a, b),
        "uniform": lambda: stats.uniform.logpdf(x, a, b - a),
        "lognormal": lambda: stats.lognorm.logpdf(x, b, scale=np.exp(a)),
        "gamma": lambda: stats.gamma.logpdf(x, a, scale=1 / b),
        "beta": lambda: stats.beta.logpdf(x, a, b),
    }[prior.family]()


def ricker_density(p, years, spawners, ln_recruits):
    phi = p.get("phi", 0.0)
    covariance = p["sigma_r"] ** 2 / (1 - phi**2) * phi ** abs(years[:, None] - years)
    mean = np.log(spawners) + p["ln_alpha"] - p["beta"] * spawners
    return stats.multivariate_normal.logpdf(ln_recruits, mean, covariance)


def lognormal(observed, true, cv):
    return stats.norm.logpdf(np.log(observed), np.log(true), np.sqrt(np.log(1 + cv**2)))


def side_density(observed, available, cv):
    """The uniform rate integrated out by quadrature."""
    rates = np.minimum(observed / available * np.exp(np.array([-12, 12]) * cv), 1)
    rates[0] = min(rates[0], 0.5)
    density = integrate.fixed_quad(
        lambda v: np.exp(lognormal(observed, v * available, cv)), *rates, n=200
    )
    return np.log(density[0])


def state_space_density(p, settings, data, priors):
    total = sum(np.sum(log_prior(prior, p[name])) for name, prior in priors.items() if name in p)
    shares, pi = (
        np.concatenate([x, 1 - x.sum(axis=-1, keepdims=True)], axis=-1) for x in (p["p"], p["pi"])
    )
    ln_recruits = dict(zip(data.broods, p["ln_recruits"], strict=True))
    share = dict(zip(data.broods, shares, strict=True))
    rates = np.zeros(data.harvest.values.shape)
    rates.T[data.harvest.values.T != 0] = p["rates"]
    spawners = []
    for t, year in enumerate(data.years):
        at_age = [
            np.exp(ln_recruits[year - a]) * share[year - a][j] for j, a in enumerate(data.ages)
        ]
        total += data.age_counts[t] @ np.log(at_age / np.sum(at_age))
        alive = [np.sum(at_age)]
        for f, rate in enumerate(rates[t]):
            if data.harvest.values[t, f] > 0:
                total += lognormal(
                    data.harvest.values[t, f], rate * alive[-1], data.harvest.cv[t, f]
                )
            if rate and "rate_sd" in p:
                total += stats.norm.logpdf(special.logit(rate), p["rate_mean"][f], p["rate_sd"][f])
                total -= np.log(rate * (1 - rate))
            elif rate:
                total += log_prior(priors["harvest_rate"], rate)
            alive.append(alive[-1] * (1 - rate))
        spawners.append(alive[-1])
        for s, name in enumerate(data.abundance.names):
            if data.abundance.values[t, s] > 0:
                true = alive[data.abundance.stages[s]] * p.get(f"index_scale:{name}", 1)
                total += lognormal(data.abundance.values[t, s], true, data.abundance.cv[t, s])
        for s, stage in enumerate(data.side.stages):
            if data.side.values[t, s] > 0:
                total += side_density(data.side.values[t, s], alive[stage], data.side.cv[t, s])
    known = data.broods >= data.years[0]
    parents = np.array(spawners)[: known.sum()]
    total += ricker_density(p, data.broods[known], parents, p["ln_recruits"][known])
    total += stats.norm.logpdf(p["ln_recruits"][~known], p["ln_r0"], p["sigma_r0"]).sum()
    if len(pi) > 1:
        total += stats.dirichlet.logpdf(shares.T, pi / p["inv_sqrt_d"] ** 2).sum()
    if settings.priors.mean_age_at_return == "stick_breaking":
        total -= np.log(1 - pi.cumsum()[:-2]).sum()  # pi[k] = b[k] * what is left, b uniform
    return total


def state_space_parameters(v, priors):
    p = {name: v[name] for name in priors if name in v}
    indices = [name for name in priors if name.startswith("index_scale")]
    p |= dict(zip(indices, np.exp(v["ln_scale"][1:]), strict=True))
    return p | {
        "ln_recruits": v["ln_recruits"],
        "p": np.exp(v["ln_age_at_return"][:, :-1]),
        "pi": np.exp(v["ln_pi"][:-1]),
        "rates": np.exp(v["ln_rate"]),
    }


def differences(function, z, step):
    steps = step * np.eye(len(z))
    return np.array([(function(z + each) - function(z - each)) / (2 * step) for each in steps])


def assert_same_density(program, natural, density):
    def flat(z):
        return np.concatenate([np.ravel(x) for x in natural(program.variables(z)).values()])

    def expected(z):
        jacobian = np.linalg.slogdet(differences(flat, z, 1e-4))[1]
        return density(natural(program.variables(z))) + jacobian

    points = np.random.default_rng(1).normal(0, 0.8, (5, program.model.n_unconstrained))
    offsets = [program.model.log_prob_grad(z)[0] - expected(z) for z in points]
    assert np.ptp(offsets) < 1e-5  # constants are dropped, so only differences must agree
    gradient = program.model.log_prob_grad(points[0])[1]
    np.testing.assert_allclose(
        gradient, differences(expected, points[0], 2e-3), rtol=1e-3, atol=1e-3
    )


@pytest.mark.parametrize(
    ("stock", "changes"),
    [
        (stocks.with_everything(8), {"priors": VAGUE}),
        (stocks.with_everything(8), {"harvest_rates": "hierarchical"}),
        (stocks.state_space(9, [2]), {"autocorrelation": False}),
    ],
    ids=["vague priors", "hierarchical rates", "one age"],
)
def test_state_space_program(project, stock, changes):
    settings, data = project.configure(stock[0] | changes, stock[1]).data()
    block, priors = stan_data(settings, data)
    assert_same_density(
        Program("state_space_ricker", block),
        lambda variables: state_space_parameters(variables, priors),
        lambda p: state_space_density(p, settings, data, priors),
    )


@pytest.mark.parametrize("dropped", [[], [3, 7, 8]], ids=["complete", "gaps"])
def test_brood_table_program(project, dropped):
    analysis, tables = stocks.brood_table(15)
    table = tables["broods"].drop(dropped)
    block, priors = brood_data(*project.configure(analysis, {"broods": table}).data())
    years, spawners, recruits = (table[name].to_numpy() for name in table)
    assert_same_density(
        Program("brood_table_ricker", block),
        lambda variables: {name: variables[name] for name in priors},
        lambda p: (
            sum(log_prior(priors[name], p[name]) for name in p)
            + ricker_density(p, years, spawners, np.log(recruits))
        ),
    )
