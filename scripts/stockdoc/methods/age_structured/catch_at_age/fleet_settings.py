"""Settings for fisheries, surveys and their observations."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from stockdoc.config.base import Labelled, Model, Positive, Probability, Year
from stockdoc.config.parameters import Parameter, PositiveParameter, between
from stockdoc.limits import OLDEST_MODELLED
from stockdoc.methods.age_structured.catch_at_age.biology_settings import LengthBins, Sex

# In the order of stan/functions/selectivity.stan.
LOGISTIC, LOGISTIC_AT_LENGTH = ("a50", "spread"), ("l50", "spread")
DOUBLE_NORMAL = ("peak", "plateau", "ascending", "descending", "initial", "final")
CatchUnit = Literal["tonnes", "kg", "thousands", "fish"]
Measure = Literal["biomass", "numbers", "spawning_biomass", "recruits"]
Age = Annotated[int, Field(ge=0, le=OLDEST_MODELLED)]
TO_MODEL_UNITS = {"tonnes": 1, "thousands": 1, "kg": 1e-3, "fish": 1e-3}
IN_NUMBERS = ("thousands", "fish")
WHOLE_STOCK = ("spawning_biomass", "recruits")  # indices that have no selectivity


class Curve(Model):
    """A logistic curve has `a50` or `l50`, and `spread`. A double normal has `peak` and
    `ascending`."""

    a50: Parameter | None = None
    """The age that is half selected."""
    l50: Parameter | None = None
    """The length that is."""
    spread: Parameter | None = None
    """From there to the age or length that is 95% selected."""
    peak: Parameter | None = None
    """The first fully selected age or length."""
    ascending: Parameter | None = None
    """The log of twice the variance of the rising limb."""
    descending: Parameter | None = None
    """The same for the falling limb. Without it, old fish are fully selected."""
    plateau: Parameter | None = None
    """The logit of the plateau's width, as a share of the rest. By default, one year or bin."""
    initial: Parameter | None = None
    """The logit of selectivity at the first age or length. By default, the limb decides."""
    final: Parameter | None = None
    """The logit of selectivity at the last. By default, the limb decides."""

    @property
    def given(self) -> dict[str, Parameter]:
        values = {name: getattr(self, name) for name in Curve.model_fields}
        return {name: value for name, value in values.items() if value}


class Offsets(Curve):
    """Amounts added to the curve's parameters for one sex."""

    height: PositiveParameter | None = None
    """This sex's selectivity at the peak, if not 1. It is not an offset."""


class Selectivity(Curve):
    """A curve in age or length, a random walk over ages, or only a range of `ages`."""

    by: Literal["age", "length"] = "age"
    """What a double normal is a function of."""
    taper_below: Positive | None = None
    """Start a double normal at this length, below which it falls as the square of length. Stock
    Synthesis does so at its first data bin."""
    steps: dict[Age, Parameter] = {}
    """A random walk: the change in log selectivity from the age before. It is 0 at ages not
    listed, and the curve is scaled to a maximum of 1."""
    ages: tuple[Age, Age] | None = None
    """The youngest and oldest ages that are selected at all."""
    mean_of_one: bool = False
    """Scale a curve in age to a mean of 1, which changes only the scale of F. For reproduction."""
    female: Offsets | None = None
    """What differs for females."""
    male: Offsets | None = None
    """The same for males."""
    same_as: str | None = None
    """Another fleet, whose selectivity this one shares, unless it gives its own `ages`."""

    @property
    def at_length(self) -> bool:
        return self.by == "length" or bool(self.l50)

    @property
    def names(self) -> tuple[str, ...]:
        """The parameters that a curve of this form can have."""
        if self.spread:
            return LOGISTIC_AT_LENGTH if self.l50 else LOGISTIC
        return DOUBLE_NORMAL if self.peak else ()

    @model_validator(mode="after")
    def _is_one_curve(self) -> Self:
        names = set(self.given)
        if self.ages and self.ages[0] > self.ages[1]:
            raise ValueError("put the younger of the two ages first")
        if self.same_as:
            if (
                names
                or self.steps
                or self.female
                or self.male
                or self.taper_below
                or self.mean_of_one
            ):
                raise ValueError("with `same_as`, give nothing else but `ages`")
            return self
        needed = set(self.names[:1]) | ({"ascending"} if self.peak else set())
        is_curve = needed <= names <= set(self.names) and not self.steps
        if not (is_curve if names else self.steps or self.ages):
            raise ValueError(
                "give a50 or l50 with spread, or peak and ascending, or steps, ages or same_as"
            )
        if self.by == "length" and not (self.peak or self.l50):
            raise ValueError("`by: length` needs `l50` or `peak`")
        if self.mean_of_one and self.at_length:
            raise ValueError("`mean_of_one` needs a curve in age")
        if self.taper_below and not (self.peak and self.at_length):
            raise ValueError("`taper_below` needs a double normal with `by: length`")
        if names & {"plateau", "final"} and "descending" not in names:
            raise ValueError("`plateau` and `final` need `descending`")
        for offsets in filter(None, (self.female, self.male)):
            if extra := sorted(set(offsets.given) - names):
                raise ValueError(f"a sex has an offset for `{extra[0]}`, which the curve lacks")
        return self


