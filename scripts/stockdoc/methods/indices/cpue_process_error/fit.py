"""Choose the spline, and take the process error from its residuals."""

import numpy as np
import pandas as pd

from stockdoc.inference import estimates
from stockdoc.inference.posterior import Context
from stockdoc.inference.result import Result
from stockdoc.methods.indices.cpue_process_error.data import Data
from stockdoc.methods.indices.cpue_process_error.settings import Settings
from stockdoc.methods.indices.cpue_process_error.spline import smoothed


def fit(settings: Settings, data: Data, context: Context) -> Result:
    rows = data.rows
    years, index = rows["year"].to_numpy(float), rows["index"].to_numpy()
    tried = np.linspace(2, len(rows), settings.steps)
    squares = ((smoothed(years, index, tried) - index) ** 2).sum(axis=1)
    chosen = settings.degrees_of_freedom or tried[1 + np.diff(squares).argmin()]
    (fitted,) = smoothed(years, index, np.array([chosen]))
    rss = ((fitted - index) ** 2).sum()
    cv = np.sqrt(rss / (len(rows) - 2)) / index.mean()
    found = {"cv": cv, "degrees_of_freedom": chosen, "rss": rss}
    reported = [
        estimates.rows("direct", [*found], [*found.values()]),
        estimates.rows("direct", "smooth", fitted, year=rows["year"]),
    ]
    tables = {
        "indices": rows[["year", "fleet", "index"]].assign(sd=np.hypot(rows["sd"].fillna(0), cv)),
        "search": pd.DataFrame({"df": tried, "rss": squares}),
    }
    return Result(pd.concat(reported), tables=tables)
