"""How estimates change as years of data are removed."""

from collections.abc import Iterable, Sequence

import pandas as pd

from stockdoc.inference import estimates
from stockdoc.inference.result import Result


def relative_errors(full: Result, peels: Iterable[Result], quantity: str) -> pd.Series:
    """Each shortened fit's mode in its last year of data, relative to the full fit's, by year."""

    def at(result: Result, year: int) -> float:
        rows = estimates.select(result.estimates, quantity, fit="mode", year=year)
        return float(rows["estimate"].item())

    pairs = {p.about["last_year"]: p for p in peels}
    ratios = {y: at(peel, y) / (at(full, y) or float("nan")) for y, peel in pairs.items()}
    return pd.Series(ratios, dtype=float) - 1


def mohns_rho(full: Result, peels: Sequence[Result], quantities: Sequence[str]) -> pd.DataFrame:
    """The mean relative error (Mohn 1999), as rows whose group is the quantity.

    A year in which the full fit gives 0, such as a rate in a year with no catch, is passed over.
    """
    means = [relative_errors(full, peels, quantity).mean() for quantity in quantities]
    return estimates.rows("mode", "mohn_rho", means, group=list(quantities))
