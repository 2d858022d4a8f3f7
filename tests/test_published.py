"""Shipped assessments against their published values. `make reproduce` runs the long ones."""

import re
import shutil

import numpy as np
import pandas as pd
import pytest

from mirror import mirrored
from projects import ROOT, Project
from stockdoc.config.load import RunId, load_named, load_project
from stockdoc.exhibits.replication import compare, read_original
from stockdoc.files import read_json
from stockdoc.pipeline import layout
from stockdoc.pipeline.checking import check
from stockdoc.pipeline.deriving import derive
from stockdoc.pipeline.fitting import fit
from stockdoc.pipeline.summary import read_summary

NAMES = sorted(path.stem for path in ROOT.glob("config/assessments/*.yaml"))
# The inventory explains each: misprints, and counts at a rounding boundary.
KNOWN_MISSES = {
    "taku-sockeye": {
        ("table_5", "", 2016),
        ("table_a2", "6", 1985),
        ("table_a2", "6", 1991),
        ("table_a2", "4", 2005),
        ("table_a2", "6", 2015),
    },
    "interior-fraser-coho": {("table_4", "", 0)},
    "wcvi-chinook": set(),
    "south-coast-chum": {("table_14", "", 0)},
    "rat-river-dolly-varden": {("figure_21", "", 2015)},
}
# These have fits that are known to fail their checks, and their own tests.
TESTED_APART = ["canary-rockfish", "saint-john-sturgeon"]
FULLY_CONVERGED = [name for name in NAMES if name not in TESTED_APART]


@pytest.fixture(autouse=True)
def in_checkout(monkeypatch):
    monkeypatch.chdir(ROOT)


def misses(rows):
    """Years below a projection LRP depend on its Monte Carlo error, and are tested apart."""
    rows = rows[~rows["within"] & ~rows["group"].str.startswith("projection")]
    return set(rows[["item", "group", "year"]].fillna(0).itertuples(index=False))


def test_every_shipped_assessment_passes_its_checks():
    assessments = load_project({})[1]
    assert sorted(assessments) == NAMES
    for assessment in assessments.values():
        check(assessment)


def test_the_library_knows_no_stock():
    words = re.compile(
        "taku|sockeye|coho(?!r)|chinook|chum|fraser|canary|rockfish|sturgeon|fundy|19[5-9][0-9](?![0-9)])",
        re.IGNORECASE,
    )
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
@pytest.mark.parametrize("name", FULLY_CONVERGED)
def test_full_rebuild(name):
    assessment, summary = load_named(name), read_summary(layout.summary(name))
    assert summary["converged"].all()
    assert not (summary["rhat"] >= 1.01).any()
    assert not (summary[["ess_bulk", "ess_tail"]] < 400).any(axis=None)
    if assessment.document.original:
        assert misses(compare(read_original(assessment)[0], summary)) == KNOWN_MISSES[name]


@pytest.mark.reproduce
@pytest.mark.parametrize("name", [*KNOWN_MISSES, *TESTED_APART])
def test_every_exhibit_in_the_inventory_is_built(name):
    items = read_original(load_named(name))[1].values()
    analyses = read_json(layout.manifest(name))["en"]["analyses"].values()
    built = {exhibit["id"] for analysis in analyses for exhibit in analysis["exhibits"]}
    assert {ours for item in items for ours in item.ours} <= built


@pytest.mark.reproduce
@pytest.mark.parametrize(
    ("method", "scenario"), [("projection", "base"), ("projection_prior_cap", "prior_cap")]
)
def test_coho_years_below_the_published_projection_lrps(method, scenario):
    values = read_original(load_named("interior-fraser-coho"))[0]
    lrp = values.query("item == 'table_6' and scenario == @scenario and group == '0.5'")[
        "published"
    ].item()
    expected = values.query("group == @method").set_index("year")["published"]
    summary = read_summary(layout.summary("interior-fraser-coho"))
    means = summary.query("analysis == 'comparison' and quantity == 'generational_spawners'")
    assert (means.set_index("year")["estimate"] < lrp).tolist() == (expected == 1).tolist()


@pytest.mark.reproduce
def test_coho_retrospective():
    """Values from a separate calculation, which agree with the original's Figure 10."""
    expected = {
        "base": [17490, 16808, 15121, None, None, 17499, 11664, 16329, 20675, 20671, 20651],
        "prior_cap": [27519, 25325, 25322, 25319, 23245, 25428, 25427, 26412, None, 25760, 24094],
        "distribution": [
            12404,
            12541,
            12544,
            12546,
            14771,
            16002,
            16002,
            17656,
            17525,
            17515,
            17515,
        ],
    }
    rows = read_summary(layout.summary("interior-fraser-coho")).query(
        "quantity == 'lrp_retrospective'"
    )
    for scenario, values in expected.items():
        found = rows.loc[rows["scenario"] == scenario, "estimate"]
        np.testing.assert_allclose(found, np.array(values, dtype=float), rtol=1e-3)


@pytest.mark.reproduce
def test_the_lrp_rises_with_exploitation_when_productivity_varies():
    rows = read_summary(layout.summary("wcvi-chinook"))
    rows = rows.query(
        "analysis == 'identical_inlets' and quantity == 'lrp_smooth' and group == '0.5'"
    )
    lrps = rows.set_index("scenario")["estimate"]
    both, productivity = (
        lrps["base"] - lrps["both_0_1"],
        lrps["productivity_0_45"] - lrps["productivity_0_1"],
    )
    assert both > productivity > 0
    assert lrps.filter(like="capacity").max() < lrps.filter(like="productivity").min()


@pytest.mark.slow
def test_chum_from_the_raw_files_against_the_authors_outputs(tmp_path):
    expected, name = pd.read_csv(mirrored("SRdatWild.csv")), "south-coast-chum"
    for part in ("config", "resources", "reports", "scripts/prepare"):
        shutil.copytree(ROOT / part, tmp_path / part)
    project = Project(tmp_path)
    project.write("config/config.yaml", "engine: stanli\n")
    project.snakemake(str(layout.summary(name)))
    summary = read_summary(tmp_path / layout.summary(name))
    assert misses(compare(read_original(load_named(name))[0], summary)) == KNOWN_MISSES[name]

    expected = expected.assign(group=expected["CU"].str[4:]).set_index(["group", "Year"])
    # We scale the age proportions to sum to 1, which moves recruits by up to 0.5%.
    for quantity, column, tolerance in (
        ("spawners_infilled", "Escape", 1e-9),
        ("recruits", "Recruit", 5e-3),
    ):
        ours = summary[summary["quantity"] == quantity].set_index(["group", "year"])["estimate"]
        theirs = expected[column].dropna()
        assert len(ours) == len(theirs)
        np.testing.assert_allclose(ours, theirs[ours.index], rtol=tolerance)

    counts = pd.read_csv(mirrored("LRP_compare_methods.csv")).query("scenario <= 4")
    counts = counts.assign(scenario="s" + counts["scenario"].astype(str))
    both = counts.merge(summary[summary["quantity"] == "units_red"], on=["scenario", "year"])
    assert len(both) == 4 * 59
    assert (both["Red"] == both["estimate"]).all()
