"""Files of every format version still open, and those of a newer one are refused as such."""

import gzip
import shutil
from pathlib import Path

import h5py
import numpy as np
import pandas as pd
import pytest
import yaml

from projects import ROOT
from stockdoc import versions
from stockdoc.config.load import RunId, load_project
from stockdoc.errors import UserError
from stockdoc.inference.estimates import select
from stockdoc.inference.result import SEAL_BYTES, Result
from stockdoc.inputs.schema import PLACE
from stockdoc.pipeline.checking import check
from stockdoc.pipeline.deriving import derive
from stockdoc.pipeline.fitting import load_inputs
from stockdoc.pipeline.summary import read_summary

NEWEST = max(versions.CONFIG_FORMAT, versions.FIT_FORMAT, versions.SUMMARY_FORMAT)
CONFIG, SETTINGS = Path("config/config.yaml"), Path("config/assessments/sample.yaml")
FIT, SUMMARY = Path("results/sample/fits/ricker/base.nc"), Path("results/sample/summary.csv")
BASE = RunId("ricker", "base")


@pytest.fixture(params=range(1, NEWEST + 1))
def sample(request, project):
    """A project as the first release of that version left it."""
    shutil.copytree(ROOT / f"tests/resources/format_{request.param}", ".", dirs_exist_ok=True)
    SUMMARY.write_bytes(gzip.decompress(SUMMARY.with_suffix(".csv.gz").read_bytes()))
    return project


def opened():
    return load_project({})[1]["sample"]


def test_stored_settings_and_tables_mean_what_they_did(sample):
    assessment, fitted = opened(), Result.load(FIT)
    check(assessment)
    assert {run.scenario for run in assessment.runs} == set(read_summary(SUMMARY)["scenario"])
    then, now = fitted.about["spec"]["settings"], assessment.runs[BASE].plain()
    for key in ("method", "ages", "autocorrelation", "harvest_rates"):
        assert now[key] == then[key]
    tables = load_inputs(assessment, BASE, {})[0]
    assert set(tables) == set(fitted.inputs) == {"harvest", "abundance", "ages"}
    for name, rows in fitted.inputs.items():
        rows = rows.drop(columns=PLACE)
        pd.testing.assert_frame_equal(tables[name].rows[[*rows]], rows, check_dtype=False)


def test_a_stored_fit_and_summary_open_whole_and_agree(sample):
    fitted = Result.load(FIT)
    summary = read_summary(SUMMARY).query("scenario == 'base'")
    assert fitted.groups["sample_stats"]["diverging"].shape == (2, 20)
    assert {"s_msy", "spawners", "harvest_rate"} <= set(fitted.posterior)
    for name, draws in fitted.posterior.items():
        medians = np.nanmedian(draws, axis=(0, 1)).ravel()
        for rows in (summary, fitted.estimates):
            np.testing.assert_allclose(select(rows, name, fit="posterior")["estimate"], medians)
    assert not fitted.converged
    assert not summary["converged"].any()
    again = derive(opened(), BASE, fitted).estimates
    np.testing.assert_allclose(
        *(select(rows, "p_yield_above_90")["estimate"] for rows in (again, summary))
    )


def test_a_file_that_states_no_version_is_of_the_first(sample):
    runs, summary = opened().runs, read_summary(SUMMARY)
    for path in (CONFIG, SETTINGS):
        sample.write(path, path.read_text("utf-8").replace("format_version: 1\n", ""))
    pd.read_csv(SUMMARY, dtype=str).drop(columns="format_version").to_csv(SUMMARY, index=False)
    assert opened().runs == runs
    pd.testing.assert_frame_equal(read_summary(SUMMARY), summary)


def assert_only_asks_to_update(path, read):
    with pytest.raises(UserError) as caught:
        read()
    (problem,) = caught.value.problems
    assert problem.startswith(f"{path}: is in format version {NEWEST + 1}")
    assert "update stockdoc" in problem


@pytest.mark.parametrize("path", [CONFIG, SETTINGS])
def test_newer_settings_are_refused_before_any_other_complaint(sample, path):
    sample.write("config/assessments/another.yaml", "stok: Misspelt\n")
    sample.write(path, f"novel: !thing 1\nnovel: 2\nformat_version: {NEWEST + 1}\nbroken: [\n")
    assert_only_asks_to_update(path, opened)


def test_a_newer_fit_or_summary_is_refused_whatever_it_holds(sample):
    with h5py.File(FIT, "w") as file:
        file.attrs["format_version"] = NEWEST + 1
    sample.write(SUMMARY, f"format_version,novel\n{NEWEST + 1},x\n")
    assert_only_asks_to_update(FIT, lambda: Result.load(FIT))
    assert_only_asks_to_update(SUMMARY, lambda: read_summary(SUMMARY))


def test_the_shipped_settings_state_their_version():
    for path in (ROOT / "config").rglob("*.yaml"):
        assert yaml.safe_load(path.read_text("utf-8"))["format_version"] == versions.CONFIG_FORMAT


def test_any_damage_to_a_fit_is_found(sample):
    whole = FIT.read_bytes()
    with h5py.File(FIT) as file:
        in_draws = file["posterior/s_msy"].id.get_offset() + 3
    places = [in_draws, *range(0, len(whole), 1999), *range(len(whole) - SEAL_BYTES, len(whole), 7)]
    changed = [whole[:i] + bytes([whole[i] ^ 1]) + whole[i + 1 :] for i in places]
    cut = [whole[:size] for size in (0, 7, 5000, len(whole) // 2, -SEAL_BYTES, -1)]
    for content in (*changed, *cut):
        FIT.write_bytes(content)
        with pytest.raises(UserError, match=r"base\.nc: is damaged .* Delete it and run again"):
            Result.load(FIT, draws=False)
