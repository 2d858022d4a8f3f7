"""What the estimators of natural mortality give to the document."""

from collections.abc import Iterator, Mapping

import pandas as pd

from stockdoc.config.base import BASE
from stockdoc.exhibits.analysis import Run, Runs
from stockdoc.exhibits.model import TEXT, Column, Report, Table, column
from stockdoc.exhibits.records import by_group, side_by_side
from stockdoc.exhibits.words import Quantity, Wording
from stockdoc.methods.biology.curves import group_labels
from stockdoc.methods.biology.natural_mortality.data import TRAITS
from stockdoc.methods.biology.natural_mortality.estimators import needs
from stockdoc.methods.biology.natural_mortality.fit import COMBINED, with_combined


def _traits(run: Run, groups: Mapping[str, Wording]) -> Table:
    used = {"a50", *(key for name in run.settings.estimators for key in needs(name))}
    rows = pd.DataFrame(run.data.groups).T
    columns = [Column(key, Quantity(key)) for key in TRAITS if key in used and key in rows]
    rows = rows.assign(group=[groups[name] for name in rows.index])
    return Table("traits", rows, [column("group", TEXT), *columns], fits=())


def _by_age(run: Run, groups: Mapping[str, Wording]) -> Iterator[Table]:
    for group, rates in run.data.rates.items():
        if len(rates) > 1:
            rows = with_combined(run.settings, rates)
            columns = [Column(k, Quantity("m" if k == COMBINED else f"m_{k}"), "3") for k in rows]
            yield Table(
                "by_age",
                rows.reset_index(names="age"),
                [column("age"), *columns],
                suffix=f"_{[*run.data.rates].index(group) + 1}",
                values={"group": groups[group]},
            )


def report(runs: Runs) -> Report:
    base, groups = runs[BASE], group_labels(runs)
    styles = {f"m_{name}": "3" for name in base.settings.estimators}
    exhibits = [
        _traits(base, groups),
        by_group("rates", base, styles | {"m": "3", "generation_time": "1"}, groups),
        *_by_age(base, groups),
        *side_by_side(runs, ["m", "generation_time"], groups),
    ]
    rates = base.rows("m")["estimate"]
    facts = {
        "low": rates.min(),
        "high": rates.max(),
        "adopted": [Quantity(f"m_{n}") for n in base.settings.adopted or base.settings.estimators],
        "generations": len(base.rows("generation_time")) > 0,
    }
    return Report(exhibits, facts, groups=groups)
