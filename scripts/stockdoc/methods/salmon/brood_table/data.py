"""Spawners and returns by year and unit, and the ages of each unit's returns."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import pandas as pd

from stockdoc.errors import UserError
from stockdoc.inputs.proportions import normalised
from stockdoc.inputs.schema import Column, Schema, Table, year_column
from stockdoc.methods.salmon.brood_table.settings import Settings
from stockdoc.methods.salmon.lines import require_whole_steps
from stockdoc.methods.salmon.units.omissions import units_left_out
from stockdoc.methods.salmon.units.tables import AGE, by_unit, on_line, shared_schemas, unit_column
from stockdoc.notes import Note


@dataclass(frozen=True)
class Data:
    spawners: pd.DataFrame
    returns: pd.DataFrame
    ages: dict[str, pd.DataFrame]  # by unit, then year, with a column for each age
    notes: list[Note]


def schemas(settings: Settings) -> dict[str, Schema]:
    unit = unit_column(settings)
    any_unit = replace(unit, may_be_blank=True, may_be_absent=True)
    returns = Column("returns", may_be_blank=True, minimum=0, holds="fish")
    share = Column("proportion", may_be_blank=True, minimum=0)
    return shared_schemas(settings) | {
        "returns": Schema((year_column(), unit, returns), ("unit", "year"), "returns"),
        "ages": Schema(
            (year_column(), any_unit, AGE, share), ("unit", "year", "age"), "proportion", "age"
        ),
    }


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    omitted = units_left_out(settings, tables, "spawners", "returns")
    tables = on_line(settings, tables, where, "spawners", "returns")
    rows, notes = normalised(tables["ages"].rows, ["year", "unit"])
    ages = {}
    for name in settings.names:
        own = rows[rows["unit"] == name]
        own = pd.concat([own, rows[(rows["unit"] == "") & ~rows["year"].isin(own["year"])]])
        if own.empty:
            raise UserError(f"{tables['ages'].origin}: has no proportions for {name}. Add them.")
        shares = own.pivot(index="year", columns="age", values="proportion").fillna(0)
        ages[name] = shares.loc[:, shares.any()]
        require_whole_steps(ages[name].columns, settings.step, tables["ages"].origin)
    spawners, returns = (
        by_unit(tables[name], settings.names, name, settings.step)
        for name in ("spawners", "returns")
    )
    return Data(spawners, returns, ages, notes + omitted)
