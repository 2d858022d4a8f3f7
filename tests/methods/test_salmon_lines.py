"""Stocks that return every second year, against the same stocks with their years renumbered."""

import numpy as np
import pandas as pd
import pytest

import stocks
import unit_stocks
from documents import squeezed, text_of
from mirror import mirrored
from projects import SHORT, note_keys, value
from stockdoc.inference.estimates import select
from unit_stocks import analysis_of, spawners

FIRST = stocks.FIRST_YEAR
SPANS = ("generation_length", "burn_in", "years")


def as_pink(analysis, tables, **settings):
    """The same stock with two years for each one, so that it returns in odd years only."""
    analysis, stretched = analysis | {"year_step": 2}, {}
    for name, table in tables.items():
        table = table.copy()
        for column in {"year", "brood_year"} & {*table}:
            table[column] = FIRST + 2 * (table[column] - FIRST)
        if "age" in table:
            table["age"] *= 2
        stretched[name] = table
    analysis |= {key: 2 * analysis[key] for key in SPANS if key in analysis}
    if "ages" in analysis:
        analysis["ages"] = [2 * age for age in analysis["ages"]]
    return analysis | settings, stretched


def state_space(ages=(1,)):
    analysis, tables = stocks.state_space(14, ages)
    return analysis | {"sampler": SHORT}, tables


def brood_table():
    analysis, tables = stocks.brood_table(20)
    return analysis | {"sampler": SHORT}, {"broods": tables["broods"].drop(7)}


def series(years=24):
    values = np.random.default_rng(1).lognormal(8, 0.9, (2, years)).round()
    return spawners(North=values[0], South=values[1])


def status():
    return analysis_of("unit_status", {"spawners": series()}, generation_length=2)


def sites():
    counts = series().rename(columns={"spawners": "count"})
    counts = pd.concat([counts.assign(site="a"), counts.assign(site="b", count=50.0)[3:]])
    counts.loc[5, "count"] = np.nan  # at both of North's sites
    return analysis_of("unit_spawners", {"counts": counts}, infill_units=True)


def broods():
    returns = series().rename(columns={"spawners": "returns"})
    ages = pd.DataFrame({"year": returns["year"].unique(), "age": 1, "proportion": 1})
    return analysis_of("brood_table", {"spawners": series(), "returns": returns, "ages": ages})


def percentiles():
    levels = {"North": {"lower": 25}}
    return analysis_of("percentile_benchmarks", {"spawners": series()}, percentiles=levels)


def projection():
    analysis, tables = unit_stocks.projection(trials=300, generation_length=1)
    at_age = series().rename(columns={"year": "brood_year", "spawners": "recruits"}).assign(age=1)
    tables["ages"] = pd.DataFrame({"unit": unit_stocks.NAMES, "age": 1, "proportion": 1})
    tables |= {"spawners": series(), "recruits_at_age": at_age}
    return analysis | {"inputs": {name: f"{name}.csv" for name in tables}}, tables


def comparison():
    analysis, tables = analysis_of("lrp_comparison", {"spawners": series()}, generation_length=2)
    analysis["inputs"]["statuses"] = {"one": "one.csv"}
    return analysis, tables | {"one": pd.DataFrame({"year": [2003, 2004], "below": [0, 1]})}


def logistic():
    return unit_stocks.logistic(sampler=SHORT)


ASKING = [state_space, brood_table, status, sites, broods, percentiles, logistic, projection]
ASKING += [comparison]


def estimates_of(project, analysis, tables):
    project.configure(analysis, tables)
    is_derived = analysis["method"] in ("state_space_ricker", "brood_table_ricker")
    return (project.derived() if is_derived else project.fit()).estimates


@pytest.mark.parametrize(
    "stock", [*ASKING, lambda: state_space((1, 2)), lambda: unit_stocks.ricker(posterior=False)]
)
def test_a_line_gives_the_results_of_the_same_stock_renumbered(project, stock):
    annual, pink = estimates_of(project, *stock()), estimates_of(project, *as_pink(*stock()))
    assert pink["quantity"].tolist() == annual["quantity"].tolist()
    years = FIRST + 2 * (annual["year"].astype(float) - FIRST)
    np.testing.assert_array_equal(pink["year"].astype(float), years)
    np.testing.assert_allclose(pink["estimate"], annual["estimate"], rtol=1e-9)


@pytest.mark.parametrize("stock", ASKING)
def test_check_asks_a_single_line_for_its_step(project, stock):
    refusal = project.configure(*as_pink(*stock(), year_step=None)).refusal()
    assert "has fish only in odd years" in refusal
    assert "set `year_step: 2` in" in refusal


