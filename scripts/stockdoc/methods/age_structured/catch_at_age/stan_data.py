"""The data block of stan/catch_at_age.stan, apart from what differs in the posterior."""

from collections.abc import Sequence
from functools import cache
from typing import Any

import numpy as np
import pandas as pd
from scipy import special

from stockdoc.inference.engine import Array, Positions
from stockdoc.methods.age_structured.catch_at_age.data import Data
from stockdoc.methods.age_structured.catch_at_age.fleet_settings import DOUBLE_NORMAL, LOGISTIC
from stockdoc.methods.age_structured.catch_at_age.parameters import Slot
from stockdoc.methods.age_structured.catch_at_age.settings import Settings

Block = dict[str, Any]
SHORTFALL_SD = 0.05  # a sharper wall would make the sampler diverge on it


def _whole(values: Any) -> Positions:
    return np.asarray(values, dtype=int)


def _positions(settings: Settings, data: Data, slots: Sequence[Slot]) -> Block:
    positions = {slot.key: i for i, slot in enumerate(slots, 1)}

    def at(quantity: str, group: str | None = "") -> int:
        return positions.get((quantity, group or ""), 1)

    owners, curves = zip(*map(settings.selectivity_of, data.fleets), strict=True)
    names = [(*LOGISTIC, *[""] * 4) if curve.a50 else DOUBLE_NORMAL for curve in curves]
    selectivity_at = [
        [at(f"sel_{n}", o) for n in each] for o, each in zip(owners, names, strict=True)
    ]
    return {
        **{f"{name}_at": at(name) for name in ("ln_r0", "steepness", "sigma_r")},
        "mortality_at": [
            at("m", settings.mortality_key(sex, int(age)))
            for sex in settings.sex_names
            for age in data.biology.ages
        ],
        "is_logistic": _whole([bool(curve.a50) for curve in curves]),
        "selectivity_has": _whole(np.array(selectivity_at) > 1),
        "selectivity_at": selectivity_at,
        "offset_at": [
            [[at(f"sel_{n}_offset", f"{owner}:{sex}") for n in each] for sex in settings.sex_names]
            for owner, each in zip(owners, names, strict=True)
        ],
        "ln_theta_at": [at("ln_theta", name) for name in data.fleets],
    }


def _age_constants(settings: Settings, data: Data, counts: Array) -> Array:
    """The terms of each fleet's negative log likelihood that depend on the data alone."""
    samples, of = data.ages.samples, data.ages.columns["sample"]
    sizes = samples["sample_size"].to_numpy(float)

    def by_sample(terms: Array) -> Array:
        return np.bincount(of, terms.sum(axis=0), len(samples)).astype(float)

    if settings.age_data.likelihood == "multinomial":
        terms = by_sample(counts * np.log(counts / sizes[of]))
    else:
        times = (
            np.bincount(of, minlength=len(samples)) if settings.likelihood.constant_per_sex else 1
        )
        terms = by_sample(special.gammaln(counts + 1)) - times * special.gammaln(sizes + 1)
    return np.array([terms[samples["fleet"] == name].sum() for name in data.fleets])


def _before(counts: Any) -> Positions:
    """Where each run of these lengths starts, and then where the last ends."""
    return _whole(np.cumsum([0, *counts]))


def _views(data: Data) -> Block:
    def keys(rows: pd.DataFrame) -> list[tuple[int, int, float]]:
        fleets = [data.fleets.index(name) + 1 for name in rows["fleet"]]
        return list(zip(rows["year"], fleets, rows["timing"], strict=True))

    indices, samples = keys(data.indices), keys(data.ages.samples)
    views = {key: i for i, key in enumerate(sorted({*indices, *samples}), 1)}
    years, fleets, timings = zip(*views, strict=True)
    return {
        "n_views": len(views),
        "views_before": _before(map(years.count, data.years)),
        "view_fleet": _whole(fleets),
        "view_timing": np.array(timings, dtype=float),
        "index_view": _whole([views[key] for key in indices]),
        "sample_view": _whole([views[key] for key in samples]),
    }


def _indices(settings: Settings, data: Data) -> Block:
    indices, life, environment = data.indices, data.biology, data.environment

    def weight(fleet: str, timing: float) -> Array:
        if settings.fleets[fleet].index == "numbers":
            return np.ones(life.start_weight.size)
        at_start = fleet in settings.surveys and settings.survey_weights == "start_of_year"
        return life.weight_at(0 if at_start else timing).ravel()

    weights = [*map(cache(weight), indices["fleet"], indices["timing"])]
    return {
        "n_index": len(indices),
        "indices_before": _before((indices["fleet"] == name).sum() for name in data.fleets),
        "index_weight": np.reshape(weights, (-1, life.start_weight.size)),
        "ln_index": np.log(indices["index"].to_numpy(float)),
        "index_sd": indices["sd"].to_numpy(float),
        "n_environment": len(environment),
        "environment_deviation": _whole(environment["year"] - data.deviations.years.start + 1),
        "environment": environment["value"].to_numpy(float),
        "environment_sd": environment["sd"].to_numpy(float),
    }


def _ages(settings: Settings, data: Data) -> Block:
    ages, added = data.ages, settings.age_data.added
    sizes, of = ages.samples["sample_size"].to_numpy(float), ages.columns["sample"].to_numpy(int)
    sexes = _whole([("both", "female", "male").index(sex) for sex in ages.columns["sex"]])
    counts = ages.smoothed(added) * sizes[of]
    cells = np.zeros((len(sizes), *data.biology.start_weight.shape))
    for sample, sex in zip(of, sexes, strict=True):
        cells[sample, sex - 1 if sex else slice(None)] = 1
    return {
        "n_samples": len(sizes),
        "n_columns": len(of),
        "n_bins": len(ages.bins),
        "is_dirichlet": int(settings.age_data.likelihood != "multinomial"),
        "ageing": data.ageing,
        "sample_size": sizes,
        "sample_cells": cells.reshape(-1, data.biology.start_weight.size),
        "columns_before": _before(np.bincount(of)),
        "column_sex": sexes,
        "counts": counts.T,
        "added": added,
        "age_constant": _age_constants(settings, data, counts),
        "report_ages": 0,
    }


def stan_data(settings: Settings, data: Data, slots: Sequence[Slot]) -> Block:
    life = data.biology
    cohorts = range(data.years[0] - len(life.ages) + 1, data.years[-1] + 2)
    return {
        "n_years": len(data.years),
        "n_ages": len(life.ages),
        "n_sexes": settings.sexes,
        "n_fleets": len(data.fleets),
        "n_fisheries": len(settings.fisheries),
        "ages": life.ages,
        "n_parameters": len(slots),
        "n_deviations": len(data.deviations.years),
        "recruit_share": life.recruit_share,
        "fecundity": life.fecundity.ravel(),
        "start_weight": life.start_weight.ravel(),
        "mid_weight": life.mid_weight.ravel(),
        "recruit_age": settings.ages.first,
        "deviation_at": _whole(pd.Index(data.deviations.years).get_indexer(cohorts) + 1),
        "is_late": data.deviations.is_late,
        "landed": data.catch.to_numpy(float),
        "in_numbers": [
            int(f.catch_unit in ("fish", "thousands")) for f in settings.fisheries.values()
        ],
        "most_removed": settings.most_removed,
        "shortfall_sd": SHORTFALL_SD,
        **_positions(settings, data, slots),
        **_views(data),
        **_indices(settings, data),
        **_ages(settings, data),
    }
