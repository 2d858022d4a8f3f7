"""Aged fish, or curves that stand in for them, and each group's length-weight relationship."""

from collections.abc import Mapping
from dataclasses import dataclass

import pandas as pd

from stockdoc.errors import UserError
from stockdoc.inputs.schema import PLACE, Column, Schema, Table, optional_column
from stockdoc.methods.biology import fish
from stockdoc.methods.biology.growth.settings import Settings

FEWEST_AGES = 4
DAYS = 365.25


@dataclass(frozen=True)
class Data(fish.Fish):
    """Each group's fish have `t`, their age with the share of the year."""

    length_weight: dict[str, pd.Series]


def schemas(settings: Settings) -> dict[str, Schema]:
    sizes = (fish.AGE, fish.measurement("length"), optional_column("weight", holds="weight"))
    positive = [Column(name, minimum=0, zero_advice="Correct it.") for name in ("linf", "k")]
    return {
        "fish": fish.fish_schema(settings, sizes),
        "curves": fish.curves_schema(*positive, Column("t0"), optional_column("fish")),
        "length_weight": fish.LENGTH_WEIGHT,
    }


def _aged(settings: Settings, table: Table, where: str) -> fish.Fish:
    needed = ["age", "length", *["day_of_year"] * (settings.timing == "date")]
    ledger = fish.measured(settings, table, where, needed, ["length"])
    rows = ledger.rows
    share = (rows["day_of_year"] - 0.5) / DAYS if settings.timing == "date" else settings.timing
    ledger.rows = rows = rows.assign(t=rows["age"] + share)
    if settings.t0 is not None and len(places := rows.loc[rows["t"] <= settings.t0, PLACE]):
        raise UserError(
            f"{places.iloc[0]}: this fish is no older than `t0`. Lower it or set `timing`."
        )
    found = fish.grouped(settings, ledger, "age", FEWEST_AGES)
    for name, own in found.groups.items() if settings.in_weight else ():
        if own.loc[own["weight"] > 0, "age"].nunique() < FEWEST_AGES:
            raise UserError(
                f"{table.origin}: '{name}' has weights at fewer than {FEWEST_AGES} ages. Add some, "
                "or turn `in_weight` off."
            )
    return found


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    if table := tables.get("curves"):
        found = fish.Fish(None, dict(fish.by_name(table.rows, settings.groups)), [])
    else:
        found = _aged(settings, tables["fish"], where)
    table = tables.get("length_weight")
    lines = fish.row_for_each(table, found.groups) if table else {}
    return Data(found.ledger, found.groups, found.notes, lines)
