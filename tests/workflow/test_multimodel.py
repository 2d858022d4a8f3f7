"""From net sets and fish records, through three population models, to their average."""

import graphlib
import runpy

import pandas as pd
import pytest
import yaml

from projects import NAME, ROOT, assert_shipped_tables_are_generated
from stockdoc.config.load import load_named
from stockdoc.exhibits.truth import compare
from stockdoc.pipeline.fitting import fit

FOLDER = ROOT / "resources/example-multimodel"
GENERATOR = runpy.run_path(str(FOLDER / "simulate.py"))
SEEDS = range(1, 6)  # the first is the shipped stock


def beside_the_truth(project, seed):
    text = (ROOT / "config/assessments/example-multimodel.yaml").read_text("utf-8")
    tables = GENERATOR["simulate"](seed)
    project.configure(tables=tables, **yaml.safe_load(text))
    assessment, results = load_named(NAME), {}
    needs = {run: [*map(run.upstream, s.outputs_used)] for run, s in assessment.runs.items()}
    for run in graphlib.TopologicalSorter(needs).static_order():
        results[run] = fit(assessment, run, {other: results[other] for other in needs[run]})
    summary = pd.concat(
        [r.estimates.assign(**run._asdict(), converged=r.converged) for run, r in results.items()],
        ignore_index=True,
    )
    truth = tables["truth"].assign(fit="", scenario="base").astype({"year": "Int64"})
    return compare(truth, summary).assign(seed=seed)


def test_the_shipped_records_come_from_the_generator():
    assert_shipped_tables_are_generated(GENERATOR, FOLDER)


@pytest.mark.reproduce
def test_the_chain_recovers_the_truth(project):
    rows = pd.concat([beside_the_truth(project, seed) for seed in SEEDS])
    rows["ratio"] = rows["estimate"] / rows["truth"]
    assert rows["ratio"].notna().all()
    assert rows.query("seed == 1")["converged"].all()
    # The other two models lack the form of the simulation, so they answer only through the average.
    exact = rows.query("analysis in ('cpue', 'length_weight', 'growth', 'catch_at_age')")
    average = rows.query("analysis == 'model_average' and group == ''")
    for own in (exact, average):
        assert own.groupby("analysis")["covered"].mean().min() >= 0.8
        assert own.groupby("quantity")["ratio"].median().between(0.8, 1.25).all()
