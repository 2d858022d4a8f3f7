"""Inputs that break assessment tools: each is fitted, or refused with its place and fix."""

import numpy as np
import pandas as pd
import pytest

import stocks
from projects import SHORT, note_keys, value
from stockdoc.inference.estimates import select


def assert_all_defined(result):
    assert np.isfinite(result.estimates["estimate"]).all()


@pytest.mark.parametrize("closed", [range(2001, 2021), [2030]], ids=["first twenty", "last"])
@pytest.mark.parametrize("rates", ["independent", "hierarchical"])
def test_zero_catch_is_a_value(project, closed, rates):
    analysis, tables = stocks.state_space(30, closed=closed)
    result = project.configure(analysis | {"harvest_rates": rates}, tables).derived()
    assert_all_defined(result)
    assert result.converged
    for year in closed:
        assert value(result, "harvest", "upper", year=year) == 0
        assert value(result, "run", year=year) == pytest.approx(
            value(result, "spawners", year=year)
        )


def test_a_stock_that_was_never_fished(project):
    analysis, tables = stocks.state_space(closed=range(2001, 2025))
    result = project.configure(analysis | {"sampler": SHORT}, tables).derived()
    assert_all_defined(result)
    assert (select(result.estimates, "harvest_rate")["upper"] == 0).all()


def test_years_without_ages_and_an_age_never_seen(project):
    analysis, tables = stocks.state_space()
    ages = tables["ages"]
    ages = pd.concat([ages, ages[ages["age"] == 5].assign(age=6, count=0)])
    tables["ages"] = ages[~ages["year"].isin([2001, 2010, 2024])]
    result = project.configure(analysis | {"ages": [4, 5, 6]}, tables).derived()
    assert_all_defined(result)
    assert result.converged
    assert {"age_never_seen", "no_age_sample"} <= note_keys(result)


def test_gaps_anywhere_with_every_kind_of_series(project):
    result = project.configure(*stocks.with_everything(24)).derived()
    assert_all_defined(result)
    assert result.converged
    assert {"unknown_harvest", "no_abundance", "no_age_sample"} <= note_keys(result)
    cv = select(result.estimates, "spawners").set_index("year")["cv"]
    assert cv[2001] > 2 * cv[2012]  # nothing was counted in 2001


def test_an_index_alone_with_a_prior_on_its_scale(project):
    analysis, tables = stocks.state_space(30)
    spawners = tables["abundance"]["abundance"].copy()
    tables["abundance"]["abundance"] = spawners / 10
    analysis["abundance"]["count"] |= {"relative": True, "scale": {"lognormal": [-2.3, 0.3]}}
    result = project.configure(analysis, tables).fit()
    assert result.converged
    assert value(result, "spawners", "lower", year=2015) < spawners[14]
    assert value(result, "spawners", "upper", year=2015) > spawners[14]


@pytest.mark.parametrize("code", ["-999", "NA", "n/a", "S.O.", "-", ""])
def test_missing_codes_are_gaps(project, code):
    analysis, tables = stocks.state_space()
    tables["abundance"] = tables["abundance"].astype({"abundance": object})
    tables["abundance"].loc[3, "abundance"] = code
    values = project.configure(analysis, tables).data()[1].abundance.values[:, 0]
    assert np.flatnonzero(np.isnan(values)).tolist() == [3]


def test_units_do_not_matter(project):
    analysis, tables = stocks.state_space()
    in_fish = project.configure(analysis, tables).fit()
    for name in ("harvest", "abundance"):
        tables[name][name] /= 1e6
    in_millions = project.configure(analysis, tables).fit()
    assert 1e6 * value(in_millions, "s_msy") == pytest.approx(value(in_fish, "s_msy"), rel=0.03)


@pytest.mark.parametrize(
    ("position", "stage"),
    [({"at": "run"}, 0), ({"before": "f0"}, 0), ({"after": "f0"}, 1), ({"before": "f1"}, 1)],
)
def test_abundance_may_be_observed_at_any_point(project, position, stage):
    analysis, tables = stocks.state_space(rates=(0.3, 0.3))
    catches = tables["harvest"].pivot(index="year", columns="fishery", values="harvest").to_numpy()
    spawners = tables["abundance"]["abundance"].to_numpy().copy()
    tables["abundance"]["abundance"] += catches[:, stage:].sum(axis=1)
    analysis |= {"abundance": {"count": position}, "sampler": SHORT}
    found = select(project.configure(analysis, tables).fit().estimates, "spawners")["estimate"]
    assert np.median(found / spawners) == pytest.approx(1, abs=0.08)


