"""The stocks that these catches can have come from."""

from stockdoc.inference.plausibility import MOST_TIMES_THE_CATCH, Limits
from stockdoc.methods.data_limited.surplus_production.data import Data
from stockdoc.methods.data_limited.surplus_production.production import LEAST_DEPLETION
from stockdoc.methods.data_limited.surplus_production.settings import Settings

TIMES_UNFISHED = (2 * LEAST_DEPLETION, 5)  # the model holds a stock that is gone at the least


def limits(settings: Settings, data: Data) -> list[Limits]:
    return [
        Limits("depletion", *TIMES_UNFISHED),
        Limits("k", most=MOST_TIMES_THE_CATCH * data.catch.max(), of_data=True),
    ]
