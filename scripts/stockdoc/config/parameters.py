"""A model parameter that the user may fix or estimate."""

import math
from functools import lru_cache
from typing import Annotated, Any, Self

from pydantic import AfterValidator, model_validator

from stockdoc.config.priors import FAMILIES, Distribution, Prior, truncated

PRIOR_KEYS = tuple(Distribution.model_fields)


@lru_cache(maxsize=1024)
def _prior(*values: Any) -> Prior:
    """Scenarios repeat most of their base's priors."""
    return Prior(**dict(zip(PRIOR_KEYS, values, strict=True)))


class Parameter(Distribution):
    """A number, which fixes the parameter, or a prior, whose limits are its bounds."""

    fixed: float | None = None
    """Hold it at this value. A prior beside this still counts in the reported objective."""
    start: float | None = None
    """Where the search for the mode begins. By default, from the prior and the data."""

    @model_validator(mode="before")
    @classmethod
    def _number_is_fixed(cls, value: Any) -> Any:
        is_number = isinstance(value, int | float) and not isinstance(value, bool)
        return {"fixed": value} if is_number else value

    @model_validator(mode="after")
    def _is_inside_bounds(self) -> Self:
        if not (prior := self.prior):
            if self.fixed is None:
                raise ValueError(
                    f"give a number to fix it, or one of {', '.join(FAMILIES)} to estimate it"
                )
            return self
        low, high = prior.support
        for name, value in (("start", self.start), ("fixed", self.fixed)):
            if value is not None and not low <= value <= high:
                raise ValueError(
                    f"the {name} value {value:g} is outside its bounds, {low:g} to {high:g}; "
                    "move it inside them"
                )
        return self

    @property
    def prior(self) -> Prior | None:
        if not any(getattr(self, family) for family in FAMILIES):
            return None
        return _prior(*(getattr(self, name) for name in PRIOR_KEYS))

    @property
    def estimated(self) -> bool:
        return self.fixed is None


def between(low: float, high: float = math.inf) -> AfterValidator:
    """Keeps a parameter to the values that the model can take."""

    def confine(parameter: Parameter) -> Parameter:
        if parameter.fixed is not None and not low < parameter.fixed <= high:
            most = f" and at most {high:g}" if high < math.inf else ""
            raise ValueError(f"must be above {low:g}{most}, not {parameter.fixed:g}")
        if not (prior := parameter.prior):
            return parameter
        return type(parameter).model_validate(dict(parameter) | dict(truncated(prior, low, high)))

    return AfterValidator(confine)


PositiveParameter = Annotated[Parameter, between(0)]
