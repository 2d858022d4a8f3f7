"""Simulate the example stock, and write its table and the truth beside this file."""

from pathlib import Path

import numpy as np
import pandas as pd

SEED = 1
YEARS = range(1990, 2022)
LN_ALPHA, BETA, SIGMA = 1.3, 1e-4, 0.4
GENERATION = 3  # years
HARVEST_RATES = (0.15, 0.7)


def simulate(seed: int) -> dict[str, pd.DataFrame]:
    """Every fish returns at one age, and each year's fishery takes a random share."""
    rng = np.random.default_rng(seed)
    runs, rows = [LN_ALPHA / BETA] * GENERATION, []
    for i, year in enumerate(YEARS):
        spawners = round(runs[i] * (1 - rng.uniform(*HARVEST_RATES)))
        runs.append(round(spawners * np.exp(rng.normal(LN_ALPHA - BETA * spawners, SIGMA))))
        rows.append((year, spawners, runs[-1]))
    truth = {"ln_alpha": LN_ALPHA, "beta": BETA, "sigma_r": SIGMA}
    return {
        "broods": pd.DataFrame(rows, columns=["brood_year", "spawners", "recruits"]),
        "truth": pd.DataFrame(
            {"analysis": "ricker", "quantity": [*truth], "truth": truth.values()}
        ),
    }


if __name__ == "__main__":
    for name, table in simulate(SEED).items():
        table.to_csv(Path(__file__).with_name(f"{name}.csv"), index=False, lineterminator="\n")
