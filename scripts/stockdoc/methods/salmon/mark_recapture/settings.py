"""Settings for correcting mark-recapture estimates."""

from pydantic import Field

from stockdoc.config.base import Model
from stockdoc.config.method import MethodSettings
from stockdoc.config.sources import Source


class Inputs(Model):
    """The tables of a mark-recapture correction."""

    estimates: Source
    """Columns `year`, `estimate`; optionally `sd`, and `expansion` (the share of the run outside
    the tagging period) or `expanded` (the estimate with that share added)."""
    dropout: Source
    """Columns `first_year`, `last_year`, `rate`; optionally `tagged`, the fish behind the rate."""
    reference: Source | None = None
    """Columns `year`, `estimate`, `sd`: estimates that are already corrected, for comparison."""


class Settings(MethodSettings):
    """Mark-recapture estimates corrected for tag dropout and size selectivity."""

    output_tables = ("abundance",)

    inputs: Inputs
    """The data tables."""
    size_bias: float = Field(default=0, gt=-1, lt=1)
    """The share by which estimates are lowered for size-selective capture."""
