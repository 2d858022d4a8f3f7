"""Settings for reference points and projections."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from stockdoc.config.base import Model, Positive

NonNegative = Annotated[float, Field(ge=0)]


class Zones(Model):
    """The limit reference point (LRP) and the upper stock reference (USR)."""

    of: Literal["ssb_msy", "ssb0"] = "ssb_msy"
    """The biomass that they are shares of."""
    lrp: Positive = 0.4
    """The stock is critical below this share."""
    usr: Positive = 0.8
    """It is healthy above this one."""

    @model_validator(mode="after")
    def _is_in_order(self) -> Self:
        if self.lrp >= self.usr:
            raise ValueError("lrp must be less than usr")
        return self


class Projection(Model):
    """Constant catches from the year after the data, for the decision tables."""

    years: int = Field(default=10, ge=1, le=100)
    """The years of catch."""
    catches: list[NonNegative] | None = Field(default=None, min_length=1, max_length=30)
    """In tonnes. By default, round numbers from 0 to about twice the recent catch."""
    shares: dict[str, NonNegative] = {}
    """Each fishery's share of the catch. By default, that of the last five years with any."""
    depletions: list[Annotated[int, Field(ge=1, le=100)]] = [20, 40]
    """Percentages of unfished biomass that also get a decision table."""
    shown: NonNegative | None = None
    """The catch whose projection is drawn. By default, the one nearest the recent catch."""

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if self.shares and abs(sum(self.shares.values()) - 1) > 0.001:
            raise ValueError(f"the shares sum to {sum(self.shares.values()):g}; make that 1")
        if self.catches and len(set(self.catches)) < len(self.catches):
            raise ValueError("list each catch once")
        if self.shown is not None and self.shown not in (self.catches or ()):
            raise ValueError("`shown` must be one of `catches`")
        return self
