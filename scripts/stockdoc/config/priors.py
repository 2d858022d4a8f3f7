"""Prior distributions as the user writes them."""

import math
from typing import Annotated, Self

from pydantic import AfterValidator, model_validator

from stockdoc.config.base import Model, Positive, exactly_one

# The order numbers the families in stan/functions/priors.stan.
FAMILIES = ("normal", "uniform", "lognormal", "gamma", "beta", "precision_gamma")
FARTHEST_LIMIT = 6  # SDs beyond the mean


class Distribution(Model):
    """The keys of a prior."""

    normal: tuple[float, Positive] | None = None
    """Mean and standard deviation."""
    uniform: tuple[float, float] | None = None
    """Minimum and maximum."""
    lognormal: tuple[float, Positive] | None = None
    """Mean and standard deviation of the natural logarithm."""
    gamma: tuple[Positive, Positive] | None = None
    """Shape and rate."""
    beta: tuple[Positive, Positive] | None = None
    """The two shapes."""
    stretch: tuple[float, float] | None = None
    """The interval that a beta distribution covers, if not 0 to 1."""
    precision_gamma: tuple[Positive, Positive] | None = None
    """For a standard deviation s: the shape and rate of a gamma distribution on 1 / s²."""
    lower: float | None = None
    """Truncate below this value."""
    upper: float | None = None
    """Truncate above this value."""


class Prior(Distribution):
    """One distribution, with optional truncation."""

    @model_validator(mode="after")
    def _has_support(self) -> Self:
        exactly_one(self, *FAMILIES)
        if self.stretch and not self.beta:
            raise ValueError("`stretch` goes only with `beta`")
        low, high = self.support
        if low >= high:
            raise ValueError(f"the lower limit {low:g} must be less than the upper limit {high:g}")
        if self.normal or self.lognormal:
            mean, sd = self.arguments
            if self.lognormal:
                low, high = (math.log(x) if x else -math.inf for x in (low, high))
            if max(low - mean, mean - high) > FARTHEST_LIMIT * sd:
                raise ValueError(
                    "the limits leave out almost all of this prior; move its mean inside them"
                )
        return self

    @property
    def family(self) -> str:
        return next(name for name in FAMILIES if getattr(self, name) is not None)

    @property
    def arguments(self) -> tuple[float, float]:
        arguments: tuple[float, float] = getattr(self, self.family)
        return arguments

    @property
    def span(self) -> tuple[float, float]:
        return self.stretch or (0.0, 1.0)

    @property
    def support(self) -> tuple[float, float]:
        natural = {"normal": (-math.inf, math.inf), "uniform": self.arguments, "beta": self.span}
        low, high = natural.get(self.family, (0.0, math.inf))
        return (
            low if self.lower is None else max(low, self.lower),
            high if self.upper is None else min(high, self.upper),
        )


def truncated(prior: Prior, low: float, high: float) -> Prior:
    """The prior, cut down to the values that its parameter can take."""
    own_low, own_high = prior.support
    if own_high <= low or own_low >= high:
        raise ValueError(
            f"this prior allows no value between {low:g} and {high:g}, the parameter's range; "
            "change its arguments or limits"
        )
    limits = {"lower": low} if own_low < low else {}
    return Prior.model_validate(dict(prior) | limits | ({"upper": high} if own_high > high else {}))


def truncated_to(low: float, high: float = math.inf) -> AfterValidator:
    return AfterValidator(lambda prior: truncated(prior, low, high))


PositivePrior = Annotated[Prior, truncated_to(0)]
CorrelationPrior = Annotated[Prior, truncated_to(-1, 1)]
