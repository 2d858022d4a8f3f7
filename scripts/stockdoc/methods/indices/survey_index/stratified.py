"""The stratified total of one survey in one year, and its errors.

Densities are in kg per km² and areas in km², so totals are in kg.
"""

from collections.abc import Sequence

import numpy as np
from scipy import special

from stockdoc.inference.engine import Array

LEVELS = np.array([0.025, 0.975])
MOST_CELLS_AT_ONCE = 2_000_000


def total(densities: Sequence[Array], areas: Array) -> float:
    return float(areas @ [each.mean() for each in densities])


def variance(densities: Sequence[Array], areas: Array, pool_single: bool) -> float:
    """With `pool_single`, a one-tow stratum takes the others' mean squared CV, if they give one."""
    means, counts = np.array([[each.mean(), len(each)] for each in densities]).T
    variances = np.array([each.var(ddof=1) if len(each) > 1 else 0 for each in densities])
    if pool_single and (single := (counts == 1) & (means > 0)).any():
        if not (known := (counts > 1) & (means > 0)).any():
            return float("nan")
        squared_cv = np.average(variances[known] / means[known] ** 2, weights=counts[known] - 1)
        variances = np.where(single, squared_cv * means**2, variances)
    return float(areas**2 @ (variances / counts))


def bootstrap(
    densities: Sequence[Array], areas: Array, replicates: int, rng: np.random.Generator
) -> Array:
    """Totals from resampling the tows of each stratum."""
    totals = np.zeros(replicates)
    for own, area in zip(densities, areas, strict=True):
        step = max(MOST_CELLS_AT_ONCE // len(own), 1)
        for start in range(0, replicates, step):
            part = totals[start : start + step]
            part += area * own[rng.integers(len(own), size=(len(part), len(own)))].mean(axis=1)
    return totals


def acceleration(densities: Sequence[Array], areas: Array) -> float:
    """A sixth of the total's skewness, from each tow's influence on it."""
    influence = np.concatenate(
        [area * (own - own.mean()) / len(own) for own, area in zip(densities, areas, strict=True)]
    )
    spread = influence @ influence
    return float((influence**3).sum() / (6 * spread**1.5)) if spread else 0


def corrected_interval(totals: Array, estimate: float, acceleration: float = 0) -> Array:
    """The bias-corrected 95% interval of a bootstrap. Ties count as half below."""
    tied = np.isclose(totals, estimate, rtol=1e-10, atol=0)
    below = np.where(tied, 0.5, totals < estimate).mean()
    bias = special.ndtri(np.clip(below, 1 / len(totals), 1 - 1 / len(totals)))
    shifted = bias + special.ndtri(LEVELS)
    return np.quantile(totals, special.ndtr(bias + shifted / (1 - acceleration * shifted)))
