"""The example stock's settings recover the truth of the stocks that its generator makes."""

import runpy

import pandas as pd
import pytest
import yaml

from projects import ROOT, assert_shipped_tables_are_generated

FOLDER = ROOT / "resources" / "example-sockeye"
GENERATOR = runpy.run_path(str(FOLDER / "simulate.py"))
SEEDS = range(1, 11)  # the first is the shipped stock


def test_the_shipped_tables_come_from_the_generator():
    assert_shipped_tables_are_generated(GENERATOR, FOLDER)


@pytest.mark.slow
def test_intervals_hold_the_truth_about_as_often_as_they_should(project):
    config = yaml.safe_load((ROOT / "config/assessments/example-sockeye.yaml").read_text("utf-8"))
    config["analyses"]["ricker"]["sampler"] = {"chains": 2, "warmup": 400, "draws": 500}
    parts = []
    for seed in SEEDS:
        tables = GENERATOR["simulate"](seed)
        found = project.configure(tables=tables, **config).fit(analysis="ricker").estimates
        truth = tables["truth"].assign(year=pd.to_numeric(tables["truth"]["year"]).astype("Int64"))
        parts.append(truth.merge(found, on=["quantity", "group", "year"], validate="1:1"))
        assert len(parts[-1]) == len(truth)
    rows = pd.concat(parts)
    covered = rows["truth"].between(rows["lower"], rows["upper"]).groupby(rows["quantity"]).mean()
    ratio = (rows["estimate"] / rows["truth"]).groupby(rows["quantity"]).median()
    # With 95% intervals, four or more misses in ten happen once in a thousand.
    assert covered.min() >= 0.7
    assert covered[["spawners", "run", "recruits"]].between(0.9, 0.99).all()
    assert ratio[["spawners", "run", "recruits", "pi", "index_scale"]].between(0.95, 1.05).all()
    assert ratio[["ln_alpha", "beta", "s_msy", "u_msy", "sigma_r"]].between(0.8, 1.25).all()
