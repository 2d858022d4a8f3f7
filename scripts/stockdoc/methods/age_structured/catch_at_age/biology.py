"""Weight, maturity and spawning output, from growth curves or tables. Arrays are sex by age."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np
import pandas as pd
from scipy import special

from stockdoc.errors import UserError
from stockdoc.inference.engine import Array
from stockdoc.inputs.schema import Table
from stockdoc.methods.age_structured.catch_at_age import parameters
from stockdoc.methods.age_structured.catch_at_age.biology_settings import Ogive
from stockdoc.methods.age_structured.catch_at_age.growth import Curve, edges_of, midpoints
from stockdoc.methods.age_structured.catch_at_age.settings import Settings
from stockdoc.notes import Note, year_spans

HEAVIEST_FISH = 5000  # kg


@dataclass(frozen=True)
class Biology:
    """Where growth is estimated, this is at its starting values until `at` gives others."""

    settings: Settings
    ages: Array
    curves: list[Curve]  # by sex, if there is a growth curve
    weights: dict[str, tuple[Array, Array]]  # from a table: start and middle, by fleet or ""
    mature_at_age: Array
    given_fecundity: Array | None  # by age

    def at(self, values: Mapping[tuple[str, str], float]) -> Self:
        sexes = self.settings.sex_names if self.settings.growth else ()
        return replace(self, curves=[Curve.of(self.settings, sex, values) for sex in sexes])

    def weight_at(self, t: float, fleet: str = "") -> Array:
        """In kg, once this share of the year has passed."""
        if not self.weights:
            return np.array([curve.weight_at(self.ages + t) for curve in self.curves])
        start, middle = self.weights.get(fleet, self.weights[""])
        if middle is start:
            return start
        end = np.column_stack([start[:, 1:], middle[:, -1]])
        return middle + abs(2 * t - 1) * ((start if t < 0.5 else end) - middle)

    def key_at(self, t: float) -> Array:
        """By sex, age and length bin."""
        return np.array([curve.spread(self.ages + t)[1] for curve in self.curves])

    @cached_property
    def lengths(self) -> Array:
        return midpoints(bins) if (bins := self.settings.length_bins) else np.zeros(0)

    @cached_property
    def mature_at_length(self) -> Array:
        """By sex and length bin. Maturity is this times `mature_at_age`."""
        return np.array(
            [_logistic(self.lengths, each.l50, each.l95) for each in _ogives(self.settings)]
        )

    @property
    def weight_at_length(self) -> Array:
        return np.array([curve.weigh(self.lengths) for curve in self.curves])

    @property
    def matures_by_length(self) -> bool:
        return any(ogive.l50 for ogive in _ogives(self.settings))

    @cached_property
    def maturity(self) -> Array:
        """At the start of the year."""
        if not self.matures_by_length:
            return self.mature_at_age
        return np.asarray(
            self.mature_at_age * np.einsum("sal,sl->sa", self.key_at(0), self.mature_at_length)
        )

    @cached_property
    def start_weight(self) -> Array:
        return self.weight_at(0)

    @cached_property
    def mid_weight(self) -> Array:
        return self.weight_at(0.5)

    @property
    def recruit_share(self) -> Array:
        return np.full(self.settings.sexes, 1 / self.settings.sexes)

    @cached_property
    def fecundity(self) -> Array:
        """Spawning biomass per fish. Only the first sex spawns."""
        spawning, t = np.zeros_like(self.start_weight), self.settings.spawning_size_time
        if self.given_fecundity is not None:
            spawning[0] = self.given_fecundity
        elif self.matures_by_length and not self.weights:
            per_length = self.mature_at_length[0] * self.weight_at_length[0]
            spawning[0] = self.mature_at_age[0] * (self.key_at(t)[0] @ per_length)
        else:
            spawning[0] = self.maturity[0] * self.weight_at(t)[0]
        return spawning


def _logistic(x: Array, half: float | None, most: float | None) -> Array:
    """1 everywhere, if there is no curve."""
    if not (half and most):
        return np.ones(len(x))
    return np.asarray(special.expit(np.log(19) * (x - half) / (most - half)))


def _ogives(settings: Settings) -> list[Ogive]:
    return [settings.maturity, settings.maturity.male or settings.maturity][: settings.sexes]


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
    settings: Settings, rows: pd.DataFrame, origin: str, ages: Array, notes: list[Note]
) -> tuple[Array, Array]:
    by_sex = {sex or "both": own for sex, own in rows.groupby("sex")}
    if set(by_sex) not in ({"both"}, set(settings.sex_names)):
        raise UserError(
            f"{origin}: has weights for {' and '.join(by_sex)}, but the model has "
            f"`sexes: {settings.sexes}`. Give them for {' and '.join(settings.sex_names)}."
        )

    def column(name: str) -> Array:
        parts = [by_sex.get(sex, by_sex.get("both")) for sex in settings.sex_names]
        return np.array([at_ages(own, name, ages, origin, notes) for own in parts])

    start = column("weight")
    return start, start if rows["mid_weight"].isna().all() else column("mid_weight")


def _fecundity(table: Table | None, ages: Array, notes: list[Note]) -> Array | None:
    if not table or table.rows["fecundity"].isna().all():
        return None
    rows = table.rows.query("fleet == '' and sex != 'male'")
    return at_ages(rows, "fecundity", ages, table.origin, notes)


def _mature_at_age(life: Biology, table: Table | None, where: str, notes: list[Note]) -> Array:
    given, ages = life.settings.maturity, life.ages
    mature = np.array([_logistic(ages + given.shift, o.a50, o.a95) for o in _ogives(life.settings)])
    shared = slice(1 if given.male else None)
    if table:
        spawning = np.maximum(ages, given.first_age) + given.shift
        mature[shared] = at_ages(table.rows, "maturity", spawning, table.origin, notes)
    elif not (given.a50 or given.l50):
        if life.given_fecundity is None:
            raise UserError(f"{where}: give `maturity`, or a column `fecundity` in the weights.")
        mature[shared] = np.minimum(
            life.given_fecundity / np.maximum(life.start_weight[0], 1e-9), 1
        )
    return mature * (ages >= given.first_age)


def _check(life: Biology, where: str) -> None:
    bins = life.settings.length_bins
    for curve in life.curves:
        if curve.young >= curve.old:
            raise UserError(f"{where}: old fish start shorter than young ones. Check `growth`.")
        longest = curve.length_at(life.ages)[0][-1]
        if bins and not edges_of(bins)[0] < longest < edges_of(bins)[-1]:
            raise UserError(
                f"{where}: the oldest fish are {longest:.3g} long, outside `length_bins`. Give "
                "both in the same unit, and widen the bins."
            )
    for ogive in _ogives(life.settings):
        if ogive.l50 and not life.lengths[0] < ogive.l50 < life.lengths[-1]:
            raise UserError(
                f"{where}: maturity's l50 is {ogive.l50:g}, outside `length_bins`. Give both in "
                "the same unit."
            )
    if not life.fecundity.any():
        raise UserError(f"{where}: no age has any spawners. Check maturity and weight at age.")
    if (heaviest := life.start_weight.max()) > HEAVIEST_FISH:
        raise UserError(
            f"{where}: the oldest fish would weigh {heaviest:.0f} kg. Give weight in kg."
        )


def biology(
    settings: Settings, tables: Mapping[str, Table], where: str, notes: list[Note]
) -> Biology:
    ages, weights = np.arange(settings.ages.first, settings.ages.last + 1.0), {}
    if table := tables.get("weights"):
        for fleet, rows in table.rows.groupby("fleet"):
            weights[str(fleet)] = _tabulated(settings, rows, table.origin, ages, notes)
        if "" not in weights:
            raise UserError(f"{table.origin}: add the stock's own weights, with a blank fleet.")
    if (fecundity := _fecundity(table, ages, notes)) is not None:
        fecundity *= ages >= settings.maturity.first_age
    starts = {slot.key: slot.start() for slot in [parameters.ZERO, *parameters.growth(settings)]}
    life = Biology(settings, ages, [], weights, np.zeros(0), fecundity).at(starts)
    life = replace(life, mature_at_age=_mature_at_age(life, tables.get("maturity"), where, notes))
    _check(life, where)
    return life
