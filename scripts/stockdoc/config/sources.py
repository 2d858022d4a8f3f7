"""Where an input table comes from, and the edits that a scenario makes to it."""

import codecs
from typing import Any, Literal, Self

from pydantic import Field, field_validator, model_validator

from stockdoc.config.base import BASE, Model, Name, Text, Year, exactly_one

Cell = int | float | str
ESTIMATES = "estimates"  # the output that every fit has: its rows of summary.csv


class Output(Model):
    """A table that another fit produces."""

    analysis: Name | None = None
    """The analysis. By default, this one."""
    scenario: Name = BASE
    """Its scenario."""
    table: str
    """The table's name, from that method's outputs, or `estimates` for its rows of summary.csv."""


class Rows(Model):
    """Some rows of a table."""

    where: dict[str, Cell | list[Cell]] = {}
    """Only rows with these values, by column."""
    first_year: Year | None = None
    """Only this year and later ones."""
    last_year: Year | None = None
    """Only this year and earlier ones."""


class Confirmation(Rows):
    """Rows whose values look like slips, but have been checked and are right."""

    column: str
    """The column that the warning names."""
    reason: Text
    """Why the values are right. The document gives it."""


class Edit(Rows):
    """One change to a table. It acts on the rows chosen by `where` and the years, or filled."""

    fill: Output | None = None
    """Fill missing values and rows from another fit. `scale` and `set` then act on these alone."""
    scale: dict[str, float] = {}
    """Multiply these columns by these factors."""
    set_: dict[str, Cell | None] = Field(default={}, alias="set")
    """Give these columns these values. `null` makes a value missing."""
    drop: bool = False
    """Remove the rows."""

    @model_validator(mode="after")
    def _does_one_thing(self) -> Self:
        if self.drop == bool(self.fill or self.scale or self.set_):
            raise ValueError("give either drop: true, or any of fill, scale and set")
        if self.drop and not (self.where or self.first_year or self.last_year):
            raise ValueError("say which rows to drop, with where, first_year or last_year")
        return self


def long_form(source: Any) -> Any:
    return {"file": source} if isinstance(source, str) else source


class Source(Model):
    """An input table. A plain string is short for `{file: ...}`."""

    file: str | None = None
    """A CSV or Excel file in `resources/NAME/`."""
    from_: Output | None = Field(default=None, alias="from")
    """Another fit's output, instead of a file."""
    sheet: str | None = None
    """The sheet to read, when a workbook has several."""
    decimal: Literal[".", ","] | None = None
    """The decimal mark. Needed only when the file leaves it unclear, as `1,234` does."""
    dates: Literal["day_first", "month_first"] | None = None
    """Needed only when the file leaves the order unclear, as `03/05/2020` does."""
    encoding: str | None = None
    """Needed only for text that is not UTF-8, UTF-16 or Windows-1252."""
    columns: dict[str, str] = {}
    """Your header for each column that you name differently, such as `{year: Année}`."""
    across: list[str] = []
    """The headers that each name a fleet, series, area or unit. Needed only when other columns of
    numbers could be taken for one."""
    ignore: list[str] = []
    """Headers of columns to leave out. Needed only for one that could be taken for another."""
    bins: Literal["lower_edges", "midpoints"] | None = None
    """What the lengths of a length composition are. By default, the lower edges of their bins."""
    seasons: Literal["first_year", "second_year"] | None = None
    """The year that a season such as `2010/11` counts as. By default, the first."""
    edits: list[Edit] = []
    """Changes applied in order after reading. A scenario's edits follow those of the base."""
    confirmed: list[Confirmation] = []
    """Values that look like slips but are right. Each then gives a remark, not a warning."""

    @model_validator(mode="before")
    @classmethod
    def _expand(cls, value: Any) -> Any:
        return long_form(value)

    @field_validator("across", "ignore", mode="before")
    @classmethod
    def _as_text(cls, headers: Any) -> Any:
        """YAML reads a header such as 12 as a number."""
        if not isinstance(headers, list):
            return headers
        return [str(each) if isinstance(each, int | float) else each for each in headers]

    @field_validator("encoding")
    @classmethod
    def _known_encoding(cls, name: str | None) -> str | None:
        try:
            return name and codecs.lookup(name).name
        except LookupError:
            raise ValueError("use the name of an encoding, such as cp850 or mac_roman") from None

    @model_validator(mode="after")
    def _has_one_origin(self) -> Self:
        exactly_one(self, "file", "from_")
        return self

    @property
    def outputs_used(self) -> list[Output]:
        return [used for used in (self.from_, *(edit.fill for edit in self.edits)) if used]
