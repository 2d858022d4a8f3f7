"""Estimators of natural mortality per year. Each takes what it needs by name.

Lengths are in cm and weights in kg. Those that take `age` give a rate at each.
"""

import inspect
from collections.abc import Callable
from typing import Any

import numpy as np

from stockdoc.inference.engine import Array
from stockdoc.methods.biology.von_bertalanffy import size_at

DRY_SHARE = 0.2  # of wet weight


def chen_watanabe(age: Array, k: float, t0: float) -> Array:
    """The inverse of relative length until maturity ends, and then a rise with old age."""
    with np.errstate(divide="ignore"):
        turn = t0 - np.log(abs(np.expm1(k * t0))) / k
    left, past = np.exp(-k * (np.minimum(age, turn) - t0)), np.maximum(age - turn, 0)
    return np.asarray(k / (1 - left + k * left * past - k**2 * left * past**2 / 2))


def gislason(age: Array, linf: float, k: float, t0: float) -> Array:
    return np.asarray(np.exp(0.55) * size_at(age, linf, k, t0) ** -1.61 * linf**1.44 * k)


def _of_grams(rule: Callable[[Array], Array]) -> Callable[..., Array]:
    return lambda age, winf, k_weight, t0_weight, b: rule(
        size_at(age, 1000 * winf, k_weight, t0_weight, b)
    )


ESTIMATORS: dict[str, Callable[..., Any]] = {
    "one_percent": lambda max_age: -np.log(0.01) / max_age,
    "five_percent": lambda max_age: 3 / max_age,
    "hewitt_hoenig": lambda max_age: 4.22 / max_age,
    "hamel": lambda max_age: 5.4 / max_age,
    "then_age": lambda max_age: 4.899 * max_age**-0.916,
    "then_growth": lambda linf, k: 4.118 * k**0.73 * linf**-0.33,
    "chen_watanabe": chen_watanabe,
    "gislason": gislason,
    "lorenzen": _of_grams(lambda grams: 1.69 * grams**-0.292),
    "peterson_wroblewski": _of_grams(lambda grams: 1.92 * (DRY_SHARE * grams) ** -0.25),
}


def needs(estimator: str) -> list[str]:
    return [*inspect.signature(ESTIMATORS[estimator]).parameters]
