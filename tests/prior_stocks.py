"""Stocks drawn from a model's own priors, by code that shares none of its mathematics.

Each function gives an analysis, its tables, and true values by (quantity, *coordinates). It may
give None for data that no analyst would fit: a choice made on the data alone keeps ranks uniform.
"""

import numpy as np
import pandas as pd
from scipy import special

import production_stocks
import unit_stocks
from age_model import Model

FIRST_YEAR = 2001


def draw(rng, prior):
    ((family, arguments),) = prior.items()
    return getattr(rng, family)(*arguments)


def _observed(rng, values, cv):
    return values * rng.lognormal(0, np.sqrt(np.log1p(cv**2)), len(values))


RICKER = {
    "ln_alpha": {"normal": [1.4, 0.3]},
    "beta": {"lognormal": [-9.2, 0.4]},
    "sigma_r": {"lognormal": [-1, 0.3]},
    "phi": {"uniform": [-0.3, 0.7]},
    "ln_r0": {"normal": [9.3, 0.3]},
    "sigma_r0": {"lognormal": [-1, 0.3]},
    "inv_sqrt_d": {"lognormal": [-1.8, 0.3]},
}
HARVEST_RATE = {"beta": [4, 6]}


def ricker(rng, _, years=16, ages=(3, 4, 5)):
    """The state-space model. Two years have no count, and the first two no ages."""
    p = {name: draw(rng, prior) for name, prior in RICKER.items()}
    pi, ages = rng.dirichlet(np.ones(len(ages))), np.array(ages)
    returns = np.zeros((years + 2 * ages[-1], len(ages)))  # from the first brood's own year

    def spawn(brood, ln_recruits):
        shares = rng.dirichlet(pi / p["inv_sqrt_d"] ** 2)
        returns[brood + ages, np.arange(len(ages))] = np.exp(ln_recruits) * shares

    for brood in range(ages[-1]):
        spawn(brood, rng.normal(p["ln_r0"], p["sigma_r0"]))
    run = returns[ages[-1] : ages[-1] + years]
    rates = np.array([draw(rng, HARVEST_RATE) for _ in range(years)])
    w = rng.normal(0, p["sigma_r"] / np.sqrt(1 - p["phi"] ** 2))
    for t in range(years):
        s, w = run[t].sum() * (1 - rates[t]), rng.normal(p["phi"] * w, p["sigma_r"])
        spawn(ages[-1] + t, np.log(s) + p["ln_alpha"] - p["beta"] * s + w)
    total, calendar = run.sum(axis=1), FIRST_YEAR + np.arange(years)
    spawners, counts = total * (1 - rates), rng.multinomial(80, run / total[:, None])[2:]
    if (counts.sum(axis=0) < 0.05 * counts.sum()).any():
        return None
    yearly = pd.DataFrame({"year": calendar})
    tables = {
        "harvest": yearly.assign(harvest=_observed(rng, total * rates, 0.1), cv=0.1),
        "abundance": yearly.assign(abundance=_observed(rng, spawners, 0.15), cv=0.15).drop([1, 9]),
        "ages": pd.DataFrame(counts, calendar[2:], ages)
        .add_prefix("age")
        .reset_index(names="year"),
    }
    analysis = {
        "method": "state_space_ricker",
        "inputs": {name: f"{name}.csv" for name in tables},
        "ages": ages.tolist(),
        "fisheries": {"river": None},
        "abundance": {"count": {"at": "spawners"}},
        "priors": RICKER | {"harvest_rate": HARVEST_RATE},
    }
    truth = {(name,): value for name, value in p.items() if name != "inv_sqrt_d"}
    truth |= {("dirichlet_d",): p["inv_sqrt_d"] ** -2, ("pi", ages[0]): pi[0]}
    truth |= {("spawners", calendar[t]): spawners[t] for t in (1, -1)}
    return analysis, tables, truth


def logistic(rng, _, years=30, prior_sd=2, probabilities=(0.5, 0.66, 0.9)):
    """One unit is just above or below its benchmark, and the other makes up the total."""
    total = np.geomspace(20_000, 90_000, years).round()
    intercept, slope = rng.normal(0, prior_sd, 2)
    above = rng.random(years) < special.expit(
        intercept + slope * (total - total.mean()) / total.std()
    )
    north = np.where(above, 1100, 900)
    tables = {
        "spawners": unit_stocks.spawners(North=north, South=total - north),
        "benchmarks": pd.DataFrame({"unit": unit_stocks.NAMES, "lower": 1000}),
    }
    settings = {"generation_length": 1, "prior_sd": prior_sd, "probabilities": [*probabilities]}
    lrps = total.mean() + total.std() * (special.logit(probabilities) - intercept) / slope
    lrps = np.maximum(lrps, 0) if slope > 0 else lrps * np.nan
    truth = {("lrp", f"{p:g}"): value for p, value in zip(probabilities, lrps, strict=True)}
    return *unit_stocks.analysis_of("logistic_lrp", tables, **settings), truth


