"""Correct Petersen estimates for tagged fish that never reach the recapture area."""

import numpy as np
import pandas as pd

from stockdoc.inference import estimates
from stockdoc.inference.estimates import NORMAL_95
from stockdoc.inference.posterior import Context
from stockdoc.inference.result import Result
from stockdoc.methods.salmon.mark_recapture.data import Data
from stockdoc.methods.salmon.mark_recapture.settings import Settings


def dropout_se(rate: pd.Series, tagged: pd.Series) -> pd.Series:
    return np.sqrt(rate * (1 - rate) / tagged)


def corrected_cv(cv: pd.Series, rate: pd.Series, rate_se: pd.Series) -> pd.Series:
    """The exact CV of P (1 - d), where the estimate P and the rate d are independent."""
    return np.sqrt((1 + cv**2) * (1 + (rate_se / (1 - rate)) ** 2) - 1)


def fit(settings: Settings, data: Data, context: Context) -> Result:
    rows = data.estimates
    factor = (1 - rows["rate"]) * (1 - settings.size_bias)
    expanded = rows["expanded"].fillna(rows["estimate"] / (1 - rows["expansion"].fillna(0)))
    rate_se = dropout_se(rows["rate"], rows["tagged"])
    cv = corrected_cv(rows["sd"] / rows["estimate"], rows["rate"], rate_se.fillna(0))
    series = {
        "corrected": (rows["estimate"] * factor, cv),
        "expanded": (expanded, rows["sd"] / rows["estimate"]),
        "corrected_expanded": (expanded * factor, cv),
        "dropout_rate": (rows["rate"], rate_se / rows["rate"]),
    }
    if (other := data.reference) is not None:
        series["reference"] = (other["estimate"], other["sd"] / other["estimate"])
    reported = [
        estimates.rows(
            "direct",
            quantity,
            values,
            year=values.index,
            cv=spread,
            lower=(values * (1 - NORMAL_95 * spread)).clip(lower=0),
            upper=values * (1 + NORMAL_95 * spread),
        )
        for quantity, (values, spread) in series.items()
    ]
    output = pd.DataFrame({"abundance": expanded * factor, "cv": cv}).reset_index()
    return Result(pd.concat(reported), tables={"abundance": output})
