"""Figures of the index, and of the model behind it."""

import re
from collections.abc import Iterator, Mapping
from functools import partial

import numpy as np
import pandas as pd
from matplotlib import ticker
from matplotlib.axes import Axes
from scipy import special

from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run
from stockdoc.exhibits.canvas import Canvas, panels_height
from stockdoc.exhibits.model import Figure
from stockdoc.exhibits.selection import BOX
from stockdoc.exhibits.series import extremes
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.inference.estimates import NORMAL_95

MOST_LEVELS_NAMED = 12
DECIMAL = re.compile(r"-?\d+\.\d+")
Names = Mapping[str, Wording]


def _beside_index(
    canvas: Canvas, axes: Axes, run: Run, others: list[tuple[Wording, pd.Series]]
) -> None:
    """Each is scaled to the index's geometric mean."""
    index = run.by_year("index")
    canvas.band(axes, run.rows("index"), Quantity("index"))
    for position, (label, values) in enumerate(others, 1):
        ratios = (index / values).replace([0, np.inf], np.nan).dropna()
        scaled = values.reindex(range(index.index.min(), index.index.max() + 1))
        scaled = scaled * np.exp(np.log(ratios).mean())
        axes.plot(scaled, label=canvas.say(label), **theme.line(position))
    canvas.by_year(axes, Quantity("index"))


def index_figures(run: Run, names: Names) -> Iterator[Figure]:
    def of(quantity: str) -> list[tuple[Wording, pd.Series]]:
        groups = run.rows(quantity)["group"].unique()
        return [(names[group], run.by_year(quantity, group=group)) for group in groups]

    def draw(others: list[tuple[Wording, pd.Series]], canvas: Canvas) -> None:
        _beside_index(canvas, canvas.panel(), run, others)

    if run.by_year("index").isna().all():
        return
    values = extremes(run.by_year("index"))
    nominal = [(Quantity(name), run.by_year(name)) for name in ("arithmetic", "geometric")]
    yield Figure("index", partial(draw, [*nominal]), 3.3, values=values)
    if parts := of("part_index"):
        yield Figure("parts", partial(draw, parts), 3.3, values=values)
    if len(run.settings.models) > 1:
        yield Figure("model_indices", partial(draw, of("model_index")), 4, values=values)


def _effect(canvas: Canvas, axes: Axes, rows: pd.DataFrame) -> None:
    if rows["x"].notna().all():
        axes.plot(rows["x"], rows["effect"], color=theme.BLUE)
        return
    sizes = 4 + 40 * rows["records"] / rows["records"].max()
    axes.scatter(range(len(rows)), rows["effect"], sizes, theme.BLUE, linewidths=0)
    named = rows["level"].iloc[:: -(-len(rows) // MOST_LEVELS_NAMED)]
    texts = [
        canvas.say(Number(float(level), "exact") if DECIMAL.fullmatch(level) else level[:12])
        for level in named
    ]
    slant = {"rotation": 45, "ha": "right"} if sum(map(len, texts)) > 36 else {}
    axes.set_xticks(rows.index.get_indexer(named.index), minor=False)
    axes.xaxis.set_major_formatter(ticker.FixedFormatter(texts))
    for label in axes.get_xticklabels():
        label.set(size=7, **slant)


def _influence(effects: pd.DataFrame, yearly: pd.DataFrame, names: Names, canvas: Canvas) -> None:
    terms = yearly["term"].unique()
    titles = [
        (names[t], " – ", Phrase(f"axis.{k}")) for t in terms for k in ("effect", "influence")
    ]
    grid = canvas.panels(titles, 2)
    for term, left, right in zip(terms, grid[::2], grid[1::2], strict=True):
        if len(own := effects[effects["term"] == term] if len(effects) else effects):
            _effect(canvas, left, own)
            left.set_ylim(bottom=0)
        else:
            left.set_visible(False)
        own = yearly[yearly["term"] == term]
        right.plot(own["year"], own["influence"], ".-", color=theme.BLUE)
        right.axhline(1, color=theme.GREY, linewidth=0.8)
        canvas.ticks(right.xaxis, "year", 5)


def influence_figures(run: Run, names: Names) -> Iterator[Figure]:
    effects, yearly = (run.result.tables[name] for name in ("effects", "influence"))
    for part, own in yearly.groupby("part") if len(yearly) else ():
        terms = own["term"].unique()
        for page, start in enumerate(range(0, len(terms), 5), 1):
            shown = own[own["term"].isin(terms[start : start + 5])]
            strongest = shown.loc[np.abs(np.log(shown["influence"])).idxmax()]
            values = {"part": names[part], "term": names[strongest["term"]]}
            values |= {"year": str(strongest["year"]), "value": strongest["influence"]}
            draw = partial(_influence, effects[effects["part"] == part], shown, names)
            height = panels_height(shown["term"].nunique(), 1, 1.55, 0.3)
            yield Figure("influence", draw, height, suffix=f"_{part}_{page}", values=values)


def residual_figure(run: Run) -> Figure:
    rows = run.result.tables["residuals"]
    dots = {"color": theme.BLUE, "markersize": 1.5, "linestyle": "none", "marker": "."}

    def draw(canvas: Canvas) -> None:
        normal, fitted, yearly = grid = canvas.panels([""] * 3, 3, sharey=True)
        expected = special.ndtri((np.arange(len(rows)) + 0.5) / len(rows))
        normal.plot(expected, np.sort(rows["residual"]), **dots)  # type: ignore[arg-type]
        normal.axline((0, 0), slope=1, color=theme.RED, linewidth=0.8)
        fitted.plot(rows["predictor"], rows["residual"], **dots)  # type: ignore[arg-type]
        boxes = rows.groupby("year")["residual"].quantile([p / 100 for p in BOX.values()]).unstack()
        canvas.quantiles(yearly, boxes.index, boxes.to_numpy())
        canvas.ticks(yearly.xaxis, "year", 4)
        for axes, key in zip(grid, ("axis.normal", "axis.predictor", "header.year"), strict=True):
            canvas.name_axes(axes, Phrase(key), Phrase("axis.residual") if axes is normal else "")
        for axes in (fitted, yearly):
            axes.axhline(0, color=theme.RED, linewidth=0.8)

    inside = Number((rows["residual"].abs() < NORMAL_95).mean(), "percent")
    return Figure("residuals", draw, 2.7, values={"inside": inside, "count": len(rows)})
