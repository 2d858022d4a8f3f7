"""Biological benchmarks of the Ricker curve R = S exp(a - beta S).

`a` is log productivity, with or without the bias correction. Abundances are in the unit of
1 / beta. A benchmark that does not exist is NaN: all need beta > 0, and all but S_MAX need a > 0.
"""

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import lambertw

from stockdoc.inference.engine import Array

UPPER_BENCHMARK_SHARE = 0.8  # of S_MSY (Holt et al. 2009)
LARGEST_EXPONENT = 300  # keeps a draw with phi near 1 finite


def _positive(x: ArrayLike) -> Array:
    return np.where(np.greater(x, 0), x, np.nan)


def corrected_ln_alpha(ln_alpha: Array, sigma: Array, phi: Array | float = 0.0) -> Array:
    """Log productivity of mean recruitment, under stationary AR(1) lognormal deviations."""
    return ln_alpha + sigma**2 / (2 * (1 - phi**2))


def recruits(spawners: ArrayLike, a: ArrayLike, beta: ArrayLike) -> Array:
    spawners = np.asarray(spawners)
    return np.asarray(
        spawners * np.exp(np.minimum(np.subtract(a, beta * spawners), LARGEST_EXPONENT))
    )


def u_msy(a: ArrayLike, formula: str = "lambert") -> Array:
    """The harvest rate at MSY: Scheuerell (2016), Hilborn (1985) or Peterman et al. (2000)."""
    a = _positive(a)
    if formula == "hilborn":
        return _positive(a * (0.5 - 0.07 * a))
    if formula == "peterman":
        return _positive(a * (0.5 - 0.65 * a**1.27 / (8.7 + a**1.27)))
    return _positive(1 - lambertw(np.exp(1 - a)).real)


def s_msy(a: ArrayLike, beta: ArrayLike, formula: str = "lambert") -> Array:
    return u_msy(a, formula) / _positive(beta)


def s_gen(a: ArrayLike, beta: ArrayLike, target: Array) -> Array:
    """The spawners that give `target` recruits in one unfished generation (Holt et al. 2009)."""
    beta = _positive(beta)
    return np.asarray(-lambertw(-beta * target * np.exp(-_positive(a))).real / beta)


def benchmarks(
    a: ArrayLike, beta: ArrayLike, formula: str = "lambert", s_gen_target: str | None = None
) -> dict[str, Array]:
    beta = _positive(beta)
    optimum = s_msy(a, beta, formula)
    return {
        "s_eq": _positive(a) / beta,
        "s_max": 1 / beta,
        "s_msy": optimum,
        "s_msy_80": UPPER_BENCHMARK_SHARE * optimum,
        "s_gen": s_gen(a, beta, s_msy(a, beta, s_gen_target or formula)),
        "u_msy": optimum * beta,
        "msy": recruits(optimum, a, beta) - optimum,
    }
