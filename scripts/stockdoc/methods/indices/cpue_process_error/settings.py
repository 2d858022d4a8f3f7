"""Settings of the spline rule for an index's process error."""

from pydantic import Field

from stockdoc.config.base import Model
from stockdoc.config.method import MethodSettings
from stockdoc.config.sources import Source


class Inputs(Model):
    index: Source
    """Columns `year`, `index`; optionally `fleet` (one only) and `sd` (of the index's log)."""


class Settings(MethodSettings):
    """The CV of an index about a smoothing spline, to be added to its sampling error."""

    output_tables = ("indices",)

    inputs: Inputs
    """The data tables."""
    steps: int = Field(default=50, ge=5, le=1000)
    """How many degrees of freedom to try, evenly from 2 to the number of years."""
    degrees_of_freedom: float | None = Field(default=None, ge=2)
    """By default, where the residual sum of squares falls most from the step before."""
