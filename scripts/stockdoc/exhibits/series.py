"""Building blocks for estimates by year."""

import re
from collections.abc import Mapping

import pandas as pd

from stockdoc.exhibits.analysis import Run
from stockdoc.exhibits.model import TEXT, Column, Table
from stockdoc.exhibits.words import Number, Phrase, Wording

SUMMARY_ROWS = ("mean", "min", "max")
UNDETERMINED = ("unidentified.", "no_recaptures")  # begin the keys of notes that name such years


def identified(run: Run, series: pd.Series) -> pd.Series:
    """A yearly series without the years that the run warns its data cannot determine.

    Such a year may hold any value, so it must not be called the highest or the lowest.
    """
    unknown: list[int] = []
    for note in run.result.notes:
        if note.warning and note.key.startswith(UNDETERMINED):
            for first, last in re.findall(r"(\d+)(?:–(\d+))?", str(note.values["years"])):
                unknown += range(int(first), int(last or first) + 1)
    return series.drop(unknown, errors="ignore").dropna()


def extremes(series: pd.Series, style: str = "auto") -> dict[str, Wording]:
    """The span and range of a series indexed by year, for alt text and prose."""
    known = series.dropna()
    return {
        "first": str(known.index.min()),
        "last": str(known.index.max()),
        "low": Number(known.min(), style),
        "low_year": str(known.idxmin()),
        "high": Number(known.max(), style),
        "high_year": str(known.idxmax()),
        "mean": Number(known.mean(), style),
    }


def yearly_table(
    name: str, series: Mapping[Column, pd.Series], *, summarised: bool = False, year: str = "year"
) -> Table:
    """One row for each year that any series has, and optionally their means and ranges."""
    rows = pd.DataFrame({column.key: values for column, values in series.items()}).sort_index()
    stub: list[Wording] = [str(each) for each in rows.index]
    if summarised:
        stub += [Phrase(f"row.{statistic}") for statistic in SUMMARY_ROWS]
        rows = pd.concat([rows, rows.agg(list(SUMMARY_ROWS))])
    first = Column(year, Phrase(f"header.{year}"), TEXT)
    bold = [not isinstance(label, str) for label in stub]
    return Table(name, rows.assign(**{year: stub}), [first, *series], bold=bold)
