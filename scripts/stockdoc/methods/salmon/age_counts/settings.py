"""Settings for building age counts from age proportions."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from stockdoc.config.base import Labelled, Model, Positive
from stockdoc.config.method import MethodSettings
from stockdoc.config.sources import Source
from stockdoc.methods.salmon.ages import AgeClasses


class Inputs(Model):
    """The tables that age counts are built from."""

    proportions: Source
    """Columns `year`, `source`, `age`, `proportion`. Percentages will do."""
    abundance: Source | None = None
    """Columns `year`, `source`, `abundance`: the fish that each sample stands for."""


class AgeSource(Labelled):
    """A fishery or a survey whose fish are aged."""

    used: bool = True
    """When off, it is tabulated but left out of the counts."""


class Settings(MethodSettings):
    """Age counts for a run, from the age proportions of its parts."""

    output_tables = ("ages",)

    inputs: Inputs
    """The data tables."""
    age_sources: Annotated[dict[str, AgeSource], Field(min_length=1)]
    """The sources by name. Those used must not count the same fish twice."""
    ages: AgeClasses
    """The age classes. Any other age joins the nearest, or the younger of two as near."""
    sample_size: Positive = 100
    """The effective number of fish in each year's sample."""
    rounded: bool = False
    """Round each count to a whole number, which the models here do not need."""

    @model_validator(mode="after")
    def _sources_can_be_combined(self) -> Self:
        used = sum(source.used for source in self.age_sources.values())
        if not used:
            raise ValueError("set `used: true` for at least one of the age_sources")
        if used > 1 and not self.inputs.abundance:
            raise ValueError("several age_sources are weighted by abundance: add inputs.abundance")
        return self
