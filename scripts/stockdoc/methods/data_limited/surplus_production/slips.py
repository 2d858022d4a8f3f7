"""An index of known catchability that is in another unit than the catches."""

from stockdoc.inference.plausibility import credible_range
from stockdoc.inputs.screening.findings import Columns
from stockdoc.inputs.screening.units import flag_absolute_index
from stockdoc.methods.data_limited.surplus_production.settings import Settings


def flag(settings: Settings, columns: Columns) -> None:
    if not {"catch", "indices"} <= set(columns) or "catch" not in columns["catch"]:
        return
    catch = columns["catch"]["catch"].rows.groupby("year")["catch"].sum()
    for name, index in settings.indices.items():
        if index.catchability:
            flag_absolute_index(columns, name, credible_range(index.catchability), catch)
