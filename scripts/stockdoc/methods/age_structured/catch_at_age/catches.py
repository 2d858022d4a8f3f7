"""The catch table in the model's terms, and catches that no allowed stock could yield."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from stockdoc.errors import UserError
from stockdoc.inference import priors
from stockdoc.inference.engine import Array
from stockdoc.inputs.schema import PLACE, Table
from stockdoc.inputs.screening.left_out import left_out
from stockdoc.methods.age_structured.catch_at_age.biology import Biology
from stockdoc.methods.age_structured.catch_at_age.fleet_settings import TO_MODEL_UNITS
from stockdoc.methods.age_structured.catch_at_age.parameters import Slot
from stockdoc.methods.age_structured.catch_at_age.settings import Settings
from stockdoc.notes import Note, year_spans

STRONG_COHORTS = 3  # how far deviations might lift a stock above its unfished size


def by_year(settings: Settings, table: Table, years: range, column: str) -> pd.DataFrame:
    wide = table.rows.pivot(index="year", columns="fleet", values=column)
    return wide.reindex(index=years, columns=list(settings.fisheries)).astype(float)


def catches(settings: Settings, table: Table, years: range) -> pd.DataFrame:
    """Year by fishery, in tonnes or thousands."""
    wide = by_year(settings, table, years, "catch")
    if gaps := [
        f"{table.origin}: has no catch for '{name}' in {year_spans([*wide.index[column.isna()]])}. "
        "Write 0 where there was none; an unknown catch cannot be estimated."
        for name, column in wide.items()
        if column.isna().any()
    ]:
        raise UserError(*gaps)
    if not wide.any(axis=None):
        raise UserError(f"{table.origin}: every catch is 0, so nothing shows the stock's size.")
    return wide * [TO_MODEL_UNITS[each.catch_unit] for each in settings.fisheries.values()]


def unused_catch(settings: Settings, table: Table, years: range) -> list[Note]:
    """Notes on the catch outside the model's years, as shares of the catch in the same unit.

    A retrospective peel is no cause for a warning, nor is earlier catch if the model does not
    start from an unfished stock.
    """
    starts_fished = settings.recruitment.ln_initial or any(
        each.initial_f for each in settings.fisheries.values()
    )
    units = {name: each.catch_unit for name, each in settings.fisheries.items()}
    notes, end = [], years[-1] + settings.peel
    for _, rows in table.rows.groupby(table.rows["fleet"].map(units)):
        for setting, unused, is_grave in (
            ("first_year", rows["year"] < years[0], not starts_fished),
            ("last_year", rows["year"] > end, True),
            ("peel", rows["year"].between(years.stop, end), False),
        ):
            is_grave &= bool(rows.loc[unused, "catch"].sum() > 0)
            notes += left_out(table, unused, setting, catch="catch", warning=is_grave)
    return notes


def unfished(life: Biology, mortality: float) -> Array:
    """Numbers at age per recruit."""
    alive = np.exp(-mortality * np.arange(len(life.ages)))
    alive[-1] /= -np.expm1(-mortality)
    return alive


def check_yield(
    settings: Settings, table: Table, catch: pd.DataFrame, life: Biology, slots: Sequence[Slot]
) -> None:
    """Refuse a year's catch that exceeds the whole of the largest stock that the settings allow."""

    def extreme(slot: Slot, chance: float) -> float:
        prior = slot.parameter.prior if slot.parameter.estimated else None
        return float(priors.quantile(prior, chance)) if prior else slot.start()

    ln_r0 = next(extreme(slot, 1) for slot in slots if slot.quantity == "ln_r0")
    mortality = min(extreme(slot, 0.001) for slot in slots if slot.quantity == "m")
    alive = np.exp(min(ln_r0, 100)) * unfished(life, mortality)
    alive *= STRONG_COHORTS if settings.recruitment.deviations else 1
    for name, fishery in settings.fisheries.items():
        whole = alive.sum() if fishery.in_numbers else alive @ life.weight_at(1).max(axis=0)
        if (worst := catch[name].max()) / fishery.catch_multiplier > whole:
            row = table.rows.set_index(["fleet", "year"]).loc[name, catch[name].idxmax()]
            most = whole * row["catch"] / worst
            raise UserError(
                f"{row[PLACE]}: the stock cannot yield this catch of {row['catch']:g} "
                f"{fishery.catch_unit}. It is at most {most:.3g} when recruitment.ln_r0 is "
                f"{ln_r0:g}. Correct the catch or its `catch_unit`, or allow a larger ln_r0."
            )
