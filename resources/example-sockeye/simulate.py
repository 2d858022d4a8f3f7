"""Simulate the example stock, and write its tables and the truth beside this file.

This shares no code with stockdoc, so recovering its truth is an independent test.
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import optimize

SEED = 1
YEARS = np.arange(1986, 2026)
AGES = np.array([3, 4, 5, 6])
LN_ALPHA, BETA, PHI, SIGMA = 1.5, 4e-5, 0.4, 0.45
PI, CONCENTRATION = np.array([0.1, 0.5, 0.32, 0.08]), 40
INDEX_SCALE = 0.3
LOGIT_RATE_MEAN, LOGIT_RATE_SD = -0.1, 0.7
CV = {"harvest": 0.08, "aerial": 0.2, "weir": 0.05}
FISH_AGED = 120
CLOSED, NOT_FLOWN, NOT_AGED = [2009], [1991, 2002, 2020], [1986, 1987, 1999]
WEIR_YEARS = [*range(2004, 2010), *range(2021, 2026)]
SPIN_UP = 30  # years, so that the stock forgets how it started


def population(rng: np.random.Generator) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Spawners, harvest and the brood's recruits by year, and the run by year and age."""
    years = np.arange(YEARS[0] - SPIN_UP, YEARS[-1] + 1)
    returns = np.zeros((len(years) + AGES[-1], len(AGES)))
    returns[: AGES[-1]] = PI / BETA
    residual, rows = 0.0, []
    for t, year in enumerate(years):
        logit = rng.normal(LOGIT_RATE_MEAN, LOGIT_RATE_SD)
        harvest = returns[t].sum() * (year not in CLOSED) / (1 + np.exp(-logit))
        spawners = returns[t].sum() - harvest
        residual = PHI * residual + rng.normal(0, SIGMA)
        recruits = spawners * np.exp(LN_ALPHA - BETA * spawners + residual)
        returns[t + AGES, np.arange(len(AGES))] = recruits * rng.dirichlet(CONCENTRATION * PI)
        rows.append({"spawners": spawners, "harvest": harvest, "recruits": recruits})
    at_age = pd.DataFrame(returns[: len(years)], years, AGES)
    return pd.DataFrame(rows, years).loc[YEARS], at_age.loc[YEARS]


def true_benchmarks() -> dict[str, float]:
    """Found by search, with no closed form."""
    ln_mean = LN_ALPHA + SIGMA**2 / (2 * (1 - PHI**2))

    def recruits(spawners: float) -> float:
        return float(spawners * np.exp(ln_mean - BETA * spawners))

    s_msy = optimize.minimize_scalar(lambda s: s - recruits(s), bounds=(0, 1 / BETA)).x
    s_gen = optimize.brentq(lambda s: recruits(s) - s_msy, 0, s_msy)
    return {"s_msy": s_msy, "s_gen": s_gen, "u_msy": 1 - s_msy / recruits(s_msy)}


def simulate(seed: int) -> dict[str, pd.DataFrame]:
    rng = np.random.default_rng(seed)
    true, at_age = population(rng)

    def observe(values: pd.Series, name: str) -> pd.Series:
        sd = np.sqrt(np.log1p(CV[name] ** 2))
        return (values * rng.lognormal(0, sd, len(values))).round().astype(int).rename_axis("year")

    counts = {
        "aerial": observe(INDEX_SCALE * true["spawners"].drop(NOT_FLOWN), "aerial"),
        "weir": observe(true["spawners"][WEIR_YEARS], "weir"),
    }
    shares = at_age.div(at_age.sum(axis=1), axis=0).drop(NOT_AGED)
    aged = pd.DataFrame(rng.multinomial(FISH_AGED, shares) / FISH_AGED, shares.index, AGES)
    parameters = {"ln_alpha": LN_ALPHA, "beta": BETA, "phi": PHI, "sigma_r": SIGMA}
    parameters |= true_benchmarks() | {"dirichlet_d": CONCENTRATION}
    truth = [(name, "", "", value) for name, value in parameters.items()]
    truth += [("pi", str(age), "", share) for age, share in zip(AGES, PI, strict=True)]
    truth += [("index_scale", "aerial", "", INDEX_SCALE)]
    truth += [("rate_mean", "river", "", LOGIT_RATE_MEAN), ("rate_sd", "river", "", LOGIT_RATE_SD)]
    series = {"spawners": true["spawners"], "run": at_age.sum(axis=1)}
    series["recruits"] = true["recruits"].iloc[: -AGES[0]]
    truth += [(name, "", str(y), x) for name, values in series.items() for y, x in values.items()]
    return {
        "harvest": observe(true["harvest"], "harvest").reset_index(),
        "escapement": pd.concat(counts, names=["series"]).rename("abundance").reset_index(),
        "age_proportions": aged.round(3).add_prefix("age").rename_axis("year").reset_index(),
        "truth": pd.DataFrame(truth, columns=["quantity", "group", "year", "truth"]).assign(
            analysis="ricker"
        ),
    }


if __name__ == "__main__":
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent
    for name, table in simulate(SEED).items():
        table.to_csv(folder / f"{name}.csv", index=False, float_format="%.6g", lineterminator="\n")
