"""Infilling, brood tables and simple benchmarks, against worked values."""

import numpy as np
import pandas as pd
import pytest

from projects import note_keys, value
from stockdoc.inference.estimates import select
from unit_stocks import analysis_of, spawners

COUNTS = """year,unit,part,site,count
2001,North,a,n1,100
2001,North,b,n2,10
2002,North,a,n1,400
2002,North,b,n2,0
2003,North,b,n2,40
2001,South,,s1,50
2002,South,,s1,200
"""


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        # The sites' geometric means are 200 and 20.
        ({}, [110, 400, 440]),
        ({"zero_is_missing": True}, [110, 440, 440]),
        ({"gaps": "missing"}, [110, 400]),
        ({"gaps": "zero"}, [110, 400, 40]),
    ],
)
def test_gaps_at_sites(project, settings, expected):
    result = project.configure(*analysis_of("unit_spawners", {"counts": COUNTS}, **settings)).fit()
    assert select(result.estimates, "spawners", group="North")[
        "estimate"
    ].tolist() == pytest.approx(expected)
    parts = result.tables["parts"].query("unit == 'North' and year == 2001")
    assert parts["spawners"].tolist() == [100, 10]


def test_a_unit_with_no_count_is_filled_only_in_the_second_series(project):
    result = project.configure(
        *analysis_of("unit_spawners", {"counts": COUNTS}, infill_units=True)
    ).fit()
    expected = 440 * 100 / (110 * 400 * 440) ** (1 / 3)
    assert value(result, "spawners_infilled", group="South", year=2003) == pytest.approx(expected)
    assert select(result.estimates, "spawners", group="South", year=2003).empty
    assert "unit_gaps" in note_keys(result)


def test_sites_can_be_left_out_and_misspelt_ones_are_refused(project):
    sites = "unit,site,used\nNorth,N1,yes\nNorth,n2,no\nSouth,s1,\n"
    analysis, tables = analysis_of("unit_spawners", {"counts": COUNTS, "sites": sites})
    assert (
        value(project.configure(analysis, tables).fit(), "spawners", group="North", year=2001)
        == 100
    )
    refusal = project.configure(
        analysis, {"counts": COUNTS.replace("2002,South,,s1", "2002,South,,s11")}
    ).refusal()
    assert "counts.csv, row 8: South has no site 's11'" in refusal
    assert "Did you mean 's1'?" in refusal


def test_returns_are_credited_to_their_broods(project):
    series = spawners(North=[1] * 6, South=[1] * 6)
    tables = {
        "spawners": series,
        "returns": series.assign(returns=100 * (series["year"] - 2000)).drop(columns="spawners"),
        "ages": "year,unit,age2,age3\n2003,,25,75\n2004,,50,50\n2005,,10,90\n2004,South,100,0\n",
    }
    result = project.configure(*analysis_of("brood_table", tables)).fit()
    found = select(result.estimates, "recruits").set_index(["group", "year"])["estimate"].to_dict()
    north = {("North", 2001): 0.25 * 300 + 0.5 * 400, ("North", 2002): 0.5 * 400 + 0.9 * 500}
    assert found == pytest.approx(north | {("South", 2001): 75, ("South", 2002): 400 + 450})


def test_percentiles_and_their_retrospective(project):
    tables = {"spawners": spawners(North=np.arange(1, 22) * 10, South=[5] * 21)}
    settings = {
        "percentiles": {"North": {"lower": 25}},
        "refits": {"first_year": 2009, "last_year": 2011},
    }
    result = project.configure(*analysis_of("percentile_benchmarks", tables, **settings)).fit()
    assert [value(result, f"{key}_benchmark") for key in ("lower", "upper")] == [60, 110]
    history = result.tables["benchmarks"].query("unit == 'North'").set_index("as_of")["lower"]
    np.testing.assert_allclose(history[[2009, 2010, 2011]], [np.nan, 32.5, 35])


def test_too_short_a_series_for_a_percentile(project):
    tables = {"spawners": spawners(North=[1, 2, 3], South=[1, 2, 3])}
    analysis = analysis_of("percentile_benchmarks", tables, percentiles={"North": {"lower": 25}})
    assert (
        "spawners.csv: North has 3 years, and a percentile needs 10"
        in project.configure(*analysis).refusal()
    )


def test_habitat_benchmarks(project):
    capacity = pd.DataFrame(
        {
            "unit": ["North", "South"],
            "s_rep": [637, None],
            "log_se": [0.4, None],
            "area": [None, 100],
        }
    )
    settings = {
        "ln_alpha": 1,
        "ln_alpha_sd": 0.51,
        "area_model": {"intercept": 2, "slope": 1, "log_se": 0.3},
    }
    result = project.configure(
        *analysis_of("habitat_benchmarks", {"capacity": capacity}, **settings)
    ).fit()
    assert value(result, "lower_benchmark", group="North") == pytest.approx(123, abs=0.5)
    assert value(result, "s_rep", "upper", group="South") == pytest.approx(
        100 * np.exp(2 + 1.96 * 0.3), rel=0.02
    )
    assert value(result, "s_gen", "undefined", group="North") == pytest.approx(0.025, abs=0.004)
    assert "undefined_draws" in note_keys(result)
