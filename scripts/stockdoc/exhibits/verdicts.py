"""The headlines of any population model that has zones and constant-catch projections."""

import math
from collections.abc import Callable, Sequence

from stockdoc.config.advice import left_at_default
from stockdoc.config.base import BASE
from stockdoc.exhibits.analysis import Run, Runs
from stockdoc.exhibits.diagnostics import jitter_facts
from stockdoc.exhibits.headlines import about_the_stock, only_defaults, scenario_range, sentences
from stockdoc.exhibits.selection import Key
from stockdoc.exhibits.status import zone_chances
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording

LIKELY = 0.75  # an outcome that every catch makes this likely cannot tell the catches apart
SHORTFALL_WORTH_SAYING = 0.05
StatusKey = Callable[[Run], Key]  # a run's latest stock, as the ratio that its zones are shares of


def default_zones(run: Run, of: str) -> Wording:
    """A sentence if the user did not set the LRP or the USR. They are shares of `of`."""
    points = [
        Phrase("defaults.point", name=Quantity(name), share=Number(share, "exact"), of=Quantity(of))
        for name, share in (("lrp", run.settings.zones.lrp), ("usr", run.settings.zones.usr))
        if f"zones.{name}" in left_at_default(run.settings)
    ]
    return only_defaults(points)


def _ratio(run: Run, base: Run, status_key: StatusKey) -> float:
    """On the base case's scale, in the run's own latest year."""
    return Key(status_key(base).quantity, year=status_key(run).year).of(run, run.best_fit)


def status_range(runs: Runs, status_key: StatusKey) -> Wording:
    """The latest ratio over all scenarios, each judged against its own zones."""
    base = runs[BASE]

    def zone_of(run: Run) -> str | None:
        ratio = status_key(run).of(run, run.best_fit)
        return None if math.isnan(ratio) else str(run.settings.zones.zone(ratio))

    key = status_key(base)
    is_one_year = all(status_key(run).year == key.year for run in about_the_stock(runs))
    label = key.label({}) if is_one_year else Phrase("spread.latest", ratio=Quantity(key.quantity))
    return scenario_range(runs, label, lambda run: _ratio(run, base, status_key), zone_of, "2")


def cautions(runs: Runs, status_key: StatusKey) -> list[Wording]:
    """What the scenarios and the random starts say against the base case's own intervals."""
    base, *others = about_the_stock(runs)
    key, found = status_key(base), list[Wording]()
    low, high = (key.of(base, base.best_fit, end) for end in ("lower", "upper"))
    ratios = [_ratio(run, base, status_key) for run in others if status_key(run).year == key.year]
    if count := sum(ratio < low or ratio > high for ratio in ratios):
        found.append(Phrase("caution.scenarios", count=count, total=len(others)))
    if jitter_facts(runs)["better"]:
        found.append(Phrase("caution.better_mode"))
    return found


def _overfishing(run: Run, below_msy: str, catch: float) -> float:
    """Its greatest probability in any projected year. The first row is the last year of data."""
    return float(1 - run.by_year(below_msy, group=f"{catch:.12g}").iloc[1:].min())


def _at_catch(run: Run, catch: float, below_msy: str, rate: str, unit: Wording) -> Wording:
    group, horizon = f"{catch:.12g}", run.data.now + run.settings.projection.years
    parts: list[Wording] = []
    if not math.isnan(run.value("p_above_lrp", group=group, year=horizon)):
        chances = {k: (v, run.marks) for k, v in zone_chances(run, horizon, group).items()}
        parts.append(Phrase("outlook.zones", year=str(horizon), **chances))
    if not math.isnan(overfishing := _overfishing(run, below_msy, catch)):
        chance = (Number(overfishing, "chance"), run.marks)
        names = {"rate": Quantity(rate), "limit": Quantity(f"{rate}_msy")}
        parts.append(Phrase("outlook.overfishing", chance=chance, **names))
    if (short := run.value("p_catch_short", group=group)) >= SHORTFALL_WORTH_SAYING:
        parts.append(Phrase("outlook.short", chance=(Number(short, "chance"), run.marks)))
    if not parts:
        return ""
    outcomes = parts[0]
    for part in parts[1:]:
        outcomes = Phrase("outlook.next", first=outcomes, second=part)
    return Phrase("outlook.at", catch=Number(catch, "exact"), unit=unit, outcomes=outcomes)


def outlook(run: Run, rate: str, unit: Wording) -> Wording:
    """The zones and overfishing at the catch that is shown and at the greatest one.

    `rate` is the quantity that measures fishing in the decision tables: `u` or `f`.
    """
    catches, below_msy = run.result.about.get("catches"), f"p_{rate}_below_{rate}_msy"
    if not catches:
        return ""
    quoted = dict.fromkeys([run.result.about["shown"], catches[-1]])
    parts = [_at_catch(run, catch, below_msy, rate, unit) for catch in quoted]
    too_high = [catch for catch in catches if _overfishing(run, below_msy, catch) > 0.5]
    if too_high:
        parts.append(Phrase("outlook.too_high", catch=Number(too_high[0], "exact"), unit=unit))
    return sentences(*parts)


def telling_decisions(run: Run, always: Sequence[str], others: Sequence[str]) -> list[str]:
    """The summary's decision tables: those of `always`, and any other in which some catch puts
    the outcome in doubt. Each is given by its quantity's name without `p_`.
    """

    def is_in_doubt(outcome: str) -> bool:
        rows = run.rows(f"p_{outcome}").query("group != ''")
        return bool((rows.loc[rows["year"] > rows["year"].min(), "estimate"] < LIKELY).any())

    return [f"decision_{name}" for name in (*always, *filter(is_in_doubt, others))]
