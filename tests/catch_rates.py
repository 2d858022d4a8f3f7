"""Simulated logbooks."""

import numpy as np
import pandas as pd

from stockdoc.inference.estimates import select

YEAR_EFFECTS = np.array([0, 0.4, -0.3, 0.2, -0.5])


def logbooks(count=1500, seed=0):
    """Better vessels fish later. `catch` is delta-lognormal, and `fish` zero-inflated counts."""
    rng = np.random.default_rng(seed)
    year = rng.integers(5, size=count)
    vessel = np.minimum(rng.integers(4, size=count) + year // 2, 4)
    depth, hours = rng.uniform(50, 250, count).round(), rng.uniform(1, 4, count).round(1)
    mean = hours * np.exp(YEAR_EFFECTS[year] + 0.3 * vessel - ((depth - 150) / 100) ** 2)
    present = rng.random(count) < 1 / (1 + np.exp(1 - depth / 100 - YEAR_EFFECTS[year]))
    return pd.DataFrame(
        {
            "year": 2001 + year,
            "vessel": np.array([*"abcde"])[vessel],
            "month": rng.integers(6, 9, size=count),
            "depth": depth,
            "hours": hours,
            "catch": (present * mean * rng.lognormal(0, 0.6, count)).round(4),
            "fish": present * rng.negative_binomial(3, 3 / (3 + mean)),
        }
    )


def standardised(
    project, records, family="delta_lognormal", formula="year + vessel + depth", **more
):
    model = {"family": family, "formula": formula}
    model |= {key: more.pop(key) for key in ("candidates", "zero_formula") if key in more}
    analysis = {
        "method": "cpue",
        "inputs": {"records": {"file": "records.csv", "columns": more.pop("columns", {})}},
        "fleet": "trawl",
        "effort": ["hours"],
        "variables": {"vessel": {}, "month": {}, "depth": {"degree": 2}},
        "models": {"m": model},
    }
    return project.configure(analysis | more, {"records": records})


def yearly(result, statistic="estimate", quantity="index", **keys):
    return select(result.estimates, quantity, **keys).set_index("year")[statistic]
