"""Catch-at-age documents for stocks unlike the shipped ones."""

import re

import pandas as pd
import pytest

import age_stocks
from documents import AWKWARD, english_in, text_of

pytestmark = pytest.mark.slow


def test_a_stock_with_every_option_and_no_posterior(project):
    analysis, tables = age_stocks.with_everything(posterior=False, detailed=["late"])
    analysis["fisheries"]["net"]["label"] = AWKWARD
    analysis["diagnostics"] = {
        "retrospective": 1,
        "profiles": {"recruitment.steepness": [0.5, 0.8]},
    }
    analysis["scenarios"] = {"late": {"recruitment": {"main": [2003, 2009]}}}
    project.configure(analysis, tables).build()
    text = " ".join(text_of(project.document("en", "html")).split())
    rho = project.summary().query("quantity == 'mohn_rho' and group == 'ssb'")["estimate"].item()
    assert f"for spawning biomass is {rho:.2f}".replace("-", "−") in text
    assert "recruitment.main: 2003 and 2009" in text
    assert AWKWARD in text
    assert not re.search(r"Decision table|Other tables and figures|\bnan\b", text)
    assert not english_in(project.document("fr", "html"))


def test_a_stock_with_lengths_estimated_growth_and_a_quota(project):
    projection = {"unit": "fish", "quota": {"net": 5000}, "years": 3}
    points = {"spr": [40], "f_01": True}
    analysis, tables = age_stocks.with_lengths(
        posterior=False, projection=projection, per_recruit=points
    )
    project.configure(analysis, tables).build()
    text = " ".join(text_of(project.document("en", "html")).split())
    assert "yearly quota of 5,000 fish (net)" in text
    assert "the first year, which is less than three generations earlier" in text
    assert not re.search(r"Other tables and figures|\bnan\b|~", text)
    assert not english_in(project.document("fr", "html"))
    assert "Tableau 1." in " ".join(text_of(project.advice("fr", "html")).split())
    summary = project.summary().query("group.isna()").set_index(["quantity", "year"])["estimate"]
    table = pd.read_csv(project.results / "tables/a.quota_status.csv")
    assert table["ssb:2015"].item() == summary["ssb", 2015]
    change = summary["spawners", 2012] / summary["spawners", 2001]
    assert summary["spawner_change"].item() == pytest.approx(change)


def test_a_stock_with_free_f_and_a_free_start(project):
    project.configure(*age_stocks.free_groundfish(posterior=True, projection={"years": 2})).build()
    text = " ".join(text_of(project.document("en", "html")).split())
    assert "multivariate logistic" in text and "unfished before then" not in text
    assert not re.search(r"Other tables and figures|\bnan\b|~|observation_share", text)
    assert not english_in(project.document("fr", "html"))


def test_a_stock_with_no_ages_and_a_catch_that_it_cannot_yield(project):
    settings = {"posterior": True, "projection": {"catches": [0, 90000], "years": 3}}
    analysis, tables = age_stocks.groundfish(natural_mortality={"both": 0.22}, **settings)
    del analysis["inputs"]["ages"]
    analysis["recruitment"]["deviations"] = False
    project.configure(analysis, tables, languages=["en"]).build()
    text = " ".join(text_of(project.document("en", "html")).split())
    assert "probability that the stock cannot yield the whole catch" in text
    assert not re.search(r"Dirichlet|Other tables and figures|\bnan\b", text)
    table = pd.read_csv(project.results / "tables/a.decision_above_lrp.csv")
    assert [*table] == ["catch_level", "2026", "2027", "2028", "2029", "short"]
    assert table["short"].tolist() == [0, 1]
    assert table["2029"][0] > table["2029"][1]
    summary = " ".join(text_of(project.advice("en", "html")).split())
    assert summary.count("Decision table: ") == 7 and "The stock at a glance" in summary
    assert "no panel" not in summary
