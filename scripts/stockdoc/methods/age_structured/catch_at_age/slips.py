"""Slips in the data that only the settings reveal."""

import numpy as np

from stockdoc.inference.plausibility import credible_range
from stockdoc.inputs.screening.findings import Columns
from stockdoc.inputs.screening.sums import flag_totals
from stockdoc.inputs.screening.units import flag_absolute_index
from stockdoc.methods.age_structured.catch_at_age.fleet_settings import TO_MODEL_UNITS
from stockdoc.methods.age_structured.catch_at_age.settings import Settings


def _flag_both_sexes(columns: Columns) -> None:
    """Rows for both sexes together, beside those of each, count every fish twice."""
    for name in ("ages", "lengths"):
        own = columns.get(name, {})
        amounts = own.get("count") or own.get("proportion")
        if amounts and amounts.rows["sex"].nunique() > 2:
            flag_totals(amounts, ["sex"])


def _flag_absolute_indices(settings: Settings, columns: Columns) -> None:
    """An index of biomass can be compared only with catches by weight."""
    if any(fishery.in_numbers for fishery in settings.fisheries.values()):
        return
    if "indices" not in columns or "catch" not in columns.get("catch", {}):
        return
    rows = columns["catch"]["catch"].rows
    to_tonnes = {name: TO_MODEL_UNITS[each.catch_unit] for name, each in settings.fisheries.items()}
    tonnes = (rows["catch"] * rows["fleet"].map(to_tonnes)).groupby(rows["year"]).sum()
    for name, fleet in settings.fleets.items():
        if fleet.ln_q and fleet.index in ("biomass", "spawning_biomass"):
            least, most = np.exp(np.clip(credible_range(fleet.ln_q), -100, 100))
            flag_absolute_index(columns, name, (least, most), tonnes)


def flag(settings: Settings, columns: Columns) -> None:
    _flag_both_sexes(columns)
    _flag_absolute_indices(settings, columns)
