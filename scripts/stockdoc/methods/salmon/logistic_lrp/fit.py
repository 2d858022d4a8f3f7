"""The logistic LRP: its mode, diagnostics, posterior, retrospective and units left out."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
from scipy import special

from stockdoc.inference import estimates
from stockdoc.inference.posterior import Context
from stockdoc.inference.result import Result
from stockdoc.methods.salmon.logistic_lrp import mixture, regression
from stockdoc.methods.salmon.logistic_lrp.data import Data
from stockdoc.methods.salmon.logistic_lrp.regression import Regression, regress
from stockdoc.methods.salmon.logistic_lrp.settings import Settings
from stockdoc.methods.salmon.units import tables
from stockdoc.methods.salmon.units.settings import Case
from stockdoc.notes import Note

SIGNIFICANT = 0.05
OUTLIER = 2
CURVE_POINTS = 150


def _refits(settings: Settings, data: Data, context: Context) -> Iterator[pd.DataFrame]:
    """A case with no LRP keeps its row, with no estimate."""
    for case in settings.cases:
        fitted = regress(data.history(case), settings, context)
        value, se = np.nan, np.nan
        if isinstance(fitted, Regression):
            (value,), (se,) = fitted.lrps(settings.probabilities[:1])
        if not case.without:
            yield estimates.with_errors("mode", "lrp_retrospective", value, se, year=case.as_of)
        if (
            settings.refits
            and settings.refits.leave_out
            and case.as_of in settings.refits.years_with_omissions
        ):
            means = tables.total(
                data.spawners[case.kept(settings.names)], settings.generation_length
            )
            ratio = means.get(case.as_of, np.nan) / value
            keys = {"group": case.label, "year": case.as_of}
            yield estimates.with_errors("mode", "status_ratio", ratio, ratio * se / value, **keys)


def _curve(fitted: Regression, top: float) -> pd.DataFrame:
    total = np.linspace(0, top, CURVE_POINTS)
    middle, se = fitted.logits(total)
    sides = {"probability": 0, "lower": -estimates.NORMAL_95, "upper": estimates.NORMAL_95}
    return pd.DataFrame(
        {"total": total} | {k: special.expit(middle + z * se) for k, z in sides.items()}
    )


def _doubts(checks: dict[str, float], value: float, fitted: Regression) -> list[Note]:
    poor = checks["box_tidwell_p"] < SIGNIFICANT or checks["goodness_of_fit_p"] > SIGNIFICANT
    found = [
        (poor, Note("poor_fit", warning=True)),
        (checks["max_abs_deviance_residual"] > OUTLIER, Note("outlier", {"limit": OUTLIER})),
        (checks["sample_size"] < checks["minimum_sample_size"], Note("small_sample")),
        (not fitted.total.min() <= value <= fitted.total.max(), Note("extrapolated")),
    ]
    return [note for applies, note in found if applies]


def fit(settings: Settings, data: Data, context: Context) -> Result:
    probabilities = settings.probabilities
    groups = [f"{p:g}" for p in probabilities]
    fitted = regress(data.history(Case()), settings, context)
    if isinstance(fitted, str):
        values, rows = np.full(len(groups), np.nan), []
        result = Result(estimates.rows("mode", "lrp", values, group=groups))
        result.notes.append(Note(f"no_lrp.{fitted}", warning=True))
    else:
        values, se = fitted.lrps(probabilities)
        values = np.where(values > 0, values, np.nan)
        checks = regression.diagnostics(fitted, context)
        hits = regression.hit_ratios(fitted, probabilities, context)
        rows = [
            estimates.with_errors("mode", "lrp", values, se, group=groups),
            estimates.with_errors("mode", ["intercept", "slope"], *fitted.coefficients()),
            estimates.rows("mode", list(checks), list(checks.values())),
            *(estimates.rows("mode", name, ratios, group=groups) for name, ratios in hits.items()),
        ]
        result = mixture.posterior(settings, data, fitted, context)
        result.tables["curve"] = _curve(fitted, 1.1 * max(fitted.total.max(), values[0]))
        result.notes += _doubts(checks, values[0], fitted)
    status = tables.status_rows(tables.total(data.spawners, settings.generation_length), values[0])
    result.tables["status"] = status
    below = tables.yearly_rows("below_lrp", status.set_index("year")["below"])
    refits = _refits(settings, data, context)
    result.estimates = pd.concat([*rows, result.estimates, below, *refits], ignore_index=True)
    return result
