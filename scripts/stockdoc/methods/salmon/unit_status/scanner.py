"""The Salmon Scanner's metrics and decision tree, as Holt et al. (2023) give them."""

import math
from typing import NamedTuple

import numpy as np
import pandas as pd

from stockdoc.methods.salmon.unit_status.settings import Thresholds

GENERATIONS_OF_CHANGE = 3


class Metrics(NamedTuple):
    """NaN marks a metric that is unknown, or that does not apply to the unit."""

    mean: float  # of spawners over a generation
    absolute: bool
    lower: float
    upper: float
    long_trend: float
    change: float


class Verdict(NamedTuple):
    zone: str  # red, amber, green, or empty for no status
    step: str  # the test that decided it


def long_trend(series: pd.Series, means: pd.Series, fewest_years: int) -> pd.Series:
    """The generational mean over the geometric mean of all the positive values so far."""
    usual = np.exp(np.log(series.where(series > 0)).expanding().mean())
    return (means / usual).where(series.notna().cumsum() >= fewest_years)


def change(series: pd.Series, generation: int) -> pd.Series:
    """Proportional change over three generations, from a line through their log values.

    It needs a positive value in at least two thirds of those years.
    """
    n, logs = GENERATIONS_OF_CHANGE * generation, np.log(series.where(series > 0))
    years = pd.Series(series.index, series.index, dtype=float).where(logs.notna())
    window = years.rolling(n, min_periods=max(math.ceil(2 * n / 3), 2))
    slope = window.cov(logs) / window.var()
    return np.expm1(slope * (n - 1)).where(np.arange(len(series)) >= n - 1)


def against_benchmarks(m: Metrics, green_margin: float = 1) -> Verdict:
    """With no upper benchmark, nothing shows that a unit is better than amber."""
    if math.isnan(m.mean + m.lower):
        return Verdict("", "no_data")
    if m.mean < m.lower:
        return Verdict("red", "lower_benchmark")
    return Verdict("green" if m.mean >= green_margin * m.upper else "amber", "upper_benchmark")


def _by_trends(m: Metrics, limits: Thresholds) -> Verdict:
    if m.long_trend < limits.trend_red:
        return Verdict("red", "long_trend")
    if m.change < limits.change_red:
        return Verdict("red", "change")
    if math.isnan(m.long_trend):
        return Verdict("", "no_data")
    return Verdict("green" if m.long_trend >= limits.trend_green else "amber", "long_trend")


def decide(m: Metrics, limits: Thresholds) -> Verdict:
    has_benchmark = not math.isnan(m.lower)
    if m.absolute and m.mean < limits.critical:
        return Verdict("red", "critical")
    if m.absolute and m.mean < limits.small:
        verdict = (
            against_benchmarks(m) if has_benchmark else _by_trends(m._replace(change=0), limits)
        )
        return Verdict("amber", "small") if verdict.zone in ("amber", "green") else verdict
    if math.isnan(m.mean) and (has_benchmark or m.absolute):
        return Verdict("", "no_data")
    return against_benchmarks(m, limits.green_margin) if has_benchmark else _by_trends(m, limits)
