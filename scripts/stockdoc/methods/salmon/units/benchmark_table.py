"""A table of benchmarks by scenario and unit."""

from collections.abc import Mapping, Sequence

import pandas as pd

from stockdoc.exhibits.analysis import Runs
from stockdoc.exhibits.model import TEXT, Column, Table, column
from stockdoc.exhibits.words import Phrase, Quantity, Wording


def benchmark_table(
    runs: Runs,
    groups: Mapping[str, Wording],
    quantities: Sequence[str],
    with_limits: Sequence[str] = (),
    fit: str = "direct",
) -> Table:
    cells = {Column(name, Quantity(name)): (name, "estimate") for name in quantities}
    for name in with_limits:
        for statistic, header in (("estimate", "median"), ("lower", "lower"), ("upper", "upper")):
            label = Phrase(f"header.{header}")
            cells[Column(f"{name}_{header}", label, group=Quantity(name))] = (name, statistic)
    rows = pd.DataFrame(
        {"scenario": run.label, "fit": run.name, "unit": groups[unit]}
        | {c.key: run.value(*what, fit=fit, group=unit) for c, what in cells.items()}
        for run in runs.values()
        for unit in run.settings.names
    )
    stubs = [column(key, TEXT) for key in ("scenario", "unit")[len(runs) == 1 :]]
    fits = rows["fit"].tolist()
    return Table(
        "benchmarks", rows, [*stubs, *cells], stubs=len(stubs), fits=list(runs), row_fits=fits
    )
