"""The growth curve."""

from typing import Any

import numpy as np

from stockdoc.inference.engine import Array


def size_at(age: Any, asymptote: float, k: float, t0: float, power: float = 1) -> Array:
    """Length, or with the length-weight power, weight. It is 0 before t0."""
    return np.asarray(asymptote * np.maximum(-np.expm1(-k * (age - t0)), 0) ** power)
