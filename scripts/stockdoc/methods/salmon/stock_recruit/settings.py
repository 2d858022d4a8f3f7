"""Settings that every Ricker method has."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from stockdoc.config.base import Model, Positive, Probability, ReportOnly, Text, exactly_one
from stockdoc.config.priors import CorrelationPrior, PositivePrior, Prior
from stockdoc.config.sampler import Sampler
from stockdoc.methods.salmon.line_settings import LineSettings

Formula = Literal["lambert", "hilborn", "peterman"]
Profile = Literal["yield", "overfishing", "recruitment"]
Fraction = Annotated[float, Field(gt=0, lt=1, multiple_of=0.01)]
MOST_PROFILE_POINTS = 2000
PROCESS_SD_PRIOR = Prior(lognormal=(-0.7, 0.6))


class RickerPriors(Model):
    """Priors of the stock-recruit curve."""

    ln_alpha: Prior = Prior(normal=(1, 2))
    """Log recruits per spawner at low abundance."""
    beta: Prior | None = None
    """Density dependence, per spawner. By default half-normal, with SD 5 / the most spawners."""
    sigma_r: PositivePrior = PROCESS_SD_PRIOR
    """SD of each brood's new deviation in log recruitment."""
    phi: CorrelationPrior = Prior(normal=(0, 0.5), lower=-1, upper=1)
    """Lag-1 autocorrelation of the deviations."""


class Benchmarks(Model):
    """How benchmarks are computed from each draw."""

    formula: Formula = "lambert"
    """The exact solution for S_MSY and U_MSY, or one of two approximations."""
    bias_correction: bool = True
    """Use mean recruitment. When off, benchmarks refer to median recruitment."""
    s_gen_target: Formula | None = None
    """Aim S_gen at another formula's S_MSY. Only for reproducing a published analysis."""
    adopted: Annotated[bool, ReportOnly] = False
    """S_gen and 0.8 S_MSY have been chosen for this stock. If not, they are called defaults."""


class SpawnerRange(Model):
    """A range of spawners."""

    lower: Positive
    """Its lower bound."""
    upper: Positive
    """Its upper bound."""

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.lower > self.upper:
            raise ValueError("lower must not be more than upper")
        return self


class EarlierGoal(SpawnerRange):
    """A former escapement goal, shown for comparison."""

    label: Text
    """Its name."""
    factor: Positive = 1
    """Multiplies it onto the present abundance scale, if the estimates have been revised."""


class Criterion(Model):
    """A condition on a probability profile that the goal's bounds should meet."""

    profile: Profile
    """The profile."""
    fraction: Fraction
    """The fraction of maximum yield or recruitment."""
    above: Probability | None = None
    """The probability must be more than this."""
    below: Probability | None = None
    """The probability must be less than this."""
    bounds: Literal["lower", "upper", "both"] = "both"
    """The bounds that it applies to."""

    @model_validator(mode="after")
    def _has_one_limit(self) -> Self:
        exactly_one(self, "above", "below")
        return self


class Profiles(Model):
    """The probability profiles."""

    fractions: list[Fraction] = Field(default=[0.9, 0.8, 0.7], min_length=1, max_length=4)
    """Fractions of maximum yield and recruitment."""
    step: Positive | None = None
    """Spawners between points. By default a round number that gives about 100 points."""
    up_to: Positive | None = None
    """The most spawners. By default a little more than the equilibrium or the most seen."""
    table: SpawnerRange | None = None
    """The rows to tabulate. By default about 30 rows around S_MSY."""
    uncorrected_maximum: bool = False
    """Leave the bias correction out of maximum recruitment alone. Only for reproduction."""

    @model_validator(mode="after")
    def _has_a_usable_grid(self) -> Self:
        if self.step and self.up_to and not 2 <= self.up_to / self.step <= MOST_PROFILE_POINTS:
            raise ValueError(f"up_to must be between 2 and {MOST_PROFILE_POINTS} times step")
        return self


class RickerSettings(LineSettings):
    shared_folders = ("stock_recruit",)

    autocorrelation: bool = True
    """Let recruitment deviations follow an AR(1) process."""
    priors: RickerPriors = RickerPriors()
    """Priors."""
    benchmarks: Benchmarks = Benchmarks()
    """How benchmarks are computed."""
    sampler: Sampler = Sampler()
    """Markov chain settings."""
    profiles: Annotated[Profiles, ReportOnly] = Profiles()
    """The probability profiles."""
    goal: Annotated[SpawnerRange | None, ReportOnly] = None
    """An escapement goal range to evaluate."""
    criteria: Annotated[list[Criterion], ReportOnly] = []
    """Conditions that a goal should meet."""
    earlier_goals: Annotated[list[EarlierGoal], ReportOnly] = []
    """Former goals, for the profile and yield figures."""
    generation_length: Annotated[int | None, ReportOnly] = Field(default=None, ge=1, le=20)
    """Years averaged for status. By default the mean age at return, or a brood table's step."""
