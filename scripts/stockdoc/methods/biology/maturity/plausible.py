"""Where half of the fish can be mature."""

from stockdoc.inference.plausibility import Limits
from stockdoc.methods.biology.fish import Fish
from stockdoc.methods.biology.maturity.fit import points_named
from stockdoc.methods.biology.maturity.settings import Settings

BEYOND_THE_DATA = 0.5  # of the range of ages or lengths sampled


def limits(settings: Settings, data: Fish) -> list[Limits]:
    half = points_named(settings)[0]
    found = [Limits(half, least=0)]
    for group, rows in data.groups.items():
        first, last = rows["x"].min(), rows["x"].max()
        reach = BEYOND_THE_DATA * (last - first)
        found += [
            Limits(half, first - reach, last + reach, f"{group}:{ogive}", of_data=True)
            for ogive in settings.ogives
        ]
    return found
