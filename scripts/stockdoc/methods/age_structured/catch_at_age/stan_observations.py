"""The data of stan/catch_at_age/observation_data.stan."""

from typing import get_args

import numpy as np
from scipy import special

from stockdoc.inference.engine import Array, Positions
from stockdoc.methods.age_structured.catch_at_age.compositions import LEFT_OUT, Compositions
from stockdoc.methods.age_structured.catch_at_age.fleet_settings import Measure
from stockdoc.methods.age_structured.catch_at_age.lengths import binning_matrix
from stockdoc.methods.age_structured.catch_at_age.parameters import THETAS
from stockdoc.methods.age_structured.catch_at_age.stan_layout import Block, Layout, before, whole

SEX_CODES = {"both": 0, "female": 1, "male": 2}  # a sample of both sexes has their sum


def _views(layout: Layout) -> Block:
    years, timings = zip(*layout.views, strict=True)
    return {
        "n_views": len(years),
        "views_before": before(map(years.count, [*layout.data.years, layout.data.years.stop])),
        "view_timing": np.array(timings, dtype=float),
    }


def _indices(layout: Layout) -> Block:
    data, fleets = layout.data, layout.settings.fleets
    indices, environment = data.indices, data.environment
    return {
        "n_index": len(indices),
        "indices_before": before((indices["fleet"] == name).sum() for name in data.fleets),
        "measure": [get_args(Measure).index(fleets[name].index) + 1 for name in data.fleets],
        **{f"{n}_at": [layout.at(n, fleet) for fleet in data.fleets] for n in ("ln_q", "extra_sd")},
        "index_year": whole(indices["year"] - data.years[0] + 1),
        "index_view": layout.views_of(indices),
        "index_gear": layout.gears_of(indices),
        "ln_index": np.log(indices["index"].to_numpy(float)),
        "index_sd": indices["sd"].to_numpy(float),
        "n_environment": len(environment),
        "environment_deviation": whole(environment["year"] - data.deviations.years.start + 1),
        "environment": environment["value"].to_numpy(float),
        "environment_sd": environment["sd"].to_numpy(float),
    }


def _counts(data: Compositions) -> Array:
    sizes = data.samples["sample_size"].to_numpy(float)
    return np.asarray(data.cells["observed"].to_numpy(float) * sizes[data.cells["sample"]])


def _constants(layout: Layout, data: Compositions) -> Array:
    """The terms of each fleet's negative log likelihood that depend on the data alone."""
    counts, of, count = _counts(data), data.cells["sample"], len(data.samples)
    if data.options.is_logistic:
        return np.zeros(len(layout.data.fleets))
    if data.options.likelihood == "multinomial":
        terms = np.bincount(of, counts * np.log(data.cells["observed"].to_numpy(float)), count)
    else:
        per_sex = layout.settings.likelihood.constant_per_sex
        times = np.bincount(data.columns["sample"], minlength=count) if per_sex else 1
        whole_samples = special.gammaln(data.samples["sample_size"].to_numpy(float) + 1)
        terms = np.bincount(of, special.gammaln(counts + 1), count) - times * whole_samples
    fleets = data.samples["fleet"]
    return np.array([terms[fleets == name].sum() for name in layout.data.fleets], dtype=float)


def _ageings(layout: Layout, labels: list[str]) -> Positions:
    return whole([list(layout.data.ageing).index(label) + 1 for label in labels])


def _samples(layout: Layout, data: Compositions) -> dict[str, Array | Positions]:
    """Arrays that are joined with those of the other measure."""
    samples, none = data.samples, np.zeros(0, int)
    sexes = data.columns["sex"].map(SEX_CODES).groupby(data.columns["sample"]).sum()
    orders, ends = [], []
    for homes in data.homes:
        counted = np.flatnonzero(homes != LEFT_OUT)
        ends.append(np.cumsum(np.unique(homes[counted], return_counts=True)[1]))
        order = counted[np.argsort(homes[counted], kind="stable")] + 1
        orders.append(order if len(ends[-1]) < len(homes) else none)
    is_age = data.measure == "age"
    return {
        "sample_gear": layout.gears_of(samples),
        "sample_ageing": _ageings(layout, [*samples["ageing"]]) if is_age else 0 * whole(sexes),
        "sample_sex": whole(sexes),
        "ln_theta_at": whole([layout.at(THETAS[data.measure], name) for name in samples["fleet"]]),
        "sample_size": samples["sample_size"].to_numpy(float),
        "logistic_factor": np.full(
            len(samples), data.options.is_logistic * data.options.logistic_factor
        ),
        "added": np.full(len(samples), data.options.added),
        "years_before": whole(samples["last_year"] - samples["year"] + 1),
        "sample_view": layout.views_of(samples),
        "counts_before": whole([*map(len, ends)]),
        "counts": _counts(data),
        "folded_before": whole([*map(len, orders)]),
        "fold_order": np.concatenate([none, *orders]),
        "fold_end": np.concatenate([none, *ends]),
    }


def _compositions(layout: Layout) -> Block:
    data = layout.data
    ages, lengths = _samples(layout, data.ages), _samples(layout, data.lengths)
    joined = {name: np.concatenate([ages[name], lengths[name]]) for name in ages}
    ageing, bins = np.array([*data.ageing.values()]), data.lengths.bins
    binning = [binning_matrix(layout.settings, bins)] if data.lengths.fleets else []
    return {
        **{name: before(x) if name.endswith("_before") else x for name, x in joined.items()},
        "n_samples": len(joined["sample_size"]),
        "n_counts": len(joined["counts"]),
        "n_age_bins": ageing.shape[1] if len(ageing) else 1,
        "n_ageings": len(ageing),
        "ageing": ageing,
        "n_length_bins": len(bins),
        "n_binnings": len(binning),
        "binning": np.array(binning),
        "age_constant": _constants(layout, data.ages),
        "length_constant": _constants(layout, data.lengths),
    }


def _mean_lengths(layout: Layout) -> Block:
    rows = layout.data.mean_lengths
    sets = rows.drop_duplicates("set")
    return {
        "n_sets": len(sets),
        "set_gear": layout.gears_of(sets),
        "set_view": layout.views_of(sets),
        "set_ageing": _ageings(layout, [*sets["ageing"]]),
        "set_sex": whole(sets["sex"].map(SEX_CODES)),
        "n_means": len(rows),
        "means_before": before(rows.groupby("set").size()),
        "mean_bin": whole(rows["bin"] + 1),
        "mean_length": rows["length"].to_numpy(float),
        "mean_count": rows["count"].to_numpy(float),
    }


def block(layout: Layout) -> Block:
    return _views(layout) | _indices(layout) | _compositions(layout) | _mean_lengths(layout)
