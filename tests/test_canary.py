"""Canary Rockfish from the authors' files, which must be in the mirror."""

import shutil

import numpy as np
import pandas as pd
import pytest
import rdata

from age_checks import Case
from mirror import mirrored
from projects import ROOT, Project, value
from stockdoc.config.load import RunId, load_named, prepared_folder
from stockdoc.exhibits.replication import compare, read_original
from stockdoc.inference.engine import open_engine
from stockdoc.inference.result import Result
from stockdoc.pipeline import layout
from stockdoc.pipeline.fitting import fit, load_inputs
from stockdoc.pipeline.summary import read_summary

NAME, ANALYSIS = "canary-rockfish", "catch_at_age"


@pytest.fixture(scope="module")
def prepared(tmp_path_factory):
    mirrored("data.24.00.ss")
    folder = tmp_path_factory.mktemp("canary")
    for part in ("config", "resources", "reports", "scripts/prepare"):
        shutil.copytree(ROOT / part, folder / part)
    project = Project(folder)
    project.write("config/config.yaml", "engine: stanli\n")
    project.snakemake(str(prepared_folder(NAME)))
    return folder


@pytest.fixture
def assessment(prepared, monkeypatch):
    monkeypatch.chdir(prepared)
    found = load_named(NAME)
    for run, settings in found.runs.items():
        found.runs[run] = settings.model_copy(update={"posterior": False})
    return found


@pytest.mark.slow
@pytest.mark.parametrize("scenario", ["base", "s09", "e03"])
def test_the_mode_has_every_published_digit(assessment, scenario):
    run = RunId(ANALYSIS, scenario)
    result, values = fit(assessment, run, {}), read_original(assessment)[0]
    values = values[(values["scenario"] == scenario) & (values["fit"] == "mode")]
    rows = compare(values, result.estimates.assign(**run._asdict()))
    assert result.converged
    assert len(rows) >= 10
    assert rows["within"].all()
    if scenario == "base":  # from a separate implementation of the authors' model
        for name, expected in (("msy", 1453), ("ssb_msy", 2995), ("u_msy", 0.0959)):
            assert value(result, name) == pytest.approx(expected, rel=5e-4)


@pytest.mark.slow
def test_the_density_and_gradient_at_full_size(assessment):
    run = RunId(ANALYSIS, "base")
    case = Case(assessment.runs[run], load_inputs(assessment, run, {})[1], sampling=True)
    case.assert_agrees(open_engine(ANALYSIS, None), directions=2)


@pytest.mark.slow
def test_the_data_appendices(assessment):
    """The public tows give too much biomass off Haida Gwaii, as a separate calculation found."""
    runs = [RunId(name, "base") for name in assessment.analyses if name != ANALYSIS]
    found = pd.concat(fit(assessment, run, {}).estimates.assign(**run._asdict()) for run in runs)
    values = read_original(assessment)[0].query("analysis != @ANALYSIS")
    rows = compare(values, found.reset_index(drop=True))
    assert len(rows) > 250
    assert set(rows.loc[~rows["within"], "group"]) == {"wchg"}
    high = rows.query("group == 'wchg' and quantity == 'biomass' and statistic == 'estimate'")
    assert (high["ours"] / high["published"]).between(1.03, 1.13).all()
    printed = pd.read_csv("resources/canary-rockfish/pdo.csv")["value"]
    np.testing.assert_allclose(found.query("group == 'pdo'")["estimate"], printed, atol=0.02)


@pytest.mark.reproduce
def test_the_full_rebuild(monkeypatch):
    """The inventory explains each exception. Which posterior values miss varies by platform."""
    monkeypatch.chdir(ROOT)
    summary = read_summary(layout.summary(NAME))
    assert set(summary.loc[~summary["converged"], "scenario"]) <= {"s09", "e01"}
    values = read_original(load_named(NAME))[0].query("analysis == @ANALYSIS")
    modes, others = (compare(values.query(f"fit {is_} 'mode'"), summary) for is_ in ("==", "!="))
    missed = modes.loc[~modes["within"], ["scenario", "quantity"]]
    assert missed.to_numpy().tolist() == [["e01", "nll_environment"]]
    assert others.query("item == 'table_f20' and quantity == 'depletion'")["within"].all()
    explained = {"table_6", *(f"table_f{number}" for number in (3, 4, 13, 18, 19, 20))}
    assert set(others.loc[~others["within"], "item"]) <= explained
    assert set(others.query("item == 'table_f13' and not within")["group"]) <= {"750"}


@pytest.mark.reproduce
@pytest.mark.filterwarnings("ignore:Missing constructor")
def test_the_band_of_biomass_against_the_authors_draws():
    """Within the tolerance on present biomass: 6% for medians, and twice that for the limits."""
    draws = rdata.read_rds(mirrored("canary-bc-mcmc.rds"))
    fitted = Result.load(ROOT / layout.fit(NAME, "fits", ANALYSIS, "base"))
    for level, tolerance in ((0.5, 0.06), (0.05, 0.12), (0.95, 0.12)):
        ours = fitted.posterior["ssb"].quantile(level, ["chain", "draw"])
        np.testing.assert_allclose(ours, draws.groupby("year")["b"].quantile(level), rtol=tolerance)
