"""Settings of an allocation by area."""

from typing import Literal

from stockdoc.config.base import Model, Positive, Year
from stockdoc.config.method import MethodSettings
from stockdoc.config.sources import Source


class Inputs(Model):
    catch: Source
    """Columns `year`, `area`, `catch`."""


class Settings(MethodSettings):
    """Each area's share of recent catches."""

    output_tables = ("shares",)

    inputs: Inputs
    """The data tables."""
    years: tuple[Year, Year] | None = None
    """The first and last year. By default, the last five."""
    mean: Literal["arithmetic", "geometric"] = "arithmetic"
    """Of each area's yearly shares. Geometric means are scaled to sum to 1, and allow no zero."""
    total: Positive | None = None
    """A catch limit to divide."""
