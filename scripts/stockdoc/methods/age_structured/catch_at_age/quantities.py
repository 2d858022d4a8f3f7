"""From the Stan program's variables to the quantities reported, for any number of draws."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import xarray as xr

from stockdoc.inference.engine import Array, Positions
from stockdoc.inference.posterior import labelled
from stockdoc.methods.age_structured.catch_at_age.data import Data
from stockdoc.methods.age_structured.catch_at_age.msy import at_msy
from stockdoc.methods.age_structured.catch_at_age.parameters import Slot
from stockdoc.methods.age_structured.catch_at_age.population import Population, exploitation_rate
from stockdoc.methods.age_structured.catch_at_age.settings import Settings

VARIABLES = (
    *("value", "deviation", "mortality", "selectivity", "ssb_unfished", "ssb", "recruits"),
    *("biomass", "numbers", "harvest", "yield", "share_taken", "ln_catchability"),
)
RECENT_YEARS = 5
Variables = dict[str, tuple[tuple[str, ...], Array]]


def recent_years(data: Data, first_year: int | None = None) -> Positions:
    """Positions of the years with catch since this one, or else of the last few."""
    fished = np.flatnonzero(data.catch.sum(axis=1) > 0)
    since = fished[fished >= (first_year or 9999) - data.years[0]]
    return since if len(since) else fished[-RECENT_YEARS:]


@dataclass(frozen=True)
class Outputs:
    settings: Settings
    data: Data
    slots: Sequence[Slot]
    variables: Mapping[str, Array]  # each with all draws along its first axis

    def parameter(self, quantity: str) -> Array:
        return self.variables["value"][:, [slot.quantity for slot in self.slots].index(quantity)]

    def by_sex(self, name: str) -> Array:
        """By draw, any fleet, sex and age."""
        values = np.moveaxis(self.variables[name], 1, -1)
        return values.reshape(*values.shape[:-1], self.settings.sexes, -1)

    @property
    def population(self) -> Population:
        return Population(
            self.by_sex("mortality"),
            self.by_sex("selectivity")[:, : len(self.settings.fisheries)],
            self.by_sex("numbers"),
            np.exp(self.parameter("ln_r0")),
            self.parameter("steepness"),
            self.parameter("sigma_r"),
            self.variables["ssb_unfished"],
        )

    def _parameters(self) -> tuple[Variables, dict[str, list[str]]]:
        found: Variables = {}
        groups = {}
        estimated = [(i, slot) for i, slot in enumerate(self.slots) if slot.parameter.estimated]
        for name in dict.fromkeys(slot.quantity for _, slot in estimated):
            own = {slot.group: i for i, slot in estimated if slot.quantity == name}
            if "" in own:
                found[name] = ((), self.variables["value"][:, own[""]])
            else:
                groups[f"{name}_group"] = list(own)
                found[name] = ((f"{name}_group",), self.variables["value"][:, list(own.values())])
        return found, groups

    def reported(self, chains: int = 1) -> xr.Dataset:
        settings, data, variables = self.settings, self.data, self.variables
        stock, harvest, yields = self.population, variables["harvest"], variables["yield"]
        ssb, biomass = variables["ssb"], variables["biomass"].sum(axis=2)
        shares = harvest[:, recent_years(data, settings.msy_first_year)].sum(axis=1)
        msy = at_msy(stock, data.biology, shares, settings.most_removed)
        definition = settings.exploitation
        u = exploitation_rate(definition, harvest.sum(axis=2), yields.sum(axis=2), biomass[:, :-1])
        u_msy = exploitation_rate(definition, msy.harvest, msy.catch, msy.biomass)
        ssb0 = stock.ssb_unfished if settings.b0 == "unfished" else ssb[:, 0]
        scalars = {
            "ssb0": ssb0,
            "ssb_unfished": stock.ssb_unfished,
            "msy": msy.catch,
            "ssb_msy": msy.ssb,
            "u_msy": u_msy,
            "ssb_msy_over_ssb0": msy.ssb / ssb0,
            "u_max": u.max(axis=1),
        }
        starts = {
            "ssb": ssb,
            "depletion": ssb / ssb0[:, None],
            "ssb_over_ssb_msy": ssb / msy.ssb[:, None],
            "total_biomass": biomass,
            "recruits": variables["recruits"],
        }
        found, coords = self._parameters()
        found |= {name: ((), values) for name, values in scalars.items()}
        found |= {name: (("year",), values) for name, values in starts.items()}
        found["u"], found["u_over_u_msy"] = (
            (("catch_year",), u),
            (("catch_year",), u / u_msy[:, None]),
        )
        if data.deviations.years:
            found["deviation"] = (("recruit_year",), variables["deviation"])
        if indexed := [data.fleets.index(name) for name in data.indexed_fleets]:
            found["catchability"] = (("index",), np.exp(variables["ln_catchability"][:, indexed]))
        years = {
            "year": [*data.years, data.years.stop],
            "catch_year": data.years,
            "recruit_year": data.deviations.years,
        }
        shaped = {n: (dims, x.reshape(chains, -1, *x.shape[1:])) for n, (dims, x) in found.items()}
        return labelled(shaped, {**coords, **years, "index": data.indexed_fleets})
