"""Settings of habitat-based benchmarks."""

from pydantic import Field

from stockdoc.config.base import Model, Positive
from stockdoc.config.sources import Source
from stockdoc.limits import MOST_SIMULATIONS
from stockdoc.methods.salmon.units.settings import UnitSettings


class Inputs(Model):
    """The table of habitat-based benchmarks."""

    capacity: Source
    """Column `unit`, with `s_rep` and its `log_se`, or with `area` for `area_model`."""


class AreaModel(Model):
    """ln S_REP = intercept + slope × ln area, from a meta-analysis of similar stocks."""

    intercept: float
    """Its intercept."""
    slope: float
    """Its slope."""
    log_se: float = Field(ge=0)
    """The log-scale standard error of a prediction, for rows that give none."""


class Settings(UnitSettings):
    """Ricker benchmarks from each unit's habitat capacity and an assumed productivity."""

    draws_setting = "draws"
    output_tables = ("benchmarks", "benchmark_draws", "capacity")

    inputs: Inputs
    """The data table."""
    ln_alpha: Positive
    """The assumed log productivity."""
    ln_alpha_sd: float = Field(ge=0)
    """Its standard deviation."""
    area_model: AreaModel | None = None
    """Predicts S_REP for the units that have only an area."""
    draws: int = Field(default=20_000, ge=100, le=MOST_SIMULATIONS)
    """Draws for the intervals."""
