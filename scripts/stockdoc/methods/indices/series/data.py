"""Each series, taken from its table."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from stockdoc.errors import Problems, UserError, suggest
from stockdoc.inference.estimates import NORMAL_95
from stockdoc.inputs.records import code, codes
from stockdoc.inputs.schema import (
    PLACE,
    Schema,
    Table,
    optional_column,
    optional_label,
    year_column,
)
from stockdoc.methods.indices.series.settings import Series, Settings
from stockdoc.notes import Note


@dataclass(frozen=True)
class Data:
    series: dict[str, pd.DataFrame]  # estimate, lower and upper, by year
    notes: list[Note]


def schemas(settings: Settings) -> dict[str, Schema]:
    columns = {"year": year_column()}
    for each in settings.series.values():
        numbers = filter(None, (each.value, each.sd, *(each.limits or ())))
        columns = {name: optional_column(name, None) for name in numbers} | columns
        columns = {name: optional_label(name) for name in each.where} | columns
    return {"tables": Schema(tuple(columns.values()), (), "year", is_raw=True)}


def _taken(series: Series, table: Table, where: str) -> pd.DataFrame:
    rows = table.rows
    for name, value in series.where.items():
        if not (chosen := codes(rows[name]) == code(value)).any():
            advice = suggest(value, sorted(set(rows[name]) - {""}))
            raise UserError(f"{where}: no row of {table.origin} has {name} '{value}'. {advice}")
        rows = rows[chosen]
    for name in filter(None, (series.value, series.sd, *(series.limits or ()))):
        if rows[name].isna().all():
            raise UserError(f"{where}: {table.origin} has no values of '{name}'. Check that name.")
    rows = rows.dropna(subset=series.value).set_index("year").sort_index()
    if len(places := rows.loc[rows.index.duplicated(keep=False), PLACE][:2]):
        raise UserError(f"{' and '.join(places)}: give the same year. Add `where` to {where}.")
    values = rows[series.value]
    reach = np.exp(NORMAL_95 * rows[series.sd]) if series.sd else np.nan
    lower, upper = (
        map(rows.get, series.limits) if series.limits else (values / reach, values * reach)
    )
    return pd.DataFrame({"estimate": values, "lower": lower, "upper": upper})


def positive_overlap(parts: list[pd.DataFrame]) -> pd.Index:
    values = pd.concat([part["estimate"] for part in parts], axis=1)
    return values.index[(values > 0).all(axis=1)]


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    problems, found = Problems(), {}
    for name, series in settings.series.items():
        with problems.gather():
            found[name] = _taken(series, tables[f"tables.{series.table}"], f"{where}.series.{name}")
    problems.raise_any()
    for name, chart in settings.figures.items():
        for panel in chart.panels if chart.rescale else ():
            if positive_overlap([found[each] for each in panel.series]).empty:
                problems.add(
                    f"{where}.figures.{name}: {' and '.join(panel.series)} share no year with a "
                    "positive value. Turn `rescale` off, or give them separate panels."
                )
    problems.raise_any()
    return Data(found, [])
