"""DCAC and DB-SRA against a scalar implementation, closed forms and a published table."""

import math

import numpy as np
import pandas as pd
import pytest
from scipy import optimize, stats

from documents import english_in, text_of
from mirror import r_table
from projects import ROOT, note_keys, value
from stockdoc.errors import UserError
from stockdoc.methods.data_limited.dbsra import model

CATCH = [20, 45, 80, 120, 160, 170, 150, 130, 90, 70, 60, 40, 35, 30, 30]
FIXED = {"natural_mortality": 0.2, "f_msy_over_m": 0.8, "peak": 0.4, "fraction_lost": 0.5}


def history(catch=CATCH):
    return pd.DataFrame({"year": 2001 + np.arange(len(catch)), "catch": catch})


def configured(project, catch=None, tables=None, **settings):
    analysis = {
        "method": "dbsra",
        "inputs": {"catch": "catch.csv"},
        "catch_unit": "tonnes",
        "natural_mortality": {"mean_lognormal": [0.2, 0.4]},
        "fraction_lost": {"mean_beta": [0.6, 0.1]},
        "maturity_age": 4,
        "draws": 1000,
    }
    tables = {"catch": history() if catch is None else catch} | (tables or {})
    return project.configure(analysis | settings, tables)


def scalar_stock(k, catch, m, f, peak, lag, mortality_term):
    """One draw in absolute units, as Dick and MacCall (2011) write it. None if it collapses."""
    msy = f / (f + m) * (1 - math.exp(-f - m)) * peak * k
    bracket = (1e-6, 1 - 1e-9) if peak < 1 / math.e else (1 + 1e-9, 500)
    n = optimize.brentq(lambda n: n ** (1 / (1 - n)) - peak, *bracket)
    g = n ** (n / (n - 1)) / (n - 1)
    join = 0.5 * peak * k if peak < 0.3 else (0.75 * peak - 0.075) * k if peak <= 0.5 else 0

    def production(b):
        if b >= join:
            return g * msy * (b / k - (b / k) ** n)
        slope = (1 - n) * g * msy * join ** (n - 2) * k**-n
        return b * (production(join) / join + slope * (b - join))

    stock = [k] * lag
    for taken in catch:
        deaths = (1 - math.exp(-m)) * (stock[-lag] - stock[-1]) if mortality_term else 0
        stock.append(stock[-1] + production(stock[-lag]) + deaths - taken)
        if stock[-1] <= 0:
            return None
    return stock[lag - 1 :]


@pytest.mark.parametrize(("mortality_term", "lag"), [(True, 4), (False, 4), (True, 1), (True, 30)])
def test_each_draw_against_a_scalar_implementation(project, mortality_term, lag):
    result = configured(
        project,
        peak={"uniform": [0.15, 0.75]},
        fraction_lost={"uniform": [0.2, 0.92]},
        depletion_year=2011,
        mortality_term=mortality_term,
        maturity_age=lag,
        tolerance=1e-4,
    ).fit()
    ends = []
    for draw in result.tables["sample"].itertuples():
        stock = scalar_stock(draw.k, CATCH, draw.m, draw.f_msy, draw.peak, lag, mortality_term)
        assert stock[10] / draw.k == pytest.approx(1 - draw.fraction_lost, abs=1e-4)
        assert draw.ofl == pytest.approx(stock[10] * draw.e_msy, rel=1e-5)
        ends.append((stock[-1], stock[-1] < draw.b_msy, CATCH[-1] > stock[-2] * draw.e_msy))
    last, below, above = np.transpose(ends)
    assert len(last) == value(result, "accepted") > 800
    assert value(result, "biomass", year=2016) == pytest.approx(np.median(last), rel=1e-5)
    assert value(result, "p_below_msy_stock", year=2016) == pytest.approx(below.mean())
    assert value(result, "p_above_ofl", year=2015) == pytest.approx(above.mean())


@pytest.mark.parametrize("peak", [0.1, 0.3, 1 / math.e, 0.45, 0.5, 0.9])
def test_production_peaks_at_msy(peak):
    stock = np.linspace(1e-4, 1, 10_000)
    curve = model.Production.of(np.array([peak]), np.array([0.15]))(stock)
    assert stock[curve.argmax()] == pytest.approx(peak, abs=2e-4)
    assert curve.max() == pytest.approx(0.15 * peak, rel=1e-5)
    assert curve[-1] == pytest.approx(0, abs=1e-9)


