"""Stock status, projections and decision tables."""

from collections.abc import Iterator, Mapping

import numpy as np
import pandas as pd

from stockdoc.inference import estimates
from stockdoc.inference.engine import Array
from stockdoc.inference.posterior import pooled
from stockdoc.inference.result import Result
from stockdoc.methods.age_structured.catch_at_age.data import Data
from stockdoc.methods.age_structured.catch_at_age.population import Population
from stockdoc.methods.age_structured.catch_at_age.projection import project, round_catches
from stockdoc.methods.age_structured.catch_at_age.quantities import recent_years
from stockdoc.methods.age_structured.catch_at_age.settings import Settings

SCALED = [*estimates.QUANTILES, "mean", "se"]


def _reference_points(settings: Settings, fitted: Result) -> Iterator[pd.DataFrame]:
    rows = estimates.select(fitted.estimates, settings.zones.of)
    for name, share in (("lrp", settings.zones.lrp), ("usr", settings.zones.usr)):
        yield rows.assign(quantity=name, **{key: rows[key] * share for key in SCALED})


def _chances(name: str, larger: Array, smaller: Array, **keys: object) -> pd.DataFrame:
    """By year, over the draws in which both sides are defined."""
    defined = np.isfinite(larger + smaller)
    chance = (larger > smaller).sum(axis=0) / np.where(
        defined.any(axis=0), defined.sum(axis=0), np.nan
    )
    return estimates.rows("posterior", name, chance, undefined=1 - defined.mean(axis=0), **keys)


def _biomass_chances(
    settings: Settings, draws: Mapping[str, Array], ssb: Array, **keys: object
) -> Iterator[pd.DataFrame]:
    zones = settings.zones
    levels = {"lrp": zones.lrp * draws[zones.of], "usr": zones.usr * draws[zones.of]}
    levels |= {"ssb_msy": draws["ssb_msy"]}
    levels |= {f"depletion_{n}": n / 100 * draws["ssb0"] for n in settings.projection.depletions}
    for name, level in levels.items():
        yield _chances(f"p_above_{name}", ssb, level[:, None], **keys)


def _catch_levels(
    settings: Settings, data: Data, fitted: Result
) -> tuple[list[float], Array, float]:
    """The catches to project, the fisheries' shares of them, and the one to draw."""
    yields = fitted.tables["yield"].pivot(index="year", columns="fleet", values="value")
    recent = yields.iloc[recent_years(data)][list(settings.fisheries)].mean()
    given = settings.projection
    catches = sorted(given.catches or round_catches(recent.sum()))
    shares = np.array(
        [given.shares.get(name, 0) for name in recent.index] if given.shares else recent
    )
    nearest = min(catches, key=lambda catch: abs(catch - recent.sum()))
    return catches, shares / shares.sum(), nearest if given.shown is None else given.shown


def derive(settings: Settings, data: Data, fitted: Result, rng: np.random.Generator) -> Result:
    rows = [*_reference_points(settings, fitted)]
    if not settings.posterior:
        return Result(pd.concat(rows, ignore_index=True))
    draws = {str(name): pooled(variable) for name, variable in fitted.posterior.items()}
    stock, last = Population.from_dataset(fitted.groups["population"]), data.years[-1]
    now, u_now, u_msy = draws["ssb"][:, -1:], draws["u"][:, -1:], draws["u_msy"][:, None]
    rows += _biomass_chances(settings, draws, now, year=[last + 1])
    rows.append(_chances("p_u_below_u_msy", u_msy, u_now, year=[last]))

    catches, shares, shown = _catch_levels(settings, data, fitted)
    sigma, count = stock.sigma_r[:, None], settings.projection.years
    strengths = np.exp(sigma * rng.standard_normal((len(sigma), count)) - sigma**2 / 2)
    years = np.arange(last + 1, last + count + 2)
    for catch in catches:
        future = project(settings, data.biology, stock, draws["ssb"], catch * shares, strengths)
        starts, during = ({"group": f"{catch:.12g}", "year": y} for y in (years, years - 1))
        u = np.hstack([u_now, future.u])
        rows += _biomass_chances(settings, draws, future.ssb, **starts)
        rows.append(_chances("p_above_current", future.ssb, now, **starts))
        rows.append(_chances("p_u_below_u_msy", u_msy, u, **during))
        rows.append(_chances("p_u_below_current", u_now, u, **during))
        short = (future.share_taken < 1).any(axis=1).mean()
        rows.append(estimates.rows("posterior", "p_catch_short", short, group=starts["group"]))
        for name, values, keys in (
            ("ssb", future.ssb, starts),
            ("depletion", future.ssb / draws["ssb0"][:, None], starts),
            ("ssb_over_ssb_msy", future.ssb / draws["ssb_msy"][:, None], starts),
            ("recruits", future.recruits, starts),
            ("u", u, during),
            ("u_over_u_msy", u / u_msy, during),
        ):
            rows.append(
                estimates.rows(
                    "posterior", f"projected_{name}", **estimates.describe(values), **keys
                )
            )
    about = {
        "catches": catches,
        "shown": shown,
        "shares": dict(zip(settings.fisheries, shares.tolist(), strict=True)),
    }
    return Result(pd.concat(rows, ignore_index=True), about=about)
