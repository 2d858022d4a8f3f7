"""Where the Stan program keeps each parameter, age-length key, gear and view, counting from 1."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from stockdoc.inference.engine import Positions
from stockdoc.methods.age_structured.catch_at_age.data import Data
from stockdoc.methods.age_structured.catch_at_age.parameters import Slot
from stockdoc.methods.age_structured.catch_at_age.settings import Settings

Block = dict[str, Any]
AS_CAUGHT = -1.0  # the timing of a fishery's view


def whole(values: Any) -> Positions:
    return np.asarray(values, dtype=int)


def before(counts: Iterable[Any]) -> Positions:
    """Where each run of these lengths starts, and then where the last ends."""
    return whole(np.cumsum([0, *counts]))


@dataclass(frozen=True)
class Layout:
    settings: Settings
    data: Data
    slots: Sequence[Slot]

    @cached_property
    def _positions(self) -> dict[tuple[str, str], int]:
        return {slot.key: i for i, slot in enumerate(self.slots, 1)}

    def at(self, quantity: str, group: str | None = "") -> int:
        """A parameter that the model lacks is the first, which is 0."""
        return self._positions.get((quantity, group or ""), 1)

    @property
    def _observed(self) -> list[pd.DataFrame]:
        data = self.data
        return [data.indices, data.ages.samples, data.lengths.samples, data.mean_lengths]

    def _gears_of(self, fleets: Iterable[str], timings: Iterable[float]) -> list[tuple[str, float]]:
        return [
            (fleet, self.settings.size_time(fleet, timing))
            for fleet, timing in zip(fleets, timings, strict=True)
        ]

    @cached_property
    def gears(self) -> list[tuple[str, float]]:
        """Each is a fleet, and when in the year it measures fish."""
        found = self._gears_of(self.data.fleets, map(self.settings.timing_of, self.data.fleets))
        for rows in self._observed:
            found += self._gears_of(rows["fleet"], rows["timing"])
        return list(dict.fromkeys(found))

    def gears_of(self, rows: pd.DataFrame) -> Positions:
        return whole(
            [self.gears.index(g) + 1 for g in self._gears_of(rows["fleet"], rows["timing"])]
        )

    @cached_property
    def times(self) -> list[float]:
        return sorted({0.0, self.settings.spawning_size_time, *(t for _, t in self.gears)})

    def key(self, time: float) -> int:
        return self.times.index(time) * self.settings.sexes + 1

    def _views_of(self, rows: pd.DataFrame) -> Iterator[tuple[int, float]]:
        ends = rows.get("last_year", rows["year"])
        for fleet, timing, first, last in zip(
            rows["fleet"], rows["timing"], rows["year"], ends, strict=True
        ):
            when = AS_CAUGHT if fleet in self.settings.fisheries else timing
            yield from ((year, when) for year in range(first, last + 1))

    @cached_property
    def views(self) -> dict[tuple[int, float], int]:
        found = {view for rows in self._observed for view in self._views_of(rows)}
        return {view: i for i, view in enumerate(sorted(found), 1)}

    def views_of(self, rows: pd.DataFrame) -> Positions:
        """One for each year of each row."""
        return whole([self.views[view] for view in self._views_of(rows)])
