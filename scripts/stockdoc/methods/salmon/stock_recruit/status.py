"""Status zones of Canada's Wild Salmon Policy, from spawner abundance (Holt et al. 2009)."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

ZONES = ("red", "amber", "green", "undefined")


def zone(spawners: ArrayLike, lower: ArrayLike, upper: ArrayLike) -> NDArray[np.int_]:
    """Positions in ZONES. Red wins where an unproductive stock's benchmarks cross."""
    unknown = np.isnan(np.add(spawners, lower) + upper)
    return np.select([unknown, np.less(spawners, lower), np.greater(spawners, upper)], [3, 0, 2], 1)
