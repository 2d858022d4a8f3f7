"""Shares by number, with Wilson's (1927) intervals, and by weight."""

from collections.abc import Iterator

import pandas as pd
from statsmodels.stats.proportion import proportion_confint

from stockdoc.inference import estimates
from stockdoc.inference.posterior import Context
from stockdoc.inference.result import Result
from stockdoc.methods.biology.fish import Fish
from stockdoc.methods.biology.sex_ratio.settings import Settings


def _totals(data: Fish, statistic: str) -> pd.DataFrame:
    """Year by group."""
    sums = {name: own.groupby("year")["weight"].agg(statistic) for name, own in data.groups.items()}
    return pd.DataFrame(sums).fillna(0).sort_index()


def _shares(prefix: str, counts: pd.DataFrame, weights: pd.DataFrame) -> Iterator[pd.DataFrame]:
    everyone = counts.sum(axis=1)
    for group, count in counts.items():
        keys = {"group": group, "year": counts.index}
        lower, upper = proportion_confint(count, everyone, method="wilson")
        yield estimates.rows("direct", f"{prefix}fish", count, **keys)
        yield estimates.rows(
            "direct", f"{prefix}share", count / everyone, lower=lower, upper=upper, **keys
        )
        if weights.any(axis=None):
            shares = weights[group] / weights.sum(axis=1)
            yield estimates.rows("direct", f"{prefix}weight_share", shares, **keys)


def fit(settings: Settings, data: Fish, context: Context) -> Result:
    yearly = _totals(data, "size"), _totals(data, "sum")
    overall = [pd.DataFrame([totals.sum()], index=[None]) for totals in yearly]
    rows = [*_shares("", *yearly), *_shares("overall_", *overall)]
    return Result(pd.concat(rows, ignore_index=True))
