"""Figures of fitted curves, over the fish or means that they were fitted to."""

from collections.abc import Callable, Mapping

import numpy as np
import pandas as pd

from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Runs
from stockdoc.exhibits.canvas import Canvas, panels_height
from stockdoc.exhibits.words import Phrase, Wording
from stockdoc.inference.engine import Array

MOST_POINTS, CURVES_PER_PANEL = 3000, 4
Curve = Callable[[Array], Array]


def group_labels(runs: Runs) -> dict[str, Wording]:
    """Every group that any scenario reports, in the order of the base."""
    found: dict[str, Wording] = {}
    for run in runs.values():
        for name in run.data.groups:
            usual = Phrase(f"sex.{name}") if name in ("female", "male") else name
            usual = Phrase("all_fish") if name == "both" else usual
            found.setdefault(name, getattr(run.settings.groups.get(name), "label", None) or usual)
    return found


def curves_figure(
    curves: Mapping[str, Curve],
    points: Mapping[str, pd.DataFrame],
    x: Array,
    axes_labels: tuple[Wording, Wording],
    groups: Mapping[str, Wording],
) -> tuple[Callable[[Canvas], None], float]:
    """The drawing and its height. Groups with points get a panel each; others share them."""
    names = list(curves)
    each = 1 if points else -(-len(names) // -(-len(names) // CURVES_PER_PANEL))
    panels = [names[start : start + each] for start in range(0, len(names), each)]
    columns = min(len(panels), 3 if len(panels) != 4 else 2)

    def draw(canvas: Canvas) -> None:
        titles = [groups[shown[0]] if points and len(names) > 1 else "" for shown in panels]
        grid = canvas.panels(titles, columns, sharex=True, sharey=True)
        for axes, shown in zip(grid, panels, strict=True):
            for position, name in enumerate(shown):
                if points:
                    own = points[name].iloc[:: -(-len(points[name]) // MOST_POINTS)].to_numpy()
                    size = 1.5 if len(own) > 200 else 5
                    axes.plot(*own.T, ".", color=theme.GREY, markersize=size, alpha=0.5)
                axes.plot(x, curves[name](x), **theme.line(position))
            if not points:
                texts = [canvas.say(groups[name]) for name in shown]
                axes.legend(axes.lines, texts, fontsize=7.5, handlelength=2.2)
        grid[0].set(xlim=(0, None), ylim=(0, None))
        canvas.name_figure_axes(*axes_labels)

    return draw, max(panels_height(len(panels), columns, 2.2), 3)


def span(greatest: float) -> Array:
    return np.linspace(0, greatest, 200)
