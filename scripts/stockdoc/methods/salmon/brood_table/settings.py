"""Settings for building brood tables."""

from stockdoc.config.base import Model
from stockdoc.config.sources import Source
from stockdoc.methods.salmon.units.settings import UnitSettings


class Inputs(Model):
    """The tables that brood tables are built from."""

    spawners: Source
    """Columns `year`, `unit`, `spawners`."""
    returns: Source
    """Columns `year`, `unit`, `returns`: catch plus spawners."""
    ages: Source
    """Columns `year`, `age`, `proportion`, by year of return. With `unit`, for that unit alone."""


class Settings(UnitSettings):
    """Each brood's recruits, from yearly returns and their age composition."""

    output_tables = ("broods", "recruits_at_age")

    inputs: Inputs
    """The data tables."""
