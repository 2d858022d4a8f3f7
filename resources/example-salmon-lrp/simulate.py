"""Simulate the example management unit, and write its tables and the truth beside this file.

This shares no code with stockdoc, so recovering its truth is an independent test.
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import optimize

SEED = 1
YEARS = np.arange(1981, 2026)
UNITS = pd.DataFrame(
    {"ln_alpha": [1.5, 1.3, 1.6, 1.4], "s_rep": [60_000, 35_000, 90_000, 45_000], "sigma": 0.5},
    pd.Index(["Alder", "Birch", "Cedar", "Fir"], name="unit"),
)
AGES, SHARES = np.array([3, 4, 5]), np.array([0.25, 0.6, 0.15])
CORRELATION = 0.6
RATES = {1951: 0.4, 1985: 0.5, 1993: 0.75, 2005: 0.7, 2010: 0.35, 2025: 0.3}  # joined by lines
SITE_SHARES, COUNT_SD, SHARE_NOT_COUNTED = np.array([0.55, 0.3, 0.15]), 0.1, 0.15


def true_s_gen(ln_alpha: float, beta: float) -> float:
    """Found by search, with no closed form."""

    def recruits(spawners: float) -> float:
        return float(spawners * np.exp(ln_alpha - beta * spawners))

    s_msy = optimize.minimize_scalar(lambda s: s - recruits(s), bounds=(0, 1 / beta)).x
    return float(optimize.brentq(lambda s: recruits(s) - s_msy, 0, s_msy))


def simulate(seed: int) -> dict[str, pd.DataFrame]:
    rng = np.random.default_rng(seed)
    a, s_rep, sigma = UNITS.to_numpy().T
    beta, years = a / s_rep, np.arange(min(RATES), YEARS[-1] + 1)
    covariance = np.outer(sigma, sigma) * (CORRELATION + (1 - CORRELATION) * np.eye(len(a)))
    at_age = np.zeros((len(years) + AGES[-1], len(AGES), len(a)))
    at_age[: AGES[-1]] = np.outer(SHARES, s_rep)
    counts, returns, ages = [], [], []
    for t, year in enumerate(years):
        run = at_age[t].sum(axis=0)
        spawners = run * (1 - np.interp(year, list(RATES), list(RATES.values())))
        noise = np.linalg.cholesky(covariance) @ rng.standard_normal(len(a)) - sigma**2 / 2
        recruits = spawners * np.exp(a - beta * spawners + noise)
        at_age[t + AGES, np.arange(len(AGES))] = np.outer(rng.dirichlet(50 * SHARES), recruits)
        for i, unit in enumerate(UNITS.index if year in YEARS else ()):
            returns.append((year, unit, round(run[i])))
            ages.append((year, unit, *(at_age[t, :, i] / run[i]).round(3)))
            for number, share in enumerate(SITE_SHARES, 1):
                count = round(spawners[i] * share * rng.lognormal(0, COUNT_SD))
                if number == 1 or rng.random() > SHARE_NOT_COUNTED:
                    counts.append((year, unit, f"{unit} {number}", count))
    truth = pd.DataFrame(
        {"ln_alpha": a, "s_rep": s_rep, "sigma_r": sigma, "s_gen": [*map(true_s_gen, a, beta)]},
        UNITS.index.rename("group"),
    ).melt(ignore_index=False, var_name="quantity", value_name="truth")
    return {
        "counts": pd.DataFrame(counts, columns=["year", "unit", "site", "count"]),
        "returns": pd.DataFrame(returns, columns=["year", "unit", "returns"]),
        "ages": pd.DataFrame(ages, columns=["year", "unit", *(f"age{age}" for age in AGES)]),
        "truth": truth.reset_index().assign(analysis="ricker", fit="posterior"),
    }


if __name__ == "__main__":
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent
    for name, table in simulate(SEED).items():
        table.to_csv(folder / f"{name}.csv", index=False, float_format="%.6g", lineterminator="\n")
