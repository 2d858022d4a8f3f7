"""Recruitment deviations in the posterior: their sum, and the density that ADMB gives them."""

import numpy as np
import pytest
import stanli
from scipy import stats

import age_stocks
from age_checks import Case, admb_log_factor
from stockdoc.inference.engine import open_engine
from stockdoc.inference.programs import with_includes


@pytest.mark.slow
def test_the_main_deviations_sum_to_zero_in_every_draw(project):
    analysis, tables = age_stocks.groundfish(posterior=True)
    analysis["recruitment"] |= {"main": [1995, 2018], "sum_to_zero": True}
    result = project.configure(analysis, tables).fit()
    deviations = result.posterior["deviation"]
    main = deviations.sel(recruit_year=slice(1995, 2018))
    np.testing.assert_allclose(main.sum("recruit_year"), 0, atol=1e-5)
    assert main.std(["chain", "draw"]).min() > 0.05
    assert deviations.sum("recruit_year").std() > 0.5  # the others are free
    assert not result.groups["sample_stats"]["diverging"].any()


@pytest.mark.parametrize("sampling", [False, True])
def test_admbs_factor_enters_the_posterior_only(project, sampling):
    analysis, tables = age_stocks.with_everything()
    analysis["recruitment"]["admb_nuts_bounds"] = [-3, 4]
    case = Case(*project.configure(analysis, tables).data(), sampling)
    case.assert_agrees(open_engine("catch_at_age", None))


def test_admbs_factor_gives_the_distribution_that_admb_samples():
    """ADMB's target is in z: the prior at its arctangent, times the logistic slope."""
    sigma, z = 1.25, np.linspace(-60, 60, 120_001)
    d = 10 * np.arctan(z) / np.pi
    theirs = np.cumsum(stats.norm.pdf(d, 0, sigma) * stats.logistic.pdf(z))
    program = (
        "functions {\n#include functions/admb.stan\n} parameters { vector[1] d; }"
        f"model {{ d ~ normal(0, {sigma}); target += admb_log_factor(d, -5, 5); }}"
    )
    model, grid = stanli.Model(stan_code=with_includes(program)), np.linspace(-7, 7, 2801)
    logs = np.array([model.log_prob_grad(np.array([x]))[0] for x in grid])
    ours = np.cumsum(np.exp(logs)) - np.exp(logs) / 2
    expected = np.interp(grid, d, theirs - np.diff(theirs, prepend=0) / 2) / theirs[-1]
    np.testing.assert_allclose(ours / ours[-1], expected, atol=5e-5)
    inside = abs(grid) < 4.5
    exact = stats.norm.logpdf(grid[inside], 0, sigma) + admb_log_factor(grid[inside], -5, 5)
    assert np.ptp(logs[inside] - exact) < 1e-9


def test_bounds_that_do_not_hold_zero_are_refused(project):
    analysis, tables = age_stocks.groundfish()
    analysis["recruitment"]["admb_nuts_bounds"] = [5, -5]
    assert "one bound below 0" in project.configure(analysis, tables).refusal()
