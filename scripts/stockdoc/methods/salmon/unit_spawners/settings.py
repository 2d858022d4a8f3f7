"""Settings for summing and infilling spawner counts."""

from typing import Annotated, Literal

from pydantic import Field

from stockdoc.config.base import Model, ReportOnly
from stockdoc.config.sources import Source
from stockdoc.limits import MOST_YEARS
from stockdoc.methods.salmon.units.settings import UnitSettings


class Inputs(Model):
    """The tables that units' spawners are made from."""

    counts: Source
    """Columns `year`, `unit`, `site`, `count`, and optionally `part`, a subpopulation."""
    sites: Source | None = None
    """Columns `unit`, `site`, and optionally `used` (yes or no), `area` (km²) and `pni`."""
    inventory: Source | None = None
    """Columns `unit`, `kind`, `sites`: all the sites that exist, counted or not. Only tabulated."""


class Settings(UnitSettings):
    """Each unit's spawners, from the counts at its sites."""

    output_tables = ("spawners", "spawners_infilled", "parts", "correlations")

    inputs: Inputs
    """The data tables."""
    gaps: Literal["infill", "missing", "zero"] = "infill"
    """A site that was not counted is estimated from the others, leaves no total, or adds 0."""
    zero_is_missing: bool = False
    """Treat a count of 0 as no count, for records that do not tell them apart."""
    infill_units: bool = False
    """In `spawners_infilled`, estimate a unit with no count from the other units."""
    correlations_from: int | None = None
    """The first year of the correlations between units, which use complete years only."""
    running_window: Annotated[int | None, ReportOnly] = Field(default=None, ge=5, le=MOST_YEARS)
    """Also show those correlations in running windows of this many years."""
