"""Add what report settings decide, such as profiles, to a fit's estimates."""

import numpy as np
import pandas as pd

from stockdoc.config.load import Assessment, RunId
from stockdoc.config.method import methods
from stockdoc.inference.posterior import seed_for
from stockdoc.inference.result import Result
from stockdoc.pipeline.fitting import stored_data


def derive(assessment: Assessment, run: RunId, fitted: Result) -> Result:
    """Everything in the fit but its draws, and all that the method derives from them."""
    settings = assessment.runs[run]
    rng = np.random.default_rng(seed_for(*run, "derive"))
    module = methods()[settings.method].module("derive")
    more: Result = module.derive(settings, stored_data(assessment, run, fitted), fitted, rng)
    return Result(
        pd.concat([fitted.estimates, more.estimates], ignore_index=True),
        tables=fitted.tables | more.tables,
        inputs=fitted.inputs,
        notes=fitted.notes + more.notes,
        about=fitted.about | more.about,
    )
