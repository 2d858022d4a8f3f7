"""Records of single fish or tows, each against the others of its survey or fleet."""

import numpy as np
import pandas as pd

from stockdoc.inputs.screening import jumps
from stockdoc.inputs.screening.findings import Positions, Screened, spans_of
from stockdoc.inputs.screening.series import flag_leap, leaps

# The least factor that is suspect in the median of one year, and in a lasting step.
YEAR_FACTORS = {
    "gear": jumps.Least(1.7, 3),  # a knot is 1.85 km per hour, and a metre 3.3 feet
    "effort": jumps.Least(5, 20),
    "haul": jumps.Least(100, 300),
    "length": jumps.Least(5, 6),
    "weight": jumps.Least(200, 300),
    "condition": jumps.Least(1.8, 1.8),  # a pound is 1/2.2 kg
}
FEWEST_IN_A_YEAR = 3
# The least factors below and above the median at which one record is suspect.
RECORD_FACTORS = {
    "gear": (8, 8),
    "effort": (40, 25),
    "haul": (np.inf, 200),
    "condition": (5, 5),
    "length_at_age": (4, 3),
}
SDS = 6  # since there may be millions of records
# Young and old fish can differ greatly, so a size is suspect only beyond an empty stretch of
# this factor, below and above.
EMPTY_FACTORS = {"length": (5, 2.5), "weight": (300, 30), "age": (np.inf, 2.5)}
YOUNGEST_SUSPECT_AGE = 20
FEWEST_OF_AN_AGE = 5
LARGEST_ERROR = 3  # as the SD of a logarithm, a 95% interval of 350 times either way


def _median(values: np.ndarray) -> float:
    """Always one of the values, so never between those in two units."""
    return float(np.quantile(values, 0.5, method="lower"))


def _flag_years(column: Screened, positions: Positions, values: np.ndarray, what: str) -> None:
    by_year = pd.Series(values).groupby(column.years[positions])
    medians = by_year.median()[by_year.size() >= FEWEST_IN_A_YEAR]
    years = medians.index.to_numpy(float)
    for leap in leaps(years, medians.to_numpy(), YEAR_FACTORS[what]):
        own = positions[np.isin(column.years[positions], years[leap.members])]
        kind = "condition" if what == "condition" else "years"
        flag_leap(column, kind, own, leap.factor, years=spans_of(years[leap.members]))


def _flag_far(column: Screened, positions: Positions, values: np.ndarray, what: str) -> None:
    unflagged = ~np.isnan(column.values[positions])
    positions, values = positions[unflagged], values[unflagged]
    if len(values) < FEWEST_IN_A_YEAR:
        return
    logs = np.log(values / _median(values))
    below, above = np.maximum(np.log(RECORD_FACTORS[what]), SDS * jumps.usual_spread(logs))
    for far in (logs < -below, logs > above):
        if far.any():
            kind = what if what in ("condition", "length_at_age") else "record"
            flag_leap(column, kind, positions[far], float(np.exp(logs[far][0])))


def _flag_beyond_gaps(column: Screened, positions: Positions) -> None:
    holds, values = str(column.column.holds), column.values[positions]
    if len(values) < FEWEST_OF_AN_AGE:
        return
    distinct, middle = np.unique(values), _median(values)
    ratios, (below, above) = distinct[1:] / distinct[:-1], EMPTY_FACTORS[holds]
    tops = distinct[:-1][(ratios > above) & (distinct[:-1] >= middle)]
    if holds == "age":
        tops = tops[distinct[np.searchsorted(distinct, tops) + 1] >= YOUNGEST_SUSPECT_AGE]
    if len(tops):
        column.flag("size.high", positions[values > tops[0]], limit=tops[0])
    bottoms = distinct[1:][(ratios > below) & (distinct[1:] <= middle)]
    if len(bottoms):
        column.flag("size.low", positions[values < bottoms[-1]], limit=bottoms[-1])


def flag_records(column: Screened) -> None:
    holds = str(column.column.holds)
    for _, positions in column.series():
        positions = column.positive(positions)
        if holds in YEAR_FACTORS:
            _flag_years(column, positions, column.values[positions], holds)
        if holds in RECORD_FACTORS:
            _flag_far(column, positions, column.values[positions], holds)
        if holds in EMPTY_FACTORS:
            _flag_beyond_gaps(column, column.positive(positions))


def flag_condition(weight: Screened, length: Screened) -> None:
    """A fish's weight goes with the cube of its length, whatever its size."""
    for _, positions in weight.series():
        positions = length.positive(weight.positive(positions))
        condition = weight.values[positions] / length.values[positions] ** 3
        _flag_years(weight, positions, condition, "condition")
        _flag_far(weight, positions, condition, "condition")


def flag_length_at_age(length: Screened, age: Screened) -> None:
    """Fish in their first two years grow too fast to be compared."""
    positions = length.positive(np.flatnonzero(age.values >= 2))
    of_age = pd.Series(length.values[positions]).groupby(np.floor(age.values[positions]))
    enough = (of_age.transform("size") >= FEWEST_OF_AN_AGE).to_numpy()
    relative = length.values[positions] / of_age.transform("median").to_numpy()
    _flag_far(length, positions[enough], relative[enough], "length_at_age")


def flag_errors(column: Screened) -> None:
    """A CV or a log SD that was given as a percentage, or in the units of its estimate."""
    for _, positions in column.series():
        positions = column.positive(positions)
        if len(values := column.values[positions]):
            limit = min(LARGEST_ERROR, max(1, 20 * _median(values)))
            column.flag("error", positions[values > limit])
