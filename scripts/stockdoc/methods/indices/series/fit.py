"""The values are reported as given, so that prose can quote them."""

import pandas as pd

from stockdoc.inference import estimates
from stockdoc.inference.posterior import Context
from stockdoc.inference.result import Result
from stockdoc.methods.indices.series.data import Data
from stockdoc.methods.indices.series.settings import Settings


def fit(settings: Settings, data: Data, context: Context) -> Result:
    return Result(
        pd.concat(
            estimates.rows("direct", "value", group=name, year=rows.index, **rows)
            for name, rows in data.series.items()
        )
    )
