"""Settings of the Ricker model for a brood table."""

from stockdoc.config.base import Model
from stockdoc.config.sources import Source
from stockdoc.methods.salmon.stock_recruit.settings import RickerSettings


class Inputs(Model):
    """The table of a brood-table Ricker model."""

    brood_table: Source
    """Columns `brood_year`, `spawners`, `recruits`. Leave an incomplete brood's recruits blank."""


class Settings(RickerSettings):
    """A Ricker model of spawners and recruits taken as known, with benchmarks and profiles."""

    stan_programs = ("brood_table_ricker",)

    inputs: Inputs
    """The data table."""
