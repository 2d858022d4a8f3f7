"""The cubic smoothing spline with a knot at every point, by its degrees of freedom.

SciPy's takes a penalty, and does not give the degrees of freedom that one implies.
"""

import numpy as np
from scipy import optimize

from stockdoc.inference.engine import Array


def _roughness(x: Array) -> Array:
    """K, such that f'Kf is the integral of the squared second derivative of the natural spline."""
    gaps = np.diff(x)
    second = np.diff(np.diff(np.eye(len(x)), axis=0) / gaps[:, None], axis=0)
    beside = np.diag(gaps[1:-1] / 6, 1)
    overlap = np.diag((gaps[:-1] + gaps[1:]) / 3) + beside + beside.T
    return second.T @ np.linalg.solve(overlap, second)


def smoothed(x: Array, y: Array, degrees_of_freedom: Array) -> Array:
    """A row of fitted values for each of these, which run from 2 (a line) to the length of x."""
    roughness, basis = np.linalg.eigh(_roughness(x))
    roughness[:2] = 0

    def shrinkage(df: float) -> Array:
        if not 2 < df < len(x):
            return np.where(roughness > 0, float(df > 2), 1)
        log_penalty = optimize.brentq(
            lambda p: (1 / (1 + np.exp(p) * roughness)).sum() - df, -60, 60
        )
        return np.asarray(1 / (1 + np.exp(log_penalty) * roughness))

    return (np.array([*map(shrinkage, degrees_of_freedom)]) * (y @ basis)) @ basis.T
