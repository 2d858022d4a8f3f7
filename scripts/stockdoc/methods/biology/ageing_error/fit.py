"""Smooth each vector, and pass one on."""

import numpy as np
import pandas as pd
from statsmodels.nonparametric.smoothers_lowess import lowess

from stockdoc.inference import estimates
from stockdoc.inference.posterior import Context
from stockdoc.inference.result import Result
from stockdoc.methods.biology.ageing_error.data import FEWEST_AGES, Data
from stockdoc.methods.biology.ageing_error.settings import Settings

LEAST_SD = 1e-4


def fit(settings: Settings, data: Data, context: Context) -> Result:
    ages = np.arange(data.oldest + 1)
    vectors: dict[str, pd.Series] = {}
    for basis, raw in data.raw.items():
        span = max(settings.span, FEWEST_AGES / len(raw))
        smooth = lowess(
            raw.to_numpy(),
            raw.index.to_numpy(float),
            span,
            3 * settings.robust,
            return_sorted=False,
        )
        vectors |= {
            basis: raw,
            f"{basis}_smooth": pd.Series(smooth, raw.index).clip(lower=LEAST_SD),
        }
    if settings.cv:
        vectors["constant"] = pd.Series(settings.cv * ages[1:], ages[1:])
    used = vectors.get(f"{settings.use}_smooth" * settings.smooth, vectors[settings.use])
    reported = [
        estimates.rows("direct", f"sd_{name}", sds, group=sds.index.astype(str))
        for name, sds in vectors.items()
    ]
    output = pd.DataFrame(
        {"age": ages, "sd": np.maximum(np.interp(ages, used.index, used), LEAST_SD)}
    )
    return Result(pd.concat(reported), tables={"ageing_error": output})
