"""Settings of the catch-at-age model."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from stockdoc.config.base import Model, Probability, ReportOnly, Year
from stockdoc.config.diagnostics import DiagnosedSettings
from stockdoc.config.sampler import Sampler
from stockdoc.config.sources import Source
from stockdoc.limits import MOST_ITERATIONS
from stockdoc.methods.age_structured.catch_at_age import consistency
from stockdoc.methods.age_structured.catch_at_age.advice_settings import (
    PerRecruit,
    Projection,
    Zones,
)
from stockdoc.methods.age_structured.catch_at_age.biology_settings import (
    Ages,
    Growth,
    LengthBins,
    Maturity,
    Mortality,
    PlusGroup,
    Recruitment,
    Sex,
)
from stockdoc.methods.age_structured.catch_at_age.fleet_settings import (
    EVERY_AGE,
    AgeData,
    Environment,
    Fishery,
    Fishing,
    Fleet,
    LengthData,
    Selectivity,
    Survey,
    Variance,
)

MORTALITY_KEY = re.compile(r"(female|male|both)(?:_from_(\d+))?")


class Inputs(Model):
    catch: Source
    """Columns `year`, `fleet`, `catch`, for every fishery and year, and optionally `sd`."""
    indices: Source | None = None
    """Columns `year`, `fleet`, `index`, `sd` (of its log), and optionally `timing`."""
    ages: Source | None = None
    """Columns `year`, `fleet`, `age`, `proportion`, `sample_size`. Optionally `sex`, `timing`,
    `last_year` (of a sample pooled over years), `sample` (a label that sets apart samples of one
    year) and `ageing` (a label in `ageing_error`)."""
    lengths: Source | None = None
    """The same, with `length` for `age`."""
    mean_lengths: Source | None = None
    """Columns `year`, `fleet`, `age`, `length` (their mean), `count` (of fish), and optionally
    `sex`, `timing`, `ageing`."""
    ageing_error: Source | None = None
    """Columns `age`, `sd` (of the age read), and optionally `bias` and `ageing`."""
    weights: Source | None = None
    """Instead of those of `growth`: columns `age`, `weight` (kg), and optionally `sex`,
    `mid_weight`, `fecundity` (spawning biomass per female) and `fleet` (whose weights differ)."""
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

    warmup: int = Field(default=140, ge=20, le=MOST_ITERATIONS)
    """Adaptation iterations per chain, which are discarded."""
    draws: int = Field(default=1000, ge=10, le=MOST_ITERATIONS)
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
    """An age-structured model of catches, indices, ages and lengths, with decision tables."""

    stan_programs = ("catch_at_age",)
    output_tables = ("francis_weights", "bias_adjustment", "draws")
    retrospective_quantities = ("ssb", "recruits", "u")

    inputs: Inputs
    """The data tables. The first six can each be a Stock Synthesis data file."""
    sexes: Literal[1, 2] = 1
    """With two, spawning biomass is that of females. With one, it is that of all mature fish."""
    ages: Ages
    """The ages in the population."""
    first_year: Year | None = None
    """The first year, before which the stock was at equilibrium. By default, the first catch's."""
    last_year: Year | None = None
    """The last year of all data. By default, the last of the catches, and a survey may then run one
    year past it."""
    growth: dict[Sex, Growth] = {}
    """By sex: `female` and `male`, or `both`."""
    length_bins: LengthBins | None = None
    """The population's. Lengths and estimated growth need them. By default, weight is averaged
    over a continuous distribution of lengths."""
    plus_group: PlusGroup | None = None
    """By default, the plus group has the length of its first age."""
    maturity: Maturity = Maturity()
    """Maturity at age or length."""
    spawning_time: float = Field(default=0, ge=0, lt=1)
    """The share of the year that has passed when fish spawn."""
    natural_mortality: dict[str, Mortality] = {}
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
    length_data: LengthData = LengthData()
    """How lengths are read and fitted."""
    fishing: Fishing = Fishing()
    """How catches are removed."""
    variance: Variance | None = None
    """Instead of `recruitment.sigma_r` and the indices' own errors."""
    environment: Environment = Environment()
    """How the `environment` input is used."""
    most_removed: Probability = 0.8
    """The greatest sum of the fisheries' harvest rates, by Pope's method. More catch is cut."""
    msy_first_year: Year | None = None
    """Reference points keep the fisheries' shares since this year. By default, those of the last
    five with catch."""
    spawner_numbers: bool = False
    """Report the numbers of spawners, and their change over three generations."""
    b0: Literal["unfished", "first_year"] = "unfished"
    """What `ssb0` is. The first year's biomass is only for reproduction."""
    exploitation: Literal["vulnerable", "total", "total_exponential"] = "vulnerable"
    """u is catch over vulnerable or total biomass. For reproduction, 1 − exp(−catch / total)."""
    survey_weights: Literal["at_survey", "start_of_year"] = "at_survey"
    """When fish are weighed for a survey's index. The second is only for reproduction."""
    catch_weights: Literal["mid_year", "start_of_year"] = "mid_year"
    """When a fishery's fish are weighed and measured, in the fit, the reference points and the
    projections. The second is iSCAM's, and only for reproduction."""
    subseasons: int | None = Field(default=None, ge=2, le=366)
    """Surveys and spawning see fish as they were at the start of one of this many parts of the
    year, as in Stock Synthesis. Only for reproduction."""
    likelihood: Reporting = Reporting()
    """Constants in the reported objective."""
    sampler: Chains = Chains()
    """Markov chain settings."""
    zones: Annotated[Zones, ReportOnly] = Zones()
    """The reference points that decide status."""
    per_recruit: Annotated[PerRecruit, ReportOnly] = PerRecruit()
    """Further reference points of F."""
    generation_time: Annotated[int | None, ReportOnly] = Field(default=None, ge=1, le=200)
    """In years. By default, the females' age of half maturity plus 1 / M, at the mode."""
    projection: Annotated[Projection, ReportOnly] = Projection()
    """The decision tables."""
    detailed: Annotated[list[str], ReportOnly] = []
    """Scenarios that get their own figures of selectivity and of the fit to lengths."""

    @property
    def sex_names(self) -> tuple[str, ...]:
        return ("female", "male") if self.sexes == 2 else ("both",)

    @property
    def fleets(self) -> dict[str, Fleet]:
        """Fisheries, then the surveys that are not left out."""
        return {**self.fisheries} | {
            n: s for n, s in self.surveys.items() if n not in self.left_out
        }

    def path_of(self, fleet: str) -> str:
        """Where its settings are in the YAML."""
        return f"{'fisheries' if fleet in self.fisheries else 'surveys'}.{fleet}"

    def selectivity_of(self, fleet: str) -> tuple[str, Selectivity]:
        """The fleet that owns this one's selectivity, and that selectivity."""
        known = {**self.fisheries, **self.surveys}
        owner = (known[fleet].selectivity or EVERY_AGE).same_as or fleet
        return owner, known[owner].selectivity or EVERY_AGE

    def ages_selected(self, fleet: str) -> tuple[int, int]:
        """Recruits of a spawning within their own year are too late for its fisheries."""
        own = (self.fleets[fleet].selectivity or EVERY_AGE).ages
        first, last = own or self.selectivity_of(fleet)[1].ages or (0, self.ages.last)
        return max(first, int(self.recruits_late and fleet in self.fisheries)), last

    @property
    def ages_observed(self) -> tuple[int, int]:
        """The ages with which any younger and older fish in a sample are pooled."""
        first, last = self.age_data.first or 0, self.age_data.last or self.ages.last
        return max(first, self.ages.first), min(last, self.ages.last)

    @property
    def recruit_lag(self) -> int:
        """The years from spawning to recruitment."""
        return self.ages.first + self.recruitment.next_year

    @property
    def recruits_late(self) -> bool:
        return self.spawning_time > 0 and not self.recruit_lag

    def growth_of(self, sex: str) -> tuple[str, Growth]:
        """The key of this sex's curve, and the curve."""
        return next((key, curve) for key, curve in self.growth.items() if key in (sex, "both"))

    @property
    def estimates_growth(self) -> bool:
        return any(t.estimated for each in self.growth.values() for _, t in each.traits.values())

    @property
    def uses_lengths(self) -> bool:
        """Whether the fit needs the distribution of length at age."""
        at_length = any(self.selectivity_of(name)[1].at_length for name in self.fleets)
        observed = self.inputs.lengths or self.inputs.mean_lengths
        return bool(at_length or observed or self.estimates_growth)

    def timing_of(self, fleet: str) -> float:
        """That of its rows which give none."""
        return self.surveys[fleet].timing if fleet in self.surveys else 0.5

    def size_time(self, fleet: str, timing: float) -> float:
        """When in the year fish have the size at which this fleet sees them at this timing."""
        if fleet in self.surveys and self.survey_weights == "start_of_year":
            return 0.0
        if fleet in self.fisheries and self.catch_weights == "start_of_year":
            return 0.0
        parts = self.subseasons
        return min(int(timing * parts + 1e-3), parts - 1) / parts if parts else float(timing)

    @property
    def spawning_size_time(self) -> float:
        return self.size_time("", self.spawning_time)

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
        if (
            self.recruitment.bias_ramp
            or self.inputs.bias_adjustment
            or self.recruitment.around == "mean"
        ):
            return {}
        given = {"inputs": {"bias_adjustment": {"from": {"table": "bias_adjustment"}}}}
        return given if self.recruitment.deviations else {}

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        for problem in consistency.problems(self):
            raise ValueError(problem)
        return self
