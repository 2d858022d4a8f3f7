"""The production curve of Pella and Tomlinson (1969), its reference points, and projections.

Stocks and catches are shares of K. The shape n is 2 for Schaefer's curve and 1 for Fox's.
"""

import numpy as np
from scipy import special

from stockdoc.inference.engine import Array

LEAST_DEPLETION = 0.001
LEAST_GROWTH = 0.75
MOST_TAKEN = 0.9  # of the stock and its year's production, in a projection


def grown(depletion: Array, r: Array, shape: Array) -> Array:
    """P plus its production r P (1 - P^(n - 1)) / (n - 1), which is -r P ln P at n = 1.

    Far above K that would kill the whole stock, so a factor below LEAST_GROWTH is bent away from 0.
    """
    ln_depletion = np.log(depletion)
    factor = 1 - r * ln_depletion * special.exprel((shape - 1) * ln_depletion)
    below = np.maximum(LEAST_GROWTH - factor, 0)
    return np.asarray(depletion * (factor + below**2 / (LEAST_GROWTH + below)))


def peak(shape: Array) -> Array:
    """The depletion at which production is greatest: n^(1 / (1 - n)), or 1 / e at n = 1."""
    return np.asarray(np.exp(-1 / special.exprel(np.log(shape))))


def project(
    depletion: Array, r: Array, shape: Array, catch: Array, errors: Array
) -> tuple[Array, Array]:
    """Depletion from now on, and the catch that could be taken. `errors` are by draw and year."""
    path, taken = [depletion], []
    for error in errors.T:
        available = grown(path[-1], r, shape)
        taken.append(np.minimum(catch, MOST_TAKEN * available))
        path.append((available - taken[-1]) * np.exp(error))
    return np.column_stack(path), np.column_stack(taken)
