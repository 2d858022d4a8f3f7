"""The Salmon Scanner's metrics and decision tree, as Holt et al. (2023) give them.

The trend metrics follow the WSPMetrics package (Holt, Pestal, MacDonald and Grant 2024).
"""

import math
from typing import NamedTuple

import numpy as np
import pandas as pd

from stockdoc.methods.salmon.generations import runs_within
from stockdoc.methods.salmon.unit_status.settings import Thresholds
from stockdoc.methods.salmon.units.tables import step_of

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
    """The generational mean over the geometric mean of all the values so far.

    In that mean, WSPMetrics draws each zero uniformly from below half the least positive value.
    Here it takes the geometric mean of such draws, which is that half divided by e.
    """
    logs = np.log(series.where(series > 0))
    ln_for_zero = logs.cummin().ffill() - math.log(2) - 1
    total = logs.fillna(0).cumsum() + (series == 0).cumsum() * ln_for_zero
    usual = np.exp(total / series.notna().cumsum())
    return (means / usual).where(series.notna().cumsum() >= fewest_years)


def change(series: pd.Series, generation: int, span: int | None = None) -> pd.Series:
    """Proportional change over `span` years, or three generations, by a line through log values.

    It needs a positive value for at least two thirds of the runs in those years.
    """
    step, logs = step_of(series.index), np.log(series.where(series > 0))
    n = runs_within(span, step) if span else GENERATIONS_OF_CHANGE * runs_within(generation, step)
    years = pd.Series(series.index, series.index, dtype=float).where(logs.notna())
    window = years.rolling(n, min_periods=max(math.ceil(2 * n / 3), 2))
    slope = window.cov(logs) / window.var()
    return np.expm1(slope * step * (n - 1)).where(np.arange(len(series)) >= n - 1)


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
