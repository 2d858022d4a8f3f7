"""Settings of the estimators of natural mortality."""

from typing import Literal, Self

from pydantic import Field, model_validator

from stockdoc.config.base import Labelled, Model, Name, Positive
from stockdoc.config.method import MethodSettings
from stockdoc.config.sources import Source

Estimator = Literal[
    "one_percent",
    "five_percent",
    "hewitt_hoenig",
    "hamel",
    "then_age",
    "then_growth",
    "chen_watanabe",
    "gislason",
    "lorenzen",
    "peterson_wroblewski",
]


class Inputs(Model):
    growth: Source | None = None
    """Columns `group` and any of those under `groups`, such as a growth analysis's `curves`."""
    maturity: Source | None = None
    """Columns `group`, `a50`, such as a maturity analysis's `ogives`."""


class Life(Labelled):
    """What is given here replaces what the inputs give."""

    max_age: Positive | None = None
    """The greatest age."""
    linf: Positive | None = None
    """The asymptotic length, in cm."""
    k: Positive | None = None
    """The growth rate."""
    t0: float | None = None
    """The age at length 0."""
    winf: Positive | None = None
    """The asymptotic weight, in kg."""
    b: Positive | None = None
    """The power of weight on length."""
    k_weight: Positive | None = None
    """The weight curve's own rate. By default, `k`."""
    t0_weight: float | None = None
    """Its own age at weight 0. By default, `t0`."""
    a50: Positive | None = None
    """The age at 50% maturity, for the generation time."""


class Settings(MethodSettings):
    """Natural mortality from longevity and growth, and the generation time."""

    output_tables = ("mortality",)

    inputs: Inputs = Inputs()
    """The data tables."""
    groups: dict[Name, Life] = {}
    """By name, such as `female`, `male` or `both`. By default, those of the input `growth`."""
    estimators: list[Estimator] = Field(min_length=1)
    """The first five need `max_age`, the next three the length curve, the last two weight's."""
    adopted: list[Estimator] = []
    """Those whose geometric mean is M. By default, all."""
    ages: tuple[Positive, Positive] | None = None
    """The first and last age, for the last four estimators. M is their geometric mean over ages."""
    log_sd: float = Field(default=0.3, ge=0, le=3)
    """The spread of the prior that the output `mortality` gives to a population model."""

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if not (self.groups or self.inputs.growth):
            raise ValueError("give `groups`, or the input `growth`")
        for name in set(self.adopted) - set(self.estimators):
            raise ValueError(f"'{name}' is adopted, so add it to `estimators`")
        if self.ages and self.ages[1] < self.ages[0]:
            raise ValueError("put the younger of `ages` first")
        return self
