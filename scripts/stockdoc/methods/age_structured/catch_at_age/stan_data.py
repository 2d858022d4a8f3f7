"""The data block of stan/catch_at_age.stan, apart from what differs in the posterior."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from stockdoc.inference.engine import Array
from stockdoc.methods.age_structured.catch_at_age import stan_observations
from stockdoc.methods.age_structured.catch_at_age.data import Data
from stockdoc.methods.age_structured.catch_at_age.fleet_settings import TO_MODEL_UNITS
from stockdoc.methods.age_structured.catch_at_age.growth import edges_of, plus_shares
from stockdoc.methods.age_structured.catch_at_age.parameters import Slot, trait_keys
from stockdoc.methods.age_structured.catch_at_age.settings import Settings
from stockdoc.methods.age_structured.catch_at_age.stan_layout import Block, Layout, whole

RECRUITMENT = (
    "ln_r0",
    "steepness",
    "sigma_r",
    "ln_mean",
    "ln_initial",
    "total_precision",
    "observation_share",
)
SHORTFALL_SD = 0.05  # a sharper wall would make the sampler diverge on it


def _within(settings: Settings, ages: Array, span: tuple[int, int], sex: str = "both") -> Array:
    """1 for the cells of these ages and this sex."""
    sexes = [sex in (each, "both") for each in settings.sex_names]
    return np.outer(sexes, (ages >= span[0]) & (ages <= span[1])).ravel().astype(float)


def _mortality(layout: Layout) -> Block:
    settings, own, offsets = layout.settings, [], []
    for sex in settings.sex_names:
        for age in map(int, layout.data.biology.ages):
            key = settings.mortality_key(sex, age)
            offsets.append(layout.at("m_offset", key))
            own.append(
                layout.at("m", settings.mortality_key("female", age) if offsets[-1] > 1 else key)
            )
    return {"mortality_at": own, "mortality_offset_at": offsets}


def _lengths(layout: Layout) -> Block:
    settings, life, sexes = layout.settings, layout.data.biology, layout.settings.sex_names
    used, none = settings.uses_lengths, np.zeros(0)
    edges = edges_of(settings.length_bins)[:-1] if used and settings.length_bins else none
    keys = [life.key_at(t) for t in layout.times] if used else []
    positions = np.ones((len(sexes), 6, 2), int)
    references = np.zeros((len(sexes), 2))
    for i, sex in enumerate(sexes if settings.estimates_growth else ()):
        positions[i] = [[layout.at(*key) for key in pair] for pair in trait_keys(settings, sex)]
        references[i] = settings.growth_of(sex)[1].ages or 0
    return {
        "n_lengths": len(edges),
        "n_keys": len(keys) * len(sexes),
        "spawning_key": layout.key(settings.spawning_size_time),
        "key_time": np.repeat(layout.times, len(sexes)) if used else none,
        "given_key": np.reshape(keys, (len(keys) * len(sexes), len(life.ages), len(edges))),
        "lengths": life.lengths if used else none,
        "edges": edges,
        "bin_width": float(np.diff(edges)[len(edges) // 2 - 1]) if used else 0.0,
        "weighs_by_length": int(not life.weights),
        "weight_at_length": life.weight_at_length.ravel() if used else none,
        "mature_at_length": life.mature_at_length.ravel() if used else none,
        "estimates_growth": int(settings.estimates_growth),
        "growth_at": positions[..., 0],
        "growth_offset_at": positions[..., 1],
        "growth_ages": references,
        "n_plus": len(plus_shares(settings)),
        "plus_share": plus_shares(settings),
        "plus_is_linear": int(bool(settings.plus_group and settings.plus_group.linear)),
    }


def _biology(layout: Layout) -> Block:
    settings, life = layout.settings, layout.data.biology
    return {
        "recruit_share": life.recruit_share,
        "given_start_weight": life.start_weight.ravel(),
        "given_fecundity": life.fecundity.ravel(),
        "given_maturity": life.maturity.ravel(),
        "given_spawning_weight": life.weight_at(settings.spawning_size_time)[0],
        "mature_at_age": life.mature_at_age.ravel(),
        "spawns_by_weight": int(life.given_fecundity is None),
        "spawning_time": float(settings.spawning_time),
        "counts_spawners": int(settings.spawner_numbers),
    }


def _selectivity(layout: Layout, fleet: str) -> Block:
    settings, life, at = layout.settings, layout.data.biology, layout.at
    owner, curve = settings.selectivity_of(fleet)
    names, sexes = (*curve.names, *[""] * 6)[:6], [f"{owner}:{s}" for s in settings.sex_names]
    own = [at(f"sel_{name}", owner) for name in names]
    return {
        "form": 1 if curve.spread else 2 if curve.peak else 3 if curve.steps else 0,
        "mean_of_one": int(curve.mean_of_one),
        "at_length": int(curve.at_length),
        "first_length": int(np.searchsorted(life.lengths, curve.taper_below or 0)) + 1,
        "selectivity_has": [int(position > 1) for position in own],
        "selectivity_at": own,
        "offset_at": [[at(f"sel_{name}_offset", sex) for name in names] for sex in sexes],
        "height_at": [at("sel_height", sex) for sex in sexes],
        "step_at": [at("sel_step", f"{owner}:{age:g}") for age in life.ages],
        "reach": _within(
            settings, life.ages, settings.ages_selected(fleet), settings.fleets[fleet].sex
        ),
    }


def _gears(layout: Layout) -> Block:
    data, gears = layout.data, layout.gears
    fleets = [_selectivity(layout, name) for name in data.fleets]
    return {key: np.array([fleet[key] for fleet in fleets]) for key in fleets[0]} | {
        "n_gears": len(gears),
        "gear_fleet": [data.fleets.index(fleet) + 1 for fleet, _ in gears],
        "gear_key": [layout.key(t) for _, t in gears],
        "given_weight": np.array([data.biology.weight_at(t, fleet).ravel() for fleet, t in gears]),
    }


def _fishing(layout: Layout) -> Block:
    settings, data, fishing = layout.settings, layout.data, layout.settings.fishing
    fisheries = settings.fisheries.values()
    return {
        "landed": data.catch.to_numpy(float),
        "catch_sd": data.catch_sd.fillna(fishing.catch_sd).to_numpy(float),
        "catch_scale": [float(each.catch_multiplier) for each in fisheries],
        "in_numbers": [int(each.in_numbers) for each in fisheries],
        "is_continuous": int(fishing.is_continuous),
        "n_catch_errors": data.catch_error_count(settings),
        "most_removed": settings.most_removed,
        "shortfall_sd": SHORTFALL_SD,
        "max_f": float(fishing.max_f),
        "iterations": np.full(len(data.years), fishing.iterations),
        "traces_f": 0,
        "has_summary_ages": int(bool(fishing.summary_ages)),
        "is_summary_age": _within(settings, data.biology.ages, fishing.summary_ages or (0, 0)),
        "initial_f_at": [layout.at("initial_f", name) for name in settings.fisheries],
        "equilibrium_catch": [
            float((each.equilibrium_catch or 0) * TO_MODEL_UNITS[each.catch_unit])
            for each in fisheries
        ],
        "equilibrium_catch_sd": [float(each.equilibrium_catch_sd) for each in fisheries],
        "starts_on_curve": int(settings.recruitment.initial == "equilibrium"),
    }


def stan_data(settings: Settings, data: Data, slots: Sequence[Slot]) -> Block:
    ages, layout = data.biology.ages, Layout(settings, data, slots)
    cohorts = range(data.years[0] - len(ages) + 1, data.years[-1] + 2)
    return {
        "n_years": len(data.years),
        "n_ages": len(ages),
        "n_sexes": settings.sexes,
        "n_fleets": len(data.fleets),
        "n_fisheries": len(settings.fisheries),
        "ages": ages,
        "n_parameters": len(slots),
        "n_deviations": len(data.deviations.years),
        **{f"{name}_at": layout.at(name) for name in RECRUITMENT},
        "shares_sd": int(bool(settings.variance and settings.variance.of == "sd")),
        "on_curve": data.deviations.on_curve,
        "free_sd": float(settings.recruitment.free_sd),
        "samples_as_admb": 0,
        "admb_bounds": np.array(settings.recruitment.admb_nuts_bounds or (0, 0), dtype=float),
        "recruit_lag": settings.recruit_lag,
        "deviation_at": whole(pd.Index(data.deviations.years).get_indexer(cohorts) + 1),
        "is_late": data.deviations.is_late,
        "report": 0,
        **_mortality(layout),
        **_biology(layout),
        **_lengths(layout),
        **_gears(layout),
        **_fishing(layout),
        **stan_observations.block(layout),
    }
