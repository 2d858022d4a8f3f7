"""Set the methods' verdicts side by side."""

import pandas as pd

from stockdoc.inference.posterior import Context
from stockdoc.inference.result import Result
from stockdoc.methods.salmon.lrp_comparison.data import Data
from stockdoc.methods.salmon.lrp_comparison.settings import Settings
from stockdoc.methods.salmon.units.tables import total, yearly_rows


def fit(settings: Settings, data: Data, context: Context) -> Result:
    means = total(data.spawners, settings.generation_length)
    rows = [yearly_rows("below_lrp", data.below), yearly_rows("generational_spawners", means)]
    return Result(pd.concat(rows))
