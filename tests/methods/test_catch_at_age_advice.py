"""Reference points, projections and decision tables, and recovery of a simulated truth."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, strategies

import age_stocks
from age_checks import Case
from projects import note_keys, value
from stockdoc.inference.decisions import round_catches
from stockdoc.inference.engine import open_engine
from stockdoc.inference.estimates import select
from stockdoc.methods.age_structured.catch_at_age.equilibrium import at_msy, f_01, f_spr
from stockdoc.methods.age_structured.catch_at_age.projection import project as projected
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
    found = at_msy(outputs.settings.model_copy(update={"most_removed": 0.15}), stock)
    assert np.isfinite(found.catch).tolist() == [True, False]


def projection_of(outputs, catches, strengths):
    past = outputs.variables["ssb"][:, : len(outputs.data.years)]
    amounts = np.array([*catches.values()])
    return projected(outputs.settings, outputs.population, past, amounts, np.array([strengths]))


@pytest.mark.parametrize("first_age", [0, 2])
@pytest.mark.parametrize("catch", [0, 50, 1e5])
def test_projections_continue_the_separate_model(project, first_age, catch):
    project.configure(*age_stocks.with_everything(first_age=first_age))
    outputs, model = at_start(project)
    years, strengths = range(2013, 2019), [0.5, 2, 1, 0.7, 1.3, 3]
    catches = {"net": 0.7 * catch, "line": 0.3 * catch}
    future = projection_of(outputs, catches, [np.nan, *strengths])
    for year, strength in zip(years, strengths, strict=True):
        model.strength[year + 1] = strength
        model.fish(year, rates=model.mid_year(model.numbers[year], catches, weighed=True))
    np.testing.assert_allclose(future["ssb"][0], [model.ssb[y] for y in range(2013, 2020)])
    np.testing.assert_allclose(future["u"][0], [model.harvest[year] for year in years])
    assert (future["share_taken"] < 1).all() == (catch > 1000)
    assert future["ssb"].min() > 0


def summary_f(model, numbers, rates):
    """Of the ages 4 to 6."""
    unfished, fished = ((numbers * model.surviving(r))[:, 4:7].sum() for r in ({}, rates))
    return np.log(unfished / fished)


@pytest.mark.parametrize("next_year", [True, False])
def test_continuous_fishing_takes_a_quota_in_numbers(project, next_year):
    settings = {"projection": {"unit": "fish"}, "recruitment": {"next_year": next_year}}
    project.configure(*age_stocks.with_lengths(**settings))
    outputs, model = at_start(project)
    catches, strengths = {"net": 40, "line": 15}, [1.2, 0.5, 2, 1]
    future = {name: x[0] for name, x in projection_of(outputs, catches, strengths).items()}
    model.strength |= dict(zip(range(2013, 2017), strengths, strict=True))
    for i, year in enumerate(range(2013, 2016)):
        rates = dict(zip(catches, future["fishery_f"][i], strict=True))
        model.fish(year, rates=rates)
        numbers, survival = model.numbers[year], model.survival[year]
        for name, catch in catches.items():
            met = model.exposed(numbers, survival) * model.selected[name]
            assert rates[name] * met.sum() == pytest.approx(catch)
        assert future["ssb"][i] == pytest.approx(model.ssb[year])
        assert future["recruits"][i] == pytest.approx(numbers[:, 0].sum())
        assert future["f"][i] == pytest.approx(summary_f(model, numbers, rates))
        spawners = (numbers * survival**0.4 * model.life.maturity).sum(axis=1)
        np.testing.assert_allclose(future["spawners"][i], spawners)
    assert (future["share_taken"] == 1).all()
    too_much = projection_of(outputs, {"net": 1e5, "line": 0}, strengths)
    assert (too_much["fishery_f"][0, :, 0] == 1.5).all() and too_much["share_taken"].max() < 0.1


def test_past_f_and_spawners_are_those_of_the_separate_model(project):
    project.configure(*age_stocks.with_lengths())
    outputs, model = at_start(project)
    reported = outputs.reported().isel(chain=0, draw=0)
    assert reported["year"][-1] == 2012
    for year, rates in model.rates.items():
        numbers = model.numbers[year]
        assert reported["f"].sel(catch_year=year) == pytest.approx(summary_f(model, numbers, rates))
        by_sex = 1000 * (numbers * model.survival[year] ** 0.4 * model.life.maturity).sum(axis=1)
        np.testing.assert_allclose(reported["spawners"].sel(year=year), [by_sex.sum(), *by_sex])


def test_per_recruit_points_are_those_of_a_fine_grid(project):
    project.configure(
        *age_stocks.with_lengths(
            msy_first_year=2011, fishing={"method": "hybrid", "summary_ages": [4, 6]}
        )
    )
    outputs, model = at_start(project)
    shares = pd.DataFrame([model.rates[2011], model.rates[2012]]).sum()
    rows = []
    for total in np.linspace(0, 2, 2001):
        rates = dict(total * shares / shares.sum())
        alive, survival = model.per_recruit(rates), model.surviving(rates)
        met = model.exposed(alive, survival)
        caught = sum(f * (met * model.per_catch(name, True)).sum() for name, f in rates.items())
        rows.append((summary_f(model, alive, rates), model.spawning(alive, survival), caught))
    f, spawning, caught = np.transpose(rows)
    settings, stock = outputs.settings, outputs.population
    expected = np.interp([-0.4, -0.6, -0.001], -spawning / spawning[0], f, right=np.nan)
    np.testing.assert_allclose(f_spr(settings, stock, [0.4, 0.6, 0.001])[0], expected, rtol=1e-5)
    slopes = np.gradient(caught, edge_order=2)
    falling = slice(slopes.argmin())
    tenth = np.interp(-0.1 * slopes[0], -slopes[falling], f[falling])
    assert f_01(settings, stock)[0] == pytest.approx(tenth, rel=1e-4)
    h = model.values["steepness", ""]
    yields = (
        caught * (4 * h * model.r0 * spawning - (1 - h) * model.ssb0) / ((5 * h - 1) * spawning)
    )
    best = at_msy(settings, stock)
    assert best.catch[0] == pytest.approx(yields.max(), rel=1e-5)
    assert best.f[0] == pytest.approx(f[yields.argmax()], abs=1e-3)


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