def test_a_steady_catch_settles_at_the_schaefer_equilibrium(project):
    result = configured(
        project, history([100] * 300), **FIXED | {"peak": 0.5, "fraction_lost": 0.3}
    ).fit()
    e_msy = 0.16 / 0.36 * (1 - math.exp(-0.36))
    assert value(result, "k") == pytest.approx(100 / (2 * e_msy * 0.7 * 0.3), rel=1e-4)
    assert value(result, "msy") == pytest.approx(100 / (4 * 0.7 * 0.3), rel=1e-4)


def test_before_any_production_the_catch_is_the_loss(project):
    result = configured(project, history([10, 30]), **FIXED, mortality_term=False).fit()
    assert value(result, "k") == pytest.approx(40 / 0.5, rel=1e-5)


def test_dcac_alone_by_its_formula(project):
    alone = {"stock_reduction": False, "maturity_age": None, "dcac_years": [2003, 2006]}
    result = configured(project, **FIXED, **alone).fit()
    assert value(result, "dcac") == pytest.approx(530 / (4 + 0.5 / (0.4 * 0.8 * 0.2)))
    assert "msy" not in set(result.estimates["quantity"])


@pytest.mark.parametrize(("before", "sd"), [(False, 0.1), (True, 0.05)])
def test_distributions_have_the_mean_and_sd_asked_for(project, before, sd):
    lost = {"mean_beta": [0.6, 0.1], "stretch": [0.4, 0.9], "sd_before_stretch": before}
    result = configured(project, fraction_lost=lost, stock_reduction=False, draws=100_000).fit()
    assert value(result, "fraction_lost", "mean") == pytest.approx(0.6, abs=0.002)
    assert value(result, "sd", group="fraction_lost") == pytest.approx(sd, rel=0.02)
    assert value(result, "m", "mean") == pytest.approx(0.2, rel=0.01)
    assert value(result, "m") == pytest.approx(0.2 * math.exp(-0.08), rel=0.01)


def test_the_published_dolly_varden_table(project):
    """The settings were inferred from this table, so it checks the code and not the settings."""
    harvest = pd.read_csv(ROOT / "resources/rat-river-dolly-varden/raw/harvest.csv")
    stretched = {"sd_before_stretch": True}
    result = configured(
        project,
        harvest[["year"]].assign(catch=harvest["harvest_total"]),
        catch_unit="fish",
        natural_mortality={"mean_lognormal": [0.29, 0.42]},
        fraction_lost={"mean_beta": [0.6, 0.1], "stretch": [0.01, 0.99]} | stretched,
        peak={"mean_beta": [0.4, 0.05], "stretch": [0.05, 0.95]} | stretched,
        depletion_year=2000,
        dcac_years=[1991, 2005],
        maturity_age=6,
        draws=50_000,
    ).fit()
    for name, published in {"k": 18804, "n_msy": 7466, "msy": 1217}.items():
        assert value(result, name) == pytest.approx(published, rel=0.03)
    for name, published in {"dcac": 1144, "f_msy": 0.2087, "e_msy": 0.1658}.items():
        assert value(result, name) == pytest.approx(published, rel=0.02)
    assert value(result, "ofl", year=2000) == pytest.approx(1190, rel=0.03)
    assert "other_years" in note_keys(result)
    draws = result.tables["draws"]
    assert [*draws] == ["quantity", "unit", "value"]
    assert set(draws.groupby("quantity").size()) == {4000}
    units = dict(draws[["quantity", "unit"]].to_numpy())
    assert [units[q] for q in ("msy", "k", "n_msy", "f_msy", "e_msy", "m")] == ["fish"] * 3 + [
        ""
    ] * 3


def test_rejections_are_counted_by_reason(project):
    """With only the depletion drawn, each reason takes a range of it that we can work out."""

    def stock(k, catch):
        return scalar_stock(k, catch, 0.2, 0.16, 0.4, 4, mortality_term=True)

    def lost(k):
        return 1 - stock(k, CATCH[:6])[-1] / k

    brink = optimize.bisect(lambda k: 1 if stock(k, CATCH) else -1, 100, 5000)
    given = FIXED | {"fraction_lost": {"uniform": [0.1, 0.9]}, "depletion_year": 2007}
    result = configured(project, **given | {"draws": 20_000}, k_bounds=[10, 2000]).fit()
    expected = {"bound": lost(2000) - 0.1, "missed": 0, "collapsed": 0.9 - lost(brink)}
    for reason, width in expected.items():
        share = value(result, "rejected", group=reason) / 20_000
        assert share == pytest.approx(width / 0.8, abs=0.015)
    assert min(expected["bound"], expected["collapsed"]) > 0.1
    bins = result.tables["histograms"]
    assert bins.loc[bins["low"] > lost(brink), "share"].sum() == 0
    assert bins["share"].sum() == pytest.approx(value(result, "accepted") / 20_000)


