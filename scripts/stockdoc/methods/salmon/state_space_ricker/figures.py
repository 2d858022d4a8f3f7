"""The state-space model's runs, ages and harvest rates, as figures."""

from collections.abc import Mapping

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from stockdoc.exhibits import theme
from stockdoc.exhibits.advice import Panel
from stockdoc.exhibits.analysis import Run
from stockdoc.exhibits.canvas import Canvas
from stockdoc.exhibits.model import Figure, Role
from stockdoc.exhibits.series import extremes
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.inference.posterior import pooled
from stockdoc.methods.salmon.stock_recruit.curve_figures import (
    SPAWNERS,
    benchmark_lines,
    yearly_band,
)

YEAR, FISH = Phrase("header.year"), Phrase("axis.fish")
TALLEST = 7.6  # inches, which leaves room for a caption


def abundance_figure(run: Run, groups: Mapping[str, Wording]) -> Figure:
    series = run.data.abundance

    def draw(canvas: Canvas) -> None:
        titles = [*(groups[name] for name in series.names), SPAWNERS, Quantity("run")]
        *observed, spawners, whole = grid = canvas.panels(titles, sharex=True)
        for i, (axes, name) in enumerate(zip(observed, series.names, strict=True)):
            yearly_band(canvas, axes, run, run.rows("abundance", group=name))
            scale = run.value("index_scale", group=name) if run.data.relative[i] else 1
            label = canvas.say(Phrase("legend.observed"))
            axes.plot(
                run.data.years, series.values[:, i] / scale, "*", color=theme.RED, label=label
            )
        yearly_band(canvas, spawners, run, run.rows("spawners"))
        benchmark_lines(canvas, spawners, run, "s_msy", "s_gen")
        yearly_band(canvas, whole, run, run.rows("run"))
        for axes in grid:
            canvas.by_year(axes, FISH, YEAR if axes is whole else "")

    values = extremes(run.by_year("run"))
    values["scaled"] = (" ", Phrase("caption.index_scaled")) if run.data.relative.any() else ""
    return Figure("abundance", draw, min(2.1 * (len(series.names) + 2), TALLEST), values=values)


def age_figure(run: Run, groups: Mapping[str, Wording]) -> Figure:
    data, quantities = run.data, ("age_at_return", "age_composition", "run_at_age")
    sampled = data.age_counts.sum(axis=1) > 0
    counts = data.age_counts[sampled]
    boundaries = (counts.cumsum(axis=1) / counts.sum(axis=1, keepdims=True))[:, :-1]

    def draw(canvas: Canvas) -> None:
        grid = canvas.panels([Quantity(quantity) for quantity in quantities], sharex=True)
        for axes, quantity in zip(grid, quantities, strict=True):
            means = [run.by_year(quantity, "mean", group=age) for age in data.ages]
            axes.stackplot(
                means[0].index,
                means,
                labels=[canvas.say(groups[str(age)]) for age in data.ages],
                colors=[theme.colour(i) for i in range(len(data.ages))],
                alpha=0.75,
            )
        years, label = data.years[sampled], canvas.say(Phrase("legend.observed"))
        grid[1].plot(np.repeat(years, len(data.ages) - 1), boundaries.ravel(), "k.", label=label)
        canvas.by_year(grid[0], Phrase("axis.proportion"), Phrase("header.brood_year"))
        canvas.by_year(grid[1], Phrase("axis.proportion"), YEAR)
        canvas.by_year(grid[2], FISH, YEAR)
        for axes in grid[:2]:
            axes.set_ylim(0, 1)
            axes.tick_params(labelbottom=True)

    commonest = run.rows("pi").sort_values("estimate").iloc[-1]
    values: dict[str, Wording] = {"age": commonest["group"]}
    values["share"] = Number(commonest["estimate"], "percent")
    return Figure("ages", draw, 6.8, values=values)


def rates(run: Run) -> list[tuple[str, str]]:
    """The quantity and group of every fishery and side series."""
    fisheries = [("harvest_rate", name) for name in run.data.harvest.names]
    return fisheries + [("side_rate", name) for name in run.data.side.names]


def harvest_rate_figure(run: Run, groups: Mapping[str, Wording]) -> Figure:
    shown = rates(run)
    titles = [
        Phrase("panel.side", name=groups[name]) if quantity == "side_rate" else groups[name]
        for quantity, name in shown
    ]

    def draw(canvas: Canvas) -> None:
        grid = canvas.panels(titles, sharex=True)
        for axes, (quantity, name) in zip(grid, shown, strict=True):
            yearly_band(canvas, axes, run, run.rows(quantity, group=name))
            canvas.level(axes, run.value("u_msy"), Quantity("u_msy"))
            canvas.ticks(axes.yaxis, "percent")
            canvas.by_year(axes, Quantity("harvest_rate"), YEAR if axes is grid[-1] else "")
            axes.set_ylim(0, 1)

    first = run.data.harvest.names[0]
    values = extremes(run.by_year("harvest_rate", group=first), "percent") | {"name": groups[first]}
    return Figure("harvest_rates", draw, min(1.6 * len(shown) + 1.2, TALLEST), values=values)


def all_fisheries(run: Run) -> dict[str, pd.DataFrame]:
    """The harvest and its share of the run, by year. Medians of fisheries would not add up."""
    before, after = (pooled(run.posterior[name]) for name in ("run", "spawners"))
    levels = {"lower": 0.025, "estimate": 0.5, "upper": 0.975}
    return {
        name: pd.DataFrame(
            {key: np.quantile(draws, p, axis=0) for key, p in levels.items()}
        ).assign(year=run.data.years)
        for name, draws in (("harvest", before - after), ("rate", 1 - after / before))
    }


def harvest_panels(run: Run) -> dict[Role, Panel]:
    totals = all_fisheries(run)

    def harvest(canvas: Canvas, axes: Axes) -> None:
        yearly_band(canvas, axes, run, totals["harvest"])

    def rate(canvas: Canvas, axes: Axes) -> None:
        yearly_band(canvas, axes, run, totals["rate"])
        canvas.level(axes, run.value("u_msy"), Quantity("u_msy"), linestyle=":")
        canvas.ticks(axes.yaxis, "percent")

    return {
        "catch": (Phrase("panel.all_fisheries", what=Quantity("harvest")), harvest),
        "fishing": (Phrase("panel.all_fisheries", what=Quantity("harvest_rate")), rate),
    }
