"""Settings of a standardisation of catch rates."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from stockdoc.config.base import Labelled, Model, Name, Positive, Probability, ReportOnly, Text
from stockdoc.config.records import ColumnName, RecordSettings
from stockdoc.config.sources import Cell, Source
from stockdoc.errors import suggest
from stockdoc.methods.indices.cpue.formula import YEAR, Term, lacking, name_of, parse

Family = Literal[
    "delta_lognormal",
    "tweedie",
    "lognormal",
    "binomial",
    "poisson",
    "quasi_poisson",
    "negative_binomial",
    "hurdle_poisson",
    "hurdle_negative_binomial",
    "zero_inflated_poisson",
    "zero_inflated_negative_binomial",
]
# What a family describes. Only likelihoods of the same thing can be compared.
RESPONSES = {"delta_lognormal": "amounts", "tweedie": "amounts", "lognormal": "positive amounts"}
RESPONSES |= {"binomial": "presence"}
TWO_PARTS = ("delta", "hurdle", "zero_inflated")
OBSERVED_INFORMATION_ONLY = ("hurdle_negative_binomial", "zero_inflated")
BEST, MULTIMODEL = "best", "multimodel"


class Inputs(Model):
    records: Source
    """Columns `catch`, `year` or `date`, and those that the settings name."""
    daily: Source | None = None
    """Columns `date` and the numbers under `exploration.scatter`, on days with or without fishing.
    It is only drawn."""


class Variable(Labelled):
    """A factor, unless it has `bands` or a `degree`."""

    column: ColumnName | None = None
    """Its column, if not its own name."""
    unit: Annotated[Text | None, ReportOnly] = None
    """A number's unit, for the figures of `exploration.scatter`."""
    bands: Positive | None = None
    """A factor made from a number, in bands of this width."""
    degree: int | None = Field(default=None, ge=1, le=8)
    """A number: 1 for a line, and more for a polynomial."""
    log: bool = False
    """Take the number's logarithm first."""
    standardise: bool = False
    """Then give it a mean of 0 and an SD of 1."""
    pool_below: int = Field(default=0, ge=0)
    """Levels with fewer records than this become one level."""
    base: Cell | None = None
    """The level that the coefficients are relative to. By default, the first."""

    @model_validator(mode="after")
    def _is_one_kind(self) -> Self:
        if self.degree and (self.bands or self.pool_below or self.base is not None):
            raise ValueError("a number with a `degree` has no `bands`, `pool_below` or `base`")
        if (self.log or self.standardise) and not self.degree:
            raise ValueError("`log` and `standardise` need a `degree`")
        return self


class Regression(Labelled):
    family: Family
    """The distribution of the catch."""
    formula: str = YEAR
    """Terms that are always in, such as `year * month + depth`. `1` is none."""
    zero_formula: str | None = None
    """The same for the zeros of a two-part family. By default, `formula`."""
    candidates: list[str] = []
    """Terms for forward selection, in each part."""

    @property
    def response(self) -> str:
        return RESPONSES.get(self.family, "counts")

    @property
    def terms(self) -> list[Term]:
        return parse(self.formula)

    @property
    def zero_terms(self) -> list[Term]:
        return parse(self.zero_formula or self.formula)

    @property
    def offered(self) -> list[Term]:
        return parse(" + ".join(self.candidates) or "1")

    @property
    def variables(self) -> list[str]:
        terms = (*self.terms, *self.zero_terms, *self.offered)
        return [*dict.fromkeys(name for term in terms for name in term)]

    @model_validator(mode="after")
    def _is_hierarchical(self) -> Self:
        if self.zero_formula and not self.family.startswith(TWO_PARTS):
            raise ValueError(f"the {self.family} family has one part; remove `zero_formula`")
        for terms in (self.terms, self.zero_terms, self.terms + self.offered):
            for term in terms:
                for needed in lacking(term, terms):
                    raise ValueError(f"{name_of(term)} needs the term {name_of(needed)}; add it")
        return self


class Core(Model):
    """Keeps the vessels with a long record. It needs the columns `vessel` and `trip`."""

    trips: int = Field(default=1, ge=1)
    """The fewest trips that make a year count."""
    years: int = Field(default=1, ge=1)
    """The fewest such years."""
    positive: int = Field(default=0, ge=0)
    """The fewest records with a catch."""
    trips_with_catch: bool = False
    """Count only the trips that caught the species."""


class Exploration(Model):
    """Checks on the records, and on what the model leaves of them."""

    anova: list[tuple[ColumnName, ColumnName]] = []
    """Pairs of factors, each for a two-way analysis of variance of the catch rate."""
    tukey: list[ColumnName] = []
    """Factors whose levels are compared in pairs."""
    scatter: dict[ColumnName, ColumnName] = {}
    """Numbers to draw the catch rate against, each with the factor that marks its points."""
    residuals_by: list[ColumnName] = []
    """Factors to draw the residuals against, beside their histogram and their spread."""
    most_correlation: Probability = 0.8
    """A stronger correlation between two numbers gets a remark."""
    most_inflation: float = Field(default=3, gt=1)
    """So does a greater variance inflation factor."""


