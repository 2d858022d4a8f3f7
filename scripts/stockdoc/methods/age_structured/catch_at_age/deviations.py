"""Which years have recruitment deviations, and their bias adjustment (Methot and Taylor 2011)."""

from dataclasses import dataclass

import numpy as np

from stockdoc.errors import UserError
from stockdoc.inference.engine import Array
from stockdoc.inputs.schema import Table
from stockdoc.methods.age_structured.catch_at_age.settings import Settings


@dataclass(frozen=True)
class Deviations:
    years: range  # to the year after the data. Later ones are drawn by the projection
    main: range
    adjustment: Array | None  # for the mode, by year. None if it is to be estimated
    free: range = range(0)  # those that no curve predicts, which have only a weak penalty

    @property
    def on_curve(self) -> Array:
        return np.isin(self.years, self.free, invert=True).astype(float)

    @property
    def is_main(self) -> Array:
        return np.isin(self.years, self.main).astype(float)

    @property
    def is_late(self) -> Array:
        return np.array([year > self.main[-1] for year in self.years], dtype=float)


def deviations(settings: Settings, table: Table | None, years: range, where: str) -> Deviations:
    given = settings.recruitment
    if not given.deviations:
        return Deviations(range(0), range(0), np.zeros(0))
    earliest = years[0] - (settings.ages.last - settings.ages.first - (not given.ln_initial))
    first, (start, end) = given.first_year or earliest, given.main or (years[0], years[-1])
    start = start if given.main else max(start, first)
    if first < earliest:
        raise UserError(
            f"{where}: recruitment.first_year is {first}, but cohorts before {earliest} are in the "
            "plus group by the first year. Raise it."
        )
    if not first <= start < min(end, years[-1]):
        raise UserError(
            f"{where}: recruitment.main runs from {start} to {end}. It needs at least two years "
            f"between the first deviation, {first}, and the last year, {years[-1]}."
        )
    estimated, adjustment = range(first, years[-1] + 2), None
    if ramp := given.bias_ramp:
        corners = np.array(ramp.years) + [-1e-9, 0, 0, 1e-9]  # noqa: RUF005
        corners[2:] = np.maximum(corners[2:] - settings.peel, corners[1] + [0, 1e-9])
        adjustment = np.interp(estimated, corners, [0, ramp.most, ramp.most, 0])
    elif table:
        adjustment = table.rows.set_index("year")["share"].reindex(estimated).fillna(0).to_numpy()
    unparented = years[0] + settings.recruit_lag
    free = range(first if given.ln_initial else years[0], unparented)
    is_free = given.ln_initial or given.around == "mean"
    main = range(start, min(end, years[-1]) + 1)
    return Deviations(estimated, main, adjustment, free if is_free else range(0))
