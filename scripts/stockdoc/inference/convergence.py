"""Whether a set of Markov chains can be trusted."""

import numpy as np
import pandas as pd

from stockdoc.inference import mixing
from stockdoc.inference.engine import Array
from stockdoc.inference.estimates import name_of_row
from stockdoc.notes import Note

MAX_RHAT = 1.01
MIN_ESS = 400
MAX_SHARE_AT_TREE_DEPTH = 0.01
NUMBERS_AT_ONCE = 100_000  # which stay in the processor's cache


def diagnostics(draws: Array) -> pd.DataFrame:
    """R-hat and bulk and tail ESS of each quantity, from draws by chain, draw and quantity.

    An undefined draw ranks above all others, and a constant has no diagnostics.
    """
    found = np.full((draws.shape[2], 3), np.nan)
    # Ties would make the upper tail's ESS undefined, so the stand-ins are all different.
    order = np.random.default_rng(0).random(draws.shape[:2])
    step = max(NUMBERS_AT_ONCE // order.size, 1)
    for first in range(0, len(found), step):
        some = np.ascontiguousarray(np.moveaxis(draws[..., first : first + step], 2, 0))
        defined = np.isfinite(some)
        top = np.max(some, axis=(1, 2), where=defined, initial=0, keepdims=True)
        ranked = np.where(defined, some, (1 + top) * (1 + order))
        varies = defined.any(axis=(1, 2)) & (np.ptp(ranked, axis=(1, 2)) > 0)
        if varies.any():
            found[first + np.flatnonzero(varies)] = mixing.measures(ranked[varies])
    return pd.DataFrame(found, columns=["rhat", "ess_bulk", "ess_tail"])


def failures(estimates: pd.DataFrame, stats: dict[str, Array], max_treedepth: int) -> list[Note]:
    """One warning for each test that the fit fails."""
    found: dict[str, dict[str, str | int | float]] = {}
    rhat, ess = estimates["rhat"], estimates[["ess_bulk", "ess_tail"]].min(axis=1)
    if rhat.isna().all():
        found["stuck"] = {}
    if rhat.max() >= MAX_RHAT:
        worst = name_of_row(estimates, rhat.idxmax())
        found["rhat"] = {"value": round(float(rhat.max()), 3), "limit": MAX_RHAT, "name": worst}
    if ess.min() < MIN_ESS:
        worst = name_of_row(estimates, ess.idxmin())
        found["ess"] = {"value": int(ess.min()), "limit": MIN_ESS, "name": worst}
    total = stats["diverging"].size
    if divergent := int(stats["diverging"].sum()):
        found["divergent"] = {"count": divergent, "total": total}
    if (
        deep := int((stats["tree_depth"] >= max_treedepth).sum())
    ) > MAX_SHARE_AT_TREE_DEPTH * total:
        found["tree_depth"] = {"count": deep, "total": total}
    return [Note(f"convergence.{key}", values, warning=True) for key, values in found.items()]
