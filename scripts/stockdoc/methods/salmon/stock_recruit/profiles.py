"""Probability profiles: the chance that a number of spawners meets a yield or recruitment aim.

Each draw is judged against its own maximum (Fleischman et al. 2013). A draw with no benchmarks
stays in the denominator: it never meets an aim, and it counts as overfishing.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from stockdoc.inference.engine import Array
from stockdoc.methods.salmon.stock_recruit.benchmarks import recruits

QUANTITIES = {
    "yield": "p_yield_above",
    "overfishing": "p_overfishing",
    "recruitment": "p_recruitment_above",
}


def quantity_name(profile: str, fraction: float) -> str:
    return f"{QUANTITIES[profile]}_{round(100 * fraction)}"


def round_step(span: float, points: int) -> float:
    """The step of 1, 2 or 5 times a power of ten that cuts a span into about this many."""
    power = 10.0 ** math.floor(math.log10(span / points))
    return min((m * power for m in (1, 2, 5, 10)), key=lambda s: abs(math.log(span / points / s)))


@dataclass(frozen=True)
class Curves:
    """One Ricker curve for each draw."""

    a: Array  # log productivity
    beta: Array
    s_msy: Array  # NaN where there is none
    a_at_maximum: Array  # the log productivity that maximum recruitment is computed from

    def recruits(self, spawners: ArrayLike) -> Array:
        """By number of spawners, then draw."""
        return recruits(np.asarray(spawners, dtype=float)[:, None], self.a, self.beta)

    def probability(self, profile: str, fraction: float, spawners: ArrayLike) -> Array:
        levels = np.asarray(spawners, dtype=float)[:, None]
        produced = self.recruits(spawners)
        if profile == "recruitment":
            peak = 1 / np.where(self.beta > 0, self.beta, np.nan)
            meets = produced > fraction * recruits(peak, self.a_at_maximum, self.beta)
        else:
            msy = recruits(self.s_msy, self.a, self.beta) - self.s_msy
            meets = produced - levels > fraction * msy
        if profile == "overfishing":
            meets = ~meets & ~(levels >= self.s_msy)
        return np.asarray(meets.mean(axis=1))
