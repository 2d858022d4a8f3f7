"""How well a model fits compositions, whose `measure` is age or length.

Rows have sample, fleet, year, last_year, sex, the measure (a bin's lower edge), width, observed,
predicted and residual.
"""

from collections.abc import Iterator, Mapping
from functools import partial

import numpy as np
import pandas as pd
from matplotlib import ticker

from stockdoc.config.base import BASE
from stockdoc.exhibits import theme
from stockdoc.exhibits.canvas import Canvas, panels_height
from stockdoc.exhibits.model import Figure
from stockdoc.exhibits.selection import BOX
from stockdoc.exhibits.words import Number, Phrase, Wording
from stockdoc.inference.estimates import NORMAL_95

COLUMNS, PER_FIGURE = 4, 36
SEXES = {"both": (1, theme.SKY), "female": (1, theme.ORANGE), "male": (-1, theme.SKY)}
UNLIKE = 3  # a sample this many times taller than most would flatten them on a shared axis
LARGEST_BUBBLE = 90  # square points


def bubbles(rows: pd.DataFrame, canvas: Canvas, measure: str = "age") -> None:
    """Observed proportions by year, in a panel for each sex."""
    sexes = dict(iter(rows.groupby("sex")))
    titles = [Phrase(f"sex.{sex}") if len(sexes) > 1 else "" for sex in sexes]
    for axes, (sex, own) in zip(
        canvas.panels(titles, len(sexes), sharey=True), sexes.items(), strict=True
    ):
        sizes = LARGEST_BUBBLE * own["observed"] / rows["observed"].max()
        axes.scatter(own["year"], own[measure], sizes, SEXES[sex][1], linewidths=0, alpha=0.8)
        axes.margins(x=0.04)
        axes.yaxis.set_major_locator(ticker.MaxNLocator(8, integer=True))
        canvas.ticks(axes.xaxis, "year", 5)
    canvas.name_figure_axes("", Phrase(f"header.{measure}"))


def _samples(samples: list[pd.DataFrame], measure: str, canvas: Canvas) -> None:
    spans = (dict.fromkeys(sample.iloc[0][["year", "last_year"]]) for sample in samples)
    titles = ["–".join(f"{year:.0f}" for year in span) for span in spans]
    tallest = pd.Series([sample["observed"].max() for sample in samples])
    alike = bool(tallest.max() < UNLIKE * tallest.median())
    grid = canvas.small_panels(titles, min(COLUMNS, len(samples)), sharex=True, sharey=alike)
    for axes, sample in zip(grid, samples, strict=True):
        for sex, own in sample.groupby("sex"):
            (sign, colour), starts = SEXES[sex], own[measure].to_numpy()
            label = canvas.say(Phrase("legend.observed" if sex == "both" else f"sex.{sex}"))
            edges = np.append(starts, starts[-1] + own["width"].iloc[-1]) - 0.5 * (measure == "age")
            axes.stairs(sign * own["observed"], edges, fill=True, color=colour, label=label)
            label, middles = canvas.say(Phrase("legend.fitted")), (edges[1:] + edges[:-1]) / 2
            axes.plot(middles, sign * own["predicted"], color=theme.BLACK, lw=0.8, label=label)
        axes.yaxis.set_major_formatter(lambda x, _: canvas.say(Number(round(abs(x), 4), "exact")))
    canvas.name_figure_axes(Phrase(f"header.{measure}"), Phrase("axis.proportion"))


def _residuals(rows: pd.DataFrame, measure: str, canvas: Canvas) -> None:
    rows = rows.assign(cohort=rows["year"] - rows[measure])
    ways = (measure, "year", "cohort") if measure == "age" else (measure, "year")
    for axes, by in zip(canvas.panels([""] * len(ways), sharey=True), ways, strict=True):
        boxes = rows.groupby(by)["residual"].quantile([p / 100 for p in BOX.values()]).unstack()
        canvas.quantiles(axes, boxes.index, boxes.to_numpy())
        axes.axhline(0, color=theme.RED, linewidth=0.8)
        canvas.ticks(axes.xaxis, "year")
        if len(boxes) == 1:
            axes.set_xticks(boxes.index)
        canvas.name_axes(axes, Phrase(f"header.{by}"), Phrase("axis.pearson"))


