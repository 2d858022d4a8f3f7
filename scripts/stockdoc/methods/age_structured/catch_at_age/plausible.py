"""The stocks that these catches can have come from."""

from stockdoc.inference.plausibility import MOST_TIMES_THE_CATCH, Limits
from stockdoc.methods.age_structured.catch_at_age.data import Data
from stockdoc.methods.age_structured.catch_at_age.settings import Settings

MOST_TIMES_UNFISHED = 8  # a huge year class can lift a stock to about 3
HIGHEST_MORTALITY = 5


def limits(settings: Settings, data: Data) -> list[Limits]:
    return [
        Limits("depletion", most=MOST_TIMES_UNFISHED),
        Limits("m", most=HIGHEST_MORTALITY),
        Limits("u_max", least=1 / MOST_TIMES_THE_CATCH, of_data=True),
    ]
