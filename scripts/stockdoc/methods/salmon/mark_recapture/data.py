"""Mark-recapture estimates by year, each with its dropout rate."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import pandas as pd

from stockdoc.errors import Problems
from stockdoc.inputs.schema import PLACE, Column, Schema, Table, optional_column, year_column
from stockdoc.methods.salmon.mark_recapture.settings import Settings
from stockdoc.notes import Note, year_spans

LARGEST_SHARE = 0.99


@dataclass(frozen=True)
class Data:
    estimates: pd.DataFrame  # by year, with `rate` and `tagged`
    periods: pd.DataFrame
    reference: pd.DataFrame | None  # by year
    notes: list[Note]


def _separate_periods(rows: pd.DataFrame) -> Iterator[str]:
    for place in rows.loc[rows["last_year"] < rows["first_year"], PLACE]:
        yield f"{place}: last_year is before first_year. Swap them."
    overlaps = rows["first_year"] <= rows["last_year"].shift()
    for before, place in zip(rows[PLACE].shift()[overlaps], rows.loc[overlaps, PLACE], strict=True):
        yield f"{before} and {place}: these periods overlap. Give each year one rate."


def schemas(settings: Settings) -> dict[str, Schema]:
    not_surveyed = "A blank means 'not surveyed'."
    estimate = Column(
        "estimate", may_be_blank=True, minimum=0, zero_advice=not_surveyed, holds="fish"
    )
    rate = Column("rate", minimum=0, maximum=LARGEST_SHARE, advice="Give a fraction, such as 0.2.")
    basic = (year_column(), estimate, optional_column("sd"))
    expansion = (
        optional_column("expansion", maximum=LARGEST_SHARE),
        optional_column("expanded", minimum=1),
    )
    period = (year_column("first_year"), year_column("last_year"))
    return {
        "estimates": Schema((*basic, *expansion), ("year",), "estimate"),
        "reference": Schema(basic, ("year",), "estimate"),
        "dropout": Schema(
            (*period, rate, optional_column("tagged", minimum=1)),
            ("first_year",),
            "rate",
            rules=(_separate_periods,),
        ),
    }


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    rows, periods = tables["estimates"].rows.dropna(subset="estimate"), tables["dropout"].rows
    spans = pd.IntervalIndex.from_arrays(periods["first_year"], periods["last_year"], "both")
    period = spans.get_indexer(rows["year"])
    problems = Problems()
    if rows.empty:
        problems.add(f"{tables['estimates'].origin}: has no estimate. Add at least one.")
    if (period < 0).any():
        years = year_spans(rows.loc[period < 0, "year"].tolist())
        problems.add(f"{tables['dropout'].origin}: has no rate for {years}. Add a period for them.")
    for place in rows.loc[rows["expanded"] < rows["estimate"], PLACE]:
        problems.add(f"{place}: expanded is less than estimate. Check both.")
    problems.raise_any()
    rows = rows.assign(**{name: periods[name].to_numpy()[period] for name in ("rate", "tagged")})
    exact = rows.loc[rows["sd"].notna() & rows["tagged"].isna(), "year"].tolist()
    notes = [Note("dropout_taken_as_known", {"years": year_spans(exact)})] if exact else []
    reference = tables.get("reference")
    by_year = reference.rows.dropna(subset="estimate").set_index("year") if reference else None
    return Data(rows.set_index("year"), periods, by_year, notes)
