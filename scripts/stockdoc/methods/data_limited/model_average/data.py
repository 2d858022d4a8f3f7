"""Each model's estimate of each quantity, in the unit of the average."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from typing import get_args

import numpy as np
import pandas as pd

from stockdoc.errors import Problems, UserError, suggest
from stockdoc.inference.engine import Array
from stockdoc.inference.estimates import QUANTILES
from stockdoc.inputs.schema import (
    PLACE,
    Column,
    Schema,
    Table,
    fold,
    optional_column,
    optional_label,
)
from stockdoc.methods.data_limited.model_average import units
from stockdoc.methods.data_limited.model_average.settings import Averaged, Settings
from stockdoc.notes import Note

FITS = ("posterior", "mode", "direct")  # the first that a model has is used
ROUNDING = 1e-9  # an SD below this share of its median belongs to a fixed value


@dataclass(frozen=True)
class Estimate:
    median: float
    sd: float
    lower: float = np.nan
    upper: float = np.nan
    draws: Array | None = None

    @property
    def is_fixed(self) -> bool:
        return self.sd <= ROUNDING * abs(self.median)


@dataclass(frozen=True)
class Data:
    members: dict[str, dict[str, Estimate]]  # by quantity, then model
    notes: list[Note]


def _unit(settings: Settings, model: str, name: str, rows: pd.DataFrame) -> str:
    found = {*rows["unit"], settings.models[model].units.get(name, "")} - {""}
    if len(found) > 1:
        raise UserError(
            f"{rows[PLACE].iloc[0]}: '{model}' has {name} in {' and in '.join(sorted(found))}. "
            "Keep one unit."
        )
    return next(iter(found), "")


def _chosen(rows: pd.DataFrame, wanted: Averaged, name: str) -> pd.DataFrame:
    """Of a fit's estimates of a quantity, the one for this group and year."""
    dated = rows[rows["year"].fillna(0) == (wanted.year or 0)]
    for group in [fold(wanted.group)] if wanted.group else ["", "both"]:
        for fit in (*FITS, ""):
            if len(found := dated[(dated["group"].map(fold) == group) & (dated["fit"] == fit)]):
                return found
    first = rows.iloc[0]
    raise UserError(
        f"{first[PLACE]}: {name} has no row for that `group` and `year`. Set them under "
        f"`quantities`, such as to '{first['group']}' and {first.fillna({'year': 'null'})['year']}."
    )


def _summarised(rows: pd.DataFrame, scale: float) -> Estimate:
    if "value" in rows:
        x = scale * rows["value"].to_numpy()
        if len(x) < 2:
            raise UserError(f"{rows[PLACE].iloc[0]}: is its quantity's only draw. Give them all.")
        median, *limits = np.quantile(x, [QUANTILES[k] for k in ("estimate", "lower", "upper")])
        return Estimate(median, x.std(ddof=1), limits[0], limits[1], x)
    row = rows.iloc[0]
    if "median" in rows:
        return Estimate(scale * row["median"], scale * row["sd"])
    # Beside a summary of draws, `se` may be only the Monte Carlo error of their median.
    spread = row["cv"] * abs(row["mean"])
    sd = spread if np.isfinite(spread) else row["se"]
    if not np.isfinite([row["estimate"], sd]).all():
        raise UserError(
            f"{row[PLACE]}: has no estimate with a standard error, so it cannot be weighted. "
            "Leave this model out of that quantity's `models`."
        )
    return Estimate(*(scale * x for x in (row["estimate"], sd, row["lower"], row["upper"])))