PRODUCTION = {
    "r": {"lognormal": [-1, 0.25]},
    "k": {"lognormal": [9.2, 0.2]},
    "process_sd": {"lognormal": [-2.8, 0.3]},
}
INDEX = {"observation_sd": {"lognormal": [-1.9, 0.3]}, "catchability": {"lognormal": [-5, 0.5]}}


def production(rng, _, years=20):
    """Schaefer's curve, under catches that rise to about the yield of a typical stock."""
    p = {name: draw(rng, prior) for name, prior in (PRODUCTION | INDEX).items()}
    catch = np.interp(np.linspace(0, 1, years), [0, 0.5, 1], [200, 1100, 400])
    stock = [p["k"] * rng.lognormal(0, p["process_sd"])]
    for taken in catch:
        left = stock[-1] + production_stocks.surplus(stock[-1], p["r"], p["k"], 2) - taken
        left = (left + np.hypot(left, 0.002 * p["k"])) / 2  # the model's smooth floor
        stock.append(left * rng.lognormal(0, p["process_sd"]))
    index = p["catchability"] * np.array(stock[:-1]) * rng.lognormal(0, p["observation_sd"], years)
    if index.min() < 0.1 * index.max():
        return None
    yearly = pd.DataFrame({"year": FIRST_YEAR + np.arange(years)})
    tables = {"catch": yearly.assign(catch=catch), "indices": yearly.assign(index=index)}
    truth = {(name,): p[name] for name in PRODUCTION} | {(n, "survey"): p[n] for n in INDEX}
    truth |= {("msy",): p["r"] * p["k"] / 4, ("depletion", FIRST_YEAR + years): stock[-1] / p["k"]}
    return *production_stocks.two_indices(tables, indices={"survey": INDEX}, **PRODUCTION), truth


CATCH_AT_AGE = {
    "method": "catch_at_age",
    "inputs": {name: f"{name}.csv" for name in ("catch", "indices", "ages")},
    "ages": {"first": 1, "last": 8},
    "growth": {"both": {"linf": 70, "k": 0.25, "t0": -0.3, "weight": [1.0e-5, 3]}},
    "maturity": {"a50": 3, "a95": 5},
    "natural_mortality": {"both": {"lognormal": [-1.3, 0.15]}},
    "recruitment": {
        "ln_r0": {"normal": [7, 0.25]},
        "steepness": {"uniform": [0.5, 0.95]},
        "sigma_r": 0.4,
    },
    "fisheries": {"trawl": {"selectivity": {"a50": {"normal": [3.5, 0.4]}, "spread": 1.5}}},
    "surveys": {
        "survey": {"ln_q": {"normal": [-1, 0.5]}, "selectivity": {"a50": 2, "spread": 1.5}}
    },
    "age_data": {"counts": True, "likelihood": "multinomial", "added": 1e-9},
}


def catch_at_age(rng, project, years=15):
    """`age_model` predicts the observations, once blank ones have told it their shape."""
    calendar, ages = FIRST_YEAR + np.arange(years), np.arange(1, 9)
    yearly, cells = pd.DataFrame({"year": calendar}), pd.DataFrame({"age": ages, "count": 10})
    tables = {
        "catch": yearly.assign(fleet="trawl", catch=np.linspace(80, 260, years)),
        "indices": yearly.assign(fleet="survey", index=1.0, sd=0.2),
        "ages": yearly[::2].assign(fleet="trawl").merge(cells, how="cross"),
    }
    settings, data = project.configure(CATCH_AT_AGE, tables).data()
    values, truth = {}, {}
    for slot in data.slots(settings):
        values[slot.key] = slot.parameter.fixed
        if prior := slot.parameter.prior:
            values[slot.key] = draw(rng, {prior.family: prior.arguments})
            if slot.quantity != "ln_q":
                truth[tuple(filter(None, slot.key))] = values[slot.key]
    cohorts = data.deviations.years
    deviations = dict(zip(cohorts, rng.normal(0, values["sigma_r", ""], len(cohorts)), strict=True))
    model = Model(settings, data, values, deviations, dict.fromkeys(cohorts, 1), {})
    if model.shortfall and rng.random() > np.exp(-model.shortfall):
        return None  # the penalty on a stock too small for its catches is part of the prior
    seen = np.exp(values["ln_q", "survey"]) * np.array(
        [*map(model.indexed, data.indices.itertuples())]
    )
    tables["indices"]["index"] = seen * rng.lognormal(0, 0.2, years)
    caught = [model.binned(data.ages, row)[0] for row in data.ages.samples.itertuples()]
    tables["ages"]["count"] = np.ravel([rng.multinomial(80, x / x.sum()) for x in caught])
    middle, last = calendar[years // 2], calendar[-1]
    truth |= {("deviation", middle): deviations[middle], ("ssb", last): model.ssb[last]}
    truth["depletion", last] = model.ssb[last] / model.ssb0
    return CATCH_AT_AGE, tables, truth
