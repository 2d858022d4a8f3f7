"""Profiles, status and checks of a brood-table fit."""

import numpy as np

from stockdoc.inference.result import Result
from stockdoc.methods.salmon.brood_table_ricker.data import Data
from stockdoc.methods.salmon.brood_table_ricker.settings import Settings
from stockdoc.methods.salmon.stock_recruit.derive import derive_stock_recruit


def derive(settings: Settings, data: Data, fitted: Result, rng: np.random.Generator) -> Result:
    """A brood table has no ages, so a generation is one run unless the settings say otherwise."""
    spawners = data.spawners[None]
    return derive_stock_recruit(settings, fitted, data.years, spawners, settings.step, (), rng)
