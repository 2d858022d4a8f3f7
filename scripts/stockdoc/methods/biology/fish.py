"""Records of measured fish, divided into groups."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
import pandas as pd

from stockdoc.errors import UserError, suggest
from stockdoc.inputs.records import Ledger, code, codes, record_schema
from stockdoc.inputs.schema import (
    PLACE,
    Column,
    Schema,
    Table,
    fold,
    optional_column,
    optional_label,
)
from stockdoc.limits import OLDEST_MODELLED, OLDEST_RECORDED
from stockdoc.methods.biology.fish_settings import BOTH, FishSettings
from stockdoc.notes import Note

GROUP = "_group"
AGE = optional_column("age", maximum=OLDEST_RECORDED, holds="age")
OUTPUT_AGES = np.arange(OLDEST_MODELLED + 1.0)  # as many as any population model takes


@dataclass(frozen=True)
class Fish:
    """Either the records of each group, or a table of results that stands in for them."""

    ledger: Ledger | None
    groups: dict[str, pd.DataFrame]
    notes: list[Note]


def measurement(name: Literal["age", "length", "weight", "stage"]) -> Column:
    """Something recorded of each fish. Only a maturity stage may be any number."""
    return Column(name, may_be_blank=True, minimum=None if name == "stage" else 0, holds=name)


def fish_schema(settings: FishSettings, columns: Iterable[Column]) -> Schema:
    return record_schema((*columns, optional_label(settings.by)), settings.conditions)


def curves_schema(*columns: Column) -> Schema:
    return Schema((optional_label("group"), *columns), ("group",), columns[0].name, is_raw=True)


LENGTH_WEIGHT = curves_schema(
    Column("ln_a"), Column("b", minimum=1, maximum=5), optional_column("sigma")
)


def with_groups(settings: FishSettings, rows: pd.DataFrame) -> pd.DataFrame:
    """The group is blank for a fish that is in none."""
    if not settings.groups:
        return rows.assign(**{GROUP: ""})
    known = {code(c): name for name, group in settings.groups.items() for c in (name, *group.codes)}
    known = {code(each): "" for each in ("", *settings.ungrouped)} | known
    group = codes(rows[settings.by]).map(known)
    if len(unknown := rows[group.isna()].drop_duplicates(settings.by)):
        raise UserError(
            *(
                f"{place}, column '{settings.by}': '{value}' is in no group. "
                f"{suggest(value, settings.groups)} Add it to a group's `codes`, or to `ungrouped`."
                for place, value in zip(unknown[PLACE], unknown[settings.by], strict=True)
            )
        )
    return rows.assign(**{GROUP: group})


def measured(
    settings: FishSettings, table: Table, where: str, needed: Sequence[str], sizes: Sequence[str]
) -> Ledger:
    """The fish that have these columns. A size of 0 stands for one that was not taken."""
    ledger = Ledger(table, settings.keep, where)
    ledger.need(*needed)
    for name in sizes:
        ledger.keep(ledger.rows[name] != 0, "zero_size", column=name)
    ledger.rows = with_groups(settings, ledger.rows)
    if not settings.pooled:
        ledger.keep(ledger.rows[GROUP] != "", "ungrouped", column=settings.by)
    return ledger


def grouped(settings: FishSettings, ledger: Ledger, along: str, fewest: int) -> Fish:
    """A group with fewer than this many distinct values is not fitted, and the document says so."""
    rows = ledger.rows
    parts = {name: rows[rows[GROUP] == name] for name in settings.groups if rows[GROUP].any()}
    parts |= {BOTH: rows} if settings.pooled else {}
    short = [name for name, own in parts.items() if own[along].nunique() < fewest]
    if len(short) == len(parts):
        raise UserError(f"{ledger.origin}: needs fish of at least {fewest} different {along}s.")
    notes = [Note("too_few", {"unit": name, "count": fewest}) for name in short]
    return Fish(ledger, {k: v for k, v in parts.items() if k not in short}, ledger.notes + notes)


def by_name(rows: pd.DataFrame, names: Iterable[str] = ()) -> Iterator[tuple[str, pd.DataFrame]]:
    """A table's groups, under these names where they match and in their order."""
    known = {fold(name): name for name in (*names, BOTH)}
    found = rows["group"].map(lambda label: known.get(fold(label or BOTH), label))
    for name in dict.fromkeys([*known.values(), *found]):
        if (found == name).any():
            yield name, rows[found == name]


def row_for_each(table: Table, groups: Collection[str]) -> dict[str, pd.Series]:
    """Each group's own row of a table of curves, or else that of all fish."""
    known, found = dict(by_name(table.rows, groups)), {}
    for name in groups:
        if (rows := known.get(name, known.get(BOTH))) is None:
            raise UserError(f"{table.origin}: has no row for '{name}' or '{BOTH}'. Add one.")
        found[name] = rows.iloc[0]
    return found
