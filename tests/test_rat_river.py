"""Rat River Dolly Varden: its printed tables, and the index that is reconstructed from them."""

import runpy
import shutil

import numpy as np
import pandas as pd
import pytest

from projects import ROOT, Project
from stockdoc.config.downloads import raw_files
from stockdoc.config.load import RunId, load_named
from stockdoc.exhibits.replication import compare, read_original
from stockdoc.pipeline.fitting import fit
from stockdoc.pipeline.preparing import prepare

NAME = "rat-river-dolly-varden"
RESOURCES = ROOT / "resources" / NAME


@pytest.fixture(scope="module")
def tables():
    return runpy.run_path(str(ROOT / f"scripts/prepare/{NAME}.py"))["prepare"](raw_files(RESOURCES))


def test_the_tables_add_up_to_the_totals_in_the_text(tables):
    harvest = pd.read_csv(RESOURCES / "raw/harvest.csv", index_col="year")
    assert (harvest.iloc[:, 1:-1].sum(axis=1) == harvest["harvest_total"]).all()
    catch = tables["catch.csv"].set_index("year")["catch"].loc[1991:2005]
    assert (catch.median(), round(catch.std())) == (1493, 1012)
    sets = tables["sets.csv"].query("site == 'all'")
    assert (sets["total_sets"].sum(), sets["zero_catch_sets"].sum()) == (3862, 1026)
    samples = pd.read_csv(RESOURCES / "samples.csv", index_col="year")
    assert samples.drop(columns="total").sum().sum() == samples["total"].sum() == 13549


def test_the_reconstructed_index_resembles_the_one_described(tables):
    """The text gives its peaks and its standard error, neither of which the reconstruction uses."""
    index = tables["reconstructed_index.csv"].set_index("year")["index"]
    assert index.nlargest(2).index.tolist() == [1998, 2008]
    assert index.sem() == pytest.approx(1.16, rel=0.05)
    effects = pd.read_csv(RESOURCES / "raw/year_effects.csv", index_col="year")
    restored = effects.index[effects["count"] != effects["count_printed"]]
    assert restored.tolist() == [2002, 2003, 2004, 2005, 2013]
    np.testing.assert_array_equal(effects["count"].abs(), effects["count_printed"].abs())


@pytest.mark.slow
def test_published_values_and_the_readings_that_miss_them(tmp_path, monkeypatch):
    for part in ("config/assessments", "resources", "scripts/prepare"):
        shutil.copytree(ROOT / part, tmp_path / part, ignore=shutil.ignore_patterns("downloads"))
    monkeypatch.chdir(Project(tmp_path).folder)
    assessment = load_named(NAME)
    prepare(assessment)
    values = read_original(assessment)[0]

    def estimates(analysis, scenario):
        run = RunId(analysis, scenario)
        return fit(assessment, run, {}).estimates.assign(**run._asdict())

    runs = values[["analysis", "scenario"]].drop_duplicates().to_numpy()
    rows = compare(values, pd.concat([estimates(*run) for run in runs], ignore_index=True))
    assert len(rows) > 370
    assert rows.loc[~rows["within"], ["quantity", "year"]].values.tolist() == [["abundance", 2015]]

    as_printed = estimates("dbsra", "no_mortality_term").set_index("quantity")["estimate"]
    assert as_printed["msy"] > 1.5 * 1217
    narrow = estimates("dbsra", "narrow_m").query("quantity == 'sd' and group == 'k'")
    assert narrow["estimate"].item() < 0.8 * 5790
