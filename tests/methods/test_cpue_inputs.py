"""Records and settings that break other standardisations."""

import numpy as np
import pandas as pd
import pytest

from catch_rates import logbooks, standardised, yearly
from projects import note_keys, value
from stockdoc.methods.indices.cpue.formula import parse

ROWS = logbooks(600)


def removed(project):
    return {step.why.key: step.removed for step in project.data()[1].ledger.steps}


def warnings(result):
    return [(note.key, note.values.get("years")) for note in result.notes if note.warning]


def test_formulas():
    assert parse("month*year + a:b + a + b") == [
        ("month",),
        ("year",),
        ("a",),
        ("b",),
        ("year", "month"),
        ("a", "b"),
    ]


def test_zero_effort_gaps_and_an_all_zero_level_are_set_aside_and_counted(project):
    clean = yearly(standardised(project, ROWS).fit())
    extra = [
        ROWS[:3].assign(hours=0),
        ROWS[:5].assign(depth=np.nan),
        ROWS[:7].assign(vessel="z", catch=0),
    ]
    result = standardised(project, pd.concat([ROWS, *extra])).fit()
    assert removed(project) == {
        "removed.blank": 5,
        "removed.zero_effort": 3,
        "removed.all_zeros": 7,
    }
    np.testing.assert_allclose(yearly(result), clean)


def test_a_year_with_no_catch(project):
    result = standardised(project, pd.concat([ROWS, ROWS[:20].assign(year=2006, catch=0)])).fit()
    assert warnings(result) == [("empty_years", "2006")]
    np.testing.assert_allclose(yearly(result), [*yearly(standardised(project, ROWS).fit()), 0])


def test_a_year_with_no_zeros(project):
    rows = ROWS[(ROWS["year"] != 2003) | (ROWS["catch"] > 0)]
    result = standardised(
        project, rows, "binomial", "year", effort=[], index={"scale": "none"}
    ).fit()
    np.testing.assert_allclose(
        yearly(result), (rows["catch"] > 0).groupby(rows["year"]).mean(), rtol=1e-5
    )
    assert not warnings(result)
    assert np.isnan(value(result, "coefficient", group="m:presence:year 2003"))


def test_a_level_with_no_zeros_does_not_move_the_presence_index(project):
    clean = yearly(standardised(project, ROWS, "binomial", "year + vessel", effort=[]).fit())
    rows = pd.concat([ROWS, ROWS[:200].assign(vessel="0", catch=1)])
    result = standardised(project, rows, "binomial", "year + vessel", effort=[]).fit()
    np.testing.assert_allclose(yearly(result), clean, rtol=1e-4)
    assert "certain" in note_keys(result)


def test_no_zeros_at_all(project):
    rows = ROWS[ROWS["catch"] > 0]
    result = standardised(project, rows).fit()
    np.testing.assert_allclose(
        yearly(result), yearly(standardised(project, rows, "lognormal").fit())
    )
    assert "no_zeros" in note_keys(result)


@pytest.mark.parametrize("family", ["negative_binomial", "zero_inflated_poisson"])
def test_counts_that_are_plain_poisson(project, family):
    """Too even for any extra variance or zeros, so those parameters run to their limits."""
    rows = ROWS.assign(catch=np.random.default_rng(1).binomial(4, 0.1 * (ROWS["year"] - 1999)))
    plain = standardised(project, rows, "poisson", "year", effort=[]).fit()
    result = standardised(project, rows, family, "year", effort=[]).fit()
    assert result.converged
    for statistic in ("estimate", "cv"):
        np.testing.assert_allclose(yearly(result, statistic), yearly(plain, statistic), rtol=0.01)


def test_a_year_fished_by_one_new_vessel_has_no_index(project):
    result = standardised(
        project,
        pd.concat([ROWS, ROWS[:60].assign(year=2000, vessel="z")]),
        formula="year + vessel",
        effort=[],
    ).fit()
    clean = standardised(project, ROWS, formula="year + vessel", effort=[]).fit()
    assert warnings(result) == [("unidentified.blank", "2000")]
    for statistic in ("estimate", "cv"):
        np.testing.assert_allclose(
            yearly(result, statistic), [np.nan, *yearly(clean, statistic)], rtol=5e-3
        )


def test_an_all_zero_cell_of_an_interaction(project):
    rows = ROWS.assign(catch=ROWS["fish"].mask((ROWS["year"] == 2002) & (ROWS["month"] == 7), 0))
    assert warnings(standardised(project, rows, "poisson", "year * month").fit()) == [
        ("unidentified.blank", "2002")
    ]


