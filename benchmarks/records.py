"""Many simulated tows for a delta-lognormal selection, and the time of a survey's bootstrap."""

import time

import numpy as np
import pandas as pd
from simulated import Stock

from stockdoc.methods.indices.survey_index import stratified

TOWS = (200_000, 2_000_000)
LEVELS = {"year": 26, "locality": 75, "vessel": 46, "latitude": 40, "depth": 12, "month": 12}
SURVEY = {"years": 25, "strata": 8, "tows": 35}


def tows(count: int) -> Stock:
    """The month, the area and the duration have no effect."""
    rng = np.random.default_rng(0)
    rows = pd.DataFrame({name: rng.integers(n, size=count) for name, n in LEVELS.items()})
    effect = sum(rng.normal(0, 0.6, n)[rows[name]] for name, n in LEVELS.items() if name != "month")
    is_caught = rng.logistic(size=count) < effect - 1
    rows = rows.assign(
        catch=(is_caught * rng.lognormal(3 + effect, 1.3)).round(2),
        year=rows["year"] + 1996,
        month=rows["month"] + 1,
        area=rows["locality"] // 11,
        hours=rng.uniform(0.3, 6, count).round(2),
    )
    variables: dict[str, dict[str, int]] = {
        name: {} for name in (*LEVELS, "area") if name != "year"
    } | {"hours": {"degree": 3}}
    analysis = {
        "method": "cpue",
        "inputs": {"records": "tows.csv"},
        "fleet": "trawl",
        "variables": variables,
        "models": {"delta": {"family": "delta_lognormal", "candidates": [*variables]}},
    }
    return analysis, {"tows": rows}


def bootstrap_seconds() -> float:
    rng, areas = np.random.default_rng(0), np.ones(SURVEY["strata"])
    start = time.perf_counter()
    for year in rng.lognormal(size=[*SURVEY.values()]):
        totals = stratified.bootstrap(year, areas, 1000, rng)
        skew = stratified.acceleration(year, areas)
        stratified.corrected_interval(totals, stratified.total(year, areas), skew)
    return time.perf_counter() - start
