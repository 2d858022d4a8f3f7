"""Nonlinear least squares with standard errors, and the removal of outliers."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import optimize

from stockdoc.inference.engine import Array

WORST_CONDITION = 1e6  # of the scaled Jacobian


@dataclass(frozen=True)
class Solution:
    values: Array
    errors: Array
    residuals: Array
    sigma: float
    determined: bool


def solve(residuals: Callable[[Array], Array], starts: Iterable[Any], bounds: Any) -> Solution:
    """The best of several searches."""
    with np.errstate(all="ignore"):
        found = [
            optimize.least_squares(
                residuals, x, bounds=bounds, x_scale="jac", ftol=1e-12, xtol=1e-12
            )
            for x in starts
        ]
    best = min(found, key=lambda each: each.cost)
    spare = len(best.fun) - len(best.x)
    sigma = np.sqrt(2 * best.cost / spare) if spare > 0 else np.nan
    scale = np.maximum(np.linalg.norm(best.jac, axis=0), 1e-300)
    unit = best.jac / scale
    errors = sigma * np.sqrt(np.diag(np.linalg.pinv(unit.T @ unit))) / scale
    is_inside = not (
        np.isclose(best.x, bounds[0], 1e-4, 1e-7) | np.isclose(best.x, bounds[1], 1e-4)
    ).any()
    determined = best.success and is_inside and np.linalg.cond(unit) < WORST_CONDITION
    return Solution(best.x, errors, best.fun, float(sigma), bool(determined))


def usual(residuals: Array, sigma: float, limit: float | None) -> NDArray[np.bool]:
    """Which records are not outliers."""
    return ~(np.abs(residuals) > (limit or np.inf) * sigma)
