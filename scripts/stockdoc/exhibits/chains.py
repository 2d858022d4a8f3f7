"""Figures for judging Markov chains by eye."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

import numpy as np
from matplotlib.axes import Axes
from scipy import signal

from stockdoc.exhibits import theme
from stockdoc.exhibits.canvas import Canvas, panels_height
from stockdoc.exhibits.model import Figure
from stockdoc.exhibits.words import Phrase, Wording
from stockdoc.inference.engine import Array

COLUMNS, PER_FIGURE = 4, 24
LONGEST_LAG = 60
RUNNING_POINTS = 40
Panel = tuple[Wording, Array]  # a title, and draws by chain


def autocorrelation(chains: Array, lags: int) -> Array:
    """From lag 1, averaged over the chains."""
    centred = chains - chains.mean(axis=1, keepdims=True)
    sums = np.sum([signal.correlate(x, x)[len(x) - 1 : len(x) + lags] for x in centred], axis=0)
    return np.asarray(sums[1:] / (sums[0] or 1))


def _trace(canvas: Canvas, axes: Axes, chains: Array) -> None:
    draws = chains.ravel()
    ends = np.linspace(0, len(draws), RUNNING_POINTS + 1).astype(int)[1:].clip(1)
    running = np.array([np.quantile(draws[:end], (0.05, 0.5, 0.95)) for end in ends])
    axes.plot(draws, color="#BBBBBB", linewidth=0.3)
    axes.plot(ends, running[:, 1], color=theme.BLUE, label=canvas.say(Phrase("legend.running")))
    axes.plot(ends, running[:, ::2], "--", color=theme.BLUE, linewidth=0.8)


def _distributions(canvas: Canvas, axes: Axes, chains: Array) -> None:
    levels = np.linspace(0.005, 0.995, 100)
    for i, draws in enumerate(chains):
        label = canvas.say(Phrase("legend.chain", n=i + 1)) if len(chains) <= 8 else None
        axes.plot(np.quantile(draws, levels), levels, linewidth=0.9, label=label, **theme.line(i))


def _autocorrelations(canvas: Canvas, axes: Axes, chains: Array) -> None:
    values, limit = autocorrelation(chains, LONGEST_LAG), 1.96 / np.sqrt(chains.size)
    axes.vlines(np.arange(len(values)) + 1, 0, values, color=theme.BLUE, linewidth=0.8)
    axes.axhspan(-limit, limit, color=theme.GREY, alpha=0.3, linewidth=0)
    axes.set_ylim(min(-0.5, values.min()), 1)


KINDS = {
    "traces": (_trace, "axis.draw"),
    "chain_distributions": (_distributions, "axis.value"),
    "autocorrelations": (_autocorrelations, "axis.lag"),
}


def _draw(
    mark: Callable[[Canvas, Axes, Array], None], x: str, panels: Sequence[Panel], canvas: Canvas
) -> None:
    grid = canvas.small_panels([title for title, _ in panels], min(COLUMNS, len(panels)))
    for axes, (_, chains) in zip(grid, panels, strict=True):
        mark(canvas, axes, chains)
    canvas.name_figure_axes(Phrase(x), "")


def chain_figures(
    panels: Sequence[Panel], what: Wording, suffix: str, fits: Sequence[str]
) -> Iterator[Figure]:
    """Traces, each chain's cumulative distribution, and autocorrelations."""
    for name, (mark, x) in KINDS.items():
        for number, start in enumerate(range(0, len(panels), PER_FIGURE), 1):
            shown = panels[start : start + PER_FIGURE]
            worst = max(abs(autocorrelation(chains, LONGEST_LAG)).max() for _, chains in shown)
            yield Figure(
                name,
                partial(_draw, mark, x, shown),
                panels_height(len(shown), COLUMNS, 1.2, 0.8),
                suffix=f"{suffix}_{number}",
                values={"what": what, "count": len(shown), "worst": worst},
                fits=fits,
            )
