"""Settings of percentile benchmarks."""

from typing import Self

from pydantic import Field, model_validator

from stockdoc.config.base import Model
from stockdoc.config.sources import Source
from stockdoc.methods.salmon.units.settings import RefittedSettings


class Inputs(Model):
    """The table of percentile benchmarks."""

    spawners: Source
    """Columns `year`, `unit`, `spawners`."""
    infilled: Source | None = None
    """The same with gaps filled. It is only drawn."""


class Percentiles(Model):
    """One unit's percentiles, which depend on its productivity and harvest (Holt et al. 2018)."""

    lower: float = Field(ge=1, lt=100)
    """That of the lower benchmark, such as 25."""
    upper: float = Field(default=50, ge=1, lt=100)
    """That of the upper benchmark."""

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.lower > self.upper:
            raise ValueError("lower must not be more than upper")
        return self


class Settings(RefittedSettings):
    """Benchmarks that are percentiles of each unit's past spawners."""

    output_tables = ("benchmarks",)

    inputs: Inputs
    """The data tables."""
    percentiles: dict[str, Percentiles] = Field(min_length=1)
    """By unit. A unit that is not here gets no benchmarks."""
    fewest_years: int = Field(default=10, ge=2)
    """The years of data that a percentile needs."""

    @model_validator(mode="after")
    def _names_units(self) -> Self:
        self.require_units("percentiles", self.percentiles)
        return self
