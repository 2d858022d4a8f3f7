"""Spawners by year and unit."""

from collections.abc import Mapping
from dataclasses import dataclass

import pandas as pd

from stockdoc.errors import Problems
from stockdoc.inputs.schema import Schema, Table
from stockdoc.methods.salmon.percentile_benchmarks.settings import Settings
from stockdoc.methods.salmon.units.omissions import units_left_out
from stockdoc.methods.salmon.units.tables import by_unit, on_line, shared_schemas
from stockdoc.notes import Note


@dataclass(frozen=True)
class Data:
    spawners: pd.DataFrame
    infilled: pd.DataFrame
    notes: list[Note]


def schemas(settings: Settings) -> dict[str, Schema]:
    return dict.fromkeys(("spawners", "infilled"), shared_schemas(settings)["spawners"])


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    notes = units_left_out(settings, tables, "spawners")
    tables = on_line(settings, tables, where, "spawners", "infilled")
    spawners, infilled = (
        by_unit(tables.get(name, tables["spawners"]), settings.names, step=settings.step)
        for name in ("spawners", "infilled")
    )
    problems = Problems()
    for name, years in spawners.count().items():
        if name in settings.percentiles and years < settings.fewest_years:
            problems.add(
                f"{tables['spawners'].origin}: {name} has {years} years, and a percentile needs "
                f"{settings.fewest_years}. Take it out of {where}.percentiles."
            )
    problems.raise_any()
    return Data(spawners, infilled, notes)
