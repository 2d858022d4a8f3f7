"""Wide priors, an index after the last catch, and the data that settings leave out."""

import numpy as np
import pandas as pd
import pytest

import production_checks
from production_stocks import CATCHABILITY, TRUTH, simulate, two_indices
from projects import value
from stockdoc.inference.engine import open_engine
from stockdoc.inference.mode import find_best_mode, find_mode


def two_peaks(thetas):
    """At -3 and, higher, at 3. Points above 8 are rejected."""
    x = np.where(thetas > 8, np.nan, thetas)
    low, high = np.exp(-((x + 3) ** 2) / 2), 2 * np.exp(-((x - 3) ** 2) / 2)
    return np.log(low + high)[:, 0], -((x + 3) * low + (x - 3) * high) / (low + high)


@pytest.mark.parametrize("bounds", [None, (np.array([-10.0]), np.array([10.0]))])
def test_several_starts_find_the_higher_peak(bounds):
    starts = np.array([[9.0], [-2.0], [2.0], [-4.0]])
    assert find_mode(two_peaks, starts[1], bounds).theta == pytest.approx([-3], abs=1e-4)
    best = find_best_mode(two_peaks, starts, bounds)
    assert (best.converged, best.theta) == (True, pytest.approx([3], abs=1e-4))
    assert not find_best_mode(two_peaks, starts[:1], bounds).converged


def with_catchability(prior, **settings):
    indices = {
        "survey": {"observation_sd": 0, "catchability": prior("survey")},
        "cpue": {"timing": 0.5, "catchability": prior("cpue")},
    }
    return two_indices(simulate()[0], indices=indices, posterior=False, **settings)


@pytest.mark.parametrize("limits", [[1e-6, 1], [0, 1000]])
@pytest.mark.parametrize("k", [{"lognormal": [9.6, 1]}, {"uniform": [1000, 1e6]}])
def test_a_wide_prior_on_catchability_has_the_mode_of_a_narrow_one(project, limits, k):
    """Within both ranges, the two densities differ only by a constant."""

    def narrow(name):
        return {"uniform": [CATCHABILITY[name] / 2, CATCHABILITY[name] * 2]}

    expected = project.configure(*with_catchability(narrow, k=k)).fit()
    found = project.configure(*with_catchability(lambda _: {"uniform": limits}, k=k)).fit()
    assert found.converged
    for name in ("r", "k", "msy"):
        assert value(found, name) == pytest.approx(value(expected, name), rel=1e-4)
    truths = {"k": (TRUTH["k"], {}), "biomass": (simulate()[1][-1], {"year": 2021})}
    for name, (truth, keys) in truths.items():
        assert value(found, name, "lower", **keys) < truth < value(found, name, "upper", **keys)


def with_a_later_survey(tables, index, sd=0.05):
    year = tables["catch"]["year"].max() + 1
    row = pd.DataFrame({"year": [year], "fleet": "survey", "index": index, "sd": sd})
    return tables | {"indices": pd.concat([tables["indices"], row], ignore_index=True)}


def test_a_survey_after_the_last_catch_has_the_separate_models_density(project):
    analysis, tables = production_checks.with_everything("schaefer")
    settings, data = project.configure(analysis, with_a_later_survey(tables, 14)).data()
    assert data.observations["year"].max() == data.now
    engine = open_engine("surplus_production", None)
    production_checks.assert_density_agrees(engine, settings, data, sampling=True)


def test_a_survey_after_the_last_catch_measures_the_last_stock(project):
    tables, stock = simulate(years=24)
    before = project.configure(*two_indices(tables, posterior=False)).fit()
    tables = with_a_later_survey(tables, CATCHABILITY["survey"] * stock[-1], sd=0.01)
    after = project.configure(*two_indices(tables, posterior=False)).fit()
    row = after.tables["indices"].query("year == 2005").squeeze()
    q = value(after, "catchability", group="survey")
    assert row["predicted"] == pytest.approx(q * value(after, "biomass", year=2005))
    assert row["predicted"] == pytest.approx(row["index"], rel=0.01)
    assert value(after, "depletion", "se", year=2005) < value(before, "depletion", "se", year=2005)


def test_a_peel_keeps_the_survey_that_follows_its_own_last_catch(project):
    tables = with_a_later_survey(simulate(years=24)[0], 14)
    _, data = project.configure(*two_indices(tables, peel=5)).data()
    last = data.observations.groupby("fleet")["year"].max()
    assert (data.years[-1], last["survey"], last["cpue"]) == (1999, 2000, 1999)


def test_an_index_that_needs_a_missing_catch_is_refused(project):
    analysis, tables = two_indices(with_a_later_survey(simulate(years=24)[0], 14))
    analysis["indices"]["survey"]["timing"] = 0.5
    assert "measured during 2005, so it depends on" in project.configure(analysis, tables).refusal()
    project.configure(analysis | {"last_year": 2004}, tables).check()
    tables["indices"].loc[tables["indices"].index[-1], "year"] = 2006
    assert "2006 is outside the years" in project.configure(analysis, tables).refusal()


def notes_of(data, key):
    return [note for note in data.notes if note.key == key]


def test_surplus_production_gives_the_size_of_what_is_left_out(project):
    analysis, tables = two_indices(first_year=1985, last_year=2002)
    analysis["indices"]["cpue"]["use"] = False
    _, data = project.configure(analysis, tables).data()
    catch = tables["catch"].set_index("year")["catch"]
    early, late = notes_of(data, "left_out.catch")
    assert (early.warning, late.warning) == (True, False)
    assert early.values["amount"] == pytest.approx(catch.loc[:1984].sum(), rel=1e-5)
    assert late.values["amount"] == pytest.approx(catch.loc[2003:].sum(), rel=1e-5)
    counts = {x.values["setting"]: x.values["count"] for x in notes_of(data, "left_out.years")}
    assert counts == {"indices.cpue.use": 19, "last_year": 1}


@pytest.mark.parametrize(
    ("settings", "key", "amount"),
    [
        ({"stock_reduction": False, "dcac_years": [2003, 2010]}, "left_out.catch", 30),
        ({"stock_reduction": False, "depletion_year": 2009}, "left_out.catch", 190),
        ({"maturity_age": 3, "dcac_years": [2003, 2010]}, "outside_dcac", 30),
    ],
)
def test_dcac_gives_the_size_of_the_catch_that_it_leaves_out(project, settings, key, amount):
    analysis = {"method": "dbsra", "inputs": {"catch": "catch.csv"}, "catch_unit": "tonnes"}
    analysis |= {"natural_mortality": 0.2, "fraction_lost": 0.5}
    catch = pd.DataFrame({"year": range(2000, 2011), "catch": range(0, 110, 10)})
    _, data = project.configure(analysis | settings, {"catch": catch}).data()
    (note,) = notes_of(data, key)
    assert note.values["amount"] == amount
    assert note.values["percent"] == pytest.approx(100 * amount / 550, rel=0.01)
