"""Settings of a sex ratio."""

from typing import Literal, Self

from pydantic import model_validator

from stockdoc.config.base import Model
from stockdoc.config.sources import Source
from stockdoc.methods.biology.fish_settings import FishSettings


class Inputs(Model):
    fish: Source
    """Columns `sex`, and `year` or `date`; for shares by weight, `weight` or `length`."""
    length_weight: Source | None = None
    """Columns `ln_a`, `b` in cm and kg, and optionally `group`. Weights then come from lengths."""


class Settings(FishSettings):
    """Each group's share of the sampled fish by year. The document shows that of the first."""

    inputs: Inputs
    """The data tables."""
    pooled: Literal[False] = False
    """A fish in no group is never counted."""
    length_unit: Literal["cm", "mm"] = "cm"
    """Of the column `length`."""

    @model_validator(mode="after")
    def _has_two_groups(self) -> Self:
        if len(self.groups) < 2:
            raise ValueError("a share needs at least two `groups`")
        return self
