"""Settings for showing yearly series."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from stockdoc.config.base import Labelled, Model, Name, ReportOnly, Text
from stockdoc.config.method import MethodSettings
from stockdoc.config.records import ColumnName
from stockdoc.config.sources import Cell, Source
from stockdoc.errors import suggest


class Inputs(Model):
    tables: dict[Name, Source] = Field(min_length=1)
    """By name. Each has a column `year`, and the columns that the series name."""


class Series(Labelled):
    table: Name
    """The table that holds it."""
    value: ColumnName
    """Its column."""
    where: dict[ColumnName, Cell] = {}
    """Only the rows with these values."""
    limits: tuple[ColumnName, ColumnName] | None = None
    """The columns of its 95% limits."""
    sd: ColumnName | None = None
    """Instead, the column of the SD of its log."""


class Panel(Model):
    series: list[Name] = Field(min_length=1)
    """The series to draw."""
    title: Text | None = None
    """Its title."""
    axis: Text | None = None
    """Its vertical axis, if not the figure's."""


class Chart(Model):
    caption: Text
    """Its caption."""
    axis: Text
    """Its vertical axis, with the unit."""
    panels: list[Panel] = Field(min_length=1, max_length=8)
    """Its panels."""
    style: Literal["points", "lines", "bars"] = "points"
    """Bars are stacked."""
    rescale: bool = False
    """Give a panel's series a geometric mean of 1 over the years that they all have."""
    tabulate: bool = False
    """Also give the values as a table."""


class Settings(MethodSettings):
    """Figures of yearly series, such as catches or indices whose records are not available."""

    inputs: Inputs
    """The data tables."""
    origin: Annotated[Text | None, ReportOnly] = None
    """A sentence that says where the values come from."""
    series: dict[Name, Series] = Field(min_length=1)
    """By name."""
    figures: Annotated[dict[Name, Chart], ReportOnly] = Field(min_length=1)
    """By name."""

    @model_validator(mode="after")
    def _names_exist(self) -> Self:
        for name, series in self.series.items():
            if series.table not in self.inputs.tables:
                advice = suggest(series.table, self.inputs.tables)
                raise ValueError(f"series.{name} names the table '{series.table}'. {advice}")
        for name, chart in self.figures.items():
            for used in {s for panel in chart.panels for s in panel.series} - set(self.series):
                raise ValueError(f"figures.{name} names '{used}'. {suggest(used, self.series)}")
        return self
