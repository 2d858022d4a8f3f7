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
from stockdoc.exhibits.status import (
    ZONE_COLOURS,
    outlook_figure,
    phase_figure,
    projected,
    zone_chances,
)
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.methods.age_structured.catch_at_age.input_exhibits import draw_catch
from stockdoc.methods.age_structured.catch_at_age.names import (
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
    chances = zone_chances(run, key.year)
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


def _series(canvas: Canvas, axes: Axes, run: Run, name: str, *, ahead: bool) -> None:
    """One quantity with its reference lines, and its projection if there is one."""
    fit = run.best_fit
    canvas.trajectory(axes, past(run, name, fit), Phrase(f"legend.by_{fit}"), theme.BLUE)
    if ahead and (shown := run.result.about.get("shown")) is not None:
        rows = run.rows(f"projected_{name}", group=f"{shown:.12g}")
        canvas.trajectory(
            axes, rows, projected(shown, projection_unit(run)) if len(rows) else "", theme.ORANGE
        )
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
    before = Key(HISTORIES[_fishing(run)][1], year=run.data.years[-1])
    yield from (phase_figure(run, status_key(run), before, zone_lines(run)), _yearly(run))
    if run.best_fit == "posterior":
        alone = Comparison(run.label, [run], "posterior", "", groups)
        yield alone.boxes("status", [status_key(run)], zone_lines(run))
        yield outlook_figure(run, "ssb", Phrase("axis.ssb"), projection_unit(run))
        depletions = (
            f"above_depletion_{n}" for n in dict.fromkeys(run.settings.projection.depletions)
        )
        for name in (*DECISIONS, *depletions):
            yield decision_table(run, f"p_{name}", projection_unit(run))
