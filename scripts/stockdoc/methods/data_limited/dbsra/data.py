"""An unbroken catch history, the years that the methods use, and the inputs' distributions."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import pandas as pd

from stockdoc.config.parameters import Parameter
from stockdoc.errors import UserError
from stockdoc.inputs.schema import (
    Schema,
    Table,
)
from stockdoc.inputs.screening.left_out import left_out
from stockdoc.methods.data_limited import tables as shared
from stockdoc.methods.data_limited.dbsra.settings import Settings
from stockdoc.notes import Note, rounded, year_spans


@dataclass(frozen=True)
class Data:
    catch: pd.Series  # by year
    depletion_year: int
    dcac_catch: pd.Series
    drawn: dict[str, Parameter]  # by quantity
    where: str
    notes: list[Note]


def schemas(settings: Settings) -> dict[str, Schema]:
    return {"catch": shared.CATCH, "natural_mortality": shared.MORTALITY}


def _mortality(table: Table) -> Parameter:
    m, log_sd = shared.mortality(table)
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


def _outside_dcac(settings: Settings, table: Table, first: int, last: int) -> list[Note]:
    """The size of the catch that DCAC does not count. DB-SRA, if it is run, still takes it."""
    rows = table.rows
    is_out = ~rows["year"].between(first, last) & (rows["catch"] > 0)
    if not settings.stock_reduction:
        setting = "dcac_years" if settings.dcac_years else "depletion_year"
        return left_out(table, is_out, setting, catch="catch")
    if not is_out.any():
        return []
    amount = rows.loc[is_out, "catch"].sum()
    values: dict[str, str | int | float] = {
        "years": year_spans(rows.loc[is_out, "year"].tolist()),
        "amount": rounded(amount, 6),
        "percent": rounded(100 * amount / rows["catch"].sum(), 3),
    }
    return [Note("outside_dcac", values)]


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    table = tables["catch"]
    catch = shared.total_catch(table)
    year = _depletion_year(settings, catch, table.origin, where)
    decline = (int(catch[catch > 0].index[0]), year - 1)
    first, last = settings.dcac_years or decline
    if first < catch.index[0] or last > catch.index[-1] or not catch.loc[first:last].any():
        raise UserError(
            f"{where}.dcac_years: {table.origin} covers {catch.index[0]} to {catch.index[-1]}. "
            "Give years within those, and with some catch."
        )
    notes = _outside_dcac(settings, table, first, last)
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


def draw_size(settings: Settings, data: Data) -> int:
    """The parameters, and the stock in each year."""
    return 15 + len(data.catch) * settings.stock_reduction
