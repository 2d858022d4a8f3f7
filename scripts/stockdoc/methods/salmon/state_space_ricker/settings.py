"""Settings of the state-space Ricker model."""

from collections.abc import Mapping
from typing import Literal, Self

from pydantic import Field, field_validator, model_validator

from stockdoc.config.base import Labelled, Model, Year, exactly_one
from stockdoc.config.priors import PositivePrior, Prior
from stockdoc.config.sources import Source
from stockdoc.errors import suggest
from stockdoc.methods.salmon.ages import AgeClasses
from stockdoc.methods.salmon.stock_recruit.settings import (
    PROCESS_SD_PRIOR,
    RickerPriors,
    RickerSettings,
)

LARGEST_CV = 2


class Inputs(Model):
    """The tables of a state-space Ricker model."""

    harvest: Source
    """Columns `year`, `fishery`, `harvest`, `cv`."""
    abundance: Source
    """Columns `year`, `series`, `abundance`, `cv`."""
    ages: Source | None = None
    """Columns `year`, `age`, `count`. Not needed with one age class."""
    side_harvest: Source | None = None
    """Columns `year`, `series`, `harvest`, `cv`, for `side_series`."""


class Measured(Labelled):
    """Something observed with lognormal error."""

    cv: float | None = Field(default=None, gt=0, le=LARGEST_CV)
    """The coefficient of variation of the rows that give none."""


class Positioned(Measured):
    """A series that refers to the run at one point on its way to the spawning grounds."""

    at: Literal["run", "spawners"] | None = None
    """Before all fisheries, or after all of them."""
    before: str | None = None
    """Just before this fishery."""
    after: str | None = None
    """Just after this fishery."""

    @model_validator(mode="after")
    def _has_one_position(self) -> Self:
        exactly_one(self, "at", "before", "after")
        return self

    def stage(self, fisheries: Mapping[str, object]) -> int:
        """The number of fisheries that the fish have passed."""
        if self.at:
            return 0 if self.at == "run" else len(fisheries)
        return list(fisheries).index(self.before or str(self.after)) + (self.after is not None)


class Abundance(Positioned):
    """A series of absolute estimates, or a relative index."""

    relative: bool = False
    """Treat it as an index, proportional to abundance with an estimated scale."""
    scale: PositivePrior | None = None
    """The prior of an index's scale (index per fish). By default lognormal with log SD 10."""

    @model_validator(mode="after")
    def _only_an_index_has_a_scale(self) -> Self:
        if self.scale and not self.relative:
            raise ValueError("only an index has a scale: add `relative: true`, or remove `scale`")
        return self


class Priors(RickerPriors):
    """Priors of the state-space model."""

    ln_r0: Prior | None = None
    """Mean log recruitment of the first broods. By default normal about the runs, with SD 2."""
    sigma_r0: PositivePrior = PROCESS_SD_PRIOR
    """SD of log recruitment among those broods."""
    inv_sqrt_d: PositivePrior = Prior(lognormal=(-1.7, 0.6))
    """1 / sqrt(D), where D is the Dirichlet concentration of age at return."""
    mean_age_at_return: Literal["dirichlet", "stick_breaking"] = "dirichlet"
    """Uniform over all proportions, or uniform fractions of what is left, youngest age first."""
    harvest_rate: Prior = Prior(beta=(1, 1))
    """Each year's rate, when they are independent. It must be an untruncated beta."""
    rate_mean: Prior = Prior(normal=(0, 2))
    """Each fishery's mean logit rate, when rates are hierarchical."""
    rate_sd: PositivePrior = Prior(lognormal=(-0.5, 0.6))
    """Each fishery's SD of logit rates, when rates are hierarchical."""

    @field_validator("harvest_rate")
    @classmethod
    def _is_beta(cls, prior: Prior) -> Prior:
        if prior.family != "beta" or prior.support != (0, 1):
            raise ValueError("use a beta distribution with no limits, such as {beta: [1, 1]}")
        return prior


class Settings(RickerSettings):
    """An age-structured state-space Ricker model, with benchmarks and probability profiles."""

    stan_programs = ("state_space_ricker",)
    output_tables = ("abundance", "harvest", "brood_table")

    inputs: Inputs
    """The data tables."""
    ages: AgeClasses
    """The age classes, as years from spawning to return."""
    fisheries: dict[str, Measured] = Field(min_length=1)
    """The fisheries by name, in the order that the fish meet them."""
    abundance: dict[str, Abundance] = Field(min_length=1)
    """The abundance series by name."""
    side_series: dict[str, Positioned] = {}
    """Catches that remove no fish. Each is a uniform share of the run at its position."""
    harvest_rates: Literal["independent", "hierarchical"] = "independent"
    """Whether a fishery's yearly rates share an estimated logit-normal distribution."""
    first_year: Year | None = None
    """The first year of returns. By default the first with data."""
    last_year: Year | None = None
    """The last year of returns. By default the last with data."""
    priors: Priors = Priors()
    """Priors."""

    @model_validator(mode="after")
    def _parts_agree(self) -> Self:
        for group in ("abundance", "side_series"):
            for name, series in getattr(self, group).items():
                fishery = series.before or series.after
                if fishery and fishery not in self.fisheries:
                    raise ValueError(
                        f"{group}.{name} names '{fishery}', which is not among the fisheries. "
                        + suggest(fishery, self.fisheries)
                    )
        if len(self.ages) > 1 and not self.inputs.ages:
            raise ValueError("several age classes need age samples: add inputs.ages")
        if bool(self.side_series) != bool(self.inputs.side_harvest):
            raise ValueError("give both side_series and inputs.side_harvest, or neither")
        return self
