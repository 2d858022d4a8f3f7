"""Figures of the index, and of the model behind it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from matplotlib import ticker
from matplotlib.axes import Axes
from scipy import special, stats

from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run
from stockdoc.exhibits.canvas import Canvas, panels_height
from stockdoc.exhibits.model import Figure
from stockdoc.exhibits.selection import BOX
from stockdoc.exhibits.series import extremes, identified
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.inference.estimates import NORMAL_95

MOST_LEVELS_NAMED = 12
DECIMAL = re.compile(r"-?\d+\.\d+")
DOTS: dict[str, Any] = {"color": theme.BLUE, "markersize": 1.5, "linestyle": "none", "marker": "."}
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
    known = identified(run, run.by_year("index"))
    values = extremes(known if len(known) else run.by_year("index"))
    nominal = [(Quantity(name), run.by_year(name)) for name in ("arithmetic", "geometric")]
    nominal += [(Quantity("observed"), run.by_year("observed"))] * bool(run.settings.observed)
    yield Figure("index", partial(draw, [*nominal]), 3.3, values=values)
    if parts := of("part_index"):
        yield Figure("parts", partial(draw, parts), 3.3, values=values)
    if len(run.settings.models) > 1:
        yield Figure("model_indices", partial(draw, of("model_index")), 4, values=values)


def _effect(canvas: Canvas, axes: Axes, rows: pd.DataFrame) -> None:
    if rows["x"].notna().all():
        axes.plot(rows["x"], rows["effect"], color=theme.BLUE)
        axes.xaxis.set_major_locator(ticker.MaxNLocator(5))
        return
    sizes = 4 + 40 * rows["records"] / rows["records"].max()
    axes.scatter(range(len(rows)), rows["effect"], sizes, theme.BLUE, linewidths=0)
    _name_levels(canvas, axes, rows["level"].tolist())


def level_label(level: str) -> Wording:
    return Number(float(level), "exact") if DECIMAL.fullmatch(level) else level[:12]


def _name_levels(canvas: Canvas, axes: Axes, levels: Sequence[str]) -> None:
    """For the positions 0, 1, 2 and so on."""
    named = range(0, len(levels), -(-len(levels) // MOST_LEVELS_NAMED))
    texts = [canvas.say(level_label(levels[position])) for position in named]
    slant = {"rotation": 45, "ha": "right"} if sum(map(len, texts)) > 36 else {}
    axes.set_xticks(named)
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
            left.set_ylim(0, 1.1 * own["effect"].max())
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


def _boxes(canvas: Canvas, axes: Axes, residuals: pd.Series, by: Any) -> None:
    boxes = residuals.groupby(by).quantile([p / 100 for p in BOX.values()]).unstack()
    canvas.quantiles(axes, boxes.index, boxes.to_numpy())


def residual_figure(run: Run) -> Figure:
    rows = run.result.tables["residuals"]

    def draw(canvas: Canvas) -> None:
        normal, fitted, yearly = grid = canvas.panels([""] * 3, 3, sharey=True)
        expected = special.ndtri((np.arange(len(rows)) + 0.5) / len(rows))
        normal.plot(expected, np.sort(rows["residual"]), **DOTS)
        normal.axline((0, 0), slope=1, color=theme.RED, linewidth=0.8)
        fitted.plot(rows["predictor"], rows["residual"], **DOTS)
        _boxes(canvas, yearly, rows["residual"], rows["year"])
        canvas.ticks(yearly.xaxis, "year", 4)
        for axes, key in zip(grid, ("axis.normal", "axis.predictor", "header.year"), strict=True):
            canvas.name_axes(axes, Phrase(key), Phrase("axis.residual") if axes is normal else "")
        for axes in (fitted, yearly):
            axes.axhline(0, color=theme.RED, linewidth=0.8)

    inside = Number((rows["residual"].abs() < NORMAL_95).mean(), "percent")
    return Figure("residuals", draw, 2.7, values={"inside": inside, "count": len(rows)})


def residual_checks(run: Run, names: Names) -> Figure:
    rows, factors = run.result.tables["residuals"], run.settings.exploration.residuals_by
    residuals, label = rows["residual"], Phrase("axis.residual")

    def draw(canvas: Canvas) -> None:
        shape, spread, *others = canvas.panels([""] * (2 + len(factors)), 3)
        edges = shape.hist(residuals, "sturges", density=True, color=theme.SKY)[1]
        x = np.linspace(edges[0], edges[-1], 100)
        shape.plot(x, stats.norm.pdf(x), color=theme.RED, linewidth=0.8)
        canvas.name_axes(shape, label, Phrase("axis.density"))
        spread.plot(rows["predictor"], np.sqrt(residuals.abs()), **DOTS)
        spread.axhline(np.sqrt(stats.halfnorm.median()), color=theme.RED, linewidth=0.8)
        canvas.name_axes(spread, Phrase("axis.predictor"), Phrase("axis.root_residual"))
        for axes, name in zip(others, factors, strict=True):
            factor = run.data.covariates[name]
            _boxes(canvas, axes, residuals, factor.level[rows["record"]])
            _name_levels(canvas, axes, factor.levels)
            axes.axhline(0, color=theme.RED, linewidth=0.8)
            axes.set_xlim(-0.5, len(factor.levels) - 0.5)
            canvas.name_axes(axes, names[name], label)

    values = {"mean": Number(residuals.mean(), "2"), "sd": Number(residuals.std(), "2")}
    return Figure("residual_checks", draw, panels_height(2 + len(factors), 3, 2.1), values=values)
