"""Each method's verdict by year."""

from collections.abc import Mapping
from dataclasses import dataclass

import pandas as pd

from stockdoc.inputs.schema import Column, Schema, Table, year_column
from stockdoc.inputs.screening.left_out import left_out
from stockdoc.methods.salmon.lrp_comparison.settings import Settings
from stockdoc.methods.salmon.units.omissions import units_left_out
from stockdoc.methods.salmon.units.tables import by_unit, on_line, shared_schemas
from stockdoc.notes import Note


@dataclass(frozen=True)
class Data:
    below: pd.DataFrame  # by year and method
    spawners: pd.DataFrame
    notes: list[Note]


def schemas(settings: Settings) -> dict[str, Schema]:
    below = Column(
        "below", "integer", True, minimum=0, maximum=1, advice="Write 1 for below, or 0."
    )
    return shared_schemas(settings) | {
        "statuses": Schema((year_column(), below), ("year",), "below")
    }


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    notes = units_left_out(settings, tables, "spawners")
    for name in settings.inputs.statuses:
        table = tables[f"statuses.{name}"]
        years = table.rows.dropna(subset="below")["year"]
        notes += left_out(table, years < (settings.first_year or 0), "first_year")
    series = {
        name: tables[f"statuses.{name}"].rows.set_index("year")["below"].astype(float)
        for name in settings.inputs.statuses
    }
    below = pd.DataFrame(series).sort_index().loc[settings.first_year :]
    spawners = on_line(settings, tables, where, "spawners")["spawners"]
    return Data(below, by_unit(spawners, settings.names, step=settings.step), notes)
