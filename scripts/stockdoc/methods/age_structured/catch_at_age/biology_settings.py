"""Settings for ages, growth, maturity and recruitment."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from stockdoc.config.base import Model, Positive, Year, exactly_one
from stockdoc.config.parameters import Parameter, PositiveParameter, between

Sex = Literal["female", "male", "both"]


class Ages(Model):
    """The ages in the population."""

    first: int = Field(default=0, ge=0, le=20)
    """The age of recruits."""
    last: int = Field(ge=2, le=200)
    """The plus group."""

    @model_validator(mode="after")
    def _has_three(self) -> Self:
        if self.last < self.first + 2:
            raise ValueError("the model needs at least three ages; raise `last`")
        return self


class Growth(Model):
    """A von Bertalanffy curve, by `linf` and `t0` or by its `lengths` at two `ages`."""

    k: Positive
    """The growth rate, per year."""
    linf: Positive | None = None
    """The asymptotic length."""
    t0: float = 0
    """The age at length 0."""
    ages: tuple[float, float] | None = None
    """A young and an old age. Below the first, growth is linear from the smallest length bin."""
    lengths: tuple[Positive, Positive] | None = None
    """The mean lengths at those ages."""
    cv: tuple[Annotated[float, Field(ge=0, le=0.5)], Annotated[float, Field(ge=0, le=0.5)]] = (0, 0)
    """The CV of length in young and in old fish. Between them it is linear in length."""
    weight: tuple[Positive, Positive]
    """a and b of weight = a length^b, in kg."""

    @model_validator(mode="after")
    def _is_one_curve(self) -> Self:
        exactly_one(self, "linf", "lengths")
        if bool(self.ages) != bool(self.lengths):
            raise ValueError("give `ages` and `lengths` together")
        for name, pair in (("ages", self.ages), ("lengths", self.lengths)):
            if pair and pair[0] >= pair[1]:
                raise ValueError(f"put the smaller of the two {name} first")
        return self


class LengthBins(Model):
    """Bins over which weight at age is averaged."""

    first: float = Field(ge=0)
    """The lower edge of the first."""
    last: Positive
    """The lower edge of the last."""
    width: Positive
    """Their width."""

    @model_validator(mode="after")
    def _is_a_range(self) -> Self:
        if not 1 <= (self.last - self.first) / self.width <= 1000:
            raise ValueError("give between 2 and 1000 bins")
        return self


class Maturity(Model):
    """The share of spawners at each age: a logistic curve, or else the `maturity` input."""

    a50: Positive | None = None
    """The age at which half are mature."""
    a95: Positive | None = None
    """The age at which 95% are."""
    first_age: int = Field(default=1, ge=1)
    """Younger fish do not spawn, whatever the curve says."""
    shift: int = Field(default=0, ge=-5, le=5)
    """Give each age the maturity of the age this much older. Only for reproduction."""

    @model_validator(mode="after")
    def _rises(self) -> Self:
        if (self.a50 or self.a95) and not (self.a50 and self.a95 and self.a95 > self.a50):
            raise ValueError("give both a50 and a larger a95")
        return self


class BiasRamp(Model):
    """The share of the lognormal bias adjustment that the mode gets, by year."""

    years: tuple[float, float, float, float]
    """It rises from 0 between the first two, and falls to 0 between the last two."""
    most: float = Field(ge=0, le=1)
    """Its greatest value."""
    in_posterior: bool = False
    """Use it in the posterior too, which otherwise has the full adjustment, as it should."""

    @model_validator(mode="after")
    def _is_in_order(self) -> Self:
        if list(self.years) != sorted(self.years):
            raise ValueError("put the four years in order")
        return self


class Recruitment(Model):
    """A Beverton-Holt curve with lognormal deviations."""

    ln_r0: Parameter = Parameter(uniform=(-5, 25))
    """Log unfished recruitment, in thousands."""
    steepness: Annotated[Parameter, between(0.2, 1)]
    """The share of unfished recruitment at 20% of unfished spawning biomass."""
    sigma_r: PositiveParameter
    """The SD of the deviations. A mode tends to underestimate it, so it is usually fixed."""
    deviations: bool = True
    """Estimate deviations. When off, past recruitment follows the curve."""
    first_year: Year | None = None
    """The first deviation. By default, that of the oldest cohort below the plus group."""
    main: tuple[Year, Year] | None = None
    """The first and last main years. Others are early or late. By default, the model's years."""
    sum_to_zero: bool = False
    """Make the main deviations sum to zero at the mode, as Stock Synthesis does. Like it, leave
    them free in the posterior. Only for reproduction."""
    bias_ramp: BiasRamp | None = None
    """By default, each year's share is estimated from how well its deviation is determined."""
