"""The stock's history, status and outlook: from the posterior, or else at the mode."""

from collections.abc import Iterator, Mapping

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run
from stockdoc.exhibits.canvas import Canvas, panels_height
from stockdoc.exhibits.decisions import decision_table
from stockdoc.exhibits.model import Column, Exhibit, Figure, Table
from stockdoc.exhibits.selection import Comparison, Key
from stockdoc.exhibits.series import extremes, yearly_table
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.methods.age_structured.catch_at_age.input_exhibits import draw_catch
from stockdoc.methods.age_structured.catch_at_age.names import (
    ZONE_COLOURS,
    axis_labels,
    past,
    projection_unit,
    rate,
    status_key,
    zone_lines,
)

DECISIONS = (
    "above_lrp",
    "above_usr",
    "above_ssb_msy",
    "u_below_u_msy",
    "above_current",
    "u_below_current",
)
HISTORIES = {
    "biomass": ("ssb", "depletion", "ssb_over_ssb_msy"),
    "exploitation": ("u", "u_over_u_msy"),
    "fishing_mortality": ("f", "f_over_f_msy"),
    "recruitment": ("recruits", "deviation"),
}


def status(run: Run) -> Wording:
    key, zones = status_key(run), run.settings.zones
    if np.isnan(ratio := key.of(run, run.best_fit)):
        return run.qualified(Phrase("status.unknown"))
    chances = {
        name: Number(Key(f"p_above_{name}", year=key.year).of(run, "posterior"), "percent")
        for name in ZONE_COLOURS
    }
    about: dict[str, Wording] = {
        "when": Phrase(
            f"when.{'in' if run.settings.spawning_time else 'start'}", year=str(key.year)
        ),
        "zone": Phrase(f"zone.{zones.zone(ratio)}"),
        "ratio": Number(ratio, "2"),
    }
    return run.qualified(
        Phrase(f"status.{run.best_fit}", of=Quantity(zones.of), **about, **chances)
    )


def _fishing(run: Run) -> str:
    return "exploitation" if rate(run) == "u" else "fishing_mortality"


def _projected(run: Run, catch: float) -> Phrase:
    return Phrase("legend.projected", catch=Number(catch, "exact"), unit=projection_unit(run))


def _series(canvas: Canvas, axes: Axes, run: Run, name: str, *, ahead: bool) -> None:
    """One quantity with its reference lines, and its projection if there is one."""
    fit = run.best_fit
    canvas.trajectory(axes, past(run, name, fit), Phrase(f"legend.by_{fit}"), theme.BLUE)
    if ahead and (shown := run.result.about.get("shown")) is not None:
        rows = run.rows(f"projected_{name}", group=f"{shown:.12g}")
        canvas.trajectory(axes, rows, _projected(run, shown) if len(rows) else "", theme.ORANGE)
    lines = zone_lines(run) if name == status_key(run).quantity else []
    if name == "ssb":
        lines = [(run.value(n, fit=fit), Quantity(n), colour) for n, colour in ZONE_COLOURS.items()]
    elif name in HISTORIES[_fishing(run)]:
        msy = f"{rate(run)}_msy"
        lines = [(run.value(msy, fit=fit) if name == rate(run) else 1, Quantity(msy), theme.BLACK)]
    for level, label, colour in lines:
        canvas.level(
            axes, level, label, color=colour, linestyle=":" if colour == theme.GREEN else "--"
        )
    canvas.by_year(axes, "", from_zero=name != "deviation")


def _history(run: Run, name: str) -> Figure:
    labels = axis_labels(run, *HISTORIES[name])

    def draw(canvas: Canvas) -> None:
        for axes, quantity in zip(
            canvas.panels([*labels.values()], sharex=True), labels, strict=True
        ):
            _series(canvas, axes, run, quantity, ahead=True)

    values = extremes(past(run, HISTORIES[name][0], run.best_fit).set_index("year")["estimate"])
    return Figure(name, draw, panels_height(len(labels), 1, 1.9, 0.8), values=values)


def _four_panels(run: Run, groups: Mapping[str, Wording]) -> Figure:
    labels = axis_labels(run, "ssb", rate(run), "recruits")

    def draw(canvas: Canvas) -> None:
        catch, *others = grid = canvas.panels(
            [Phrase("axis.catch"), *labels.values()], 2, sharex=True
        )
        draw_catch(canvas, catch, run, groups)
        for axes, name in zip(others, labels, strict=True):
            _series(canvas, axes, run, name, ahead=False)
        for axes in grid:
            canvas.ticks(axes.xaxis, "year", 5)

    return Figure("four_panels", draw, 5.2, values={"status": status(run)})


