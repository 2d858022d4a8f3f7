"""The tables that methods for a group of units pass to each other."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np
import pandas as pd

from stockdoc.errors import UserError
from stockdoc.inference import estimates
from stockdoc.inputs.schema import PLACE, Column, Schema, Table, optional_column, year_column
from stockdoc.limits import OLDEST_SALMON
from stockdoc.methods.salmon.generations import generational_mean, runs_within
from stockdoc.methods.salmon.lines import one_line, years_with_fish
from stockdoc.methods.salmon.units.settings import (
    Case,
    Distribution,
    RefittedSettings,
    UnitSettings,
)

LONGEST_SERIES = 200  # years; a longer one has a mistyped year
AGE = Column("age", "integer", minimum=1, maximum=OLDEST_SALMON)
DRAW = Column("draw", "integer")
SPAWNERS = Column("spawners", may_be_blank=True, minimum=0, holds="fish")


def unit_column(settings: UnitSettings) -> Column:
    return Column("unit", "label", choices=tuple(settings.units))


def _ordered_benchmarks(rows: pd.DataFrame) -> Iterator[str]:
    """An unproductive stock's computed benchmarks may cross, so only a file's are tested."""
    swapped = (rows["upper"] < rows["lower"]) & ~rows[PLACE].str.contains("from output")
    for place in rows.loc[swapped, PLACE]:
        yield f"{place}: upper is less than lower. Swap them."


def shared_schemas(settings: UnitSettings) -> dict[str, Schema]:
    unit = unit_column(settings)
    lower = Column("lower", may_be_blank=True, minimum=0, holds="fish")
    case = (Column("as_of", "integer", True, True), Column("without", "label", True, True))
    return {
        "spawners": Schema((year_column(), unit, SPAWNERS), ("unit", "year"), "spawners"),
        "parts": Schema(
            (year_column(), unit, Column("part", "label"), replace(SPAWNERS, holds="count")),
            ("unit", "part", "year"),
            "spawners",
        ),
        "benchmarks": Schema(
            (unit, lower, optional_column("upper", holds="fish"), *case),
            ("as_of", "without", "unit"),
            "lower",
            rules=(_ordered_benchmarks,),
        ),
        "benchmark_draws": Schema((DRAW, unit, lower), ("draw", "unit"), "lower"),
    }


def rows_of(table: Table, names: list[str], value: str) -> pd.DataFrame:
    """The rows of these units, each of which must have a value."""
    rows = table.rows[table.rows["unit"].isin(names)]
    if lacking := [name for name in names if name not in {*rows.dropna(subset=value)["unit"]}]:
        raise UserError(
            f"{table.origin}: has no {value} for {', '.join(lacking)}. Add the rows, or list the "
            "unit in `left_out`."
        )
    return rows


def on_line(
    settings: UnitSettings, tables: Mapping[str, Table], where: str, *yearly: str
) -> dict[str, Table]:
    """All the tables, with those named in `yearly` cut to the units in use and their run years."""
    used = {
        name: replace(table, rows=table.rows[table.rows["unit"].isin(settings.names)])
        for name in yearly
        if (table := tables.get(name))
    }
    used = one_line(settings, used, where)
    if isinstance(settings, RefittedSettings) and (refits := settings.refits):
        years = {year for table in used.values() for year in years_with_fish(table.rows)}
        if years and (refits.last_year - min(years)) % settings.step:
            raise UserError(
                f"{where}.refits.last_year: {refits.last_year} has no run. Give a year that has."
            )
    return dict(tables) | used


def by_year(
    rows: pd.DataFrame, columns: str | list[str], value: str, step: int = 1
) -> pd.DataFrame:
    """A row for every run from the first to the last, which are `step` years apart."""
    first, last = rows["year"].idxmin(), rows["year"].idxmax()
    years = pd.RangeIndex(rows["year"][first], rows["year"][last] + 1, step, name="year")
    if (span := years[-1] - years[0]) >= LONGEST_SERIES:
        places = f"{rows[PLACE][first]} and {rows[PLACE][last]}"
        raise UserError(f"{places}: are {span} years apart. Look for a mistyped year.")
    return rows.pivot(index="year", columns=columns, values=value).reindex(years).astype(float)


def by_unit(table: Table, names: list[str], value: str = "spawners", step: int = 1) -> pd.DataFrame:
    """By year, with a column for each unit."""
    return by_year(rows_of(table, names, value), "unit", value, step)[names]


def by_part(table: Table, names: list[str], step: int = 1) -> pd.DataFrame:
    """By year, with a column for each unit and part."""
    return by_year(rows_of(table, names, "spawners"), ["unit", "part"], "spawners", step)


def long(wide: pd.DataFrame, value: str = "spawners") -> pd.DataFrame:
    return wide.melt(ignore_index=False, value_name=value).reset_index()


def yearly_rows(quantity: str, values: pd.DataFrame | pd.Series) -> pd.DataFrame:
    """Direct estimates by year, whose groups are the columns. Gaps get no row."""
    wide = values.to_frame("") if isinstance(values, pd.Series) else values
    rows = long(wide.rename_axis(index="year", columns="group"), "value").dropna()
    return estimates.rows("direct", quantity, rows["value"], group=rows["group"], year=rows["year"])


def step_of(years: pd.Index) -> int:
    """The years between the rows of a table from `by_year`."""
    return int(years[1] - years[0]) if len(years) > 1 else 1


def smoothed(wide: pd.DataFrame, length: int, *, skip_gaps: bool = False) -> pd.DataFrame:
    """Geometric means of the runs within the last `length` years."""
    runs = runs_within(length, step_of(wide.index))
    means = generational_mean(wide.to_numpy().T, runs, skip_gaps=skip_gaps).T
    return pd.DataFrame(means, wide.index, wide.columns)


def total(wide: pd.DataFrame, length: int = 1) -> pd.Series:
    """The generational mean of the units' sum. A year that lacks a unit has no sum."""
    sums = wide.sum(axis=1, skipna=False)
    return sums if length == 1 else smoothed(sums.to_frame(), length).iloc[:, 0]


