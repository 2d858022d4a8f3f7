"""A stored fit as draws: those of the posterior, or the mode followed by its probes."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import pandas as pd

from stockdoc.inference import estimates
from stockdoc.inference.engine import Array
from stockdoc.inference.posterior import pooled
from stockdoc.inference.result import Result
from stockdoc.methods.age_structured.catch_at_age.at_mode import with_intervals
from stockdoc.methods.age_structured.catch_at_age.population import Population

# By fit, the groups of its file that hold its quantities and its population.
GROUPS = {"mode": ("mode", "mode_population"), "posterior": ("posterior", "population")}


@dataclass(frozen=True)
class Fitted:
    fit: str
    draws: dict[str, Array]
    stock: Population

    def rows(self, quantity: str, values: Array, **keys: Any) -> pd.DataFrame:
        """The estimates of something computed from each draw."""
        if self.fit == "mode":
            return with_intervals(quantity, values, **keys)
        statistics = estimates.describe(values.reshape(len(values), -1))
        return estimates.rows(self.fit, quantity, **statistics, **keys)


def fits_in(result: Result) -> Iterator[Fitted]:
    for fit, (quantities, population) in GROUPS.items():
        if quantities in result.groups:
            draws = {str(name): pooled(x) for name, x in result.groups[quantities].items()}
            yield Fitted(fit, draws, Population.from_dataset(result.groups[population]))
