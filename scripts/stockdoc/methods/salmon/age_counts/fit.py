"""Age counts: weight each source's proportions by its abundance, pool the ages and scale."""

import numpy as np
import pandas as pd

from stockdoc.inference import estimates
from stockdoc.inference.posterior import Context
from stockdoc.inference.result import Result
from stockdoc.methods.salmon.age_counts.data import Data
from stockdoc.methods.salmon.age_counts.settings import Settings


def run_proportions(data: Data, classes: list[int]) -> pd.DataFrame:
    """By year and age class."""
    weighted = data.proportions.loc[data.weights.index].mul(data.weights, axis=0)
    nearest = {age: min(classes, key=lambda c: abs(c - age)) for age in weighted.columns}
    pooled = weighted.groupby("year").sum().T.groupby(nearest).sum().T
    return pooled.reindex(columns=pd.Index(classes, name="age"), fill_value=0.0)


def fit(settings: Settings, data: Data, context: Context) -> Result:
    rows = run_proportions(data, settings.ages).stack().rename("share").reset_index()
    rows["count"] = rows["share"] * settings.sample_size
    if settings.rounded:
        rows["count"] = np.floor(rows["count"] + 0.5)
    reported = [
        estimates.rows("direct", quantity, rows[key], group=rows["age"], year=rows["year"])
        for quantity, key in (("age_proportion", "share"), ("age_count", "count"))
    ]
    return Result(pd.concat(reported), tables={"ages": rows[["year", "age", "count"]]})