EVERY_AGE = Selectivity(ages=(0, 200))


class Fleet(Labelled):
    selectivity: Selectivity | None = None
    """Its selectivity. Only a survey of `spawning_biomass` or `recruits` needs none."""
    sex: Sex = "both"
    """The only sex that it selects, if not both."""
    index: Measure = "biomass"
    """What its index measures: the biomass or numbers that it selects, or the whole stock's
    spawning biomass or recruits."""
    ln_q: Parameter | None = None
    """The log of its catchability. By default, whatever fits best."""
    process_error: float = Field(default=0, ge=0)
    """A log-scale SD that is added, in quadrature, to each of its index's."""
    extra_sd: Annotated[Parameter, between(-1e-9)] | None = None
    """One that is simply added after that, and can be estimated."""
    use_index: bool = True
    """Fit its index, if it has one."""
    use_ages: bool = True
    """Fit its ages and mean lengths at age, if it has any."""
    use_lengths: bool = True
    """Fit its lengths, if it has any."""
    age_range: tuple[Age, Age] | None = None
    """The first age of its samples, and their plus group. An age between them that has no row had
    no fish. By default, its rows decide, and a note says how."""
    length_bins: LengthBins | None = None
    """The bins of its lengths, if not those of `length_data`. One that has no row had no fish."""
    age_weight: Positive = 1
    """Multiplies the sample sizes of its ages."""
    length_weight: Positive = 1
    """The same for its lengths."""
    ln_theta: Parameter | None = None
    """The Dirichlet-multinomial parameter of its ages, if not that of `age_data`."""
    length_ln_theta: Parameter | None = None
    """The same for its lengths."""


class Fishery(Fleet):
    """A fleet that removes fish."""

    catch_unit: CatchUnit = "tonnes"
    """The unit of its catch."""
    catch_multiplier: Positive = 1
    """The recorded catch over the catch from this stock."""
    initial_f: Annotated[Parameter, between(0, 10)] | None = None
    """Its F, or with Pope's method its harvest rate, in an equilibrium before the first year."""
    equilibrium_catch: Positive | None = None
    """Its yearly catch then, to be fitted."""
    equilibrium_catch_sd: Positive = 0.1
    """The SD of the log of that catch."""

    @property
    def in_numbers(self) -> bool:
        return self.catch_unit in IN_NUMBERS

    @model_validator(mode="after")
    def _can_be_fitted(self) -> Self:
        if self.equilibrium_catch and not self.initial_f:
            raise ValueError("`equilibrium_catch` needs `initial_f`")
        if not self.selectivity:
            raise ValueError("give its `selectivity`")
        return self


