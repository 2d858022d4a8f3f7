"""Notes for a posterior that owes more to its priors or their bounds than to the data."""

from collections.abc import Iterator

import numpy as np

from stockdoc.inference import priors
from stockdoc.inference.engine import Array
from stockdoc.methods.data_limited.surplus_production.model import Element
from stockdoc.notes import Note, rounded, year_spans

SAME_AS_PRIOR = 0.1  # the greatest gap between the two distribution functions
NEAR_A_BOUND = 0.1  # of the width of the posterior's 90% interval, in logs
CROWDED = 0.05  # the share of draws that may be that near
PRIOR_TAIL, IN_THE_TAIL = 0.95, 0.025
SHORT_TOO_OFTEN = 0.025
DECISIVE = ("r", "k")  # for the others, repeating the prior is usual and earns only a remark


def prior_notes(parameter: Element, draws: Array) -> Iterator[Note]:
    if parameter.fixed is not None or not parameter.prior:
        return
    name, levels = parameter.setting, priors.cdf(parameter.prior, np.sort(draws))
    if abs(levels - np.linspace(0, 1, len(draws))).max() < SAME_AS_PRIOR:
        yield Note("repeats_prior", {"name": name}, warning=parameter.quantity in DECISIVE)
        if parameter.quantity not in DECISIVE:
            return
    elif parameter.quantity == "k" and (levels > PRIOR_TAIL).mean() > IN_THE_TAIL:
        yield Note("no_upper_limit", warning=True)
    reach = NEAR_A_BOUND * np.ptp(np.quantile(np.log(draws), (0.05, 0.95)))
    for bound, ln_bound in zip(parameter.prior.support, parameter.ln_bounds, strict=True):
        if (abs(np.log(draws) - ln_bound) < reach).mean() > CROWDED:
            yield Note("against_bound", {"name": name, "bound": bound}, warning=True)


def shortfall_notes(left: Array, years: range, fit: str) -> Iterator[Note]:
    """`left` is the stock after production and the catch, by draw and year."""
    if share := (left < 0).any(axis=1).mean():
        short = year_spans([years[i] for i in np.flatnonzero((left < 0).any(axis=0))])
        values: dict[str, str | int | float] = {"percent": rounded(100 * share, 2)}
        yield Note(f"catch_short.{fit}", values | {"years": short}, bool(share > SHORT_TOO_OFTEN))
