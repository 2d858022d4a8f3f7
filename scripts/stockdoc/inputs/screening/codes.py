"""Numbers that stand for "not recorded", such as 9999 or -9.

The reader already takes -99, -999 and the like as gaps. These others could be real values, so
each is judged against the rest of its column.
"""

import numpy as np
import pandas as pd

from stockdoc.inputs.screening.findings import Screened

NEGATIVE_CODES = (-1, -7, -8, -9, -9.9, -9.99, -88, -98, -99.9, -99.99, -888, -999.9, -999.99)
SHORT_CODES = (9.99, 88, 98, 99, 99.9, 99.99, 888, 998)
LONG_CODES = (999, 999.9, 999.99, 8888, 9998, 9999, 9999.9, 9999.99, 99999, 999999, 9999999)
ALL_CODES = np.array([*NEGATIVE_CODES, *SHORT_CODES, *LONG_CODES])
YEARLY = ("catch", "count", "fish", "index")
FEWEST_OTHERS = 3
APART = 2  # a code is at least this many times as far from 0 as any other value
REPEATS = 3  # or it comes this often, and
COMMONER = 5  # this many times as often as any other value within a fifth of it
NEIGHBOURS_APART = 3  # or it is this many times the years on either side, or that much less


def _stands_apart(code: float, others: np.ndarray) -> bool:
    if code < 0:
        return bool(code < APART * min(others.min(), 0))
    return bool(code > APART * others.max() > 0)


def _is_too_common(code: float, count: int, others: np.ndarray) -> bool:
    """As age 99 is among fish of which some really are that old."""
    _, counts = np.unique(others[np.abs(others - code) < abs(code) / 5], return_counts=True)
    return count >= max(REPEATS, COMMONER * counts.max(initial=0))


def _is_all_nines(code: float) -> bool:
    return set(f"{code:.10g}") <= {"9", "."}


def _flag_in_series(column: Screened) -> None:
    """One in ten thousand real values is 9999, so a yearly series with one is suspect."""
    for _, positions in column.series():
        positions = column.positive(positions)
        values = column.values[positions]
        for code in np.intersect1d(values, ALL_CODES):
            others = np.flatnonzero(values != code)
            if not _is_all_nines(code) or len(others) < FEWEST_OTHERS:
                continue
            found = np.flatnonzero(values == code)
            nearest = others[np.argsort(np.abs(others - found[0]), kind="stable")[:4]]
            ratios = code / values[nearest]
            is_apart = ratios.min() > NEIGHBOURS_APART or ratios.max() < 1 / NEIGHBOURS_APART
            if column.column.holds == "count":  # a small stream's counts are erratic
                is_code = code >= 999 and is_apart
            else:
                is_code = code >= 9999 or (code >= 999 and len(found) > 1) or is_apart
            if is_code:
                column.flag("code", positions[found])


def flag_codes(column: Screened) -> None:
    holds = column.column.holds
    is_code = np.isin(column.values, ALL_CODES)
    if not is_code.any():
        return
    if holds in YEARLY:
        _flag_in_series(column)
        return
    others = column.values[~is_code & ~np.isnan(column.values)]
    if len(others) < FEWEST_OTHERS:
        return
    for code in np.unique(column.values[is_code]):
        found = np.flatnonzero(column.values == code)
        if code in SHORT_CODES and holds in (None, "haul") and code < 3 * others.max():
            continue  # it may well be a count, a depth or a catch
        could_be_measured = holds is None or not _is_all_nines(code)
        if _stands_apart(code, others) or (
            not could_be_measured and _is_too_common(code, len(found), others)
        ):
            column.flag("code", found)


def flag_stages(column: Screened) -> None:
    """A maturity stage that is negative, or a 9 or 99 that does not follow the other stages."""
    stages = column.values
    present = np.unique(stages[~np.isnan(stages)])
    for code in present[present < 0]:
        column.flag("code", np.flatnonzero(stages == code))
    for code in np.intersect1d(present, (9, 88, 98, 99, 999, 9999))[::-1]:
        below = present[(present >= 0) & (present < code)]
        if len(below) > 1 and below.max() < code - 1:
            column.flag("code", np.flatnonzero(stages == code))


def flag_zeros(column: Screened, size: Screened) -> None:
    """A 0 that stands for an unknown age or stage. `size` is another measure of the same fish.

    Fish of a true first class are smaller than those of the next. Unread ones are of any size.
    """
    classes = np.floor(column.values) if column.column.holds == "age" else column.values
    present = np.unique(classes[classes >= 0])
    if len(present) < 3 or present[0] != 0:
        return
    zeros, nexts = (pd.Series(size.values[classes == each]) for each in present[:2])
    excess = zeros.mean() - nexts.mean()
    if column.column.holds == "age":  # fish of ages 0 and 1 can be alike, so ask for more
        excess -= 3 * np.hypot(zeros.sem(), nexts.sem())
    if excess > 0:
        column.flag("code", np.flatnonzero(column.values == 0))
