"""Each fish with its bin, and the amounts of its sample and its stratum."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from stockdoc.errors import UserError
from stockdoc.inference.engine import Array
from stockdoc.inputs.records import Ledger, codes, record_schema, with_calendar
from stockdoc.inputs.schema import (
    PLACE,
    Column,
    Schema,
    Table,
    fold,
    optional_column,
    optional_label,
    year_column,
)
from stockdoc.limits import MOST_LENGTH_BINS
from stockdoc.methods.biology import fish
from stockdoc.methods.biology.compositions.settings import Settings
from stockdoc.methods.biology.fish_settings import BOTH
from stockdoc.notes import Note

YEAR = ["fleet", "year"]
SAMPLE, STRATUM = [*YEAR, "sample"], [*YEAR, "stratum"]


@dataclass(frozen=True)
class Data:
    ledger: Ledger
    fish: pd.DataFrame  # with `sex`, `bin`, `stratum`, `of_sample` and `of_stratum`
    strata: pd.DataFrame
    bins: Array
    notes: list[Note]


def schemas(settings: Settings) -> dict[str, Schema]:
    own = (
        Column("fleet", "label", choices=tuple(settings.fleets)),
        Column("sample", "label", may_be_blank=True),
        fish.measurement(settings.measure),
        optional_column("weight", holds="weight"),
    )
    fleet, amount = optional_label("fleet"), Column("amount", minimum=0, holds="haul")
    samples = (fleet, Column("sample", "label"), optional_label("stratum"), amount)
    strata = (fleet, year_column(), Column("stratum", "label"), replace(amount, holds="count"))
    return {
        "fish": fish.fish_schema(settings, own),
        "samples": record_schema(samples, ()),
        "strata": Schema(strata, tuple(STRATUM), "amount", is_raw=True),
    }


def _lookup(settings: Settings, rows: pd.DataFrame, key: list[str]) -> pd.DataFrame:
    """The rows of our fleets, by this key."""
    names = {fold(name): name for name in settings.fleets}
    names |= {"": next(iter(settings.fleets))} if len(settings.fleets) == 1 else {}
    if len(places := rows.loc[rows["year"].isna() | (rows["stratum"] == ""), PLACE]):
        raise UserError(f"{places.iloc[0]}: needs a year and a stratum, or a date. Fill them in.")
    rows = rows.assign(fleet=rows["fleet"].map(fold).map(names), year=rows["year"].astype(int))
    rows = rows.dropna(subset="fleet").assign(**{n: codes(rows[n]) for n in {"stratum", key[-1]}})
    if len(twice := rows[rows.duplicated(key, keep=False)].sort_values(key)):
        raise UserError(f"{' and '.join(twice[PLACE][:2])}: give the same {key[-1]}. Keep one.")
    return rows.set_index(key)


def _binned(settings: Settings, rows: pd.DataFrame) -> tuple[pd.Series, Array]:
    values, width = rows[settings.measure], settings.bin_width
    first = settings.first if settings.first is not None else values.min() // width * width

    def position(x: pd.Series) -> pd.Series:
        return np.floor(np.round((x - first) / width, 9))

    last = max(position(settings.last or values.max()), 0)
    if last >= MOST_LENGTH_BINS:
        raise UserError(
            f"{rows.loc[values.idxmax(), PLACE]}: with {values.max():g}, the table would need "
            f"{last:g} bins. Check the units, leave the cell blank if it is a code for a missing "
            "value, or set `last`."
        )
    edges = np.round(first + width * np.arange(last + 1), 9)
    return pd.Series(edges[position(values).clip(0, last).astype(int)], values.index), edges


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    needed, sizes = (
        ["year", "sample", settings.measure],
        ["length"] * (settings.measure == "length"),
    )
    ledger = fish.measured(settings, tables["fish"], where, needed, sizes)
    samples = with_calendar(tables["samples"].rows)
    samples["stratum"] = samples["stratum"].where(
        samples["stratum"] != "", codes(samples["quarter"])
    )
    samples = _lookup(settings, samples, SAMPLE)
    strata = _lookup(settings, tables["strata"].rows, STRATUM)
    rows = ledger.rows.assign(
        year=ledger.rows["year"].astype(int), sample=codes(ledger.rows["sample"])
    )
    linked = samples[["stratum", "amount", PLACE]].set_axis(
        ["stratum", "of_sample", "listed"], axis=1
    )
    ledger.rows = rows.drop(columns=linked.columns, errors="ignore").join(linked, on=SAMPLE)
    ledger.keep(ledger.rows["of_sample"].notna(), "unlisted_sample")
    counts = ledger.rows.groupby(YEAR)["sample"].transform("nunique")
    ledger.keep(counts >= settings.fewest_samples, "few_samples", count=settings.fewest_samples)
    rows = ledger.rows.join(strata["amount"].rename("of_stratum"), on=STRATUM)
    problems = [
        f"{place}: has sampled fish, so its amount cannot be 0. Correct it."
        for place in rows.loc[rows["of_sample"] == 0, "listed"].unique()
    ] + [
        f"{tables['strata'].origin}: needs an amount above 0 for stratum '{stratum}' of '{fleet}' "
        f"in {year}, which has samples. Add it."
        for fleet, year, stratum in rows.loc[~(rows["of_stratum"] > 0), STRATUM]
        .drop_duplicates()
        .values
    ]
    if problems:
        raise UserError(*problems)
    bins, edges = _binned(settings, rows)
    rows = rows.assign(bin=bins, sex=BOTH if settings.pooled else rows[fish.GROUP])
    return Data(ledger, rows, strata["amount"].reset_index(), edges, ledger.notes)
