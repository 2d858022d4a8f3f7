"""Percentiles of past spawners, by linear interpolation."""

import numpy as np
import pandas as pd

from stockdoc.inference import estimates
from stockdoc.inference.posterior import Context
from stockdoc.inference.result import Result
from stockdoc.methods.salmon.percentile_benchmarks.data import Data
from stockdoc.methods.salmon.percentile_benchmarks.settings import Settings
from stockdoc.methods.salmon.units.settings import Case
from stockdoc.methods.salmon.units.tables import benchmark_rows


def _benchmarks(settings: Settings, spawners: pd.DataFrame) -> pd.DataFrame:
    found = pd.DataFrame(np.nan, spawners.columns, ["lower", "upper"])
    for name, values in spawners.items():
        if (levels := settings.percentiles.get(name)) and values.count() >= settings.fewest_years:
            found.loc[name] = np.nanpercentile(values, [levels.lower, levels.upper])
    return found


def fit(settings: Settings, data: Data, context: Context) -> Result:
    found = {
        case: _benchmarks(settings, data.spawners.loc[: case.as_of, case.kept(settings.names)])
        for case in (Case(), *settings.cases)
    }
    rows = [
        estimates.rows("direct", f"{key}_benchmark", values, group=values.index)
        for key, values in found[Case()].dropna().items()
    ]
    return Result(pd.concat(rows), tables={"benchmarks": benchmark_rows(found)})
