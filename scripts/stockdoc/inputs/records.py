"""Raw records: their columns and dates, and a ledger of every record that is set aside."""

import operator
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from stockdoc.config.records import Condition, Filter
from stockdoc.errors import UserError, suggest
from stockdoc.inputs.schema import Column, Schema, Table, fold, year_column, year_name
from stockdoc.notes import Note

CALENDAR = ("year", "month", "quarter", "day_of_year")
DATED = (
    replace(year_column(), may_be_blank=True, may_be_absent=True),
    Column("date", "date", may_be_blank=True, may_be_absent=True),
)
TESTS = {
    "at_least": operator.ge,
    "above": operator.gt,
    "at_most": operator.le,
    "below": operator.lt,
}


def own_column(name: str, numeric: bool) -> Column:
    """A column that the settings name."""
    if name in CALENDAR:
        return Column(name, "integer", may_be_blank=True, may_be_absent=True, minimum=1)
    return Column(name, "number" if numeric else "label", may_be_blank=True)


def record_schema(
    columns: Iterable[Column], conditions: Sequence[Condition], key: Sequence[str] = ()
) -> Schema:
    """These columns, a year or a date, and whatever the filters test. The first of a name wins."""
    numeric = {condition.column for condition in conditions if condition.limits}
    tested = [own_column(each.column, each.column in numeric) for each in conditions]
    by_name: dict[str, Column] = {}
    for column in (*DATED, *columns, *tested, *(own_column(name, False) for name in key)):
        by_name.setdefault(column.name, column)
    return Schema(tuple(by_name.values()), tuple(key), "year", is_raw=True)


def code(value: object) -> str:
    """A label folded so that 3, 03 and 3.0 are alike."""
    try:
        return fold(float(str(value)))
    except ValueError:
        return fold(value)


def codes(labels: pd.Series) -> pd.Series:
    """Blank where a value is missing."""
    distinct = labels.dropna().unique()
    return labels.map({label: code(label) for label in distinct}).astype(object).fillna("")


def with_calendar(rows: pd.DataFrame) -> pd.DataFrame:
    """Dates fill the gaps in the calendar's columns. A year that is given, stays."""
    dates = pd.to_datetime(rows["date"].where(rows["date"] != ""), format="ISO8601")
    found = {name: getattr(dates.dt, name).astype(float) for name in CALENDAR}
    return rows.assign(
        **{n: rows[n].astype(float).fillna(v) if n in rows else v for n, v in found.items()}
    )


def row_years(rows: pd.DataFrame) -> NDArray[np.float64]:
    """NaN where a row has neither a year nor a date."""
    name = year_name(rows.columns)
    if name is None:
        return np.full(len(rows), np.nan)
    years = rows[name].to_numpy(float, na_value=np.nan)
    if "date" in rows and np.isnan(years).any():
        codes, dates = pd.factorize(rows["date"])
        of_date = np.array([float(date[:4] or "nan") for date in dates])
        years = np.where(np.isnan(years), of_date[codes], years)
    return years


def is_known(values: pd.Series) -> pd.Series:
    return values.notna() if pd.api.types.is_numeric_dtype(values) else values != ""


@dataclass(frozen=True)
class Step:
    why: Note | int  # a sentence under `note.removed`, or a filter's position
    removed: int
    left: int
    labels: Sequence[str] = ()  # those that a list of values to keep has removed


class Ledger:
    """Records, and the reason for each one that is no longer among them."""

    def __init__(self, table: Table, filters: Sequence[Filter], where: str) -> None:
        self.origin, self.where, self.read = table.origin, where, len(table.rows)
        self.rows, self._unused = with_calendar(table.rows), table.unused
        self.steps: list[Step] = []
        self.notes: list[Note] = []
        everything = self.rows
        for position, test in enumerate(filters):
            for condition in (test, *test.when):
                self._check(condition, everything[condition.column])
            kept = self._passes(test)
            for condition in test.when:
                kept |= ~self._passes(condition)
            removed = set(codes(self.rows.loc[~kept, test.column])) if test.one_of else set()
            cause = f"filter {position + 1} of `keep`, on '{test.column}'"
            self._record(kept, position, cause, sorted(removed - {""}))

    def _check(self, condition: Condition, values: pd.Series) -> None:
        """A value that no record has may be misspelt."""
        name, where = condition.column, f"{self.where}.keep"
        if condition.limits and not pd.api.types.is_numeric_dtype(values):
            raise UserError(f"{where}: '{name}' holds text, so test it with `one_of` or `none_of`.")
        named = [*condition.one_of, *condition.none_of]
        present = set(codes(values.drop_duplicates())) if named else set()
        absent = [value for value in named if code(value) not in present]
        for value in (value for value in absent if isinstance(value, str)):
            advice = suggest(value, sorted(present - {""})[:200])
            raise UserError(f"{where}: no row of {self.origin} has {name} '{value}'. {advice}")
        if absent:
            listed = ", ".join(map(str, absent))
            self.notes.append(Note("absent_values", {"column": name, "values": listed}))

    def _passes(self, condition: Condition) -> pd.Series:
        values = self.rows[condition.column]
        passes = is_known(values) | bool(condition.none_of)
        if named := condition.one_of or condition.none_of:
            passes &= codes(values).isin([*map(code, named)]) == bool(condition.one_of)
        for name, limit in condition.limits.items():
            passes &= TESTS[name](values.astype(float), limit)
        return passes

    def _record(
        self, kept: pd.Series, why: Note | int, cause: str, labels: Sequence[str] = ()
    ) -> None:
        if not kept.any():
            raise UserError(
                f"{self.where}: no record of {self.origin} is left after {cause}. Check that "
                "setting, and the column's values and units."
            )
        self.steps.append(Step(why, int((~kept).sum()), int(kept.sum()), labels))
        self._unused.append(self.rows.index[~kept])
        self.rows = self.rows[kept]

    def keep(self, kept: pd.Series, reason: str, **values: Any) -> None:
        """A method's own rule, which is listed only if it removes something."""
        if not kept.all():
            cause = f"the rule '{reason.replace('_', ' ')}'"
            self._record(kept, Note(f"removed.{reason}", values), cause)

    def need(self, *columns: str) -> None:
        for name in columns:
            if not (known := is_known(self.rows[name])).any():
                other = ", or a column 'date'" * (name in CALENDAR)
                raise UserError(f"{self.origin}: no record has a '{name}'. Add that column{other}.")
            self.keep(known, "blank", column=name)


def set_aside_filtered(table: Table, filters: Sequence[Filter]) -> None:
    """Mark the records that the filters remove. The method itself reports any bad filter."""
    if filters and "date" in table.rows:
        with suppress(UserError):
            Ledger(table, filters, "")
