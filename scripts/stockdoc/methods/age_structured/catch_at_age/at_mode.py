"""What is reported at the mode: estimates, the terms of the objective, and the fit to the data."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from stockdoc.inference import estimates
from stockdoc.inference.engine import Array
from stockdoc.inference.mode import standard_errors
from stockdoc.inference.posterior import elements
from stockdoc.methods.age_structured.catch_at_age import composition_fit
from stockdoc.methods.age_structured.catch_at_age.quantities import Outputs

BY_FLEET = ("index", "ages", "lengths", "mean_lengths")
TERMS = (
    "environment",
    "recruitment",
    "late_recruitment",
    "shortfall",
    "equilibrium_catch",
    "priors",
)
VARIABLES = (
    *("ln_predicted", "environment_predicted", "shares_predicted", "mean_predicted", "mean_error"),
    *("length_selectivity", "exposed", *(f"nll_{term}" for term in (*BY_FLEET, *TERMS))),
)
# Their intervals are normal on the log scale, so that they stay positive.
POSITIVE = (
    "ssb",
    "msy",
    "u",
    "f",
    "depletion",
    "total_biomass",
    "recruits",
    "n_msy",
    "e_msy",
    "sigma_index",
    "catchability",
    "spawner",
)


def with_intervals(name: str, probed: Array, **keys: Any) -> pd.DataFrame:
    """`probed` has the mode as its first draw, and the mode's probes as the others."""
    values = probed.reshape(len(probed), -1)
    make = estimates.with_log_errors if name.startswith(POSITIVE) else estimates.with_errors
    return make("mode", name, values[0], standard_errors(values), **keys)


def estimate_rows(probed: xr.Dataset) -> Iterator[pd.DataFrame]:
    for name, variable in probed.items():
        yield with_intervals(str(name), variable.to_numpy()[0], **elements(variable))


def objective_rows(mode: Outputs) -> Iterator[pd.DataFrame]:
    settings, data = mode.settings, mode.data
    terms = {name: mode.variables[f"nll_{name}"][0] for name in TERMS}
    terms["priors"] += settings.likelihood.prior_constant
    fitted = (data.indices, data.ages.samples, data.lengths.samples, data.mean_lengths)
    for name, rows in zip(BY_FLEET, fitted, strict=True):
        if fleets := [each for each in data.fleets if each in set(rows["fleet"])]:
            values = mode.variables[f"nll_{name}"][0, [*map(data.fleets.index, fleets)]]
            terms[name] = values.sum()
            yield estimates.rows("mode", f"nll_{name}", values, group=fleets)
    unused = {
        "environment": data.environment.empty,
        "shortfall": not terms["shortfall"],
        "equilibrium_catch": not any(f.equilibrium_catch for f in settings.fisheries.values()),
        **dict.fromkeys(("recruitment", "late_recruitment"), not data.deviations.years),
    }
    terms = {name: value for name, value in terms.items() if not unused.get(name)}
    terms["total"] = sum(terms.values())
    yield estimates.rows("mode", [f"nll_{name}" for name in terms], list(terms.values()))


def _long(values: Array | dict[str, Array], **axes: Any) -> pd.DataFrame:
    index = pd.MultiIndex.from_product(list(axes.values()), names=list(axes))
    columns = values if isinstance(values, dict) else {"value": values}
    return pd.DataFrame({name: x.ravel() for name, x in columns.items()}, index).reset_index()


