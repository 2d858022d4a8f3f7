"""CmdStan against the embedded engine, whose densities are checked against NumPy elsewhere."""

import shutil
import subprocess
import sys
from contextlib import suppress

import numpy as np
import pandas as pd
import pytest

import age_stocks
import free_checks
import production_checks
import production_stocks
import stocks
import tag_stocks
import unit_stocks
from age_checks import Case
from cmdstan_programs import compiled, kept_at
from stockdoc.files import STAN
from stockdoc.inference import posterior
from stockdoc.inference.engine import open_engine
from stockdoc.inference.programs import program_source
from stockdoc.inference.result import Result
from stockdoc.inference.stanli_engine import StanliEngine, translate


def hierarchical():
    analysis, tables = stocks.with_everything(24)
    return analysis | {"harvest_rates": "hierarchical"}, tables


# Each program, with stocks that between them reach its branches. Those with empty arrays matter,
# since that is where the engines' formats differ.
STOCKS = {
    "brood_table_ricker": [stocks.brood_table],
    "brownie": [tag_stocks.brownie],
    "catch_at_age": [lambda: age_stocks.groundfish(posterior=True)],
    "logistic_lrp": [unit_stocks.logistic],
    "multi_unit_ricker": [unit_stocks.ricker, unit_stocks.with_survival],
    "state_space_ricker": [
        hierarchical,
        stocks.state_space,
        lambda: stocks.state_space(ages=[2], closed=range(2001, 2025)),
    ],
    "surplus_production": [
        production_stocks.two_indices,
        lambda: production_checks.with_everything("pella_tomlinson"),
    ],
}


def test_every_program_is_compared():
    assert {path.stem for path in STAN.glob("*.stan")} == {p for p in STOCKS if STOCKS[p]}


@pytest.mark.cmdstan
def test_an_example_runs_from_its_data_to_its_documents(tmp_path, cache):
    """It comes first, so that the other tests can use the program that it builds."""

    def stockdoc(*arguments, cwd):
        command = [sys.executable, "-m", "stockdoc", *arguments]
        done = subprocess.run(command, cwd=cwd, capture_output=True, encoding="utf-8")
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout + done.stderr

    folder = tmp_path / "with a space"
    stockdoc("init", folder.name, "--from", "example-brood-table", "--name", "creek", cwd=tmp_path)
    for command in (["check"], ["run", "--cores", "2"]):
        assert "will run on cmdstan. `engine: auto` chose it" in stockdoc(*command, cwd=folder)
    results, program = folder / "results/creek", "brood_table_ricker"
    shutil.copy(folder / f"results/_stan/{program}.exe", kept_at(program, cache))
    assert Result.load(next(results.glob("fits/*/base.nc"))).about["engine"].startswith("CmdStan")
    summary = pd.read_csv(results / "summary.csv")
    rows = pd.read_csv(folder / "resources/creek/truth.csv").merge(summary)
    assert len(rows) >= 3 and rows["converged"].all()
    assert rows["truth"].between(rows["lower"], rows["upper"]).all()
    for language in ("en", "fr"):
        assert "CmdStan" in (results / f"report/creek.{language}.html").read_text("utf-8")
        assert (results / f"report/creek.{language}.pdf").exists()


class ReadyToSample(Exception):
    pass


class Recorder(StanliEngine):
    """Keeps the data that a real fit gives to Stan, with a point where each is of interest."""

    def __init__(self, program):
        super().__init__(translate(program_source(program)))
        self.centres = {}

    def objective(self, data):
        objective = super().objective(data)

        def recording(thetas):
            self.centres[id(data)] = data, thetas[0]
            return objective(thetas)

        return recording

    def sample(self, data, *_):
        self.centres[id(data)] = data, np.zeros(self._model(data).n_unconstrained)
        raise ReadyToSample


@pytest.mark.cmdstan
@pytest.mark.parametrize(
    ("program", "position"), [(name, i) for name in STOCKS for i in range(len(STOCKS[name]))]
)
def test_the_engines_have_the_same_density_and_gradient(
    project, monkeypatch, cache, program, position
):
    recorder, rng = Recorder(program), np.random.default_rng(0)
    monkeypatch.setattr(posterior, "open_engine", lambda *_: recorder)
    with suppress(ReadyToSample):
        project.configure(*STOCKS[program][position]()).fit()
    assert recorder.centres
    engines = open_engine(program, None), open_engine(program, compiled(program, cache))
    for data, centre in recorder.centres.values():
        points = centre + rng.uniform(-0.1, 0.1, (4, len(centre)))
        (ours, gradient), (theirs, expected) = (each.objective(data)(points) for each in engines)
        assert np.isfinite(expected).all() and np.ptp(theirs) > 1e-3
        assert np.ptp(ours - theirs) < 1e-7  # each may drop its own constants
        np.testing.assert_allclose(gradient, expected, rtol=1e-7, atol=1e-7)


@pytest.mark.cmdstan
@pytest.mark.parametrize("rejected", [[0], [2], [5], [0, 1, 4, 5], [0, 1, 2, 3, 4, 5]])
def test_a_rejected_point_spoils_no_other(project, monkeypatch, cache, rejected):
    program = "brood_table_ricker"
    recorder = Recorder(program)
    monkeypatch.setattr(posterior, "open_engine", lambda *_: recorder)
    with suppress(ReadyToSample):
        project.configure(*stocks.brood_table()).fit()
    ((data, centre),) = recorder.centres.values()
    points = np.random.default_rng(0).uniform(-1, 1, (6, len(centre)))
    expected = open_engine(program, None).objective(data)(points)[1]
    points[rejected, 0] = expected[rejected] = np.nan
    objective = open_engine(program, compiled(program, cache)).objective(data)
    for _ in range(2):  # the first batch also finds out how this CmdStan reads them
        values, gradients = objective(points)
        assert np.flatnonzero(np.isnan(values)).tolist() == rejected
        np.testing.assert_allclose(gradients, expected, rtol=1e-7)


@pytest.mark.cmdstan
def test_the_catch_at_age_density_is_that_of_the_separate_model(project, cache):
    engine = open_engine("catch_at_age", compiled("catch_at_age", cache))
    stocks = [age_stocks.with_everything(), age_stocks.with_everything("multinomial", 2)]
    stocks += [age_stocks.with_lengths(), age_stocks.with_lengths(estimated=False, fishing={})]
    for missing in ("indices", "ages"):
        stocks.append(age_stocks.groundfish())
        del stocks[-1][0]["inputs"][missing]
        stocks[-1][0]["recruitment"]["deviations"] = False
    free_checks.assert_density_agrees(project, engine, *free_checks.noise())
    for stock in stocks:
        for sampling in (False, True):
            Case(*project.configure(*stock).data(), sampling).assert_agrees(engine)


@pytest.mark.cmdstan
def test_the_surplus_production_density_is_that_of_the_separate_model(project, cache):
    engine = open_engine("surplus_production", compiled("surplus_production", cache))
    settings, data = project.configure(*production_checks.with_everything("pella_tomlinson")).data()
    production_checks.assert_density_agrees(engine, settings, data, sampling=True)
