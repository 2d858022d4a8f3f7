"""Settings for reference points and projections."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from stockdoc.config.advice import ConstantCatches, NonNegative, ZoneShares
from stockdoc.config.base import Model, Positive
from stockdoc.methods.age_structured.catch_at_age.fleet_settings import IN_NUMBERS, CatchUnit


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


class Zones(ZoneShares):
    """The limit reference point (LRP) and the upper stock reference (USR)."""

    of: Literal["ssb_msy", "ssb0"] = "ssb_msy"
    """The biomass that they are shares of."""


class Projection(ConstantCatches):
    """Constant catches from the year after the data, for the decision tables."""

    unit: CatchUnit = "tonnes"
    """The catches' unit. They are removals from this stock, whatever a `catch_multiplier` is."""
    quota: dict[str, NonNegative] = {}
    """Each fishery's yearly catch in that unit, to carry the mode forward with no deviations."""
    shares: dict[str, NonNegative] = {}
    """Each fishery's share of the catch. By default, that of the last five years with any."""
    depletions: list[Annotated[int, Field(ge=1, le=100)]] = [20, 40]
    """Percentages of unfished biomass that also get a decision table."""

    @property
    def in_numbers(self) -> bool:
        return self.unit in IN_NUMBERS

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if self.shares and abs(sum(self.shares.values()) - 1) > 0.001:
            raise ValueError(f"the shares sum to {sum(self.shares.values()):g}; make that 1")
        return self