@pytest.mark.parametrize(
    ("table", "row", "column", "cell", "message"),
    [
        ("harvest", 1, "year", 2001, "row 2 and resources/stock/harvest.csv, row 3: each gives"),
        ("harvest", 1, "fishery", "f00", "row 3, column 'fishery': 'f00' is not named in the"),
        ("harvest", 1, "fishery", "f00", "Did you mean 'f0'?"),
        ("harvest", 1, "harvest", -5, "row 3, column 'harvest': -5 is below 0"),
        ("harvest", 1, "year", -999, "row 3, column 'year': is missing"),
        ("harvest", 1, "year", 1802, "Look for a mistyped year"),
        ("harvest", 1, "cv", 10, "Give a fraction"),
        ("harvest", 1, "cv", 0, "needs a CV above 0"),
        ("abundance", 4, "abundance", 0, "row 6, column 'abundance': cannot be 0"),
        ("abundance", 4, "abundance", 0, "A blank means 'not surveyed'"),
        ("abundance", 4, "abundance", "12o4", "'12o4' is not a number"),
        ("ages", 0, "age", 7, "row 2: age 7 is not in the `ages` setting"),
        ("ages", 0, "count", None, "Write 0 for an age not seen"),
        ("ages", slice(0, 1), "count", 0.5, "look like proportions"),
    ],
)
def test_bad_cells(project, table, row, column, cell, message):
    analysis, tables = stocks.state_space()
    tables[table] = tables[table].astype(object)
    tables[table].loc[row, column] = cell
    refusal = project.configure(analysis, tables).refusal()
    assert f"resources/stock/{table}.csv" in refusal
    assert message in refusal


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (
            {"abundance": {"count": {"at": "spawners", "relative": True}}},
            "every series is relative",
        ),
        ({"abundance": {"count": {"after": "f9"}}}, "'f9', which is not among the fisheries"),
        ({"fisheries": {"f0": None, "sport": None}}, "fishery 'sport' has no harvest"),
        ({"last_year": 2006}, "6 years have data"),
        ({"priors": {"phi": {"uniform": [2, 3]}}}, "priors.phi: this prior allows no value"),
        (
            {"priors": {"beta": {"normal": [0, 1], "lower": 2, "upper": 1}}},
            "priors.beta: the lower",
        ),
        ({"priors": {"ln_alpha": {"normal": [0, 0.01], "lower": 5}}}, "priors.ln_alpha: the"),
        ({"priors": {"phi": {"normal": [5, 0.1]}}}, "the limits leave out almost all"),
    ],
)
def test_bad_settings(project, changes, message):
    analysis, tables = stocks.state_space()
    refusal = project.configure(analysis | changes, tables).refusal()
    assert message in refusal


def test_a_catch_far_larger_than_the_run(project):
    analysis, tables = stocks.state_space()
    tables["harvest"].loc[5, "harvest"] *= 1000
    tables["abundance"]["abundance"] *= 10
    refusal = project.configure(
        analysis | {"abundance": {"count": {"at": "run"}}}, tables
    ).refusal()
    assert "harvest.csv, row 7" in refusal
    assert "abundance.csv, row 7" in refusal


def test_a_scenario_fills_gaps_from_the_base_fit(project):
    analysis, tables = stocks.state_space()
    tables["abundance"] = tables["abundance"].drop([4])
    edit = {"fill": {"table": "abundance"}, "scale": {"abundance": 2}, "set": {"cv": 0.02}}
    analysis["scenarios"] = {"s": {"inputs": {"abundance": {"edits": [edit]}}, "sampler": None}}
    project.configure(analysis | {"sampler": SHORT}, tables)
    base, filled = project.fit(), project.fit("s")
    doubled = 2 * value(base, "spawners", year=2005)
    assert value(filled, "spawners", year=2005) == pytest.approx(doubled, rel=0.03)
    assert len(filled.inputs["abundance"].merge(base.inputs["abundance"])) == 23
    assert note_keys(filled) & {"convergence.upstream", "convergence.ess"} == {
        "convergence.upstream"
    }
