"""Fit the Ricker curve to a brood table."""

from typing import Any

import numpy as np
import pandas as pd

from stockdoc.config.priors import Prior
from stockdoc.inference import estimates
from stockdoc.inference.posterior import Context, labelled, posterior_result
from stockdoc.inference.result import Result
from stockdoc.methods.salmon.brood_table_ricker.data import Data
from stockdoc.methods.salmon.brood_table_ricker.settings import Settings
from stockdoc.methods.salmon.stock_recruit import curve


def stan_data(settings: Settings, data: Data) -> tuple[dict[str, Any], dict[str, Prior]]:
    spawners, recruits = data.spawners[data.paired], data.recruits[data.paired]
    used = curve.curve_priors(settings, spawners)
    return {
        "n_broods": len(spawners),
        "ln_spawners": np.log(spawners),
        "ln_recruits": np.log(recruits),
        "steps": np.diff(data.years[data.paired]) // settings.step,
    } | curve.curve_data(used, spawners, recruits), used


def fit(settings: Settings, data: Data, context: Context) -> Result:
    block, priors = stan_data(settings, data)
    draws = context.sample("brood_table_ricker", block, curve.PARAMETERS, settings.sampler)
    residuals = curve.residuals(draws.variables, block["ln_spawners"], block["ln_recruits"])
    posterior = labelled(
        curve.curve_quantities(settings, draws.variables)
        | {"residual": (("parent_year",), residuals)},
        {"parent_year": data.years[data.paired]},
    )
    result = posterior_result(posterior, draws, settings.sampler)
    known = [
        estimates.rows("direct", name, values, year=data.years).dropna(subset="estimate")
        for name, values in (("spawners", data.spawners), ("recruits", data.recruits))
    ]
    result.estimates = pd.concat([result.estimates, *known], ignore_index=True)
    return curve.with_curve_record(result, priors)
