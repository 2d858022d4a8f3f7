"""How well a model fits age compositions.

Rows have sample, fleet, year, sex, age, observed, predicted and residual.
"""

from collections.abc import Iterator, Mapping
from functools import partial

import numpy as np
import pandas as pd
from matplotlib import ticker

from stockdoc.exhibits import theme
from stockdoc.exhibits.canvas import Canvas, panels_height
from stockdoc.exhibits.model import Figure
from stockdoc.exhibits.selection import BOX
from stockdoc.exhibits.words import Number, Phrase, Wording
from stockdoc.inference.estimates import NORMAL_95

COLUMNS, PER_FIGURE = 4, 36
SEXES = {"both": (1, theme.SKY), "female": (1, theme.ORANGE), "male": (-1, theme.SKY)}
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


def _samples(samples: list[pd.DataFrame], canvas: Canvas) -> None:
    titles = [str(sample["year"].iloc[0]) for sample in samples]
    grid = canvas.small_panels(titles, min(COLUMNS, len(samples)), sharex=True, sharey=True)
    for axes, sample in zip(grid, samples, strict=True):
        for sex, own in sample.groupby("sex"):
            (sign, colour), ages = SEXES[sex], own["age"].to_numpy()
            label = canvas.say(Phrase("legend.observed" if sex == "both" else f"sex.{sex}"))
            edges = np.append(ages, ages[-1] + 1) - 0.5
            axes.stairs(sign * own["observed"], edges, fill=True, color=colour, label=label)
            label = canvas.say(Phrase("legend.fitted"))
            axes.plot(ages, sign * own["predicted"], color=theme.BLACK, linewidth=0.8, label=label)
    grid[0].yaxis.set_major_formatter(lambda x, _: canvas.say(Number(round(abs(x), 4), "exact")))
    canvas.name_figure_axes(Phrase("header.age"), Phrase("axis.proportion"))


def _residuals(rows: pd.DataFrame, canvas: Canvas) -> None:
    rows = rows.assign(cohort=rows["year"] - rows["age"])
    for axes, by in zip(
        canvas.panels([""] * 3, sharey=True), ("age", "year", "cohort"), strict=True
    ):
        boxes = rows.groupby(by)["residual"].quantile([p / 100 for p in BOX.values()]).unstack()
        canvas.quantiles(axes, boxes.index, boxes.to_numpy())
        axes.axhline(0, color=theme.RED, linewidth=0.8)
        canvas.ticks(axes.xaxis, "year")
        canvas.name_axes(axes, Phrase(f"header.{by}"), Phrase("axis.pearson"))


def _described(rows: pd.DataFrame, label: Wording) -> dict[str, Wording]:
    commonest = int(rows.groupby("age")["observed"].sum().idxmax())
    return {"fleet": label, "count": rows["sample"].nunique(), "age": commonest}


def ages_seen(rows: pd.DataFrame, label: Wording, suffix: str) -> Figure:
    """One fleet's data."""
    values = _described(rows, label)
    return Figure("ages_seen", partial(bubbles, rows), suffix=suffix, values=values, fits=())


def composition_figures(rows: pd.DataFrame, groups: Mapping[str, Wording]) -> Iterator[Figure]:
    """For each fleet: its data, its fits by year, and its residuals by age, year and cohort."""
    fleets = [name for name in groups if name in set(rows["fleet"])]
    for number, name in enumerate(fleets, 1):
        own, suffix = rows[rows["fleet"] == name], f"_{number}"
        samples = [sample for _, sample in own.groupby("sample")]
        inside = Number((own["residual"].abs() < NORMAL_95).mean(), "percent")
        values = _described(own, groups[name]) | {"inside": inside}
        yield ages_seen(own, groups[name], suffix)
        for page, start in enumerate(range(0, len(samples), PER_FIGURE), 1):
            shown = samples[start : start + PER_FIGURE]
            height = panels_height(len(shown), COLUMNS, 1, 0.9)
            yield Figure(
                "age_fits",
                partial(_samples, shown),
                height,
                suffix=f"{suffix}_{page}",
                values=values,
            )
        yield Figure("age_residuals", partial(_residuals, own), 5, suffix=suffix, values=values)


def mean_age_figure(means: pd.DataFrame, groups: Mapping[str, Wording]) -> Figure:
    """`means` has fleet, year, observed, predicted and se."""
    fleets = {name: own for name in groups if len(own := means[means["fleet"] == name])}
    columns = min(len(fleets), 2)

    def draw(canvas: Canvas) -> None:
        grid = canvas.panels([groups[name] for name in fleets], columns)
        for axes, own in zip(grid, fleets.values(), strict=True):
            years, seen, reach = own["year"], own["observed"], NORMAL_95 * own["se"]
            axes.vlines(years, seen - reach, seen + reach, color=theme.GREY, linewidth=0.8)
            label = canvas.say(Phrase("legend.observed"))
            axes.plot(years, seen, "o", color=theme.BLACK, label=label)
            label = canvas.say(Phrase("legend.fitted"))
            axes.plot(own["year"], own["predicted"], ".-", color=theme.BLUE, label=label)
            canvas.ticks(axes.xaxis, "year", 10 // columns)
        canvas.name_figure_axes("", Phrase("axis.mean_age"))

    values = {"low": means["observed"].min(), "high": means["observed"].max()}
    return Figure(
        "mean_ages", draw, max(panels_height(len(fleets), columns, 1.9), 3), values=values
    )
