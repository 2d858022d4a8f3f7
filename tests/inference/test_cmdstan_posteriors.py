"""Whole fits on both engines. They need optimised programs, which take too long for CI."""

import numpy as np
import pytest

import age_stocks
import production_stocks
import stocks
import tag_stocks
import unit_stocks
from cmdstan_programs import compiled

pytestmark = pytest.mark.cmdstan_posteriors


def assert_same_medians(ours, theirs):
    sd = (ours["q95"] - ours["q05"]) / 3.29
    sizes = (np.minimum(rows["ess_bulk"], 6000) for rows in (ours, theirs))
    error = 1.25 * sd * np.sqrt(sum(1 / size for size in sizes))
    assert np.all(abs(ours["estimate"] - theirs["estimate"]) < 4 * error)


def groundfish():
    return age_stocks.groundfish(posterior=True, sampler={"draws": 400})


def on_both(project, cache, analysis, tables):
    program = analysis["method"]
    project.configure(analysis, tables)
    return [project.fit(executables=each) for each in ({}, {program: compiled(program, cache)})]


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
def test_the_engines_find_the_same_modes_and_posteriors(project, cache, stock):
    ours, theirs = (each.estimates for each in on_both(project, cache, *stock()))
    at_mode, sampled = ours["fit"] == "mode", ours["ess_bulk"].notna()
    # The search for MSY limits the precision of the slopes behind its standard errors.
    for column, rtol in (("estimate", 1e-4), ("se", 5e-3 if stock is groundfish else 1e-4)):
        np.testing.assert_allclose(
            theirs.loc[at_mode, column], ours.loc[at_mode, column], rtol=rtol, atol=1e-7
        )
    assert_same_medians(ours[sampled], theirs[sampled])


@pytest.mark.parametrize("stock", [stocks.brood_table, stocks.with_everything])
def test_the_engines_give_the_same_stock_recruit_posteriors(project, cache, stock):
    fits = on_both(project, cache, *stock(24))
    assert fits[1].converged
    for name in ("ln_alpha", "beta", "s_msy", "phi"):
        rows = (fit.estimates[fit.estimates["quantity"] == name].iloc[0] for fit in fits)
        assert_same_medians(*rows)


def test_a_run_with_one_age_and_no_harvest_is_sampled(project, cache):
    """Empty arrays are where the engines' formats differ."""
    project.configure(*stocks.state_space(ages=[2], closed=range(2001, 2025)))
    result = project.fit(executables={"state_space_ricker": compiled("state_space_ricker", cache)})
    assert result.estimates["estimate"].notna().all()
