"""Settings of maturity ogives."""

from typing import Literal, Self

from pydantic import Field, model_validator

from stockdoc.config.base import Model, Name, Positive, exactly_one
from stockdoc.config.sources import Source
from stockdoc.methods.biology.fish_settings import FishSettings

Ogive = Literal["logistic", "logistic_least_squares", "half_normal"]


class Inputs(Model):
    fish: Source | None = None
    """Columns `age` or `length`, `stage`, and optionally `sex`."""
    proportions: Source | None = None
    """Instead: columns `age` or `length`, `fish`, `proportion` (mature), and optionally `group`."""

    @model_validator(mode="after")
    def _has_one(self) -> Self:
        exactly_one(self, "fish", "proportions")
        return self


class Settings(FishSettings):
    """The share of fish that are mature, by age or by length."""

    inputs: Inputs
    """The data tables."""
    against: Literal["age", "length"] = "age"
    """What maturity depends on."""
    bin_width: Positive = 1
    """Fish in a bin this wide give one proportion, placed at their mean."""
    mature_from: float = 1
    """The first stage that is mature. The default suits a column of 0 and 1."""
    ogives: list[Ogive] = Field(default=["logistic"], min_length=1)
    """The curves to fit. The first is passed on. `logistic` is by binomial likelihood, and the
    others by least squares on the proportions."""
    spawners: Name | None = None
    """The group whose ogive is passed on. By default, the first."""
    zero_below: float = 0
    """In the output `maturity`, no younger fish is mature."""

    @property
    def output_tables(self) -> tuple[str, ...]:  # type: ignore[override]
        return ("maturity", "ogives") if self.against == "age" else ()
