"""The figures and tables that the settings describe."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from stockdoc.config.base import BASE
from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run, Runs, labels
from stockdoc.exhibits.canvas import Canvas, panels_height
from stockdoc.exhibits.model import Column, Exhibit, Figure, Report
from stockdoc.exhibits.records import side_by_side
from stockdoc.exhibits.series import extremes, yearly_table
from stockdoc.exhibits.words import Wording
from stockdoc.methods.indices.series.data import positive_overlap
from stockdoc.methods.indices.series.settings import Chart

MARKERS = "os^Dv"


def _panel_series(run: Run, chart: Chart, names: list[str]) -> dict[str, pd.DataFrame]:
    parts = {name: run.data.series[name] for name in names}
    if not chart.rescale:
        return parts
    shared = positive_overlap([*parts.values()])
    return {k: v / np.exp(np.log(v.loc[shared, "estimate"]).mean()) for k, v in parts.items()}


def _draw(
    axes: Axes, style: str, parts: Mapping[str, pd.DataFrame], look: Mapping[str, tuple[int, str]]
) -> None:
    stack = pd.Series(dtype=float)
    for position, (name, rows) in enumerate(parts.items()):
        (number, label), values = look[name], rows["estimate"]
        colour = theme.colour(number)
        if style == "bars":
            bottom = stack.reindex(rows.index, fill_value=0)
            axes.bar(rows.index, values, 0.9, bottom, color=colour, label=label)
            stack = stack.add(values, fill_value=0)
            continue
        years = rows.index + 0.15 * (position - (len(parts) - 1) / 2)
        axes.vlines(years, rows["lower"], rows["upper"], colour, linewidth=0.8)
        line = theme.line(number, linestyle="none") if style == "points" else theme.line(number)
        axes.plot(years, values, marker=MARKERS[number % len(MARKERS)], label=label, **line)


def _chart(run: Run, name: str, chart: Chart, groups: Mapping[str, Wording]) -> Iterator[Exhibit]:
    panels = [_panel_series(run, chart, panel.series) for panel in chart.panels]
    columns = 2 if len(panels) > 1 and chart.style != "bars" else 1

    def draw(canvas: Canvas) -> None:
        """Series with the same label look the same."""
        texts = {key: canvas.say(groups[key]) for parts in panels for key in parts}
        distinct = [*dict.fromkeys(texts.values())]
        look = {k: (distinct.index(t), t * (len(distinct) > 1)) for k, t in texts.items()}
        grid = canvas.panels([panel.title or "" for panel in chart.panels], columns)
        for axes, panel, parts in zip(grid, chart.panels, panels, strict=True):
            _draw(axes, chart.style, parts, look)
            canvas.by_year(axes, "", from_zero=axes.dataLim.ymin >= 0)
            axes.set_ylabel(canvas.say(panel.axis or chart.axis, 1.8 if len(grid) > 1 else 2.4))
            canvas.ticks(axes.xaxis, "year", 10 // columns)

    first, rows = next(iter(panels[0].items()))
    values = extremes(rows["estimate"]) | {"caption": chart.caption, "series": groups[first]}
    height = max(panels_height(len(panels), columns, 2, 0.8), 3)
    yield Figure("figure", draw, height, suffix=f"_{name}", values=values, fits=())
    if chart.tabulate:
        series = {
            Column(f"value:{key}", groups[key], "exact"): run.data.series[key]["estimate"]
            for key in dict.fromkeys(key for parts in panels for key in parts)
        }
        yield replace(yearly_table("table", series), suffix=f"_{name}", values=values, fits=())


def report(runs: Runs) -> Report:
    base = runs[BASE]
    groups, charts = labels(base.settings.series), base.settings.figures
    exhibits = [
        each for name, chart in charts.items() for each in _chart(base, name, chart, groups)
    ]
    facts = {"origin": base.settings.origin, "shown": [e.name + e.suffix for e in exhibits]}
    return Report([*exhibits, *side_by_side(runs, ["value"], groups)], facts, groups=groups)