def _described(rows: pd.DataFrame, measure: str, label: Wording) -> dict[str, Wording]:
    commonest = Number(rows.groupby(measure)["observed"].sum().idxmax(), "exact")
    inside = Number((rows["residual"].abs() < NORMAL_95).mean(), "percent")
    return {"fleet": label, "count": rows["sample"].nunique(), measure: commonest, "inside": inside}


def seen_figures(rows: pd.DataFrame, measure: str, label: Wording, suffix: str) -> list[Figure]:
    """One fleet's data over the years, if it has several."""
    values, draw = _described(rows, measure, label), partial(bubbles, rows, measure=measure)
    figure = Figure(f"{measure}s_seen", draw, suffix=suffix, values=values, fits=())
    return [figure] if rows["year"].nunique() > 1 else []


def fit_figures(
    rows: pd.DataFrame, measure: str, label: Wording, suffix: str, run: str = BASE
) -> Iterator[Figure]:
    """One fleet's fit to each sample."""
    samples = [own for _, own in rows.groupby(["year", "sample"])]
    values = _described(rows, measure, label)
    for page, start in enumerate(range(0, len(samples), PER_FIGURE), 1):
        shown = samples[start : start + PER_FIGURE]
        draw, height = partial(_samples, shown, measure), panels_height(len(shown), COLUMNS, 1, 0.9)
        name, ending = f"{measure}_fits", f"{suffix}_{page}"
        yield Figure(name, draw, max(height, 2.6), suffix=ending, values=values, fits=[run])


def by_fleet(rows: pd.DataFrame, groups: Mapping[str, Wording]) -> dict[str, pd.DataFrame]:
    """In the order of `groups`."""
    return {name: own for name in groups if len(own := rows[rows["fleet"] == name])}


def composition_figures(
    rows: pd.DataFrame, measure: str, groups: Mapping[str, Wording]
) -> Iterator[Figure]:
    """For each fleet: its data, its fits by year, and its residuals."""
    for number, (name, own) in enumerate(by_fleet(rows, groups).items(), 1):
        suffix, values = f"_{number}", _described(own, measure, groups[name])
        yield from seen_figures(own, measure, groups[name], suffix)
        yield from fit_figures(own, measure, groups[name], suffix)
        draw, height = partial(_residuals, own, measure), 5 if measure == "age" else 3.6
        yield Figure(f"{measure}_residuals", draw, height, suffix=suffix, values=values)


def means_figures(means: pd.DataFrame, measure: str, groups: Mapping[str, Wording]) -> list[Figure]:
    """`means` has fleet, year, observed, predicted and se. A fleet needs more than one year."""
    means = means[means.groupby("fleet")["year"].transform("nunique") > 1]
    if not (fleets := by_fleet(means, groups)):
        return []
    columns = min(len(fleets), 2)

    def draw(canvas: Canvas) -> None:
        grid = canvas.panels([groups[name] for name in fleets], columns)
        for axes, own in zip(grid, fleets.values(), strict=True):
            years, seen, reach = own["year"], own["observed"], NORMAL_95 * own["se"]
            axes.vlines(years, seen - reach, seen + reach, color=theme.GREY, linewidth=0.8)
            label = canvas.say(Phrase("legend.observed"))
            axes.plot(years, seen, "o", color=theme.BLACK, label=label)
            label = canvas.say(Phrase("legend.fitted"))
            style = ".-" if years.is_unique else "D"
            axes.plot(years, own["predicted"], style, color=theme.BLUE, label=label)
            canvas.ticks(axes.xaxis, "year", 10 // columns)
        canvas.name_figure_axes("", Phrase(f"axis.mean_{measure}"))

    values = {"low": means["observed"].min(), "high": means["observed"].max()}
    height = max(panels_height(len(fleets), columns, 1.9), 3)
    return [Figure(f"mean_{measure}s", draw, height, values=values)]
