"""Exhibits for any method that starts from raw records."""

from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd

from stockdoc.config.base import BASE
from stockdoc.config.records import LIMITS, Condition, Filter
from stockdoc.exhibits.analysis import Run, Runs
from stockdoc.exhibits.model import TEXT, Column, Exhibit, Table, column
from stockdoc.exhibits.scenarios import definitions_table
from stockdoc.exhibits.selection import Key
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.inputs.records import Ledger, Step

MOST_LABELS = 10


def _test(condition: Condition) -> Wording:
    name = condition.column
    style = "year" if name.endswith("year") else "exact"
    parts: list[Wording] = [
        (name, f" {LIMITS[key]} ", Number(limit, style)) for key, limit in condition.limits.items()
    ]
    for key, values in (("one_of", condition.one_of), ("none_of", condition.none_of)):
        if values:
            parts.append(Phrase(f"filter.{key}", column=name, values=[*map(str, values)]))
    return parts or Phrase("filter.known", column=name)


def _reason(step: Step, filters: Sequence[Filter]) -> Wording:
    if not isinstance(step.why, int):
        return step.why
    test = filters[step.why]
    rule: Wording = Phrase("filter.fails", test=_test(test))
    if test.when:
        rule = Phrase("filter.when", rule=rule, test=[*map(_test, test.when)])
    if step.labels:
        found = [*step.labels[:MOST_LABELS], *["…"] * (len(step.labels) > MOST_LABELS)]
        rule = Phrase("filter.found", rule=rule, values=", ".join(found))
    return (test.reason, ". ", rule) if test.reason else rule


def ledger_table(ledger: Ledger | None, filters: Sequence[Filter]) -> list[Table]:
    """Nothing if no rule was applied."""
    if not (ledger and ledger.steps):
        return []
    rows: list[dict[str, Any]] = [{"reason": Phrase("filter.read"), "left": ledger.read}]
    rows += [vars(step) | {"reason": _reason(step, filters)} for step in ledger.steps]
    columns = [column("reason", TEXT), column("removed", "0"), column("left", "0")]
    return [
        Table("records", pd.DataFrame(rows, columns=[c.key for c in columns]), columns, fits=())
    ]


def ledger_facts(ledger: Ledger | None) -> dict[str, Any]:
    return {"records": ledger and {"read": ledger.read, "used": len(ledger.rows)}}


def by_group(
    name: str, run: Run, quantities: Mapping[str, str], groups: Mapping[str, Wording]
) -> Table:
    """A row for each group, and a column in its style for each quantity, with any error."""
    found = pd.concat([run.rows(quantity) for quantity in quantities])
    wide = found.pivot(index="group", columns="quantity", values=["estimate", "se"])
    wide = wide.reindex([group for group in groups if group in wide.index])
    rows, columns = {"group": [groups[group] for group in wide.index]}, [column("group", TEXT)]
    for quantity in (quantity for quantity in quantities if quantity in wide["estimate"]):
        rows[quantity] = wide["estimate"][quantity].tolist()
        columns.append(Column(quantity, Quantity(quantity), quantities[quantity]))
        if wide["se"][quantity].notna().any():
            rows[f"{quantity}_se"] = wide["se"][quantity].tolist()
            columns.append(Column(f"{quantity}_se", Phrase("header.short_se")))
    return Table(name, pd.DataFrame(rows), columns)


def side_by_side(
    runs: Runs, quantities: Sequence[str], groups: Mapping[str, Wording]
) -> list[Exhibit]:
    """What each scenario changes, and its estimates of these quantities."""
    if runs.keys() == {BASE}:
        return []
    found = pd.concat([run.rows(quantity) for quantity in quantities for run in runs.values()])
    keys = [
        Key(row.quantity, row.group, None if pd.isna(row.year) else int(row.year))
        for row in found.drop_duplicates(["quantity", "group", "year"]).itertuples()
    ]
    names = [
        (Quantity(key.quantity, groups.get(key.group, key.group)), f" {key.year or ''}".rstrip())
        for key in keys
    ]
    cells = {
        name: [key.of(run, run.result.estimates["fit"].iloc[0]) for key in keys]
        for name, run in runs.items()
    }
    stub = Column("Quantity", Phrase("header.quantity"), TEXT)  # unlike any scenario's name
    table = Table(
        "comparison",
        pd.DataFrame({stub.key: names} | cells),
        [stub, *(Column(name, run.label, fit=name) for name, run in runs.items())],
        values={"topic": Phrase("other_scenarios")},
        fits=list(runs),
    )
    return [definitions_table(runs), table]
