"""What stands beside any method's status: all zones' probabilities, the scenarios, and defaults."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence

from stockdoc.config.base import BASE
from stockdoc.exhibits.analysis import Run, Runs
from stockdoc.exhibits.words import Number, Phrase, Wording

MOST_SCENARIOS_NAMED = 4  # in one zone. More are counted
HUGE_CV = 1


def sentences(*parts: Wording | None) -> Wording:
    """Those that are not empty, with a space between them."""
    spaced = [piece for part in parts if part for piece in (" ", part)]
    return tuple(spaced[1:])


def all_zones(probabilities: Mapping[str, float]) -> Wording:
    """A sentence with the probability of each zone, by its name under `zone.` in the words."""
    chances = [
        Phrase("zones.one", chance=Number(probability, "chance"), zone=Phrase(f"zone.{name}"))
        for name, probability in probabilities.items()
    ]
    return Phrase("zones.all", chances=chances)


def only_defaults(points: Sequence[Wording]) -> Wording:
    """A sentence on the reference points that the user did not set. Empty if there are none."""
    if not points:
        return ""
    return Phrase("defaults.one" if len(points) == 1 else "defaults.several", points=list(points))


def on_huge_cvs(cvs: Iterable[object]) -> list[Wording]:
    """A remark for the caption of a table that has any."""
    if any(isinstance(cv, float) and cv > HUGE_CV for cv in cvs):
        return [Phrase("huge_cv", limit=HUGE_CV)]
    return []


def about_the_stock(runs: Runs) -> list[Run]:
    """The base and the user's scenarios, without diagnostic refits and experiments."""
    others = [
        run
        for name, run in runs.items()
        if name != BASE and not run.settings.diagnoses and not run.settings.experiment
    ]
    return [runs[BASE], *others]


def _named(runs: Iterable[Run]) -> Wording:
    labels: list[Wording] = [Phrase("quoted", text=(run.label, run.marks)) for run in runs]
    if len(labels) > MOST_SCENARIOS_NAMED:
        return Phrase("spread.many", count=len(labels), first=labels[0])
    return labels


def _changed_zones(runs: Sequence[Run], zone_of: Callable[[Run], str | None]) -> Wording:
    base, *others = runs
    changed: dict[str | None, list[Run]] = {}
    for run in others:
        if zone_of(run) != zone_of(base):
            changed.setdefault(zone_of(run), []).append(run)
    if not changed:
        return Phrase("spread.same_zone") if zone_of(base) else ""
    parts: list[Wording] = []
    for zone, those in changed.items():
        if zone is None:
            parts.append(Phrase("spread.no_zone", scenarios=_named(those)))
        else:
            name = Phrase(f"zone.{zone}")
            parts.append(Phrase("spread.in_zone", zone=name, scenarios=_named(those)))
    return Phrase("spread.other_zones", changes=parts)


def scenario_range(
    runs: Runs,
    quantity: Wording,
    value_of: Callable[[Run], float],
    zone_of: Callable[[Run], str | None] | None = None,
    style: str = "auto",
    *,
    all_at_mode: bool = False,
) -> Wording:
    """Sentences on a quantity's range over all scenarios, and on those that change the status.

    `zone_of` gives a name under `zone.` in the words, or None for a run that has no status.
    `all_at_mode` says that `value_of` ignores any posterior. The result is empty if
    there is only the base case.
    """
    compared = about_the_stock(runs)
    if len(compared) == 1:
        return ""
    zones = _changed_zones(compared, zone_of) if zone_of else ""
    known = [run for run in compared if math.isfinite(value_of(run))]
    if len(known) < 2:
        return zones
    lowest, highest = min(known, key=value_of), max(known, key=value_of)
    count = len(compared) - 1
    extent = Phrase(
        "spread.same" if value_of(lowest) == value_of(highest) else "spread.range",
        over=Phrase("spread.over_one" if count == 1 else "spread.over_all", count=count),
        quantity=quantity,
        low=(Number(value_of(lowest), style), lowest.marks),
        lowest=lowest.label,
        high=(Number(value_of(highest), style), highest.marks),
        highest=highest.label,
    )
    is_mixed = not all_at_mode and len({run.best_fit for run in known}) > 1
    return sentences(extent, Phrase("spread.modes") if is_mixed else "", zones)
