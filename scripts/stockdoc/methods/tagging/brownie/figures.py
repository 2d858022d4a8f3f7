"""Figures of the recaptures, the fit to them, F and the joint profile."""

from collections.abc import Callable, Iterator, Mapping
from functools import partial

import numpy as np
import pandas as pd
from matplotlib import ticker
from matplotlib.axes import Axes

from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run
from stockdoc.exhibits.canvas import Canvas, panels_height
from stockdoc.exhibits.model import Figure
from stockdoc.exhibits.series import extremes, identified
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording

COLUMNS, COHORTS_PER_FIGURE = 3, 18
RIDGE = 2  # a rise in the negative log-likelihood that the data cannot rule out
CONTOURS = (1, RIDGE, 5, 10, 20, 50, 100, 200, 500, 1000)
LARGEST_BUBBLE = 4500  # square points, to be shared among the years

CohortMark = Callable[[Canvas, Axes, pd.DataFrame], None]


def _whole_numbers(most: int) -> ticker.Locator:
    return ticker.MaxNLocator(most, integer=True, min_n_ticks=1, steps=[1, 2, 5, 10])


def _draw_cohorts(cells: pd.DataFrame, years: range, mark: CohortMark, canvas: Canvas) -> None:
    cohorts = [rows for _, rows in cells.groupby("release_year")]
    titles = [
        Phrase("cohort", year=str(rows["release_year"].iloc[0]), count=rows["releases"].iloc[0])
        for rows in cohorts
    ]
    grid = canvas.small_panels(titles, min(COLUMNS, len(cohorts)), sharex=True, sharey=True)
    for axes, rows in zip(grid, cohorts, strict=True):
        axes.axvline(rows["release_year"].iloc[0], color=theme.GREY, linestyle=":", linewidth=0.8)
        mark(canvas, axes, rows)
        canvas.ticks(axes.xaxis, "year", 4)
        axes.yaxis.set_major_locator(_whole_numbers(4))
    grid[0].set(xlim=(years[0] - 0.7, years[-1] + 0.7), ylim=(0, None))
    canvas.name_figure_axes(Phrase("header.recapture_year"), Quantity("recaptures"))


def _by_cohort(
    name: str, run: Run, cells: pd.DataFrame, mark: CohortMark, *, is_fitted: bool = True
) -> Iterator[Figure]:
    cohorts = cells["release_year"].unique()
    for number, start in enumerate(range(0, len(cohorts), COHORTS_PER_FIGURE), 1):
        chosen = cohorts[start : start + COHORTS_PER_FIGURE]
        shown = cells[cells["release_year"].isin(chosen)]
        top = shown.loc[shown["recaptures"].idxmax()]
        yield Figure(
            name,
            partial(_draw_cohorts, shown, run.data.years, mark),
            panels_height(len(chosen), COLUMNS, 1.1, 0.9),
            suffix=f"_{number}",
            values={key: f"{top[key]:.0f}" for key in ("release_year", "year")}
            | {"count": int(top["recaptures"]), "fitted": top["fitted"]},
            fits=[run.name] * is_fitted,
        )


def cohort_figures(run: Run, tag_types: Mapping[str, Wording]) -> Iterator[Figure]:
    """The recaptures by tag type, then the fit with and without the year of release."""
    by_type = run.data.by_tag_type.unstack(fill_value=0)

    def bars(canvas: Canvas, axes: Axes, rows: pd.DataFrame) -> None:
        index = pd.MultiIndex.from_frame(rows[["release_year", "year"]])
        counts = by_type.reindex(index, fill_value=0)
        below = counts.cumsum(axis=1) - counts
        for position, name in enumerate(counts):
            label = canvas.say(tag_types[name]) if name in tag_types else None
            colour = theme.colour(position)
            for bar in axes.bar(
                rows["year"], counts[name], 0.8, below[name], color=colour, label=label
            ):
                bar.sticky_edges.y.clear()  # or a stacked bar's foot could cap the axis

    def fit(canvas: Canvas, axes: Axes, rows: pd.DataFrame) -> None:
        observed, fitted = (canvas.say(Phrase(f"legend.{key}")) for key in ("observed", "fitted"))
        axes.plot(rows["year"], rows["fitted"], "_-", color=theme.RED, markersize=5, label=fitted)
        axes.plot(
            rows["year"], rows["recaptures"], ".", color=theme.BLACK, label=observed, clip_on=False
        )

    cells = run.result.tables["cells"]
    yield from _by_cohort("cohorts", run, cells, bars, is_fitted=False)
    yield from _by_cohort("fit", run, cells, fit)
    yield from _by_cohort("later_fit", run, cells.query("lag > 0"), fit)


