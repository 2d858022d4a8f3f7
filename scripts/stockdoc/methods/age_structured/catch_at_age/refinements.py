"""Spare the sampler the refinements of F that change nothing, and check that they did not.

They are most of a gradient's cost, and a year with a small F needs only one or two.
"""

from collections.abc import Sequence

import numpy as np

from stockdoc.config.sampler import Sampler
from stockdoc.inference.engine import Array, Draws, Positions
from stockdoc.inference.posterior import Context
from stockdoc.methods.age_structured.catch_at_age.stan_layout import Block

TRIAL_POINTS, TRIAL_SD = 30, 1.5
CLOSE_ENOUGH = 1e-4  # as a share of F
LARGE = 0.1  # of the cap
CHECKED_DRAWS = 100
LARGEST_GAP = 0.02  # over the draws, in log density


def needed(trace: Array, max_f: float) -> Positions:
    """Each year's count, from F by point, year, refinement and fishery. NaN needs none.

    A large F keeps them all. At its cap it looks settled, but would not be in a larger stock.
    """
    far = abs(trace - trace[:, :, -1:]) > CLOSE_ENOUGH * trace[:, :, -1:]
    last_far = (far.any(axis=(0, 3)) * np.arange(1, trace.shape[2] + 1)).max(axis=1)
    return np.where((trace > LARGE * max_f).any(axis=(0, 2, 3)), trace.shape[2], last_far + 1)


def sample(
    context: Context, program: str, block: Block, keep: Sequence[str], sampler: Sampler
) -> Draws:
    """Theta must be about standard normal. If the shortcut shows in the density, do without it."""
    full = block | {"traces_f": 1}
    points = context.rng.normal(0, TRIAL_SD, (TRIAL_POINTS, block["n_theta"]))
    trace = context.outputs(program, full, points, ["f_by_iteration"])
    objective = context.objective(program, full)
    quick = block | {"iterations": needed(trace["f_by_iteration"], block["max_f"])}
    draws = context.sample(program, quick, ["theta", *keep], sampler)
    densities = draws.stats["lp"].ravel()
    some = np.argsort(densities)[np.linspace(0, len(densities) - 1, CHECKED_DRAWS).astype(int)]
    thetas = draws.variables["theta"].reshape(len(densities), -1)[some]
    gap = np.ptp(objective(thetas)[0] - densities[some])
    print(f"Skipping refinements of F moved the log density by up to {gap:.2g}.")
    return draws if gap <= LARGEST_GAP else context.sample(program, block, keep, sampler)
