"""An input's distribution, which may be given by its mean, as is usual for these methods."""

import math
from typing import Annotated

from pydantic import AfterValidator

from stockdoc.config.base import Positive, exactly_one
from stockdoc.config.parameters import Parameter
from stockdoc.config.priors import FAMILIES, Prior, truncated


class Drawn(Parameter):
    """A number, which fixes the input, or the distribution to draw it from."""

    fixed: float | None = None
    """Hold it at this value."""
    start: None = None
    """Not used, since nothing is searched for."""
    mean_lognormal: tuple[Positive, Positive] | None = None
    """A lognormal distribution, by its arithmetic mean and the standard deviation of its log."""
    mean_beta: tuple[float, Positive] | None = None
    """A beta distribution on `stretch`, by its mean and standard deviation."""
    sd_before_stretch: bool = False
    """The SD in `mean_beta` is that on 0 to 1, so it shrinks with the interval."""

    def _beta_shapes(self, mean: float, sd: float) -> tuple[float, float]:
        low, high = self.stretch or (0, 1)
        if not low < mean < high:
            raise ValueError(
                f"no beta distribution on {low:g} to {high:g} has a mean of {mean:g}; move the "
                "mean inside that interval, or change `stretch`"
            )
        centre, scale = (mean - low) / (high - low), 1 if self.sd_before_stretch else high - low
        widest = scale * math.sqrt(centre * (1 - centre))
        if sd >= widest:
            raise ValueError(
                f"no beta distribution on {low:g} to {high:g} has a mean of {mean:g} and an SD of "
                f"{sd:g}; give an SD below {widest:.3g}"
            )
        size = (widest / sd) ** 2 - 1
        return centre * size, (1 - centre) * size

    @property
    def prior(self) -> Prior | None:
        if not (self.mean_lognormal or self.mean_beta):
            return super().prior
        exactly_one(self, "mean_lognormal", "mean_beta", *FAMILIES)
        given = {name: getattr(self, name) for name in Prior.model_fields}
        if self.mean_lognormal:
            mean, sd = self.mean_lognormal
            given["lognormal"] = (math.log(mean) - sd**2 / 2, sd)
        if self.mean_beta:
            given["beta"] = self._beta_shapes(*self.mean_beta)
        return Prior(**given)


def _confined(high: float) -> AfterValidator:
    """Keeps an input above 0 and below `high`."""

    def confine(drawn: Drawn) -> Drawn:
        if drawn.fixed is not None and not 0 < drawn.fixed < high:
            below = f" and below {high:g}" if high < math.inf else ""
            raise ValueError(f"must be above 0{below}, not {drawn.fixed:g}")
        if not drawn.prior:
            return drawn
        prior = truncated(drawn.prior, 0, high)
        return drawn.model_copy(update={"lower": prior.lower, "upper": prior.upper})

    return AfterValidator(confine)


Rate = Annotated[Drawn, _confined(math.inf)]
Fraction = Annotated[Drawn, _confined(1)]
