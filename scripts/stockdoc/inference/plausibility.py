"""Estimates that no stock could have, or that lie far outside their data.

A search or a sampler can settle on such a value without complaint, so it counts as a failure.
A method states its limits in its module `plausible.py`. They are far wider than any real stock.
"""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import pandas as pd

from stockdoc.config.parameters import Parameter
from stockdoc.inference import priors
from stockdoc.inference.estimates import name_of_row
from stockdoc.notes import Note, rounded

MOST_TIMES_THE_CATCH = 10_000  # a larger stock would not feel its catches, which then set no scale


@dataclass(frozen=True)
class Limits:
    """What an estimate of one quantity can be."""

    quantity: str
    least: float = -np.inf
    most: float = np.inf
    group: str | None = None  # by default, every group
    of_data: bool = False  # they come from the range of the data, not from biology


def quantile_of(parameter: Parameter, level: float) -> float:
    """Its fixed value, or this quantile of its prior."""
    if parameter.fixed is not None or not parameter.prior:
        return parameter.fixed or 0
    return float(priors.quantile(parameter.prior, level))


def credible_range(parameter: Parameter) -> tuple[float, float]:
    """Its fixed value twice, or all but a thousandth of its prior at each end."""
    return quantile_of(parameter, 0.001), quantile_of(parameter, 0.999)


def impossible(estimates: pd.DataFrame, limits: Iterable[Limits]) -> list[Note]:
    """A failure for each quantity that is beyond its limits, which names its farthest value."""
    estimates, notes = estimates.reset_index(drop=True), []
    for each in limits:
        chosen = estimates["quantity"] == each.quantity
        if each.group is not None:
            chosen &= estimates["group"] == each.group
        values = estimates.loc[chosen, "estimate"]
        if values.max() > each.most:
            side, row, limit = "above", values.idxmax(), each.most
        elif values.min() < each.least:
            side, row, limit = "below", values.idxmin(), each.least
        else:
            continue
        kind = "far" if each.of_data else "impossible"
        said: dict[str, str | int | float] = {
            "name": name_of_row(estimates, row),
            "value": rounded(values[row], 3),
            "limit": rounded(limit, 3),
        }
        notes.append(Note(f"convergence.{kind}.{side}", said, warning=True))
    return notes
