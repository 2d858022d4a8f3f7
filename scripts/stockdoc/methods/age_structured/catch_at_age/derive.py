"""What report settings decide: reference points, projections and the change in spawners."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from stockdoc.inference import estimates
from stockdoc.inference.engine import Array
from stockdoc.inference.result import Result
from stockdoc.methods.age_structured.catch_at_age import decisions, equilibrium
from stockdoc.methods.age_structured.catch_at_age.data import Data
from stockdoc.methods.age_structured.catch_at_age.fitted import Fitted, fits_in
from stockdoc.methods.age_structured.catch_at_age.fleet_settings import TO_MODEL_UNITS
from stockdoc.methods.age_structured.catch_at_age.projection import project, with_ratios
from stockdoc.methods.age_structured.catch_at_age.quantities import in_fish, spawner_groups
from stockdoc.methods.age_structured.catch_at_age.settings import Settings
from stockdoc.notes import Note, year_spans

SCALED = [*estimates.QUANTILES, "mean", "se"]
GENERATIONS = 3


def _zones(settings: Settings, fitted: Result) -> Iterator[pd.DataFrame]:
    rows = estimates.select(fitted.estimates, settings.zones.of)
    for name, share in (("lrp", settings.zones.lrp), ("usr", settings.zones.usr)):
        yield rows.assign(quantity=name, **{key: rows[key] * share for key in SCALED})


def _under_quota(settings: Settings, data: Data, mode: Fitted) -> dict[str, Array]:
    given = settings.projection
    catches = np.array([given.quota.get(name, 0) for name in settings.fisheries])
    strengths = np.ones((len(mode.stock.r0), given.years + 1))
    past = mode.draws["ssb"][:, : len(data.years)]
    return project(settings, mode.stock, past, catches * TO_MODEL_UNITS[given.unit], strengths)


def _continued(
    settings: Settings, data: Data, mode: Fitted, future: dict[str, Array]
) -> Iterator[pd.DataFrame]:
    """The mode's own yearly quantities, in the years that it does not have."""
    count = settings.projection.years
    groups = {"spawners": spawner_groups(settings), "fishery_f": list(settings.fisheries)}
    series = {name: values for name, values in future.items() if name in mode.draws}
    series |= {"spawners": in_fish(future["spawners"])} if settings.spawner_numbers else {}
    for name, values in with_ratios(series, mode.draws).items():
        first, own = data.years[0] + mode.draws[name].shape[1], groups.get(name, [""])
        years = np.repeat(first + np.arange(count), len(own))
        yield mode.rows(name, values[:, -count:], year=years, group=own * count)


def _per_recruit(
    settings: Settings, fitted: Fitted, later: dict[int, Array]
) -> Iterator[pd.DataFrame]:
    """`later` has any projected F to compare, by year."""
    given, points = settings.per_recruit, []
    recent = fitted.draws["f"][:, -given.recent_years :].mean(axis=1)
    yield fitted.rows("f_recent", recent)
    if levels := sorted(set(given.spr)):
        points.append(equilibrium.f_spr(settings, fitted.stock, [n / 100 for n in levels]))
        yield fitted.rows("f_spr", points[-1], group=levels)
    if given.f_01:
        points.append(equilibrium.f_01(settings, fitted.stock))
        yield fitted.rows("f_01", points[-1])
    for year, f in ((None, recent), *later.items()) if points else ():
        yield fitted.rows(
            "f_ratio", f[:, None] / np.column_stack(points), group=given.points, year=year
        )
        if given.given:
            ratios = f[:, None] / [*given.given.values()]
            yield fitted.rows("f_ratio_given", ratios, group=[*given.given], year=year)


def generation_time(settings: Settings, data: Data, mode: Fitted) -> int:
    """The age at which half the females are mature, plus their life expectancy then."""
    mature, ages = np.maximum.accumulate(mode.stock.maturity[0, 0]), data.biology.ages
    half = np.interp(min(0.5, mature[-1]), mature, ages)
    return round(float(half + 1 / np.interp(half, ages, mode.stock.mortality[0, 0])))


def derive(settings: Settings, data: Data, fitted: Result, rng: np.random.Generator) -> Result:
    rows, fits, result = [*_zones(settings, fitted)], [*fits_in(fitted)], Result(pd.DataFrame())
    mode, later = fits[0], {}
    if settings.projection.quota:
        future, years = _under_quota(settings, data, mode), settings.projection.years
        rows += _continued(settings, data, mode, future)
        later = {data.years[-1] + years: future["f"][:, -1]}
        if len(short := data.years.stop + np.flatnonzero(future["share_taken"][0] < 1)):
            result.notes.append(Note("quota_short", {"years": year_spans([*short])}, warning=True))
    if settings.spawner_numbers:
        generation = settings.generation_time or generation_time(settings, data, mode)
        since = max(data.now - GENERATIONS * generation, data.years[0])
        result.about |= {"generation": generation, "since": int(since)}
    for each in fits:
        if settings.fishing.reports_f:
            rows += _per_recruit(settings, each, later if each is mode else {})
        if settings.spawner_numbers:
            spawners = each.draws["spawners"]
            change = spawners[:, -1] / spawners[:, since - data.years[0]]
            rows.append(each.rows("spawner_change", change, group=spawner_groups(settings)))
        if each.fit == "posterior":
            result.about |= decisions.catch_levels(settings, data, fitted.tables["caught"])
            rows += decisions.decision_rows(settings, data, each, result.about, rng)
    result.estimates = pd.concat(rows, ignore_index=True)
    return result
