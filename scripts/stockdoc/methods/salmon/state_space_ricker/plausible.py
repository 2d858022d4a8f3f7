"""The curves and runs that these counts and catches can support."""

import numpy as np

from stockdoc.inference.plausibility import MOST_TIMES_THE_CATCH, Limits
from stockdoc.methods.salmon.state_space_ricker.data import Data
from stockdoc.methods.salmon.state_space_ricker.settings import Settings
from stockdoc.methods.salmon.stock_recruit.plausible import curve_limits


def limits(settings: Settings, data: Data) -> list[Limits]:
    """With only relative indices, the catches alone show how large the run can be."""
    caught = np.nansum(data.harvest.values, axis=1).max()
    counted = np.nan_to_num(data.abundance.values[:, ~data.relative]).max(initial=0)
    if counted > 0:
        return curve_limits("alpha", float(caught + counted))
    runs = Limits("run", most=MOST_TIMES_THE_CATCH * caught, of_data=True)
    return [*curve_limits("alpha", np.inf), runs]
