"""Figures of surveys and their tows."""

from collections.abc import Iterator, Mapping
from functools import partial

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run
from stockdoc.exhibits.canvas import Canvas, panels_height
from stockdoc.exhibits.model import Figure
from stockdoc.exhibits.words import Number, Phrase, Wording

LARGEST_BUBBLE = 170  # square points
MAP_COLUMNS, MAPS_PER_FIGURE = 4, 16
Surveys = Mapping[str, Wording]


def _survey_panels(canvas: Canvas, surveys: Surveys) -> Iterator[tuple[Axes, str]]:
    columns = min(len(surveys), 2)
    for axes, name in zip(canvas.panels([*surveys.values()], columns), surveys, strict=True):
        yield axes, name
        canvas.ticks(axes.xaxis, "year", 10 // columns)
        axes.set_ylim(bottom=0)


def _height(count: int) -> float:
    return max(panels_height(count, 2, 2), 3)


def biomass_figure(run: Run, surveys: Surveys) -> Figure:
    def draw(canvas: Canvas) -> None:
        for axes, name in _survey_panels(canvas, surveys):
            rows = run.rows("biomass", group=name).astype({"year": int})
            label = canvas.say(Phrase("legend.interval"))
            axes.vlines(rows["year"], rows["lower"], rows["upper"], theme.SKY, label=label)
            label = canvas.say(Phrase("header.estimate"))
            axes.plot(rows["year"], rows["estimate"], "o", color=theme.BLUE, label=label)
        canvas.name_figure_axes("", Phrase("header.biomass"))

    found = run.rows("biomass")["estimate"]
    values = {"low": found.min(), "high": found.max()}
    return Figure("biomass", draw, _height(len(surveys)), values=values)


def positive_figure(run: Run, surveys: Surveys) -> Figure:
    tows = run.data.tows.assign(positive=run.data.tows["catch"] > 0)

    def draw(canvas: Canvas) -> None:
        regions = sorted(set(tows["region"]))
        for axes, name in _survey_panels(canvas, surveys):
            for region, own in tows[tows["survey"] == name].groupby("region"):
                shares, style = own.groupby("year")["positive"].mean(), regions.index(region)
                label = canvas.say(region) if region else None
                axes.plot(shares, marker="o", label=label, **theme.line(style))
        canvas.name_figure_axes("", Phrase("header.positive_share"))

    values = {"share": Number(tows["positive"].mean(), "percent")}
    return Figure("positive", draw, _height(len(surveys)), values=values)


def depth_figures(run: Run, surveys: Surveys) -> Iterator[Figure]:
    width, tows = run.settings.depth_band, run.data.tows.query("catch > 0 and depth.notna()")
    if tows.empty:
        return
    tows = tows.assign(depth=(tows["depth"] // width + 0.5) * width)
    parts = dict(iter(tows.groupby(["survey", "region"])))
    keys = [key for name in surveys for key in parts if key[0] == name]
    columns = min(len(keys), 2)

    def draw(canvas: Canvas) -> None:
        titles = [(surveys[name], f", {region}" * bool(region)) for name, region in keys]
        for axes, key in zip(canvas.panels(titles, columns), keys, strict=True):
            sums = parts[key].groupby(["year", "depth"], as_index=False)["catch"].sum()
            sizes = LARGEST_BUBBLE * sums["catch"] / sums["catch"].max()
            axes.scatter(sums["year"], sums["depth"], sizes, theme.BLUE, alpha=0.6, linewidths=0)
            axes.margins(0.05, 0.08)
            axes.invert_yaxis()
            canvas.ticks(axes.xaxis, "year", 10 // columns)
        canvas.name_figure_axes("", Phrase("axis.depth"))

    peak = tows.groupby("depth")["catch"].sum().idxmax()
    values = {"width": Number(width, "exact"), "peak": Number(peak, "exact")}
    yield Figure("depths", draw, _height(len(keys)), values=values)


def _maps(tows: pd.DataFrame, greatest: float, canvas: Canvas) -> None:
    years = dict(iter(tows.groupby("year")))
    titles = [*map(str, years)]
    grid = canvas.small_panels(titles, min(MAP_COLUMNS, len(years)), sharex=True, sharey=True)
    for axes, own in zip(grid, years.values(), strict=True):
        label = canvas.say(Phrase("legend.tow"))
        axes.plot(own["longitude"], own["latitude"], ".", color=theme.GREY, ms=1.2, label=label)
        sizes = LARGEST_BUBBLE * own["density"] / greatest
        style = {"alpha": 0.6, "linewidths": 0, "zorder": 3}
        axes.scatter(own["longitude"], own["latitude"], sizes, theme.RED, **style)  # type: ignore[arg-type]
        axes.set_aspect(1 / np.cos(np.radians(tows["latitude"].median())))
        axes.margins(0.08)
        axes.grid(False)
    grid[0].scatter([], [], 40, theme.RED, alpha=0.6, label=canvas.say(Phrase("legend.density")))
    canvas.name_figure_axes(Phrase("axis.longitude"), Phrase("axis.latitude"))


def map_figures(run: Run, surveys: Surveys) -> Iterator[Figure]:
    placed = run.data.tows.dropna(subset=["latitude", "longitude"])
    for number, (name, label) in enumerate(surveys.items(), 1):
        tows = placed[placed["survey"] == name]
        years, greatest = sorted(set(tows["year"])), tows["density"].max()
        for page, start in enumerate(range(0, len(years), MAPS_PER_FIGURE), 1):
            shown = tows[tows["year"].isin(years[start : start + MAPS_PER_FIGURE])]
            yield Figure(
                "maps",
                partial(_maps, shown, greatest or 1),
                panels_height(shown["year"].nunique(), MAP_COLUMNS, 1.6, 0.9),
                suffix=f"_{number}_{page}",
                values={"survey": label, "greatest": greatest, "count": len(shown)},
                fits=(),
            )
