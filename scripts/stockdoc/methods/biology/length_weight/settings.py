"""Settings of a length-weight relationship."""

from typing import Annotated, Self

from pydantic import model_validator

from stockdoc.config.base import Model, Positive, ReportOnly, exactly_one
from stockdoc.config.sources import Source
from stockdoc.methods.biology.fish_settings import SizeSettings


class Inputs(Model):
    fish: Source | None = None
    """Columns `length`, `weight`, and optionally `sex`."""
    curves: Source | None = None
    """Instead, estimates made elsewhere: columns `ln_a`, `b`; optionally `group`, `fish`."""

    @model_validator(mode="after")
    def _has_one(self) -> Self:
        exactly_one(self, "fish", "curves")
        return self


class Settings(SizeSettings):
    """Weight = a length^b, by least squares on logs, with a test of whether groups differ."""

    output_tables = ("curves",)

    inputs: Inputs
    """The data tables."""
    longest: Annotated[Positive | None, ReportOnly] = None
    """Where the figure ends. By default, at the longest fish, or at 1 m."""
