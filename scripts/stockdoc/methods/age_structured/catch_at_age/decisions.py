"""The chances of each status, now and under constant catches, from the posterior."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import pandas as pd

from stockdoc.inference import estimates
from stockdoc.inference.decisions import chances, tried_catches
from stockdoc.inference.engine import Array
from stockdoc.methods.age_structured.catch_at_age.data import Data
from stockdoc.methods.age_structured.catch_at_age.fitted import Fitted
from stockdoc.methods.age_structured.catch_at_age.fleet_settings import TO_MODEL_UNITS
from stockdoc.methods.age_structured.catch_at_age.projection import (
    SIZES,
    project,
    with_ratios,
)
from stockdoc.methods.age_structured.catch_at_age.quantities import recent_years
from stockdoc.methods.age_structured.catch_at_age.settings import Settings


def _biomass_chances(
    settings: Settings, draws: Mapping[str, Array], ssb: Array, **keys: object
) -> Iterator[pd.DataFrame]:
    zones = settings.zones
    levels = {"lrp": zones.lrp * draws[zones.of], "usr": zones.usr * draws[zones.of]}
    levels |= {"ssb_msy": draws["ssb_msy"]}
    levels |= {f"depletion_{n}": n / 100 * draws["ssb0"] for n in settings.projection.depletions}
    for name, level in levels.items():
        yield chances(f"p_above_{name}", ssb, level[:, None], **keys)


def catch_levels(settings: Settings, data: Data, caught: pd.DataFrame) -> dict[str, Any]:
    """The `catches` to project, the fisheries' `shares` of them, and the one that is `shown`."""
    given = settings.projection
    amounts = caught.pivot_table("number" if given.in_numbers else "weight", "year", "fleet", "sum")
    recent = amounts.iloc[recent_years(data)][list(settings.fisheries)].mean()
    recent /= TO_MODEL_UNITS[given.unit]
    shares = pd.Series(given.shares).reindex(recent.index).fillna(0) if given.shares else recent
    return tried_catches(given, recent.sum()) | {"shares": (shares / shares.sum()).to_dict()}


def decision_rows(
    settings: Settings,
    data: Data,
    fitted: Fitted,
    levels: Mapping[str, Any],
    rng: np.random.Generator,
) -> Iterator[pd.DataFrame]:
    draws, stock, count = fitted.draws, fitted.stock, settings.projection.years
    now, u_now, u_msy = draws["ssb"][:, -1:], draws["u"][:, -1:], draws["u_msy"][:, None]
    yield from _biomass_chances(settings, draws, now, year=[data.now])
    yield chances("p_u_below_u_msy", u_msy, u_now, year=[data.years[-1]])

    sigma = stock.sigma_r[:, None]
    strengths = np.exp(sigma * rng.standard_normal((len(sigma), count)) - sigma**2 / 2)
    strengths = np.roll(np.pad(strengths, [(0, 0), (0, 1)], "edge"), not settings.recruits_late, 1)
    shares = np.array([*levels["shares"].values()]) * TO_MODEL_UNITS[settings.projection.unit]
    past = draws["ssb"][:, : len(data.years)]
    for catch in levels["catches"]:
        future, group = project(settings, stock, past, catch * shares, strengths), f"{catch:.12g}"
        short = (future["share_taken"] < 1).any(axis=1).mean()
        names = ("ssb", "recruits", "u", *["f"] * settings.fishing.reports_f)
        series = {name: np.hstack([draws[name], future[name]])[:, -count - 1 :] for name in names}
        starts, during = (
            {"group": group, "year": first + np.arange(count + 1)}
            for first in (data.now, data.years[-1])
        )
        yield from _biomass_chances(settings, draws, series["ssb"], **starts)
        # The projection works out its first year again, with its own rounding error.
        yield chances("p_above_current", series["ssb"], now * (1 + 1e-9), **starts)
        yield chances("p_u_below_u_msy", u_msy, series["u"], **during)
        yield chances("p_u_below_current", u_now, series["u"], **during)
        yield estimates.rows("posterior", "p_catch_short", short, group=group)
        for name, values in with_ratios(series, draws).items():
            yield fitted.rows(f"projected_{name}", values, **(starts if name in SIZES else during))
