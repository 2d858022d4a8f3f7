"""The model's observations as arrays by year, checked against each other."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from stockdoc.errors import UserError
from stockdoc.inference.engine import Array
from stockdoc.inputs.schema import PLACE, Table
from stockdoc.inputs.screening.left_out import left_out
from stockdoc.methods.salmon import lines
from stockdoc.methods.salmon.state_space_ricker.schemas import schemas, with_cvs
from stockdoc.methods.salmon.state_space_ricker.settings import Measured, Settings
from stockdoc.methods.salmon.stock_recruit.curve import FEWEST_BROODS
from stockdoc.notes import Note, year_spans

__all__ = ["Data", "Series", "assemble", "schemas"]

# A catch this many SDs above an estimate of the fish available to it is an error in the data.
IMPOSSIBLE_SDS = 5


@dataclass(frozen=True)
class Series:
    """Observations by year and series. NaN is a gap; a catch may be 0."""

    names: list[str]
    stages: NDArray[np.int_]  # the number of fisheries passed
    values: Array
    cv: Array

    @property
    def sd(self) -> Array:
        """SD on the log scale."""
        return np.sqrt(np.log1p(self.cv**2))

    @property
    def observed(self) -> NDArray[np.bool_]:
        """Where there is a lognormal observation."""
        return self.values > 0

    @property
    def ln_values(self) -> Array:
        return np.log(np.where(self.observed, self.values, np.nan))


@dataclass(frozen=True)
class Data:
    years: NDArray[np.int_]
    ages: NDArray[np.int_]
    harvest: Series
    abundance: Series
    side: Series
    relative: NDArray[np.bool_]  # by abundance series
    age_counts: Array  # by year and age
    notes: list[Note]
    step: int = 1  # years from one run to the next

    @property
    def broods(self) -> NDArray[np.int_]:
        """Every brood year that returns, in whole or part, during the modelled years."""
        first, last = self.years[0] - self.ages[-1], self.years[-1] - self.ages[0]
        return np.arange(first, last + 1, self.step)

    @property
    def n_initial(self) -> int:
        """The number of broods that were spawned before the first year."""
        return int(self.ages[-1]) // self.step

    @property
    def brood_of_return(self) -> NDArray[np.int_]:
        """The position in `broods` of the fish that return in each year at each age."""
        return (self.years[:, None] - self.ages - self.broods[0]) // self.step

    @property
    def fished(self) -> NDArray[np.bool_]:
        """By year and fishery. A catch of 0 fixes that year's rate at 0."""
        return np.asarray(self.harvest.values != 0)


def _in_modelled_years(settings: Settings, table: Table) -> Table:
    inside = table.rows["year"].between(settings.first_year or 0, settings.last_year or np.inf)
    return replace(table, rows=table.rows[inside])


def _years_left_out(settings: Settings, tables: Mapping[str, Table]) -> list[Note]:
    """These are remarks, not warnings: a year's catch comes only from that year's run."""
    notes = []
    for name, table in tables.items():
        years, catch = table.rows["year"], "harvest" if name == "harvest" else None
        early, late = years < (settings.first_year or 0), years > (settings.last_year or np.inf)
        notes += left_out(table, early, "first_year", catch=catch, warning=False)
        notes += left_out(table, late, "last_year", catch=catch, warning=False)
    return notes


