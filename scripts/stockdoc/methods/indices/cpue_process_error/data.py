"""One index by year."""

from collections.abc import Mapping
from dataclasses import dataclass

import pandas as pd

from stockdoc.errors import UserError
from stockdoc.inputs.schema import (
    Column,
    Schema,
    Table,
    optional_column,
    optional_label,
    year_column,
)
from stockdoc.methods.indices.cpue_process_error.settings import Settings
from stockdoc.notes import Note

FEWEST_YEARS = 5


@dataclass(frozen=True)
class Data:
    rows: pd.DataFrame
    notes: list[Note]


def schemas(settings: Settings) -> dict[str, Schema]:
    index = Column("index", may_be_blank=True, minimum=0, holds="index")
    columns = (year_column(), optional_label("fleet"), index, optional_column("sd", holds="error"))
    return {"index": Schema(columns, ("fleet", "year"), "index", is_raw=True)}


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    table = tables["index"]
    rows = table.rows.dropna(subset="index")
    if len(fleets := rows["fleet"].unique()) > 1:
        raise UserError(
            f"{table.origin}: has several fleets ({', '.join(fleets)}). Drop all but one with the "
            "input's `edits`."
        )
    if len(rows) < FEWEST_YEARS or not rows["index"].any():
        raise UserError(f"{table.origin}: a spline needs at least {FEWEST_YEARS} years. Add more.")
    if (settings.degrees_of_freedom or 0) >= len(rows):
        raise UserError(f"{where}: degrees_of_freedom must be below the {len(rows)} years of data.")
    return Data(rows, [])
