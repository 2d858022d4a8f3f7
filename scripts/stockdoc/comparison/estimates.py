"""Which estimates moved by more than chance in the sampling would move them."""

from collections.abc import Collection
from statistics import NormalDist

import numpy as np
import pandas as pd

RUN = ["analysis", "scenario"]
KEYS = [*RUN, "fit", "quantity", "group", "year"]
FALSE_ALARMS = 0.05  # the chance of any, over all the sampled estimates of an assessment
MEDIAN_ERROR = np.sqrt(np.pi / 2) / 1.349  # of one normal draw's, in interquartile ranges
ROUNDING = 1e-6  # relative
SEARCH_ERROR = 1e-3  # of a mode, in standard errors


def _errors(summary: pd.DataFrame, simulated: Collection[str]) -> pd.DataFrame:
    """Each estimate's Monte Carlo error. A row with no effective size gets its fit's lowest."""
    lowest = summary.groupby(RUN)["ess_bulk"].transform("min")
    size = summary["ess_bulk"].fillna(lowest)
    of_median = MEDIAN_ERROR * (summary["q75"] - summary["q25"]) / np.sqrt(size)
    is_chance = summary["quantity"].str.startswith("p_") & summary["estimate"].between(0, 1)
    chance = ((summary["estimate"] * size + 2) / (size + 4)).where(is_chance)  # never 0 or 1
    sampled = of_median.fillna(np.sqrt(chance * (1 - chance) / size))
    is_simulated = (summary["fit"] == "direct") & summary["analysis"].isin(simulated)
    error = sampled.where(summary["fit"] == "posterior", summary["se"].where(is_simulated))
    slack = (SEARCH_ERROR * summary["se"]).where(summary["fit"] == "mode")
    return summary[[*KEYS, "estimate"]].assign(error=error, slack=slack)


def compare(
    old: pd.DataFrame, new: pd.DataFrame, simulated: Collection[str] = ()
) -> tuple[pd.DataFrame, float]:
    """Every estimate with its `verdict`, and how many Monte Carlo errors make a move.

    `simulated` are the analyses whose `se` is a Monte Carlo error. An estimate with no such error
    has moved if it differs at all, beyond rounding.
    """
    before, after = (_errors(each, simulated) for each in (old, new))
    rows = after.reset_index(drop=True).reset_index(names="order")
    rows = rows.merge(before, "outer", KEYS, suffixes=("_new", "_old"), indicator="side")
    rows = rows.sort_values("order", kind="stable", ignore_index=True)
    was, now = rows["estimate_old"], rows["estimate_new"]
    error = np.sqrt((rows[["error_old", "error_new"]] ** 2).sum(axis=1, min_count=1))
    multiple = NormalDist().inv_cdf(1 - FALSE_ALARMS / 2 / max((error > 0).sum(), 1))
    rounding = ROUNDING * np.fmax(abs(was), abs(now)).replace(np.inf, 0) + 1e-12
    slack = np.fmax(rows[["slack_old", "slack_new"]].min(axis=1), rounding)
    verdicts = {
        "added": rows["side"] == "left_only",
        "removed": rows["side"] == "right_only",
        "same": (was == now) | (was.isna() & now.isna()) | (abs(now - was) <= slack),
        "within_error": abs(now - was) <= multiple * error,
    }
    verdict = np.select([*verdicts.values()], [*verdicts], "moved")
    found = rows[KEYS].assign(old=was, new=now, monte_carlo_error=error, verdict=verdict)
    return found, multiple
