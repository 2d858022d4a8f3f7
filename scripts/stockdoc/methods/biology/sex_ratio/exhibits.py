"""What a sex ratio gives to the document."""

from dataclasses import replace

import pandas as pd

from stockdoc.config.base import BASE
from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Runs
from stockdoc.exhibits.canvas import Canvas
from stockdoc.exhibits.model import Column, Figure, Report
from stockdoc.exhibits.records import ledger_facts, ledger_table, side_by_side
from stockdoc.exhibits.series import extremes, yearly_table
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.methods.biology.curves import group_labels


def report(runs: Runs) -> Report:
    base, groups = runs[BASE], group_labels(runs)
    first = next(iter(base.settings.groups))
    shares = [name for name in ("share", "weight_share") if len(base.rows(name))]

    def yearly(quantity: str, group: str = first) -> pd.DataFrame:
        return base.rows(quantity, group=group).set_index("year")

    def draw(canvas: Canvas) -> None:
        axes, numbers = canvas.panel(), yearly("share")
        canvas.band(axes, numbers.reset_index(), Quantity("share"))
        for name in shares[1:]:
            values = yearly(name)["estimate"]
            values = values.reindex(range(values.index.min(), values.index.max() + 1))
            axes.plot(values, marker="s", label=canvas.say(Quantity(name)), **theme.line(1))
        canvas.by_year(axes, (Phrase("axis.proportion"), " (", groups[first], ")"))
        axes.set_ylim(top=1)

    series = {
        Column(f"fish:{name}", groups[name], "0", Quantity("fish")): yearly("fish", name)
        for name in base.settings.groups
    }
    series |= {Column(name, Quantity(name), "2"): yearly(name) for name in shares}
    table = yearly_table("shares", {key: rows["estimate"] for key, rows in series.items()})
    values = extremes(yearly("share")["estimate"], "percent") | {"group": groups[first]}
    exhibits = [
        *ledger_table(base.data.ledger, base.settings.keep),
        replace(table, values=values),
        Figure("trend", draw, 3.2, values=values),
        *side_by_side(runs, [f"overall_{name}" for name in shares], groups),
    ]
    overall: dict[str, Wording] = {
        name: Number(base.value(f"overall_{name}", group=first), "percent") for name in shares
    }
    facts = ledger_facts(base.data.ledger) | values | {"weight_share": None} | overall
    return Report(exhibits, facts, groups=groups)
