"""Rank-normalised split R-hat and effective sample sizes (Vehtari et al. 2021).

Stan and ArviZ take one quantity at a time, which for a large model takes half as long as sampling
it. Arrays here are quantity by chain by draw. The tests compare the results with both.
"""

from functools import cache

import numpy as np
from scipy import fft, special

from stockdoc.inference.engine import Array

TAILS = (0.05, 0.95)


def _split(draws: Array) -> Array:
    """Each half of a chain as a chain. An odd chain loses its middle draw."""
    half = draws.shape[2] // 2
    return np.concatenate([draws[..., :half], draws[..., -half:]], axis=1)


@cache
def _scores(count: int) -> Array:
    """Blom's normal scores of the ranks 1, 1.5, 2 and so on."""
    return np.asarray(special.ndtri((np.arange(2 * count - 1) / 2 + 5 / 8) / (count + 1 / 4)))


def _normalised(draws: Array) -> Array:
    """Equal draws share their mean rank."""
    flat = draws.reshape(len(draws), -1)
    order = flat.argsort(axis=1) + flat.shape[1] * np.arange(len(flat))[:, None]
    ordered = flat.ravel()[order]
    is_new = np.ones(flat.shape, bool)
    is_new[:, 1:] = ordered[:, 1:] != ordered[:, :-1]
    starts = np.flatnonzero(is_new)
    lengths = np.diff(starts, append=flat.size)
    scores = np.empty(flat.size)
    doubled_ranks = 2 * (starts % flat.shape[1]) + lengths - 1
    scores[order.ravel()] = _scores(flat.shape[1])[doubled_ranks].repeat(lengths)
    return scores.reshape(draws.shape)


def _variances(draws: Array) -> tuple[Array, Array]:
    """Within chains, and the estimate of the posterior's that also counts their differences."""
    within = draws.var(axis=2, ddof=1).mean(axis=1)
    return within, within * (1 - 1 / draws.shape[2]) + draws.mean(axis=2).var(axis=1, ddof=1)


def _rhat(draws: Array) -> Array:
    within, total = _variances(draws)
    return np.sqrt(total / within)


def _effective_size(draws: Array) -> Array:
    """By Geyer's initial monotone sequence. NaN for a constant."""
    _, chains, count = draws.shape
    padded = fft.next_fast_len(2 * count, real=True)
    spectrum = fft.rfft(draws - draws.mean(axis=2, keepdims=True), padded)
    power = (spectrum.real**2 + spectrum.imag**2).mean(axis=1)
    covariance = fft.irfft(power, padded)[:, : count - 2 - count % 2] / count
    within, total = _variances(draws)
    correlation = 1 - (within[:, None] - covariance) / total[:, None]
    correlation[:, 0] = 1
    pairs = correlation[:, ::2] + correlation[:, 1::2]
    pairs[:, -1] = 0
    counted = np.logical_and.accumulate(pairs > 0, axis=1)
    following = correlation[np.arange(len(draws)), 2 * counted.sum(axis=1)]
    time = 2 * (np.minimum.accumulate(pairs, axis=1) * counted).sum(axis=1) - 1
    time = np.maximum(time + np.maximum(following, 0), 1 / np.log10(chains * count))
    return np.where(total > 0, chains * count / time, np.nan)


def measures(draws: Array) -> Array:
    """R-hat, bulk ESS and tail ESS, in a row for each quantity."""
    halves = _split(draws)
    low, middle, high = np.quantile(halves, (TAILS[0], 0.5, TAILS[1]), axis=(1, 2), keepdims=True)
    bulk = _normalised(halves)
    with np.errstate(divide="ignore", invalid="ignore"):
        rhat = np.fmax(_rhat(bulk), _rhat(_normalised(abs(halves - middle))))
        tails = [_effective_size(side.astype(float)) for side in (halves <= low, halves >= high)]
        return np.column_stack([rhat, _effective_size(bulk), np.fmin(*tails)])
