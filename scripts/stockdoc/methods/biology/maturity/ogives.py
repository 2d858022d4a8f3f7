"""Maturity curves. Each is set by where half of the fish are mature, and where 95% are."""

import warnings

import numpy as np
import pandas as pd
from scipy import special

from stockdoc.inference.engine import Array
from stockdoc.methods.biology.least_squares import solve

LOGIT_95 = np.log(19)
DEPTH_50, DEPTH_95 = np.sqrt(-np.log([0.5, 0.95]))


def half_normal_parameters(half: float, most: float) -> tuple[float, float]:
    """Nu and rho of exp(-(x - nu)² / rho)."""
    root = (most - half) / (DEPTH_50 - DEPTH_95)
    return half + DEPTH_50 * root, root**2


def share_mature(ogive: str, x: Array, half: float, most: float) -> Array:
    if ogive != "half_normal":
        return np.asarray(special.expit(LOGIT_95 * (x - half) / (most - half)))
    nu, rho = half_normal_parameters(half, most)
    return np.asarray(np.exp(-(np.minimum(x - nu, 0) ** 2) / rho))


def _by_likelihood(rows: pd.DataFrame) -> tuple[Array, Array]:
    from statsmodels.genmod import families, generalized_linear_model

    counts = (
        np.column_stack([rows["proportion"], 1 - rows["proportion"]]) * rows[["fish"]].to_numpy()
    )
    design = np.vander(rows["x"], 2, increasing=True)
    with warnings.catch_warnings(action="ignore"):
        found = generalized_linear_model.GLM(counts, design, families.Binomial()).fit()
    intercept, slope = found.params
    points = (np.array([0, LOGIT_95]) - intercept) / slope
    gradients = -np.column_stack([np.ones(2), points]) / slope
    return points, np.sqrt(np.diag(gradients @ found.cov_params() @ gradients.T))


def fit_ogive(ogive: str, rows: pd.DataFrame) -> tuple[Array, Array, bool]:
    """The two points, their errors, and whether mature and immature fish overlap to fix them."""
    x, shares = rows["x"].to_numpy(float), rows["proportion"].to_numpy()
    overlap = x[shares > 0].min() < x[shares < 1].max()
    points, errors = _by_likelihood(rows)
    determined = bool(overlap and points[1] > points[0])
    if ogive == "logistic" or not determined:
        return points, errors, determined
    found = solve(lambda p: share_mature(ogive, x, *p) - shares, [points], (-np.inf, np.inf))
    return found.values, found.errors, found.determined and found.values[1] > found.values[0]
