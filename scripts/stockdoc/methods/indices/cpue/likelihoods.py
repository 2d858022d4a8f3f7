"""Each likelihood as functions of a record's response and its linear predictors.

The first predictor is the log mean, or the logit of a catch. With zero inflation, the second is
the logit of an extra zero. A negative binomial's last one gives its theta.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import special, stats

from stockdoc.methods.indices.cpue.design import Array

GREATEST_THETA = 1e4  # beyond which it is a Poisson, and gammaln loses digits
MOST_TWEEDIE_TERMS = 3000
Function = Callable[..., Array]


@dataclass(frozen=True)
class Likelihood:
    log_density: Function  # of the response and the predictors
    log_mean: Function  # of the predictors
    cdf: Function
    is_discrete: bool = True
    has_theta: bool = False
    is_inflated: bool = False


def theta_of(predictor: Array) -> Array:
    return np.asarray(1 / (np.exp(-predictor) + 1 / GREATEST_THETA))


def _first(eta: Array, *_: Array) -> Array:
    return eta


def _negative_binomial(y: Array, eta: Array, spread: Array) -> Array:
    theta = theta_of(spread)
    ways = special.gammaln(y + theta) - special.gammaln(theta) - special.gammaln(y + 1)
    ratio = eta - np.log(theta)
    return np.asarray(ways + y * ratio - (y + theta) * np.logaddexp(0, ratio))


POISSON = Likelihood(
    lambda y, eta: y * eta - np.exp(eta) - special.gammaln(y + 1),
    _first,
    lambda y, eta: stats.poisson.cdf(y, np.exp(eta)),
)
NEGATIVE_BINOMIAL = Likelihood(
    _negative_binomial,
    _first,
    lambda y, eta, s: stats.nbinom.cdf(y, theta_of(s), 1 / (1 + np.exp(eta) / theta_of(s))),
    has_theta=True,
)
BINOMIAL = Likelihood(
    lambda y, eta: special.log_expit((2 * y - 1) * eta),
    special.log_expit,
    lambda y, eta: np.where(y < 1, (y >= 0) * special.expit(-eta), 1),
)


def truncated(counts: Likelihood) -> Likelihood:
    """The same counts, given that they are not zero."""

    def log_positive(*etas: Array) -> Array:
        return np.asarray(np.log(-np.expm1(counts.log_density(0, *etas))))

    return Likelihood(
        lambda y, *etas: counts.log_density(y, *etas) - log_positive(*etas),
        lambda *etas: etas[0] - log_positive(*etas),
        lambda y, *etas: 1 - (1 - counts.cdf(y, *etas)) / np.exp(log_positive(*etas)),
        has_theta=counts.has_theta,
    )


def inflated(counts: Likelihood) -> Likelihood:
    def log_density(y: Array, eta: Array, extra: Array, *rest: Array) -> Array:
        own = counts.log_density(y, eta, *rest)
        return np.asarray(np.where(y == 0, np.logaddexp(extra, own), own) - np.logaddexp(0, extra))

    def cdf(y: Array, eta: Array, extra: Array, *rest: Array) -> Array:
        share = special.expit(extra)
        return np.asarray((y >= 0) * share + (1 - share) * counts.cdf(y, eta, *rest))

    return Likelihood(
        log_density,
        lambda eta, extra, *_: eta + special.log_expit(-extra),
        cdf,
        has_theta=counts.has_theta,
        is_inflated=True,
    )


def lognormal(sigma: float) -> Likelihood:
    return Likelihood(
        lambda y, eta: (
            -(((np.log(y) - eta) / sigma) ** 2 + np.log(2 * np.pi)) / 2 - np.log(sigma * y)
        ),
        lambda eta: eta + sigma**2 / 2,
        lambda y, eta: special.ndtr((np.log(y) - eta) / sigma),
        is_discrete=False,
    )


def tweedie_kernel(y: Array, eta: Array, power: float) -> Array:
    """The part of the log density that depends on the mean, times the dispersion."""
    return np.asarray(
        y * np.exp((1 - power) * eta) / (1 - power) - np.exp((2 - power) * eta) / (2 - power)
    )


def tweedie_rest(y: Array, power: float, dispersion: float) -> Array:
    """The other part, for positive y: a Poisson sum of gammas, which is a Wright function."""
    shape = (2 - power) / (power - 1)
    x = (y / (dispersion * (power - 1))) ** shape / (dispersion * (2 - power))
    return np.asarray(special.log_wright_bessel(shape, 0, x) - np.log(y))


def tweedie(power: float, dispersion: float) -> Likelihood:
    """Its variance is dispersion × mean^power. Its log density lacks `tweedie_rest`."""

    def cdf(y: Array, eta: Array) -> Array:
        events = np.exp((2 - power) * eta) / (dispersion * (2 - power))
        sizes = np.maximum(y, 0) / (dispersion * (power - 1) * np.exp((power - 1) * eta))
        total, shape = np.exp(-events) * (y >= 0), (2 - power) / (power - 1)
        for n in range(
            1, int(min(events.max() + 8 * events.max() ** 0.5 + 10, MOST_TWEEDIE_TERMS))
        ):
            total += stats.poisson.pmf(n, events) * special.gammainc(n * shape, sizes)
        return np.asarray(total)

    return Likelihood(
        lambda y, eta: tweedie_kernel(y, eta, power) / dispersion, _first, cdf, is_discrete=False
    )
