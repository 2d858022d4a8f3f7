"""Settings of DCAC and DB-SRA."""

from typing import Self

from pydantic import Field, model_validator

from stockdoc.config.base import Model, Positive, Year
from stockdoc.config.sources import Source
from stockdoc.limits import MOST_SIMULATIONS
from stockdoc.methods.data_limited.catch_units import CatchSettings
from stockdoc.methods.data_limited.dbsra.distributions import Drawn, Fraction, Rate


class Inputs(Model):
    catch: Source
    """Columns `year`, `catch`, for every year since fishing began. Any `fleet`s are summed."""
    natural_mortality: Source | None = None
    """Instead of the setting: columns `m` (the median), and optionally `log_sd` and `group`. Of
    several groups, `both` or `all` is used."""


class Settings(CatchSettings):
    """Sustainable yield from a catch history and beliefs about productivity and depletion."""

    se_is_monte_carlo = True
    draws_setting = "draws"
    output_tables = ("draws",)

    inputs: Inputs
    """The data tables."""
    natural_mortality: Rate | None = None
    """M, per year."""
    f_msy_over_m: Rate = Drawn(mean_lognormal=(0.8, 0.2))
    """F at MSY, over M."""
    peak: Fraction = Drawn(mean_beta=(0.4, 0.05), stretch=(0.05, 0.95))
    """The stock at MSY, over the unfished stock K."""
    fraction_lost: Fraction
    """The share of K that is gone at the start of `depletion_year`: 0.6 leaves 40%."""
    depletion_year: Year | None = None
    """By default, the year after the last catch."""
    dcac_years: tuple[Year, Year] | None = None
    """The first and last year of DCAC. By default, from the first catch until `depletion_year`."""
    stock_reduction: bool = True
    """Run DB-SRA. Off, there is DCAC alone."""
    maturity_age: int | None = Field(default=None, ge=1, le=100)
    """The years by which production lags the stock. DB-SRA needs it."""
    mortality_term: bool = True
    """Deaths follow last year's stock. Off, they lag with the rest of production."""
    k_bounds: tuple[Positive, Positive] | None = None
    """The least and greatest K. By default, wide enough for any that the catches allow."""
    tolerance: float = Field(default=0.005, ge=1e-4, le=0.1)
    """The share of K by which a draw may miss its depletion."""
    draws: int = Field(default=10_000, ge=1000, le=MOST_SIMULATIONS)
    """The number of draws, before any is rejected."""
    ratios_of_summaries: bool = False
    """Also give status as the median stock over its median at MSY, and as the catch over the
    median stock, over the mean F at MSY."""

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if (self.natural_mortality is None) == (self.inputs.natural_mortality is None):
            raise ValueError("give `natural_mortality` either as a setting or as an input")
        if self.stock_reduction and self.maturity_age is None:
            raise ValueError("give `maturity_age`, or `stock_reduction: false` for DCAC alone")
        if self.dcac_years and self.dcac_years[0] > self.dcac_years[1]:
            raise ValueError("put the earlier of `dcac_years` first")
        if self.k_bounds and self.k_bounds[0] >= self.k_bounds[1]:
            raise ValueError("put the smaller of `k_bounds` first")
        return self
