"""Stocks that return only every second year, as pink salmon do. Those years are their line."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

import numpy as np
import pandas as pd

from stockdoc.errors import UserError
from stockdoc.inputs.schema import PLACE, Table
from stockdoc.methods.salmon.line_settings import LONGEST_STEP, LineSettings
from stockdoc.notes import year_spans

# Data look like one line when they have this many years, and this share of them are on it.
FEWEST_YEARS, SHARE_ON_LINE = 5, 0.85
# The columns, in any table, whose positive values show that there were fish in that year.
FISH = ("harvest", "abundance", "spawners", "recruits", "returns", "count", "proportion")
MOST_YEARS_NAMED = 8


def _year_column(rows: pd.DataFrame) -> str:
    return "year" if "year" in rows else "brood_year"


def _has_fish(rows: pd.DataFrame) -> pd.Series:
    return (rows[[name for name in FISH if name in rows]] > 0).any(axis=1)


def years_with_fish(rows: pd.DataFrame) -> set[int]:
    return set(rows.loc[_has_fish(rows), _year_column(rows)].tolist())


def _commonest_line(years: Iterable[int], step: int) -> tuple[int, int]:
    """The line with the most years, as the remainder of year / step, and how many it has."""
    counts = np.bincount([year % step for year in years], minlength=step)
    return int(counts.argmax()), int(counts.max())


def _describe(line: int, step: int, years: Iterable[int]) -> str:
    if step == 2:
        return "odd years" if line else "even years"
    return f"years {step} apart, from {min(year for year in years if year % step == line)}"


def apparent_step(years: set[int]) -> int:
    """The years between runs that these years suggest, allowing for a few strays."""
    if len(years) >= FEWEST_YEARS:
        for step in range(LONGEST_STEP, 1, -1):
            if _commonest_line(years, step)[1] >= SHARE_ON_LINE * len(years):
                return step
    return 1


def request_for_step(subject: str, years: set[int], where: str) -> str:
    step = apparent_step(years)
    line, count = _commonest_line(years, step)
    extent = "only" if count == len(years) else "almost only"
    return (
        f"{subject} has fish {extent} in {_describe(line, step, years)}. If there is no run in "
        f"the years between, as with pink salmon, set `year_step: {step}` in {where}."
    )


def _requests(tables: Mapping[str, Table], where: str) -> Iterator[str]:
    """One for each unit, or for the stock, that looks like a single line in all its tables."""
    years: dict[str, set[int]] = {}
    origins: dict[str, str] = {}
    for table in tables.values():
        parts = table.rows.groupby("unit") if "unit" in table.rows else [("", table.rows)]
        for unit, rows in parts:
            years.setdefault(unit, set()).update(years_with_fish(rows))
            origins.setdefault(unit, table.origin)
    for unit, own in years.items():
        if apparent_step(own) > 1:
            yield (
                request_for_step(f"{origins[unit]}: {unit or 'the stock'}", own, where)
                + " If there are runs that were not counted, set `year_step: 1`."
            )


def _strays(table: Table, line: int, step: int, name: str, where: str) -> Iterator[str]:
    years = table.rows[_year_column(table.rows)]
    stray = _has_fish(table.rows) & (years % step != line)
    if stray.any():
        found = sorted(set(years[stray].tolist()))
        listed = year_spans(found[:MOST_YEARS_NAMED])
        if len(found) > MOST_YEARS_NAMED:
            listed += f" and {len(found) - MOST_YEARS_NAMED} more years"
        yield (
            f"{table.rows.loc[stray, PLACE].iloc[0]}: there are fish in {listed}, but with "
            f"`year_step: {step}` in {where} the stock returns only in {name}. Correct the year, "
            "or remove those rows. Another line is another stock: give it an analysis of its own."
        )


def one_line(settings: LineSettings, tables: Mapping[str, Table], where: str) -> dict[str, Table]:
    """These yearly tables, without the zeros and blanks of the years that have no run.

    Fish in such a year are refused. So is a single line whose settings give no `year_step`.
    """
    if settings.year_step is None and (request := next(_requests(tables, where), None)):
        raise UserError(request)
    step = settings.step
    years = {year for table in tables.values() for year in years_with_fish(table.rows)}
    if step == 1 or not years:
        return dict(tables)
    line, _ = _commonest_line(years, step)
    name = _describe(line, step, years)
    if strays := [p for table in tables.values() for p in _strays(table, line, step, name, where)]:
        raise UserError(*strays)
    return {
        key: replace(table, rows=table.rows[table.rows[_year_column(table.rows)] % step == line])
        for key, table in tables.items()
    }


def require_whole_steps(ages: Iterable[int], step: int, place: str) -> None:
    """A fish of any other age would return in a year that has no run."""
    if others := [str(age) for age in ages if age % step]:
        raise UserError(
            f"{place}: with `year_step: {step}`, fish of age {' or '.join(others)} would return in "
            f"a year that has no run. Ages are in years, so give only multiples of {step}."
        )
