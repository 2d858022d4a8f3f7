"""Spawners by year and unit."""

from collections.abc import Mapping
from dataclasses import dataclass

import pandas as pd

from stockdoc.errors import Problems
from stockdoc.inputs.schema import Schema, Table
from stockdoc.methods.salmon.percentile_benchmarks.settings import Settings
from stockdoc.methods.salmon.units.tables import by_unit, shared_schemas
from stockdoc.notes import Note


@dataclass(frozen=True)
class Data:
    spawners: pd.DataFrame
    infilled: pd.DataFrame
    notes: list[Note]


def schemas(settings: Settings) -> dict[str, Schema]:
    return dict.fromkeys(("spawners", "infilled"), shared_schemas(settings)["spawners"])


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    spawners, problems = by_unit(tables["spawners"], settings.names), Problems()
    for name, years in spawners.count().items():
        if name in settings.percentiles and years < settings.fewest_years:
            problems.add(
                f"{tables['spawners'].origin}: {name} has {years} years, and a percentile needs "
                f"{settings.fewest_years}. Take it out of {where}.percentiles."
            )
    problems.raise_any()
    return Data(spawners, by_unit(tables.get("infilled", tables["spawners"]), settings.names), [])
