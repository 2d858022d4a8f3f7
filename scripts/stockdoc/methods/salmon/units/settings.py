"""Settings that every method for a group of units has."""

from collections.abc import Iterable
from itertools import combinations
from math import comb
from typing import Annotated, NamedTuple, Self

from pydantic import AfterValidator, Field, model_validator

from stockdoc.config.base import Labelled, Model, Positive, Probability, ReportOnly, Text, Year
from stockdoc.config.method import MethodSettings
from stockdoc.errors import suggest
from stockdoc.limits import MOST_REFITS, MOST_UNITS, OLDEST_SALMON
from stockdoc.methods.salmon.line_settings import LineSettings

Generation = Annotated[int, Field(ge=1, le=OLDEST_SALMON)]
Probabilities = Annotated[
    list[Probability],
    Field(min_length=1, max_length=6),
    AfterValidator(lambda p: [*dict.fromkeys(p)]),
]
PROBABILITIES = [0.5, 0.66, 0.9, 0.99]


class Case(NamedTuple):
    """The data as they stood in one year, without some units. The default is all the data."""

    as_of: int | None = None
    without: tuple[str, ...] = ()

    @property
    def label(self) -> str:
        return " + ".join(sorted(self.without))

    def kept(self, names: Iterable[str]) -> list[str]:
        return [name for name in names if name not in self.without]


class Refits(Model):
    """Repeat the analysis on the data of earlier years, and with units left out."""

    first_year: Year
    """The first year to assess as if it were the last."""
    last_year: Year
    """The last such year."""
    leave_out: int = Field(default=0, ge=0, le=5)
    """Also leave out every set of up to this many units."""
    leave_out_from: Year | None = None
    """The first year in which to do that. By default `last_year`."""

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if not self.first_year <= (self.leave_out_from or self.last_year) <= self.last_year:
            raise ValueError("first_year, leave_out_from and last_year must be in that order")
        return self

    @property
    def years_with_omissions(self) -> range:
        return range(self.leave_out_from or self.last_year, self.last_year + 1)

    def cases(self, names: list[str]) -> list[Case]:
        sets = [s for n in range(1, self.leave_out + 1) for s in combinations(names, n)]
        return [
            *(Case(year) for year in range(self.first_year, self.last_year + 1)),
            *(Case(year, without) for year in self.years_with_omissions for without in sets),
        ]


class Distribution(Model):
    """A unit meets its target when enough of its parts have enough spawners."""

    spawners: Positive
    """The spawners that a part needs."""
    share: float = Field(default=0.5, gt=0, le=1)
    """The share of a unit's parts that must have them, rounded up."""


class UnitSettings(LineSettings):
    shared_folders = ("units",)

    units: dict[str, Labelled] = Field(min_length=1, max_length=MOST_UNITS)
    """The conservation units by name."""
    left_out: list[str] = []
    """Units whose rows are to be ignored."""
    labels: Annotated[dict[str, Text], ReportOnly] = {}
    """Labels for other names in the tables, such as subpopulations."""

    @property
    def names(self) -> list[str]:
        return [name for name in self.units if name not in self.left_out]

    def require_units(self, setting: str, names: Iterable[str]) -> None:
        for name in names:
            if name not in self.units:
                raise ValueError(
                    f"{setting} names '{name}', which is not a unit. {suggest(name, self.units)}"
                )

    @model_validator(mode="after")
    def _leaves_some(self) -> Self:
        self.require_units("left_out", self.left_out)
        if not self.names:
            raise ValueError("left_out must leave at least one unit")
        return self

    def mismatch(self, input_name: str, upstream: MethodSettings) -> str | None:
        if not isinstance(upstream, UnitSettings):
            return None
        for name in self.names:
            if name not in upstream.names:
                return f"that fit has no unit '{name}'. {suggest(name, upstream.names)}"
        for name in upstream.names:
            if name not in self.units:
                return f"that fit has the unit '{name}'. Add it to `units` and to `left_out` here."
        return super().mismatch(input_name, upstream)


class RefittedSettings(UnitSettings):
    refits: Refits | None = None
    """A retrospective, and an analysis with units left out."""

    @property
    def cases(self) -> list[Case]:
        """Only years with a run are assessed, counting back from the last."""
        if not self.refits:
            return []
        years = range(self.refits.last_year, self.refits.first_year - 1, -self.step)
        return [case for case in self.refits.cases(self.names) if case.as_of in years]

    @model_validator(mode="after")
    def _can_be_refitted(self) -> Self:
        if refits := self.refits:
            if refits.leave_out >= len(self.names):
                raise ValueError("refits.leave_out must be less than the number of units")
            sets = sum(comb(len(self.names), n) for n in range(1, refits.leave_out + 1))
            if sets * len(refits.years_with_omissions) > MOST_REFITS:
                raise ValueError(f"refits makes more than {MOST_REFITS} cases; lower leave_out")
        return self
