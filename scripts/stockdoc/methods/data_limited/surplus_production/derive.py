"""What report settings decide: the zones, the chances of each status, and projections."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np
import pandas as pd

from stockdoc.inference import estimates
from stockdoc.inference.decisions import chances, tried_catches
from stockdoc.inference.engine import Array
from stockdoc.inference.posterior import pooled
from stockdoc.inference.result import Result
from stockdoc.methods.data_limited.surplus_production.data import Data
from stockdoc.methods.data_limited.surplus_production.production import project
from stockdoc.methods.data_limited.surplus_production.settings import Settings
from stockdoc.notes import Note

RECENT_YEARS = 5


def _zones(settings: Settings, fitted: Result) -> Iterator[pd.DataFrame]:
    rows = estimates.select(fitted.estimates, settings.stock_at_msy)
    for name, share in settings.zones:
        scaled = {key: rows[key] * share for key in (*estimates.QUANTILES, "mean", "se")}
        yield rows.assign(quantity=name, **scaled)


def _status_chances(
    settings: Settings, status: Array, fishing: Array, years: range, group: str = ""
) -> Iterator[pd.DataFrame]:
    """`status` is at the start of `years`, and `fishing` in the year before each."""
    for name, share in (*settings.zones, ("msy_stock", 1)):
        yield chances(f"p_above_{name}", status, np.array(share), year=years, group=group)
    before = np.array(years) - 1
    yield chances("p_f_below_f_msy", np.array(1), fishing, year=before, group=group)


def _projections(
    settings: Settings,
    data: Data,
    draws: Mapping[str, Array],
    catches: Sequence[float],
    rng: np.random.Generator,
) -> Iterator[pd.DataFrame]:
    """Every catch meets the same process errors."""
    k, now, count = draws["k"], draws["depletion"][:, -1], settings.projection.years
    errors = draws["process_sd"][:, None] * rng.standard_normal((len(k), count))
    years = range(data.now, data.now + count + 1)
    for catch in catches:
        path, taken = project(now, draws["r"], draws["shape"], catch / k, errors)
        group, stock = f"{catch:.12g}", k[:, None] * path
        status = stock / draws[settings.stock_at_msy][:, None]
        fishing = np.hstack([draws["f"][:, -1:], taken / path[:, :-1]]) / draws["f_msy"][:, None]
        yield from _status_chances(settings, status, fishing, years, group)
        yield chances("p_above_current", path, now[:, None], year=years, group=group)
        short = (taken < (catch / k)[:, None]).any(axis=1).mean()
        yield estimates.rows("posterior", "p_catch_short", short, group=group)
        for name, values in ((settings.stock, stock), (settings.stock_status, status)):
            statistics = estimates.describe(values)
            yield estimates.rows(
                "posterior", f"projected_{name}", **statistics, year=years, group=group
            )


def derive(settings: Settings, data: Data, fitted: Result, rng: np.random.Generator) -> Result:
    rows, about = [*_zones(settings, fitted)], {}
    if settings.posterior:
        draws = {str(name): pooled(x) for name, x in fitted.posterior.items()}
        status, fishing = (draws[name][:, -1:] for name in (settings.stock_status, "f_over_f_msy"))
        rows += _status_chances(settings, status, fishing, range(data.now, data.now + 1))
        recent = data.catch[data.catch > 0].tail(RECENT_YEARS).mean()
        about = tried_catches(settings.projection, recent)
        rows += _projections(settings, data, draws, about["catches"], rng)
    notes = [
        Note("reconstructed", {"unit": name}, warning=True)
        for name, index in data.indices.items()
        if index.reconstructed
    ]
    return Result(pd.concat(rows, ignore_index=True), notes=notes, about=about)
