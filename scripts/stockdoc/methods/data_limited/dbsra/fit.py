"""Run the draws, reject those that the catches rule out, and summarise the rest."""

from collections.abc import Iterator
from itertools import combinations

import numpy as np
import pandas as pd

from stockdoc.errors import UserError
from stockdoc.inference import estimates
from stockdoc.inference.engine import Array
from stockdoc.inference.posterior import Context
from stockdoc.inference.result import Result
from stockdoc.methods.data_limited.dbsra.data import Data
from stockdoc.methods.data_limited.dbsra.model import REASONS
from stockdoc.methods.data_limited.dbsra.settings import Settings
from stockdoc.methods.data_limited.dbsra.simulation import draw, reduce_stock
from stockdoc.notes import Note

DRAWS_KEPT = 4000
FEWEST_ACCEPTED = 100
MOST_REJECTED = 0.5
HISTOGRAM_BINS, HISTOGRAM_RANGE = 40, (0.001, 0.999)
IN_CATCH_UNITS = ("dcac", "k", "n_msy", "b_msy", "msy")
ADVICE = {
    "bound": "needed a K outside its bounds (widen `k_bounds`)",
    "missed": "collapsed before they could reach their depletion (check `fraction_lost`)",
    "collapsed": "could not yield the later catches (lower `fraction_lost`, or check its year)",
}


def pairs(settings: Settings) -> dict[str, list[str]]:
    """The sets of quantities whose correlations are reported. `ofl` is the depletion year's."""
    if not settings.stock_reduction:
        return {"inputs": ["dcac", "fraction_lost", "m"]}
    return {
        "inputs": ["ofl", "dcac", "fraction_lost", "k", "m"],
        "benchmarks": ["msy", settings.stock_at_msy, "f_msy", "e_msy"],
    }


def _scalar_rows(draws: pd.DataFrame) -> Iterator[pd.DataFrame]:
    """The Monte Carlo error of a median is half the span of one binomial SD of ranks each way."""
    values, reach = draws.to_numpy(), 0.5 / np.sqrt(len(draws))
    low, high = np.quantile(values, [0.5 - reach, 0.5 + reach], axis=0)
    found = estimates.describe(values)
    found["cv"] = np.where(np.ptp(values, axis=0) > 0, found["cv"], 0)
    yield estimates.rows("direct", draws.columns, se=(high - low) / 2, **found)
    yield estimates.rows("direct", "sd", found["cv"] * found["mean"], group=draws.columns)


def _correlation_rows(settings: Settings, draws: pd.DataFrame) -> pd.DataFrame:
    ranks = draws[[name for names in pairs(settings).values() for name in names]].rank().corr()
    found = {
        f"{a}:{b}": ranks.loc[a, b]
        for names in pairs(settings).values()
        for a, b in combinations(names, 2)
    }
    return estimates.rows("direct", "spearman", [*found.values()], group=[*found]).dropna(
        subset="estimate"
    )


def _yearly_rows(settings: Settings, data: Data, draws: pd.DataFrame, left: Array) -> pd.DataFrame:
    """`left` is the stock over K. Years are taken singly, to need no second array of its size."""
    k, peak, e_msy = (draws[name].to_numpy() for name in ("k", "peak", "e_msy"))
    found = []
    for year, share in enumerate(left, int(data.catch.index[0])):
        series = {
            settings.stock: share * k,
            "ofl": share * k * e_msy,
            settings.stock_status: share / peak,
        }
        shares = {"p_below_msy_stock": np.mean(share < peak)}
        if year in data.catch.index:
            series["catch_over_ofl"] = data.catch[year] / series["ofl"]
            shares["p_above_ofl"] = np.mean(series["catch_over_ofl"] > 1)
        for name, values in series.items():  # quantiles of sorted values are quicker to find
            found.append({"quantity": name, "year": year, **estimates.describe(np.sort(values))})
        found += [{"quantity": name, "year": year, "estimate": p} for name, p in shares.items()]
    rows = pd.DataFrame(found).sort_values(["quantity", "year"])
    return estimates.rows("direct", **rows)


