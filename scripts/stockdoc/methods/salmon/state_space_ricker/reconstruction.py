"""A rough run reconstruction by least squares, which tells the sampler where to look."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy import optimize, special

from stockdoc.config.priors import Prior
from stockdoc.inference import priors
from stockdoc.inference.engine import Array
from stockdoc.methods.salmon.state_space_ricker.data import Data

# How far a year with no data is expected to lie from the others, on the log or logit scale.
TYPICAL_LOG_SD = 0.6
TYPICAL_LOGIT_SD = 1.0
SCALE_STEP = 0.01


@dataclass(frozen=True)
class Reconstruction:
    ln_abundance: Array  # by year and stage
    logit_rate: Array  # by year and fishery; minus infinity where the catch is 0
    ln_scale: Array  # by index
    # The best fit when each index's log scale in turn is held SCALE_STEP higher.
    rescaled: tuple["Reconstruction", ...] = ()


def reconstruct(data: Data, scale_priors: Sequence[Prior]) -> Reconstruction:
    n_years, n_fisheries = data.harvest.values.shape
    counts, catches = data.abundance, data.harvest
    ln_counts, ln_catches, count_sd, catch_sd = (
        counts.ln_values,
        catches.ln_values,
        counts.sd,
        catches.sd,
    )
    scale_mean, scale_sd = np.reshape(
        [priors.moments(p, log=True) for p in scale_priors], (-1, 2)
    ).T

    def unpack(x: Array) -> Reconstruction:
        ln_run, logits, ln_scale = np.split(x, [n_years, n_years * (1 + n_fisheries)])
        logit_rate = np.where(data.fished, logits.reshape(n_years, -1), -np.inf)
        steps = np.column_stack([ln_run, special.log_expit(-logit_rate)])
        return Reconstruction(steps.cumsum(axis=1), logit_rate, ln_scale)

    def residuals(x: Array) -> Array:
        state = unpack(x)
        fitted = state.ln_abundance[:, counts.stages]
        fitted[:, data.relative] += state.ln_scale
        caught = state.ln_abundance[:, :-1] + special.log_expit(state.logit_rate)
        ends = state.ln_abundance[:, [0, -1]]
        logits = x[n_years : n_years * (1 + n_fisheries)].reshape(n_years, -1)
        return np.concatenate(
            [
                ((fitted - ln_counts) / count_sd)[counts.observed],
                (caught - ln_catches)[catches.observed] / catch_sd[catches.observed],
                (ends - ends.mean(axis=0)).ravel() / (2 * TYPICAL_LOG_SD),
                (logits - logits.mean(axis=0)).ravel() / (2 * TYPICAL_LOGIT_SD),
                logits.mean(axis=0) / 5,
                (state.ln_scale - scale_mean) / scale_sd,
            ]
        )

    level = np.nanmedian(ln_counts, axis=0)
    absolute = level.copy()
    absolute[data.relative] -= scale_mean
    uncertainty = np.zeros(len(level))
    uncertainty[data.relative] = scale_sd
    typical = absolute[uncertainty.argmin()]
    start = np.concatenate(
        [
            np.full(n_years, np.logaddexp(typical, np.log1p(np.nansum(catches.values) / n_years))),
            np.full(n_years * n_fisheries, -1.0),
            level[data.relative] - typical,
        ]
    )
    best = optimize.least_squares(residuals, start, ftol=1e-5)
    by_state, by_scale = np.split(best.jac, [len(start) - len(scale_mean)], axis=1)
    response = np.vstack([np.linalg.lstsq(by_state, -by_scale)[0], np.eye(len(scale_mean))])
    rescaled = tuple(unpack(best.x + SCALE_STEP * change) for change in response.T)
    return replace(unpack(best.x), rescaled=rescaled)
