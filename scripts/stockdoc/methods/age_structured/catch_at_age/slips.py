"""Slips in the data that only the settings reveal."""

import numpy as np

from stockdoc.inference.plausibility import credible_range
from stockdoc.inputs.screening.findings import Columns
from stockdoc.inputs.screening.sums import flag_totals
from stockdoc.inputs.screening.units import flag_absolute_index, flag_dominant_series
from stockdoc.methods.age_structured.catch_at_age.fleet_settings import TO_MODEL_UNITS
from stockdoc.methods.age_structured.catch_at_age.settings import Settings


def _flag_both_sexes(columns: Columns) -> None:
    """Rows for both sexes together, beside those of each, count every fish twice."""
    for name in ("ages", "lengths"):
        own = columns.get(name, {})
        amounts = own.get("count") or own.get("proportion")
        if amounts and amounts.rows["sex"].nunique() > 2:
            flag_totals(amounts, ["sex"])


def _flag_units_of_catch(settings: Settings, columns: Columns) -> None:
    """Catches by weight, against each other and against any index of known catchability."""
    catch = columns.get("catch", {}).get("catch")
    if catch is None:
        return
    to_tonnes = {
        name: TO_MODEL_UNITS[fishery.catch_unit]
        for name, fishery in settings.fisheries.items()
        if not fishery.in_numbers
    }
    tonnes = catch.values * catch.rows["fleet"].map(to_tonnes).astype(float)
    flag_dominant_series(catch, tonnes.to_numpy())
    if "indices" not in columns or len(to_tonnes) < len(settings.fisheries):
        return
    by_year = tonnes.groupby(catch.rows["year"]).sum()
    for name, fleet in settings.fleets.items():
        if fleet.ln_q and fleet.index in ("biomass", "spawning_biomass"):
            least, most = np.exp(np.clip(credible_range(fleet.ln_q), -100, 100))
            flag_absolute_index(columns, name, (least, most), by_year)


def flag(settings: Settings, columns: Columns) -> None:
    _flag_both_sexes(columns)
    _flag_units_of_catch(settings, columns)
