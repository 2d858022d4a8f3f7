"""Whether a stock is counted or weighed, and what its quantities are then called."""

from typing import Literal

from stockdoc.config.method import MethodSettings


class CatchSettings(MethodSettings):
    """For a model whose stock is in the unit of its catch."""

    catch_unit: Literal["fish", "thousands", "kg", "tonnes"]
    """The unit of the catch, and so of the stock and its yields."""

    @property
    def in_numbers(self) -> bool:
        return self.catch_unit in ("fish", "thousands")

    @property
    def stock(self) -> str:
        """The name of the stock's size in summary.csv."""
        return "abundance" if self.in_numbers else "biomass"

    @property
    def stock_at_msy(self) -> str:
        return "n_msy" if self.in_numbers else "b_msy"

    @property
    def stock_status(self) -> str:
        return "n_over_n_msy" if self.in_numbers else "b_over_b_msy"
