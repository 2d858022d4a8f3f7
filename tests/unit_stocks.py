"""Simulated groups of conservation units, as the settings and tables of an analysis."""

import numpy as np
import pandas as pd

import stocks

NAMES = ["North", "South"]


def analysis_of(method, tables, **settings):
    inputs = {name: f"{name}.csv" for name in tables}
    return {"method": method, "inputs": inputs, "units": dict.fromkeys(NAMES)} | settings, tables


def spawners(first_year=2001, **series):
    frame = pd.DataFrame(series).rename_axis(index="year", columns="unit")
    frame.index += first_year
    return frame.melt(ignore_index=False, value_name="spawners").reset_index()


def ricker(**settings):
    parts = [
        stocks.brood_table(20, beta=beta, seed=i)[1]["broods"].assign(unit=name)
        for i, (name, beta) in enumerate(zip(NAMES, (1e-4, 6e-5), strict=True))
    ]
    return analysis_of(
        "multi_unit_ricker", {"broods": pd.concat(parts, ignore_index=True)}, **settings
    )


def with_survival(**settings):
    """Recruits of two ages, which go as survival to the power 0.5."""
    rng, broods = np.random.default_rng(5), ricker()[1]["broods"]
    survival = dict(zip(range(2001, 2023), rng.lognormal(-4, 0.8, 22), strict=True))
    share = rng.uniform(0.6, 0.9, len(broods))
    met = [broods["brood_year"].add(lag).map(survival) for lag in (0, 1)]
    broods["recruits"] *= np.e**2 * (share * met[0] ** 0.5 + (1 - share) * met[1] ** 0.5)
    at_age = pd.concat(
        broods[["unit", "brood_year"]].assign(age=age, recruits=p * broods["recruits"], survival=m)
        for age, p, m in zip((3, 4), (share, 1 - share), met, strict=True)
    )
    settings = {
        "survival_covariate": True,
        "auxiliary_s_gen": {"sd": 500, "minimum": 10},
    } | settings
    return analysis_of(
        "multi_unit_ricker", {"broods": broods, "recruits_at_age": at_age}, **settings
    )


def logistic(lower=(800, 900), **settings):
    rng = np.random.default_rng(2)
    series = np.exp(7 + rng.normal(0, 0.4, (40, 1)) + rng.normal(0, 0.35, (40, 2))).round()
    tables = {
        "spawners": spawners(1981, **dict(zip(NAMES, series.T, strict=True))),
        "benchmarks": pd.DataFrame({"unit": NAMES, "lower": lower}),
    }
    return analysis_of("logistic_lrp", tables, generation_length=3, **settings)


def projection(**settings):
    tables = {
        "parameters": pd.DataFrame(
            {"unit": NAMES, "ln_alpha": [1.2, 1.0], "sigma": [0.6, 0.7], "s_rep": [9000, 4000]}
        ),
        "ages": pd.DataFrame({"unit": NAMES, "age3": [0.3, 0.6], "age4": [0.7, 0.4]}),
        "unit_values": pd.DataFrame({"unit": NAMES, "age_sd": [0.5, 0.8]}),
    }
    defaults = {
        "generation_length": 4,
        "exploitation": {"rate": 0.45, "cv_years": 0.2, "cv_units": 0.15},
        "correlation": 0.4,
        "trials": 2000,
        "burn_in": 10,
        "years": 20,
        "probabilities": [0.5, 0.9],
    }
    return analysis_of("projection_lrp", tables, **defaults | settings)
