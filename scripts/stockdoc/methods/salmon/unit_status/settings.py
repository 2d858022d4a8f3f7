"""Settings of unit status."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from stockdoc.config.base import Model, Positive, ReportOnly, Year
from stockdoc.config.sources import Source
from stockdoc.limits import MOST_YEARS
from stockdoc.methods.salmon.units.settings import Distribution, Generation, UnitSettings

Metric = Literal["abundance", "benchmarks", "long_trend", "change"]
METRICS: list[Metric] = ["abundance", "benchmarks", "long_trend", "change"]
Trend = Literal["long_trend", "change"]
ChangeYears = Annotated[int, Field(ge=3, le=MOST_YEARS)]


class Inputs(Model):
    """The tables that status is judged from."""

    spawners: Source
    """Columns `year`, `unit`, `spawners`."""
    benchmarks: Source | None = None
    """Columns `unit`, `lower`, and optionally `upper`: your own, or another analysis's."""
    trends: Source | None = None
    """Another series like `spawners`, for the units whose `trend_series` names it."""
    parts: Source | None = None
    """Columns `year`, `unit`, `part`, `spawners`, for the distribution rule."""


class UnitRules(Model):
    """How one unit differs from the rest."""

    generation_length: Generation | None = None
    """Its years per generation."""
    absolute: bool | None = None
    """Whether its series counts the whole unit."""
    trend_series: Literal["spawners", "trends"] = "spawners"
    """The input that its trend metrics use."""
    smoothed_trends: list[Trend] | None = None
    """Its trend metrics that use the smoothed series."""
    change_years: ChangeYears | None = None
    """The years that its change is measured over."""
    metrics: list[Metric] = METRICS
    """The metrics that apply to it."""
    group: str | None = None
    """The larger unit that it belongs to, which is red when any member is."""


class Thresholds(Model):
    """The thresholds of the decision tree."""

    critical: Positive = 1500
    """Fewer spawners than this are red."""
    small: Positive = 10_000
    """Fewer spawners than this are never green."""
    green_margin: Positive = 1.1
    """Green needs this many times the upper benchmark."""
    trend_red: Positive = 0.79
    """A smaller ratio of the generational to the long-term mean is red."""
    trend_green: Positive = 2.33
    """Green needs this ratio."""
    change_red: float = Field(default=-0.7, gt=-1, lt=0)
    """A steeper change is red."""
    trend_years: int = Field(default=15, ge=3, le=MOST_YEARS)
    """The years of data that the long-term trend needs."""


class Settings(UnitSettings):
    """Each unit's status, and the limit reference point that is breached when any unit is red."""

    output_tables = ("status",)

    inputs: Inputs
    """The data tables."""
    generation_length: Generation
    """Years per generation."""
    rule: Literal["scanner", "benchmark", "distribution"] = "scanner"
    """The Salmon Scanner's decision tree, the benchmarks alone, or a distribution target."""
    absolute: bool = False
    """Whether the series count whole units. An index is not tested against absolute thresholds."""
    smoothed_trends: list[Trend] = ["long_trend", "change"]
    """The trend metrics that use a running geometric mean over a generation, not yearly values."""
    change_years: ChangeYears | None = None
    """The years that change is measured over. By default three generations."""
    by_unit: dict[str, UnitRules] = {}
    """Exceptions and groups, by unit."""
    distribution: Distribution | None = None
    """The target of the distribution rule."""
    thresholds: Thresholds = Thresholds()
    """The thresholds of the decision tree."""
    skip_gaps: bool = False
    """Average whichever years of a generation are present, if the year itself is."""
    unassessed_units: Literal["unknown", "ignored"] = "unknown"
    """If no unit is red but one has no status, the whole is unknown, or is judged on the rest."""
    first_year: Year | None = None
    """The first year to report."""
    detailed: Annotated[list[str], ReportOnly] = []
    """Scenarios that get the base's figures of each unit."""

    def rules(self, name: str) -> UnitRules:
        own = self.by_unit.get(name, UnitRules())
        keys = ("generation_length", "absolute", "smoothed_trends", "change_years")
        shared = {key: getattr(self, key) for key in keys}
        return own.model_copy(update={k: v for k, v in shared.items() if getattr(own, k) is None})

    @property
    def scenarios_named(self) -> list[str]:
        return self.detailed

    @model_validator(mode="after")
    def _parts_agree(self) -> Self:
        self.require_units("by_unit", self.by_unit)
        if self.rule == "distribution" and not (self.distribution and self.inputs.parts):
            raise ValueError("the distribution rule needs `distribution` and inputs.parts")
        if self.rule == "benchmark" and not self.inputs.benchmarks:
            raise ValueError("the benchmark rule needs inputs.benchmarks")
        if not self.inputs.trends and any(
            u.trend_series == "trends" for u in self.by_unit.values()
        ):
            raise ValueError("`trend_series: trends` needs inputs.trends")
        return self
