import numpy as np
import pandas as pd
import pytest

from projects import note_keys, value
from stockdoc.inference.estimates import select
from stockdoc.methods.salmon.unit_status import scanner
from stockdoc.methods.salmon.unit_status.settings import Thresholds
from unit_stocks import analysis_of, ricker, spawners

NO = np.nan


@pytest.mark.parametrize(
    ("mean", "absolute", "lower", "upper", "trend", "change", "zone", "step"),
    [
        (1499, True, 100, 200, 3, 0, "red", "critical"),
        (1499, False, 100, 200, 3, 0, "green", "upper_benchmark"),
        (1500, True, 2000, 3000, 3, 0, "red", "lower_benchmark"),
        (9999, True, 100, 200, 0.1, -0.9, "amber", "small"),
        (5000, True, NO, NO, 0.78, 0, "red", "long_trend"),
        (5000, True, NO, NO, 3, -0.9, "amber", "small"),
        (5000, True, NO, NO, NO, NO, "", "no_data"),
        (10000, True, 10001, 20000, 3, 0, "red", "lower_benchmark"),
        (21999, True, 10000, 20000, 3, 0, "amber", "upper_benchmark"),
        (22001, True, 10000, 20000, 0.1, -0.9, "green", "upper_benchmark"),
        (50000, True, 10000, NO, 3, 0, "amber", "upper_benchmark"),
        (20000, True, NO, NO, 0.78, 0, "red", "long_trend"),
        (20000, True, NO, NO, 3, -0.71, "red", "change"),
        (20000, True, NO, NO, 2.32, -0.7, "amber", "long_trend"),
        (200, False, NO, NO, 2.33, 0, "green", "long_trend"),
        (NO, True, 100, 200, 3, 0, "", "no_data"),
    ],
)
def test_every_branch_of_the_tree(mean, absolute, lower, upper, trend, change, zone, step):
    metrics = scanner.Metrics(mean, absolute, lower, upper, trend, change)
    assert scanner.decide(metrics, Thresholds()) == (zone, step)


def status(tables, **settings):
    return analysis_of("unit_status", tables, **{"generation_length": 2} | settings)


def test_trend_metrics_of_a_steady_decline(project):
    series = 1e5 * 0.9 ** np.arange(16)
    series[12] = np.nan
    tables = {"spawners": spawners(North=series, South=[7] * 16)}
    result = project.configure(*status(tables, smoothed_trends=[])).fit()
    assert value(result, "change", group="North", year=2016) == pytest.approx(0.9**5 - 1)
    usual = (120 - 12) / 15  # the mean of the exponents, without the gap
    assert value(result, "long_trend", group="North", year=2016) == pytest.approx(
        0.9 ** (14.5 - usual)
    )
    assert select(result.estimates, "long_trend", group="North")["year"].tolist() == [2016]


def test_settings_by_unit(project):
    tables = {
        "spawners": spawners(North=[1000] * 16, South=[1000] * 16),
        "trends": spawners(North=[50] * 15 + [1]),
        "benchmarks": "unit,lower,upper\nNorth,10,20\nSouth,10,20\n",
    }

    def last(**north):
        result = project.configure(*status(tables, by_unit={"North": north})).fit()
        rows = result.tables["units"].query("year == 2016")
        assert rows["zone"].iloc[1] == "green"
        return tuple(rows[["zone", "step"]].iloc[0])

    assert last(absolute=True) == ("red", "critical")
    assert last(absolute=True, metrics=["benchmarks"]) == ("green", "upper_benchmark")
    assert last(metrics=["long_trend"]) == ("amber", "long_trend")
    assert last(metrics=["long_trend"], trend_series="trends") == ("red", "long_trend")
    yearly = {"metrics": ["long_trend"], "trend_series": "trends", "smoothed_trends": []}
    assert last(**yearly, generation_length=16)[0] == "amber"


def test_a_unit_with_too_short_a_series_leaves_the_whole_unknown_unless_one_is_red(project):
    tables = {
        "spawners": spawners(North=[50, 50, 5, 5], South=[9] * 4),
        "benchmarks": "unit,lower\nNorth,20\n",
    }
    result = project.configure(*status(tables)).fit()
    np.testing.assert_array_equal(result.tables["status"]["below"], [NO, NO, 1, 1])
    assert [note.values for note in result.notes if note.warning] == [{"unit": "South"}]
    result = project.configure(*status(tables, unassessed_units="ignored")).fit()
    np.testing.assert_array_equal(result.tables["status"]["below"], [NO, 0, 1, 1])
    assert "never_assessed" in note_keys(result)


def test_zero_spawners_are_red_not_missing(project):
    tables = {"spawners": spawners(North=[50] * 15 + [0], South=[9] * 16)}
    assert value(project.configure(*status(tables)).fit(), "below_lrp", year=2016) == 1


def test_the_distribution_target_rounds_up_and_admits_doubt(project):
    counts = {"a": [9, 9, 9, 1], "b": [9, 1, NO, NO], "c": [1, 1, 1, 1]}
    parts = spawners(**counts).rename(columns={"unit": "part"}).assign(unit="North")
    tables = {"spawners": spawners(North=[9] * 4), "parts": parts}
    settings = {"rule": "distribution", "distribution": {"spawners": 5}, "left_out": ["South"]}
    result = project.configure(*status(tables, generation_length=1, **settings)).fit()
    np.testing.assert_array_equal(result.tables["status"]["below"], [0, 1, NO, 1])


@pytest.mark.parametrize(
    ("benchmarks", "settings", "message"),
    [
        ("Nort,1,2", {}, "benchmarks.csv, row 2, column 'unit': 'Nort' is not named"),
        ("North,2,1", {}, "benchmarks.csv, row 2: upper is less than lower"),
        (
            "North,1,2",
            {"by_unit": {"Suoth": {}}},
            "by_unit names 'Suoth', which is not a unit. Did you mean 'South'?",
        ),
        ("North,1,2", {"left_out": ["Nrth"]}, "Did you mean 'North'?"),
        (
            "North,1,2",
            {"units": dict.fromkeys(["North", "South", "East"])},
            "has no spawners for East",
        ),
        ("North,1,2", {"detailed": ["bse"]}, "has no scenario 'bse'"),
    ],
)
def test_refusals(project, benchmarks, settings, message):
    tables = {
        "spawners": spawners(North=[1], South=[1]),
        "benchmarks": f"unit,lower,upper\n{benchmarks}\n",
    }
    assert message in project.configure(*status(tables, **settings)).refusal()


def test_a_unit_misspelt_between_analyses_is_refused_before_any_fit(project):
    first, tables = ricker()
    second, more = status(
        {"spawners": pd.DataFrame({"year": [2001], "unit": "Suoth", "spawners": 1})}
    )
    second["inputs"]["benchmarks"] = {"from": {"analysis": "a", "table": "benchmarks"}}
    analyses = {"a": first, "b": second | {"units": {"Suoth": None}}}
    refusal = project.configure(tables=tables | more, analyses=analyses).refusal()
    assert (
        "analyses.b.inputs.benchmarks: that fit has no unit 'Suoth'. Did you mean 'South'?"
        in refusal
    )