def _summary_ratios(
    settings: Settings, data: Data, draws: pd.DataFrame, yearly: pd.DataFrame
) -> Iterator[pd.DataFrame]:
    stock = estimates.select(yearly, settings.stock).set_index("year")["estimate"]
    ratios = {
        "stock_ratio_of_summaries": stock / draws[settings.stock_at_msy].median(),
        "f_ratio_of_summaries": (data.catch / stock).dropna() / draws["f_msy"].mean(),
    }
    for name, values in ratios.items():
        yield estimates.rows("direct", name, values, year=values.index)


def _histograms(data: Data, draws: pd.DataFrame, accepted: Array) -> pd.DataFrame:
    """The share of all draws that were accepted, in bins of each input that varies."""
    bins = []
    for name in (name for name, given in data.drawn.items() if given.estimated):
        low, high = draws[name].quantile(HISTOGRAM_RANGE)
        edges = np.linspace(low, high, HISTOGRAM_BINS + 1)
        shares = np.histogram(draws.loc[accepted, name], edges)[0] / len(draws)
        bins += [(name, *each) for each in zip(edges, edges[1:], shares, strict=False)]
    return pd.DataFrame(bins, columns=["quantity", "low", "high", "share"])


def _judge(data: Data, faults: Array) -> tuple[pd.DataFrame, list[Note]]:
    counts = {reason: int((faults == reason).sum()) for reason in REASONS}
    accepted = len(faults) - sum(counts.values())
    if accepted < FEWEST_ACCEPTED:
        why = "; ".join(f"{count} {ADVICE[reason]}" for reason, count in counts.items() if count)
        raise UserError(
            f"{data.where}: only {accepted} of {len(faults)} draws agree with the catches, and "
            f"{FEWEST_ACCEPTED} are needed. Of the rest, {why}."
        )
    rows = [
        estimates.rows("direct", "accepted", accepted),
        estimates.rows("direct", "rejected", [*counts.values()], group=[*counts]),
    ]
    values: dict[str, str | int | float] = {"accepted": accepted, "total": len(faults)}
    warned = accepted < (1 - MOST_REJECTED) * len(faults)
    return pd.concat(rows), [Note("mostly_rejected", values, warning=True)] * warned


def _long(settings: Settings, draws: pd.DataFrame) -> pd.DataFrame:
    rows = draws.melt(var_name="quantity")
    units = np.where(rows["quantity"].isin(IN_CATCH_UNITS), settings.catch_unit, "")
    return rows.assign(unit=units)[["quantity", "unit", "value"]]


def fit(settings: Settings, data: Data, context: Context) -> Result:
    draws = draw(settings, data, context.rng)
    rows = [
        estimates.rows("direct", "catch", data.catch, year=data.catch.index),
        estimates.rows("direct", "mean_catch", data.dcac_catch.mean()),
    ]
    result, dated = Result(pd.DataFrame()), {}
    if settings.stock_reduction:
        k, left, faults = reduce_stock(settings, data, draws)
        counts, result.notes = _judge(data, faults)
        accepted, at_msy = faults == "", k * draws["peak"]
        if len(histograms := _histograms(data, draws, accepted)):
            result.tables["histograms"] = histograms
        draws = draws.assign(k=k, **{settings.stock_at_msy: at_msy}, msy=at_msy * draws["e_msy"])
        draws, left = draws[accepted], left.compress(accepted, axis=1)
        yearly = _yearly_rows(settings, data, draws, left)
        rows += [counts, yearly]
        if settings.ratios_of_summaries:
            rows += _summary_ratios(settings, data, draws, yearly)
        depleted = left[data.depletion_year - data.catch.index[0]]
        dated["ofl"] = depleted * draws["k"] * draws["e_msy"]
    paired = draws.assign(**dated)
    rows = [*_scalar_rows(draws), *rows, _correlation_rows(settings, paired)]
    result.estimates = pd.concat(rows, ignore_index=True)
    result.tables["draws"] = _long(settings, draws.head(DRAWS_KEPT))
    result.tables["sample"] = paired.head(DRAWS_KEPT)
    return result
