"""What a length-weight relationship gives to the document."""

from dataclasses import replace

import numpy as np

from stockdoc.config.base import BASE
from stockdoc.exhibits.analysis import Run, Runs
from stockdoc.exhibits.anova import anova_table
from stockdoc.exhibits.model import Exhibit, Figure, Report
from stockdoc.exhibits.records import by_group, ledger_facts, ledger_table, side_by_side
from stockdoc.exhibits.words import Phrase, Wording
from stockdoc.methods.biology.curves import Curve, curves_figure, group_labels, span
from stockdoc.methods.biology.fish_settings import TO_CM

STYLES = {"fish": "0", "outliers": "0", "ln_a": "3", "b": "3", "sigma": "3"}


def _curve(run: Run, group: str) -> Curve:
    return lambda x: np.exp(run.value("ln_a", group=group)) * x ** run.value("b", group=group)


def report(runs: Runs) -> Report:
    base, groups = runs[BASE], group_labels(runs)
    settings, data = base.settings, base.data
    points = {k: v[["length", "weight"]] for k, v in data.groups.items()} if data.ledger else {}
    longest = data.ledger.rows["length"].max() if points else 100 / TO_CM[settings.length_unit]
    axes = (
        Phrase("axis.length", unit=settings.length_unit),
        Phrase("axis.weight", unit=settings.weight_unit),
    )
    curves = {name: _curve(base, name) for name in data.groups}
    powers = base.rows("b")["estimate"]
    values: dict[str, Wording] = {"low": powers.min(), "high": powers.max()}
    values |= {"length": settings.length_unit, "weight": settings.weight_unit}
    drawing = curves_figure(curves, points, span(settings.longest or longest), axes, groups)
    exhibits: list[Exhibit] = [
        *ledger_table(data.ledger, settings.keep),
        replace(by_group("curves", base, STYLES, groups), values=values),
        Figure("weights", *drawing, values=values),
        *side_by_side(runs, ["ln_a", "b"], groups),
    ]
    if (tests := base.result.tables.get("ancova")) is not None:
        terms = [Phrase(f"ancova.{term}") for term in tests["term"]]
        exhibits.append(anova_table("ancova", tests, terms))
    return Report(exhibits, ledger_facts(data.ledger) | values, groups=groups)
