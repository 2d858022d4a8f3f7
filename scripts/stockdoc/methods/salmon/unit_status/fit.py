"""Each unit's status in each year, and whether any is red."""

import numpy as np
import pandas as pd

from stockdoc.inference.posterior import Context
from stockdoc.inference.result import Result
from stockdoc.methods.salmon.unit_status import scanner
from stockdoc.methods.salmon.unit_status.data import Data
from stockdoc.methods.salmon.unit_status.scanner import Metrics, Verdict
from stockdoc.methods.salmon.unit_status.settings import Settings
from stockdoc.methods.salmon.units import tables
from stockdoc.notes import Note

# The numbers that stand for zones and deciding steps in summary.csv.
ZONES = {"red": 1, "amber": 2, "green": 3}
STEPS = (
    "critical",
    "small",
    "lower_benchmark",
    "upper_benchmark",
    "long_trend",
    "change",
    "distribution",
)
BY_DISTRIBUTION = {0.0: Verdict("red", "distribution"), 1.0: Verdict("amber", "distribution")}


def _trend_metrics(settings: Settings, name: str, annual: pd.Series) -> dict[str, pd.Series]:
    rules = settings.rules(name)
    length = rules.generation_length or 1

    def running_mean(values: pd.Series) -> pd.Series:
        return tables.smoothed(values.to_frame(), length, skip_gaps=settings.skip_gaps)[name]

    def series_for(metric: str) -> pd.Series:
        return running_mean(annual) if metric in (rules.smoothed_trends or ()) else annual

    long, fewest_years = series_for("long_trend"), settings.thresholds.trend_years
    return {
        "long_trend": scanner.long_trend(long, running_mean(long), fewest_years),
        "change": scanner.change(series_for("change"), length, rules.change_years),
    }


def _assess(settings: Settings, data: Data, name: str) -> pd.DataFrame:
    rules, limits, years = settings.rules(name), settings.thresholds, data.spawners.index
    length = rules.generation_length or 1

    def smoothed(values: pd.DataFrame) -> pd.DataFrame:
        return tables.smoothed(values, length, skip_gaps=settings.skip_gaps)

    rows = pd.DataFrame({"mean": smoothed(data.spawners[[name]])[name]})
    rows["absolute"] = bool(rules.absolute) and "abundance" in rules.metrics
    for key, value in data.benchmarks.loc[name].items():
        rows[key] = value if "benchmarks" in rules.metrics else np.nan
    for key, values in _trend_metrics(settings, name, data.trends[name]).items():
        rows[key] = values.reindex(years) if key in rules.metrics else np.nan
    metrics = [Metrics(*row) for row in rows.itertuples(index=False)]
    if data.parts is not None and settings.distribution:
        met = tables.meets_distribution(smoothed(data.parts[[name]]), settings.distribution)[name]
        verdicts = [
            BY_DISTRIBUTION.get(each, Verdict("", "no_data")) for each in met.reindex(years)
        ]
    elif settings.rule == "benchmark":
        verdicts = [scanner.against_benchmarks(each) for each in metrics]
    else:
        verdicts = [scanner.decide(each, limits) for each in metrics]
    rows[["zone", "step"]] = np.array(verdicts)
    return rows.assign(unit=name).drop(columns="absolute").loc[settings.first_year :].reset_index()


def any_red(zones: pd.DataFrame, unassessed: str) -> pd.Series:
    """1, 0, or NaN where that is unknown."""
    red, assessed = (zones == "red").any(axis=1), zones != ""
    known = assessed.any(axis=1) if unassessed == "ignored" else assessed.all(axis=1)
    return red.astype(float).where(red | known)


def fit(settings: Settings, data: Data, context: Context) -> Result:
    rows = pd.concat([_assess(settings, data, name) for name in settings.names], ignore_index=True)

    def wide(key: str) -> pd.DataFrame:
        return rows.pivot(index="year", columns="unit", values=key)[settings.names]

    zones = wide("zone")
    below = any_red(zones, settings.unassessed_units)
    members: dict[str, list[str]] = {}
    for name in settings.names:
        members.setdefault(settings.rules(name).group or name, []).append(name)
    groups = pd.DataFrame(
        {g: any_red(zones[m], settings.unassessed_units) for g, m in members.items()}
    )
    series = {
        "below_lrp": below,
        "units_red": (zones == "red").sum(axis=1).where(below.notna()),
        "units_assessed": (zones != "").sum(axis=1).where(below.notna()),
        "zone": zones.map(lambda zone: ZONES.get(zone, np.nan)),
        "deciding_step": wide("step").map(lambda s: STEPS.index(s) + 1 if s in STEPS else np.nan),
        "generational_spawners": wide("mean"),
        "long_trend": wide("long_trend"),
        "change": wide("change"),
    }
    if len(members) < len(settings.names):
        series["group_red"] = groups
    notes = [
        Note("never_assessed", {"unit": name}, warning=True)
        for name in zones.columns[(zones == "").all()]
    ]
    return Result(
        pd.concat(tables.yearly_rows(name, values) for name, values in series.items()),
        tables={"status": below.rename("below").reset_index(), "units": rows},
        notes=notes,
    )
