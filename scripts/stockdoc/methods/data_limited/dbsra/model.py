"""DCAC (MacCall 2009) and DB-SRA (Dick and MacCall 2011), for many draws at once.

The stock and its production are shares of the unfished stock K, so K enters only through the catch.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import elementwise

from stockdoc.inference.engine import Array

LOG_SHAPES = np.linspace(-12, 12, 40_000)  # an even count, which leaves out a shape of exactly 1
NEAREST_TO_FOX = 1e-6
LOG_K_PRECISION = 1e-6
COLLAPSED = -1.0  # stands for the stock of a draw that has run out of fish
REASONS = ("bound", "missed", "collapsed")


def exploitation(f: Array, m: Array) -> Array:
    """The share of the stock that a year's fishing takes, by Baranov's equation."""
    return np.asarray(f / (f + m) * -np.expm1(-f - m))


def dcac(catch: Array, fraction_lost: Array, peak: Array, f_msy: Array) -> Array:
    """The mean catch, with the windfall from the stock's decline counted as further years."""
    return np.asarray(catch.sum() / (len(catch) + fraction_lost / (peak * f_msy)))


def shape_for(peak: Array) -> Array:
    """The Pella-Tomlinson n whose production is greatest at `peak`: peak = n^(1 / (1 - n))."""
    peaks = np.exp(-LOG_SHAPES / np.expm1(LOG_SHAPES))
    n = np.exp(np.interp(peak, peaks, LOG_SHAPES))
    return np.where(abs(n - 1) < NEAREST_TO_FOX, 1 + NEAREST_TO_FOX, n)


@dataclass(frozen=True)
class Production:
    """Fletcher's curve, joined at low stock to a parabola that bounds the rate of increase."""

    shape: Array
    height: Array
    join: Array

    @classmethod
    def of(cls, peak: Array, e_msy: Array) -> "Production":
        n = shape_for(peak)
        join = np.select([peak < 0.3, peak <= 0.5], [0.5 * peak, 0.75 * peak - 0.075], 0)
        return cls(n, n ** (n / (n - 1)) / (n - 1) * e_msy * peak, join)

    def __call__(self, stock: Array) -> Array:
        """Below the join, production per fish follows its tangent there."""
        at = np.maximum(stock, self.join)
        power = at ** (self.shape - 1)
        tangent = (1 - self.shape) * power * (stock / at - 1)
        return np.asarray(self.height * stock * (1 - power + tangent))


@dataclass(frozen=True)
class Dynamics:
    production: Production
    deaths: Array  # the yearly share that dies, or 0 without the mortality term
    lag: int

    def __getitem__(self, draws: NDArray[np.intp] | slice) -> "Dynamics":
        curve = Production(*(values[draws] for values in vars(self.production).values()))
        return Dynamics(curve, self.deaths[draws], self.lag)

    def run(self, k: Array, catch: Array) -> Array:
        """The stock over K at the start of each year and after the last, by year and draw."""
        stock = np.ones((len(catch) + 1, len(k)))
        with np.errstate(all="ignore"):  # a collapsed stock has no production
            for year, taken in enumerate(catch):
                last, parents = stock[year], stock[max(year + 1 - self.lag, 0)]
                change = self.production(parents) + self.deaths * (parents - last)
                stock[year + 1] = last + change - taken / k
        return stock


def survives(stock: Array) -> NDArray[np.bool]:
    return np.asarray((stock > 0).all(axis=0))


def solve_k(dynamics: Dynamics, catch: Array, left: Array, bounds: tuple[Array, Array]) -> Array:
    """The K at which these catches leave the share `left`, or NaN if the bounds hold none.

    Where the stock collapses before it can end that low, this is the K at that brink.
    """

    def excess(log_k: Array, draws: NDArray[np.intp]) -> Array:
        stock = dynamics[draws].run(np.exp(log_k), catch)
        return np.asarray(np.where(survives(stock), stock[-1], COLLAPSED) - left[draws])

    found = elementwise.find_root(
        excess,
        tuple(np.log(bounds)),
        args=(np.arange(len(left)),),
        tolerances={"xatol": LOG_K_PRECISION, "xrtol": 0},
    )
    return np.where(found.success, np.exp(found.x), np.nan)


def widest_bounds(catch: Array, fraction_lost: Array) -> tuple[Array, Array]:
    """From half of one year's catch to ten times the K of a stock that produces nothing."""
    return np.full_like(fraction_lost, catch.max() / 2), 10 * catch.sum() / fraction_lost


def faults(k: Array, stock: Array, year: int, left: Array, tolerance: float) -> Array:
    """The first of `REASONS` to reject each draw, or blank. `year` counts from 0."""
    reached = survives(stock[: year + 1]) & (abs(stock[year] - left) <= tolerance)
    return np.select([np.isnan(k), ~reached, ~survives(stock)], [*map(np.array, REASONS)], "")
