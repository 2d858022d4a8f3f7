"""Columns that add up over fleets, areas or sites: totals among the parts, and absent parts."""

import re
from collections.abc import Iterator, Sequence
from itertools import combinations

import numpy as np
import pandas as pd

from stockdoc.inputs.schema import fold
from stockdoc.inputs.screening.findings import Positions, Screened, spans_of

NAMED_TOTAL = re.compile(
    r"(grand |sub ?|sous )?tota(l|ls|le|ux)\b.*|(all|tous|toutes|ensemble)\b.*"
    r"|sum|somme|combined|overall|coastwide"
)
TOLERANCE = 0.01  # for parts and totals that were rounded
FEWEST_MATCHES = 3  # years, so that a sum does not match by chance
FEWEST_MATCHES_OF_SOME = 6  # since many subsets are tried
MOST_PARTS_COMBINED = 10
SHARE_OF_YEARS = 0.8  # a total may be wrong in the other years
SMALLEST_SHARE = 0.01  # of a year's catch, below which an absent part hardly matters
SMALLEST_SHARE_IN_A_GAP = 0.05
RECENT_ROWS = 3


def _is_sum(whole: np.ndarray, parts: np.ndarray, fewest: int) -> bool:
    """Only years with two sizeable parts are evidence, or a near copy would pass for a total."""
    known = whole > 0
    whole, parts = whole[known], parts[known]
    agrees = np.abs(parts.sum(axis=1) - whole) <= TOLERANCE * whole
    is_divided = parts.max(axis=1) < (1 - 2 * TOLERANCE) * whole
    compared = (parts.sum(axis=1) > 0).sum()
    return bool((agrees & is_divided).sum() >= fewest and agrees.sum() >= SHARE_OF_YEARS * compared)


def _is_total(name: str, whole: np.ndarray, others: np.ndarray) -> bool:
    """`whole` is by year, and `others` by year and part."""
    together = (whole > 0) & (others.max(axis=1) > 0)
    if not together.any():
        return False
    is_largest = whole[together] >= (1 - TOLERANCE) * others[together].max(axis=1)
    if NAMED_TOTAL.fullmatch(fold(name)) and is_largest.mean() >= 0.5:
        return True
    if len(whole) == 1 and others.shape[1] >= FEWEST_MATCHES:
        return _is_sum(whole, others, 1) and len(np.unique(others)) >= FEWEST_MATCHES
    if _is_sum(whole, others, FEWEST_MATCHES):
        return True
    is_smaller = (others <= (1 + TOLERANCE) * whole[:, None])[whole > 0].mean(axis=0)
    smaller = np.flatnonzero(is_smaller >= SHARE_OF_YEARS)
    if len(whole) < FEWEST_MATCHES_OF_SOME or not 2 <= len(smaller) <= MOST_PARTS_COMBINED:
        return False
    return any(
        _is_sum(whole, others[:, some], FEWEST_MATCHES_OF_SOME)
        for size in range(2, min(len(smaller), 4) + 1)
        for some in combinations(smaller, size)
    )


def _groups(column: Screened, label: str) -> Iterator[Positions]:
    """The rows that agree in their other labels, and then all rows."""
    if others := [name for name in column.labels if name != label]:
        yield from column.rows.groupby(others).indices.values()
    yield np.arange(len(column.rows))


def flag_totals(column: Screened, labels: Sequence[str] = ()) -> None:
    """A row that is the sum of others, and so counts their fish twice. By default, any label's."""
    cells = np.zeros(len(column.rows))  # years, or the ages of each year
    if numbers := [name for name in column.schema.key if name not in column.labels]:
        cells = column.rows.groupby(numbers).ngroup().to_numpy()
    totals: dict[str, list[Positions]] = {}
    for label in labels or column.labels:
        own = column.rows[label].to_numpy(object)
        for positions in _groups(column, label):
            positions = column.positive(positions)
            part, names = pd.factorize(own[positions])
            if len(names) < 2:
                continue
            cell, distinct = pd.factorize(cells[positions])
            amounts = np.zeros((len(distinct), len(names)))
            np.add.at(amounts, (cell, part), column.values[positions])
            for i in np.argsort(-amounts.sum(axis=0))[:MOST_PARTS_COMBINED]:
                others = np.delete(amounts, i, axis=1)
                if _is_total(names[i], amounts[:, i], others):
                    totals.setdefault(names[i] or "-", []).append(positions[part == i])
                    amounts[:, i] = 0
    for name, found in totals.items():
        column.flag("total", np.unique(np.concatenate(found)), series=name)


def flag_absent_years(column: Screened) -> None:
    """A fleet or area whose catches are not yet entered would pass for one that caught nothing."""
    years, catches = column.years, np.nan_to_num(column.rows[column.column.name].to_numpy(float))
    totals = pd.Series(catches).groupby(years).sum()
    shares = catches / np.maximum(totals.loc[years].to_numpy(), 1e-300)
    every_year = totals.index.to_numpy()
    flagged = np.isnan(column.values) & (catches > 0)
    for name, positions in column.series():
        if flagged[positions].all() or column.rows[column.labels].iloc[positions[0]].eq("").any():
            continue  # it is a total, or catch of unknown area
        positions = positions[np.argsort(years[positions])]
        own = years[positions]
        if own[-1] < every_year[-1] and shares[positions[-RECENT_ROWS:]].max() >= SMALLEST_SHARE:
            absent = spans_of(every_year[every_year > own[-1]])
            column.mention("stops_early", positions[-1:], series=name, years=absent)
        is_large = shares[positions] >= SMALLEST_SHARE_IN_A_GAP
        before = np.flatnonzero((np.diff(own) > 1) & is_large[1:] & is_large[:-1])
        skipped = [y for i in before for y in every_year if own[i] < y < own[i + 1]]
        if skipped:
            beside = positions[np.union1d(before, before + 1)]
            column.mention("gap", beside, series=name, years=spans_of(np.array(skipped)))
