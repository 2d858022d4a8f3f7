"""Settings for the status zones and the decision tables of any population model."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from stockdoc.config.base import Model, Positive
from stockdoc.limits import MOST_YEARS

NonNegative = Annotated[float, Field(ge=0)]
# The settings that fix a stock's reference points, in the methods that have them.
REFERENCE_SETTINGS = ("zones.lrp", "zones.usr", "peak", "f_msy_over_m")


def left_at_default(settings: Model) -> list[str]:
    """Those of an analysis's reference settings that the user did not give."""
    found = []
    for path in REFERENCE_SETTINGS:
        parent, _, name = path.rpartition(".")
        owner = getattr(settings, parent, None) if parent else settings
        if hasattr(owner, name) and isinstance(owner, Model) and name not in owner.model_fields_set:
            found.append(path)
    return found


class ZoneShares(Model):
    """The limit reference point (LRP) and the upper stock reference (USR)."""

    lrp: Positive = 0.4
    """The stock is critical below this share."""
    usr: Positive = 0.8
    """It is healthy above this one."""

    def zone(self, share: float) -> str:
        return "healthy" if share > self.usr else "cautious" if share > self.lrp else "critical"

    @model_validator(mode="after")
    def _is_in_order(self) -> Self:
        if self.lrp >= self.usr:
            raise ValueError("lrp must be less than usr")
        return self


class ConstantCatches(Model):
    """Constant catches from the year after the data, for the decision tables."""

    years: int = Field(default=10, ge=1, le=MOST_YEARS)
    """The years of catch."""
    catches: list[NonNegative] | None = Field(default=None, min_length=1, max_length=30)
    """By default, round numbers from 0 to about twice the recent catch."""
    shown: NonNegative | None = None
    """The catch whose projection is drawn. By default, the one nearest the recent catch."""

    @model_validator(mode="after")
    def _lists_each_once(self) -> Self:
        if self.catches and len(set(self.catches)) < len(self.catches):
            raise ValueError("list each catch once")
        if self.shown is not None and self.shown not in (self.catches or ()):
            raise ValueError("`shown` must be one of `catches`")
        return self