@pytest.mark.parametrize("stock", [*ASKING, unit_stocks.ricker])
def test_fish_in_the_other_line_are_refused(project, stock):
    analysis, tables = as_pink(*stock())
    name = next(n for n, table in tables.items() if {"year", "brood_year"} & {*table})
    table = tables[name] = tables[name].reset_index(drop=True)
    column = "year" if "year" in table else "brood_year"
    table.loc[2, column] += 1
    refusal = project.configure(analysis, tables).refusal()
    assert f"{name}.csv, row 4: there are fish in {table.loc[2, column]}, but" in refusal
    assert "returns only in odd years" in refusal


def test_zeros_and_a_stray_count_do_not_hide_a_single_line(project):
    analysis, tables = as_pink(*state_space())
    closed = tables["harvest"].assign(year=lambda rows: rows["year"] + 1, harvest=0)
    tables["harvest"] = pd.concat([tables["harvest"], closed])
    _, data = project.configure(analysis | {"first_year": 2000}, tables).data()
    assert data.years.tolist() == list(range(2001, 2028, 2))
    assert "year_step: 2" in project.configure(analysis | {"year_step": 1}, tables).refusal()
    tables["abundance"].loc[99] = (2010, "count", 12, 0.1)
    refusal = project.configure(analysis | {"year_step": None}, tables).refusal()
    assert "almost only in odd years" in refusal


def test_runs_that_were_only_counted_every_second_year_can_say_so(project):
    _, data = project.configure(*as_pink(*brood_table(), year_step=1)).data()
    assert len(data.years) == 39


def test_two_lines_in_one_fit_are_remarked_on(project):
    assert "several_lines" in note_keys(project.configure(*stocks.state_space(14, (2,))).data()[1])


def test_an_odd_and_an_even_unit_are_never_filled_from_each_other(project):
    analysis, tables = as_pink(*sites())
    counts = tables["counts"]
    counts["year"] += counts["unit"] == "South"
    assert (
        "North has fish only" in project.configure(analysis | {"year_step": None}, tables).refusal()
    )
    assert "an analysis of its own" in project.configure(analysis, tables).refusal()
    result = project.configure(analysis | {"left_out": ["North"]}, tables).fit()
    assert set(select(result.estimates, "total")["year"] % 2) == {0}


def test_ages_and_refits_must_fall_on_the_line(project):
    refusal = project.configure(*as_pink(*state_space(), ages=[3])).refusal()
    assert "fish of age 3 would return in a year that has no run" in refusal
    refits = {"first_year": 2030, "last_year": 2036}
    assert "2036 has no run" in project.configure(*as_pink(*logistic(), refits=refits)).refusal()
    settings, _ = project.configure(
        *as_pink(*logistic(), refits=refits | {"last_year": 2035})
    ).data()
    assert [case.as_of for case in settings.cases] == [2031, 2033, 2035]


def test_chained_analyses_must_have_one_step(project):
    first, tables = as_pink(*sites())
    second = status()[0] | {
        "inputs": {"spawners": {"from": {"analysis": "a", "table": "spawners"}}}
    }
    refusal = project.configure(tables=tables, analyses={"a": first, "b": second}).refusal()
    assert "that fit has a `year_step` of 2, and this one of 1" in refusal


def fraser_pink():
    rows = pd.read_csv(mirrored("salmon/fraser_pink_spawners_harvest.csv"))
    tables = {
        "harvest": rows[["year", "harvest"]].assign(cv=rows["harvest_cv"]),
        "abundance": rows[["year"]].assign(abundance=rows["spawn"], cv=rows["spawn_cv"]),
    }
    analysis = {
        "method": "state_space_ricker",
        "inputs": {name: f"{name}.csv" for name in tables},
        "ages": [2],
        "year_step": 2,
        "fisheries": {"all": None},
        "abundance": {"count": {"at": "spawners"}},
        "benchmarks": {"bias_correction": False},
    }
    return analysis, tables


def test_fraser_pink_has_its_published_benchmarks(project):
    """DFO Research Document 2024/063. The tolerances allow for our default priors."""
    result = project.configure(*fraser_pink()).derived()
    assert result.converged
    assert value(result, "s_gen") == pytest.approx(1.72e6, rel=0.12)
    assert value(result, "s_msy_80") == pytest.approx(4.60e6, rel=0.08)
    assert value(result, "u_msy") == pytest.approx(0.56, abs=0.02)
    assert value(result, "p_green", year=2023) > 0.95
    assert set(result.estimates["year"].dropna() % 2) == {1}


def test_the_documents_of_a_line(project):
    project.configure(*as_pink(*state_space()), languages=["en"]).build()
    text = squeezed(text_of(project.document("en", "html")))
    assert squeezed("one line, which returns every 2 years") in text
    assert squeezed("Status compares a single year") in text
