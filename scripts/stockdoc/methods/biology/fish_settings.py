"""What the methods that start from measured fish share."""

from typing import Literal, Self

from pydantic import model_validator

from stockdoc.config.base import Labelled, Name
from stockdoc.config.records import ColumnName, RecordSettings
from stockdoc.config.sources import Cell

BOTH = "both"
TO_CM, TO_KG = {"cm": 1.0, "mm": 0.1}, {"kg": 1.0, "g": 1e-3}


class Group(Labelled):
    codes: list[Cell] = []
    """What the records call it, besides its name."""


class FishSettings(RecordSettings):
    by: ColumnName = "sex"
    """The column that divides fish into groups."""
    groups: dict[Name, Group] = {
        "female": Group(codes=["f", "femelle"]),
        "male": Group(codes=["m"]),
    }
    """By default, `female` (also F or femelle) and `male` (also M). `{}` pools all fish."""
    ungrouped: list[Cell] = ["u", "unknown", "inconnu"]
    """Codes of fish in no group, besides a blank. Any other code is refused."""
    pooled: bool = True
    """Also fit all fish together, as the group `both`."""

    @model_validator(mode="after")
    def _has_a_group(self) -> Self:
        if BOTH in self.groups or not (self.groups or self.pooled):
            raise ValueError(f"give `groups` other than '{BOTH}', or leave `pooled` on")
        return self


class SizeSettings(FishSettings):
    length_unit: Literal["cm", "mm"] = "cm"
    """Of the inputs and the estimates. Output tables are always in cm."""
    weight_unit: Literal["kg", "g"] = "kg"
    """Likewise. Output tables are always in kg."""
    outliers: float | None = None
    """Fit again without the fish whose residual is beyond this many SDs."""

    @model_validator(mode="after")
    def _keeps_most(self) -> Self:
        if self.outliers is not None and self.outliers < 2:
            raise ValueError("`outliers` must be at least 2")
        return self
