"""What maturity ogives give to the document."""

from collections.abc import Mapping

import pandas as pd

from stockdoc.config.base import BASE
from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run, Runs
from stockdoc.exhibits.canvas import Canvas, panels_height
from stockdoc.exhibits.model import Column, Figure, Report, Table, column
from stockdoc.exhibits.records import by_group, ledger_facts, ledger_table, side_by_side
from stockdoc.exhibits.words import Phrase, Wording
from stockdoc.inference.engine import Array
from stockdoc.methods.biology.curves import group_labels, span
from stockdoc.methods.biology.maturity.fit import points_named
from stockdoc.methods.biology.maturity.ogives import share_mature


def _fitted(run: Run, group: str, x: Array) -> dict[str, Array]:
    return {
        ogive: share_mature(
            ogive, x, *(run.value(p, group=f"{group}:{ogive}") for p in points_named(run.settings))
        )
        for ogive in run.settings.ogives
    }


def _figure(run: Run, groups: Mapping[str, Wording], values: Mapping[str, Wording]) -> Figure:
    parts, columns = run.data.groups, min(len(run.data.groups), 3)

    def draw(canvas: Canvas) -> None:
        grid = canvas.panels([groups[name] for name in parts], columns, sharey=True)
        for axes, (name, rows) in zip(grid, parts.items(), strict=True):
            sizes, label = 4 + 60 * rows["fish"] / rows["fish"].max(), Phrase("legend.observed")
            axes.scatter(rows["x"], rows["proportion"], sizes, theme.GREY, label=canvas.say(label))
            x = span(rows["x"].max())
            for position, (ogive, shares) in enumerate(_fitted(run, name, x).items()):
                axes.plot(
                    x, shares, label=canvas.say(Phrase(f"ogive.{ogive}")), **theme.line(position)
                )
        canvas.name_figure_axes(Phrase(f"header.{run.settings.against}"), Phrase("axis.mature"))

    return Figure("curves", draw, max(panels_height(len(parts), columns, 2.2), 3.2), values=values)


def _shares(run: Run, group: str, values: Mapping[str, Wording]) -> Table:
    rows: pd.DataFrame = run.data.groups[group]
    fitted = _fitted(run, group, rows["x"].to_numpy())
    columns = [
        Column("x", Phrase(f"header.{run.settings.against}")),
        column("fish", "0", given=True),
        Column("proportion", Phrase("legend.observed"), "3", given=True),
        *(Column(ogive, Phrase(f"ogive.{ogive}"), "3") for ogive in fitted),
    ]
    return Table("shares", rows.assign(**fitted), columns, values=values)


def report(runs: Runs) -> Report:
    base, names = runs[BASE], group_labels(runs)
    settings, ledger = base.settings, base.data.ledger
    groups = names | {
        f"{group}:{ogive}": (label, ", ", Phrase(f"ogive.{ogive}"))
        for group, label in names.items()
        for run in runs.values()
        for ogive in run.settings.ogives
    }
    spawners, points = settings.spawners or next(iter(base.data.groups)), points_named(settings)
    half = base.value(points[0], group=f"{spawners}:{settings.ogives[0]}")
    values: dict[str, Wording] = {"group": names[spawners], "half": half}
    exhibits = [
        *ledger_table(ledger, settings.keep),
        by_group("ogives", base, dict.fromkeys([*points, "nu", "rho"], "auto"), groups),
        _figure(base, names, values),
        _shares(base, spawners, values),
        *side_by_side(runs, points, groups),
    ]
    facts = {"name": names[spawners], "point": points[0], "key": f"{spawners}:{settings.ogives[0]}"}
    return Report(exhibits, ledger_facts(ledger) | facts, groups=groups)
