"""Age proportions by year and source, and the weight of each."""

from collections.abc import Mapping
from dataclasses import dataclass

import pandas as pd

from stockdoc.errors import UserError
from stockdoc.inputs.proportions import normalised
from stockdoc.inputs.schema import Column, Schema, Table, year_column
from stockdoc.inputs.screening.left_out import left_out
from stockdoc.methods.salmon.age_counts.settings import Settings
from stockdoc.notes import Note, year_spans

SAMPLE = ["year", "source"]
OLDEST_READ = 30  # so that a Gilbert-Rich age such as 42 is refused


@dataclass(frozen=True)
class Data:
    proportions: pd.DataFrame  # by year and source, with a column for each age
    abundance: pd.Series  # by year and source
    weights: pd.Series  # of the samples that are used, summing to 1 in each year
    notes: list[Note]


def schemas(settings: Settings) -> dict[str, Schema]:
    keys = (year_column(), Column("source", "label", choices=tuple(settings.age_sources)))
    age = Column("age", "integer", minimum=0, maximum=OLDEST_READ, last_class=max(settings.ages))
    proportion = Column("proportion", may_be_blank=True, minimum=0)
    abundance = Column("abundance", may_be_blank=True, minimum=0, holds="count")
    return {
        "proportions": Schema((*keys, age, proportion), (*SAMPLE, "age"), "proportion", "age"),
        "abundance": Schema((*keys, abundance), tuple(SAMPLE), "abundance"),
    }


def _weights(abundance: pd.Series, where: str) -> tuple[pd.Series, list[Note]]:
    """A year's only sample needs no abundance. Beside others, one with none cannot be used."""
    alone = abundance.groupby("year").transform("size") == 1
    weights = abundance.mask(alone, 1.0)
    totals = weights.groupby("year").transform("sum")
    if len(unweighted := totals[totals == 0].index.unique("year")):
        raise UserError(
            f"{where}: none of the sources aged in {year_spans([*unweighted])} has an abundance "
            "to weight it by. Give one, or keep a single source's proportions in those years."
        )
    left_out = weights[weights.isna()].index.unique("year").tolist()
    notes = [Note("source_without_weight", {"years": year_spans(left_out)})] if left_out else []
    return (weights / totals).dropna(), notes


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    rows, notes = normalised(tables["proportions"].rows, SAMPLE)
    for name in settings.age_sources:
        if name not in set(rows["source"]):
            raise UserError(
                f"{tables['proportions'].origin}: source '{name}' has no proportions. Add its "
                f"rows, or remove it from {where}.age_sources."
            )
    proportions = rows.pivot(index=SAMPLE, columns="age", values="proportion").fillna(0)
    table = tables.get("abundance")
    abundance = pd.Series(index=proportions.index, dtype=float)
    if table:
        abundance = table.rows.set_index(SAMPLE)["abundance"]
    used = [name for name, source in settings.age_sources.items() if source.used]
    given = tables["proportions"]
    notes += left_out(given, ~given.rows["source"].isin(used), "used: false")
    samples = proportions.index[proportions.index.isin(used, "source")]
    weights, more = _weights(abundance.reindex(samples), table.origin if table else where)
    return Data(proportions, abundance, weights, notes + more)
