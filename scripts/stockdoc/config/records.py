"""Settings that choose among raw records."""

from typing import Annotated, Self

from pydantic import Field, StringConstraints, model_validator

from stockdoc.config.base import Model, ReportOnly, Text
from stockdoc.config.method import MethodSettings
from stockdoc.config.sources import Cell

ColumnName = Annotated[str, StringConstraints(pattern=r"^[^\W\d_]\w*$", max_length=60)]
LIMITS = {"at_least": "≥", "above": ">", "at_most": "≤", "below": "<"}


class Condition(Model):
    """A test of one column. With nothing else given, that it is not blank."""

    column: ColumnName
    """Any column of the records. A `date` also gives `year`, `month`, `quarter`, `day_of_year`."""
    one_of: list[Cell] = []
    """It has one of these values."""
    none_of: list[Cell] = []
    """It has none of these values. Only this test lets a blank pass."""
    at_least: float | None = None
    """It is this or more."""
    above: float | None = None
    """It is more than this."""
    at_most: float | None = None
    """It is this or less."""
    below: float | None = None
    """It is less than this."""

    @property
    def limits(self) -> dict[str, float]:
        return {name: value for name in LIMITS if (value := getattr(self, name)) is not None}

    @model_validator(mode="after")
    def _is_one_kind(self) -> Self:
        if self.one_of and self.none_of:
            raise ValueError("give `one_of` or `none_of`, not both")
        return self


class Filter(Condition):
    """Keeps the records that pass its test. The document says how many it removed."""

    when: list[Condition] = []
    """Test only the records that meet all of these, and keep the others."""
    reason: Annotated[Text | None, ReportOnly] = None
    """Why, for the document."""


class RecordSettings(MethodSettings):
    """A method that starts from raw records."""

    keep: list[Filter] = Field(default=[], max_length=100)
    """Filters, applied in order."""

    @property
    def conditions(self) -> list[Condition]:
        return [each for test in self.keep for each in (test, *test.when)]
