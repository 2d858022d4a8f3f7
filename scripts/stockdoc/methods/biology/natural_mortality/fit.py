"""Combine the estimators, and give the generation time."""

import numpy as np
import pandas as pd

from stockdoc.inference import estimates
from stockdoc.inference.posterior import Context
from stockdoc.inference.result import Result
from stockdoc.methods.biology.natural_mortality.data import Data
from stockdoc.methods.biology.natural_mortality.settings import Settings

COMBINED = "combined"


def at_age(group: str, estimator: str, age: float) -> str:
    """The group of one rate in summary.csv."""
    return f"{group}:{estimator}:{age:g}"


def with_combined(settings: Settings, rates: pd.DataFrame) -> pd.DataFrame:
    adopted = rates[[*dict.fromkeys(settings.adopted or settings.estimators)]]
    return rates.assign(**{COMBINED: np.exp(np.log(adopted).mean(axis=1))})


def fit(settings: Settings, data: Data, context: Context) -> Result:
    reported, found = [], {}
    for group, rates in data.rates.items():
        rates = with_combined(settings, rates)
        means = np.exp(np.log(rates).mean())
        spreads = rates.sem().where(rates.nunique() > 1)
        names = ["m" if name == COMBINED else f"m_{name}" for name in rates]
        reported.append(estimates.rows("direct", names, means, se=spreads, group=group))
        if len(rates) > 1:
            cells = rates.unstack()
            keys = [at_age(group, name, age) for name, age in cells.index]
            reported.append(estimates.rows("direct", "m_at_age", cells, group=keys))
        found[group] = means[COMBINED]
        if a50 := data.groups[group].get("a50"):
            reported.append(
                estimates.rows("direct", "generation_time", a50 + 1 / found[group], group=group)
            )
    output = pd.DataFrame({"group": [*found], "m": [*found.values()], "log_sd": settings.log_sd})
    return Result(pd.concat(reported), tables={"mortality": output})