def liberty_figure(run: Run) -> Figure:
    counts = run.data.recaptures_by("lag")
    panels = {"all": counts} | ({"later": counts.iloc[1:]} if len(counts) > 1 else {})

    def draw(canvas: Canvas) -> None:
        grid = canvas.panels([Phrase(f"liberty.{key}") for key in panels], len(panels))
        for axes, shown in zip(grid, panels.values(), strict=True):
            axes.bar(shown.index, shown, color=theme.BLUE)
            axes.xaxis.set_major_locator(_whole_numbers(12))
            axes.yaxis.set_major_locator(_whole_numbers(7))
        canvas.name_figure_axes(Phrase("axis.liberty"), Quantity("recaptures"))

    share = Number(counts[0] / counts.sum(), "percent")
    return Figure("liberty", draw, 2.8, values={"share": share}, fits=())


def mortality_figure(run: Run) -> Figure:
    def draw(canvas: Canvas) -> None:
        axes, rows = canvas.panel(), run.rows("f", fit="mode")
        if run.best_fit == "posterior":
            canvas.band(axes, run.rows("f", fit="posterior"), Phrase("legend.posterior_median"))
        years, label = rows["year"].to_numpy(int), canvas.say(Phrase("legend.likelihood"))
        axes.vlines(years, rows["lower"], rows["upper"], color=theme.BLACK, linewidth=0.8)
        axes.plot(years, rows["estimate"], "o", color=theme.BLACK, label=label, clip_on=False)
        canvas.by_year(axes, Phrase("axis.f"))

    return Figure(
        "mortality", draw, 3.2, values=extremes(identified(run, run.by_year("f", fit="mode")))
    )


def residual_figure(run: Run) -> Figure:
    cells, years = run.result.tables["cells"].dropna(subset="residual"), run.data.years
    worst = cells.loc[cells["residual"].abs().idxmax()]
    area = LARGEST_BUBBLE / max(len(years), 10) / max(abs(worst["residual"]), 3)

    def draw(canvas: Canvas) -> None:
        axes, ends = canvas.panel(), [years[0] - 0.7, years[-1] + 0.7]
        axes.plot(ends, ends, ":", color=theme.GREY, linewidth=0.8, zorder=0)
        for sign, colour in ((-1, "white"), (1, theme.BLUE)):
            rows = cells[sign * cells["residual"] > 0]
            draw_bubbles = partial(axes.scatter, color=colour, edgecolor=theme.BLACK, linewidth=0.5)
            draw_bubbles(rows["year"], rows["release_year"], area * rows["residual"].abs())
            for size in (2, 1)[::-sign]:
                draw_bubbles([], [], area * size, label=canvas.say(Number(sign * size, "0")))
        axes.set(xlim=ends, ylim=(ends[0], cells["release_year"].max() + 0.7))
        canvas.ticks(axes.xaxis, "year")
        canvas.ticks(axes.yaxis, "year")
        canvas.name_axes(axes, Phrase("header.recapture_year"), Phrase("header.release_year"))

    values = {key: f"{worst[key]:.0f}" for key in ("release_year", "year")}
    return Figure("residuals", draw, 4.6, values={**values, "worst": worst["residual"]})


def profile_figure(run: Run) -> Iterator[Figure]:
    rows = run.result.tables.get("profile")
    if rows is None or rows["nll"].isna().all():
        return
    rise = rows.pivot(index="tag_retention", columns="m", values="nll") - rows["nll"].min()
    ridge = rows[rows["nll"] - rows["nll"].min() < RIDGE]
    grid = (rise.columns, rise.index, np.ma.masked_invalid(rise))

    def draw(canvas: Canvas) -> None:
        axes = canvas.panel()
        axes.contourf(*grid, levels=[-1, RIDGE], colors=[theme.SKY], alpha=0.5)
        label = canvas.say(Phrase("legend.ridge", rise=RIDGE))
        axes.fill_between([], [], color=theme.SKY, alpha=0.5, linewidth=0, label=label)
        if levels := [level for level in CONTOURS if level < rise.max(axis=None)]:
            lines = axes.contour(*grid, levels=levels, colors=theme.BLACK, linewidths=0.6)
            axes.clabel(lines, fmt=canvas.say, fontsize=7)
        point = (run.value(name, fit="mode") for name in ("m", "tag_retention"))
        axes.plot(*point, "o", color=theme.RED, label=canvas.say(run.label), clip_on=False)
        axes.grid(visible=False)
        canvas.name_axes(axes, Phrase("axis.m"), Quantity("tag_retention"))

    limits = {"low": ridge["m"].min(), "high": ridge["m"].max(), "rise": RIDGE}
    values = {key: Number(value, "exact") for key, value in limits.items()}
    yield Figure("joint_profile", draw, 4, values=values)
