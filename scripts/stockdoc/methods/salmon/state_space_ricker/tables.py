"""The state-space model's data and yearly estimates, as tables."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import pandas as pd

from stockdoc.exhibits.analysis import Run
from stockdoc.exhibits.model import Column, Table
from stockdoc.exhibits.series import yearly_table
from stockdoc.exhibits.words import Phrase, Quantity, Wording
from stockdoc.methods.salmon.state_space_ricker.data import Data, Series

CV = Phrase("header.cv")


def _observed(
    data: Data, series: Series, kind: str, groups: Mapping[str, Wording]
) -> dict[Column, pd.Series]:
    columns = {}
    for i, name in enumerate(series.names):
        values, cv = (pd.Series(each[:, i], data.years) for each in (series.values, series.cv))
        columns[Column(f"{kind}:{name}", Phrase(f"header.{kind}"), group=groups[name])] = values
        columns[Column(f"{kind}_cv:{name}", CV, "2", groups[name])] = cv.where(values > 0)
    return columns


def data_tables(data: Data, groups: Mapping[str, Wording]) -> list[Table]:
    catches = _observed(data, data.harvest, "harvest", groups)
    catches |= _observed(data, data.side, "side_harvest", groups)
    tables = [
        yearly_table("harvest_data", catches),
        yearly_table("abundance_data", _observed(data, data.abundance, "abundance", groups)),
    ]
    if len(data.ages) > 1:
        counts = pd.DataFrame(data.age_counts, data.years, data.ages)
        counts = counts.where(counts.sum(axis=1) > 0, axis=0)
        style = "1" if (data.age_counts % 1).any() else "0"
        columns = {Column(f"age{age}", groups[str(age)], style): counts[age] for age in data.ages}
        tables.append(yearly_table("age_data", columns))
    return [replace(table, fits=()) for table in tables]


def _estimated(
    run: Run, key: str, label: Wording, quantity: str, **keys: Any
) -> dict[Column, pd.Series]:
    return {
        Column(key, Phrase("header.median"), group=label): run.by_year(quantity, **keys),
        Column(f"{key}_cv", CV, "2", label): run.by_year(quantity, "cv", **keys),
    }


def estimate_tables(run: Run, groups: Mapping[str, Wording]) -> list[Table]:
    annual: dict[Column, pd.Series] = {}
    for quantity in ("run", "spawners", "recruits"):
        annual |= _estimated(run, quantity, Quantity(quantity), quantity)
    tables = [yearly_table("annual", annual, summarised=True)]
    if len(run.data.ages) > 1:
        by_age: dict[Column, pd.Series] = {}
        for age in run.data.ages:
            by_age |= _estimated(run, f"age{age}", groups[str(age)], "run_at_age", group=age)
        tables.append(yearly_table("run_at_age", by_age))
    return tables
