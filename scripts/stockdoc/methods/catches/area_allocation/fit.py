"""Average each area's yearly shares."""

import numpy as np
import pandas as pd

from stockdoc.inference import estimates
from stockdoc.inference.posterior import Context
from stockdoc.inference.result import Result
from stockdoc.methods.catches.area_allocation.data import Data
from stockdoc.methods.catches.area_allocation.settings import Settings


def fit(settings: Settings, data: Data, context: Context) -> Result:
    yearly = data.catch.div(data.catch.sum(axis=1), axis=0)
    means = np.exp(np.log(yearly).mean()) if settings.mean == "geometric" else yearly.mean()
    found = {"share": means / means.sum()}
    found |= {"allocation": settings.total * found["share"]} if settings.total else {}
    reported = [estimates.rows("direct", k, v, group=means.index) for k, v in found.items()]
    return Result(pd.concat(reported), tables={"shares": pd.DataFrame(found).reset_index()})
