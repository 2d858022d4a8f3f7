"""Discards that are in another unit than the landings beside them."""

import numpy as np

from stockdoc.inputs.screening.findings import Columns
from stockdoc.inputs.screening.units import flag_unit
from stockdoc.methods.catches.catch_reconstruction.settings import Settings

DISCARD_RATIOS = (1 / 3000, 20)


def flag(settings: Settings, columns: Columns) -> None:
    landed, discarded = (columns.get("landings", {}).get(name) for name in ("landed", "discarded"))
    if landed is None or discarded is None:
        return
    both = landed.positive(discarded.positive())
    if len(both):
        ratio = float(np.median(discarded.values[both] / landed.values[both]))
        if not DISCARD_RATIOS[0] < ratio < DISCARD_RATIOS[1]:
            flag_unit(discarded, discarded.positive(), ratio, landed)
