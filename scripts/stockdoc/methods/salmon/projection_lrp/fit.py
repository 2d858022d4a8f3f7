"""The projection LRP. Trials run in chunks, so memory does not grow with their number."""

import warnings
from collections.abc import Iterator

import numpy as np
import pandas as pd

from stockdoc.inference import estimates
from stockdoc.inference.engine import Array
from stockdoc.inference.posterior import Context
from stockdoc.inference.result import Result
from stockdoc.methods.salmon.projection_lrp.crossing import MOST_BINS, Bins, crossings
from stockdoc.methods.salmon.projection_lrp.data import Data
from stockdoc.methods.salmon.projection_lrp.exploitation import Rates
from stockdoc.methods.salmon.projection_lrp.settings import Settings
from stockdoc.methods.salmon.projection_lrp.simulation import Trials, draw_trials, project
from stockdoc.methods.salmon.stock_recruit.curve import undefined_notes
from stockdoc.methods.salmon.stock_recruit.profiles import round_step
from stockdoc.methods.salmon.units import tables
from stockdoc.notes import Note

UNIT_TRIALS_PER_CHUNK = 10_000
BINS_IN_CAPACITY = 200
CORRELATION_QUANTILES = np.linspace(0, 1, 201)
MOST_BEYOND_BINS = 0.05


def _examples(names: list[str], trials: Trials, spawners: Array) -> dict[str, pd.DataFrame]:
    """What the figures show of single trials, from the first chunk."""
    low, median, high = np.quantile(spawners, [0.1, 0.5, 0.9], axis=1)
    fell = ~(spawners > trials.s_gen).all(axis=0)
    found = {
        "trajectories": tables.draw_rows(names, low=low, median=median, high=high).rename(
            columns={"draw": "year"}
        ),
        "trials": tables.draw_rows(
            names,
            ln_productivity=trials.ln_productivity,
            s_rep=trials.s_rep,
            fell=np.asarray(fell, dtype=float),
        ),
    }
    centred = spawners - spawners.mean(axis=0)
    with np.errstate(invalid="ignore", divide="ignore"):
        z = centred / np.linalg.norm(centred, axis=0)
    i, j = np.triu_indices(len(names), 1)
    pairs = np.einsum("yti,ytj->tij", z, z)[:, i, j]
    if np.isfinite(pairs).any():
        quantiles = np.quantile(pairs[np.isfinite(pairs)], CORRELATION_QUANTILES)
        found["correlations"] = pd.DataFrame({"correlation": quantiles})
    return found


def _simulate(settings: Settings, data: Data, rng: np.random.Generator) -> tuple[Bins, Result]:
    rates, chunk = (
        Rates(settings.exploitation),
        max(UNIT_TRIALS_PER_CHUNK // len(settings.names), 1),
    )
    result, undefined, beyond = Result(pd.DataFrame()), 0, 0
    for first in range(0, settings.trials, chunk):
        trials = draw_trials(settings, data, min(chunk, settings.trials - first), rng)
        spawners = project(settings, data, trials, rates, rng)
        total = spawners.sum(axis=2)
        if not first:
            capacity = np.median(np.nansum(trials.s_rep, axis=1)) or max(total.mean(), 1)
            bins = Bins.empty(settings.bin_width or round_step(capacity, BINS_IN_CAPACITY))
            result.tables = _examples(settings.names, trials, spawners)
            result.tables["trajectories"]["year"] *= settings.step
        bins.add_trials(total, np.asarray((spawners > trials.s_gen).all(axis=2)), first)
        undefined += int(np.isnan(trials.s_gen).any(axis=1).sum())
        beyond += int((total > MOST_BINS * bins.width).sum())
    result.estimates = estimates.rows("direct", "share_undefined", undefined / settings.trials)
    notes = undefined_notes("undefined_trials", undefined, settings.trials)
    result.notes += [note for note in notes if note.warning]
    if (share := beyond / settings.trials / len(spawners)) > MOST_BEYOND_BINS:
        result.notes.append(Note("beyond_bins", {"percent": round(100 * share)}, warning=True))
    return bins, result


def _lrp_rows(settings: Settings, found: dict[str, Array]) -> Iterator[pd.DataFrame]:
    groups = [f"{p:g}" for p in settings.probabilities]
    for name, rule in {"lrp": settings.rule, **{f"lrp_{rule}": rule for rule in found}}.items():
        value, resampled = found[rule][0], found[rule][1:]
        with warnings.catch_warnings(action="ignore", category=RuntimeWarning):
            se = np.where(np.isnan(value), np.nan, np.nanstd(resampled, axis=0, ddof=1))
        undefined = np.isnan(resampled).mean(axis=0)
        yield estimates.rows("direct", name, value, group=groups, se=se, undefined=undefined)


def fit(settings: Settings, data: Data, context: Context) -> Result:
    rng = context.rng
    if data.pool:
        bins, result = Bins.empty(settings.bin_width or 1), Result(pd.DataFrame())
        for each in data.pool:
            bins.add_rows(each)
    else:
        bins, result = _simulate(settings, data, rng)
    curve, found = crossings(bins, settings.fewest_cases, settings.probabilities, rng)
    values, rows = found[settings.rule][0], list(_lrp_rows(settings, found))
    for p, value in zip(settings.probabilities, values, strict=True):
        if np.isnan(value):
            reason = "exceeded" if curve["smooth"].max() >= p else "never"
            is_main = p == settings.probabilities[0]
            result.notes.append(Note(f"not_reached.{reason}", {"percent": 100 * p}, is_main))
    totals = pd.Series(dtype=float, index=pd.Index([], int))
    if data.spawners is not None:
        totals = tables.total(data.spawners, settings.generation_length)
    status = tables.status_rows(totals, values[0])
    rows.append(tables.yearly_rows("below_lrp", status.set_index("year")["below"]))
    result.estimates = pd.concat([*rows, result.estimates], ignore_index=True)
    result.tables |= {"status": status, "bins": bins.rows(), "curve": curve}
    result.about["bin_width"] = bins.width
    return result
