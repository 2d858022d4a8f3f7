"""Catch by year and area."""

from collections.abc import Mapping
from dataclasses import dataclass

import pandas as pd

from stockdoc.errors import Problems
from stockdoc.inputs.schema import Column, Schema, Table, year_column
from stockdoc.inputs.screening.left_out import left_out
from stockdoc.methods.catches.area_allocation.settings import Settings
from stockdoc.notes import Note, year_spans

RECENT_YEARS = 5


@dataclass(frozen=True)
class Data:
    catch: pd.DataFrame  # year by area
    notes: list[Note]


def schemas(settings: Settings) -> dict[str, Schema]:
    columns = (
        year_column(),
        Column("area", "label"),
        Column("catch", may_be_blank=True, minimum=0, holds="catch"),
    )
    return {"catch": Schema(columns, ("area", "year"), "catch")}


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    table, problems = tables["catch"], Problems()
    wide = table.rows.pivot(index="year", columns="area", values="catch")
    first, last = sorted(settings.years or wide.index[-RECENT_YEARS:][[0, -1]])
    wide = wide.reindex(range(first, last + 1))
    for area, own in wide.items():
        if gaps := year_spans([*wide.index[own.isna()]]):
            problems.add(f"{table.origin}: has no catch for '{area}' in {gaps}. Write 0 if none.")
        if settings.mean == "geometric" and (zeros := year_spans([*wide.index[own == 0]])):
            problems.add(
                f"{table.origin}: '{area}' has no catch in {zeros}, so its geometric mean is 0. "
                f"Give {where} `mean: arithmetic`."
            )
    problems.raise_any()
    if empty := year_spans([*wide.index[wide.sum(axis=1) == 0]]):
        problems.add(f"{table.origin}: no area has a catch in {empty}. Change `years` in {where}.")
    problems.raise_any()
    outside = ~table.rows["year"].between(first, last)
    return Data(wide, left_out(table, outside, "years", catch="catch", warning=False))
