"""The weights and fecundities at age of wtatage.ss, which must be the same in every year."""

from pathlib import Path

import numpy as np

from stockdoc.errors import UserError
from stockdoc.inputs.stock_synthesis.data import DataFile, Row
from stockdoc.inputs.stock_synthesis.findings import Findings
from stockdoc.inputs.stock_synthesis.tokens import Tokens

FECUNDITY, MID_YEAR, START_OF_YEAR = -2, -1, 0  # in place of a fleet
KEYS = 6


def read_weights(path: Path, data: DataFile, findings: Findings) -> dict[tuple[int, int], Row]:
    """By sex (from 1) and fleet, at ages 0 to the oldest.

    A negative year, or else a fleet's last year, stands for those after it. A negative season
    stands for the fleets after it. Later rows replace earlier ones.
    """
    read = Tokens(path)
    rows = list(read.rows(KEYS + 1 + read.count("the oldest age"), "weights"))
    years = range(data.years[0], data.years[-1] + 2)  # biomass is reported a year past the data
    last = {row[5]: abs(row[0]) for row in sorted(rows, key=lambda row: abs(row[0]))}
    filled = {row[5] for row in rows if row[0] < 0}
    found: dict[tuple[int, int], dict[int, Row]] = {}
    for year, season, code, pattern, birth, fleet, *values in rows:
        first = max(int(abs(year)), years[0])
        goes_on = year < 0 or (first == last[fleet] and fleet not in filled)
        span = range(first, years.stop if goes_on else min(first + 1, years.stop))
        at_age = [values[age] for age in np.minimum(np.arange(data.oldest + 1), len(values) - 1)]
        fleets = range(int(fleet), (len(data.fleets) if season < 0 else int(fleet)) + 1)
        for number in fleets if abs(season) == pattern == birth == 1 else ():
            found.setdefault((int(code), number), {}).update(dict.fromkeys(span, at_age))
    weights = {}
    for sex in range(1, data.sexes + 1):
        for number in range(FECUNDITY + (sex > 1), len(data.fleets) + 1):
            by_year = found.get((sex, number), {})
            if missing := [year for year in data.years if year not in by_year]:
                raise UserError(
                    f"{path}: has no row for sex {sex} and fleet {number} in {missing[0]}. Add it."
                )
            weights[sex, number] = usual = by_year[years[0]]
            for row in by_year.values():
                fix = "Give one set of rows for all years."
                findings.refuse("weights or fecundity that vary by year", row[0], row != usual, fix)
    return weights
