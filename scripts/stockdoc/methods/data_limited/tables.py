"""The tables that the data-limited methods share: a catch history, and natural mortality."""

from collections.abc import Iterator

import pandas as pd

from stockdoc.errors import UserError
from stockdoc.inputs.schema import (
    Column,
    Schema,
    Table,
    fold,
    optional_column,
    optional_label,
    year_column,
)
from stockdoc.notes import Note, year_spans

CATCH = Schema(
    (
        year_column(),
        optional_label("fleet"),
        Column("catch", may_be_blank=True, minimum=0, holds="catch"),
    ),
    ("fleet", "year"),
    "catch",
)
MORTALITY = Schema(
    (
        optional_label("group"),
        Column("m", minimum=0, maximum=5, zero_advice="Give a positive rate per year."),
        optional_column("log_sd", maximum=3),
    ),
    ("group",),
    "m",
)


def total_catch(table: Table, first: int = 0, last: int = 9999) -> pd.Series:
    """By year. A fleet may start late or end early, but no fleet or total may skip a year."""
    rows, missing = table.rows, {}
    for fleet, own in [("", rows), *rows.groupby("fleet")]:
        years = range(max(own["year"].min(), first), min(own["year"].max(), last) + 1)
        missing[fleet] = sorted(set(years) - set(own.dropna(subset="catch")["year"]))
    if problems := [
        f"{table.origin}: has no catch{f' of {fleet!r}' if fleet else ''} for {year_spans(gaps)}. "
        "Every year's removals count, so give 0 or an estimate for each."
        for fleet, gaps in missing.items()
        if gaps
    ]:
        raise UserError(*problems)
    return rows.groupby("year")["catch"].sum().loc[first:last]


def ended_fleets(table: Table, until: int = 9999) -> Iterator[Note]:
    """A fleet whose latest catches are not yet in would otherwise pass for one that stopped."""
    for fleet, last in table.rows.groupby("fleet")["year"].max().items():
        if last < min(table.rows["year"].max(), until):
            yield Note("fleet_ends", {"fleet": str(fleet), "year": str(last)}, warning=True)


def mortality(table: Table) -> tuple[float, float]:
    """The whole stock's median M, and the SD of its log, which may be NaN."""
    rows = table.rows
    if len(rows) > 1:
        rows = rows[rows["group"].map(fold).isin(["", "both", "all"])]
    if len(rows) != 1:
        raise UserError(
            f"{table.origin}: needs one rate for the whole stock. Name its group 'both' or "
            "'all', and drop any other such row with an edit."
        )
    return float(rows["m"].item()), float(rows["log_sd"].item())
