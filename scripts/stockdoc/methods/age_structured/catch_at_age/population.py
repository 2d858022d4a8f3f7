"""A fitted population, for equilibria and projections. Arrays are by draw, then sex, then age."""

from dataclasses import dataclass, fields
from typing import Self

import numpy as np
import xarray as xr

from stockdoc.inference.engine import Array, Positions
from stockdoc.methods.age_structured.catch_at_age.biology import Biology

Value = Array | float


def beverton_holt(ssb: Array, r0: Value, h: Value, ssb_unfished: Value) -> Array:
    """Recruits, in terms of steepness h."""
    return 4 * h * r0 * ssb / ((1 - h) * ssb_unfished + (5 * h - 1) * ssb)


@dataclass(frozen=True)
class Population:
    mortality: Array
    selectivity: Array  # by draw, fishery, sex and age
    numbers: Array  # at the start of the year after the data
    r0: Array
    steepness: Array
    sigma_r: Array
    ssb_unfished: Array

    def __getitem__(self, draws: Positions) -> Self:
        return type(self)(*(getattr(self, field.name)[draws] for field in fields(self)))

    def removed(self, harvest: Array) -> Array:
        """The share of each age that these harvest rates, by draw and fishery, remove."""
        return np.asarray(np.einsum("df,dfsa->dsa", harvest, self.selectivity))

    def recruits(self, ssb: Array) -> Array:
        return beverton_holt(ssb, self.r0, self.steepness, self.ssb_unfished)

    def vulnerable(self, numbers: Array, life: Biology) -> Array:
        """Each fishery's selected biomass at mid-year."""
        biomass = numbers * np.exp(-self.mortality / 2) * life.mid_weight
        return np.asarray(np.einsum("dsa,dfsa->df", biomass, self.selectivity))

    def survival(self, harvest: Array) -> Array:
        return np.asarray(np.exp(-self.mortality) * (1 - self.removed(harvest)))

    def to_dataset(self, chains: int) -> xr.Dataset:
        dims = {1: (), 3: ("sex", "age"), 4: ("fishery", "sex", "age")}
        arrays = {field.name: getattr(self, field.name) for field in fields(self)}
        return xr.Dataset(
            {
                name: (("chain", "draw", *dims[x.ndim]), x.reshape(chains, -1, *x.shape[1:]))
                for name, x in arrays.items()
            }
        )

    @classmethod
    def from_dataset(cls, dataset: xr.Dataset) -> Self:
        arrays = (dataset[field.name].to_numpy() for field in fields(cls))
        return cls(*(x.reshape(-1, *x.shape[2:]) for x in arrays))


def total(numbers: Array, per_fish: Array) -> Array:
    """A sum over sexes and ages."""
    return np.asarray(np.einsum("dsa,sa->d", numbers, per_fish))


def exploitation_rate(definition: str, harvest: Array, catch: Array, biomass: Array) -> Array:
    """From the sum of the fisheries' harvest rates, the catch in weight and the total biomass."""
    if definition == "vulnerable":
        return harvest
    return catch / biomass if definition == "total" else np.asarray(-np.expm1(-catch / biomass))
