"""Settings for ages, growth, maturity and recruitment."""

import math
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from stockdoc.config.base import Model, Positive, Year, exactly_one
from stockdoc.config.parameters import Parameter, PositiveParameter, between
from stockdoc.limits import MOST_LENGTH_BINS, OLDEST_MODELLED

Sex = Literal["female", "male", "both"]


class Ages(Model):
    """The ages in the population."""

    first: int = Field(default=0, ge=0, le=20)
    """The age of recruits."""
    last: int = Field(ge=2, le=OLDEST_MODELLED)
    """The plus group."""

    @model_validator(mode="after")
    def _has_three(self) -> Self:
        if self.last < self.first + 2:
            raise ValueError("the model needs at least three ages; raise `last`")
        return self


class Trait(Parameter):
    """A parameter of one sex, which for males may be relative to the females'."""

    offset: bool = False
    """This is the log of the males' value over the females', so 0 makes them the same."""

    @property
    def rough(self) -> float | None:
        """The value that the user gave, if any."""
        return self.start if self.estimated else self.fixed


def _within(low: float, high: float = math.inf) -> AfterValidator:
    confine: Any = between(low, high).func
    return AfterValidator(lambda trait: trait if trait.offset else confine(trait))


def _is_a_cv(trait: Trait) -> Trait:
    check: Any = _within(0, 0.5).func
    return trait if trait.fixed == 0 else check(trait)


PositiveTrait = Annotated[Trait, _within(0)]
Mortality = Annotated[Trait, _within(0, 5)]
Cv = Annotated[Trait, AfterValidator(_is_a_cv)]


class Growth(Model):
    """A von Bertalanffy curve, by `linf` and `t0` or by its `lengths` at two `ages`."""

    k: PositiveTrait
    """The growth rate, per year."""
    linf: PositiveTrait | None = None
    """The asymptotic length."""
    t0: Trait = Trait(fixed=0)
    """The age at length 0."""
    ages: tuple[float, float] | None = None
    """A young and an old age. Below the first, growth is linear from the smallest length bin.
    With an old age of 999, its length is the asymptote."""
    lengths: tuple[PositiveTrait, PositiveTrait] | None = None
    """The mean lengths at those ages."""
    cv: tuple[Cv, Cv] = (Trait(fixed=0), Trait(fixed=0))
    """The CV of length in young and in old fish. Between them it is linear in length."""
    weight: tuple[Positive, Positive]
    """a and b of weight = a length^b, in kg."""

    @property
    def traits(self) -> dict[str, tuple[str, Trait]]:
        """Each parameter's key here, and the parameter, by its name in summary.csv."""
        if self.lengths:
            own = {"length_young": self.lengths[0], "length_old": self.lengths[1]}
            sizes = {name: (f"lengths.{i}", own[name]) for i, name in enumerate(own)}
        else:
            assert self.linf
            sizes = {"linf": ("linf", self.linf), "t0": ("t0", self.t0)}
        spreads = {"cv_young": ("cv.0", self.cv[0]), "cv_old": ("cv.1", self.cv[1])}
        return {"k": ("k", self.k), **sizes, **spreads}

    @model_validator(mode="after")
    def _is_one_curve(self) -> Self:
        exactly_one(self, "linf", "lengths")
        if bool(self.ages) != bool(self.lengths):
            raise ValueError("give `ages` and `lengths` together")
        if self.ages and self.ages[0] >= self.ages[1]:
            raise ValueError("put the smaller of the two ages first")
        young, old = (None if x.offset else x.rough for x in self.lengths or (self.t0, self.t0))
        if self.lengths and young and old and young >= old:
            raise ValueError("put the smaller of the two lengths first")
        return self


class PlusGroup(Model):
    """The plus group's length is a mean over its ages, as in Stock Synthesis."""

    decay: Positive = 0.2
    """The total mortality that weights those ages."""
    linear: bool = False
    """They approach the asymptote in a straight line, as with Stock Synthesis's code −999."""


