"""Carry every draw of a population forward under a constant catch."""

import math
from typing import NamedTuple

import numpy as np

from stockdoc.inference.engine import Array
from stockdoc.methods.age_structured.catch_at_age.biology import Biology
from stockdoc.methods.age_structured.catch_at_age.population import (
    Population,
    exploitation_rate,
    total,
)
from stockdoc.methods.age_structured.catch_at_age.settings import Settings


class Future(NamedTuple):
    """By draw and year, from the year after the data. The first two have one more year."""

    ssb: Array
    recruits: Array
    u: Array
    share_taken: Array  # of the catch


def round_catches(recent: float) -> list[float]:
    """Five to nine round numbers from 0 to at least twice this catch."""
    unit = 10.0 ** math.floor(math.log10(recent / 4))
    step = next(unit * n for n in (1, 2, 2.5, 5, 10) if unit * n >= recent / 4)
    return [float(f"{step * i:.6g}") for i in range(math.ceil(2 * recent / step) + 1)]


def project(
    settings: Settings,
    life: Biology,
    stock: Population,
    past_ssb: Array,
    catches: Array,
    strengths: Array,
) -> Future:
    """`past_ssb` runs to the stock's own year, and `catches` are each fishery's, in tonnes.

    `strengths`, by draw and year, multiply the recruitment that the curve gives.
    """
    lag, numbers = int(life.ages[0]), stock.numbers
    ssb = [*[stock.ssb_unfished] * lag, *past_ssb.T]
    recruits, rates, shares = [numbers[..., 0].sum(axis=1)], [], []
    for strength in strengths.T:
        wanted = catches / stock.vulnerable(numbers, life)
        share = settings.most_removed / np.maximum(wanted.sum(axis=1), settings.most_removed)
        harvest, biomass = wanted * share[:, None], total(numbers, life.start_weight)
        taken = share * catches.sum()
        rates.append(exploitation_rate(settings.exploitation, harvest.sum(axis=1), taken, biomass))
        shares.append(share)
        survivors = numbers * stock.survival(harvest)
        numbers = np.zeros_like(survivors)
        numbers[..., 1:] = survivors[..., :-1]
        numbers[..., -1] += survivors[..., -1]
        recruits.append(
            stock.recruits(ssb[-lag] if lag else total(numbers, life.fecundity)) * strength
        )
        numbers[..., 0] = np.outer(recruits[-1], life.recruit_share)
        ssb.append(total(numbers, life.fecundity))
    return Future(*(np.transpose(x) for x in (ssb[-len(recruits) :], recruits, rates, shares)))
