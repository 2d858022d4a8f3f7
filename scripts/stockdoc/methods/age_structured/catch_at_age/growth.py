"""Length at age, and its spread over length bins. stan/functions/growth.stan must agree."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

import numpy as np
from scipy import special

from stockdoc.inference.engine import Array
from stockdoc.methods.age_structured.catch_at_age.biology_settings import LengthBins
from stockdoc.methods.age_structured.catch_at_age.parameters import trait_keys
from stockdoc.methods.age_structured.catch_at_age.settings import Settings

SHORTEST = 1e-6


def edges_of(bins: LengthBins) -> Array:
    """Every lower edge, and then the last upper one."""
    lower = np.array(bins.lower_edges, dtype=float)
    return np.append(lower, 2 * lower[-1] - lower[-2])


def midpoints(bins: LengthBins) -> Array:
    edges = edges_of(bins)
    return np.asarray((edges[1:] + edges[:-1]) / 2)


def plus_shares(settings: Settings) -> Array:
    """The shares of the plus group that are 0, 1, 2, ... years beyond its first age."""
    if not (plus := settings.plus_group):
        return np.ones(1)
    weights = np.exp(-plus.decay * np.arange(settings.ages.last * (1 if plus.linear else 2) + 1))
    return np.asarray(weights / weights.sum())


@dataclass(frozen=True)
class Curve:
    """One sex's growth. With no `ages`, the lengths are 0 and the asymptote."""

    k: float
    young: float
    old: float
    cv_young: float
    cv_old: float
    t0: float
    ages: tuple[float, float] | None
    weight: tuple[float, float]
    bins: LengthBins | None = None
    plus_gap: float = 1  # the last age's distance from the asymptote, over that of the curve

    @classmethod
    def of(cls, settings: Settings, sex: str, values: Mapping[tuple[str, str], float]) -> Self:
        """`values` are those of the parameters, by quantity and group."""
        growth, shares = settings.growth_of(sex)[1], plus_shares(settings)
        k, young, old, cv_young, cv_old, t0 = (
            values[key] * float(np.exp(values[offset])) for key, offset in trait_keys(settings, sex)
        )
        beyond = np.arange(len(shares))
        is_linear = settings.plus_group and settings.plus_group.linear
        gap = shares @ (1 - beyond / settings.ages.last if is_linear else np.exp(-k * beyond))
        shape = (growth.ages, growth.weight, settings.length_bins, float(gap))
        return cls(k, young, old, cv_young, cv_old, t0, *shape)

    def length_at(self, age: Array) -> tuple[Array, Array]:
        """The mean and SD. The last age is the plus group."""
        first, last = self.ages or (self.t0, np.inf)
        linf = self.young + (self.old - self.young) / -np.expm1(-self.k * (last - first))
        gap = (linf - self.young) * np.exp(-self.k * (age - first))
        gap[-1] *= self.plus_gap
        mean = linf - gap
        grown = np.where(age >= last, 1, (mean - self.young) / (self.old - self.young))
        if self.ages:
            smallest = self.bins.lower_edges[0] if self.bins else 0
            line = np.interp(age, (0, first), (smallest, self.young)) + SHORTEST
            mean = np.where(age < first, line, mean)
        mean = np.maximum(mean, SHORTEST)
        return mean, mean * (self.cv_young + (self.cv_old - self.cv_young) * np.maximum(grown, 0))

    def spread(self, age: Array) -> tuple[Array, Array]:
        """Lengths, and each age's share at each: the bins, or else points of quadrature."""
        mean, sd = self.length_at(age)
        if self.bins:
            inner = edges_of(self.bins)[1:-1]
            below = special.ndtr((inner - mean[:, None]) / np.maximum(sd, 1e-9)[:, None])
            return midpoints(self.bins), np.diff(below, prepend=0, append=1)
        points, shares = np.polynomial.hermite_e.hermegauss(15)
        return np.maximum(mean[:, None] + sd[:, None] * points, 0), shares / shares.sum()

    def weigh(self, lengths: Array) -> Array:
        return np.asarray(self.weight[0] * lengths ** self.weight[1])

    def weight_at(self, age: Array) -> Array:
        lengths, shares = self.spread(age)
        return np.asarray((shares * self.weigh(lengths)).sum(axis=-1))
