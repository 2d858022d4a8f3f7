"""Settings of the comparison of status by method."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from stockdoc.config.base import Model, Name, ReportOnly, Text, Year
from stockdoc.config.method import MethodSettings
from stockdoc.config.sources import Source
from stockdoc.errors import suggest
from stockdoc.methods.salmon.units.settings import Generation, UnitSettings


class Inputs(Model):
    """The tables of a comparison."""

    statuses: dict[Name, Source] = Field(min_length=1, max_length=24)
    """By method: columns `year` and `below` (1, 0 or blank), such as another fit's `status`."""
    spawners: Source
    """Columns `year`, `unit`, `spawners`, whose total is drawn."""


class Settings(UnitSettings):
    """The years in which each method puts the management unit below its LRP."""

    inputs: Inputs
    """The data tables."""
    generation_length: Generation
    """Years averaged in the total."""
    first_year: Year | None = None
    """The first year to compare."""
    labels: Annotated[dict[str, Text], ReportOnly] = {}
    """Each method's name in the document."""

    @model_validator(mode="after")
    def _labels_name_methods(self) -> Self:
        for name in self.labels:
            if name not in self.inputs.statuses:
                advice = suggest(name, self.inputs.statuses)
                raise ValueError(
                    f"labels names '{name}', which is not in inputs.statuses. {advice}"
                )
        return self

    def mismatch(self, input_name: str, upstream: MethodSettings) -> str | None:
        """The methods may well rest on different units."""
        return super().mismatch(input_name, upstream) if input_name == "spawners" else None
