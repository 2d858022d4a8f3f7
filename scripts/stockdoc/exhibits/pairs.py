"""Draws of several quantities, two at a time."""

from collections.abc import Mapping

import pandas as pd
from matplotlib import ticker

from stockdoc.exhibits import theme
from stockdoc.exhibits.canvas import Canvas
from stockdoc.exhibits.model import Figure
from stockdoc.exhibits.words import Number, Quantity, Wording

POINTS_DRAWN = 1500


def pairs_figure(
    sample: pd.DataFrame,
    labels: Mapping[str, Wording],
    correlations: Mapping[tuple[str, str], float],
    suffix: str = "",
) -> Figure:
    """The quantities in `labels`. A pair's key has them in that order."""
    names = [*labels]

    def draw(canvas: Canvas) -> None:
        count, points = len(names), sample.head(POINTS_DRAWN)
        for position, axes in enumerate(canvas.small_panels([""] * count**2, count)):
            row, column = divmod(position, count)
            x, y = names[column], names[row]
            axes.grid(False)
            if row < column:
                text = canvas.say(Number(correlations[y, x], "2"))
                axes.text(0.5, 0.5, text, ha="center", va="center", size=11)
                axes.set_axis_off()
                continue
            if row == column:
                axes.hist(sample[x], 40, color=theme.BLUE, alpha=0.5)
                axes.yaxis.set_major_locator(ticker.NullLocator())
            else:
                axes.plot(points[x], points[y], ".", color=theme.BLUE, markersize=1.5, alpha=0.4)
            axes.xaxis.set_major_locator(ticker.MaxNLocator(3 if count < 6 else 2, min_n_ticks=1))
            axes.set_xlim(sample[x].min(), sample[x].max())
            axes.tick_params(labelbottom=row == count - 1, labelleft=column == 0)
            axes.set_xlabel(canvas.say(labels[x]) if row == count - 1 else "", size=8)
            axes.set_ylabel(canvas.say(labels[y]) if column == 0 else "", size=8)

    a, b = max(correlations, key=lambda pair: abs(correlations[pair]))
    values: dict[str, Wording] = {"a": Quantity(a), "b": Quantity(b)}
    values["value"] = Number(correlations[a, b], "2")
    return Figure("pairs", draw, 1.1 * len(names) + 0.4, suffix=suffix, values=values)
