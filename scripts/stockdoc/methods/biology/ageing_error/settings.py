"""Settings of ageing-error vectors."""

from typing import Literal, Self

from pydantic import Field, model_validator

from stockdoc.config.base import Model, Probability
from stockdoc.config.records import RecordSettings
from stockdoc.config.sources import Source
from stockdoc.limits import OLDEST_RECORDED


class Inputs(Model):
    fish: Source | None = None
    """Columns `age`, and `reading` (another reader's age), `length` or both."""
    sds: Source | None = None
    """Instead, SDs found elsewhere: columns `age`, and `readings`, `lengths` or both."""


class Settings(RecordSettings):
    """The SD of a read age: age times the CV of repeat readings, of lengths, or a constant CV."""

    output_tables = ("ageing_error",)

    inputs: Inputs = Inputs()
    """The data tables."""
    use: Literal["readings", "lengths", "constant"] = "readings"
    """The vector to pass on. Lengths are a stand-in for when no fish was read twice."""
    cv: Probability | None = None
    """The CV of the constant vector."""
    smooth: bool = True
    """Pass on the smoothed vector."""
    span: float = Field(default=0.5, gt=0, le=1)
    """The share of ages in each local line of the smoother."""
    robust: bool = False
    """Let the smoother discount high SDs, which biases it low. Only for reproduction."""
    fewest_fish: int = Field(default=10, ge=2)
    """An age with fewer fish gives no SD, and takes one from its neighbours."""
    oldest: int | None = Field(default=None, ge=2, le=OLDEST_RECORDED)
    """The last age, which takes in older fish. By default, the last in the data."""

    @model_validator(mode="after")
    def _has_a_basis(self) -> Self:
        has_data = self.inputs.fish or self.inputs.sds
        if self.inputs.fish and self.inputs.sds:
            raise ValueError("give the input `fish` or `sds`, not both")
        if self.use == "constant" and not (self.cv and (has_data or self.oldest)):
            raise ValueError("a constant vector needs `cv`, and `oldest` if there is no input")
        if self.use != "constant" and not has_data:
            raise ValueError("give the input `fish` or `sds`, or `use: constant`")
        return self