class Index(Model):
    """How a model gives an index."""

    predict: Literal["fixed", "mean_fitted"] = "fixed"
    """At fixed covariates. Each year's mean fitted value keeps their effects: for reproduction."""
    average_over: list[ColumnName] = []
    """Factors whose levels count equally, on the link scale, instead of by their records."""
    scale: Literal["geometric_mean", "mean", "none"] = "geometric_mean"
    """Which mean is made 1."""
    unidentified: Literal["blank", "borrow"] = "blank"
    """A year that the data cannot identify has no index. For reproduction, `borrow` drops the last
    redundant coefficients. Both are reported."""
    presence: Literal["probability", "odds"] = "probability"
    """The scale of a binomial part. Odds are only for reproduction."""
    errors: Literal["model", "sandwich", "mean_of_predictions"] = "model"
    """From the likelihood, or robust to a wrong variance. The last is only for reproduction."""
    information: Literal["observed", "expected"] = "observed"
    """Behind the errors. R's `glm` takes the expected, which differs for a negative binomial or a
    Tweedie."""


class Observed(Model):
    """A raw series to give beside the index: the geometric mean of all rates, zeros included."""

    added: Positive
    """To each rate, so that a zero has a logarithm."""
    subtracted: float | None = Field(default=None, ge=0)
    """From each year's mean. By default, what was added; another value is only for reproduction."""


class Settings(RecordSettings):
    """A yearly index from catch and effort records, by generalised linear models."""

    output_tables = ("indices",)

    inputs: Inputs
    """The data tables."""
    fleet: str
    """The fleet's name in the output `indices`."""
    identified_by: list[ColumnName] = []
    """Columns in which no two records may agree."""
    effort: list[ColumnName] = []
    """The columns whose product is effort. By default, each record is one unit."""
    effort_unit: Positive = 1
    """Catch rates are per this much effort."""
    response: Literal["catch", "rate", "rounded_rate", "catch_per_record"] = "catch"
    """Catch with log effort as an offset, catch over effort, or catch with no offset. A rounded
    rate is only for reproduction."""
    core: Core | None = None
    """By default, all vessels are kept."""
    variables: dict[ColumnName, Variable] = {}
    """What formulas may use, besides the factor `year`."""
    models: dict[Name, Regression] = Field(min_length=1)
    """By name."""
    least_gain: float = Field(default=0.01, ge=0, lt=1)
    """Selection stops when the best term adds less than this to the share explained."""
    criterion: Literal["aic", "aicc"] = "aic"
    """For choosing terms and weighting models."""
    use: str = BEST
    """The index to report and pass on: `best`, `multimodel`, or a model's name."""
    index: Index = Index()
    """The index."""
    observed: Observed | None = None
    """By default, the only geometric mean is that of the positive rates."""
    exploration: Exploration = Exploration()
    """Exploration."""

    @property
    def explored(self) -> list[str]:
        """Factors."""
        return [
            *(name for pair in self.exploration.anova for name in pair),
            *self.exploration.tukey,
            *self.exploration.scatter.values(),
            *self.exploration.residuals_by,
        ]

    @property
    def named(self) -> list[str]:
        return [*self.modelled, *self.explored, *self.exploration.scatter, *self.index.average_over]

    @property
    def modelled(self) -> list[str]:
        return [*dict.fromkeys([YEAR, *(n for m in self.models.values() for n in m.variables)])]

    @property
    def used(self) -> dict[str, Variable]:
        """The variables that anything uses, the year first."""
        known = {YEAR: Variable()} | self.variables
        return {name: known[name] for name in self.named}

    @property
    def describes(self) -> str:
        return next(iter(self.models.values())).response

    @model_validator(mode="after")
    def _names_exist(self) -> Self:
        known = {YEAR: Variable()} | self.variables
        for name in self.named:
            if name not in known:
                raise ValueError(f"'{name}' is not under `variables`. {suggest(name, known)}")
        for name in (YEAR, *self.explored, *self.index.average_over):
            if known[name].degree or (name == YEAR and known[name] != self._plain_year):
                raise ValueError(f"'{name}' must be a plain factor here")
        for name in (name for name in self.exploration.scatter if not known[name].degree):
            raise ValueError(f"`scatter` needs numbers; give '{name}' a `degree`")
        if self.inputs.daily and not self.exploration.scatter:
            raise ValueError("the input `daily` needs its numbers under `exploration.scatter`")
        for model in self.models.values() if self.index.information == "expected" else ():
            if model.family.startswith(OBSERVED_INFORMATION_ONLY):
                raise ValueError(f"the {model.family} family needs `information: observed`")
        if YEAR in self.index.average_over or any(a == b for a, b in self.exploration.anova):
            raise ValueError("`average_over` cannot name the year, nor `anova` one factor twice")
        if {BEST, MULTIMODEL} & set(self.models):
            raise ValueError(f"a model cannot be named '{BEST}' or '{MULTIMODEL}'; rename it")
        if self.use not in (choices := (BEST, MULTIMODEL, *self.models)):
            raise ValueError(f"`use` cannot be '{self.use}'. {suggest(self.use, choices)}")
        if len(kinds := {model.response for model in self.models.values()}) > 1:
            raise ValueError(
                f"models of {' and of '.join(sorted(kinds))} cannot be compared; put each kind in "
                "its own scenario"
            )
        if self.use == MULTIMODEL and {m.family for m in self.models.values()} == {"quasi_poisson"}:
            raise ValueError(
                "quasi-Poisson models have no AIC to weight them by; name one in `use`"
            )
        if self.response.endswith("rate") and not self.effort:
            raise ValueError("a rate needs `effort`")
        return self

    @property
    def _plain_year(self) -> Variable:
        given = self.variables.get(YEAR, Variable())
        return Variable(label=given.label, base=given.base)
