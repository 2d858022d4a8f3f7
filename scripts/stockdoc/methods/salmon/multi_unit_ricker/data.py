"""Complete broods of each unit, with their ages and the survival that each age met."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from stockdoc.errors import Problems, UserError
from stockdoc.inputs.schema import (
    PLACE,
    Schema,
    Table,
    optional_column,
    positive_column,
    year_column,
)
from stockdoc.methods.salmon.multi_unit_ricker.settings import Settings
from stockdoc.methods.salmon.stock_recruit.curve import FEWEST_BROODS
from stockdoc.methods.salmon.units.omissions import units_left_out
from stockdoc.methods.salmon.units.settings import Case
from stockdoc.methods.salmon.units.tables import AGE, on_line, unit_column
from stockdoc.notes import Note

BROOD = ["unit", "brood_year"]
SUM_TOLERANCE = 0.03


@dataclass(frozen=True)
class Data:
    names: list[str]
    broods: pd.DataFrame  # `spawners` and `recruits`, by unit and brood year
    shares: pd.DataFrame  # the same rows, with a column for each age, if ages are given
    ln_survival: pd.DataFrame  # the same, if there is a covariate
    oldest_age: int
    notes: list[Note]

    @property
    def unit(self) -> np.ndarray:
        """Each brood's position in `names`."""
        return np.asarray(
            pd.Index(self.names).get_indexer(self.broods.index.get_level_values("unit"))
        )

    @property
    def short_units(self) -> list[str]:
        counts = np.bincount(self.unit, minlength=len(self.names))
        return [
            name for name, count in zip(self.names, counts, strict=True) if count < FEWEST_BROODS
        ]

    def of(self, case: Case) -> "Data":
        """Only the broods that were complete by the case's year."""
        names, index = case.kept(self.names), self.broods.index
        known = index.get_level_values("brood_year") <= (case.as_of or np.inf) - self.oldest_age
        kept = known & index.isin(names, "unit")
        tables = {name: getattr(self, name)[kept] for name in ("broods", "shares", "ln_survival")}
        return replace(self, names=names, **tables)


def schemas(settings: Settings) -> dict[str, Schema]:
    keys = (year_column("brood_year"), unit_column(settings))
    counts = [positive_column(name, "fish") for name in ("spawners", "recruits")]
    recruits = replace(optional_column("recruits"), may_be_absent=False)
    survival = replace(positive_column("survival"), may_be_absent=not settings.survival_covariate)
    return {
        "broods": Schema((*keys, *counts), tuple(BROOD), "recruits"),
        "recruits_at_age": Schema((*keys, AGE, recruits, survival), (*BROOD, "age"), "recruits"),
    }


def _ages(table: Table, broods: pd.DataFrame, covariate: bool) -> tuple[pd.DataFrame, pd.DataFrame]:
    recruits, survival = (
        table.rows.pivot(index=BROOD, columns="age", values=name).reindex(broods.index)
        for name in ("recruits", "survival")
    )
    totals, problems = recruits.sum(axis=1, skipna=False), Problems()
    lacking = totals.isna() | (survival.isna().any(axis=1) & covariate)
    for unit, year in broods.index[lacking]:
        needed = "recruits and survival" if covariate else "recruits"
        problems.add(f"{table.origin}: {unit}, {year}, needs {needed} at every age. Add them.")
    for place in broods.loc[(totals / broods["recruits"] - 1).abs() > SUM_TOLERANCE, PLACE]:
        problems.add(f"{place}: recruits is not the sum of those in {table.origin}. Check both.")
    problems.raise_any()
    return recruits.div(totals, axis=0), np.log(survival) if covariate else survival[[]]


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    notes = units_left_out(settings, tables, "broods", "recruits_at_age")
    if settings.year_step:  # each brood stands alone here, so a single line need not give it
        tables = on_line(settings, tables, where, "broods", "recruits_at_age")
    rows = tables["broods"].rows
    broods = rows[rows["unit"].isin(settings.names)].dropna().set_index(BROOD)
    shares = ln_survival = broods[[]]
    if table := tables.get("recruits_at_age"):
        shares, ln_survival = _ages(table, broods, settings.survival_covariate)
    oldest = settings.oldest_age or int(max(shares.columns, default=0))
    data = Data(settings.names, broods, shares, ln_survival, oldest, notes)
    if short := data.short_units:
        raise UserError(
            f"{tables['broods'].origin}: a curve needs {FEWEST_BROODS} broods with spawners and "
            f"recruits, and {', '.join(short)} has fewer. Add broods, or put it in `left_out`."
        )
    return data


def draw_size(settings: Settings, data: Data) -> int:
    """Each unit's parameters and benchmarks."""
    return 12 * len(data.names)
