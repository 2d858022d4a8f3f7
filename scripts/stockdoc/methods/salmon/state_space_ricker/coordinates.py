"""Coordinates in which the posterior is close to independent standard normals.

Everything here is approximate. The Stan program carries the exact Jacobian of each change of
variables, so a poor approximation slows the sampler but cannot move the posterior.
"""

from typing import Any

import numpy as np
from scipy import linalg, special

from stockdoc.inference.engine import Array
from stockdoc.methods.salmon.state_space_ricker.data import Data
from stockdoc.methods.salmon.state_space_ricker.reconstruction import (
    SCALE_STEP,
    TYPICAL_LOG_SD,
    TYPICAL_LOGIT_SD,
    Reconstruction,
)

TYPICAL_CONCENTRATION = 30  # of age at return among broods
TYPICAL_YEARLY_CONCENTRATION = 10  # of age composition among years
# Where the catch is known far better than the run, a rate is sampled through the log of its catch.
CATCH_LED_RATIO = 3
CATCH_LED_WIDTH = 0.15
# An initial brood gets a longer lower tail if less than this share of it returned in an aged run.
MOSTLY_AGED, UNAGED_TAIL = 0.02, 0.08


def rate_coordinates(data: Data, rough: Reconstruction) -> tuple[dict[str, Array], Array]:
    """Each rate given the fish that reach its fishery, and the precision of each log run.

    Works back from the spawners, integrating out each fishery's rate in turn.
    """
    counts = data.abundance
    precision = np.where(counts.observed, counts.sd**-2, 0)

    def measured(stage: int) -> Array:
        return np.asarray(precision[:, counts.stages == stage].sum(axis=1))

    n_fisheries = len(data.harvest.names)
    catch = np.where(data.harvest.observed, data.harvest.sd**-2, 0)
    rate = special.expit(rough.logit_rate)
    spread, shear = np.empty_like(rate), np.empty_like(rate)
    information = measured(n_fisheries) + 1 / (2 * TYPICAL_LOG_SD**2)
    for f in reversed(range(n_fisheries)):
        u = rate[:, f]
        curvature = (1 - u) ** 2 * catch[:, f] + u**2 * information + 1 / (2 * TYPICAL_LOGIT_SD**2)
        cross = (1 - u) * catch[:, f] - u * information
        spread[:, f], shear[:, f] = curvature**-0.5, -cross / curvature
        information = catch[:, f] + information - cross**2 / curvature + measured(f)

    uncounted = precision.sum(axis=1, keepdims=True)
    catch_led = catch > CATCH_LED_RATIO**2 * (uncounted + 1 / TYPICAL_LOG_SD**2)
    width = np.where(catch_led, CATCH_LED_WIDTH, 1.0)
    with np.errstate(divide="ignore", invalid="ignore"):
        x = width * special.logit(rate ** (1 / width))
        # From the logit to x, which is the log rate while that is well below 0.
        slope = (1 - rate) / special.expit(-x / width)
        shear = np.where(catch_led & (rate < 0.7), -1.0, shear * slope)
        by_scale = [
            slope * (moved.logit_rate - rough.logit_rate)
            - shear * (moved.ln_abundance - rough.ln_abundance)[:, :-1]
            for moved in rough.rescaled
        ]
    by_cell = {
        "rate_by_scale": np.reshape(by_scale, (len(by_scale), *rate.shape)) / SCALE_STEP,
        "rate_centre": x - shear * rough.ln_abundance[:, :-1],
        "rate_spread": spread * slope,
        "rate_shear": shear,
        "rate_width": width,
    }
    return {name: value.T[data.fished.T] for name, value in by_cell.items()}, information


def age_coordinates(data: Data) -> tuple[dict[str, Array], Array]:
    """Log ratios that are uncorrelated in a multinomial sample, and each year's rough shares."""
    counts = data.age_counts
    mean = (counts.sum(axis=0) + 1) / (counts.sum() + len(data.ages))
    pseudo = counts + TYPICAL_YEARLY_CONCENTRATION * mean
    size = pseudo.sum(axis=1, keepdims=True)
    # Each age but the commonest is set against the weighted mean of the commoner ones.
    order = np.argsort(-mean, kind="stable")
    basis = np.zeros((len(mean) - 1, len(mean)))
    for k in range(1, len(mean)):
        basis[k - 1, order[:k]] = -mean[order[k]] / mean[order[:k]].sum()
        basis[k - 1, order[k]] = 1
    inverse = linalg.pinv(basis - basis.mean(axis=1, keepdims=True))
    unit_sd = (basis**2 @ mean) ** -0.5
    return {
        "age_basis": basis,
        "age_centre": special.digamma(pseudo + 0.3) @ inverse,
        "age_spread": ((pseudo + 0.3) @ basis.T**2) ** -0.5,
        "pi_centre": np.log(mean) @ inverse,
        "pi_spread": unit_sd / np.sqrt(TYPICAL_CONCENTRATION * len(data.broods)),
    }, pseudo / size


def brood_coordinates(
    data: Data, ln_run: Array, run_information: Array, shares: Array
) -> tuple[dict[str, Any], Array]:
    """The unseen cells and the initial broods, and rough log recruits of every brood."""
    mean = shares.mean(axis=0)
    cell = (data.brood_of_return, np.arange(len(data.ages)))
    returns, weight = np.zeros((2, len(data.broods), len(data.ages)))
    returns[cell] = np.exp(ln_run)[:, None] * shares
    sample = data.age_counts.sum(axis=1, keepdims=True) + TYPICAL_YEARLY_CONCENTRATION
    odds = (1 - mean) / mean
    weight[cell] = 1 / (1 / run_information[:, None] + odds / sample + odds / TYPICAL_CONCENTRATION)
    seen_share = (returns > 0) @ mean
    # With ages that are not consecutive, a brood at either end may never be seen at all.
    recruits = np.where(
        seen_share > 0, returns.sum(axis=1) / np.maximum(seen_share, 1e-9), np.exp(ln_run.mean())
    )
    information = weight.sum(axis=1) + 0.01
    aged = np.zeros(returns.shape)
    aged[cell] = (data.age_counts.sum(axis=1, keepdims=True) > 0) * mean
    aged = aged.sum(axis=1) + (len(data.ages) == 1)
    unseen = (returns == 0).T
    spread = np.sqrt(odds[:, None] / TYPICAL_CONCENTRATION + 1 / (information + 4))
    return {
        "unseen_centre": np.log(np.outer(mean, recruits))[unseen],
        "unseen_spread": spread[unseen],
        "initial_guess": np.log(recruits[: data.n_initial]),
        "initial_tail": UNAGED_TAIL * (aged[: data.n_initial] < MOSTLY_AGED),
        "initial_information": information[: data.n_initial],
    }, np.log(recruits)


def coordinates(data: Data, rough: Reconstruction) -> tuple[dict[str, Any], Array]:
    """The sampler's coordinates as Stan data, and rough log recruits of every brood."""
    ln_run = rough.ln_abundance[:, 0]
    rates, information = rate_coordinates(data, rough)
    ages, shares = age_coordinates(data)
    broods, ln_recruits = brood_coordinates(data, ln_run, information, shares)
    run = {"run_centre": ln_run, "run_spread": (information + 1 / TYPICAL_LOG_SD**2) ** -0.5}
    moves = [moved.ln_abundance[:, 0] - ln_run for moved in rough.rescaled]
    run["run_by_scale"] = np.reshape(moves, (len(moves), len(ln_run))).T / SCALE_STEP
    return run | rates | ages | broods, ln_recruits
