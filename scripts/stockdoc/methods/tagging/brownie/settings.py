"""Settings of the Brownie model."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from stockdoc.config.base import Model, Positive, ReportOnly, Text, Year
from stockdoc.config.parameters import Parameter, PositiveParameter, between
from stockdoc.config.priors import PositivePrior, Prior
from stockdoc.config.records import RecordSettings
from stockdoc.config.sampler import Sampler
from stockdoc.config.sources import Cell, Source


class Inputs(Model):
    """The tables of a Brownie model: `records`, or both of the others."""

    records: Source | None = None
    """One row for each handling: `fish`, `date`, and optionally `length`, `status`, `tag_type`."""
    releases: Source | None = None
    """Columns `release_year`, `releases`."""
    recaptures: Source | None = None
    """Columns `release_year`, `recapture_year`, `recaptures`, or recapture years across the top."""


class Handlings(Model):
    """How records of handled fish become releases and recaptures."""

    min_length: Positive | None = None
    """Only a fish of at least this length is a release. Any fish can be a recapture."""
    length_unit: Annotated[Literal["cm", "mm", "in"], ReportOnly] = "cm"
    """The unit of `min_length` and of the records."""
    removed_statuses: list[Cell] | None = None
    """The statuses of a fish that was kept or dead, in any letter case. Others mean released."""
    release_again: bool = True
    """A recaptured fish that is not removed is a new release. If not, it leaves the study."""
    same_day: Literal["refuse", "once", "each"] = "refuse"
    """Records of one fish on one day: count them `once`, or `each` as a handling."""
    after_removal: Literal["refuse", "new_fish", "lost_release"] = "refuse"
    """Records that follow a fish's removal are those of a `new_fish`. For reproduction,
    `lost_release` also counts that removal as a release that is never recaptured."""
    tag_types: Annotated[dict[str, Text], ReportOnly] = {}
    """The document's name for each value of `tag_type`."""


class Priors(Model):
    """For the posterior. Each applies many times over, so only a very wide one is weak."""

    f: PositivePrior = Prior(lognormal=(-2.3, 3))
    """Each year's fishing mortality."""
    availability: PositivePrior = Prior(lognormal=(0, 2))
    """Each lag's availability."""


class Axis(Model):
    """Evenly spaced values."""

    low: Positive
    """The first."""
    high: Positive
    """The last."""
    points: int = Field(default=9, ge=3, le=50)
    """How many."""

    @model_validator(mode="after")
    def _rises(self) -> Self:
        if self.low >= self.high:
            raise ValueError("`low` must be less than `high`")
        return self


class Profile(Model):
    """A grid, at each point of which the other parameters are fitted again."""

    natural_mortality: Axis
    """Values of M."""
    tag_retention: Axis = Axis(low=0.6, high=1)
    """Values of tag retention."""

    @model_validator(mode="after")
    def _is_a_share(self) -> Self:
        if self.tag_retention.high > 1:
            raise ValueError("tag_retention is a share, so its `high` must be at most 1")
        return self


class Settings(RecordSettings):
    """Yearly fishing mortality from the recaptures of yearly cohorts of tagged fish."""

    stan_programs = ("brownie",)

    inputs: Inputs
    """The data tables."""
    handlings: Handlings = Handlings()
    """Rules for `inputs.records`."""
    last_year: Year | None = None
    """Leave out later releases and recaptures."""
    natural_mortality: PositiveParameter
    """M, per year: a number, or a prior to estimate it."""
    tag_retention: Annotated[Parameter, between(0, 1)] = Parameter(uniform=(0, 1))
    """The share of tags that stay on for another year: a number, or a prior to estimate it."""
    reporting_rate: float = Field(default=1, gt=0, le=1)
    """The share of recaptured tags that are reported."""
    availability_lags: int = Field(default=1, ge=0, le=20)
    """Years, from that of release, in which tags meet their own estimated multiple of F."""
    losses: Literal["yearly", "delayed"] = "yearly"
    """For reproduction, `delayed` loses no tag before the second year after release, and takes
    each later loss at the F of two years before."""
    profile: Profile | None = None
    """A joint likelihood profile of M and tag retention."""
    posterior: bool = True
    """Sample the posterior, as well as finding the maximum-likelihood estimates."""
    priors: Priors = Priors()
    """Priors of F and availability."""
    sampler: Sampler = Sampler()
    """Markov chain settings."""

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if set(self.sources) not in ({"records"}, {"releases", "recaptures"}):
            raise ValueError("give either inputs.records, or inputs.releases and inputs.recaptures")
        if not self.inputs.records and (self.keep or self.handlings != Handlings()):
            raise ValueError(
                "`handlings` and `keep` act only on inputs.records; remove them, or in a scenario "
                "set them to null"
            )
        if self.natural_mortality.estimated and self.tag_retention.estimated:
            raise ValueError(
                "recaptures cannot tell natural deaths from lost tags; give natural_mortality or "
                "tag_retention as a number"
            )
        return self
