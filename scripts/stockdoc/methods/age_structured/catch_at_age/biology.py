"""Weight and spawning output at age, from growth curves or from tables. Arrays are sex by age."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import special

from stockdoc.errors import UserError
from stockdoc.inference.engine import Array
from stockdoc.inputs.schema import Table
from stockdoc.methods.age_structured.catch_at_age.biology_settings import Growth, LengthBins
from stockdoc.methods.age_structured.catch_at_age.settings import Settings
from stockdoc.notes import Note, year_spans

HEAVIEST_FISH = 5000  # kg


@dataclass(frozen=True)
class Biology:
    ages: Array
    weight_at: Callable[[float], Array]  # kg, once this share of the year has passed
    maturity: Array  # by age

    @property
    def start_weight(self) -> Array:
        return self.weight_at(0)

    @property
    def mid_weight(self) -> Array:
        return self.weight_at(0.5)

    @property
    def recruit_share(self) -> Array:
        return np.full(len(self.start_weight), 1 / len(self.start_weight))

    @property
    def fecundity(self) -> Array:
        """Spawning biomass per fish. Only the first sex spawns."""
        spawning = np.zeros_like(self.start_weight)
        spawning[0] = self.maturity * self.start_weight[0]
        return spawning


def length_at_age(growth: Growth, age: Array, smallest: float) -> tuple[Array, Array]:
    """The mean and SD of length. `smallest` is the length at age 0, for a curve by two lengths."""
    if growth.ages and growth.lengths:
        (young, old), (first, last) = growth.ages, growth.lengths
        linf = first + (last - first) / -np.expm1(-growth.k * (old - young))
        mean = linf + (first - linf) * np.exp(-growth.k * (age - young))
        mean = np.where(age < young, np.interp(age, (0, young), (smallest, first)), mean)
    else:
        first, last = 0, growth.linf or 0
        mean = np.maximum(last * -np.expm1(-growth.k * (age - growth.t0)), 0)
    return mean, mean * np.interp(mean, (first, last), growth.cv)


def weight_at_age(growth: Growth, age: Array, bins: LengthBins | None) -> Array:
    """The mean weight over a normal distribution of lengths, whose tails go to any end bins."""
    mean, sd = length_at_age(growth, age, bins.first if bins else 0)
    if bins:
        edges = np.arange(bins.first, bins.last + bins.width / 2, bins.width)
        below = special.ndtr((edges[1:] - mean[:, None]) / np.maximum(sd, 1e-9)[:, None])
        lengths, shares = edges + bins.width / 2, np.diff(below, prepend=0, append=1)
    else:
        points, shares = np.polynomial.hermite_e.hermegauss(15)
        lengths, shares = np.maximum(mean[:, None] + sd[:, None] * points, 0), shares / shares.sum()
    return np.asarray((shares * growth.weight[0] * lengths ** growth.weight[1]).sum(axis=-1))


def at_ages(rows: pd.DataFrame, column: str, ages: Array, origin: str, notes: list[Note]) -> Array:
    """A table's values. Gaps are interpolated, and older fish take the oldest age's value."""
    rows = rows.dropna(subset=column)
    if rows.empty or (rows["age"].min() > ages[0] and rows[column].iloc[0] != 0):
        raise UserError(f"{origin}: has no {column} for age {ages[0]:g}. Add it.")
    if absent := sorted({int(a) for a in ages if a > rows["age"].min()} - set(rows["age"])):
        file = origin.rpartition("/")[2]
        notes.append(Note("ages_filled", {"file": file, "ages": year_spans(absent)}))
    return np.interp(ages, rows["age"], rows[column])


def _tabulated(
    settings: Settings, table: Table, ages: Array, notes: list[Note]
) -> Callable[[float], Array]:
    by_sex = {sex or "both": rows for sex, rows in table.rows.groupby("sex")}
    if set(by_sex) not in ({"both"}, set(settings.sex_names)):
        raise UserError(
            f"{table.origin}: has weights for {' and '.join(by_sex)}, but the model has "
            f"`sexes: {settings.sexes}`. Give them for {' and '.join(settings.sex_names)}."
        )

    def column(name: str) -> Array:
        parts = [by_sex.get(sex, by_sex.get("both")) for sex in settings.sex_names]
        return np.array([at_ages(rows, name, ages, table.origin, notes) for rows in parts])

    start = column("weight")
    if table.rows["mid_weight"].isna().all():
        return lambda _: start
    middle = column("mid_weight")
    end = np.column_stack([start[:, 1:], middle[:, -1]])
    return lambda t: middle + abs(2 * t - 1) * ((start if t < 0.5 else end) - middle)


def biology(
    settings: Settings, tables: Mapping[str, Table], where: str, notes: list[Note]
) -> Biology:
    ages, given = np.arange(settings.ages.first, settings.ages.last + 1.0), settings.maturity

    def grown(t: float) -> Array:
        curves = {str(sex): curve for sex, curve in settings.growth.items()}
        used = [curves.get(sex) or curves["both"] for sex in settings.sex_names]
        return np.array([weight_at_age(curve, ages + t, settings.length_bins) for curve in used])

    weight_at = (
        _tabulated(settings, tables["weights"], ages, notes) if not settings.growth else grown
    )
    if given.a50 and given.a95:
        mature = special.expit(
            np.log(19) * (ages + given.shift - given.a50) / (given.a95 - given.a50)
        )
    else:
        table, spawning = tables["maturity"], np.maximum(ages, given.first_age)
        mature = at_ages(table.rows, "maturity", spawning + given.shift, table.origin, notes)
    result = Biology(ages, weight_at, np.where(ages >= given.first_age, mature, 0))
    if not result.fecundity.any():
        raise UserError(f"{where}: no age has any spawners. Check maturity and weight at age.")
    if (heaviest := result.start_weight.max()) > HEAVIEST_FISH:
        raise UserError(
            f"{where}: the oldest fish would weigh {heaviest:.0f} kg. Give weight in kg."
        )
    for growth in settings.growth.values():
        longest = length_at_age(growth, ages, 0)[0][-1]
        if (bins := settings.length_bins) and not bins.first < longest < bins.last + bins.width:
            raise UserError(
                f"{where}: the oldest fish are {longest:.3g} long, outside `length_bins`. Give "
                "both in the same unit, and widen the bins."
            )
    return result
