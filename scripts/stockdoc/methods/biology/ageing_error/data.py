"""The raw SD at each age, from each basis that the data offer."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import pandas as pd

from stockdoc.errors import UserError
from stockdoc.inputs.records import Ledger, record_schema
from stockdoc.inputs.schema import Column, Schema, Table, optional_column
from stockdoc.limits import OLDEST_RECORDED
from stockdoc.methods.biology.ageing_error.settings import Settings
from stockdoc.notes import Note, year_spans

BASES = {"readings": "reading", "lengths": "length"}
FEWEST_AGES = 4


@dataclass(frozen=True)
class Data:
    ledger: Ledger | None
    raw: dict[str, pd.Series]  # by basis, then age
    oldest: int
    notes: list[Note]


def schemas(settings: Settings) -> dict[str, Schema]:
    age = Column("age", "integer", minimum=0, maximum=OLDEST_RECORDED)
    fish = [
        replace(age, may_be_blank=True, holds="age"),
        optional_column("reading", holds="age"),
        optional_column("length", holds="length"),
    ]
    sds = (age, *map(optional_column, BASES))
    return {
        "fish": record_schema(fish, settings.conditions),
        "sds": Schema(sds, ("age",), "readings", is_raw=True),
    }


def _from_fish(settings: Settings, ledger: Ledger) -> dict[str, pd.Series]:
    ledger.need("age")
    rows = ledger.rows.assign(length=ledger.rows["length"].where(ledger.rows["length"] > 0))
    ledger.keep(known := rows[[*BASES.values()]].notna().any(axis=1), "unmeasured")
    rows = rows[known].assign(age=rows["age"].astype(int).clip(upper=settings.oldest))
    for name in BASES.values():
        is_sparse = rows.groupby("age")[name].transform("count") < settings.fewest_fish
        if ages := year_spans(rows.loc[is_sparse & rows[name].notna(), "age"].tolist()):
            ledger.notes.append(Note("sparse_ages", {"column": name, "ages": ages}))
        rows[name] = rows[name].mask(is_sparse)
    by_age = rows.groupby("age")
    cvs = {basis: by_age[name].std() / by_age[name].mean() for basis, name in BASES.items()}
    return {basis: cv * cv.index for basis, cv in cvs.items()}


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    ledger, raw = None, {}
    if table := tables.get("fish"):
        ledger = Ledger(table, settings.keep, where)
        raw = _from_fish(settings, ledger)
    elif table := tables.get("sds"):
        raw = dict(table.rows.set_index("age").loc[: settings.oldest, [*BASES]].items())
    raw = {basis: sds.dropna() for basis, sds in raw.items() if sds.count() >= FEWEST_AGES}
    if table and not (
        settings.use in raw or (settings.use == "constant" and (raw or settings.oldest))
    ):
        raise UserError(
            f"{table.origin}: gives an SD from {settings.use} at fewer than {FEWEST_AGES} ages. "
            f"Add data, or change `use` in {where}."
        )
    oldest = settings.oldest or max(sds.index.max() for sds in raw.values())
    return Data(ledger, raw, int(oldest), ledger.notes if ledger else [])
