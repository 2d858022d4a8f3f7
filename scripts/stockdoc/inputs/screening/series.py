"""A value, or a run of values, out of line with the years or ages around it."""

from collections.abc import Callable, Iterator

import numpy as np
import pandas as pd

from stockdoc.inputs.screening import jumps
from stockdoc.inputs.screening.findings import Positions, Screened, spans_of
from stockdoc.inputs.screening.jumps import Least

# A fishery can close and a run can collapse, so their steps must be of the size of a wrong unit.
LEAST = {
    "catch": Least(5, 200, sds_of_a_peak=4),  # old catch histories are ragged
    "count": Least(8, 200),
    "fish": Least(5, 50),
    "index": Least(5, 8),
    "weight_at_age": Least(5, 100),
    "length_at_age": Least(3, 6),
}
SIZEABLE_SHARE = 0.2  # of a usual year's total. A minor fleet's catch is erratic, and harmless
NEAR = 3
AT_AGE = ("weight_at_age", "length_at_age")


def leaps(steps: np.ndarray, values: np.ndarray, least: Least) -> Iterator[jumps.Leap]:
    """Single values first, and then runs among the rest. `steps` are years or ages, in order."""
    logs, rest = np.log(values), np.ones(len(values), bool)
    for leap in jumps.spikes(steps, logs, least):
        rest[leap.members] = False
        yield leap
    for leap in jumps.shifts(steps[rest], logs[rest], least):
        yield jumps.Leap(np.flatnonzero(rest)[leap.members], leap.factor)


def flag_leap(
    column: Screened, kind: str, positions: Positions, factor: float, **values: str
) -> None:
    """`factor` is the values over what was expected of them."""
    direction = "high" if factor > 1 else "low"
    column.flag(f"{kind}.{direction}", positions, factor=max(factor, 1 / factor), **values)


def _matters(column: Screened) -> Callable[[Positions, float], bool]:
    """Whether an error of some factor in some rows would change a year's total by much."""
    if column.column.holds not in ("catch", "count"):
        return lambda positions, factor: True
    totals = pd.Series(column.values).groupby(column.years).sum()
    usual = totals[totals > 0].quantile(0.75)

    def matters(positions: Positions, factor: float) -> bool:
        return bool(column.values[positions].max() / min(factor, 1) > SIZEABLE_SHARE * usual)

    return matters


def _is_within(values: np.ndarray, members: Positions) -> bool:
    """Whether other years of the series come near these ones."""
    return bool(values[members].min() < NEAR * np.delete(values, members).max())


def flag_whole_years(column: Screened) -> None:
    """Years in which every site is in another unit, though none is large enough to matter alone."""
    is_flagged = np.isnan(column.values) & column.rows[column.column.name].notna().to_numpy()
    totals = pd.Series(column.values).groupby(column.years).sum()
    totals = totals.drop(column.years[is_flagged])
    totals = totals[totals > 0]
    years = totals.index.to_numpy(float)
    for leap in leaps(years, totals.to_numpy(), Least(jumps.SURE_FACTOR, jumps.SURE_FACTOR)):
        if leap.factor > 1 or leap.members[0] > 0:  # the first years may have few series
            own = column.positive(np.flatnonzero(np.isin(column.years, years[leap.members])))
            flag_leap(column, "years", own, leap.factor, years=spans_of(years[leap.members]))


def flag_years(column: Screened) -> None:
    holds, matters = str(column.column.holds), _matters(column)
    for _, positions in column.series():
        positions = column.positive(positions)
        positions = positions[np.argsort(column.years[positions])]
        values = column.values[positions]
        for leap in leaps(column.years[positions], values, LEAST[holds]):
            own, is_low = positions[leap.members], leap.factor < 1
            if holds == "catch" and is_low and leap.members[0] == 0:
                last = leap.members[-1]
                if values[last + 1] < jumps.SURE_FACTOR * values[last]:
                    continue  # a fishery starts small
            if holds == "count" and 1 / jumps.SURE_FACTOR < leap.factor < 1:
                continue  # one visit to a stream can miss its run
            if holds == "count" and not is_low and _is_within(values, leap.members):
                continue  # or several visits in a row can
            if matters(own, leap.factor):
                flag_leap(column, "years", own, leap.factor, years=spans_of(column.years[own]))


def flag_ages(column: Screened) -> None:
    """Sizes at age. The youngest fish may be tiny, and next year's many times larger."""
    ages = column.rows["age"].to_numpy(float)
    keys = [name for name in column.schema.key if name != "age"]
    for positions in column.rows.groupby(keys).indices.values():
        positions = column.positive(positions)
        positions = positions[np.argsort(ages[positions])]
        least = LEAST[str(column.column.holds)]
        for leap in leaps(ages[positions], column.values[positions], least):
            own = positions[leap.members]
            if leap.factor > 1 or ages[own].max() > max(ages[positions[0]], 1):
                flag_leap(column, "ages", own, leap.factor, ages=spans_of(ages[own]))
