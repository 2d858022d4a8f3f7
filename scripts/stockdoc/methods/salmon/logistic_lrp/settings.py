"""Settings of the logistic limit reference point."""

from typing import Self

from pydantic import Field, model_validator

from stockdoc.config.base import Model, Positive, Year
from stockdoc.config.method import MethodSettings
from stockdoc.config.sampler import Sampler
from stockdoc.config.sources import Source
from stockdoc.limits import MOST_REPLICATES
from stockdoc.methods.salmon.units.settings import (
    PROBABILITIES,
    Distribution,
    Generation,
    Probabilities,
    RefittedSettings,
)


class Inputs(Model):
    """The tables of a logistic LRP."""

    spawners: Source
    """Columns `year`, `unit`, `spawners`."""
    benchmarks: Source | None = None
    """Columns `unit`, `lower`: your own, or another analysis's."""
    benchmark_draws: Source | None = None
    """Columns `draw`, `unit`, `lower`, to carry the benchmarks' uncertainty into the LRP."""
    parts: Source | None = None
    """Columns `year`, `unit`, `part`, `spawners`, for a distribution target."""


class Settings(RefittedSettings):
    """The total spawners at which all units were above their benchmarks with some probability."""

    stan_programs = ("logistic_lrp",)
    output_tables = ("status",)

    inputs: Inputs
    """The data tables."""
    generation_length: Generation
    """Years averaged for status. The regression uses annual values."""
    probabilities: Probabilities = PROBABILITIES
    """The probabilities to give an LRP for. Status uses the first."""
    distribution: Distribution | None = None
    """Judge units by this target, instead of by benchmarks."""
    first_year: Year | None = None
    """The first year of the regression."""
    last_year: Year | None = None
    """Its last year."""
    prior_sd: Positive = 10
    """For the posterior: the SD of the intercept, and of the slope per SD of total spawners."""
    benchmark_draws: int = Field(default=1000, ge=10, le=MOST_REPLICATES)
    """The most draws of the benchmarks to use."""
    sampler: Sampler = Sampler()
    """Markov chain settings."""
    reject_negative_limit: bool = False
    """Give no LRP when its interval at the first probability includes 0. For reproduction."""

    @model_validator(mode="after")
    def _has_one_rule(self) -> Self:
        inputs = self.inputs
        if self.distribution and (not inputs.parts or inputs.benchmarks or inputs.benchmark_draws):
            raise ValueError("a distribution target needs inputs.parts, and no benchmarks")
        if not self.distribution and not inputs.benchmarks:
            raise ValueError("give inputs.benchmarks, or a `distribution` target")
        return self

    def mismatch(self, input_name: str, upstream: MethodSettings) -> str | None:
        is_refitted = input_name == "benchmarks" and isinstance(upstream, RefittedSettings)
        if is_refitted and set(self.cases) - set(getattr(upstream, "cases", ())):
            return (
                "those benchmarks depend on the data, so give that fit the same `refits` as this."
            )
        return super().mismatch(input_name, upstream)
