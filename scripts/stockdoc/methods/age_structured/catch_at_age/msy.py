"""Equilibria under constant harvest rates, and maximum sustainable yield, for every draw."""

from typing import NamedTuple

import numpy as np
from scipy.optimize import elementwise

from stockdoc.inference.engine import Array, Positions
from stockdoc.methods.age_structured.catch_at_age.biology import Biology
from stockdoc.methods.age_structured.catch_at_age.population import Population, total

GRID = np.append(0, np.geomspace(1e-3, 1, 19))  # shares of the greatest harvest rate


class Equilibrium(NamedTuple):
    harvest: Array  # summed over fisheries
    catch: Array
    ssb: Array
    biomass: Array


def equilibrium(stock: Population, life: Biology, harvest: Array) -> Equilibrium:
    """Past the rate at which the stock collapses, catch and biomass are negative."""
    survival = stock.survival(harvest)
    alive = np.ones_like(survival)
    alive[..., 1:] = np.cumprod(survival[..., :-1], axis=-1)
    alive[..., -1] /= 1 - survival[..., -1]
    alive *= life.recruit_share[:, None]
    h, per_recruit = stock.steepness, total(alive, life.fecundity)
    recruits = (4 * h * stock.r0 - (1 - h) * stock.ssb_unfished / per_recruit) / (5 * h - 1)
    return Equilibrium(
        harvest.sum(axis=1),
        recruits * (harvest * stock.vulnerable(alive, life)).sum(axis=1),
        recruits * per_recruit,
        recruits * total(alive, life.start_weight),
    )


def at_msy(stock: Population, life: Biology, shares: Array, most_removed: float) -> Equilibrium:
    """`shares` are the fisheries' relative harvest rates.

    A draw has no MSY, and gives NaN, if its yield is never positive or is still rising at the
    greatest rate allowed.
    """
    greatest = shares * most_removed / shares.sum(axis=1, keepdims=True)

    def loss(x: Array, draws: Positions) -> Array:
        return -equilibrium(stock[draws], life, x[:, None] * greatest[draws]).catch

    draws = np.arange(len(shares))
    # The last point tells a yield that is still rising from one that peaks just before it.
    grid = np.insert(GRID, -1, 1 - 1e-6)
    best = np.argmin([loss(np.full(len(draws), x), draws) for x in grid], axis=0)
    inside = (best > 0) & (best < len(grid) - 1)
    x = np.full(len(draws), np.nan)
    if inside.any():
        bracket = [grid[best[inside] + step] for step in (-1, 0, 1)]
        tolerances = {"xrtol": 1e-9, "frtol": 1e-16}
        x[inside] = elementwise.find_minimum(
            loss, bracket, args=(draws[inside],), tolerances=tolerances
        ).x
    return equilibrium(stock, life, x[:, None] * greatest)
