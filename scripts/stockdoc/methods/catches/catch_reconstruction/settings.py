"""Settings of a catch reconstruction."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from stockdoc.config.base import Labelled, Model, Year
from stockdoc.config.method import MethodSettings
from stockdoc.config.sources import Cell, Source
from stockdoc.limits import MOST_YEARS


def _in_order(years: tuple[int, int]) -> tuple[int, int]:
    if years[1] < years[0]:
        raise ValueError("put the earlier year first")
    return years


Span = Annotated[tuple[Year, Year], AfterValidator(_in_order)]


class Inputs(Model):
    landings: Source
    """Columns `year`, `fishery`, `landed`; optionally `area`, `discarded`, `reference` (landings of
    the wider group of species) and `target` (of the species that discards follow)."""
    ratios: Source | None = None
    """Ratios found elsewhere: columns `fishery`, and `area`, `landing_ratio`, `discard_ratio`."""


class Fishery(Labelled):
    fleet: str | None = None
    """The fleet of the output `catch` that it joins. By default, its own name."""
    reported_from: Year | None = None
    """Earlier landings are the landing ratio times `reference`. By default, all are reported."""
    ratio_years: Span | None = None
    """The years that give that ratio. By default, all reported years with a `reference`."""
    discard_years: Span | None = None
    """When discards are the discard ratio times `target`, or else times the landings."""
    discard_ratio_years: Span | None = None
    """The years that give that ratio. By default, all later ones."""

    @model_validator(mode="after")
    def _uses_its_ratios(self) -> Self:
        if self.ratio_years and not (
            self.reported_from and self.reported_from <= self.ratio_years[0]
        ):
            raise ValueError("`ratio_years` must not start before `reported_from`, which it needs")
        if self.discard_ratio_years and not self.discard_years:
            raise ValueError("`discard_ratio_years` needs `discard_years`")
        return self


class Settings(MethodSettings):
    """Landings and discards by year, with ratios standing in where they were not reported."""

    output_tables = ("catch", "catch_by_area")

    inputs: Inputs
    """The data tables. Every amount is in the same unit."""
    fisheries: dict[str, Fishery] = Field(min_length=1)
    """By the name in the tables."""
    unknown_areas: list[Cell] = []
    """Codes that mean an unknown area, besides a blank. Such catch is spread like the rest."""
    mean: Literal["ratio_of_sums", "geometric"] = "ratio_of_sums"
    """How years give a ratio. A geometric mean must skip zeros, and is only for reproduction."""
    assumed: dict[Year, Annotated[float, Field(ge=0)]] = {}
    """A total catch for any year that follows the data, or replaces its last."""
    share_years: int = Field(default=5, ge=1, le=MOST_YEARS)
    """An assumed catch is split like that of this many years before it."""
