"""The posterior of the LRP, with the benchmarks fixed and with their uncertainty.

Each draw of the benchmarks classes the years as above or below. Many draws give the same history,
so each distinct history is fitted once, and the fits are mixed by how often it occurs. The spawners
do not feed back on the benchmarks.
"""

import numpy as np
import pandas as pd

from stockdoc.inference import estimates
from stockdoc.inference.engine import Array
from stockdoc.inference.posterior import Context, labelled, posterior_result
from stockdoc.inference.result import Result
from stockdoc.methods.salmon.logistic_lrp import regression
from stockdoc.methods.salmon.logistic_lrp.data import Data
from stockdoc.methods.salmon.logistic_lrp.regression import Regression
from stockdoc.methods.salmon.logistic_lrp.settings import Settings
from stockdoc.methods.salmon.units.settings import Case


def drawn_histories(data: Data, most: int, rng: np.random.Generator) -> Array:
    """By draw and year. A unit with no benchmark in a draw is never above it."""
    spawners = data.annual(Case()).to_numpy()
    if data.draws is None:
        return np.empty((0, len(spawners)))
    lower = rng.permutation(data.draws.to_numpy())[:most]
    return np.asarray((spawners >= lower[:, None]).all(axis=2), dtype=float)


def posterior(settings: Settings, data: Data, fitted: Regression, context: Context) -> Result:
    """A constant history has no LRP. A separated one has, since the priors are proper."""
    drawn = drawn_histories(data, settings.benchmark_draws, context.rng)
    every = np.vstack([fitted.above, *drawn])
    reasons = pd.Series([regression.degeneracy(fitted.total, history) for history in every])
    constant = reasons.isin(["always_above", "never_above"]).to_numpy()
    distinct, position = np.unique(
        np.where(constant[:, None], every[0], every), axis=0, return_inverse=True
    )
    design = regression.standardised(fitted.total)
    block = regression.stan_data(design, distinct, settings.prior_sd)
    # Where a history changes side, its level and its slope are nearly independent.
    block["pivot"] = np.quantile(design[:, 1], 1 - distinct.mean(axis=1))[None]
    draws = context.sample(regression.PROGRAM, block, ["coefficients"], settings.sampler)
    shape = draws.variables["coefficients"].shape[:2]
    theta = draws.variables["coefficients"].reshape(-1, 2, len(distinct)).swapaxes(1, 2)

    def lrps(histories: np.ndarray) -> tuple[tuple[str, ...], Array]:
        chosen = theta[np.arange(len(theta)), position.ravel()[histories]]
        values = np.maximum(regression.lrp(chosen, fitted.total, settings.probabilities), 0)
        values[(chosen[:, 1] <= 0) | constant[histories]] = np.nan
        return ("probability",), values.reshape(*shape, -1)

    variables = {"lrp": lrps(np.zeros(len(theta), dtype=int))}
    if len(drawn):
        variables["lrp_mixed"] = lrps(1 + np.arange(len(theta)) % len(drawn))
    coords = {"probability": [f"{p:g}" for p in settings.probabilities]}
    result = posterior_result(labelled(variables, coords), draws, settings.sampler)
    if len(drawn):
        shares = {
            "histories": len(np.unique(drawn, axis=0)),
            "share_constant": constant[1:].mean(),
            "share_separated": (reasons[1:] == "separated").mean(),
        }
        rows = estimates.rows("posterior", list(shares), list(shares.values()))
        result.estimates = pd.concat([result.estimates, rows], ignore_index=True)
    return result
