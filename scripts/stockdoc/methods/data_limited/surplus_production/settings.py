"""Settings of the surplus production model."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from stockdoc.config.advice import ConstantCatches, ZoneShares
from stockdoc.config.base import Labelled, Model, ReportOnly, Text, Year
from stockdoc.config.diagnostics import DiagnosedSettings
from stockdoc.config.parameters import Parameter, PositiveParameter, between
from stockdoc.config.sources import Source
from stockdoc.methods.data_limited.catch_units import CatchSettings

SHAPES = {"schaefer": 2, "fox": 1}


def _zero_or_positive(parameter: Parameter) -> Parameter:
    return parameter if parameter == Parameter(fixed=0) else between(0).func(parameter)  # type: ignore[call-arg]


class Inputs(Model):
    """The tables of a surplus production model."""

    catch: Source
    """Columns `year`, `catch`, with no year missing. Any `fleet`s are summed."""
    indices: Source
    """Columns `year`, `index`, and optionally `fleet` (the index's name) and `sd` (of its log)."""
    natural_mortality: Source | None = None
    """Instead of the setting: a column `m`. Of several `group`s, `both` or `all` is used."""


class Index(Labelled):
    """A series that is proportional to the stock."""

    use: bool = True
    """Fit it."""
    timing: float = Field(default=0, ge=0, le=1)
    """The share of the year that has passed when it is measured."""
    observation_sd: Annotated[Parameter, AfterValidator(_zero_or_positive)] = Parameter(
        lognormal=(-1.6, 0.7)
    )
    """Of its log. Its square is added to that of each row's `sd`, so 0 takes those as they are."""
    catchability: PositiveParameter | None = None
    """The index over the stock: a number or a prior. By default, flat on the log scale."""
    reconstructed: Annotated[bool, ReportOnly] = False
    """It was pieced together, not observed. Every result that rests on it is then marked."""


class Settings(CatchSettings, DiagnosedSettings):
    """A state-space surplus production model of catches and indices, with decision tables."""

    stan_programs = ("surplus_production",)

    inputs: Inputs
    """The data tables."""
    indices: dict[str, Index] = {}
    """By their `fleet` in the table. Give all of them, or none to take the defaults."""
    first_year: Year | None = None
    """Leave out earlier catches and indices. By default, that of the first catch."""
    last_year: Year | None = None
    """Leave out later ones. By default, that of the last catch, and the start of the next year."""
    curve: Literal["schaefer", "fox", "pella_tomlinson"] = "schaefer"
    """The production curve."""
    shape: Annotated[Parameter, between(0, 20)] | None = None
    """The exponent n of `pella_tomlinson`: a number or a prior. Schaefer's is 2, and Fox's 1."""
    r: PositiveParameter
    """The rate of growth, per year: a prior or a number. F at MSY is r / n."""
    k: PositiveParameter
    """The unfished stock, in `catch_unit`: a prior or a number."""
    initial_depletion: Annotated[Parameter, between(0, 2)] | None = None
    """The first year's stock over K, before process error: a number or a prior. By default, 1."""
    process_sd: PositiveParameter = Parameter(lognormal=(-2.5, 0.6))
    """The SD of each year's error in the log of the stock: a prior or a number."""
    natural_mortality: float | None = Field(default=None, gt=0, le=5)
    """M, per year. It is used only to give `e_msy`."""
    zones: Annotated[ZoneShares, ReportOnly] = ZoneShares()
    """The status zones, as shares of the stock at MSY."""
    projection: Annotated[ConstantCatches, ReportOnly] = ConstantCatches()
    """The catches of the decision tables, in `catch_unit`."""

    @property
    def output_tables(self) -> tuple[str, ...]:  # type: ignore[override]
        return ("draws",) if self.posterior else ()

    @property
    def retrospective_quantities(self) -> tuple[str, ...]:  # type: ignore[override]
        return (self.stock, self.stock_status, "f_over_f_msy")

    @property
    def reconstructions(self) -> list[Text]:
        return [
            index.label or Text(en=name, fr=name)
            for name, index in self.indices.items()
            if index.use and index.reconstructed
        ]

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if (self.shape is None) != (self.curve in SHAPES):
            raise ValueError("give `shape` with `curve: pella_tomlinson`, and with no other curve")
        if self.natural_mortality and self.inputs.natural_mortality:
            raise ValueError("give `natural_mortality` as a setting or as an input, not both")
        if self.first_year and self.last_year and self.first_year >= self.last_year:
            raise ValueError("first_year must be before last_year")
        return self
