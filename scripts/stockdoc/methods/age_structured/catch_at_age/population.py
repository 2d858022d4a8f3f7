"""A fitted population, for equilibria and projections. Arrays are by draw, then sex, then age."""

from dataclasses import dataclass, fields
from typing import NamedTuple, Self

import numpy as np
import xarray as xr

from stockdoc.inference.engine import Array, Positions
from stockdoc.methods.age_structured.catch_at_age.settings import Settings

Value = Array | float
DIMS = {1: (), 2: ("fishery",), 3: ("sex", "age"), 4: ("fishery", "sex", "age")}


def beverton_holt(ssb: Array, r0: Value, h: Value, ssb_unfished: Value) -> Array:
    """Recruits, in terms of steepness h."""
    return 4 * h * r0 * ssb / ((1 - h) * ssb_unfished + (5 * h - 1) * ssb)


def total(numbers: Array, per_fish: Array) -> Array:
    """A sum over sexes and ages."""
    return np.asarray(np.einsum("dsa,dsa->d", numbers, per_fish))


def by_fishery(numbers: Array, per_fish: Array) -> Array:
    """The same, where each fishery has its own amounts per fish."""
    return np.asarray(np.einsum("dsa,dfsa->df", numbers, per_fish))


class Fates(NamedTuple):
    """Shares of the numbers at the start of a year."""

    survival: Array
    exposure: Array  # what a harvest rate or F acts on
    spawning: Array  # alive when they spawn


@dataclass(frozen=True)
class Population:
    """A `rates` argument holds harvest rates or F, by draw and fishery."""

    mortality: Array
    weight: Array  # at the start of the year
    fecundity: Array
    maturity: Array
    selectivity: Array  # by draw, fishery, sex and age
    selected_weight: Array
    shares: Array  # the fisheries' relative rates, for reference points
    numbers: Array  # at the start of the year after the data
    r0: Array
    steepness: Array
    sigma_r: Array
    ssb_unfished: Array
    initial_recruits: Array

    def __getitem__(self, draws: Positions) -> Self:
        return type(self)(*(getattr(self, field.name)[draws] for field in fields(self)))

    def recruits(self, ssb: Array) -> Array:
        return beverton_holt(ssb, self.r0, self.steepness, self.ssb_unfished)

    def fates(self, settings: Settings, rates: Array) -> Fates:
        fished = np.einsum("df,dfsa->dsa", rates, self.selectivity)
        if settings.fishing.is_continuous:
            survival = np.exp(-self.mortality - fished)
            exposure = (1 - survival) / (self.mortality + fished)
        else:
            exposure = np.exp(-self.mortality / 2)
            survival = exposure**2 * (1 - fished)
        return Fates(survival, exposure, survival**settings.spawning_time)

    def summary_f(self, settings: Settings, numbers: Array, fates: Fates, rates: Array) -> Array:
        """The mortality by fishing of the summary ages, or else the sum of the rates."""
        if not (span := settings.fishing.summary_ages):
            return np.asarray(rates.sum(axis=1))
        own = np.s_[..., span[0] - settings.ages.first : span[1] - settings.ages.first + 1]
        unfished = total(numbers[own], np.exp(-self.mortality[own]))
        return np.asarray(np.log(unfished / total(numbers[own], fates.survival[own])))

    def to_dataset(self, chains: int) -> xr.Dataset:
        """What is the same in every draw is kept once."""
        found = {}
        for name, x in ((field.name, getattr(self, field.name)) for field in fields(self)):
            dims = DIMS[x.ndim]
            by_draw = (("chain", "draw", *dims), x.reshape(chains, -1, *x.shape[1:]))
            found[name] = (dims, x[0]) if dims and (x == x[0]).all() else by_draw
        return xr.Dataset(found)

    @classmethod
    def from_dataset(cls, dataset: xr.Dataset) -> Self:
        count = dataset["r0"].size

        def by_draw(x: xr.DataArray) -> Array:
            shape = x.shape[2:] if "draw" in x.dims else x.shape
            return np.broadcast_to(x.to_numpy().reshape(-1, *shape), (count, *shape))

        return cls(*(by_draw(dataset[field.name]) for field in fields(cls)))


def exploitation_rate(settings: Settings, rate: Array, catch: Array, biomass: Array) -> Array:
    """From the sum of the fisheries' rates, the catch in weight and the total biomass."""
    if settings.exploitation == "vulnerable":
        return np.asarray(-np.expm1(-rate)) if settings.fishing.is_continuous else rate
    ratio = catch / biomass
    return ratio if settings.exploitation == "total" else np.asarray(-np.expm1(-ratio))
