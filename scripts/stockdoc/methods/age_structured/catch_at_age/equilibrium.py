"""Equilibria under constant fishing, and the reference points that they give, for every draw.

Fishing is x times the greatest that is allowed, with the fisheries in their recent shares.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy.optimize import elementwise

from stockdoc.inference.engine import Array, Positions
from stockdoc.methods.age_structured.catch_at_age.population import Population, by_fishery, total
from stockdoc.methods.age_structured.catch_at_age.settings import Settings

GRID = np.append(0, np.geomspace(1e-3, 1, 19))
STEP = 1e-6  # in x, for the slope of yield
WIDE = 1e-4  # as a share of x, for the parabola through the peak of yield
Curve = Callable[[Array, Positions], Array]  # of x, for some of the draws


class Equilibrium(NamedTuple):
    rate: Array  # summed over fisheries
    f: Array
    catch: Array
    ssb: Array
    biomass: Array
    caught: Array  # in numbers
    selected: Array  # the numbers at the start of the year that the fisheries together select


def survivorship(survival: Array) -> Array:
    """Numbers per recruit, by draw, sex and age."""
    alive = np.ones_like(survival)
    alive[..., 1:] = np.cumprod(survival[..., :-1], axis=-1)
    alive[..., -1] /= 1 - survival[..., -1]
    return np.asarray(alive / survival.shape[1])


def per_recruit(settings: Settings, stock: Population, x: Array) -> Equilibrium:
    most = settings.fishing.max_f if settings.fishing.is_continuous else settings.most_removed
    rates = (most * x / stock.shares.sum(axis=1))[:, None] * stock.shares
    fates = stock.fates(settings, rates)
    alive = survivorship(fates.survival)
    together = np.einsum("df,dfsa->dsa", stock.shares, stock.selectivity)
    return Equilibrium(
        rates.sum(axis=1),
        stock.summary_f(settings, alive, fates, rates),
        (rates * by_fishery(alive * fates.exposure, stock.selected_weight)).sum(axis=1),
        total(alive * fates.spawning, stock.fecundity),
        total(alive, stock.weight),
        (rates * by_fishery(alive * fates.exposure, stock.selectivity)).sum(axis=1),
        total(alive, together / together.max(axis=(1, 2), keepdims=True)),
    )


def equilibrium(settings: Settings, stock: Population, x: Array) -> Equilibrium:
    """Past the rate at which the stock collapses, catch and biomass are negative."""
    each, h = per_recruit(settings, stock, x), stock.steepness
    recruits = (4 * h * stock.r0 - (1 - h) * stock.ssb_unfished / each.ssb) / (5 * h - 1)
    return Equilibrium(each.rate, each.f, *(recruits * amount for amount in each[2:]))


def at_msy(settings: Settings, stock: Population) -> Equilibrium:
    """NaN for a draw whose yield is never positive, or is still rising at the greatest rate."""

    def loss(x: Array, draws: Positions) -> Array:
        return -equilibrium(settings, stock[draws], x).catch

    draws = np.arange(len(stock.r0))
    # The last point tells a yield that is still rising from one that peaks just before it.
    grid = np.insert(GRID, -1, 1 - 1e-6)
    catches = [equilibrium(settings, stock, np.full(len(draws), x)).catch for x in grid]
    best = np.argmax(catches, axis=0)
    inside = (best > 0) & (best < len(grid) - 1)
    x = np.full(len(draws), np.nan)
    if inside.any():
        bracket = [grid[best[inside] + step] for step in (-1, 0, 1)]
        near = elementwise.find_minimum(
            loss, bracket, args=(draws[inside],), tolerances={"xrtol": 1e-7}
        ).x
        # A search finds a peak to only 8 digits, which the delta method would turn into noise.
        below, middle, above = (loss(near * (1 + h), draws[inside]) for h in (-WIDE, 0, WIDE))
        x[inside] = near * (1 - WIDE * (above - below) / (2 * (above + below - 2 * middle)))
    return equilibrium(settings, stock, x)


def _f_where(settings: Settings, stock: Population, curve: Curve, shares: list[float]) -> Array:
    """By draw, the F at which a curve first falls to each share of its value at 0, or else NaN."""
    draws = np.arange(len(stock.r0))
    heights, found = np.array([curve(np.full(len(draws), x), draws) for x in GRID]), []
    for level in np.outer(shares, heights[0]):
        after, x = (heights < level).argmax(axis=0), np.full(len(draws), np.nan)
        if (inside := after > 0).any():
            x[inside] = elementwise.find_root(
                lambda x, own, wanted: curve(x, own) - wanted,
                (GRID[after[inside] - 1], GRID[after[inside]]),
                args=(draws[inside], level[inside]),
                tolerances={"xrtol": 1e-9},
            ).x
        found.append(per_recruit(settings, stock, x).f)
    return np.transpose(found)


def f_spr(settings: Settings, stock: Population, ratios: list[float]) -> Array:
    """The F that leaves each of these shares of unfished spawning biomass per recruit."""
    return _f_where(settings, stock, lambda x, d: per_recruit(settings, stock[d], x).ssb, ratios)


def f_01(settings: Settings, stock: Population) -> Array:
    """The F at which yield per recruit rises a tenth as steeply as at 0."""

    def slope(x: Array, draws: Positions) -> Array:
        above, below = (per_recruit(settings, stock[draws], x + h).catch for h in (STEP, -STEP))
        return above - below

    return _f_where(settings, stock, slope, [0.1])[:, 0]
