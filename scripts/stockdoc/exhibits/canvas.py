"""Matplotlib in the reader's language, with the marks that most figures need."""

import math
import textwrap
from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import matplotlib as mpl
import numpy as np
import pandas as pd
from matplotlib import font_manager, ticker
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.backends.backend_agg import FigureCanvasAgg, RendererAgg
from matplotlib.figure import Figure
from matplotlib.layout_engine import ConstrainedLayoutEngine
from matplotlib.transforms import Bbox
from PIL import Image

from stockdoc.exhibits import marks, theme
from stockdoc.exhibits.words import Number, Phrase, Wording, Words
from stockdoc.files import FONTS

CHARACTERS_PER_INCH = 15
PNG_COMPRESSION = 4
MEDIAN = Phrase("legend.median")
LABEL_OFFSETS = [(x * r, y * r) for r in (1, 2) for x in (7, -7) for y in (5, -5)] + [
    (0, 8),
    (0, -8),
]


class _Ticks(ticker.Formatter):
    """Tick labels with a shared number of decimals."""

    def __init__(self, canvas: "Canvas", style: str | None) -> None:
        self.canvas, self.style = canvas, style

    def __call__(self, x: float, pos: int | None = None) -> str:
        return self.format_ticks([x])[0]

    def format_ticks(self, values: list[float]) -> list[str]:
        values = [float(f"{x:.10g}") if abs(x) > 1e-9 * max(np.abs(values)) else 0 for x in values]
        decimals = [d for d in range(5) if all(round(x, d) == x for x in values)]
        style = self.style or (str(decimals[0]) if decimals else "exact")
        if style == "0" and max(np.abs(values), default=0) >= 1e10:
            style = "exact"
        return [self.canvas.say(Number(x, style)) for x in values]


_renderer = lru_cache(maxsize=8)(RendererAgg)


class _Pixels(FigureCanvasAgg):
    """Figures of one size share a renderer, and with it the sizes of all text measured so far."""

    def get_renderer(self) -> RendererAgg:
        self.renderer = _renderer(*self.get_width_height(physical=True), self.figure.dpi)
        return self.renderer


