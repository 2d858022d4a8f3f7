import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import optimize

from stockdoc.methods.salmon.generations import generational_mean
from stockdoc.methods.salmon.stock_recruit import status
from stockdoc.methods.salmon.stock_recruit.benchmarks import benchmarks, corrected_ln_alpha, s_msy
from stockdoc.methods.salmon.stock_recruit.curve_figures import spline
from stockdoc.methods.salmon.stock_recruit.predictive import simulate_residuals
from stockdoc.methods.salmon.stock_recruit.profiles import Curves


def test_worked_values():
    a, beta = 2.1115, 1.69076e-5
    found = benchmarks(a, beta, s_gen_target="hilborn")
    expected = {"s_msy": 44063.1, "s_eq": 124884.7, "s_max": 59145.0, "s_gen": 5881.2}
    for name, number in (expected | {"msy": 128734.6, "u_msy": 0.745002}).items():
        assert found[name] == pytest.approx(number, rel=1e-5)
    assert s_msy(a, beta, "hilborn") == pytest.approx(43983.8, rel=1e-5)
    assert s_msy(a, beta, "peterman") == pytest.approx(43855.6, rel=1e-5)


@given(st.floats(0.05, 4), st.floats(-15, 0))
def test_closed_forms_agree_with_search(a, ln_beta):
    beta = np.exp(ln_beta)
    best = optimize.minimize_scalar(
        lambda x: x - x * np.exp(a - x), bounds=(0, a), options={"xatol": 1e-10}
    ).x
    rebuilds = optimize.brentq(lambda x: x * np.exp(a - x) - best, 0, best, xtol=1e-14)
    found = benchmarks(a, beta)
    assert found["s_msy"] == pytest.approx(best / beta, rel=1e-5)
    assert found["s_gen"] == pytest.approx(rebuilds / beta, rel=1e-5)


@pytest.mark.parametrize(("a", "beta"), [(0, 1e-4), (-0.3, 1e-4), (1, 0), (1, -1e-4), (-1, -1e-4)])
@pytest.mark.parametrize("formula", ["lambert", "hilborn", "peterman"])
def test_no_benchmarks_without_surplus_or_density_dependence(a, beta, formula):
    found = benchmarks(a, beta, formula)
    assert np.isnan([found[name] for name in ("s_msy", "s_gen", "s_eq", "u_msy", "msy")]).all()


def test_bias_correction_gives_the_mean_of_simulated_recruitment():
    draws = {"sigma_r": np.full(200_000, 0.5), "phi": np.full(200_000, 0.6)}
    series = simulate_residuals(draws, np.array([1, 2, 5]), np.random.default_rng(0))
    assert np.exp(series[:, 2]).mean() == pytest.approx(
        np.exp(corrected_ln_alpha(0, 0.5, 0.6)), 0.01
    )
    assert np.corrcoef(series.T)[1] == pytest.approx([0.6, 1, 0.6**3], abs=0.01)


def test_profiles_keep_draws_that_have_no_benchmarks():
    a, beta = np.array([2.0, 2.0, -0.1, 2.0]), np.array([1e-4, 1e-5, 1e-4, -1e-5])
    curves = Curves(a, beta, s_msy(a, beta), a)
    # The first curve's S_MSY is 7,215 and the second's ten times that.
    assert curves.probability("yield", 0.9, [7200, 72000, 30000]).tolist() == [0.25, 0.25, 0]
    assert curves.probability("overfishing", 0.9, [100, 7200, 72000]).tolist() == [1, 0.75, 0.5]
    assert curves.probability("recruitment", 0.9, [10000, 100000]).tolist() == [0.5, 0.25]


def test_status_zones_use_the_geometric_mean_of_whole_generations():
    means = generational_mean(np.array([[1, 100, np.nan, 4, 9]]), 2)
    np.testing.assert_allclose(means, [[np.nan, 10, np.nan, np.nan, 6]])
    zones = status.zone([1, 5, 9, 5, 5], [2, 2, 2, np.nan, 6], [8, 8, 8, 8, 4])
    assert [status.ZONES[i] for i in zones] == ["red", "amber", "green", "undefined", "red"]


def test_a_spline_of_few_broods_is_the_regression_line():
    x, y = np.arange(6.0), np.array([1, 3, 2, 5, 4, 7.0])
    middle, width = spline(x, y, np.array([2.5]))
    residuals = y - np.polyval(np.polyfit(x, y, 1), x)
    assert middle[0] == pytest.approx(y.mean())
    assert width[0] == pytest.approx(2.776445 * np.sqrt(residuals @ residuals / 4 / 6))
