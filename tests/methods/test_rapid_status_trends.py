"""The trend metrics, against loops written from their definitions in WSPMetrics."""

import numpy as np
import pytest

from projects import value
from unit_stocks import analysis_of, spawners

GENERATION = 4


def running_mean(values):
    ends = range(GENERATION, len(values) + 1)
    return np.array([values[end - GENERATION : end].prod() ** (1 / GENERATION) for end in ends])


def long_trend(values):
    return np.exp(np.log(values[-GENERATION:]).mean() - np.log(values).mean())


def change(values, years):
    line = np.polyfit(np.arange(years), np.log(values[-years:]), 1)
    start, end = np.exp(np.polyval(line, [0, years - 1]))
    return (end - start) / start


def fitted(project, north, **settings):
    tables = {"spawners": spawners(North=north, South=north)}
    analysis = analysis_of("unit_status", tables, generation_length=GENERATION, **settings)
    return project.configure(*analysis).fit()


def test_trends_are_smoothed_unless_a_unit_says_otherwise(project):
    values = np.random.default_rng(3).lognormal(7, 1, 30).round()
    result = fitted(project, values, by_unit={"South": {"smoothed_trends": [], "change_years": 13}})
    for count in range(18, 31):
        known, year = values[:count], 2000 + count
        for unit, series, years in (("North", running_mean(known), 12), ("South", known, 13)):
            keys = {"group": unit, "year": year}
            assert value(result, "long_trend", **keys) == pytest.approx(long_trend(series))
            assert value(result, "change", **keys) == pytest.approx(change(series, years))


def test_one_poor_generation_turns_only_the_yearly_series_red(project):
    values = np.array([100.0] * 20 + [3000] * 8 + [150] * 4)
    result = fitted(project, values, by_unit={"South": {"smoothed_trends": []}})
    assert result.tables["units"].query("year == 2032")["zone"].tolist() == ["amber", "red"]


def test_a_zero_counts_as_the_average_of_the_random_values_that_wspmetrics_gives_it(project):
    values = np.array([0, 40, 0, *range(100, 1500, 100)], dtype=float)
    draws = np.random.default_rng(0).uniform(0, 40 / 2, 100_000)
    expected = long_trend(np.where(values == 0, np.exp(np.log(draws).mean()), values))
    result = fitted(project, values, smoothed_trends=[])
    assert value(result, "long_trend", group="North", year=2017) == pytest.approx(expected, 0.002)