def _unlinked_lines(
    settings: Settings, ages: NDArray[np.int_], abundance: Table, where: str
) -> list[Note]:
    """When all ages are even, no fish links odd years to even ones, so each line needs counts."""
    period, counted = math.gcd(*ages), lines.years_with_fish(abundance.rows)
    if period == settings.step:
        return []
    apparent = lines.apparent_step(counted)
    if apparent > settings.step and period % apparent == 0:
        has_strays = len({year % apparent for year in counted}) > 1
        if settings.year_step is None or not has_strays:
            subject = f"{abundance.origin}: the stock"
            raise UserError(lines.request_for_step(subject, counted, where))
    return [Note("several_lines", {"count": period // settings.step})]


def _years(settings: Settings, tables: Mapping[str, Table], where: str) -> NDArray[np.int_]:
    values = {name: schema.value for name, schema in schemas(settings).items()}
    dated = pd.concat(
        table.rows.loc[table.rows[values[name]].notna(), ["year", PLACE]]
        for name, table in tables.items()
    ).sort_values("year")
    needed = settings.ages[0] // settings.step + FEWEST_BROODS
    if dated["year"].nunique() < needed:
        raise UserError(
            f"{where}: {dated['year'].nunique()} years have data, but {FEWEST_BROODS} broods with "
            f"known parents take {needed}. Add years, or widen first_year and last_year."
        )
    first, last = dated.iloc[0], dated.iloc[-1]
    years = np.arange(
        settings.first_year or first["year"], (settings.last_year or last["year"]) + 1
    )
    years = years[(years - first["year"]) % settings.step == 0]
    if dated["year"].nunique() < len(years) / 2:
        raise UserError(
            f"{first[PLACE]} and {last[PLACE]}: most years from {years[0]} to {years[-1]} have no "
            f"data. Look for a mistyped year, or set first_year and last_year in {where}."
        )
    return years


def _by_year(rows: pd.DataFrame, name: str, value: str, years: NDArray, columns: list) -> NDArray:
    wide = rows.pivot(index="year", columns=name, values=value)
    return np.asarray(wide.reindex(index=years, columns=columns))


def _series(
    table: Table | None,
    name: str,
    value: str,
    declared: Mapping[str, Measured],
    stages: list[int],
    years: NDArray[np.int_],
) -> Series:
    names = list(declared)
    if table is None:
        empty = np.empty((len(years), 0))
        return Series(names, np.array(stages, dtype=int), empty, empty)
    rows = with_cvs(table.rows, name, declared)
    values, cv = (_by_year(rows, name, c, years, names).astype(float) for c in (value, "cv"))
    for series, column in zip(names, values.T, strict=True):
        if np.isnan(column).all():
            raise UserError(
                f"{table.origin}: {name} '{series}' has no {value} from {years[0]} to {years[-1]}. "
                f"Add its rows, or remove it from the settings (`{series}: null` in a scenario)."
            )
    return Series(names, np.array(stages), values, cv)


def _age_counts(
    settings: Settings, table: Table | None, years: NDArray[np.int_]
) -> tuple[NDArray[np.int_], Array, list[Note]]:
    ages = np.array(settings.ages)
    if table is None or len(ages) == 1:
        return ages, np.zeros((len(years), 1)), []
    counts = np.nan_to_num(_by_year(table.rows, "age", "count", years, list(ages)).astype(float))
    seen = counts.sum(axis=0) > 0
    if not seen.any():
        raise UserError(
            f"{table.origin}: has no fish from {years[0]} to {years[-1]}. Add at least one age "
            "sample, or model a single age class."
        )
    # A class that is never seen has a share whose log is unbounded below, so it is fixed at 0.
    notes = [Note("age_never_seen", {"age": int(age)}) for age in ages[~seen]]
    if unsampled := years[counts.sum(axis=1) == 0].tolist():
        notes.append(Note("no_age_sample", {"years": year_spans(unsampled)}))
    return ages[seen], counts[:, seen], notes


def _impossible_catches(data: Data, tables: Mapping[str, Table]) -> Iterator[str]:
    def place(table: str, column: str, name: str, year: int) -> str:
        rows = tables[table].rows
        return str(rows.loc[(rows[column] == name) & (rows["year"] == year), PLACE].iloc[0])

    counts, catches = data.abundance, data.harvest
    for s in np.flatnonzero(~data.relative):
        excess = catches.ln_values - counts.ln_values[:, [s]]
        impossible = excess > IMPOSSIBLE_SDS * np.hypot(catches.sd, counts.sd[:, [s]])
        for t, f in np.argwhere(impossible & (catches.stages >= counts.stages[s])):
            yield (
                f"{place('harvest', 'fishery', catches.names[f], data.years[t])}: a catch of "
                f"{catches.values[t, f]:g} cannot come from the {counts.values[t, s]:g} fish in "
                f"{place('abundance', 'series', counts.names[s], data.years[t])}. Check both "
                "values, their units, and the series' position among the fisheries."
            )


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    given = tables
    lines.require_whole_steps(settings.ages, settings.step, f"{where}.ages")
    tables = {name: _in_modelled_years(settings, table) for name, table in given.items()}
    line_notes = _unlinked_lines(settings, np.array(settings.ages), tables["abundance"], where)
    tables = lines.one_line(settings, tables, where)
    years = _years(settings, tables, where)
    if all(series.relative and not series.scale for series in settings.abundance.values()):
        raise UserError(
            f"{where}.abundance: every series is relative, so the stock's size is unknown. Add "
            "absolute estimates for some years, or give an index's `scale` an informative prior."
        )
    fisheries = settings.fisheries
    harvest = _series(
        tables["harvest"], "fishery", "harvest", fisheries, [*range(len(fisheries))], years
    )
    abundance, side = (
        _series(tables.get(table), "series", value, declared, stages, years)
        for table, value, declared in (
            ("abundance", "abundance", settings.abundance),
            ("side_harvest", "harvest", settings.side_series),
        )
        for stages in [[series.stage(fisheries) for series in declared.values()]]
    )
    ages, age_counts, notes = _age_counts(settings, tables.get("ages"), years)
    if len(ages) < len(settings.ages):
        line_notes = _unlinked_lines(settings, ages, tables["abundance"], where)
    notes += line_notes + _years_left_out(settings, given)
    if unknown := years[np.isnan(harvest.values).any(axis=1)].tolist():
        notes.append(Note("unknown_harvest", {"years": year_spans(unknown)}))
    if uncounted := years[~abundance.observed.any(axis=1)].tolist():
        notes.append(Note("no_abundance", {"years": year_spans(uncounted)}))
    relative = np.array([series.relative for series in settings.abundance.values()])
    data = Data(years, ages, harvest, abundance, side, relative, age_counts, notes, settings.step)
    if impossible := list(_impossible_catches(data, tables)):
        raise UserError(*impossible)
    return data


def draw_size(settings: Settings, data: Data) -> int:
    """Each year's states and rates, by age and by fishery."""
    return len(data.years) * (6 + 3 * len(data.ages) + 3 * len(settings.fisheries))
