"""Shipped assessments against their published values. `make reproduce` runs the long ones."""

import re

import pandas as pd
import pytest

from projects import ROOT
from stockdoc.config.load import RunId, load_named, load_project
from stockdoc.exhibits.replication import compare, read_original
from stockdoc.files import read_json
from stockdoc.pipeline import layout
from stockdoc.pipeline.checking import check
from stockdoc.pipeline.deriving import derive
from stockdoc.pipeline.fitting import fit
from stockdoc.pipeline.summary import read_summary

NAMES = sorted(path.stem for path in ROOT.glob("config/assessments/*.yaml"))
# The inventory explains each: a misprint, and four counts at a rounding boundary.
KNOWN_MISSES = {
    "taku-sockeye": {
        ("table_5", "", 2016),
        ("table_a2", "6", 1985),
        ("table_a2", "6", 1991),
        ("table_a2", "4", 2005),
        ("table_a2", "6", 2015),
    }
}


@pytest.fixture(autouse=True)
def in_checkout(monkeypatch):
    monkeypatch.chdir(ROOT)


def misses(rows):
    return set(rows.loc[~rows["within"], ["item", "group", "year"]].itertuples(index=False))


def test_every_shipped_assessment_passes_its_checks():
    assessments = load_project({})[1]
    assert sorted(assessments) == NAMES
    for assessment in assessments.values():
        check(assessment)


def test_the_library_knows_no_stock():
    words = re.compile("taku|sockeye|19[5-9][0-9](?![0-9)])", re.IGNORECASE)
    for path in (*ROOT.glob("scripts/stockdoc/**/*.py"), *ROOT.glob("stan/**/*.stan")):
        assert not words.search(path.read_text("utf-8")), path


@pytest.mark.slow
def test_taku_base_cases():
    assessment, parts = load_named("taku-sockeye"), []
    for analysis in assessment.analyses:
        run = RunId(analysis, "base")
        result = fit(assessment, run, {})
        assert result.converged
        result = derive(assessment, run, result) if analysis == "ricker" else result
        parts.append(result.estimates.assign(**run._asdict()))
    values = read_original(assessment)[0]
    rows = compare(values[values["scenario"] == "base"], pd.concat(parts, ignore_index=True))
    assert len(rows) > 800
    assert misses(rows) == KNOWN_MISSES["taku-sockeye"]


@pytest.mark.reproduce
@pytest.mark.parametrize("name", NAMES)
def test_full_rebuild(name):
    assessment, summary = load_named(name), read_summary(layout.summary(name))
    assert summary["converged"].all()
    assert summary["rhat"].max() < 1.01
    assert summary[["ess_bulk", "ess_tail"]].min(axis=None) >= 400
    if assessment.document.original:
        values, items = read_original(assessment)
        assert misses(compare(values, summary)) == KNOWN_MISSES[name]
        analyses = read_json(layout.manifest(name))["en"]["analyses"].values()
        built = {exhibit["id"] for analysis in analyses for exhibit in analysis["exhibits"]}
        assert {ours for item in items.values() for ours in item.ours} <= built
