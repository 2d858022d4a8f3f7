"""Settings of growth curves."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from stockdoc.config.base import Model, Positive, ReportOnly, exactly_one
from stockdoc.config.sources import Source
from stockdoc.methods.biology.fish_settings import SizeSettings


class Inputs(Model):
    fish: Source | None = None
    """Columns `age`, `length`; optionally `weight`, `sex`, `date`."""
    curves: Source | None = None
    """Instead, estimates made elsewhere: columns `linf`, `k`, `t0`; optionally `group`, `fish`."""
    length_weight: Source | None = None
    """For weights: columns `ln_a`, `b` in cm and kg, and optionally `group`."""

    @model_validator(mode="after")
    def _has_one(self) -> Self:
        exactly_one(self, "fish", "curves")
        return self


class Settings(SizeSettings):
    """Von Bertalanffy growth, which with a length-weight relationship gives weight at age."""

    inputs: Inputs
    """The data tables."""
    errors: Literal["lognormal", "normal"] = "lognormal"
    """Whether the spread of sizes grows with their mean, or is constant."""
    fit_to: Literal["fish", "means"] = "fish"
    """Single fish, or the mean at each age."""
    in_weight: bool = False
    """Also fit a curve to the weights, which then gives weight at age."""
    t0: float | None = None
    """Fix the age at size 0."""
    timing: Annotated[float, Field(ge=0, le=1)] | Literal["date"] = 0.0
    """The share of the year to add to each age, or `date` to take it from each fish's."""
    oldest: Annotated[Positive | None, ReportOnly] = None
    """Where the figures end. By default, at the oldest fish, or where growth has ended."""

    @property
    def output_tables(self) -> tuple[str, ...]:  # type: ignore[override]
        return ("curves", *("weights", "weights_by_sex") * bool(self.inputs.length_weight))

    @model_validator(mode="after")
    def _can_weigh(self) -> Self:
        if self.in_weight and not (self.inputs.fish and self.inputs.length_weight):
            raise ValueError("`in_weight` needs the inputs `fish` and `length_weight`")
        return self
