"""The stock-recruit curves that salmon can have."""

from stockdoc.inference.plausibility import Limits

RECRUITS_PER_SPAWNER = (0.02, 100)  # adults, at low density. Real stocks are between 1 and 25
TIMES_THE_MOST_FISH = 50


def curve_limits(productivity: str, most_fish: float, group: str | None = None) -> list[Limits]:
    """`productivity` is the quantity's name, and `most_fish` the largest number in the data."""
    return [
        Limits(productivity, *RECRUITS_PER_SPAWNER, group),
        Limits("s_msy", most=TIMES_THE_MOST_FISH * most_fish, group=group, of_data=True),
    ]
