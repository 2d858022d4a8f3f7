"""Figures and sentences that several methods for a group of units share."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib import ticker
from matplotlib.axes import Axes
from matplotlib.colors import to_rgba

from stockdoc.config.base import BASE
from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run, Runs, labels
from stockdoc.exhibits.canvas import Canvas
from stockdoc.exhibits.headlines import only_defaults, scenario_range, sentences
from stockdoc.exhibits.model import Figure
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.notes import year_spans

PANELS_PER_FIGURE = 12
SPAWNERS, YEAR = Quantity("spawners"), Phrase("header.year")
# Each state's colour, and a marker so that colour is never the only cue.
STATES = {
    "red": (theme.LOWER_BENCHMARK, "v"),
    "amber": (theme.ORANGE, "s"),
    "green": (theme.GREEN, "^"),
    "below": (theme.LOWER_BENCHMARK, "v"),
    "above": (theme.GREY, "o"),
}


def unit_labels(runs: Runs) -> dict[str, Wording]:
    units = labels(*(run.settings.units for run in reversed([*runs.values()])))
    return dict(runs[BASE].settings.labels) | units


def panel_figures(
    name: str,
    titles: Mapping[Any, Wording],
    draw_one: Callable[[Canvas, Axes, Any], None],
    x: Wording = YEAR,
    y: Wording = SPAWNERS,
    suffix: str = "",
    **exhibit: Any,
) -> list[Figure]:
    """One panel for each key, in as many figures as that takes."""
    keys, figures = list(titles), []
    pages = np.array_split(np.arange(len(keys)), math.ceil(len(keys) / PANELS_PER_FIGURE) or 1)
    for number, page in enumerate((page for page in pages if len(page)), 1):
        shown = [keys[i] for i in page]
        columns = 1 if len(shown) == 1 else 2 if len(shown) <= 8 else 3

        def draw(canvas: Canvas, shown: list[Any] = shown, columns: int = columns) -> None:
            for axes, key in zip(
                canvas.panels([titles[k] for k in shown], columns), shown, strict=True
            ):
                draw_one(canvas, axes, key)
                if x is YEAR:
                    canvas.ticks(axes.xaxis, "year")
                if columns > 1 and axes.get_xscale() == "linear":
                    steps = [1, 2, 5, 10]
                    axes.xaxis.set_major_locator(
                        ticker.MaxNLocator(
                            7 - columns - (x is not YEAR), steps=steps, integer=x is YEAR
                        )
                    )
            canvas.name_figure_axes(x, y)

        height = 3.4 if columns == 1 else 0.9 + 1.65 * math.ceil(len(shown) / columns)
        page_suffix = suffix + (f"_{number}" if len(pages) > 1 else "")
        figures.append(Figure(name, draw, height, suffix=page_suffix, **exhibit))
    return figures


def mark_states(canvas: Canvas, axes: Axes, x: Any, y: Any, states: Any, size: float = 4) -> None:
    x, y, states = map(np.asarray, (x, y, states))
    for state, (colour, marker) in STATES.items():
        if (chosen := states == state).any():
            label = canvas.say(Phrase(f"state.{state}"))
            axes.plot(x[chosen], y[chosen], marker, color=colour, markersize=size, label=label)


def state_strips(canvas: Canvas, axes: Axes, rows: Sequence[tuple[Wording, pd.Series]]) -> None:
    """One line of markers for each series of states by year."""
    years = len({year for _, states in rows for year in states.index})
    for position, (_, states) in enumerate(rows):
        size = min(7, 290 / max(years, 1))
        mark_states(canvas, axes, states.index, np.full(len(states), position), states, size)
    names = [canvas.say(label, 2) for label, _ in rows]
    axes.set_yticks(range(len(rows)))
    axes.yaxis.set_major_formatter(ticker.FixedFormatter(names))
    axes.set_ylim(len(rows) - 0.5, -0.5)
    canvas.by_year(axes, "", YEAR, from_zero=False)


def below_states(below: pd.Series) -> pd.Series:
    return below.dropna().map({1.0: "below", 0.0: "above"})


def years_below(below: pd.Series) -> Wording:
    return year_spans(below.index[below == 1].tolist()) or Phrase("none")


def correlation_figure(name: str, pairs: pd.DataFrame, groups: Mapping[str, Wording]) -> Figure:
    names = [*dict.fromkeys([*pairs["unit"], *pairs["other"]])]
    x, y = (pairs[key].map(names.index) for key in ("unit", "other"))

    def draw(canvas: Canvas) -> None:
        axes, values = canvas.panel(), pairs["correlation"].fillna(0)
        colours = [to_rgba(theme.BLUE if value > 0 else theme.RED, 0.35) for value in values]
        axes.scatter(x, y, values.abs() * min(150 / len(names), 36) ** 2, colours, linewidths=0)
        for i, j, value in zip(x, y, pairs["correlation"], strict=True):
            axes.text(i, j, canvas.say(Number(value, "2")), ha="center", va="center", size=8)
        for axis, shown, width in (
            (axes.xaxis, range(len(names) - 1), 4.2 / len(names)),
            (axes.yaxis, range(1, len(names)), 1.6),
        ):
            axis.set_ticks(shown)
            texts = [canvas.say(groups[names[i]], width) for i in shown]
            axis.set_major_formatter(ticker.FixedFormatter(texts))
        axes.set(xlim=(-0.6, len(names) - 1.4), ylim=(len(names) - 0.4, 0.4))
        axes.grid(visible=False)
        axes.tick_params("x", rotation=90 * (len(names) > 8))

    values = {key: Number(pairs["correlation"].agg(key), "2") for key in ("min", "max", "mean")}
    return Figure(name, draw, min(1 + 0.5 * len(names), 7), values=values)


def draw_totals(canvas: Canvas, axes: Axes, annual: pd.Series, means: pd.Series) -> None:
    annual = annual.loc[annual.first_valid_index() :]
    axes.plot(annual, ".-", color=theme.GREY, linewidth=0.7, label=canvas.say(Quantity("total")))
    label = canvas.say(Quantity("generational_spawners"))
    axes.plot(means.loc[annual.index], ".-", color=theme.BLACK, label=label)


def lrp_sentence(
    run: Run,
    method: str,
    means: pd.Series | None,
    lrp: float,
    interval: tuple[float, float] | None = None,
) -> Wording:
    """The LRP at the first probability, and the latest status against it."""
    probability = Number(run.settings.probabilities[0], "percent")
    parts: list[Wording] = [Phrase(f"lrp.{method}", lrp=lrp, probability=probability)]
    if means is not None and len(known := means.dropna()):
        side = "below" if known.iloc[-1] < lrp else "above"
        parts.append(Phrase(f"lrp.{side}", year=str(known.index[-1]), total=known.iloc[-1]))
        if interval and interval[0] < known.iloc[-1] < interval[1]:
            lower, upper = max(interval[0], 0), interval[1]
            parts.append(Phrase("lrp.within_interval", lower=lower, upper=upper))
    return run.qualified(sentences(*parts))


def lrp_defaults(run: Run, lrp: float) -> Wording:
    """Says so if nobody chose the probability that defines this LRP."""
    if math.isnan(lrp) or "probabilities" in run.settings.model_fields_set:
        return ""
    probability = Number(run.settings.probabilities[0], "percent")
    return only_defaults([Phrase("lrp.default", probability=probability)])


def side_of_lrp(run: Run, year: int | None) -> str | None:
    """`below` or `above`, or None if that year has no status."""
    side: str | None = below_states(run.by_year("below_lrp")).get(year)
    return side


def lrp_range(runs: Runs, lrp_of: Callable[[Run], float]) -> Wording:
    """The LRP over all scenarios, and those that change the status in the base's last year.

    `lrp_of` gives NaN for a run that has no usable LRP.
    """
    year = max(runs[BASE].by_year("below_lrp").index, default=None)

    def side(run: Run) -> str | None:
        return side_of_lrp(run, year) if math.isfinite(lrp_of(run)) else None

    return scenario_range(runs, Phrase("lrp.the"), lrp_of, side)


def draw_ages(canvas: Canvas, axes: Axes, shares: pd.DataFrame) -> None:
    """Proportions by brood year, with a column for each age."""
    for i, (age, values) in enumerate(shares.items()):
        label = canvas.say(Phrase("age", age=str(age)))
        axes.plot(values, **theme.line(i), label=label)
    axes.set_ylim(0, 1)


def commonest_age(shares: pd.DataFrame) -> dict[str, Wording]:
    means = shares.mean()
    return {"age": str(means.idxmax()), "share": Number(means.max(), "percent")}
