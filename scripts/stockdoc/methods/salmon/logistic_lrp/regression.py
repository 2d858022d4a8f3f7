"""Logistic regression of "all units above their benchmarks" on total spawners."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from scipy import special, stats

from stockdoc.inference.engine import Array
from stockdoc.inference.estimates import NORMAL_95
from stockdoc.inference.mode import Mode
from stockdoc.inference.posterior import Context
from stockdoc.methods.salmon.logistic_lrp.settings import Settings

PROGRAM = "logistic_lrp"
FEWEST_YEARS = 5
YEARS_PER_RARE_OUTCOME = 10


def standardised(*terms: Array) -> Array:
    """A design matrix: an intercept, then each term with mean 0 and SD 1."""
    return np.column_stack([np.ones(len(terms[0])), *map(stats.zscore, terms)])


def stan_data(design: Array, above: Array, prior_sd: float = 0) -> dict[str, Any]:
    """`above` is one history, or one in each row."""
    return {
        "n_years": len(design),
        "n_terms": design.shape[1],
        "n_histories": above.size // len(design),
        "design": design,
        "above": above.astype(int).ravel(),
        "pivot": np.zeros((design.shape[1] - 1, above.size // len(design))),
        "prior_sd": prior_sd,
    }


def maximum_likelihood(design: Array, above: Array, context: Context) -> Mode:
    return context.mode(PROGRAM, stan_data(design, above), np.zeros(design.shape[1]))


def degeneracy(total: Array, above: Array) -> str | None:
    """Why the likelihood has no maximum, if it has none."""
    if above.all() or not above.any():
        return "always_above" if above.all() else "never_above"
    ones, zeros = total[above == 1], total[above == 0]
    return "separated" if ones.min() >= zeros.max() or ones.max() <= zeros.min() else None


def lrp(theta: Array, total: Array, probabilities: list[float]) -> Array:
    """From coefficients of standardised totals, along the last axis, to an LRP per probability."""
    z = (special.logit(probabilities) - theta[..., :1]) / theta[..., 1:]
    return np.asarray(total.mean() + total.std() * z)


@dataclass(frozen=True)
class Regression:
    total: Array
    above: Array
    mode: Mode

    def lrps(self, probabilities: list[float]) -> tuple[Array, Array]:
        return self.mode.propagate(lambda theta: lrp(theta, self.total, probabilities))

    def logits(self, total: Array) -> tuple[Array, Array]:
        z = (total - self.total.mean()) / self.total.std()
        return self.mode.propagate(lambda theta: theta[0] + theta[1] * z)

    def coefficients(self) -> tuple[Array, Array]:
        """The intercept, and the slope per spawner."""
        mean, sd = self.total.mean(), self.total.std()
        return self.mode.propagate(lambda t: np.array([t[0] - t[1] * mean / sd, t[1] / sd]))


def regress(history: pd.DataFrame | None, settings: Settings, context: Context) -> Regression | str:
    """The fit, or the reason that there is no LRP."""
    if history is None:
        return "no_benchmark"
    if len(history) < FEWEST_YEARS:
        return "too_few_years"
    total, above = history["total"].to_numpy(), history["above"].to_numpy()
    if reason := degeneracy(total, above):
        return reason
    fitted = Regression(total, above, maximum_likelihood(standardised(total), above, context))
    if not fitted.mode.converged:
        return "no_maximum"
    if fitted.mode.theta[1] <= 0:
        return "falling"
    (value,), (se,) = fitted.lrps(settings.probabilities[:1])
    if value <= 0:
        return "negative"
    return "negative_limit" if settings.reject_negative_limit and value < NORMAL_95 * se else fitted


def _wald_p(mode: Mode) -> float:
    """Two-sided, for the last term."""
    return float(2 * stats.norm.sf(abs(mode.theta[-1]) / np.sqrt(mode.covariance[-1, -1])))


def diagnostics(fitted: Regression, context: Context) -> dict[str, float]:
    total, above = fitted.total, fitted.above
    logits, sign = fitted.logits(total)[0], 2 * above - 1
    residuals = sign * np.sqrt(-2 * special.log_expit(sign * logits))
    centred, deviance, share = residuals - residuals.mean(), residuals @ residuals, above.mean()
    null_deviance = 2 * len(above) * stats.entropy([share, 1 - share])
    scaled = total / total.mean()
    curved = standardised(scaled, special.xlogy(scaled, scaled))
    return {
        "box_tidwell_p": _wald_p(maximum_likelihood(curved, above, context)),
        "max_abs_deviance_residual": np.abs(residuals).max(),
        "lag1_autocorrelation": centred[1:] @ centred[:-1] / (centred @ centred),
        "wald_p": _wald_p(fitted.mode),
        "goodness_of_fit_p": stats.chi2.sf(null_deviance - deviance, 1),
        "pseudo_r2": 1 - deviance / null_deviance,
        "sample_size": len(above),
        "minimum_sample_size": YEARS_PER_RARE_OUTCOME / min(share, 1 - share),
    }


def hit_ratios(
    fitted: Regression, probabilities: list[float], context: Context
) -> dict[str, Array]:
    """The share of years classed rightly, by the whole fit and by fits that leave each year out."""
    design, above = standardised(fitted.total), fitted.above
    left_out = [
        design[t] @ maximum_likelihood(np.delete(design, t, 0), np.delete(above, t), context).theta
        for t in range(len(above))
    ]
    thresholds = special.logit(probabilities)[:, None]
    return {
        name: ((np.asarray(logits) > thresholds) == above).mean(axis=1)
        for name, logits in (("hit_ratio", design @ fitted.mode.theta), ("hit_ratio_loo", left_out))
    }
