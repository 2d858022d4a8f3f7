"""Settings of the Ricker model for several units."""

import math
from typing import Literal, Self

from pydantic import model_validator

from stockdoc.config.base import Model, Positive, exactly_one
from stockdoc.config.priors import PositivePrior, Prior
from stockdoc.config.sampler import Sampler
from stockdoc.config.sources import Source
from stockdoc.methods.salmon.stock_recruit.settings import PROCESS_SD_PRIOR, RickerPriors
from stockdoc.methods.salmon.units.settings import Generation, RefittedSettings


class Inputs(Model):
    """The tables of a Ricker model for several units."""

    broods: Source
    """Columns `brood_year`, `unit`, `spawners`, `recruits`."""
    recruits_at_age: Source | None = None
    """Columns `brood_year`, `unit`, `age`, `recruits`, and `survival` for the covariate."""


class Priors(Model):
    """Priors of each unit's curve. None may be truncated, since the mode must lie inside."""

    ln_productivity: Prior = RickerPriors().ln_alpha
    """Log recruits per spawner at low abundance and typical survival."""
    beta: PositivePrior | None = None
    """Density dependence. By default half-normal, with SD 5 / the unit's most spawners."""
    flat_ln_beta: bool = False
    """Use a flat prior on ln β instead. Alone, it gives a mode but no proper posterior."""
    sigma_r: PositivePrior = PROCESS_SD_PRIOR
    """SD of log recruitment."""
    gamma: Prior = Prior(normal=(0, 2))
    """The power of survival, shared by all units."""

    @model_validator(mode="after")
    def _are_whole(self) -> Self:
        for name, low in (
            ("ln_productivity", -math.inf),
            ("gamma", -math.inf),
            ("beta", 0),
            ("sigma_r", 0),
        ):
            if (prior := getattr(self, name)) and prior.support != (low, math.inf):
                example = "normal" if low else "lognormal"
                raise ValueError(f"{name} needs a prior with no limits, such as a {example} one")
        return self


class Capacity(Model):
    """A normal prior on each unit's S_REP, which then replaces β as a parameter."""

    means: dict[str, Positive] | None = None
    """The prior means by unit."""
    multiplier: Positive | None = None
    """Or, this many times the S_REP that is found without this prior."""
    sd: Positive
    """The prior SD, in spawners."""

    @model_validator(mode="after")
    def _has_one_centre(self) -> Self:
        exactly_one(self, "means", "multiplier")
        return self


class AuxiliarySGen(Model):
    """Weight the posterior as if S_gen were a parameter with a normal error, in spawners."""

    sd: Positive
    """The SD of the difference between its recruits and S_MSY."""
    minimum: Positive
    """Its least value. Its greatest is S_MSY at the mode."""


class Settings(RefittedSettings):
    """Ricker curves for several units, with benchmarks at the mode and in the posterior."""

    stan_programs = ("multi_unit_ricker",)

    inputs: Inputs
    """The data tables."""
    survival_covariate: bool = False
    """Multiply recruitment by smolt-to-adult survival to a power that all units share."""
    bias_correction: bool = True
    """Let productivity describe mean recruitment. When off, it describes the median."""
    priors: Priors = Priors()
    """Priors."""
    capacity: Capacity | None = None
    """A prior on capacity."""
    oldest_age: Generation | None = None
    """Years until a brood is complete, for `refits`. By default the oldest age in the data."""
    posterior: bool = True
    """Sample the posterior as well as finding the mode."""
    sampler: Sampler = Sampler()
    """Markov chain settings."""
    typical_survival: Literal["mean_log", "log_mean", "mean_log_youngest"] = "mean_log"
    """The survival that benchmarks refer to. The last two are only for reproduction."""
    mode_scale: Literal["ln_sigma", "precision"] = "ln_sigma"
    """The scale of σ on which the mode is found. `precision` is only for reproduction."""
    auxiliary_s_gen: AuxiliarySGen | None = None
    """A hidden prior against weak density dependence. Only for reproduction."""
    residual_scale: Literal["log", "natural"] = "log"
    """The residuals that are correlated between units. `natural` is only for reproduction."""

    @property
    def output_tables(self) -> tuple[str, ...]:  # type: ignore[override]
        tables: tuple[str, ...] = ("benchmarks", "parameters", "correlations")
        tables += ("benchmark_draws",) * self.posterior
        tables += ("ages", "recruits_at_age") * bool(self.inputs.recruits_at_age)
        return tables + ("survival",) * self.survival_covariate

    @model_validator(mode="after")
    def _parts_agree(self) -> Self:
        if self.survival_covariate and not self.inputs.recruits_at_age:
            raise ValueError("survival_covariate needs inputs.recruits_at_age")
        if self.refits and not (self.oldest_age or self.inputs.recruits_at_age):
            raise ValueError("refits needs oldest_age, to know which broods each year could use")
        if (
            self.priors.flat_ln_beta
            and self.posterior
            and not (self.capacity or self.auxiliary_s_gen)
        ):
            raise ValueError("a flat prior on ln β has no proper posterior: set `posterior: false`")
        if self.capacity and (means := self.capacity.means) is not None:
            self.require_units("capacity.means", means)
            if lacking := [name for name in self.names if name not in means]:
                raise ValueError(f"add {', '.join(lacking)} to capacity.means")
        return self
