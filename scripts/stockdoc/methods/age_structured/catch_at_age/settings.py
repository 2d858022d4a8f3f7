"""Settings of the catch-at-age model."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from stockdoc.config.base import Model, Probability, ReportOnly, Year
from stockdoc.config.diagnostics import DiagnosedSettings
from stockdoc.config.parameters import Parameter, between
from stockdoc.config.sampler import Sampler
from stockdoc.config.sources import Source
from stockdoc.errors import suggest
from stockdoc.methods.age_structured.catch_at_age.advice_settings import Projection, Zones
from stockdoc.methods.age_structured.catch_at_age.biology_settings import (
    Ages,
    Growth,
    LengthBins,
    Maturity,
    Recruitment,
    Sex,
)
from stockdoc.methods.age_structured.catch_at_age.fleet_settings import (
    AgeData,
    Environment,
    Fishery,
    Fleet,
    Selectivity,
    Survey,
)

MORTALITY_KEY = re.compile(r"(female|male|both)(?:_from_(\d+))?")


class Inputs(Model):
    catch: Source
    """Columns `year`, `fleet`, `catch`, for every fishery and year."""
    indices: Source | None = None
    """Columns `year`, `fleet`, `index`, `sd` (of its log), and optionally `timing`."""
    ages: Source | None = None
    """Columns `year`, `fleet`, `age`, `proportion`, `sample_size`; optionally `sex`, `timing`."""
    ageing_error: Source | None = None
    """Columns `age`, `sd` (of the age read), and optionally `bias`."""
    weights: Source | None = None
    """Instead of `growth`: columns `age`, `weight` (kg), and optionally `sex`, `mid_weight`."""
    maturity: Source | None = None
    """Instead of `maturity.a50`: columns `age`, `maturity`."""
    natural_mortality: Source | None = None
    """Instead of the setting: columns `m`, and optionally `group` (the sex) and `log_sd`, which
    makes `m` the median of a lognormal prior."""
    environment: Source | None = None
    """An index of recruitment: columns `year`, `value`, `sd`."""
    age_weights: Source | None = None
    """Columns `fleet`, `weight`, such as another fit's `francis_weights`."""
    bias_adjustment: Source | None = None
    """Columns `year`, `share`, such as another fit's, instead of `recruitment.bias_ramp`."""


class Chains(Sampler):
    """Markov chain settings. The chains start near the mode and know its shape."""

    warmup: int = Field(default=140, ge=20, le=100_000)
    """Adaptation iterations per chain, which are discarded."""
    draws: int = Field(default=1000, ge=10, le=100_000)
    """Draws kept per chain."""
    adapt_delta: Probability = 0.85
    """Target acceptance rate. Raise it towards 1 when transitions diverge."""


class Reporting(Model):
    """Conventions that change no estimate."""

    prior_constant: float = 0
    """Added to the reported prior term. Only for reproduction."""
    constant_per_sex: bool = False
    """Count a sample's Dirichlet-multinomial constant for each sex. Only for reproduction."""


