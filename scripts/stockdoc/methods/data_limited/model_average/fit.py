"""Average each quantity over the models that estimate it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from stockdoc.inference import estimates
from stockdoc.inference.engine import Array
from stockdoc.inference.estimates import NORMAL_95
from stockdoc.inference.posterior import Context
from stockdoc.inference.result import Result
from stockdoc.methods.data_limited.model_average import rules
from stockdoc.methods.data_limited.model_average.data import Data, Estimate
from stockdoc.methods.data_limited.model_average.settings import Settings
from stockdoc.notes import Note


@dataclass(frozen=True)
class Average:
    statistics: dict[str, float]
    shares: Array
    spreads: dict[str, float]


def _with_interval(estimate: float, se: float, signed: bool) -> dict[str, float]:
    """That of a positive quantity is normal on the log scale."""
    steps = NORMAL_95 * se * np.array([-1, 1])
    lower, upper = estimate + steps if signed else estimate * np.exp(steps / estimate)
    return {"estimate": estimate, "se": se, "lower": lower, "upper": upper}


def _own(member: Estimate, signed: bool) -> dict[str, float]:
    limits = {"lower": member.lower, "upper": member.upper} if np.isfinite(member.lower) else {}
    return _with_interval(member.median, member.sd, signed) | limits


def _average(settings: Settings, members: Mapping[str, Estimate], signed: bool) -> Average:
    if len(members) == 1:
        return Average(_own(next(iter(members.values())), signed), np.ones(1), {})
    if settings.rule == "pooled":
        weights = np.array([settings.weights.get(model, 1.0) for model in members])
        draws = [x.draws for x in members.values() if x.draws is not None]
        return Average(rules.pooled(draws, weights / weights.sum()), weights / weights.sum(), {})
    medians, sds = np.array([(x.median, x.sd) for x in members.values()]).T
    spreads = {}
    if settings.rule == "inverse_sd":
        shares = 1 / sds / np.sum(1 / sds)
        statistics = {"estimate": shares @ medians, "se": 1 / np.sum(1 / sds)}
    else:
        if settings.between_models:
            spreads["between_sd"] = np.sqrt(rules.between_variance(medians, sds))
            sds = np.hypot(sds, spreads["between_sd"])
        shares = sds**-2 / np.sum(sds**-2)
        se = rules.standard_error(shares, sds, settings.correlation)
        statistics = _with_interval(shares @ medians, se, signed)
    for name, correlation in (("independent_se", 0), ("shared_se", 1)):
        spreads[name] = rules.standard_error(shares, sds, correlation)
    return Average(statistics, shares, spreads)


def _rows(settings: Settings, name: str, members: Mapping[str, Estimate]) -> Iterator[pd.DataFrame]:
    wanted = settings.quantities[name]
    average = _average(settings, members, wanted.signed)
    yield estimates.rows("direct", name, year=wanted.year, **average.statistics)
    for model, member in members.items():
        own = _own(member, wanted.signed)
        yield estimates.rows("direct", name, group=model, year=wanted.year, **own)
    groups = [f"{name}:{model}" for model in members]
    yield estimates.rows("direct", "weight", average.shares, group=groups)
    for spread, value in average.spreads.items():
        yield estimates.rows("direct", spread, value, group=name)


def _disagreements(settings: Settings, data: Data) -> Iterator[Note]:
    for name, members in data.members.items():
        limits = pd.DataFrame(_own(x, settings.quantities[name].signed) for x in members.values())
        if limits["lower"].max() > limits["upper"].min():
            yield Note("disagree", {"unit": name}, warning=True)


def fit(settings: Settings, data: Data, context: Context) -> Result:
    rows = [row for name, members in data.members.items() for row in _rows(settings, name, members)]
    notes = [*_disagreements(settings, data)]
    if settings.rule == "inverse_sd":
        notes.append(Note("inverse_sd", warning=True))
    if declared := settings.declared_models:
        is_all = len(declared) == len(settings.models)
        notes += (
            [Note("all_declared")] if is_all else [Note("declared", {"unit": m}) for m in declared]
        )
    return Result(pd.concat(rows, ignore_index=True), notes=notes)
