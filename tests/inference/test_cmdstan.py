"""CmdStan against the embedded engine, whose densities are checked against NumPy elsewhere."""

import functools
import re

import numpy as np
import pytest

import age_stocks
import free_checks
import production_checks
import production_stocks
import stocks
import tag_stocks
import unit_stocks
from age_checks import Case
from projects import Project
from stockdoc.errors import UserError
from stockdoc.inference.cmdstan_engine import compile_program
from stockdoc.inference.engine import open_engine
from stockdoc.inference.programs import choose_engine, cmdstan_folder, program_source
from stockdoc.methods.salmon.brood_table_ricker.fit import stan_data as brood_data
from stockdoc.methods.salmon.state_space_ricker.stan_data import stan_data

needs_cmdstan = pytest.mark.skipif(not cmdstan_folder(), reason="CmdStan is not installed")
PROGRAMS = {
    "brood_table_ricker": (stocks.brood_table(), brood_data),
    "state_space_ricker": (stocks.with_everything(24), stan_data),
}


@pytest.fixture(scope="module")
def compiled(tmp_path_factory):
    folder = tmp_path_factory.mktemp("programs")

    @functools.cache
    def compiled(program):
        compile_program(program_source(program), folder / f"{program}.exe")
        return folder / f"{program}.exe"

    return compiled


def assert_same_medians(ours, theirs):
    sd = (ours["q95"] - ours["q05"]) / 3.29
    sizes = (np.minimum(rows["ess_bulk"], 6000) for rows in (ours, theirs))
    error = 1.25 * sd * np.sqrt(sum(1 / size for size in sizes))
    assert np.all(abs(ours["estimate"] - theirs["estimate"]) < 4 * error)


def groundfish():
    return age_stocks.groundfish(posterior=True, sampler={"draws": 400})


def test_the_engine_choice_without_cmdstan(monkeypatch, tmp_path):
    monkeypatch.delenv("CMDSTAN", raising=False)
    monkeypatch.setattr("pathlib.Path.home", lambda: tmp_path)
    assert choose_engine("auto") == "stanli"
    with pytest.raises(UserError, match="CmdStan was not found"):
        choose_engine("cmdstan")
    for version in ("2.9.0", "2.37.0"):
        (tmp_path / f".cmdstan/cmdstan-{version}/bin/stanc").mkdir(parents=True)
    assert (choose_engine("auto"), cmdstan_folder().name) == ("cmdstan", "cmdstan-2.37.0")


@needs_cmdstan
@pytest.mark.slow
@pytest.mark.parametrize(
    "stock",
    [
        unit_stocks.with_survival,
        unit_stocks.ricker,
        unit_stocks.logistic,
        groundfish,
        tag_stocks.brownie,
        production_stocks.two_indices,
    ],
)
def test_the_engines_find_the_same_modes_and_posteriors(project, compiled, stock):
    analysis, tables = stock()
    project.configure(analysis, tables)
    program = analysis["method"]
    ours, theirs = (
        project.fit(executables=each).estimates for each in ({}, {program: compiled(program)})
    )
    at_mode, sampled = ours["fit"] == "mode", ours["ess_bulk"].notna()
    # The search for MSY limits the precision of the slopes behind its standard errors.
    for column, rtol in (("estimate", 1e-4), ("se", 5e-3 if stock is groundfish else 1e-4)):
        np.testing.assert_allclose(
            theirs.loc[at_mode, column], ours.loc[at_mode, column], rtol=rtol, atol=1e-7
        )
    assert_same_medians(ours[sampled], theirs[sampled])


@needs_cmdstan
@pytest.mark.slow
def test_the_catch_at_age_density_is_that_of_the_separate_model(project, compiled):
    engine = open_engine("catch_at_age", compiled("catch_at_age"))
    stocks = [age_stocks.with_everything(), age_stocks.with_everything("multinomial", 2)]
    stocks += [age_stocks.with_lengths(), age_stocks.with_lengths(estimated=False, fishing={})]
    for missing in ("indices", "ages"):  # empty arrays are where the engines' formats differ
        stocks.append(age_stocks.groundfish())
        del stocks[-1][0]["inputs"][missing]
        stocks[-1][0]["recruitment"]["deviations"] = False
    free_checks.assert_density_agrees(project, engine, *free_checks.noise())
    for stock in stocks:
        for sampling in (False, True):
            Case(*project.configure(*stock).data(), sampling).assert_agrees(engine)


@needs_cmdstan
@pytest.mark.slow
def test_the_surplus_production_density_is_that_of_the_separate_model(project, compiled):
    engine = open_engine("surplus_production", compiled("surplus_production"))
    settings, data = project.configure(*production_checks.with_everything("pella_tomlinson")).data()
    production_checks.assert_density_agrees(engine, settings, data, sampling=True)


@needs_cmdstan
@pytest.mark.slow
@pytest.mark.parametrize("program", PROGRAMS)
def test_the_engines_agree(tmp_path, monkeypatch, program):
    (analysis, tables), block_of = PROGRAMS[program]
    if program == "state_space_ricker":  # so that no parameter is empty
        analysis = analysis | {"harvest_rates": "hierarchical"}
    project = Project(tmp_path / "with a space").configure(analysis, tables)
    monkeypatch.chdir(project.folder)
    output = project.snakemake("results/stock/summary.csv", "--config", "engine=cmdstan")
    assert "rule compile" in output

    block = block_of(*project.data())[0]
    embedded = open_engine(program, None)
    reference = open_engine(program, project.folder / f"results/_stan/{program}.exe")
    sampler = project.data()[0].sampler.model_copy(update={"warmup": 20, "draws": 10})
    names = re.findall(
        r"\bz_\w+(?=;)", program_source(program).split("\nparameters")[1].split("}")[0]
    )
    draws = reference.sample(block, names, sampler, 1, 1).variables
    offsets = []
    for chain in range(sampler.chains):
        point = {name: values[chain, -1] for name, values in draws.items()}
        (ours, gradient), (theirs, expected) = (
            e.log_density(block, point) for e in (embedded, reference)
        )
        offsets.append(ours - theirs)
        np.testing.assert_allclose(gradient, expected, rtol=1e-8, atol=1e-8)
    assert np.ptp(offsets) < 1e-8

    theirs, ours = project.summary(), project.fit().estimates
    assert theirs["converged"].all()
    for name in ("ln_alpha", "beta", "s_msy", "phi"):
        assert_same_medians(*(rows[rows["quantity"] == name].iloc[0] for rows in (ours, theirs)))

    if program == "state_space_ricker":  # empty arrays are where the engines' formats differ
        analysis, tables = stocks.state_space(ages=[2], closed=range(2001, 2025))
        project.configure(analysis, tables)
        output = project.snakemake("results/stock/summary.csv", "--config", "engine=cmdstan")
        assert "rule compile" not in output
        assert project.summary()["estimate"].notna().all()