def _population(mode: Outputs) -> dict[str, pd.DataFrame]:
    settings, data, stock = mode.settings, mode.data, mode.population
    first = {name: values[0] for name, values in mode.variables.items()}
    sexes, ages, fisheries = settings.sex_names, data.biology.ages, list(settings.fisheries)
    values = {slot.key: value for slot, value in zip(mode.slots, first["value"], strict=True)}
    life = data.biology.at(values) if settings.estimates_growth else data.biology
    at_age = {"weight": stock.weight[0], "maturity": stock.maturity[0]}
    if life.curves:
        sizes = np.array([curve.length_at(ages) for curve in life.curves])
        at_age |= {"length": sizes[:, 0], "length_sd": sizes[:, 1]}
    exposed = first["exposed"].reshape(len(data.years), len(sexes), -1)
    caught = {
        name: np.einsum("yf,ysa,fsa->yfs", first["harvest"], exposed, per_fish[0])
        for name, per_fish in (("weight", stock.selected_weight), ("number", stock.selectivity))
    }
    tables = {
        "biology": _long(at_age, sex=sexes, age=ages),
        "selectivity": _long(first["selectivity"].T, fleet=data.fleets, sex=sexes, age=ages),
        "biomass": _long(first["biomass"], year=[*data.years, data.years.stop], sex=sexes),
        "yield": _long(first["yield"], year=data.years, fleet=fisheries),
        "caught": _long(caught, year=data.years, fleet=fisheries, sex=sexes),
    }
    if settings.uses_lengths:
        tables["length_selectivity"] = _long(
            first["length_selectivity"], fleet=data.fleets, sex=sexes, length=life.lengths
        )
    return tables


def _compositions(mode: Outputs) -> dict[str, pd.DataFrame]:
    data = mode.data
    tables: dict[str, pd.DataFrame] = {}
    parts = np.split(mode.variables["shares_predicted"][0], [len(data.ages.cells)])
    for samples, predicted in zip((data.ages, data.lengths), parts, strict=True):
        if samples.fleets:
            fitted, name = composition_fit.fitted_cells(samples, predicted), samples.measure
            places = np.searchsorted(samples.bins, fitted[name])
            fitted["width"] = samples.widths[fitted["sample"], places]
            values = fitted[name] + (fitted["width"] / 2 if name == "length" else 0)
            tables |= {f"{name}s": fitted, f"mean_{name}s": composition_fit.means(fitted, values)}
    return tables


def fit_tables(mode: Outputs) -> dict[str, pd.DataFrame]:
    settings, data = mode.settings, mode.data
    first = {name: values[0] for name, values in mode.variables.items()}
    extra = {
        s.group: x
        for s, x in zip(mode.slots, first["value"], strict=True)
        if s.quantity == "extra_sd"
    }
    tables = _population(mode) | _compositions(mode)
    tables["indices"] = data.indices[["fleet", "year", "index"]].assign(
        sd=data.indices["sd"] * first["sigma_index"]
        + [extra.get(name, 0) for name in data.indices["fleet"]],
        predicted=np.exp(first["ln_predicted"]),
    )
    tables["environment"] = data.environment[["year", "value", "sd"]].assign(
        predicted=first["environment_predicted"]
    )
    if len(data.mean_lengths):
        tables["lengths_at_age"] = data.mean_lengths[
            ["fleet", "year", "sex", "age", "length"]
        ].assign(predicted=first["mean_predicted"], se=first["mean_error"])
    weights = pd.Series({name: data.age_weights[name] for name in data.aged_fleets}, dtype=float)
    if data.aged_fleets:
        factors = composition_fit.francis_factors(tables["mean_ages"])
        weights *= factors.reindex(weights.index).fillna(1)
    own = weights.index.map(lambda name: settings.fleets[name].age_weight).to_numpy(float)
    tables["francis_weights"] = pd.DataFrame(
        {"fleet": weights.index, "weight": weights.to_numpy() / own}
    )
    return tables


def francis_rows(tables: dict[str, pd.DataFrame]) -> Iterator[pd.DataFrame]:
    if len(weights := tables["francis_weights"]):
        yield estimates.rows("mode", "francis_weight", weights["weight"], group=weights["fleet"])
    if "lengths" in tables and len(
        factors := composition_fit.francis_factors(tables["mean_lengths"])
    ):
        yield estimates.rows("mode", "length_francis_weight", factors, group=factors.index)
