"""Reference points, projections and decision tables, and recovery of a simulated truth."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, strategies

import age_stocks
from age_checks import Case
from projects import note_keys, value
from stockdoc.inference.engine import open_engine
from stockdoc.inference.estimates import select
from stockdoc.methods.age_structured.catch_at_age.msy import at_msy
from stockdoc.methods.age_structured.catch_at_age.projection import project as projected
from stockdoc.methods.age_structured.catch_at_age.projection import round_catches
from stockdoc.methods.age_structured.catch_at_age.quantities import VARIABLES, Outputs

TRUTH = age_stocks.GENERATOR


def at_start(project):
    """Our outputs and the separate model, at the same parameters."""
    settings, data = project.data()
    case = Case(settings, data, sampling=False)
    theta = np.random.default_rng(1).normal(0, 0.5, case.space.size)
    variables = open_engine("catch_at_age", None).outputs(case.block, theta[None], VARIABLES)
    return Outputs(settings, data, case.slots, variables), case.model(theta)


def at_the_truth(project):
    analysis, tables = age_stocks.groundfish(natural_mortality={"both": TRUTH["M"]})
    analysis["recruitment"] |= {
        "ln_r0": float(np.log(TRUTH["R0"])),
        "steepness": TRUTH["STEEPNESS"],
    }
    analysis["fisheries"]["trawl"]["selectivity"] = {"a50": 4.5, "spread": 1.5}
    project.configure(analysis, tables)
    return at_start(project)[0], tables["truth"].set_index("quantity")["truth"]


def test_msy_is_that_of_the_generators_own_search(project):
    outputs, truth = at_the_truth(project)
    reported = outputs.reported()
    for name in ("ssb0", "msy", "ssb_msy", "u_msy"):
        assert reported[name].item() == pytest.approx(truth[name], rel=1e-4)


def test_a_yield_that_is_still_rising_has_no_msy(project):
    outputs, _ = at_the_truth(project)
    stock = outputs.population[np.array([0, 0])]
    stock = replace(stock, steepness=np.array([0.3, 0.75]))
    found = at_msy(stock, outputs.data.biology, np.ones((2, 1)), most_removed=0.15)
    assert np.isfinite(found.catch).tolist() == [True, False]


@pytest.mark.parametrize("first_age", [0, 2])
@pytest.mark.parametrize("catch", [0, 50, 1e5])
def test_projections_continue_the_separate_model(project, first_age, catch):
    project.configure(*age_stocks.with_everything(first_age=first_age))
    outputs, model = at_start(project)
    years, strengths = range(2013, 2019), np.array([[0.5, 2, 1, 0.7, 1.3, 3]])
    catches = {"net": 0.7 * catch, "line": 0.3 * catch}
    future = projected(
        *(outputs.settings, outputs.data.biology, outputs.population, outputs.variables["ssb"]),
        *(np.array([*catches.values()]), strengths),
    )
    for year, strength in zip(years, strengths[0], strict=True):
        model.strength[year + 1] = strength
        model.fish(year, catches, in_tonnes=True)
    np.testing.assert_allclose(future.ssb[0], [model.ssb[y] for y in range(2013, 2020)])
    np.testing.assert_allclose(future.u[0], [model.harvest[year] for year in years])
    assert (future.share_taken < 1).all() == (catch > 1000)
    assert future.ssb.min() > 0


@given(strategies.floats(1e-3, 1e7))
def test_default_catches_are_few_and_span_the_recent_catch(recent):
    catches = round_catches(recent)
    assert 5 <= len(catches) <= 9
    assert catches[0] == 0 and 2 * recent * (1 - 1e-9) <= catches[-1] <= 2.6 * recent


@pytest.mark.slow
def test_decision_tables(project):
    settings = {"posterior": True, "projection": {"catches": [0, 1500, 40000], "years": 5}}
    project.configure(
        *age_stocks.groundfish(zones={"of": "ssb0", "lrp": 0.2, "usr": 0.4}, **settings)
    )
    fitted, result = project.fit(), project.derived()

    def table(quantity):
        rows = select(result.estimates, quantity).query("group != ''")
        return rows.pivot(index="group", columns="year", values="estimate")

    now = fitted.posterior["depletion"].sel(year=2026)
    assert value(result, "p_above_usr", group="") == pytest.approx(float((now > 0.4).mean()))
    assert (table("p_above_usr")[2026] == value(result, "p_above_usr", group="")).all()
    assert table("p_above_usr").equals(table("p_above_depletion_40"))
    assert value(result, "lrp", fit="mode") == pytest.approx(
        0.2 * value(result, "ssb0", fit="mode")
    )
    assert table("p_above_current")[2031].tolist()[::2] == [1, 0]
    assert (table("p_above_current")[2026] == 0).all()
    assert table("p_u_below_current")[2026].tolist()[::2] == [1, 0]
    assert select(result.estimates, "p_catch_short")["estimate"].tolist() == [0, 0, 1]
    assert value(result, "projected_u", group=40000, year=2030) == pytest.approx(0.8)


@pytest.mark.slow
def test_draws_with_no_msy_are_counted(project):
    analysis, tables = age_stocks.groundfish(posterior=True, most_removed=0.5)
    analysis["recruitment"]["steepness"] = {"beta": [12, 2], "stretch": [0.2, 1]}
    analysis["fisheries"]["trawl"]["selectivity"] = {"a50": 5.2, "spread": 2}
    result = project.configure(analysis, tables).derived()
    share = value(result, "msy", "undefined", fit="posterior")
    assert 0 < share < 1
    assert "no_msy.posterior" in note_keys(result)
    assert value(result, "p_above_lrp", "undefined", group="") == pytest.approx(share)


@pytest.mark.slow
def test_intervals_hold_the_truth_about_as_often_as_they_should(project):
    parts = []
    for seed in range(1, 11):  # the first is the shipped stock
        analysis, tables = age_stocks.groundfish(seed, posterior=True)
        found = project.configure(analysis, tables).fit().estimates
        truth = tables["truth"].astype({"year": "Int64"}).drop(columns="fit")
        parts.append(truth.merge(found, on=["quantity", "group", "year"]))
        assert len(parts[-1]) == 2 * len(truth)
    for _, rows in pd.concat(parts).groupby("fit"):
        covered = (
            rows["truth"].between(rows["lower"], rows["upper"]).groupby(rows["quantity"]).mean()
        )
        ratio = (rows["estimate"] / rows["truth"]).groupby(rows["quantity"]).median()
        # With 95% intervals, four or more misses in ten happen once in a thousand.
        assert covered.min() >= 0.7
        assert covered[["ssb", "u", "recruits"]].min() > 0.85
        assert ratio[["ssb", "u", "ssb0", "msy", "sel_a50", "catchability"]].between(0.9, 1.1).all()
        assert ratio.between(0.8, 1.25).all()