def _estimates(settings: Settings, model: str, table: Table) -> dict[str, Estimate]:
    """What one model gives, by the quantity of the average."""
    offered = {
        str(k).replace(" ", "_"): v for k, v in table.rows.groupby(table.rows["quantity"].map(fold))
    }
    found = {}
    for quantity, own in settings.asked_of(model).items():
        wanted = settings.quantities[quantity]
        name = units.counted(fold(own).replace(" ", "_"), wanted.unit or "", offered)
        if name not in offered and wanted.models:
            raise UserError(f"{table.origin}: '{model}' gives no {name}. {suggest(name, offered)}")
        if name not in offered:
            continue
        rows = _chosen(offered[name], wanted, name) if "fit" in table.rows else offered[name]
        given = _unit(settings, model, name, rows)
        place = table.origin if len(rows) > 1 else rows[PLACE].iloc[0]
        if not (scale := units.factor(given, wanted.unit or "")):
            problem = units.clash(model, name, given, quantity, wanted.unit or "")
            raise UserError(f"{place}: {problem}")
        found[quantity] = _summarised(rows, scale)
        if found[quantity].median <= 0 and not wanted.signed:
            raise UserError(
                f"{place}: {name} is not positive. Correct it, or make {quantity} `signed`."
            )
    if not found:
        raise UserError(
            f"{table.origin}: '{model}' gives nothing that is under `quantities`. Remove it from "
            "`models`, or name its quantities there."
        )
    return found


def _declared_by(model: str, rows: pd.DataFrame, origin: str) -> Table:
    return Table(origin, rows[rows["model"] == model])


def _declared_problems(settings: Settings, rows: pd.DataFrame) -> Iterator[str]:
    """As a rule of its table, this runs before any other model is fitted."""
    problems = Problems()
    for model in settings.declared_models:
        with problems.gather():
            _estimates(settings, model, _declared_by(model, rows, _origin(settings)))
    yield from problems.found


def _origin(settings: Settings) -> str:
    return (settings.inputs.declared and settings.inputs.declared.file) or "inputs.declared"


def schemas(settings: Settings) -> dict[str, Schema]:
    named = Column("quantity", "label"), optional_label("unit", get_args(units.Unit))
    keys = (
        optional_label("fit", FITS),
        optional_label("group"),
        Column("year", "integer", may_be_blank=True, may_be_absent=True),
    )
    statistics = (
        Column("estimate", may_be_blank=True),
        *(optional_column(name, None) for name in ("lower", "upper", "mean", "cv", "se")),
    )
    declared = (
        Column("model", "label", choices=tuple(settings.declared_models)),
        *named,
        Column("median"),
        Column("sd", minimum=0, zero_advice="A fixed value cannot be weighted: remove its row."),
    )
    return {
        "draws": Schema((*named, Column("value")), (), "value"),
        "estimates": Schema(
            (*named, *keys, *statistics), ("quantity", "fit", "group", "year"), "estimate"
        ),
        "declared": Schema(
            declared,
            ("model", "quantity"),
            "median",
            rules=(partial(_declared_problems, settings),),
        ),
    }


def _unused(settings: Settings, model: str, rows: pd.DataFrame, found: int) -> Iterator[Note]:
    """A warning if the model also lacks a quantity, since one of these may be it, misspelt."""
    asked = settings.asked_of(model).values()
    known = {fold(own + ending) for own in asked for ending in ("", "_numbers")}
    if names := [name for name in rows["quantity"] if fold(name) not in known]:
        yield Note("not_averaged", {"unit": model, "names": ", ".join(names)}, found < len(asked))


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    own = {name.partition(".")[2]: table for name, table in tables.items()}
    for model in settings.declared_models:
        own[model] = _declared_by(model, tables["declared"].rows, tables["declared"].origin)
    problems, given = Problems(), {}
    for model in settings.models:
        with problems.gather():
            given[model] = _estimates(settings, model, own[model])
    problems.raise_any()
    members, notes = {}, list[Note]()
    for model in settings.declared_models:
        notes += _unused(settings, model, own[model].rows, len(given[model]))
    for quantity in settings.quantities:
        found = {model: each[quantity] for model, each in given.items() if quantity in each}
        members[quantity] = {model: x for model, x in found.items() if not x.is_fixed}
        notes += [
            Note("fixed", {"unit": model, "name": quantity})
            for model, x in found.items()
            if x.is_fixed
        ]
        if not members[quantity]:
            offered = {name for table in own.values() for name in table.rows["quantity"]}
            advice = "Each fixes it: remove it." if found else suggest(quantity, sorted(offered))
            problems.add(f"{where}: no model estimates '{quantity}'. {advice}")
    problems.raise_any()
    return Data(members, notes)
