"""The growth curves that the measured fish can support."""

from stockdoc.inference.plausibility import Limits
from stockdoc.methods.biology.growth.data import Data
from stockdoc.methods.biology.growth.settings import Settings

TIMES_THE_LONGEST = (0.25, 3)


def limits(settings: Settings, data: Data) -> list[Limits]:
    found = []
    for group, rows in data.groups.items() if data.ledger else ():
        least, most = (times * rows["length"].max() for times in TIMES_THE_LONGEST)
        found.append(Limits("linf", least, most, group, of_data=True))
        found.append(Limits("t0", least=-rows["t"].max(), group=group, of_data=True))
    return found
