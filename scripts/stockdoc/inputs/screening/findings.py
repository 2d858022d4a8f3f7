"""One column of a table under scrutiny, and what has been found wrong with it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from stockdoc.inputs.messages import row_numbers
from stockdoc.inputs.records import row_years
from stockdoc.inputs.schema import PLACE, Column, Schema
from stockdoc.notes import Note, rounded, table_name, year_spans

Positions = NDArray[np.intp]  # of rows in a table
Values = dict[str, str | int | float]
MOST_SPANS_NAMED = 12


@dataclass(frozen=True)
class Finding:
    """Rows whose values in one column look like a slip."""

    kind: str  # a sentence under `note.screen` in screening.yaml
    column: str
    rows: pd.DataFrame
    values: Values = field(default_factory=dict)  # for that sentence

    def place(self, origin: str) -> Values:
        """The file, column and rows, as a sentence names them."""
        numbers = row_numbers(self.rows[PLACE])
        if not numbers:  # another fit's output has no file
            numbers = (self.rows.index + 1).tolist()
        spans = year_spans(numbers).split(", ")
        named = ", ".join(spans[:MOST_SPANS_NAMED])
        if len(spans) > MOST_SPANS_NAMED:
            named += f", … ({len(self.rows)})"
        return {"file": table_name(origin), "column": self.column, "row_numbers": named}

    def of(self, chosen: pd.Series) -> "Finding":
        """The same, for some of its rows."""
        rows = self.rows[chosen]
        values = dict(self.values)
        if "value" in values and rows[self.column].notna().any():
            values["value"] = rounded(rows[self.column].dropna().iloc[0], 7)
        return Finding(self.kind, self.column, rows, values)

    def note(self, origin: str) -> Note:
        return Note(f"screen.{self.kind}", self.place(origin) | self.values, warning=True)


def merged(findings: Iterable[Finding]) -> list[Finding]:
    """Leaps of several series in the same years have one cause, and so get one warning."""
    found: dict[object, Finding] = {}
    for position, finding in enumerate(findings):
        key: object = position
        if finding.kind.startswith("years."):
            key = finding.kind, finding.column, finding.values["years"]
        if first := found.get(key):
            finding = replace(first, rows=pd.concat([first.rows, finding.rows]))
        found[key] = finding
    return list(found.values())


class Screened:
    """A column of numbers. A value that one test has flagged is a gap for the later tests."""

    def __init__(self, origin: str, rows: pd.DataFrame, column: Column, schema: Schema) -> None:
        self.origin, self.rows, self.column, self.schema = origin, rows, column, schema
        self.values = rows[column.name].to_numpy(float, na_value=np.nan, copy=True)
        self.findings: list[Finding] = []

    @cached_property
    def years(self) -> NDArray[np.float64]:
        return row_years(self.rows)

    @property
    def labels(self) -> list[str]:
        """The columns that tell one series from another. In records, the survey or fleet."""
        if self.schema.is_raw and "date" in self.schema.by_name:
            return [column.name for column in self.schema.columns if column.choices]
        return [name for name in self.schema.key if self.schema.by_name[name].kind == "label"]

    def series(self) -> Iterator[tuple[str, Positions]]:
        """Each series' name, which may be blank, and its rows."""
        if not self.labels:
            yield "", np.arange(len(self.rows))
            return
        for key, positions in self.rows.groupby(self.labels).indices.items():
            yield name_of(key), positions

    def positive(self, positions: Positions | None = None) -> Positions:
        """Those of these rows, or of all, whose value is above 0 and not yet flagged."""
        if positions is None:
            return np.flatnonzero(self.values > 0)
        return positions[self.values[positions] > 0]

    def mention(self, kind: str, positions: Positions, **values: str | float) -> None:
        """Record a finding that names these rows. Its sentence quotes the first one's value."""
        if not len(positions):
            return
        said: Values = {"value": rounded(np.nan_to_num(self.values[positions[0]]), 7)}
        for name, value in values.items():
            said[name] = value if isinstance(value, str) else rounded(value, 3)
        self.findings.append(Finding(kind, self.column.name, self.rows.iloc[positions], said))

    def flag(self, kind: str, positions: Positions, **values: str | float) -> None:
        """Record that these values are wrong, and leave them out of later tests."""
        self.mention(kind, positions, **values)
        self.values[positions] = np.nan


# A fit's columns of numbers, by input and then by name. One that is all blank is absent.
Columns = dict[str, dict[str, Screened]]


def name_of(key: object) -> str:
    """A series' name from its labels."""
    parts = key if isinstance(key, tuple) else (key,)
    return ", ".join(str(part) for part in parts if part != "")


def spans_of(years: NDArray[np.float64]) -> str:
    return year_spans([int(year) for year in years])
