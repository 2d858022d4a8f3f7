"""What weighted compositions give to the document."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from stockdoc.config.base import BASE
from stockdoc.exhibits.analysis import Run, Runs, labels
from stockdoc.exhibits.composition_fits import bubbles
from stockdoc.exhibits.model import Column, Exhibit, Figure, Report
from stockdoc.exhibits.records import ledger_facts, ledger_table, side_by_side
from stockdoc.exhibits.series import extremes, yearly_table
from stockdoc.exhibits.words import Phrase, Quantity, Wording

STYLES = {"samples": "0", "fish": "0", "coverage": "percent", "mean": "auto"}


def _of_fleet(run: Run, name: str, label: Wording, suffix: str) -> Iterator[Exhibit]:
    measure = run.settings.measure
    values = extremes(run.by_year("mean", group=name)) | {"fleet": label}
    values["measure"] = Phrase(f"measure.{measure}")
    series = {Column(k, Quantity(k), v): run.by_year(k, group=name) for k, v in STYLES.items()}
    yield replace(yearly_table("sizes", series), suffix=suffix, values=values)
    rows = run.result.tables[f"{measure}s"].rename(columns={"proportion": "observed"})
    draw = partial(bubbles, rows[rows["fleet"] == name], measure=measure)
    yield Figure("proportions", draw, suffix=suffix, values=values)


def report(runs: Runs) -> Report:
    base = runs[BASE]
    groups, sampled = labels(base.settings.fleets), set(base.data.fish["fleet"])
    exhibits: list[Exhibit] = [*ledger_table(base.data.ledger, base.settings.keep)]
    for number, name in enumerate((name for name in groups if name in sampled), 1):
        exhibits += _of_fleet(base, name, groups[name], f"_{number}")
    facts = {"weighed": bool((base.data.fish["weight"] > 0).any())}
    exhibits += side_by_side(runs, ["mean"], groups)
    return Report(exhibits, ledger_facts(base.data.ledger) | facts, groups=groups)
