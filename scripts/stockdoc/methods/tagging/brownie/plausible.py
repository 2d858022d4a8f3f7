"""The mortality that a tagged stock can have."""

from stockdoc.inference.plausibility import Limits
from stockdoc.methods.tagging.brownie.data import Data
from stockdoc.methods.tagging.brownie.settings import Settings

HIGHEST_RATE = 7  # per year, which leaves fewer than 1 fish in 1,000


def limits(settings: Settings, data: Data) -> list[Limits]:
    return [Limits(rate, most=HIGHEST_RATE) for rate in ("f", "m")]
