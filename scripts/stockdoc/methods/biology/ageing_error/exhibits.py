"""What ageing-error vectors give to the document."""

from stockdoc.config.base import BASE
from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Runs
from stockdoc.exhibits.canvas import Canvas
from stockdoc.exhibits.model import Column, Figure, Report, Table, column
from stockdoc.exhibits.records import ledger_facts, ledger_table, side_by_side
from stockdoc.exhibits.words import Phrase, Quantity


def report(runs: Runs) -> Report:
    base = runs[BASE]
    found, ledger = base.result.estimates, base.data.ledger
    names = [*found["quantity"].unique()]
    rows = found.assign(age=found["group"].astype(int))
    rows = rows.pivot(index="age", columns="quantity", values="estimate").reset_index()
    bases = [name for name in names if not name.endswith("_smooth")]

    def draw(canvas: Canvas) -> None:
        axes = canvas.panel()
        for name in names:
            position, own = bases.index(name.removesuffix("_smooth")), rows.dropna(subset=name)
            dots = {"linestyle": "none", "marker": "os"[position % 2]}
            style = theme.line(position, **dots if f"{name}_smooth" in names else {})
            axes.plot(own["age"], own[name], label=canvas.say(Quantity(name)), **style)
        axes.set_ylim(bottom=0)
        canvas.name_axes(axes, Phrase("header.age"), Phrase("axis.sd"))

    used = base.result.tables["ageing_error"]["sd"]
    values = {"low": used.min(), "high": used.max()}
    exhibits = [
        *ledger_table(ledger, base.settings.keep),
        Figure("vectors", draw, values=values),
        Table("sds", rows, [column("age", "0"), *(Column(n, Quantity(n), "3") for n in names)]),
        *side_by_side(runs, [f"sd_{base.settings.use}_smooth", "sd_constant"], {}),
    ]
    return Report(exhibits, ledger_facts(ledger) | values | {"bases": bases})
