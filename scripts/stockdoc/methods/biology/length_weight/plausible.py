"""The power of length that weight can follow."""

from stockdoc.inference.plausibility import Limits
from stockdoc.methods.biology.fish import Fish
from stockdoc.methods.biology.length_weight.settings import Settings

POWERS = (2, 4)  # it is 3 for a fish that keeps its shape


def limits(settings: Settings, data: Fish) -> list[Limits]:
    return [Limits("b", *POWERS)] if data.ledger else []
