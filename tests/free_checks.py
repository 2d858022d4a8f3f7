"""The model with a free F and mean recruitment, written again in its usual parameters."""

import numpy as np
import pandas as pd
from scipy import special, stats

from age_model import log_prior
from age_stocks import normal
from stockdoc.methods.age_structured.catch_at_age.coordinates import starting
from stockdoc.methods.age_structured.catch_at_age.fit import posterior_block
from stockdoc.methods.age_structured.catch_at_age.stan_data import stan_data

YEARS, AGES, OBSERVED = range(2001, 2011), np.arange(1, 9), np.arange(3, 9)
WEIGHT, MATURE = 0.2 * AGES, special.expit(np.log(19) * (AGES - 4))


def noise(of="sd", factor=1):
    rng = np.random.default_rng(2)
    shares = rng.dirichlet(np.full(6, 4), 5)
    shares[0, 2] = shares[1, -1] = 0
    ages = pd.DataFrame(shares / shares.sum(axis=1, keepdims=True), columns=OBSERVED)
    tables = {
        "catch": pd.DataFrame({"year": YEARS, "fleet": "net", "catch": rng.uniform(50, 150, 10)}),
        "indices": pd.DataFrame({"year": YEARS, "fleet": "cpue", "index": rng.lognormal(size=10)}),
        "ages": ages.assign(year=YEARS[::2], fleet="net"),
        "weights": pd.DataFrame({"age": AGES, "weight": WEIGHT}),
    }
    analysis = {
        "method": "catch_at_age",
        "inputs": {name: f"{name}.csv" for name in tables},
        "ages": {"first": 1, "last": 8},
        "maturity": {"a50": 4, "a95": 5},
        "natural_mortality": {"both": {"lognormal": [-1.3, 0.2]}},
        "fishing": {"method": "free", "catch_sd": 0.07},
        "recruitment": {
            "around": "mean",
            "steepness": {"beta": [5, 2], "stretch": [0.2, 1]},
            **{name: normal(6.5, 1) for name in ("ln_r0", "ln_mean", "ln_initial")},
        },
        "variance": {
            "total_precision": {"gamma": [20, 20]},
            "observation_share": {"beta": [6, 9]},
            "of": of,
        },
        "age_data": {
            "likelihood": "multivariate_logistic",
            "logistic_factor": factor,
            "younger": "left_out",
            "added": 1e-14,
        },
        "fisheries": {
            "net": {"selectivity": {"a50": normal(4, 1), "spread": 2, "mean_of_one": True}}
        },
        "surveys": {"cpue": {"timing": 0.62, "selectivity": {"same_as": "net"}}},
    }
    return analysis, tables


def log_density(settings, tables, p, f, ln_recruits, ln_first):
    """Of each year's F and log recruits, and the log recruits of the first year's older ages."""
    m, share, total = p["m"], p["observation_share"], 1 / p["total_precision"]
    sigma, tau = (np.array([share, 1 - share]) * total) ** (
        1 if settings.variance.of == "sd" else 0.5
    )
    v = special.expit(np.log(19) * (AGES - p["sel_a50"]) / 2)
    v, alive = v / v.mean(), np.exp(-m * (AGES - 1))
    alive[-1] /= 1 - np.exp(-m)
    n, z = np.zeros((10, 8)), m + np.outer(f, v)
    n[:, 0], n[0, 1:] = np.exp(ln_recruits[:10]), np.exp(ln_first) * alive[1:]
    for t in range(9):
        left = n[t] * np.exp(-z[t])
        n[t + 1, 1:] = left[:-1]
        n[t + 1, -1] += left[-1]
    caught = n * np.outer(f, v) * (1 - np.exp(-z)) / z
    found = stats.norm.logpdf(np.log(tables["catch"]["catch"]), np.log(caught @ WEIGHT), 0.07).sum()
    errors = np.log(tables["indices"]["index"] / (n * np.exp(-0.62 * z) @ (v * WEIGHT)))
    found += stats.norm.logpdf(errors, errors.mean(), sigma).sum()
    residuals = []
    for seen, expected in zip(tables["ages"][OBSERVED].to_numpy(), caught[::2, 2:], strict=True):
        seen, expected = list(seen), list(expected)
        if 0 in seen:
            empty = seen.index(0)
            seen.pop(empty)
            lost = expected.pop(empty)
            expected[min(empty, len(seen) - 1)] += lost
        eta = np.log(seen) - np.log(expected)
        residuals.append(eta - eta.mean())
    count, squares = sum(len(x) - 1 for x in residuals), sum(x @ x for x in residuals)
    found -= settings.age_data.logistic_factor * count * np.log(squares / count)
    kappa, phi, spawners = (
        4 * p["steepness"] / (1 - p["steepness"]),
        alive @ (WEIGHT * MATURE),
        n @ (WEIGHT * MATURE),
    )
    curve = kappa / phi * spawners / (1 + (kappa - 1) * spawners / (np.exp(p["ln_r0"]) * phi))
    found += stats.norm.logpdf(ln_recruits[1:], np.log(curve) - tau**2 / 2, tau).sum()
    found += stats.norm.logpdf(ln_recruits[:10], p["ln_mean"], 2).sum()
    return found + stats.norm.logpdf(ln_first, p["ln_initial"], 2).sum()


def assert_density_agrees(project, engine, analysis, tables):
    settings, data = project.configure(analysis, tables).data()
    slots = data.slots(settings)
    space = starting(settings, data, slots, sum_to_zero=False)
    block = posterior_block(settings, data, stan_data(settings, data, slots), space)

    def in_usual_terms(theta):
        names = ["value", "harvest", "recruits", "deviation"]
        found = {n: x[0] for n, x in engine.outputs(block, theta[None], names).items()}
        p = dict(zip((slot.quantity for slot in slots), found["value"], strict=True))
        cohorts = np.log(found["recruits"]), p["ln_initial"] + found["deviation"][6::-1]
        priors = sum(
            log_prior(s.parameter.prior, p[s.quantity]) for s in slots if s.parameter.prior
        )
        density = priors + log_density(settings, tables, p, found["harvest"][:, 0], *cohorts)
        estimated = [p[s.quantity] for s in slots if s.parameter.estimated]
        return density, np.concatenate([estimated, np.log(found["harvest"][:, 0]), *cohorts])

    rng, offsets, volumes = np.random.default_rng(0), [], []
    for theta in rng.normal(0, 0.7, (2, space.size)):
        (ours,), (gradient,) = engine.objective(block)(theta[None])
        here, steps = in_usual_terms(theta), 1e-6 * np.eye(space.size)
        moved = [in_usual_terms(theta + step) for step in steps]
        slopes, jacobian = ((np.array([x[i] for x in moved]) - here[i]) / 1e-6 for i in (0, 1))
        np.testing.assert_allclose(gradient, slopes, rtol=1e-3, atol=1e-3)
        offsets.append(ours - here[0])
        volumes.append(np.linalg.slogdet(jacobian)[1])
    assert np.ptp(offsets) < 1e-6
    assert np.ptp(volumes) < 1e-3  # so no Jacobian is missing