def test_nested_factors_leave_the_index_alone(project):
    rows, variables = ROWS.assign(port=ROWS["vessel"] < "c"), {"vessel": {}, "port": {}}
    result = standardised(project, rows, formula="year + port + vessel", variables=variables).fit()
    plain = standardised(project, rows, formula="year + vessel", variables=variables).fit()
    np.testing.assert_allclose(yearly(result), yearly(plain), rtol=1e-5)
    assert value(result, "aic") == pytest.approx(value(plain, "aic"))
    assert "inflated" in note_keys(result)


def test_core_vessels(project):
    rows = ROWS.assign(trip=np.arange(600) // 2)
    visitor = rows[rows["year"] < 2003][:30].assign(vessel="v")
    brief = rows.groupby("year").head(1).assign(vessel="w")
    standardised(project, pd.concat([rows, visitor, brief]), core={"trips": 2, "years": 3})
    left_early = (rows["vessel"] == "a").sum()
    assert removed(project) == {"removed.not_core": 35 + left_early}


def test_rates(project):
    settings = {"effort": ["hours", "depth"], "effort_unit": 300, "index": {"scale": "none"}}
    result = standardised(
        project, ROWS, "poisson", "year", response="rounded_rate", **settings
    ).fit()
    rates = (300 * ROWS["catch"] / ROWS["hours"] / ROWS["depth"]).round()
    np.testing.assert_allclose(yearly(result), rates.groupby(ROWS["year"]).mean(), rtol=1e-5)


def test_the_observed_index_keeps_zeros(project):
    rows = pd.DataFrame({"year": [2001, 2002, 2003] * 2, "catch": [0, 6, 0, 6, 30, 0], "hours": 2})
    for scale, expected in (("none", [1, 7, 0]), ("mean", [0.25, 1.75, 0])):
        options = {"observed": {"added": 1}, "index": {"scale": scale}}
        result = standardised(project, rows, "poisson", "year", **options).fit()
        assert yearly(result, quantity="observed").tolist() == pytest.approx(expected)


@pytest.mark.slow
def test_a_daily_covariate_with_gaps_is_drawn(project):
    inputs = {"records": "records.csv", "daily": "days.csv"}
    project.write(
        "resources/stock/days.csv", "date,depth\n2001-06-04,70\n2001-06-01,-5\n2001-06-02,\n"
    )
    checks = {"scatter": {"depth": "month"}, "residuals_by": ["month", "vessel"]}
    standardised(project, ROWS, inputs=inputs, exploration=checks).build()
    np.testing.assert_array_equal(project.data()[1].daily["depth"], [-5, np.nan, np.nan, 70])
    for name in ("daily_depth", "scatter_depth", "residual_checks"):
        assert (project.results / f"figures/a.{name}.fr.png").exists()


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"formula": "year + vesel"}, "'vesel' is not under `variables`. Did you mean 'vessel'?"),
        ({"formula": "year + log(depth)"}, "cannot read 'log(depth)'"),
        ({"formula": "year + year:month"}, "year:month needs the term month"),
        ({"family": "poisson"}, "is not a whole number of fish"),
        ({"family": "tweedie", "zero_formula": "1"}, "has one part"),
        ({"identified_by": ["year", "vessel", "month"]}, "each gives year 2001"),
        (
            {"variables": {"vessel": {"base": "x"}, "depth": {}}},
            "variables.vessel: has no level 'x'",
        ),
        (
            {"variables": {"vessel": {}, "depth": {"column": "fish", "degree": 1, "log": True}}},
            "has no logarithm",
        ),
        (
            {"models": {"a": {"family": "poisson"}, "b": {"family": "lognormal"}}},
            "cannot be compared",
        ),
        ({"exploration": {"scatter": {"vessel": "month"}}}, "give 'vessel' a `degree`"),
        ({"exploration": {"residuals_by": ["depth"]}}, "'depth' must be a plain factor"),
        (
            {"inputs": {"records": "records.csv", "daily": "records.csv"}},
            "`daily` needs its numbers",
        ),
        (
            {"family": "zero_inflated_poisson", "index": {"information": "expected"}},
            "needs `information: observed`",
        ),
        ({"keep": [{"column": "catch", "at_most": 0}]}, "no record that is left has a catch"),
    ],
)
def test_refusals(project, settings, message):
    assert message in standardised(project, ROWS, **settings).refusal()
