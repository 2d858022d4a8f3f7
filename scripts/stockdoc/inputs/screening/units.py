"""Columns, and whole tables, that should be in one unit and are not."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np
import pandas as pd

from stockdoc.inputs.screening.findings import Columns, Positions, Screened
from stockdoc.inputs.screening.series import flag_leap
from stockdoc.notes import table_name

# Spawners, recruits, runs and benchmarks of one stock are within this factor of each other. With
# one of them in thousands, they would not be.
FISH_FACTOR = 60
SMALLEST_HARVEST = 1 / 250  # as a share of those fish
DOMINANT_FLEET, DOMINANT_STRATUM = 200, 20  # times the others: kg for tonnes, and ha for km²
EXPLOITATION = (1 / 2000, 5)  # a year's catch over the stock, at its least and most
SIZE_FACTORS = {"weight_at_age": 20, "length_at_age": 5}  # between series, at the same ages
HEAVIEST_KG = 1000
HEAVIEST_KG_PER_YEAR = 40  # of life. Only the largest tunas and billfishes come near


@dataclass(frozen=True)
class Level:
    """The usual size of one series."""

    column: Screened
    name: str
    positions: Positions
    unit: str  # the conservation unit that it belongs to, if any
    size: float


def _fish_levels(column: Screened) -> Iterator[Level]:
    for name, positions in column.series():
        if name not in column.column.relative and len(positions := column.positive(positions)):
            unit = column.rows["unit"].iloc[positions[0]] if "unit" in column.rows else ""
            yield Level(column, name, positions, unit, float(np.median(column.values[positions])))


def flag_unit(
    odd: Screened, positions: Positions, ratio: float, other: Screened, series: str = ""
) -> None:
    """These rows are `ratio` times what another column, or one series of it, suggests."""
    name = other.column.name
    if series:
        name += f" ({series})"
    file = table_name(other.origin)
    flag_leap(odd, "unit", odd.positive(positions), ratio, other=name, other_file=file)


def _flag_pair(odd: Level, other: Level, ratio: float) -> None:
    flag_unit(odd.column, odd.positions, ratio, other.column, other.name)


def flag_fish_units(columns: Sequence[Screened]) -> None:
    """Numbers of fish in any of a fit's tables. The smaller of a pair is the one in thousands."""
    levels = [each for c in columns if c.column.holds == "fish" for each in _fish_levels(c)]
    levels.sort(key=lambda level: level.size)
    for small, large in combinations(levels, 2):
        if small.unit == large.unit and large.size > FISH_FACTOR * small.size:
            _flag_pair(small, large, small.size / large.size)
    for column in (each for each in columns if each.column.holds == "catch" and levels):
        positions, fish = column.positive(), levels[-1]
        total = pd.Series(column.values[positions]).groupby(column.years[positions]).sum().median()
        harvest = Level(column, "", positions, "", total)
        if total > FISH_FACTOR * fish.size:
            _flag_pair(fish, harvest, fish.size / total)
        elif total < SMALLEST_HARVEST * fish.size:
            _flag_pair(harvest, fish, total / fish.size)


def flag_dominant_series(
    column: Screened, amounts: np.ndarray, factor: float = DOMINANT_FLEET
) -> None:
    """A fleet, area or stratum that dwarfs all the others together, in the years that they share.

    `amounts` are the column's values, in one unit.
    """
    series = [(name, own[amounts[own] > 0]) for name, own in column.series()]
    name, largest = max(series, key=lambda each: amounts[each[1]].sum())
    others = np.setdiff1d(np.flatnonzero(amounts > 0), largest)
    years = np.nan_to_num(column.years)
    own, rest = (pd.Series(amounts[rows]).groupby(years[rows]).sum() for rows in (largest, others))
    ratios = (own / rest).dropna()
    if len(others) > 1 and len(ratios) and ratios.quantile(0.25) > factor:
        column.flag("dominant", largest, series=name, factor=ratios.median())


def flag_absolute_index(
    columns: Columns, fleet: str, catchability: tuple[float, float], catch: pd.Series
) -> None:
    """An index of known catchability, from its least to its most, gives the size of the stock.

    `catch` is the total by year, in the unit that the stock is in.
    """
    index, catches = columns["indices"].get("index"), columns["catch"]["catch"]
    if index is None:
        return
    positions = index.positive(np.flatnonzero(index.rows["fleet"] == fleet))
    if not len(positions) or not catch.max() > 0:
        return
    usual = float(np.median(index.values[positions]))
    then = catch[catch.index.isin(index.years[positions])].median()
    least, most = catchability
    if catch.max() < EXPLOITATION[0] * usual / most:
        flag_unit(index, positions, usual / most / catch.max(), catches)
    elif then * least > EXPLOITATION[1] * usual:
        flag_unit(index, positions, usual / least / then, catches)


def flag_size_units(columns: Sequence[Screened]) -> None:
    """Sizes at age of each sex, fleet and season. The larger of a pair is in grams or mm."""
    curves = []
    for column in columns:
        ages = column.rows["age"].to_numpy(float)
        for name, positions in column.series():
            positions = column.positive(positions)
            grown = positions[ages[positions] >= 1]
            logs = pd.Series(np.log(column.values[grown])).groupby(ages[grown]).median()
            curves.append((Level(column, name, positions, "", np.nan), logs))
    for (first, its_logs), (second, other_logs) in combinations(curves, 2):
        if (differences := (its_logs - other_logs).dropna()).empty:
            continue
        ratio = float(np.exp(differences.median()))
        factor = SIZE_FACTORS[str(first.column.column.holds)]
        if ratio > factor:
            _flag_pair(first, second, ratio)
        elif ratio < 1 / factor:
            _flag_pair(second, first, 1 / ratio)


def flag_heavy_fish(column: Screened) -> None:
    """Weights at age are in kg."""
    heaviest = np.minimum(HEAVIEST_KG_PER_YEAR * (column.rows["age"].to_numpy() + 1), HEAVIEST_KG)
    column.flag("heavy", np.flatnonzero(column.values > heaviest))