class Settings(DiagnosedSettings):
    """An age-structured model of catches, indices and ages, with decision tables."""

    stan_programs = ("catch_at_age",)
    output_tables = ("francis_weights", "bias_adjustment")
    retrospective_quantities = ("ssb", "recruits", "u")

    inputs: Inputs
    """The data tables. The first four can each be a Stock Synthesis data file."""
    sexes: Literal[1, 2] = 1
    """With two, spawning biomass is that of females. With one, it is that of all mature fish."""
    ages: Ages
    """The ages in the population."""
    first_year: Year | None = None
    """The first year, before which there was no fishing. By default, the first of the catches."""
    last_year: Year | None = None
    """The last year of data. By default, the last of the catches."""
    growth: dict[Sex, Growth] = {}
    """By sex: `female` and `male`, or `both`."""
    length_bins: LengthBins | None = None
    """By default, weight is averaged over a continuous distribution of lengths."""
    maturity: Maturity = Maturity()
    """Maturity at age."""
    natural_mortality: dict[str, Annotated[Parameter, between(0, 5)]] = {}
    """By `female`, `male` or `both`. A key such as `female_from_14` starts an older range."""
    recruitment: Recruitment
    """Recruitment."""
    fisheries: dict[str, Fishery] = Field(min_length=1)
    """By the name in the tables."""
    surveys: dict[str, Survey] = {}
    """By the name in the tables."""
    left_out: list[str] = []
    """Surveys whose rows are to be ignored."""
    age_data: AgeData = AgeData()
    """How ages are read and fitted."""
    environment: Environment = Environment()
    """How the `environment` input is used."""
    most_removed: Probability = 0.8
    """The greatest sum of the fisheries' harvest rates in a year. A larger catch is cut to it."""
    msy_first_year: Year | None = None
    """MSY keeps the fisheries' shares since this year. By default, the last five with catch."""
    b0: Literal["unfished", "first_year"] = "unfished"
    """What `ssb0` is. The first year's biomass is only for reproduction."""
    exploitation: Literal["vulnerable", "total", "total_exponential"] = "vulnerable"
    """u is catch over vulnerable or total biomass. For reproduction, 1 − exp(−catch / total)."""
    survey_weights: Literal["at_survey", "start_of_year"] = "at_survey"
    """When fish are weighed for a survey's index. The second is only for reproduction."""
    likelihood: Reporting = Reporting()
    """Constants in the reported objective."""
    sampler: Chains = Chains()
    """Markov chain settings."""
    zones: Annotated[Zones, ReportOnly] = Zones()
    """The reference points that decide status."""
    projection: Annotated[Projection, ReportOnly] = Projection()
    """The decision tables."""
    detailed: Annotated[list[str], ReportOnly] = []
    """Scenarios that get their own figure of selectivity."""

    @property
    def sex_names(self) -> tuple[str, ...]:
        return ("female", "male") if self.sexes == 2 else ("both",)

    @property
    def fleets(self) -> dict[str, Fleet]:
        """Fisheries, then the surveys that are not left out."""
        return {**self.fisheries} | {
            n: s for n, s in self.surveys.items() if n not in self.left_out
        }

    def selectivity_of(self, fleet: str) -> tuple[str, Selectivity]:
        """The fleet that owns this one's selectivity, and that selectivity."""
        known = {**self.fisheries, **self.surveys}
        owner = known[fleet].selectivity.same_as or fleet
        return owner, known[owner].selectivity

    @property
    def mortality_keys(self) -> list[str]:
        return list(self.sex_names if self.inputs.natural_mortality else self.natural_mortality)

    def mortality_key(self, sex: str, age: int) -> str | None:
        """The range that starts latest, and then the one that names the sex."""
        matches = filter(None, map(MORTALITY_KEY.fullmatch, self.mortality_keys))
        ranges = [(int(m[2] or 0), m[1] == sex, m[0]) for m in matches if m[1] in (sex, "both")]
        return max((r for r in ranges if r[0] <= age), default=(0, False, None))[2]

    @property
    def scenarios_named(self) -> list[str]:
        return self.detailed

    @property
    def held_constant(self) -> dict[str, Any]:
        if self.recruitment.bias_ramp or self.inputs.bias_adjustment:
            return {}
        given = {"inputs": {"bias_adjustment": {"from": {"table": "bias_adjustment"}}}}
        return given if self.recruitment.deviations else {}

    @model_validator(mode="after")
    def _biology_is_complete(self) -> Self:
        ages = range(self.ages.first, self.ages.last + 1)
        if bool(self.growth) == bool(self.inputs.weights):
            raise ValueError("give either `growth` or the input `weights`")
        if self.growth and set(self.growth) not in ({"both"}, set(self.sex_names)):
            raise ValueError("give `growth` for both, or with two sexes for female and male")
        if bool(self.maturity.a50) == bool(self.inputs.maturity):
            raise ValueError("give either `maturity.a50` and `a95`, or the input `maturity`")
        for name in ("a50", "first_age"):
            if (age := getattr(self.maturity, name) or 0) > self.ages.last:
                raise ValueError(f"maturity.{name} is {age:g}, beyond the oldest age; lower it")
        if bool(self.natural_mortality) == bool(self.inputs.natural_mortality):
            raise ValueError("give either `natural_mortality` or the input of that name")
        used = {self.mortality_key(sex, age) for sex in self.sex_names for age in ages}
        for key in (key for key in self.natural_mortality if key not in used):
            raise ValueError(
                f"natural_mortality.{key} applies to no fish. Use {', '.join(self.sex_names)} or a "
                f"key such as {self.sex_names[0]}_from_{ages[len(ages) // 2]}, within the ages"
            )
        if None in used:
            raise ValueError(f"give `natural_mortality` for {' and '.join(self.sex_names)}")
        if self.recruitment.bias_ramp and self.inputs.bias_adjustment:
            raise ValueError(
                "give `recruitment.bias_ramp` or the input `bias_adjustment`, not both"
            )
        if self.inputs.environment and not self.recruitment.deviations:
            raise ValueError("the input `environment` needs `recruitment.deviations`")
        return self

    @model_validator(mode="after")
    def _fleets_agree(self) -> Self:
        known = {**self.fisheries, **self.surveys}
        for name in set(self.fisheries) & set(self.surveys):
            raise ValueError(
                f"'{name}' is both a fishery and a survey; a fishery can have an index"
            )
        for name in set(self.left_out) & set(self.fisheries):
            raise ValueError(f"left_out names the fishery '{name}'; set its catch to 0 instead")
        for name in set(self.projection.shares) - set(self.fisheries):
            raise ValueError(f"projection.shares names '{name}'. {suggest(name, self.fisheries)}")
        owners = [name for name, fleet in known.items() if not fleet.selectivity.same_as]
        for name, fleet in known.items():
            selectivity = fleet.selectivity
            if selectivity.same_as and selectivity.same_as not in owners:
                raise ValueError(
                    f"'{name}' shares the selectivity of '{selectivity.same_as}', which has none "
                    f"of its own. {suggest(selectivity.same_as, owners)}"
                )
            if self.sexes == 1 and (selectivity.female or selectivity.male):
                raise ValueError(f"'{name}' has selectivity by sex, which needs `sexes: 2`")
        if not (self.inputs.indices or self.inputs.ages):
            raise ValueError("give the input `indices` or `ages`, or there is nothing to fit")
        return self
