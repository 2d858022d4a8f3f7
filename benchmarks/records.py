"""Time a delta-lognormal selection on many simulated tows, and a survey's bootstrap.

Usage: python benchmarks/records.py TOWS [TOWS ...]

Each selection is a whole job: start-up, reading the file, fitting and saving.
"""

import os
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd
import yaml
from one_fit import timed
from rebuild import yardstick

from stockdoc.methods.indices.survey_index import stratified

LEVELS = {"year": 26, "locality": 75, "vessel": 46, "latitude": 40, "depth": 12, "month": 12}
SURVEY = {"years": 25, "strata": 8, "tows": 35}
JOB = """
from pathlib import Path
from stockdoc.config.load import RunId, load_named
from stockdoc.pipeline.fitting import fit

result = fit(load_named("large"), RunId("cpue", "base"), {})
result.save(Path("fit.nc"))
print(len(result.tables["coefficients"]), "coefficients in", result.about["formulas"]["delta"])
"""


def write_project(count: int) -> None:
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
    for folder in ("config/assessments", "resources/large"):
        Path(folder).mkdir(parents=True, exist_ok=True)
    rows.to_csv("resources/large/tows.csv", index=False)
    settings = yaml.safe_dump({"stock": "Large", "analyses": {"cpue": analysis}})
    Path("config/assessments/large.yaml").write_text(settings, encoding="utf-8")


def bootstrap_seconds() -> float:
    rng, areas = np.random.default_rng(0), np.ones(SURVEY["strata"])
    start = time.perf_counter()
    for year in rng.lognormal(size=[*SURVEY.values()]):
        totals = stratified.bootstrap(year, areas, 1000, rng)
        skew = stratified.acceleration(year, areas)
        stratified.corrected_interval(totals, stratified.total(year, areas), skew)
    return time.perf_counter() - start


def main(*counts: int) -> None:
    unit, seconds = yardstick(), bootstrap_seconds()
    print(f"yardstick {unit:.2f} s")
    print(f"1,000 replicates of {SURVEY}: {seconds:.2f} s, {seconds / unit:.2f} yardsticks")
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for count in counts:
            write_project(count)
            timed(f"{count:,} tows", [JOB], unit, quiet=False)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
