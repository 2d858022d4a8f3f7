"""Settings of an average across models."""

from typing import Literal, Self

from pydantic import Field, model_validator

from stockdoc.config.base import Labelled, Model, Name, Positive, Year
from stockdoc.config.method import MethodSettings
from stockdoc.config.sources import ESTIMATES, Source
from stockdoc.errors import suggest
from stockdoc.methods.data_limited.model_average import units
from stockdoc.methods.data_limited.model_average.units import Unit

OWN_ROWS = ("weight", "between_sd", "independent_se", "shared_se")


class Inputs(Model):
    draws: dict[Name, Source] = {}
    """By model: columns `quantity`, `unit`, `value`, such as a population model's `draws`."""
    estimates: dict[Name, Source] = {}
    """By model: rows of summary.csv with a `cv` and a `mean`, or else an `se`, such as any fit's
    `estimates`."""
    declared: Source | None = None
    """Results obtained elsewhere: columns `model`, `quantity`, `unit`, `median`, `sd`."""


class Member(Labelled):
    units: dict[str, Unit] = {}
    """By its own names of quantities, where its table gives no unit."""


class Averaged(Labelled):
    unit: Unit | None = None
    """Of the average. A rate has none."""
    models: dict[Name, str | None] = {}
    """Only these, each with its own name for the quantity if that differs. By default, all that
    give it."""
    group: str = ""
    """Its group among a model's `estimates`."""
    year: Year | None = None
    """Its year among a model's `estimates`."""
    signed: bool = False
    """It can be negative, so its interval is symmetric."""


class Settings(MethodSettings):
    """An average of the quantities that several models estimate."""

    inherits_warnings = True

    inputs: Inputs
    """The data tables."""
    models: dict[Name, Member] = Field(min_length=1, max_length=12)
    """Every model, by its name in the inputs."""
    quantities: dict[Name, Averaged] = Field(min_length=1, max_length=12)
    """What to average, such as `msy`."""
    rule: Literal["inverse_variance", "pooled", "inverse_sd"] = "inverse_variance"
    """Weight medians by their precision, or pool draws. The last is only for reproduction."""
    between_models: bool = True
    """For `inverse_variance`: add the variance between models to that of each."""
    correlation: float = Field(default=0, ge=0, le=1)
    """For `inverse_variance`: between the models' errors. It changes only the standard error."""
    weights: dict[Name, Positive] = {}
    """For `pooled`: by model, on any scale. By default, equal."""

    @property
    def declared_models(self) -> list[str]:
        return [
            name for name in self.models if name not in self.inputs.draws | self.inputs.estimates
        ]

    def asked_of(self, model: str) -> dict[str, str]:
        """The model's own name for each quantity that it may join."""
        return {
            quantity: wanted.models.get(model) or quantity
            for quantity, wanted in self.quantities.items()
            if model in (wanted.models or self.models)
        }

    def mismatch(self, input_name: str, upstream: MethodSettings) -> str | None:
        kind, _, model = input_name.partition(".")
        if not model:
            return None
        if kind == "draws" and not getattr(upstream, "posterior", True):
            return f"that fit has no posterior. Sample it, or take its `{ESTIMATES}` instead."
        promised, stated = units.foreseen(upstream), self.models[model].units
        for name, unit in stated.items():
            if promised.get(name, unit) != unit:
                return f"gives {name} in {promised[name]}. Correct `models.{model}.units`."
        for quantity, own in self.asked_of(model).items():
            wanted = self.quantities[quantity].unit or ""
            name = units.counted(own, wanted, promised)
            if name in promised and not units.factor(promised[name], wanted):
                return units.clash(model, name, promised[name], quantity, wanted)
            if name in promised and kind == "estimates" and name not in stated:
                entry = f"{name}: {promised[name]}"
                return f"estimates have no units. Add `{entry}` to `models.{model}.units`."
        return None

    @model_validator(mode="after")
    def _names_agree(self) -> Self:
        inputs = self.inputs
        listed = [name for wanted in self.quantities.values() for name in wanted.models]
        for name in (*inputs.draws, *inputs.estimates, *self.weights, *listed):
            if name not in self.models:
                raise ValueError(f"'{name}' is not under `models`. {suggest(name, self.models)}")
        for name in (name for name in inputs.draws if name in inputs.estimates):
            raise ValueError(f"'{name}' has both `draws` and `estimates`; keep one")
        if self.declared_models and not inputs.declared:
            raise ValueError(f"no input gives '{self.declared_models[0]}'; add one, or remove it")
        if inputs.declared and not self.declared_models:
            raise ValueError("add the models of the input `declared` to `models`")
        for name, wanted in self.quantities.items():
            if name in units.SIZES and not wanted.unit:
                raise ValueError(f"give `quantities.{name}` a `unit`")
            if name in (*self.models, *OWN_ROWS):
                raise ValueError(f"'{name}' names a model or a row of the results; rename it")
        return self

    @model_validator(mode="after")
    def _suits_its_rule(self) -> Self:
        if self.rule != "pooled" and self.weights:
            raise ValueError("`weights` needs `rule: pooled`")
        for name in self.models if self.rule == "pooled" else ():
            if name not in self.inputs.draws:
                raise ValueError(f"pooling needs draws, and '{name}' has none; choose another rule")
            if self.weights and name not in self.weights:
                raise ValueError(f"give '{name}' a weight too")
        return self
