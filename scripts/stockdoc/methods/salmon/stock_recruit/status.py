"""Status zones of Canada's Wild Salmon Policy, from spawner abundance (Holt et al. 2009)."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import ArrayLike, NDArray

from stockdoc.inference.engine import Array

ZONES = ("red", "amber", "green", "undefined")


def generational_mean(values: Array, length: int) -> Array:
    """The geometric mean of each year and those just before it, along the last axis.

    It is NaN until `length` years have passed, and wherever one of them is missing.
    """
    padding = np.full((*values.shape[:-1], length - 1), np.nan)
    logs = np.concatenate([padding, np.log(values)], axis=-1)
    return np.asarray(np.exp(sliding_window_view(logs, length, axis=-1).mean(axis=-1)))


def zone(spawners: ArrayLike, lower: ArrayLike, upper: ArrayLike) -> NDArray[np.int_]:
    """Positions in ZONES. Red wins where an unproductive stock's benchmarks cross."""
    unknown = np.isnan(np.add(spawners, lower) + upper)
    return np.select([unknown, np.less(spawners, lower), np.greater(spawners, upper)], [3, 0, 2], 1)
