"""Tables and figures for choosing an escapement goal."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run
from stockdoc.exhibits.canvas import Canvas
from stockdoc.exhibits.model import TEXT, Column, Exhibit, Figure, Table, column
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.methods.salmon.stock_recruit.curve_figures import (
    SPAWNERS,
    benchmark_lines,
    curve_bands,
)
from stockdoc.methods.salmon.stock_recruit.profiles import quantity_name
from stockdoc.methods.salmon.stock_recruit.settings import Criterion

PANELS = ("overfishing", "recruitment", "yield")
DEFAULT_TABLE_ROWS = 30
DEFAULT_TABLE_SPAN = (0.4, 2.0)  # times S_MSY


@dataclass(frozen=True)
class Range:
    label: Wording
    lower: float
    upper: float
    colour: str

    def draw(self, canvas: Canvas, axes: Axes) -> None:
        label = canvas.say(self.label)
        axes.axvspan(self.lower, self.upper, color=self.colour, alpha=0.22, label=label, zorder=0)


def _earlier_ranges(run: Run, *, rescaled_only: bool = False) -> list[Range]:
    ranges: list[tuple[Wording, float, float]] = []
    for goal in run.settings.earlier_goals:
        if goal.factor == 1 or not rescaled_only:
            ranges.append((goal.label, goal.lower, goal.upper))
        if goal.factor != 1:
            label = Phrase("legend.rescaled", goal=goal.label)
            ranges.append((label, goal.lower * goal.factor, goal.upper * goal.factor))
    colours = (theme.GREY, theme.YELLOW, theme.PURPLE, theme.SKY)
    return [Range(*each, colours[i % len(colours)]) for i, each in enumerate(ranges)]


def _goal_range(run: Run) -> list[Range]:
    goal = run.settings.goal
    return [Range(Phrase("legend.goal"), goal.lower, goal.upper, theme.GREEN)] if goal else []


def profile(run: Run, name: str, fraction: float) -> pd.Series:
    """Probabilities indexed by spawners."""
    rows = run.rows(quantity_name(name, fraction))
    return pd.Series(rows["estimate"].to_numpy(), rows["group"].astype(float).to_numpy())


def _profile_figure(name: str, run: Run, ranges: list[Range], marked: Sequence[float]) -> Figure:
    fractions = sorted(run.settings.profiles.fractions)

    def draw(canvas: Canvas) -> None:
        grid = canvas.panels([Phrase(f"profile.{panel}") for panel in PANELS], sharex=True)
        for axes, panel in zip(grid, PANELS, strict=True):
            curves = [profile(run, panel, fraction) for fraction in fractions]
            for i, (fraction, p) in enumerate(zip(fractions, curves, strict=True)):
                label = canvas.say(Phrase("legend.fraction", share=Number(fraction, "percent")))
                axes.plot(p, **theme.line(i), label=label)
            for level, side in zip(marked, (-1, 1), strict=False):
                _mark_probabilities(canvas, axes, level, [p[level] for p in curves], side)
            benchmark_lines(canvas, axes, run, "s_msy", vertical=True)
            for each in ranges:
                each.draw(canvas, axes)
            axes.set(xlim=(0, curves[0].index.max()), ylim=(0, 1.04))
            canvas.ticks(axes.yaxis, "percent")
            canvas.name_axes(axes, SPAWNERS if axes is grid[-1] else "", Phrase("axis.probability"))

    best = profile(run, "yield", fractions[-1])
    values: dict[str, Wording] = {
        "share": Number(fractions[-1], "percent"),
        "peak": Number(best.max(), "chance"),
        "at": best.idxmax(),
    }
    for key, level in zip(("at_lower", "at_upper"), marked, strict=False):
        values[key] = Number(best[level], "chance")
    return Figure(name, draw, 6.8, values=values)


def _mark_probabilities(
    canvas: Canvas, axes: Axes, level: float, values: Sequence[float], side: int
) -> None:
    """Dots on the curves, with their values moved apart enough to be read."""
    gap, order = 0.095, np.argsort(values, kind="stable")
    steps = gap * np.arange(len(values))
    heights = np.maximum.accumulate(np.maximum(np.sort(values), 0.05) - steps) + steps
    heights = np.minimum(heights, 0.99 - steps[::-1])
    for i, height in zip(order, heights, strict=True):
        axes.plot(level, values[i], "o", color=theme.colour(i))
        axes.annotate(
            canvas.say(Number(values[i], "chance")),
            (level, height),
            (5 * side, 0),
            textcoords="offset points",
            ha="left" if side > 0 else "right",
            va="center",
            size=7.5,
            bbox={"facecolor": "white", "edgecolor": theme.colour(i), "pad": 1, "linewidth": 0.6},
        )


def _yield_figure(run: Run) -> Figure:
    curve = run.result.tables["curve"].set_index("spawners")
    surplus = curve.sub(curve.index, axis=0)
    peak = surplus["median"].max()

    def draw(canvas: Canvas) -> None:
        axes = canvas.panel()
        curve_bands(canvas, axes, surplus.reset_index())
        benchmark_lines(canvas, axes, run, "s_msy", vertical=True)
        for each in _earlier_ranges(run, rescaled_only=True) or _goal_range(run):
            each.draw(canvas, axes)
        axes.set_xlim(0, surplus.index.max())
        if peak > 0:
            axes.set_ylim(0, min(axes.get_ylim()[1], 3 * peak))
        canvas.name_axes(axes, SPAWNERS, Phrase("axis.yield"))

    return Figure("yield", draw, values={"peak": peak, "at": surplus["median"].idxmax()})


def meets_all(run: Run, bound: str) -> pd.Series | None:
    """Whether each level meets every criterion for this bound. None if there is no criterion."""
    numbers = [i for i, c in enumerate(run.settings.criteria) if c.bounds in (bound, "both")]
    if not numbers:
        return None
    rows = run.result.tables["criteria"]
    return rows[rows["criterion"].isin(numbers)].groupby("spawners")["met"].all()


def _profile_table(run: Run) -> Table:
    settings, series = run.settings, {}
    for name in ("yield", "overfishing"):
        for fraction in settings.profiles.fractions:
            key, header = quantity_name(name, fraction), Number(fraction, "percent")
            group = Phrase(f"header.p_{name}")
            series[Column(key, header, "chance", group)] = profile(run, name, fraction)
    rows = pd.DataFrame({c.key: values for c, values in series.items()})
    levels = rows.index.to_series()
    bounds = levels.isin([settings.goal.lower, settings.goal.upper] if settings.goal else [])
    if span := settings.profiles.table:
        shown = levels.between(span.lower, span.upper)
    else:
        near = levels.between(*(run.value("s_msy") * np.array(DEFAULT_TABLE_SPAN)))
        near |= ~near.any()
        stride = max(round(near.sum() / DEFAULT_TABLE_ROWS), 1)
        shown = near & ((levels / levels.diff().median()).round() % stride == 0)
    rows = rows[shown | bounds]
    met = meets_all(run, "lower")
    notes = [Phrase("caption.goal_rows")] * bool(settings.goal)
    notes += [Phrase("caption.criteria_rows")] * (met is not None)
    return Table(
        "profile_values",
        rows.assign(spawners=rows.index),
        [Column("spawners", SPAWNERS, "exact"), *series],
        values={"notes": tuple(part for note in notes for part in (" ", note))},
        bold=list(bounds[rows.index]),
        shaded=[] if met is None else list(met[rows.index]),
    )


def describe_criterion(criterion: Criterion) -> Wording:
    return Phrase(
        "criterion.above" if criterion.above else "criterion.below",
        quantity=Quantity(quantity_name(criterion.profile, criterion.fraction)),
        limit=Number(criterion.above or criterion.below or 0, "percent"),
    )


def _criteria_table(run: Run) -> Table:
    goal, rows = run.settings.goal, []
    for number, results in run.result.tables["criteria"].groupby("criterion"):
        criterion, results = run.settings.criteria[number], results.set_index("spawners")
        met = results.index[results["met"]]
        row: dict[str, Wording] = {"criterion": describe_criterion(criterion)}
        row |= {"met_from": met.min(), "met_to": met.max()}
        for bound in ("lower", "upper") if goal else ():
            if criterion.bounds in (bound, "both"):
                at = results.loc[getattr(goal, bound)]
                row |= {f"{bound}_p": at["p"], f"{bound}_met": Phrase("yes" if at["met"] else "no")}
        rows.append(row)
    columns = [column("criterion", TEXT)]
    columns += [column(key, "exact", Phrase("header.met_by")) for key in ("met_from", "met_to")]
    for bound in ("lower", "upper") if goal else ():
        group = Phrase(f"header.{bound}_bound")
        columns.append(Column(f"{bound}_p", Phrase("header.probability"), "chance", group))
        columns.append(Column(f"{bound}_met", Phrase("header.met"), TEXT, group))
    return Table("criteria", pd.DataFrame(rows, columns=[c.key for c in columns]), columns)


def goal_exhibits(run: Run) -> list[Exhibit]:
    exhibits: list[Exhibit] = [
        _profile_figure("profiles", run, _earlier_ranges(run), ()),
        _yield_figure(run),
        _profile_table(run),
    ]
    if goal := run.settings.goal:
        exhibits.append(_profile_figure("goal", run, _goal_range(run), (goal.lower, goal.upper)))
    if run.settings.criteria:
        exhibits.append(_criteria_table(run))
    return exhibits
