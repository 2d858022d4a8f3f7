"""Figures of the catch, the stock's history and its production."""

from collections.abc import Mapping
from functools import partial
from itertools import combinations

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from stockdoc.exhibits import pairs, status, theme
from stockdoc.exhibits.advice import four_panels
from stockdoc.exhibits.analysis import Run
from stockdoc.exhibits.canvas import Canvas, panels_height
from stockdoc.exhibits.model import Advice, Figure
from stockdoc.exhibits.series import extremes
from stockdoc.exhibits.words import Phrase, Quantity, Wording
from stockdoc.inference.posterior import pooled
from stockdoc.methods.data_limited.surplus_production.production import grown

IN_CATCH_UNITS = ("k", "msy", "n_msy", "b_msy", "abundance", "biomass", "catch", "lrp", "usr")
FARTHEST_SHOWN = 0.995  # K and MSY have long right tails


def unit_of(run: Run) -> Phrase:
    return Phrase(f"unit.{run.settings.catch_unit}")


def with_unit(run: Run, name: str) -> Quantity:
    return Quantity(name, unit_of(run) if name in IN_CATCH_UNITS else "")


def _draw_catch(canvas: Canvas, axes: Axes, run: Run) -> None:
    axes.bar(run.data.catch.index, run.data.catch, 0.85, color=theme.GREY, alpha=0.6)
    canvas.level(axes, run.value("msy", fit=run.best_fit), Quantity("msy"))


def panels(run: Run, alt: Wording) -> Advice:
    fit, stock = run.best_fit, run.settings.stock

    def series(canvas: Canvas, axes: Axes, name: str, lines: Mapping[str, str]) -> None:
        canvas.trajectory(axes, run.rows(name, fit=fit), Phrase(f"legend.by_{fit}"), theme.BLUE)
        for line, colour in lines.items():
            dashes = "--" if colour == theme.LOWER_BENCHMARK else ":"
            canvas.level(
                axes, run.value(line, fit=fit), Quantity(line), color=colour, linestyle=dashes
            )

    return four_panels(
        {
            "catch": (with_unit(run, "catch"), partial(_draw_catch, run=run)),
            "stock": (
                with_unit(run, stock),
                partial(series, name=stock, lines=status.ZONE_COLOURS),
            ),
            "fishing": (
                Phrase("advice.fishing"),
                partial(series, name="f", lines={"f_msy": theme.BLACK}),
            ),
        },
        alt,
    )


def overview_figure(run: Run, groups: Mapping[str, Wording]) -> Figure:
    """The catch, then each index over the stock, in the stock's own unit."""
    fit, stock = run.best_fit, run.settings.stock

    def draw(canvas: Canvas) -> None:
        top, bottom = canvas.panels([with_unit(run, "catch"), with_unit(run, stock)], sharex=True)
        _draw_catch(canvas, top, run)
        canvas.trajectory(bottom, run.rows(stock, fit=fit), Phrase(f"legend.by_{fit}"), theme.BLUE)
        for position, (name, index) in enumerate(run.data.indices.items()):
            own = run.data.observations[run.data.observations["fleet"] == name]
            scaled = own["index"] / run.value("catchability", fit=fit, group=name)
            label, colour = canvas.say(groups[name]), theme.colour(position + 1)
            marker = "osD^v"[position % 5]
            bottom.plot(own["year"] + index.timing, scaled, marker, color=colour, label=label)
        for axes in (top, bottom):
            canvas.by_year(axes, "")

    values = extremes(run.by_year(stock, fit=fit)) | {"unit": unit_of(run)}
    return Figure("overview", draw, 5.2, values=values)


def status_figure(run: Run) -> Figure:
    fit, ratio = run.best_fit, run.settings.stock_status

    def draw(canvas: Canvas) -> None:
        names = (ratio, "f_over_f_msy")
        grid = canvas.panels([*map(Quantity, names)], sharex=True)
        for level, label, colour in status.zone_lines(run.settings.zones):
            dashes = ":" if colour == theme.UPPER_BENCHMARK else "--"
            canvas.level(grid[0], level, label, color=colour, linestyle=dashes)
        for axes, name in zip(grid, names, strict=True):
            canvas.trajectory(axes, run.rows(name, fit=fit), Phrase(f"legend.by_{fit}"), theme.BLUE)
            canvas.level(axes, 1, Phrase("legend.at_msy"))
            canvas.by_year(axes, "")

    values = extremes(run.by_year(ratio, fit=fit), "2") | {"quantity": Quantity(ratio)}
    return Figure("status", draw, panels_height(2, 1, 2, 0.8), values=values)


def production_figure(run: Run) -> Figure:
    """At the mode, whose parameters and states belong together."""
    r, k, shape = (np.array(run.value(name, fit="mode")) for name in ("r", "k", "shape"))
    stock = run.by_year(run.settings.stock, fit="mode")
    made = (stock.diff().shift(-1) + run.data.catch).dropna()
    deviations = run.rows("process_deviation", fit=run.best_fit)

    def draw(canvas: Canvas) -> None:
        curve, errors = canvas.panels(
            [Phrase("axis.production", unit=unit_of(run)), Quantity("process_deviation")]
        )
        depletion = np.linspace(1e-6, max(1, stock.max() / k), 200)
        label = canvas.say(Phrase("legend.curve"))
        curve.plot(k * depletion, k * (grown(depletion, r, shape) - depletion), label=label)
        label = canvas.say(Phrase("legend.yearly"))
        curve.plot(stock.iloc[:-1], made, ".-", color=theme.ORANGE, linewidth=0.5, label=label)
        curve.set_xlim(left=0)
        canvas.name_axes(curve, with_unit(run, run.settings.stock))
        canvas.trajectory(errors, deviations, Phrase(f"legend.by_{run.best_fit}"), theme.PURPLE)
        canvas.by_year(errors, "", from_zero=False)

    values: dict[str, Wording] = {
        "msy": run.value("msy", fit="mode"),
        "stock": run.value(run.settings.stock_at_msy, fit="mode"),
        "unit": unit_of(run),
    }
    return Figure("production", draw, 5.4, values=values)


def pairs_figures(run: Run) -> list[Figure]:
    """Nothing unless two of the quantities vary."""
    posterior, ratio = run.posterior, run.settings.stock_status
    sample = pd.DataFrame({n: pooled(posterior[n]) for n in ("r", "k", "msy", "process_sd")})
    labels: dict[str, Wording] = {name: with_unit(run, name) for name in sample}
    for name, year in ((ratio, run.data.now), ("f_over_f_msy", run.data.years[-1])):
        sample[name], labels[name] = pooled(posterior[name])[:, -1], Quantity(name, str(year))
    labels = {name: label for name, label in labels.items() if sample[name].nunique() > 1}
    ranks = sample[[*labels]].corr("spearman")
    correlations = {(a, b): float(ranks[a][b]) for a, b in combinations(labels, 2)}
    shown = sample[(sample <= sample.quantile(FARTHEST_SHOWN)).all(axis=1)]
    return [pairs.pairs_figure(shown, labels, correlations)] if correlations else []
