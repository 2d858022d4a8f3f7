"""The rows of summary.csv: one estimate per quantity, group and year."""

import warnings
from typing import Any

import numpy as np
import pandas as pd

NORMAL_95 = 1.959964
KEYS = ["quantity", "group", "year"]
QUANTILES = {"estimate": 0.5, "lower": 0.025, "upper": 0.975, "q05": 0.05, "q95": 0.95}
QUANTILES |= {"q25": 0.25, "q75": 0.75}
STATISTICS = [*QUANTILES, "mean", "cv", "undefined", "rhat", "ess_bulk", "ess_tail", "se"]
COLUMNS = ["fit", *KEYS, *STATISTICS]


def rows(fit: str, quantity: Any, estimate: Any, **columns: Any) -> pd.DataFrame:
    """Estimates from scalars or equally long arrays. Columns that are not given stay empty."""
    given = {"fit": fit, "quantity": quantity, "estimate": np.atleast_1d(estimate), "group": ""}
    given |= {name: np.asarray(v) if np.ndim(v) else v for name, v in columns.items()}
    return typed(pd.DataFrame(given).reindex(columns=COLUMNS))


def with_errors(fit: str, quantity: Any, estimate: Any, se: Any, **keys: Any) -> pd.DataFrame:
    """Estimates with the normal 95% intervals of their standard errors."""
    estimate, se = np.asarray(estimate), np.asarray(se)
    limits = {"lower": estimate - NORMAL_95 * se, "upper": estimate + NORMAL_95 * se}
    return rows(fit, quantity, estimate, se=se, **limits, **keys)


def with_log_errors(fit: str, quantity: Any, estimate: Any, se: Any, **keys: Any) -> pd.DataFrame:
    """The same with intervals that are normal on the log scale, so that they stay positive."""
    factor = np.exp(np.minimum(NORMAL_95 * se / np.where(estimate, estimate, 1), 50))
    limits = {"lower": estimate / factor, "upper": estimate * factor}
    return rows(fit, quantity, estimate, se=se, **limits, **keys)


def typed(estimates: pd.DataFrame) -> pd.DataFrame:
    return estimates.astype({"group": str, "year": "Int64"} | dict.fromkeys(STATISTICS, float))


def describe(draws: np.ndarray) -> dict[str, np.ndarray]:
    """Statistics of each column of draws, over those draws in which it is defined (finite)."""
    values = np.where(np.isfinite(draws), draws, np.nan)
    with warnings.catch_warnings(action="ignore", category=RuntimeWarning):
        quantile = np.nanquantile if np.isnan(values).any() else np.quantile  # which is faster
        quantiles = quantile(values, list(QUANTILES.values()), axis=0)
        mean = np.nanmean(values, axis=0)
        cv = np.nanstd(values, axis=0, ddof=1) / np.abs(mean)
    statistics = dict(zip(QUANTILES, quantiles, strict=True))
    return statistics | {"mean": mean, "cv": cv, "undefined": np.isnan(values).mean(axis=0)}


def select(estimates: pd.DataFrame, quantity: str, **keys: object) -> pd.DataFrame:
    """The rows of one quantity, narrowed by the value of any other column."""
    chosen = estimates["quantity"] == quantity
    for name, value in keys.items():
        chosen &= (estimates[name] == (str(value) if name == "group" else value)).fillna(False)
    return estimates[chosen]


def name_of_row(estimates: pd.DataFrame, index: int) -> str:
    """As a note names an estimate, such as `ssb[2020]`."""
    row = estimates.loc[index]
    where = [str(part) for part in (row["group"], row["year"]) if pd.notna(part) and part != ""]
    return f"{row['quantity']}[{', '.join(where)}]" if where else str(row["quantity"])
