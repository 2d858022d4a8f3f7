"""Settings for reference points and projections."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from stockdoc.config.base import Model, Positive
from stockdoc.methods.age_structured.catch_at_age.fleet_settings import IN_NUMBERS, CatchUnit

NonNegative = Annotated[float, Field(ge=0)]


class PerRecruit(Model):
    """Reference points of F from spawning biomass and yield per recruit."""

    spr: list[Annotated[int, Field(ge=1, le=99)]] = []
    """Spawning potential ratios, in percent."""
    f_01: bool = False
    """Report F0.1, at which yield per recruit rises a tenth as steeply as at 0."""
    recent_years: int = Field(default=3, ge=1, le=50)
    """They are compared with the mean F of this many last years."""
    given: dict[str, Positive] = {}
    """Values to compare with as well, by a key such as `spr_40` or `f_01`. For reproduction."""

    @property
    def points(self) -> list[str]:
        return [f"spr_{n}" for n in sorted(set(self.spr))] + ["f_01"] * self.f_01

    @model_validator(mode="after")
    def _given_are_known(self) -> Self:
        for key in (key for key in self.given if key not in self.points):
            raise ValueError(f"`given` has '{key}'; use one of {', '.join(self.points) or 'spr_N'}")
        return self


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
    """By default, round numbers from 0 to about twice the recent catch."""
    unit: CatchUnit = "tonnes"
    """Their unit. They are what is removed from this stock, whatever a `catch_multiplier` is."""
    quota: dict[str, NonNegative] = {}
    """Each fishery's yearly catch in that unit, to carry the mode forward with no deviations."""
    shares: dict[str, NonNegative] = {}
    """Each fishery's share of the catch. By default, that of the last five years with any."""
    depletions: list[Annotated[int, Field(ge=1, le=100)]] = [20, 40]
    """Percentages of unfished biomass that also get a decision table."""
    shown: NonNegative | None = None
    """The catch whose projection is drawn. By default, the one nearest the recent catch."""

    @property
    def in_numbers(self) -> bool:
        return self.unit in IN_NUMBERS

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if self.shares and abs(sum(self.shares.values()) - 1) > 0.001:
            raise ValueError(f"the shares sum to {sum(self.shares.values()):g}; make that 1")
        if self.catches and len(set(self.catches)) < len(self.catches):
            raise ValueError("list each catch once")
        if self.shown is not None and self.shown not in (self.catches or ()):
            raise ValueError("`shown` must be one of `catches`")
        return self
