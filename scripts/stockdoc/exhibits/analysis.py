"""What a method's exhibits are made from: the finished runs of one analysis."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import pandas as pd
import xarray as xr

from stockdoc.config.base import BASE, Labelled
from stockdoc.exhibits.reconstructed import RECONSTRUCTED
from stockdoc.exhibits.words import UNCONVERGED, Phrase, Wording
from stockdoc.inference.estimates import select
from stockdoc.inference.result import Result
from stockdoc.inputs.schema import Schema


@dataclass
class Run:
    """One scenario, with its derived estimates."""

    name: str
    settings: Any  # the method's Settings
    load_data: Callable[[], Any]
    schemas: Mapping[str, Schema]
    result: Result
    load_posterior: Callable[[], xr.Dataset]
    is_reconstructed: bool = False  # it rests on data that were not observed
    upstream: Mapping[str, Any] = field(default_factory=dict)  # by input, the settings behind it

    @cached_property
    def data(self) -> Any:
        """The method's Data."""
        return self.load_data()

    @cached_property
    def positions(self) -> dict[tuple[str, str, str, int], int]:
        """The row of each estimate, by fit, quantity, group and year (or 0)."""
        rows = self.result.estimates
        columns = (rows["fit"], rows["quantity"], rows["group"], rows["year"].fillna(0))
        return {key: i for i, key in enumerate(zip(*(c.tolist() for c in columns), strict=True))}

    @cached_property
    def posterior(self) -> xr.Dataset:
        return self.load_posterior()

    @property
    def label(self) -> Wording:
        return self.settings.label or (Phrase("base_case") if self.name == BASE else self.name)

    @property
    def flagged_label(self) -> tuple[Wording, str]:
        """For a figure, which has no numbers to mark."""
        return (self.label, "" if self.result.converged else UNCONVERGED)

    @property
    def marks(self) -> str:
        """What follows one of its numbers in a sentence."""
        marks = "" if self.result.converged else UNCONVERGED
        return marks + RECONSTRUCTED if self.is_reconstructed else marks

    @property
    def best_fit(self) -> str:
        """The posterior if there is one, and otherwise the mode."""
        return "posterior" if "draws" in self.result.about else "mode"

    def qualified(self, sentence: Wording) -> Wording:
        """The sentence, with a warning if this run did not converge."""
        return (
            sentence if self.result.converged else (sentence, " ", Phrase("unconverged_sentence"))
        )

    def rows(self, quantity: str, **keys: object) -> pd.DataFrame:
        return select(self.result.estimates, quantity, **keys)

    def value(self, quantity: str, statistic: str = "estimate", **keys: object) -> float:
        """One estimate, or NaN if this run has none."""
        found = self.rows(quantity, **keys)[statistic]
        return float(found.item()) if len(found) else float("nan")

    def by_year(self, quantity: str, statistic: str = "estimate", **keys: object) -> pd.Series:
        rows = self.rows(quantity, **keys)
        return pd.Series(rows[statistic].to_numpy(), pd.Index(rows["year"], int, name="year"))


Runs = Mapping[str, Run]  # by scenario, the base first


def labels(*declared: Mapping[str, Labelled]) -> dict[str, Wording]:
    """Each name's label in the document."""
    return {name: entry.label or name for group in declared for name, entry in group.items()}
