import numpy as np
import pandas as pd
import pytest
from scipy import special, stats

import unit_stocks
from projects import SHORT, note_keys, value
from stockdoc.inference.estimates import select


def history(tables, lower, last=2020):
    wide = (
        tables["spawners"]
        .query("year <= @last")
        .pivot(index="year", columns="unit", values="spawners")
    )
    return wide.sum(axis=1).to_numpy(), (wide >= lower).all(axis=1).to_numpy()


def irls(y, *terms):
    design, b = np.column_stack([np.ones(len(y)), *terms]), np.zeros(len(terms) + 1)
    for _ in range(30):
        p = special.expit(design @ b)
        covariance = np.linalg.inv(design.T * (p * (1 - p)) @ design)
        b = b + covariance @ design.T @ (y - p)
    return b, covariance, p


def grid_posterior(x, y):
    """The LRP at p = 0.5 and its posterior weights, by quadrature."""
    b0, b1 = np.meshgrid(np.linspace(-15, 15, 601), np.linspace(0.01, 30, 600))
    logits = b0[..., None] + b1[..., None] * stats.zscore(x)
    density = np.exp(special.log_expit((2 * y - 1) * logits).sum(axis=-1) - (b0**2 + b1**2) / 200)
    return (x.mean() - x.std() * b0 / b1).ravel(), density.ravel() / density.sum()


def assert_quantiles(result, quantity, lrps, weights):
    for statistic, level in (("q05", 0.05), ("estimate", 0.5), ("q95", 0.95)):
        found = value(result, quantity, statistic, fit="posterior", group=0.5)
        assert weights[lrps <= found].sum() == pytest.approx(
            level, abs=0.05 * np.sqrt(level * (1 - level))
        )


def test_the_mode_and_diagnostics_against_weighted_least_squares(project):
    analysis, tables = unit_stocks.logistic()
    result = project.configure(analysis, tables).fit()
    x, y = history(tables, [800, 900])
    b, covariance, p = irls(y, x)
    lrp = (special.logit(0.9) - b[0]) / b[1]
    gradient = np.array([-1, -lrp]) / b[1]
    assert value(result, "lrp", fit="mode", group=0.9) == pytest.approx(lrp, rel=1e-7)
    assert value(result, "lrp", "se", fit="mode", group=0.9) == pytest.approx(
        np.sqrt(gradient @ covariance @ gradient), rel=1e-5
    )
    curved, curved_covariance, _ = irls(y, x / 1000, x / 1000 * np.log(x / 1000))
    deviance, null = (-2 * stats.bernoulli.logpmf(y, each).sum() for each in (p, y.mean()))
    left_out = [irls(np.delete(y, t), np.delete(x, t))[0] @ [1, x[t]] > 0 for t in range(len(y))]
    expected = {
        "slope": b[1],
        "wald_p": stats.chi2.sf(b[1] ** 2 / covariance[1, 1], 1),
        "box_tidwell_p": stats.chi2.sf(curved[2] ** 2 / curved_covariance[2, 2], 1),
        "pseudo_r2": 1 - deviance / null,
        "goodness_of_fit_p": stats.chi2.sf(null - deviance, 1),
    }
    assert {name: value(result, name) for name in expected} == pytest.approx(expected, rel=1e-4)
    assert value(result, "hit_ratio_loo", group=0.5) == np.mean(left_out == y)
    assert_quantiles(result, "lrp", *grid_posterior(x, y))


def test_benchmark_draws_mix_the_posteriors_of_their_histories(project):
    analysis, tables = unit_stocks.logistic()
    kinds = [[800, 900]] * 5 + [[1200, 700]] * 3 + [[1, 1], [np.nan, 900]]
    draws = pd.DataFrame(kinds * 10, columns=unit_stocks.NAMES).rename_axis(
        index="draw", columns="unit"
    )
    tables["draws"] = draws.melt(ignore_index=False, value_name="lower").reset_index()
    analysis["inputs"]["benchmark_draws"] = "draws.csv"
    result = project.configure(analysis, tables).fit()
    (lrps, first), (_, second) = (
        grid_posterior(*history(tables, kind)) for kind in (kinds[0], kinds[5])
    )
    assert_quantiles(result, "lrp_mixed", lrps, (5 * first + 3 * second) / 8)
    assert value(result, "histories") == 4
    assert value(result, "share_constant") == pytest.approx(0.2)
    assert value(result, "lrp_mixed", "undefined", group=0.5) == pytest.approx(0.2, abs=0.002)


@pytest.mark.parametrize(
    ("lower", "settings", "reason"),
    [
        ((1, 1), {}, "always_above"),
        ((1e6, 1), {}, "never_above"),
        ((800, 900), {"left_out": ["South"]}, "separated"),
        ((np.nan, 900), {}, "no_benchmark"),
        ((800, 900), {"last_year": 1983}, "too_few_years"),
    ],
)
def test_no_lrp_is_a_result_with_a_reason(project, lower, settings, reason):
    result = project.configure(*unit_stocks.logistic(lower, **settings)).fit()
    assert select(result.estimates, "lrp")["estimate"].isna().tolist() == [True] * 4
    assert [key for key in note_keys(result) if key.startswith("no_lrp")] == [f"no_lrp.{reason}"]
    assert result.converged
    assert result.tables["status"]["below"].isna().all()


def test_the_retrospective_peels_calendar_years(project):
    analysis, tables = unit_stocks.logistic(
        sampler=SHORT, refits={"first_year": 2010, "last_year": 2020, "leave_out": 1}
    )
    table = tables["spawners"]
    tables["spawners"] = table[table["year"] != 2015]
    result = project.configure(analysis, tables).fit()
    x, y = history(tables, [800, 900], 2014)
    b = irls(y, x)[0]
    for year in (2014, 2015):
        assert value(result, "lrp_retrospective", year=year) == pytest.approx(-b[0] / b[1])
    mean = stats.gmean(history(tables, 0)[0][-3:])
    assert value(result, "status_ratio", group="") == pytest.approx(
        mean / value(result, "lrp", fit="mode", group=0.5)
    )
    assert np.isnan(value(result, "status_ratio", group="North"))  # one unit is always separated


def test_estimated_benchmarks_must_be_refitted_with_the_regression(project):
    first, tables = unit_stocks.ricker()
    second, more = unit_stocks.logistic(refits={"first_year": 2015, "last_year": 2020})
    second["inputs"]["benchmarks"] = {"from": {"analysis": "a", "table": "benchmarks"}}
    refusal = project.configure(tables=tables | more, analyses={"a": first, "b": second}).refusal()
    assert "give that fit the same `refits`" in refusal