def meets_distribution(parts: pd.DataFrame, target: Distribution) -> pd.DataFrame:
    """By year and unit: 1, 0, or NaN where the parts that are missing could decide it."""
    verdicts = {}
    for unit in parts.columns.unique("unit"):
        own = parts[unit]
        needed = math.ceil(target.share * own.shape[1] - 1e-9)
        meeting, unknown = (own >= target.spawners).sum(axis=1), own.isna().sum(axis=1)
        verdicts[unit] = np.select([meeting >= needed, meeting + unknown < needed], [1, 0], np.nan)
    return pd.DataFrame(verdicts, parts.index)


def benchmark_rows(found: Mapping[Case, pd.DataFrame]) -> pd.DataFrame:
    """The `benchmarks` table, from each case's `lower` and `upper` by unit."""
    parts = [
        rows[["lower", "upper"]].assign(as_of=case.as_of or np.nan, without=case.label)
        for case, rows in found.items()
    ]
    return pd.concat(parts).rename_axis("unit").reset_index()


def benchmarks_for(rows: pd.DataFrame, names: list[str], case: Case) -> pd.DataFrame:
    """`lower` and `upper` by unit. Benchmarks that were never refitted serve every case."""
    if case.as_of and rows["as_of"].notna().any():
        chosen = rows["as_of"].isin([case.as_of]) & (rows["without"] == case.label)
    else:
        chosen = rows["as_of"].isna()
    return rows[chosen].set_index("unit")[["lower", "upper"]].reindex(names).astype(float)


def status_rows(totals: pd.Series, lrp: float) -> pd.DataFrame:
    """The `status` table of an LRP in total spawners."""
    below = (totals < lrp).astype(float).where(totals.notna() & np.isfinite(lrp))
    return below.rename("below").rename_axis("year").reset_index()


def draw_rows(names: list[str], **columns: np.ndarray) -> pd.DataFrame:
    """A long table from arrays by draw and unit."""
    draws = len(next(iter(columns.values())))
    keys = pd.MultiIndex.from_product([range(1, draws + 1), names], names=["draw", "unit"])
    return pd.DataFrame({k: v.ravel() for k, v in columns.items()}, keys).reset_index()


def correlation_rows(matrix: pd.DataFrame) -> pd.DataFrame:
    """The `correlations` table: each pair of units once."""
    i, j = np.triu_indices(len(matrix), 1)
    names = matrix.columns.to_numpy(str)
    return pd.DataFrame(
        {"unit": names[i], "other": names[j], "correlation": matrix.to_numpy()[i, j]}
    )


def correlation_estimates(fit: str, quantity: str, pairs: pd.DataFrame) -> pd.DataFrame:
    groups = [
        f"{unit} + {other}" for unit, other in zip(pairs["unit"], pairs["other"], strict=True)
    ]
    return estimates.rows(fit, quantity, pairs["correlation"], group=groups)
