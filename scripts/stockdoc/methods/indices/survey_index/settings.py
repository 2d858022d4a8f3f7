"""Settings of a swept-area survey index."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from stockdoc.config.base import Labelled, Model, Positive, ReportOnly
from stockdoc.config.records import RecordSettings
from stockdoc.config.sources import Source
from stockdoc.limits import MOST_REPLICATES


class Inputs(Model):
    tows: Source
    """Columns `survey`, `year` or `date`, `tow`, `stratum`, `catch` (kg), and `area_swept` or what
    gives it: `doorspread` (m), with `distance` or `speed` and `duration`. Optionally `depth` (m),
    `latitude`, `longitude`."""
    strata: Source
    """Columns `survey`, `stratum`, `area` (km²); optionally `label`, `region`, and the
    `first_year` and `last_year` in which the stratum is part of the survey."""


class Survey(Labelled):
    doorspread: Positive | None = None
    """In metres, for a year in which no tow has one."""
    fixed_doorspread: bool = False
    """Use `doorspread` for every tow, measured or not."""
    unsampled: Literal["refuse", "scale", "zero"] = "refuse"
    """A stratum with no tow in a year is refused, given that year's mean density, or empty."""

    @model_validator(mode="after")
    def _has_a_value(self) -> Self:
        if self.fixed_doorspread and not self.doorspread:
            raise ValueError("give the `doorspread` that is to be fixed")
        return self


class Units(Model):
    """The units of the tows' columns."""

    area_swept: Literal["km2", "ha", "m2"] = "km2"
    """Of `area_swept`."""
    distance: Literal["km", "m", "nautical_miles"] = "km"
    """Of `distance`."""
    speed: Literal["km_per_hour", "m_per_minute", "knots"] = "km_per_hour"
    """Of `speed`."""
    duration: Literal["minutes", "hours"] = "minutes"
    """Of `duration`."""


class Settings(RecordSettings):
    """Stratified swept-area biomass, with analytic and bootstrap errors."""

    draws_setting = "replicates"
    holds_draws = False
    output_tables = ("indices", "samples", "strata", "areas")

    inputs: Inputs
    """The data tables."""
    surveys: dict[str, Survey] = Field(min_length=1)
    """By the name in the tables."""
    units: Units = Units()
    """Units."""
    single_tow: Literal["pooled", "zero"] = "pooled"
    """A one-tow stratum takes the mean squared CV of that year's others, or has no variance."""
    replicates: int = Field(default=1000, ge=100, le=MOST_REPLICATES)
    """Bootstrap resamples of the tows within each stratum and year."""
    interval: Literal["accelerated", "bias_corrected"] = "accelerated"
    """The bootstrap's 95% interval is corrected for bias and skew (BCa), or for bias alone."""
    index_error: Literal["analytic", "bootstrap"] = "analytic"
    """Which CV gives the `sd` of the output `indices`."""
    depth_band: Annotated[Positive, ReportOnly] = 25
    """In metres, for the figure of catch by depth."""
