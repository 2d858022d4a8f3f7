"""The series and benchmarks that each unit is judged by."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from stockdoc.errors import UserError
from stockdoc.inputs.schema import Schema, Table
from stockdoc.methods.salmon.unit_status.settings import Settings
from stockdoc.methods.salmon.units.omissions import units_left_out
from stockdoc.methods.salmon.units.settings import Case
from stockdoc.methods.salmon.units.tables import (
    benchmarks_for,
    by_part,
    by_unit,
    on_line,
    shared_schemas,
)
from stockdoc.notes import Note


@dataclass(frozen=True)
class Data:
    spawners: pd.DataFrame  # by year and unit
    trends: dict[str, pd.Series]  # by unit, then year
    benchmarks: pd.DataFrame  # `lower` and `upper`, by unit
    parts: pd.DataFrame | None
    notes: list[Note]


def schemas(settings: Settings) -> dict[str, Schema]:
    shared = shared_schemas(settings)
    return shared | {"trends": shared["spawners"]}


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    notes = units_left_out(settings, tables, "spawners", "trends", "parts")
    names, step = settings.names, settings.step
    tables = on_line(settings, tables, where, "spawners", "trends", "parts")
    spawners = by_unit(tables["spawners"], names, step=step)
    if (settings.first_year or 0) > spawners.index[-1]:
        raise UserError(f"{where}.first_year: the data end in {spawners.index[-1]}. Lower it.")
    trends = {n: by_unit(tables[settings.rules(n).trend_series], [n], step=step)[n] for n in names}
    benchmarks = pd.DataFrame(np.nan, names, ["lower", "upper"])
    if "benchmarks" in tables and settings.rule != "distribution":
        benchmarks = benchmarks_for(tables["benchmarks"].rows, names, Case())
        lacking = benchmarks.index[benchmarks["lower"].isna()]
        notes += [Note("without_benchmarks", {"unit": name}) for name in lacking]
    parts = by_part(tables["parts"], names, step) if settings.rule == "distribution" else None
    return Data(spawners, trends, benchmarks, parts, notes)
