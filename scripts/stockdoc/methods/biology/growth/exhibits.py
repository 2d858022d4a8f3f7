"""What growth curves give to the document."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial

from stockdoc.config.base import BASE
from stockdoc.exhibits.analysis import Run, Runs
from stockdoc.exhibits.model import Exhibit, Figure, Report
from stockdoc.exhibits.records import by_group, ledger_facts, ledger_table, side_by_side
from stockdoc.exhibits.words import Phrase, Wording
from stockdoc.methods.biology.curves import Curve, curves_figure, group_labels, span
from stockdoc.methods.biology.growth.fit import NAMES
from stockdoc.methods.biology.von_bertalanffy import size_at

GROWN = 5  # k times the age at which a figure may end


def _of_size(run: Run, size: str, groups: Mapping[str, Wording]) -> Iterator[Exhibit]:
    settings, data, (*parameters, count, removed) = run.settings, run.data, NAMES[size]
    unit = getattr(settings, f"{size}_unit")
    curves: dict[str, Curve] = {}
    for name in data.groups:
        asymptote, k, t0 = (run.value(key, group=name) for key in parameters[:3])
        power = data.length_weight[name]["b"] if size == "weight" else 1
        curves[name] = partial(size_at, asymptote=asymptote, k=k, t0=t0, power=power)
    points = {k: v.loc[v[size] > 0, ["t", size]] for k, v in data.groups.items() if data.ledger}
    oldest = data.ledger.rows["t"].max() if points else GROWN / run.rows("k")["estimate"].median()
    axes = (Phrase("header.age"), Phrase(f"axis.{size}", unit=unit))
    largest = run.rows(parameters[0])["estimate"]
    values = {"unit": unit, "low": largest.min(), "high": largest.max()}
    styles = {count: "0", removed: "0"} | dict.fromkeys(parameters, "auto")
    yield replace(by_group(f"{size}_curves", run, styles, groups), values=values)
    drawing = curves_figure(curves, points, span(settings.oldest or oldest), axes, groups)
    yield Figure(f"{size}s", *drawing, values=values)


def report(runs: Runs) -> Report:
    base, groups = runs[BASE], group_labels(runs)
    ledger, sizes = base.data.ledger, ["length", *["weight"] * base.settings.in_weight]
    exhibits = [
        *ledger_table(ledger, base.settings.keep),
        *(exhibit for size in sizes for exhibit in _of_size(base, size, groups)),
        *side_by_side(runs, [name for names in NAMES.values() for name in names[:3]], groups),
    ]
    first = next(iter(base.data.groups))
    facts = {"first": first, "first_name": groups[first]}
    return Report(exhibits, ledger_facts(ledger) | facts, groups=groups)
