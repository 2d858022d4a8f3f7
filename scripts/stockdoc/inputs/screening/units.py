"""Columns, and whole tables, that should be in one unit and are not."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np
import pandas as pd

from stockdoc.inputs.screening.findings import Positions, Screened
from stockdoc.inputs.screening.series import flag_leap
from stockdoc.notes import table_name

# Spawners, recruits, runs and benchmarks of one stock are within this factor of each other. With
# one of them in thousands, they would not be.
FISH_FACTOR = 60
SMALLEST_HARVEST = 1 / 250  # as a share of those fish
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


def _flag_pair(odd: Level, other: Level, ratio: float, origin: str) -> None:
    """The value is still there to be compared with others, unless this pair's has been flagged."""
    if np.isnan(odd.column.values[odd.positions]).all():
        return
    name = other.column.column.name + (f" ({other.name})" if other.name else "")
    flag_leap(odd.column, "unit", odd.positions, ratio, other=name, other_file=table_name(origin))


def flag_fish_units(columns: Sequence[tuple[str, Screened]]) -> None:
    """Each column comes with its table's origin. The smaller of a pair is the one in thousands."""
    levels = [
        (origin, level)
        for origin, column in columns
        if column.column.holds == "fish"
        for level in _fish_levels(column)
    ]
    for pair in combinations(levels, 2):
        (_, small), (origin, large) = sorted(pair, key=lambda each: each[1].size)
        if small.unit == large.unit and large.size > FISH_FACTOR * small.size:
            _flag_pair(small, large, small.size / large.size, origin)
    for origin, column in columns:
        positions = column.positive(np.arange(len(column.values)))
        if column.column.holds != "catch" or not levels or not len(positions):
            continue
        total = pd.Series(column.values[positions]).groupby(column.years[positions]).sum().median()
        harvest = Level(column, "", positions, "", total)
        of_fish, fish = max(levels, key=lambda each: each[1].size)
        if total > FISH_FACTOR * fish.size:
            _flag_pair(fish, harvest, fish.size / total, origin)
        elif total < SMALLEST_HARVEST * fish.size:
            _flag_pair(harvest, fish, total / fish.size, of_fish)


def flag_size_units(origin: str, columns: Sequence[Screened]) -> None:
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
            _flag_pair(first, second, ratio, origin)
        elif ratio < 1 / factor:
            _flag_pair(second, first, 1 / ratio, origin)


def flag_heavy_fish(column: Screened) -> None:
    """Weights at age are in kg."""
    heaviest = np.minimum(HEAVIEST_KG_PER_YEAR * (column.rows["age"].to_numpy() + 1), HEAVIEST_KG)
    column.flag("heavy", np.flatnonzero(column.values > heaviest))
