"""Spawners averaged over a generation."""

import math

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from stockdoc.inference.engine import Array


def runs_within(years: int, step: int) -> int:
    """How many runs, `step` years apart, fall in a span of years that ends with one."""
    return math.ceil(years / step)


def generational_mean(values: Array, length: int, *, skip_gaps: bool = False) -> Array:
    """The geometric mean of each year and those just before it, along the last axis.

    It is NaN until `length` years have passed, and wherever one of them is missing. With
    `skip_gaps` it uses whichever are present, and is NaN only where the year itself is missing.
    """
    padding = np.full((*values.shape[:-1], length - 1), np.nan)
    with np.errstate(divide="ignore", invalid="ignore"):
        logs = np.concatenate([padding, np.log(values)], axis=-1)
        windows = sliding_window_view(logs, length, axis=-1)
        if not skip_gaps:
            return np.asarray(np.exp(windows.mean(axis=-1)))
        means = np.nansum(windows, axis=-1) / (~np.isnan(windows)).sum(axis=-1)
    return np.where(np.isnan(values), np.nan, np.exp(means))