def test_a_depletion_that_no_surviving_stock_reaches(project):
    """With a lag, the stock recovers from any level that it survives."""
    given = FIXED | {"fraction_lost": 0.95}
    configured(project, history([500, 0, 0, 0]), **given)
    with pytest.raises(UserError, match=r"only 0 of 1000 draws.*1000 collapsed before"):
        project.fit()


def test_fleets_are_summed_and_one_that_ends_is_flagged(project):
    fleets = pd.concat([history().assign(fleet="net"), history([5] * 3).assign(fleet="line")])
    data = configured(project, fleets).data()[1]
    assert data.catch.tolist() == [25, 50, 85, *CATCH[3:]]
    (note,) = (n for n in project.fit().notes if n.key == "screen.stops_early")
    assert note.warning and "line" in note.values["series"]


def test_mortality_from_a_table(project):
    rates = pd.DataFrame({"group": ["female", "both"], "m": [0.1, 0.3], "log_sd": 0.25})
    inputs = {"catch": "catch.csv", "natural_mortality": "m.csv"}
    configured(project, tables={"m": rates}, inputs=inputs, natural_mortality=None)
    drawn = project.fit().tables["sample"]["m"]
    assert stats.kstest(drawn, stats.lognorm(0.25, scale=0.3).cdf).statistic < 0.06


@pytest.mark.parametrize(
    ("catch", "settings", "message"),
    [
        (history().drop([3, 4, 9]), {}, "catch.csv: has no catch for 2004–2005, 2010"),
        (history([1, None, 3]), {}, "catch.csv: has no catch for 2002"),
        (history([1, 2, None]), {}, "catch.csv: has no catch for 2003"),
        (history([1, -2, 3]), {}, "catch.csv, row 3"),
        (history([0, 0, 0]), {}, "every catch is 0"),
        (None, {"depletion_year": 2017}, "2017 is outside the catch history"),
        (None, {"depletion_year": 2001}, "Give a year from 2002"),
        (None, {"dcac_years": [1999, 2005]}, "covers 2001 to 2015"),
        (None, {"fraction_lost": {"mean_beta": [0.9, 0.4]}}, "give an SD below 0.3"),
        (None, {"peak": {"mean_beta": [0.4, 0.1], "stretch": [0.5, 1]}}, "move the mean inside"),
        (None, {"fraction_lost": 60}, "below 1, not 60"),
        (None, {"fraction_lost": {"uniform": [40, 60]}}, "allows no value between 0 and 1"),
        (None, {"maturity_age": None}, "give `maturity_age`"),
        (None, {"natural_mortality": None}, "either as a setting or as an input"),
    ],
)
def test_refusals(project, catch, settings, message):
    assert message in configured(project, catch, **settings).refusal()


@pytest.mark.slow
def test_a_warning_of_many_rejections_reaches_both_documents(project):
    scenarios = {"alone": {"stock_reduction": False}, "sure": {"fraction_lost": 0.2}}
    lost = {"uniform": [0.3, 0.95]}
    configured(project, depletion_year=2006, fraction_lost=lost, scenarios=scenarios).build()
    assert "mostly_rejected" not in note_keys(project.fit("sure"))
    assert "Most draws were rejected" in text_of(project.document("en", "html"))
    assert "La plupart des tirages ont été rejetés" in text_of(project.document("fr", "docx"))
    assert not english_in(project.document("fr", "html"))


@pytest.mark.slow
@pytest.mark.parametrize("settings", [FIXED, {"stock_reduction": False}])
def test_documents_with_nothing_drawn_or_with_dcac_alone(project, settings):
    configured(project, **settings)
    path = project.folder / "config/assessments/stock.yaml"
    path.write_text(path.read_text() + "languages: [en]\n")
    text = text_of(project.build().document("en", "html"))
    assert ("overfishing limit" in text) == settings.get("stock_reduction", True)


def test_cowcod_by_settings_alone(project):
    catch = r_table("cowcod.rda")
    result = configured(
        project,
        catch,
        natural_mortality={"lognormal": [-2.9, 0.4]},
        f_msy_over_m={"lognormal": [-0.223, 0.2]},
        maturity_age=11,
    ).fit()
    assert value(result, "accepted") > 950
    assert value(result, "biomass", year=1900) == pytest.approx(value(result, "k"))
    for draw in result.tables["sample"].head(50).itertuples():
        stock = scalar_stock(draw.k, catch["catch"], draw.m, draw.f_msy, draw.peak, 11, True)
        assert stock[-1] / draw.k == pytest.approx(1 - draw.fraction_lost, abs=0.005)
