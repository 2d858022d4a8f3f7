"""From the Stan program's variables to the quantities reported, for any number of draws."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd
import xarray as xr

from stockdoc.inference.engine import Array, Positions
from stockdoc.inference.posterior import labelled
from stockdoc.methods.age_structured.catch_at_age.data import Data
from stockdoc.methods.age_structured.catch_at_age.equilibrium import at_msy, survivorship
from stockdoc.methods.age_structured.catch_at_age.parameters import Slot
from stockdoc.methods.age_structured.catch_at_age.population import Population, exploitation_rate
from stockdoc.methods.age_structured.catch_at_age.settings import Settings

VARIABLES = (
    *("value", "deviation", "mortality", "start_weight", "fecundity", "maturity", "selectivity"),
    *("selected_weight", "ssb_unfished", "initial_recruits", "ssb", "recruits", "biomass"),
    *("spawners", "numbers", "harvest", "yield", "summary_f", "share_taken", "ln_catchability"),
    *("sigma_r", "sigma_index"),
)
RECENT_YEARS = 5
UNITS = dict.fromkeys(("msy", "ssb_msy", "ssb0"), "tonnes") | dict.fromkeys(
    ("msy_numbers", "n_msy"), "fish"
)
UNITS |= dict.fromkeys(("f_msy", "e_msy", "u_msy", "m"), "")
MOST_DRAWS = 4000
Variables = dict[str, tuple[tuple[str, ...], Array]]


def recent_years(data: Data, first_year: int | None = None) -> Positions:
    """Positions of the years with catch since this one, or else of the last few."""
    fished = np.flatnonzero(data.catch.sum(axis=1) > 0)
    since = fished[fished >= (first_year or 9999) - data.years[0]]
    return since if len(since) else fished[-RECENT_YEARS:]


def spawner_groups(settings: Settings) -> list[str]:
    return ["", *settings.sex_names] if settings.sexes == 2 else [""]


def in_fish(by_sex: Array) -> Array:
    """From thousands with sexes on the last axis, to fish in each of `spawner_groups`."""
    whole = by_sex.sum(axis=-1, keepdims=True)
    return 1000 * (np.concatenate([whole, by_sex], axis=-1) if by_sex.shape[-1] == 2 else whole)


def scalar_draws(posterior: xr.Dataset | None) -> pd.DataFrame:
    """Those that other models also give, for an average. Of several M, none is given."""
    found = {
        name: x for name, x in (posterior or {}).items() if name in UNITS and x[0, 0].size == 1
    }
    parts = [
        pd.DataFrame(
            {
                "quantity": name,
                "unit": UNITS[str(name)],
                "value": values[:: -(-len(values) // MOST_DRAWS)],
            }
        )
        for name, values in ((name, x.to_numpy().ravel()) for name, x in found.items())
    ]
    return pd.concat(parts or [pd.DataFrame({"quantity": [], "unit": [], "value": []})]).dropna()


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

    @cached_property
    def population(self) -> Population:
        recent = recent_years(self.data, self.settings.msy_first_year)
        return Population(
            self.by_sex("mortality"),
            self.by_sex("start_weight"),
            self.by_sex("fecundity"),
            self.by_sex("maturity"),
            self.by_sex("selectivity")[:, : len(self.settings.fisheries)],
            self.by_sex("selected_weight"),
            self.variables["harvest"][:, recent].sum(axis=1),
            self.by_sex("numbers"),
            np.exp(self.parameter("ln_r0")),
            self.parameter("steepness"),
            self.variables["sigma_r"],
            self.variables["ssb_unfished"],
            self.variables["initial_recruits"],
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

    def _fishing(self, f_msy: Array) -> Variables:
        harvest, fishing = self.variables["harvest"], self.settings.fishing
        f = self.variables["summary_f"] if fishing.summary_ages else harvest.sum(axis=2)
        found: Variables = {"f_msy": ((), f_msy), "f": (("catch_year",), f)}
        found["f_over_f_msy"] = (("catch_year",), f / f_msy[:, None])
        return found | (
            {"fishery_f": (("catch_year", "fishery"), harvest)} if fishing.is_continuous else {}
        )

    def _spawners(self, count: int) -> Variables:
        stock = self.population
        fates = stock.fates(self.settings, 0 * stock.shares)
        alive = survivorship(fates.survival) * stock.r0[:, None, None]
        unfished = (alive * fates.spawning * stock.maturity).sum(axis=2)
        return {
            "spawners": (("year", "spawner"), in_fish(self.variables["spawners"][:, :count])),
            "spawners_unfished": (("spawner",), in_fish(unfished)),
        }

    def reported(self, chains: int = 1) -> xr.Dataset:
        settings, data, variables = self.settings, self.data, self.variables
        stock, harvest, yields = self.population, variables["harvest"], variables["yield"]
        years = range(data.years[0], data.now + 1)
        ssb, biomass = variables["ssb"], variables["biomass"].sum(axis=2)
        msy = at_msy(settings, stock)
        u = exploitation_rate(settings, harvest.sum(axis=2), yields.sum(axis=2), biomass[:, :-1])
        u_msy = exploitation_rate(settings, msy.rate, msy.catch, msy.biomass)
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
        sizes = {
            "ssb": ssb,
            "depletion": ssb / ssb0[:, None],
            "ssb_over_ssb_msy": ssb / msy.ssb[:, None],
            "total_biomass": biomass,
            "recruits": variables["recruits"],
        }
        if settings.variance:
            scalars |= {name: variables[name] for name in ("sigma_r", "sigma_index")}
        if settings.fishing.is_continuous:
            z = msy.f + stock.mortality.mean(axis=(1, 2))
            scalars |= {"msy_numbers": 1000 * msy.caught, "n_msy": 1000 * msy.selected}
            scalars["e_msy"] = -np.expm1(-z) * msy.f / z
        found, groups = self._parameters()
        found |= {name: ((), values) for name, values in scalars.items()}
        found |= {name: (("year",), values[:, : len(years)]) for name, values in sizes.items()}
        found |= {"u": (("catch_year",), u), "u_over_u_msy": (("catch_year",), u / u_msy[:, None])}
        found |= self._fishing(msy.f) if settings.fishing.reports_f else {}
        found |= self._spawners(len(years)) if settings.spawner_numbers else {}
        if data.deviations.years:
            found["deviation"] = (("recruit_year",), variables["deviation"])
        if indexed := [data.fleets.index(name) for name in data.indexed_fleets]:
            found["catchability"] = (("index",), np.exp(variables["ln_catchability"][:, indexed]))
        spans = {"year": years, "catch_year": data.years, "recruit_year": data.deviations.years}
        groups |= {"index": data.indexed_fleets, "fishery": list(settings.fisheries)}
        shaped = {n: (dims, x.reshape(chains, -1, *x.shape[1:])) for n, (dims, x) in found.items()}
        return labelled(shaped, {**groups, **spans, "spawner": spawner_groups(settings)})