class Survey(Fleet):
    """A fleet that only observes."""

    timing: float = Field(default=0.5, ge=0, le=1)
    """The share of the year that has passed, for rows that give no `timing`."""

    @model_validator(mode="after")
    def _selects(self) -> Self:
        if not self.selectivity and self.index not in WHOLE_STOCK:
            raise ValueError("give its `selectivity`")
        return self


class Fishing(Model):
    """How catches are removed."""

    method: Literal["pope", "hybrid", "free"] = "pope"
    """All at mid-year, or all through the year at a rate F: one that is solved from the catch, or
    a parameter for each year that is fitted to it."""
    max_f: float = Field(default=3, ge=0.3, le=20)
    """The greatest F of a fishery. A free F is penalised above it."""
    iterations: int = Field(default=4, ge=1, le=20)
    """The times that it refines F. Stock Synthesis's count is one more."""
    catch_sd: Probability = 0.01
    """The SD of log catch, for rows with no `sd`. If F is solved, it acts only at the cap."""
    summary_ages: tuple[Age, Age] | None = None
    """The reported F is the mortality by fishing of these ages, from the first to the second.
    By default, it is the sum of the fisheries' F."""

    @property
    def is_continuous(self) -> bool:
        return self.method != "pope"

    @property
    def reports_f(self) -> bool:
        return self.is_continuous or bool(self.summary_ages)


class CompositionData(Model):
    likelihood: Literal["dirichlet_multinomial", "multinomial", "multivariate_logistic"] = (
        "dirichlet_multinomial"
    )
    """The first estimates each fleet's weight, and the second takes sample sizes as they are. The
    third estimates each fleet's variance, and needs no sample sizes."""
    logistic_factor: Positive = 0.5
    """Multiplies the third's count of cells times its log variance. Only for reproduction."""
    ln_theta: Parameter = Parameter(normal=(0, 1.813), lower=-5, upper=10)
    """Each fleet's own log θ. A sample of n is worth (1 + θn) / (1 + θ) independent fish."""
    counts: bool = False
    """The table has `count` instead of `proportion`. `sample_size` is then the total by default."""
    added: float = Field(default=0.0001, gt=0, le=0.01)
    """Added to every observed and expected proportion."""
    fold_tails: float | None = Field(default=None, ge=0, le=0.1)
    """In each sex of a sample, fold each tail that holds at most this share of the sample into
    the next bin. 0 folds the empty ones. By default, none is folded."""
    unsexed_bins: int = Field(default=0, ge=0)
    """In a sample of both sexes, pool them in this many of the first bins."""

    @property
    def is_logistic(self) -> bool:
        return self.likelihood == "multivariate_logistic"


class AgeData(CompositionData):
    """How age compositions are read and fitted. Each age in a fleet's rows starts a bin."""

    first: int | None = Field(default=None, ge=0)
    """Pool younger fish with this age. By default, each fleet's youngest."""
    younger: Literal["pooled", "left_out"] = "pooled"
    """Whether the samples hold the fish that are younger than their first age."""
    last: int | None = Field(default=None, ge=1)
    """Pool older fish with this age. By default, each fleet's oldest, or the plus group."""


class LengthData(CompositionData):
    """How length compositions are read and fitted."""

    bins: LengthBins | None = None
    """The bins that lengths are put in. By default, each length in a fleet's rows starts one."""


class Variance(Model):
    """One total variance, split between the indices and recruitment, as in iSCAM."""

    total_precision: PositiveParameter
    """The reciprocal of the total."""
    observation_share: Annotated[Parameter, between(0, 0.999)]
    """The indices' share of it. Their own `sd`, if any, only weights their years."""
    of: Literal["variance", "sd"] = "variance"
    """What is totalled and shared. The second is only for reproduction."""


class Environment(Model):
    """How an environmental series indexes the recruitment deviations of the same years."""

    first_year: Year | None = None
    """The first year to use."""
    last_year: Year | None = None
    """The last."""
    standardise: bool = True
    """Scale the values of those years to mean 0 and SD 1. Their `sd` is used as it is."""
    process_error: float = Field(default=0, ge=0)
    """An SD that is added, in quadrature, to each year's."""
