"""What a method expects of an input table."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal

import pandas as pd

from stockdoc.limits import FIRST_YEAR, LAST_YEAR
from stockdoc.notes import Note

PLACE = "_place"  # a column that says where each row came from, such as "catch.csv, row 7"

Holds = Literal[
    "catch",  # removals in a year, which add up over fleets or areas
    "count",  # fish counted in a year, which add up over sites or parts of a stock
    "fish",  # the fish of a whole stock, such as its spawners, recruits or run
    "index",  # a yearly series in any unit of its own
    "error",  # a CV, or the SD of a logarithm
    "haul",  # the catch of one tow or set
    "gear",  # the duration, distance, speed or width of a survey's tow, which varies little
    "effort",  # that of a commercial tow or set, which varies much
    "length",  # of one fish
    "weight",  # of one fish
    "age",  # of one fish
    "stage",  # the maturity code of one fish
    "weight_at_age",
    "length_at_age",
]


@lru_cache(maxsize=4096, typed=True)
def fold(text: object) -> str:
    """A header or label with case, accents, padding and word separators made alike."""
    if isinstance(text, float) and text.is_integer():
        text = int(text)
    letters = unicodedata.normalize("NFKD", str(text).casefold())
    return re.sub(
        r"[\s_-]+", " ", "".join(c for c in letters if not unicodedata.combining(c))
    ).strip()


@dataclass(frozen=True)
class Column:
    name: str
    kind: Literal["number", "integer", "label", "date"] = "number"  # a date is ISO text
    may_be_blank: bool = False
    may_be_absent: bool = False
    minimum: float | None = None
    maximum: float | None = None
    zero_advice: str | None = None  # if given, 0 is refused with this advice
    choices: tuple[str, ...] | None = None  # a column with one choice may be left out
    advice: str = ""  # added when a value is out of range
    holds: Holds | None = None  # what its numbers are, which decides how they are screened
    is_binned: bool = False  # each age or length starts a bin, so a range such as 20-23 will do
    last_class: float = 0  # where the model's last age or bin starts. No plus group starts earlier
    last_class_of: tuple[tuple[str, float], ...] = ()  # the same, for fleets that have their own
    if_absent: str = ""  # added when the table lacks this column
    relative: tuple[str, ...] = ()  # series of a "fish" column that are in units of their own

    @property
    def is_numeric(self) -> bool:
        return self.kind in ("number", "integer")

    @property
    def required(self) -> bool:
        return not self.may_be_absent and not (self.choices and len(self.choices) == 1)


def positive_column(name: str, holds: Holds | None = None) -> Column:
    advice = "The model takes its logarithm, so it must be positive. A blank means 'not surveyed'."
    return Column(
        name, may_be_blank=True, minimum=0, zero_advice=advice, advice=advice, holds=holds
    )


def optional_column(
    name: str, minimum: float | None = 0, maximum: float | None = None, holds: Holds | None = None
) -> Column:
    return Column(
        name, may_be_blank=True, may_be_absent=True, minimum=minimum, maximum=maximum, holds=holds
    )


def optional_label(name: str, choices: tuple[str, ...] | None = None) -> Column:
    return Column(name, "label", may_be_blank=True, may_be_absent=True, choices=choices)


def year_column(name: str = "year") -> Column:
    advice = "Write all four digits."
    return Column(name, "integer", minimum=FIRST_YEAR, maximum=LAST_YEAR, advice=advice)


def year_name(columns: Iterable[str]) -> str | None:
    """The column that holds a table's years, such as `year` or `brood_year`."""
    return next((name for name in columns if name.endswith("year")), None)


@dataclass(frozen=True)
class Schema:
    columns: tuple[Column, ...]
    key: tuple[str, ...]  # no two rows may agree in all of these, if there are any
    value: str  # the column whose gaps a `fill` edit fills
    # A key column that may instead be spread over numbered headers, as in age3, age4, age5.
    spread: str | None = None
    stock_synthesis: str | None = None  # its table in a Stock Synthesis data file
    beside: tuple[str, ...] = ()  # the analysis's inputs, so that none of that file's is lost
    rules: tuple[Callable[[pd.DataFrame], Iterable[str]], ...] = ()  # each yields problems
    is_raw: bool = False  # raw records, which usually have many columns besides ours

    @property
    def by_name(self) -> dict[str, Column]:
        return {column.name: column for column in self.columns}

    @property
    def choices(self) -> set[str]:
        """Every label that a column may take, folded."""
        return {fold(choice) for column in self.columns for choice in column.choices or ()}

    @property
    def order(self) -> list[str]:
        """The columns to sort by, so that no result depends on the order of a file's rows."""
        return list(self.key or self.by_name)


@dataclass
class Table:
    """Checked rows in key order, with a PLACE column."""

    origin: str
    rows: pd.DataFrame
    notes: list[Note] = field(default_factory=list)
    unused: list[pd.Index] = field(default_factory=list)  # rows that the method has set aside
