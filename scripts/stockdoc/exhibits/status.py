"""A stock against its reference points: the phase plot, and the outlook under constant catches."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from stockdoc.config.advice import ZoneShares
from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run
from stockdoc.exhibits.canvas import Canvas
from stockdoc.exhibits.model import Figure
from stockdoc.exhibits.selection import Key
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording

ZONE_COLOURS = {"lrp": theme.LOWER_BENCHMARK, "usr": theme.UPPER_BENCHMARK}
Line = tuple[float, Wording, str]  # its place, label and colour


def zone_lines(zones: ZoneShares) -> list[Line]:
    """On the scale of the ratio that the zones are shares of."""
    return [(getattr(zones, name), Quantity(name), colour) for name, colour in ZONE_COLOURS.items()]


def zone_chances(run: Run, year: int | None, group: str = "") -> dict[str, Wording]:
    """For a sentence: of being above each reference point, and of each zone below the USR.

    `group` is a projected catch.
    """
    lrp, usr = (Key(f"p_above_{name}", group, year).of(run, "posterior") for name in ZONE_COLOURS)
    chances = {"lrp": lrp, "usr": usr, "critical": 1 - lrp, "cautious": lrp - usr}
    return {name: Number(chance, "chance") for name, chance in chances.items()}


def projected(catch: float, unit: Wording) -> Phrase:
    return Phrase("legend.projected", catch=Number(catch, "exact"), unit=unit)


def phase_figure(run: Run, now: Key, before: Key, zones: Sequence[Line]) -> Figure:
    """`now` is the latest ratio of the stock, and `before` that of fishing, named `X_over_Y`."""
    assert now.year and before.year
    fit, lag = run.best_fit, now.year - before.year
    rates = run.by_year(before.quantity, fit=fit).rename(lambda year: year + lag)
    path = pd.DataFrame({"x": run.by_year(now.quantity, fit=fit), "y": rates}).dropna()
    path = path.loc[: now.year]
    highest = 2 * max(1.5, path["y"].quantile(0.9), np.nan_to_num(before.of(run, fit, "upper")))
    cut = (" ", Phrase("cut_off")) if path["y"].max() > highest else ""

    def draw(canvas: Canvas) -> None:
        axes, (x, y) = canvas.panel(), (key.of(run, fit) for key in (now, before))
        axes.plot(path["x"], path["y"], ".-", color=theme.BLUE, linewidth=0.7)
        across, up = ([key.of(run, fit, s) for s in ("lower", "upper")] for key in (now, before))
        axes.plot(across, [y, y], [x, x], up, color=theme.ORANGE)
        axes.plot(x, y, "o", color=theme.ORANGE, markersize=7, label=str(now.year))
        for level, label, colour in zones:
            canvas.level(axes, level, label, vertical=True, color=colour)
        canvas.level(axes, 1, Quantity(before.quantity.partition("_over_")[2]))
        axes.set_xlim(left=0)
        axes.set_ylim(0, min(axes.get_ylim()[1], highest))
        every = 10 if len(path) < 100 else 25
        named = path[(path.index % every == 0) | (path.index == path.index.min())]
        named = named[named["y"].between(0.03 * axes.get_ylim()[1], highest)]
        canvas.label_points(axes, named["x"], named["y"], [*map(str, named.index)])
        ratio = Quantity(before.quantity)
        up_label = Phrase("axis.year_before", quantity=ratio) if lag else ratio
        canvas.name_axes(axes, Quantity(now.quantity), up_label)

    values: dict[str, Wording] = {
        "x": now.of(run, fit),
        "y": before.of(run, fit),
        "quantity": now.label({}),
    }
    return Figure("phases", draw, 4, values=values | {"cut": cut})


def outlook_figure(run: Run, stock: str, axis: Wording, unit: Wording) -> Figure:
    """The `stock` quantity under the least catch, the one shown and the greatest."""
    catches, now = run.result.about["catches"], run.data.now
    shown = sorted({catches[0], run.result.about["shown"], catches[-1]})

    def draw(canvas: Canvas) -> None:
        titles = [projected(catch, unit) for catch in shown]
        for axes, catch in zip(canvas.panels(titles, len(shown), sharey=True), shown, strict=True):
            recent = run.rows(stock, fit="posterior").tail(2 * run.settings.projection.years)
            canvas.trajectory(axes, recent, Phrase("legend.by_posterior"), theme.BLUE)
            canvas.trajectory(
                axes, run.rows(f"projected_{stock}", group=f"{catch:.12g}"), "", theme.ORANGE
            )
            for name, colour in ZONE_COLOURS.items():
                canvas.level(axes, run.value(name, fit="posterior"), Quantity(name), color=colour)
            canvas.ticks(axes.xaxis, "year", 3)
        axes.set_ylim(bottom=0)
        canvas.name_figure_axes("", axis)

    end = run.rows(f"projected_{stock}", year=now + run.settings.projection.years)["estimate"]
    return Figure("outlook", draw, 3, values={"unit": unit, "low": end.min(), "high": end.max()})
