"""Settings of the projection limit reference point."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from stockdoc.config.base import Model, Name, Positive, ReportOnly
from stockdoc.config.method import MethodSettings
from stockdoc.config.sources import Source
from stockdoc.limits import MOST_SIMULATIONS, MOST_YEARS
from stockdoc.methods.salmon.units.settings import (
    PROBABILITIES,
    Generation,
    Probabilities,
    UnitSettings,
)

Spread = Annotated[float, Field(ge=0, le=5)]


class Inputs(Model):
    """The tables of a projection."""

    parameters: Source
    """Columns `unit`, `ln_alpha`, `sigma`, and `beta` or `s_rep`. Optionally `draw`, for joint
    draws; `gamma`; `log_se`, of `s_rep`; and `ln_alpha_uncorrected`."""
    ages: Source
    """Columns `unit`, `age`, `proportion`: each unit's mean age at return."""
    unit_values: Source | None = None
    """Column `unit`, with `age_sd` (of log proportions, by default 0) or `initial_spawners`."""
    correlations: Source | None = None
    """Columns `unit`, `other`, `correlation`, of recruitment deviations."""
    recruits_at_age: Source | None = None
    """Columns `brood_year`, `unit`, `age`, `recruits`, whose last broods start the projection."""
    survival: Source | None = None
    """Columns `year`, `survival`, whose logs give the mean, SD and range of future survival."""
    spawners: Source | None = None
    """Columns `year`, `unit`, `spawners`, for status."""
    exploitation: Source | None = None
    """Columns `year`, `rate`. Only drawn."""
    age_history: Source | None = None
    """Columns `brood_year`, `series`, `age`, `proportion`. Only drawn."""
    pool: dict[Name, Source] = {}
    """For a model average: the `bins` tables of other scenarios, to pool instead of simulating."""


class Exploitation(Model):
    """Future exploitation rates, which are beta distributed."""

    rate: float = Field(ge=0, lt=1)
    """The mean."""
    cv_years: Spread = 0
    """The CV between years."""
    cv_units: Spread = 0
    """The CV between units, about that year's rate."""
    persistent: bool = False
    """Each unit keeps its rank among the rates for a whole trial."""
    constant_in_burn_in: bool = False
    """Use the mean rate during the burn-in."""

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        if self.rate * (1 + max(self.cv_years, self.cv_units) ** 2) >= 1:
            raise ValueError("no rates between 0 and 1 have this mean and CV; lower one of them")
        return self


class Productivity(Model):
    """Changes to the log productivities in `parameters`."""

    factor: Positive = 1
    """Multiplies them."""
    sd: Spread = 0
    """Adds a normal deviation, once for each trial and unit."""
    lower: float | None = None
    """A deviation is drawn again if it takes log productivity to this or below."""
    upper: float | None = None
    """Or to this or above."""


class Cap(Model):
    """A ceiling on each unit's recruits."""

    times: Positive
    """The multiple."""
    of: Literal["largest_recruitment", "initial_spawners"]
    """What it is a multiple of."""


class Figures(Model):
    """The scenarios that get each optional figure."""

    trajectories: list[str] = ["base"]
    """Projected spawners by year."""
    correlations: list[str] = ["base"]
    """Correlations between units' projected spawners, beside the observed ones."""
    parameters: list[str] = []
    """Parameters of the units that did and did not fall below their benchmark."""


class Settings(UnitSettings):
    """The simulated total spawners at which all units exceed S_gen with some probability."""

    se_is_monte_carlo = True
    draws_setting = "trials"
    holds_draws = False
    output_tables = ("status", "bins")

    inputs: Inputs
    """The data tables."""
    exploitation: Exploitation
    """Future exploitation."""
    generation_length: Generation
    """Years averaged for status. The projection is scored on annual values."""
    probabilities: Probabilities = PROBABILITIES
    """The probabilities to give an LRP for. Status uses the first."""
    trials: int = Field(default=20_000, ge=100, le=MOST_SIMULATIONS)
    """Trials, each with its own parameters."""
    burn_in: int = Field(default=30, ge=0, le=MOST_YEARS)
    """Years that are simulated and discarded."""
    years: int = Field(default=30, ge=3, le=MOST_YEARS)
    """Years that are scored."""
    productivity: Productivity = Productivity()
    """Changes to productivity."""
    vary_capacity: bool = True
    """Draw `s_rep` with its `log_se`, once for each trial and unit."""
    gamma_sd: Spread = 0
    """The SD of each unit's own survival power, about the shared one."""
    correlation: float = Field(default=0, gt=-1, lt=1)
    """The correlation of every pair of units, when there is no table of them."""
    correlation_factor: float = Field(default=1, ge=0, le=1)
    """Multiplies all correlations between units."""
    shared_age_deviations: bool = False
    """All units have the same deviations in age at return."""
    cap: Cap | None = None
    """A ceiling on recruits."""
    extinction_threshold: float = Field(default=0, ge=0)
    """Fewer spawners or recruits than this become 0."""
    bin_width: Positive | None = None
    """Of total spawners. By default a round number near a 200th of the units' capacity."""
    fewest_cases: int = Field(default=100, ge=1)
    """Bins with fewer trial-years are dropped."""
    rule: Literal["smooth", "closest_bin"] = "smooth"
    """The estimate that is reported as the LRP. Both are always computed."""
    shifted_survival: bool = False
    """Lower log survival by half its variance, below what S_gen assumes. For reproduction."""
    uncorrected_capacity: bool = False
    """Take β from `ln_alpha_uncorrected`, which raises the equilibrium. For reproduction."""
    figures: Annotated[Figures, ReportOnly] = Figures()
    """The scenarios that get each optional figure."""

    @property
    def scenarios_named(self) -> list[str]:
        return [name for _, names in self.figures for name in names]

    def mismatch(self, input_name: str, upstream: MethodSettings) -> str | None:
        is_pooled = input_name.startswith("pool.") and isinstance(upstream, Settings)
        if is_pooled and not (
            self.bin_width and self.bin_width == getattr(upstream, "bin_width", 0)
        ):
            return "pooled projections must all set the same `bin_width`."
        return super().mismatch(input_name, upstream)
