"""Maximum likelihood with sparse designs.

statsmodels needs dense designs, which cost rows × coefficients. Here a step costs rows × terms².
Derivatives are differences in each record's few predictors, so a likelihood needs none of its own.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from scipy import linalg, sparse

from stockdoc.methods.indices.cpue.design import Array, cross_product

STEP = 1e-3
LONGEST_MOVE = 4  # of any predictor in one iteration
CLOSE_ENOUGH, CLOSE_IF_STUCK = 1e-6, 1e-2  # twice the log-likelihood still to gain
MOST_ITERATIONS, MOST_HALVINGS = 200, 25
DRIFT = 0.1  # a predictor that still moves this far at the end is on its way to infinity
OfPredictors = Callable[..., Array]


@dataclass(frozen=True)
class Maximum:
    coefficients: list[Array]
    predictors: list[Array]
    drift: list[Array]  # by record: 1 or -1 where a predictor has no finite estimate
    log_likelihood: float
    covariance: Array
    converged: bool


def _moved(function: OfPredictors, etas: Sequence[Array], sign: int, *which: int) -> Array:
    return function(*(eta + sign * STEP if i in which else eta for i, eta in enumerate(etas)))


def slopes(function: OfPredictors, etas: Sequence[Array]) -> list[Array]:
    return [
        (_moved(function, etas, 1, i) - _moved(function, etas, -1, i)) / (2 * STEP)
        for i in range(len(etas))
    ]


def weighted_gram(
    designs: Sequence[sparse.csr_array], weight: Callable[[int, int], Array]
) -> Array:
    blocks: dict[tuple[int, int], Array] = {}
    for j, right in enumerate(designs):
        for i, left in enumerate(designs[: j + 1]):
            blocks[i, j] = cross_product(left, right, weight(i, j))
            blocks[j, i] = blocks[i, j].T
    return np.block([[blocks[i, j] for j in range(len(designs))] for i in range(len(designs))])


def _derivatives(
    density: OfPredictors, designs: Sequence[sparse.csr_array], etas: Sequence[Array], here: Array
) -> tuple[Array, Array]:
    """The gradient and the observed information."""
    up, down = ([_moved(density, etas, sign, i) for i in range(len(etas))] for sign in (1, -1))
    bend = {(i, i): up[i] + down[i] - 2 * here for i in range(len(etas))}
    for i, j in combinations(range(len(etas)), 2):
        both = _moved(density, etas, 1, i, j) + _moved(density, etas, -1, i, j) - 2 * here
        bend[i, j] = (both - bend[i, i] - bend[j, j]) / 2
    gradient = [x.T @ (a - b) / (2 * STEP) for x, a, b in zip(designs, up, down, strict=True)]
    return np.concatenate(gradient), weighted_gram(designs, lambda i, j: -bend[i, j] / STEP**2)


def inverse(information: Array) -> Array:
    """Negative curvature is reflected, so that every step goes uphill."""
    scale = np.sqrt(np.maximum(np.abs(np.diag(information)), 1e-12))
    sizes, directions = linalg.eigh(information / np.outer(scale, scale))
    directions = directions / scale[:, None]
    return np.asarray((directions / np.maximum(np.abs(sizes), 1e-12)) @ directions.T)


def maximise(
    density: OfPredictors,
    designs: Sequence[sparse.csr_array],
    start: Sequence[Array],
    offset: Array,
) -> Maximum:
    """Each design has independent columns. The offset belongs to the first."""
    beta, cuts = np.concatenate(start), np.cumsum([x.shape[1] for x in designs])[:-1]

    def spread(vector: Array) -> list[Array]:
        return [x @ part for x, part in zip(designs, np.split(vector, cuts), strict=True)]

    etas = spread(beta)
    etas[0] = etas[0] + offset
    with np.errstate(all="ignore"):
        here, converged = density(*etas), False
        for _ in range(MOST_ITERATIONS):
            gradient, information = _derivatives(density, designs, etas, here)
            covariance = inverse(np.nan_to_num(information))
            step = covariance @ gradient
            moves, to_gain = spread(step), float(gradient @ step)
            length = min(1, LONGEST_MOVE / max(*(np.abs(move).max() for move in moves), 1e-300))
            for _ in range(MOST_HALVINGS if to_gain > CLOSE_ENOUGH else 1):
                tried = [eta + length * move for eta, move in zip(etas, moves, strict=True)]
                if np.isfinite(total := (there := density(*tried)).sum()) and total > here.sum():
                    beta, etas, here = beta + length * step, tried, there
                    break
                length /= 2
            else:
                converged = to_gain < CLOSE_IF_STUCK
                break
            if converged := to_gain < CLOSE_ENOUGH:
                break
    drift = [np.sign(move) * (np.abs(move) > DRIFT) for move in moves]
    return Maximum(
        np.split(beta, cuts), etas, drift, float(here.sum()), covariance, bool(converged)
    )
