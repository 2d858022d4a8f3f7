"""An unbroken catch history, the years that the methods use, and the inputs' distributions."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import pandas as pd

from stockdoc.config.parameters import Parameter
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
from stockdoc.methods.data_limited.dbsra.settings import Settings
from stockdoc.notes import Note, year_spans


@dataclass(frozen=True)
class Data:
    catch: pd.Series  # by year
    depletion_year: int
    dcac_catch: pd.Series
    drawn: dict[str, Parameter]  # by quantity
    where: str
    notes: list[Note]


def schemas(settings: Settings) -> dict[str, Schema]:
    catch = (year_column(), optional_label("fleet"), Column("catch", may_be_blank=True, minimum=0))
    rate = Column("m", minimum=0, maximum=5, zero_advice="Give a positive rate per year.")
    mortality = (optional_label("group"), rate, optional_column("log_sd", maximum=3))
    return {
        "catch": Schema(catch, ("fleet", "year"), "catch"),
        "natural_mortality": Schema(mortality, ("group",), "m"),
    }


def _gaps(table: Table) -> Iterator[str]:
    """A fleet may start late or end early, but neither it nor the total may skip a year."""
    rows, missing = table.rows, {}
    for fleet, own in [("", rows), *rows.groupby("fleet")]:
        years = set(range(own["year"].min(), own["year"].max() + 1))
        missing[fleet] = years - set(own.dropna(subset="catch")["year"])
    for fleet, years in missing.items():
        if years:
            whose = f" of '{fleet}'" if fleet else ""
            yield (
                f"{table.origin}: has no catch{whose} for {year_spans([*years])}. Every year's "
                "removals count, so give 0 or an estimate for each."
            )


def _ended_fleets(table: Table) -> Iterator[Note]:
    """A fleet whose latest catches are not yet in would otherwise pass for one that stopped."""
    for fleet, last in table.rows.groupby("fleet")["year"].max().items():
        if last < table.rows["year"].max():
            yield Note("fleet_ends", {"fleet": str(fleet), "year": str(last)}, warning=True)


def _mortality(table: Table) -> Parameter:
    rows = table.rows
    if len(rows) > 1:
        rows = rows[rows["group"].map(fold).isin(["", "both", "all"])]
    if len(rows) != 1:
        raise UserError(
            f"{table.origin}: needs one rate for the whole stock. Name its group 'both' or "
            "'all', and drop any other such row with an edit."
        )
    m, log_sd = rows[["m", "log_sd"]].iloc[0]
    return Parameter(lognormal=(math.log(m), log_sd)) if log_sd > 0 else Parameter(fixed=m)


def _depletion_year(settings: Settings, catch: pd.Series, origin: str, where: str) -> int:
    if not catch.any():
        raise UserError(f"{origin}: every catch is 0, so nothing sets the stock's size. Add some.")
    earliest, latest = int(catch[catch > 0].index[0]) + 1, int(catch.index[-1]) + 1
    year = settings.depletion_year or latest
    if not earliest <= year <= latest:
        raise UserError(
            f"{where}.depletion_year: {year} is outside the catch history of {origin}. Give a year "
            f"from {earliest}, after the first catch, to {latest}, after the last."
        )
    return year


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    table = tables["catch"]
    if gaps := [*_gaps(table)]:
        raise UserError(*gaps)
    catch = table.rows.groupby("year")["catch"].sum()
    year = _depletion_year(settings, catch, table.origin, where)
    decline = (int(catch[catch > 0].index[0]), year - 1)
    first, last = settings.dcac_years or decline
    if first < catch.index[0] or last > catch.index[-1] or not catch.loc[first:last].any():
        raise UserError(
            f"{where}.dcac_years: {table.origin} covers {catch.index[0]} to {catch.index[-1]}. "
            "Give years within those, and with some catch."
        )
    notes = [*_ended_fleets(table)]
    if settings.stock_reduction and (first, last) != decline:
        spans = {"dcac": f"{first}–{last}", "decline": "{}–{}".format(*decline)}
        notes.append(Note("other_years", {**spans}))
    drawn: dict[str, Parameter] = {
        "m": settings.natural_mortality or _mortality(tables["natural_mortality"]),
        "f_msy_over_m": settings.f_msy_over_m,
        "peak": settings.peak,
        "fraction_lost": settings.fraction_lost,
    }
    return Data(catch, year, catch.loc[first:last], drawn, where, notes)
