"""What the decision tables of any model need: catches to try, and chances from draws."""

import math
from typing import Any

import numpy as np
import pandas as pd

from stockdoc.config.advice import ConstantCatches
from stockdoc.inference import estimates
from stockdoc.inference.engine import Array


def round_catches(recent: float) -> list[float]:
    """Five to nine round numbers from 0 to at least twice this catch."""
    unit = 10.0 ** math.floor(math.log10(recent / 4))
    step = next(unit * n for n in (1, 2, 2.5, 5, 10) if unit * n >= recent / 4)
    return [float(f"{step * i:.6g}") for i in range(math.ceil(2 * recent / step) + 1)]


def tried_catches(given: ConstantCatches, recent: float) -> dict[str, Any]:
    """The `catches` to project, and the one that is `shown`."""
    catches = sorted(given.catches or round_catches(recent))
    nearest = min(catches, key=lambda catch: abs(catch - recent))
    return {"catches": catches, "shown": nearest if given.shown is None else given.shown}


def chances(name: str, larger: Array, smaller: Array, **keys: object) -> pd.DataFrame:
    """By year, over the draws in which both sides are defined."""
    defined = np.isfinite(larger + smaller)
    chance = (larger > smaller).sum(axis=0) / np.where(
        defined.any(axis=0), defined.sum(axis=0), np.nan
    )
    return estimates.rows("posterior", name, chance, undefined=1 - defined.mean(axis=0), **keys)