class Canvas:
    def __init__(self, words: Words, height: float) -> None:
        self.words = words
        self.figure = Figure((theme.WIDTH, height), theme.DPI, layout="constrained")
        self.pixels = _Pixels(self.figure)
        self._point_labels: list[tuple[Axes, Any, Any, Sequence[str]]] = []

    def say(self, wording: Wording, inches: float | None = None) -> str:
        """Text that matplotlib shows as it is, wrapped to about this width."""
        text = self.words.say(wording)
        if inches:
            text = textwrap.fill(text, int(inches * CHARACTERS_PER_INCH), break_long_words=False)
        signs = {"sub": "_", "sup": "^"}
        text = "".join(
            f"${signs[kind]}{{{_math_safe(part)}}}$" if kind else part.replace("$", r"\$")
            for kind, part in marks.spans(text)
        )
        return f" {text}" if text.startswith("_") else text  # a legend would skip it

    def panels(self, titles: Sequence[Wording], columns: int = 1, **shared: Any) -> list[Axes]:
        """One lettered panel for each title."""
        rows = math.ceil(len(titles) / columns)
        grid = list(self.figure.subplots(rows, columns, squeeze=False, **shared).flat)
        for spare in grid[len(titles) :]:
            spare.remove()
        for i, (axes, title) in enumerate(zip(grid, titles, strict=False)):
            letter = f"({chr(ord('a') + i)}) " if 1 < len(titles) <= 26 else ""
            axes.set_title(self.say((letter, title), 0.9 * theme.WIDTH / columns))
            self.ticks(axes.xaxis)
            self.ticks(axes.yaxis)
        return grid[: len(titles)]

    def small_panels(self, titles: Sequence[Wording], columns: int, **shared: Any) -> list[Axes]:
        """Many panels, with few ticks and no letters."""
        grid = self.panels(titles, columns, **shared)
        for position, (axes, title) in enumerate(zip(grid, titles, strict=True)):
            axes.set_title(self.say(title, 1.05 * theme.WIDTH / columns), size=7.5, pad=2)
            axes.tick_params(labelsize=7, length=2, pad=2)
            axes.xaxis.set_major_locator(ticker.MaxNLocator(3))
            axes.yaxis.set_major_locator(ticker.MaxNLocator(3))
            if position >= len(grid) - columns:
                axes.tick_params(labelbottom=True)
        return grid

    def panel(self) -> Axes:
        return self.panels([""])[0]

    def ticks(self, axis: Axis, style: str | None = None, most: int = 10) -> None:
        axis.set_major_formatter(_Ticks(self, style))
        if style == "year":
            axis.set_major_locator(ticker.MaxNLocator(most, integer=True, steps=[1, 2, 5, 10]))

    def name_axes(self, axes: Axes, x: Wording = "", y: Wording = "") -> None:
        axes.set(xlabel=self.say(x), ylabel=self.say(y, self.figure.get_figheight() - 0.9))

    def name_figure_axes(self, x: Wording, y: Wording) -> None:
        """Labels for all panels at once."""
        panels = self.figure.axes
        if len(panels) == 1:
            self.name_axes(panels[0], x, y)
            return
        self.figure.supylabel(self.say(y, self.figure.get_figheight() - 0.4), size=9, ma="center")
        columns = panels[0].get_gridspec().ncols  # type: ignore[union-attr]
        for axes in panels[-columns:]:  # a label for the whole figure would sit on the legend
            axes.set_xlabel(self.say(x, 0.9 * theme.WIDTH / columns))

    def by_year(self, axes: Axes, y: Wording, x: Wording = "", from_zero: bool = True) -> None:
        """Finish a time series. Call it last, since it fixes the axis limits."""
        self.ticks(axes.xaxis, "year")
        self.name_axes(axes, x, y)
        if from_zero:
            axes.set_ylim(bottom=0)

    def band(self, axes: Axes, rows: pd.DataFrame, middle: Wording = MEDIAN, step: int = 1) -> None:
        """The median and 95% interval of estimates every `step` years, broken at any gap."""
        rows = rows.set_index(rows["year"].astype(int))
        rows = rows.reindex(range(rows.index.min(), rows.index.max() + 1, step))
        median, interval = self.say(middle), self.say(Phrase("legend.interval"))
        axes.plot(rows.index, rows["estimate"], ".-", color=theme.BLUE, label=median)
        self.shade(axes, rows.index, rows["lower"], rows["upper"], interval)

    def trajectory(self, axes: Axes, rows: pd.DataFrame, label: Wording, colour: str) -> None:
        """A long series of estimates by year, with their 95% intervals."""
        years = rows["year"].to_numpy(int)
        axes.plot(years, rows["estimate"], color=colour, label=self.say(label))
        axes.fill_between(years, rows["lower"], rows["upper"], color=colour, alpha=0.2, linewidth=0)

    def quantiles(self, axes: Axes, at: Any, values: Any, *, across: bool = False) -> None:
        """Light box plots, from rows of the 5th, 25th, 50th, 75th and 95th percentiles."""
        lowest, lower, middle, upper, highest = np.transpose(values)
        lines = axes.hlines if across else axes.vlines
        lines(at, lowest, highest, color=theme.BLUE, linewidth=0.7)
        lines(at, lower, upper, color=theme.SKY, linewidth=min(6, 200 / len(middle)))
        axes.plot(*((middle, at) if across else (at, middle)), ".", color=theme.BLACK, markersize=3)

    def name_rows(self, axes: Axes, labels: Sequence[Wording], inches: float = 2.2) -> None:
        """Names for the positions 0, 1, 2 and so on, from the top down."""
        texts = [self.say(label, inches) for label in labels]
        axes.set_yticks(range(len(texts)), texts)
        axes.yaxis.set_major_formatter(ticker.FixedFormatter(texts))
        axes.set_ylim(len(texts) - 0.5, -0.5)

    def shade(
        self, axes: Axes, x: Any, low: Any, high: Any, label: str, alpha: float = 0.2
    ) -> None:
        axes.fill_between(x, low, high, color=theme.BLUE, alpha=alpha, linewidth=0, label=label)

    def level(
        self, axes: Axes, value: float, label: Wording, vertical: bool = False, **style: Any
    ) -> None:
        """A reference line, if the value exists."""
        if math.isfinite(value):
            style = {"color": theme.BLACK, "linestyle": "--", "linewidth": 1, **style}
            (axes.axvline if vertical else axes.axhline)(value, label=self.say(label), **style)

    def boxes(self, axes: Axes, samples: Sequence[Any], positions: Sequence[float]) -> None:
        """Box plots of the quartiles, with whiskers to the 5th and 95th percentiles."""
        axes.boxplot(
            samples,
            positions=positions,
            whis=(5, 95),
            widths=0.55,
            showfliers=False,
            manage_ticks=False,
            patch_artist=True,
            boxprops={"facecolor": theme.SKY},
            medianprops={"color": theme.BLACK},
        )

    def label_points(self, axes: Axes, x: Any, y: Any, labels: Sequence[str]) -> None:
        """Small labels beside points. One that finds no free place is left out."""
        self._point_labels.append((axes, x, y, labels))

    def _place_labels(self, axes: Axes, x: Any, y: Any, labels: Sequence[str]) -> None:
        points = np.column_stack([x, y])
        taken = [Bbox([p - 5, p + 5]) for p in axes.transData.transform(points)]
        for point, label in zip(points, labels, strict=True):
            text = axes.annotate(
                label, point, (0, 0), textcoords="offset points", size=7, ha="center", va="center"
            )
            text.set_in_layout(False)
            for offset in LABEL_OFFSETS:
                text.xyann = offset
                box = text.get_window_extent()
                if not box.count_overlaps(taken):
                    taken.append(box)
                    break
            else:
                text.remove()

    def _legend(self) -> None:
        """One legend below all panels, where it can hide no data."""
        entries: dict[str, Any] = {}
        for axes in self.figure.axes:
            for handle, label in zip(*axes.get_legend_handles_labels(), strict=True):
                entries.setdefault(label, handle)
        for columns in range(min(len(entries), 5), 0, -1):
            legend = self.figure.legend(
                list(entries.values()), list(entries), loc="outside lower center", ncols=columns
            )
            if columns == 1 or legend.get_window_extent().width < self.figure.bbox.width:
                break
            legend.remove()

    def _lay_out(self) -> None:
        """Once only. A frame lies inside its tick labels, and measuring it is slow."""
        for axes in self.figure.axes:
            for spine in axes.spines.values():
                spine.set_in_layout(False)
            for axis in (axes.xaxis, axes.yaxis):
                if not axis.get_label_text():  # or every tick is measured again to place nothing
                    axis.set_label_coords(0.5, 0.5)
        ConstrainedLayoutEngine().execute(self.figure)
        self.figure.set_layout_engine("none")
        for axes in self.figure.axes:
            axes.apply_aspect()

    def finish(self) -> None:
        self._legend()
        if caveat := self.say(Phrase("caveat"), theme.WIDTH):  # a figure may leave its caption
            self.figure.suptitle(caveat, size=8, style="italic", color=theme.RED)
        self._lay_out()
        for labelled in self._point_labels:
            self._place_labels(*labelled)


def panels_height(count: int, columns: int, each: float, extra: float = 0.6) -> float:
    """Inches for this many panels, within one page."""
    return min(each * math.ceil(count / columns) + extra, theme.TALLEST)


def _math_safe(text: str) -> str:
    """Braces stop matplotlib from spacing commas and signs as operators."""
    return "".join(c if c.isalnum() else f"{{{c}}}" for c in text if c not in "\\{}$_^%#")


@cache
def _add_fonts() -> None:
    for font in sorted(FONTS.glob("*.ttf")):
        font_manager.fontManager.addfont(font)


def save_figure(draw: Callable[[Canvas], None], height: float, words: Words, path: Path) -> None:
    _add_fonts()
    with mpl.rc_context(mpl.rcParamsDefault | theme.SETTINGS | {"backend": "agg"}):
        canvas = Canvas(words, height)
        draw(canvas)
        canvas.finish()
        canvas.pixels.draw()
    # `savefig` would draw it twice, and keep a transparency that slows every later step.
    picture = Image.fromarray(np.asarray(canvas.pixels.buffer_rgba())).convert("RGB")
    picture.save(path, "png", dpi=(theme.DPI, theme.DPI), compress_level=PNG_COMPRESSION)
