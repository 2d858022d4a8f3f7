import numpy as np
import pytest
from scipy import stats

import stocks
from projects import note_keys, value
from stockdoc.inference.estimates import select

FLAT = {
    "ln_alpha": {"normal": [0, 1000]},
    "beta": {"normal": [0, 1000]},
    "sigma_r": {"precision_gamma": [1e-6, 1e-6]},
}


def test_flat_priors_give_the_t_intervals_of_least_squares(project):
    analysis, tables = stocks.brood_table()
    result = project.configure(analysis | {"autocorrelation": False, "priors": FLAT}, tables).fit()
    table = tables["broods"]
    line = stats.linregress(-table["spawners"], np.log(table["recruits"] / table["spawners"]))
    assert result.converged
    for name, middle, se in (
        ("beta", line.slope, line.stderr),
        ("ln_alpha", line.intercept, line.intercept_stderr),
    ):
        found = [value(result, name, statistic) for statistic in ("q05", "estimate", "q95")]
        assert found == pytest.approx(stats.t.ppf([0.05, 0.5, 0.95], 28, middle, se), abs=0.15 * se)


def test_bias_correction_and_formula_are_settings(project):
    analysis, tables = stocks.brood_table()
    analysis["benchmarks"] = {"bias_correction": False, "formula": "hilborn"}
    draws = project.configure(analysis, tables).fit().posterior
    a = draws["ln_alpha"]
    np.testing.assert_allclose(draws["s_msy"], a / draws["beta"] * (0.5 - 0.07 * a))
    assert "ln_alpha_corrected" not in draws


def test_draws_at_or_below_replacement_are_counted_not_dropped(project):
    analysis, tables = stocks.brood_table(ln_alpha=-0.1, beta=1e-5)
    project.configure(analysis, tables)
    share = float((project.fit().posterior["ln_alpha_corrected"] <= 0).mean())
    result = project.derived()
    assert 0.05 < share < 0.95
    assert value(result, "s_msy", "undefined") == pytest.approx(share)
    assert value(result, "p_undefined", year=2030) == pytest.approx(share)
    assert select(result.estimates, "p_overfishing_90")["estimate"].min() >= share
    assert [n.warning for n in result.notes if n.key == "undefined_benchmarks"] == [True]


def test_incomplete_broods_still_count_for_status(project):
    analysis, tables = stocks.brood_table()
    table = tables["broods"]
    table.loc[26:, "recruits"] = np.nan
    result = project.configure(analysis | {"generation_length": 4}, tables).derived()
    expected = stats.gmean(table["spawners"].tail(4))
    assert value(result, "generational_spawners", year=2030) == pytest.approx(expected)
    parents = table["spawners"].head(26)
    assert value(result, "contrast") == pytest.approx(parents.max() / parents.min())
    assert "incomplete_broods" in note_keys(result)


def test_the_predictive_check_finds_a_trend_that_the_model_lacks(project):
    analysis, tables = stocks.brood_table()
    analysis["autocorrelation"] = False
    assert "failed_checks" not in note_keys(project.configure(analysis, tables).derived())
    tables["broods"]["recruits"] *= np.exp(np.linspace(1, -1, 30))
    result = project.configure(analysis, tables).derived()
    assert value(result, "p_check_trend") > 0.99
    assert "failed_checks" in note_keys(result)


@pytest.mark.parametrize(
    ("row", "column", "cell", "message"),
    [
        (2, "spawners", 0, "broods.csv, row 4, column 'spawners': cannot be 0"),
        (2, "brood_year", 2002, "broods.csv, row 3 and resources/stock/broods.csv, row 4"),
        (2, "brood_year", 2203, "173 years apart"),
        (slice(4, None), "recruits", np.nan, "4 broods have both"),
    ],
)
def test_refusals(project, row, column, cell, message):
    analysis, tables = stocks.brood_table()
    tables["broods"].loc[row, column] = cell
    assert message in project.configure(analysis, tables).refusal()