class LengthBins(Model):
    """Bins of length, by their lower edges: even ones, or else a list of `edges`."""

    first: float | None = Field(default=None, ge=0)
    """The lower edge of the first."""
    last: Positive | None = None
    """The lower edge of the last."""
    width: Positive | None = None
    """Their width."""
    edges: list[Annotated[float, Field(ge=0)]] | None = None
    """Every lower edge. The last bin is as wide as the one before it."""

    @property
    def lower_edges(self) -> list[float]:
        if self.edges:
            return self.edges
        first, last, width = self.first or 0, self.last or 0, self.width or 1
        count = min(math.ceil((last - first) / width + 0.5), MOST_LENGTH_BINS + 1)
        return [round(first + i * width, 9) for i in range(count)]

    @model_validator(mode="after")
    def _is_a_range(self) -> Self:
        if {x is None for x in (self.first, self.last, self.width)} != {bool(self.edges)}:
            raise ValueError("give first, last and width, or else edges")
        if not 2 <= len(edges := self.lower_edges) <= MOST_LENGTH_BINS:
            raise ValueError(f"give between 2 and {MOST_LENGTH_BINS} bins")
        if edges != sorted(set(edges)):
            raise ValueError("put the edges in order, each once")
        return self


class Ogive(Model):
    """A logistic curve in age or in length."""

    a50: Positive | None = None
    """The age at which half are mature."""
    a95: Positive | None = None
    """The age at which 95% are."""
    l50: Positive | None = None
    """The length at which half are mature."""
    l95: Positive | None = None
    """The length at which 95% are."""

    @model_validator(mode="after")
    def _rises(self) -> Self:
        for by, half, most in (("a", self.a50, self.a95), ("l", self.l50, self.l95)):
            if (half or most) and not (half and most and most > half):
                raise ValueError(f"give both {by}50 and a larger {by}95")
        if self.a50 and self.l50:
            raise ValueError("give maturity by age or by length, not both")
        return self


class Maturity(Ogive):
    """The share of spawners: a logistic curve, or else the `maturity` input."""

    first_age: int = Field(default=1, ge=1)
    """Younger fish do not spawn, whatever the curve says."""
    shift: int = Field(default=0, ge=-5, le=5)
    """Give each age the maturity of the age this much older. Only for reproduction."""
    male: Ogive | None = None
    """That of males, if it differs. It only counts spawners."""

    @model_validator(mode="after")
    def _males_have_a_curve(self) -> Self:
        if self.male and not (self.male.a50 or self.male.l50):
            raise ValueError("give `male` its a50 and a95, or its l50 and l95")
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
    sigma_r: PositiveParameter | None = None
    """The SD of the deviations. A mode tends to underestimate it, so it is usually fixed."""
    deviations: bool = True
    """Estimate deviations. When off, past recruitment follows the curve."""
    first_year: Year | None = None
    """The first deviation. By default, that of the oldest cohort below the plus group."""
    main: tuple[Year, Year] | None = None
    """The first and last main years. Others are early or late. By default, the model's years."""
    sum_to_zero: bool = False
    """Make the main deviations sum to zero, at the mode and in every draw of the posterior, as
    Stock Synthesis does. Only for reproduction."""
    admb_nuts_bounds: tuple[float, float] | None = None
    """The bounds, such as `[-5, 5]`, that deviations had in a model sampled by ADMB's NUTS. That
    sampler has the wrong Jacobian for them, which widens their prior, and this repeats it in the
    posterior. Only for reproduction."""
    bias_ramp: BiasRamp | None = None
    """By default, each year's share is estimated from how well its deviation is determined."""
    next_year: bool = False
    """Recruits join at the first age a year later than that age implies. It suits late spawning."""
    initial: Literal["equilibrium", "unfished"] = "equilibrium"
    """Recruitment under any `initial_f`: what the curve then gives, or R0."""
    around: Literal["curve", "mean"] = "curve"
    """With `mean`, recruits also vary about a mean, and the curve is a penalty, as in iSCAM."""
    ln_mean: Parameter = Parameter(uniform=(-5, 25))
    """The log of that mean, in thousands."""
    ln_initial: Parameter | None = None
    """Start from a free state: the first year's older cohorts vary about this log recruitment."""
    free_sd: Positive = 2
    """The SD of the weak penalty on log recruitment about `ln_mean` and `ln_initial`."""

    @model_validator(mode="after")
    def _has_deviations_to_free(self) -> Self:
        if (self.around == "mean" or self.ln_initial) and not self.deviations:
            raise ValueError("`around: mean` and `ln_initial` need `deviations`")
        if self.ln_initial and self.first_year:
            raise ValueError("with `ln_initial` every cohort has a deviation; remove `first_year`")
        if (bounds := self.admb_nuts_bounds) and not bounds[0] < 0 < bounds[1]:
            raise ValueError("give `admb_nuts_bounds` as one bound below 0, then one above it")
        return self
