"""Settings of weighted compositions."""

from typing import Literal, Self

from pydantic import Field, model_validator

from stockdoc.config.base import Labelled, Model, Positive
from stockdoc.config.sources import Source
from stockdoc.methods.biology.fish_settings import FishSettings


class Inputs(Model):
    fish: Source
    """Columns `fleet`, `year` or `date`, `sample`, `age` or `length`; optionally `sex` and
    `weight`."""
    samples: Source
    """Columns `fleet`, `year` or `date`, `sample`, `amount` (the trip's catch or the tow's
    density, by weight if the fish have one), and `stratum`, which is by default the
    quarter of the date."""
    strata: Source
    """Columns `fleet`, `year`, `stratum`, `amount` (the stratum's catch or biomass)."""


class Settings(FishSettings):
    """Proportions at age or length, raised from fish to samples and from samples to strata."""

    inputs: Inputs
    """The data tables."""
    fleets: dict[str, Labelled] = Field(min_length=1)
    """By the name in the tables."""
    measure: Literal["age", "length"] = "age"
    """What the composition is of."""
    pooled: bool = True
    """Pool the sexes. Otherwise proportions sum to 1 over both, and unsexed fish are removed."""
    bin_width: Positive = 1
    """Bins are closed on the left, and named by that edge."""
    first: float | None = Field(default=None, ge=0)
    """The first bin, which takes in smaller fish. By default, that of the smallest."""
    last: Positive | None = None
    """The last bin, which takes in larger fish. By default, that of the largest."""
    weighting: Literal["proportions", "counts"] = "proportions"
    """Weighting counts lets a larger sample count for more. It is only for reproduction."""
    fewest_samples: int = Field(default=2, ge=1)
    """A year with fewer samples is removed."""
    sample_size: Literal["samples", "fish"] = "samples"
    """What the output's sample size counts. Fish from one sample are not independent."""

    @property
    def output_tables(self) -> tuple[str, ...]:  # type: ignore[override]
        return (f"{self.measure}s",)

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if self.last and self.last <= (self.first or 0):
            raise ValueError("`last` must be above `first`")
        if not self.pooled and set(self.groups) - {"female", "male"}:
            raise ValueError("the `groups` of a composition are female and male")
        if self.measure == "age" and self.bin_width != 1:
            raise ValueError("ages have a `bin_width` of 1")
        return self