def _phases(run: Run) -> Figure:
    fit, now = run.best_fit, status_key(run)
    before = Key(HISTORIES[_fishing(run)][1], year=run.data.years[-1])
    lag = run.data.now - run.data.years[-1]
    rates = run.by_year(before.quantity, fit=fit).rename(lambda year: year + lag)
    path = pd.DataFrame({"x": run.by_year(now.quantity, fit=fit), "y": rates}).dropna()
    path = path.loc[: run.data.now]
    highest = 2 * max(1.5, path["y"].quantile(0.9), np.nan_to_num(before.of(run, fit, "upper")))
    cut = (" ", Phrase("cut_off")) if path["y"].max() > highest else ""

    def draw(canvas: Canvas) -> None:
        axes, (x, y) = canvas.panel(), (key.of(run, fit) for key in (now, before))
        axes.plot(path["x"], path["y"], ".-", color=theme.BLUE, linewidth=0.7)
        across, up = ([key.of(run, fit, s) for s in ("lower", "upper")] for key in (now, before))
        axes.plot(across, [y, y], [x, x], up, color=theme.ORANGE)
        axes.plot(x, y, "o", color=theme.ORANGE, markersize=7, label=str(now.year))
        for level, label, colour in zone_lines(run):
            canvas.level(axes, level, label, vertical=True, color=colour)
        canvas.level(axes, 1, Quantity(f"{rate(run)}_msy"))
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


def _outlook(run: Run) -> Figure:
    catches, now = run.result.about["catches"], run.data.now
    shown = sorted({catches[0], run.result.about["shown"], catches[-1]})

    def draw(canvas: Canvas) -> None:
        titles = [_projected(run, catch) for catch in shown]
        for axes, catch in zip(canvas.panels(titles, len(shown), sharey=True), shown, strict=True):
            recent = run.rows("ssb", fit="posterior").tail(2 * run.settings.projection.years)
            canvas.trajectory(axes, recent, Phrase("legend.by_posterior"), theme.BLUE)
            canvas.trajectory(
                axes, run.rows("projected_ssb", group=f"{catch:.12g}"), "", theme.ORANGE
            )
            for name, colour in ZONE_COLOURS.items():
                canvas.level(axes, run.value(name, fit="posterior"), Quantity(name), color=colour)
            canvas.ticks(axes.xaxis, "year", 3)
        axes.set_ylim(bottom=0)
        canvas.name_figure_axes("", Phrase("axis.ssb"))

    end = run.rows("projected_ssb", year=now + run.settings.projection.years)["estimate"]
    return Figure("outlook", draw, 3, values={"low": end.min(), "high": end.max()})


def _yearly(run: Run) -> Table:
    def series(name: str, statistic: str = "estimate") -> pd.Series:
        return past(run, name, run.best_fit).set_index("year")[statistic]

    ssb = Phrase("axis.ssb")
    columns = {
        Column("ssb", Phrase("header.estimate"), "auto", ssb): series("ssb"),
        **{
            Column(f"ssb_{s}", Phrase(f"header.{s}"), "auto", ssb): series("ssb", s)
            for s in ("lower", "upper")
        },
        Column("depletion", Quantity("depletion"), "3"): series("depletion"),
        Column(rate(run), Quantity(rate(run)), "3"): series(rate(run)),
        Column("recruits", Phrase("axis.recruits")): series("recruits"),
    }
    return yearly_table("history", columns)


def status_exhibits(run: Run, groups: Mapping[str, Wording]) -> Iterator[Exhibit]:
    yield _four_panels(run, groups)
    yield from (_history(run, name) for name in ("biomass", _fishing(run), "recruitment"))
    yield from (_phases(run), _yearly(run))
    if run.best_fit == "posterior":
        alone = Comparison(run.label, [run], "posterior", "", groups)
        yield alone.boxes("status", [status_key(run)], zone_lines(run))
        yield _outlook(run)
        depletions = (
            f"above_depletion_{n}" for n in dict.fromkeys(run.settings.projection.depletions)
        )
        for name in (*DECISIONS, *depletions):
            yield decision_table(run, f"p_{name}", projection_unit(run))
