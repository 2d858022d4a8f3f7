"""Figures of a numeric variable: through time, and against the raw catch rate."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from matplotlib import ticker
from matplotlib.axis import Axis

from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run
from stockdoc.exhibits.canvas import Canvas
from stockdoc.exhibits.model import Figure
from stockdoc.exhibits.words import Number, Phrase, Wording
from stockdoc.methods.indices.cpue.data import RATE
from stockdoc.methods.indices.cpue.figures import Names, level_label

MARKERS, MOST_POINTS = "o^sDv", 5000


def _with_unit(run: Run, name: str, names: Names) -> Wording:
    unit = run.settings.variables[name].unit
    return (names[name], " (", unit, ")") if unit else names[name]


def _through_time(values: pd.Series, label: Wording, canvas: Canvas) -> None:
    axes, days = canvas.panel(), values.index
    years = days.year + (days.day_of_year - 0.5) / (365 + days.is_leap_year)
    axes.plot(years, values, ".-", color=theme.BLUE, linewidth=0.6, markersize=0.6)
    axes.set_xlim(days.year.min(), days.year.max() + 1)
    canvas.by_year(axes, label, from_zero=values.min() >= 0)


def _log_ticks(canvas: Canvas, axis: Axis) -> None:
    decades = np.ptp(np.log10(axis.get_data_interval()))
    axis.set_major_locator(ticker.LogLocator(subs=(1, 2, 5) if decades < 2.5 else (1,)))
    axis.set_minor_locator(ticker.NullLocator())
    canvas.ticks(axis, "exact")


def _scatter(run: Run, name: str, rows: pd.DataFrame, names: Names, canvas: Canvas) -> None:
    """A factor with more levels than there are colours does not mark its points."""
    axes, by = canvas.panel(), run.settings.exploration.scatter[name]
    levels = run.data.covariates[by].levels
    rows = rows.iloc[:: -(-len(rows) // MOST_POINTS)]
    is_marked = len(levels) <= len(theme.SERIES)
    for level, own in rows.groupby(rows["level"] * is_marked):
        label = canvas.say((names[by], " ", level_label(levels[level]))) if is_marked else None
        look: dict[str, Any] = {
            "marker": MARKERS[level % len(MARKERS)],
            "color": theme.colour(level),
        }
        axes.plot(own["x"], own["rate"], " ", alpha=0.7, markeredgewidth=0, label=label, **look)
    axes.set_yscale("log")
    _log_ticks(canvas, axes.yaxis)
    if run.settings.variables[name].log:
        axes.set_xscale("log")
        _log_ticks(canvas, axes.xaxis)
    canvas.name_axes(axes, _with_unit(run, name, names), Phrase("axis.rate"))


def covariate_figures(run: Run, names: Names) -> Iterator[Figure]:
    data = run.data
    for name, by in run.settings.exploration.scatter.items():
        values: dict[str, Wording] = {"name": names[name]}
        if data.daily is not None:
            daily = data.daily[name]
            extremes = values | {"low": daily.min(), "high": daily.max()}
            draw = partial(_through_time, daily, _with_unit(run, name, names))
            yield Figure("daily", draw, 2.8, suffix=f"_{name}", values=extremes, fits=())
        rates = data.ledger.rows[RATE].to_numpy()
        rows = pd.DataFrame(
            {"x": data.covariates[name].numbers, "rate": rates, "level": data.covariates[by].level}
        )[rates > 0]
        with np.errstate(invalid="ignore"):
            correlation = Number(rows["x"].rank().corr(rows["rate"].rank()), "2")
        values |= {"zeros": int((rates == 0).sum()), "correlation": correlation}
        draw = partial(_scatter, run, name, rows, names)
        yield Figure("scatter", draw, 3.6, suffix=f"_{name}", values=values, fits=())
