"""Whether a set of Markov chains can be trusted."""

import numpy as np
import pandas as pd
import stanli

from stockdoc.inference.engine import Array
from stockdoc.notes import Note

MAX_RHAT = 1.01
MIN_ESS = 400
MAX_SHARE_AT_TREE_DEPTH = 0.01


def diagnostics(draws: Array) -> pd.DataFrame:
    """Rank-normalised split R-hat and bulk and tail ESS (Vehtari et al. 2021) of each column.

    `draws` is chain by draw by quantity. An undefined draw ranks above all others, and a constant
    has no diagnostics. The estimators are Stan's own, which stanli exposes for any draws.
    """
    defined = np.isfinite(draws)
    top = np.max(draws, axis=(0, 1), where=defined, initial=0)
    # Ties would make the upper tail's ESS undefined, so the stand-ins are all different.
    order = np.random.default_rng(0).random((*draws.shape[:2], 1))
    ranked = np.where(defined, draws, (1 + top) * (1 + order))
    varies = defined.any(axis=(0, 1)) & (np.ptp(ranked, axis=(0, 1)) > 0)
    names = [f"q{i}" for i in np.flatnonzero(varies)]
    result = pd.DataFrame(np.nan, range(draws.shape[2]), ["rhat", "ess_bulk", "ess_tail"])
    if names:
        summary = stanli.Fit(names, ranked[:, :, varies], None, 0, 0).summary()
        result.loc[varies] = np.column_stack([summary.r_hat, summary.ess_bulk, summary.ess_tail])
    return result


def _worst(estimates: pd.DataFrame, index: int) -> str:
    row = estimates.loc[index]
    where = [str(part) for part in (row["group"], row["year"]) if pd.notna(part) and part != ""]
    return f"{row['quantity']}[{', '.join(where)}]" if where else str(row["quantity"])


def failures(estimates: pd.DataFrame, stats: dict[str, Array], max_treedepth: int) -> list[Note]:
    """One warning for each test that the fit fails."""
    found: dict[str, dict[str, str | int | float]] = {}
    rhat, ess = estimates["rhat"], estimates[["ess_bulk", "ess_tail"]].min(axis=1)
    if rhat.isna().all():
        found["stuck"] = {}
    if rhat.max() >= MAX_RHAT:
        worst = _worst(estimates, rhat.idxmax())
        found["rhat"] = {"value": round(float(rhat.max()), 3), "limit": MAX_RHAT, "name": worst}
    if ess.min() < MIN_ESS:
        worst = _worst(estimates, ess.idxmin())
        found["ess"] = {"value": int(ess.min()), "limit": MIN_ESS, "name": worst}
    total = stats["diverging"].size
    if divergent := int(stats["diverging"].sum()):
        found["divergent"] = {"count": divergent, "total": total}
    if (
        deep := int((stats["tree_depth"] >= max_treedepth).sum())
    ) > MAX_SHARE_AT_TREE_DEPTH * total:
        found["tree_depth"] = {"count": deep, "total": total}
    return [Note(f"convergence.{key}", values, warning=True) for key, values in found.items()]
