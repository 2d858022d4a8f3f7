"""The curves that this brood table can support."""

import numpy as np

from stockdoc.inference.plausibility import Limits
from stockdoc.methods.salmon.brood_table_ricker.data import Data
from stockdoc.methods.salmon.brood_table_ricker.settings import Settings
from stockdoc.methods.salmon.stock_recruit.plausible import curve_limits


def limits(settings: Settings, data: Data) -> list[Limits]:
    return curve_limits("alpha", float(np.nanmax([data.spawners, data.recruits])))
