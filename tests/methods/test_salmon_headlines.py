"""What the salmon methods put in a summary, and say of the data that they leave out."""

import pandas as pd
import pytest

import stocks
import unit_stocks
from documents import english_in, squeezed, text_of
from projects import SHORT
from unit_stocks import analysis_of, spawners


def test_a_ricker_summary_gives_every_zone_scenario_and_default(project):
    analysis, tables = stocks.brood_table()
    tables["broods"].loc[30] = (2031, 30_000, None)
    edits = [{"first_year": 2031, "set": {"spawners": 300}}]
    analysis |= {
        "sampler": SHORT,
        "goal": {"lower": 500, "upper": 6000},
        "criteria": [{"profile": "yield", "fraction": 0.8, "above": 0.5}],
        "scenarios": {"recount": {"inputs": {"brood_table": {"edits": edits}}}},
    }
    project.configure(analysis, tables, languages=["en"]).build()
    text = squeezed(text_of(project.advice("en", "html")))
    for expected in (
        "<1% for the red zone, <1% for the amber zone and >99% for the green zone",
        "the zone is red under “recount",
        "only stockdoc’s defaults",
        "rests on one year’s spawners",
        "lower bound does not meet its criteria",
        "Status under each scenario",
        "The criteria for an escapement goal",
    ):
        assert squeezed(expected) in text
    assert "100%" not in text


def test_a_summary_of_units_says_where_scenarios_and_methods_disagree(project):
    tables = {
        "spawners": spawners(North=[900, 5000, 5000], South=[20_000] * 3),
        "benchmarks": "unit,lower\nNorth,2000\nSouth,2000\n",
    }
    status, _ = analysis_of("unit_status", tables, generation_length=1, absolute=True)
    status["scenarios"] = {"strict": {"thresholds": {"critical": 6000}}}
    comparison, _ = analysis_of("lrp_comparison", {"spawners": None}, generation_length=1)
    comparison["inputs"]["statuses"] = {
        name: {"from": {"analysis": "a", "scenario": name, "table": "status"}}
        for name in ("base", "strict")
    }
    project.configure(tables=tables, analyses={"a": status, "b": comparison}).build()
    text = squeezed(text_of(project.document("en", "html")).partition("This document assesses")[0])
    for expected in (
        "it is below the LRP under “strict”",
        "general thresholds, which decide the zone of North",
        "the same status in 1 of the 3 years",
        "In 2003 they disagree, with 1 of 2 below the LRP: strict",
    ):
        assert squeezed(expected) in text
    assert not english_in(project.advice("fr", "html"))


def values_of(data, key):
    return [note.values for note in data.notes if note.key == key]


def test_harvest_outside_the_modelled_years_is_reported_with_its_size(project):
    analysis, tables = stocks.state_space()
    _, data = project.configure(analysis | {"first_year": 2004, "last_year": 2022}, tables).data()
    early, late = values_of(data, "left_out.catch")
    harvest = tables["harvest"]["harvest"]
    assert (early["years"], early["amount"]) == ("2001–2003", harvest[:3].sum())
    assert late["percent"] == pytest.approx(100 * harvest[-2:].sum() / harvest.sum(), abs=0.05)


def test_units_and_sites_that_are_left_out_are_reported_with_their_share(project):
    counts = pd.DataFrame(
        {"year": 2001, "unit": ["North", "North", "South"], "site": [*"abc"], "count": [60, 10, 30]}
    )
    tables = {"counts": counts, "sites": "unit,site,used\nNorth,a,yes\nNorth,b,no\nSouth,c,yes\n"}
    _, data = project.configure(*analysis_of("unit_spawners", tables, left_out=["South"])).data()
    assert values_of(data, "units_left_out") == [{"units": "South", "percent": 30}]
    assert values_of(data, "sites_left_out") == [{"count": 1, "percent": 10}]


def test_years_outside_a_logistic_regression_are_reported(project):
    _, data = project.configure(*unit_stocks.logistic(first_year=1986)).data()
    (note,) = values_of(data, "left_out.years")
    assert (note["years"], note["count"], note["total"]) == ("1981–1985", 10, 80)
