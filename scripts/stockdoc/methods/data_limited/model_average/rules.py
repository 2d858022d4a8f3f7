"""The ways to combine estimates of one quantity."""

import numpy as np

from stockdoc.inference.engine import Array
from stockdoc.inference.estimates import QUANTILES


def between_variance(medians: Array, sds: Array) -> float:
    """The moment estimator of DerSimonian and Laird: the spread that the SDs leave unexplained."""
    precision = sds**-2.0
    shares = precision / precision.sum()
    excess = precision @ (medians - shares @ medians) ** 2 - (len(medians) - 1)
    return float(excess / (precision @ (1 - shares))) if excess > 0 else 0.0


def standard_error(shares: Array, sds: Array, correlation: float) -> float:
    """Of a weighted mean, when every pair of errors has this correlation."""
    parts = shares * sds
    return float(np.sqrt((1 - correlation) * parts @ parts + correlation * parts.sum() ** 2))


def pooled(draws: list[Array], shares: Array) -> dict[str, float]:
    """Statistics of a mixture, in which a model has its share whatever its count of draws."""
    values = np.concatenate(draws)
    mass = np.concatenate([np.full(len(x), w / len(x)) for x, w in zip(draws, shares, strict=True)])
    order = np.argsort(values)
    values, mass = values[order], mass[order]
    quantiles = np.interp([*QUANTILES.values()], np.cumsum(mass) - mass / 2, values)
    mean = mass @ values
    sd = np.sqrt(mass @ (values - mean) ** 2)
    return dict(zip(QUANTILES, quantiles, strict=True)) | {"mean": mean, "se": sd}
