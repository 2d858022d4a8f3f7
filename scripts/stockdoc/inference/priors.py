"""Priors as Stan data, and as distributions to draw from and to plot."""

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from stockdoc.config.priors import FAMILIES, Prior
from stockdoc.inference.engine import Array

ONE_SD = special.ndtr([-1.0, 0.0, 1.0])


def _cdf(prior: Prior, x: ArrayLike) -> Any:
    a, b = prior.arguments
    x = np.asarray(x, dtype=float)
    with np.errstate(divide="ignore"):
        match prior.family:
            case "normal":
                return special.ndtr((x - a) / b)
            case "uniform":
                return (x - a) / (b - a)
            case "lognormal":
                return special.ndtr((np.log(x) - a) / b)
            case "gamma":
                return special.gammainc(a, b * x)
            case "beta":
                return special.betainc(a, b, (x - prior.span[0]) / np.ptp(prior.span))
        return special.gammaincc(a, b / x**2)


def cdf(prior: Prior, x: ArrayLike) -> Array:
    """The truncated prior's probability below x."""
    low, high = _cdf(prior, prior.support)
    return np.asarray((_cdf(prior, np.clip(x, *prior.support)) - low) / (high - low))


def quantile(prior: Prior, probability: ArrayLike) -> Array:
    """Quantiles of the truncated prior. A very vague one may give infinity."""
    a, b = prior.arguments
    low, high = _cdf(prior, prior.support)
    p = low + np.asarray(probability) * (high - low)
    with np.errstate(divide="ignore", over="ignore"):
        match prior.family:
            case "normal":
                x = a + b * special.ndtri(p)
            case "uniform":
                x = a + (b - a) * p
            case "lognormal":
                x = np.exp(a + b * special.ndtri(p))
            case "gamma":
                x = special.gammaincinv(a, p) / b
            case "beta":
                x = prior.span[0] + np.ptp(prior.span) * special.betaincinv(a, b, p)
            case _:
                x = np.sqrt(b / special.gammainccinv(a, p))
    return np.asarray(np.clip(x, *prior.support))


def moments(prior: Prior, *, log: bool = False) -> tuple[float, float]:
    """The median and half the central 68% range, or an infinite spread where there is none."""
    with np.errstate(divide="ignore", invalid="ignore"):
        points = quantile(prior, ONE_SD)
        low, middle, high = np.log(points) if log else points
        spread = (high - low) / 2
    return (float(middle), float(spread)) if 0 < spread < math.inf else (0.0, math.inf)


def parameter_spec(prior: Prior, guess: float, spread: float, *, log: bool = False) -> list[float]:
    """The nine numbers of stan/functions/priors.stan.

    `guess` and `spread` say roughly what the data imply, on the log scale when `log` is set. They
    are combined with the prior, so that chains start in the right place whichever is stronger.
    """
    with np.errstate(divide="ignore"):
        low, high = np.log(prior.support) if log else prior.support
    middle, width = moments(prior, log=log)
    weight = spread**2 / (spread**2 + width**2)
    centre, spread = guess + weight * (middle - guess), spread * math.sqrt(1 - weight) or width
    centre = min(max(centre, low), high)
    family = FAMILIES.index(prior.family) + 1
    return [family, *prior.arguments, float(low), float(high), centre, spread, *prior.span]
