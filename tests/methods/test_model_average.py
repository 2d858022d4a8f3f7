"""The average against closed forms, statsmodels and a published table."""

import io
import re

import numpy as np
import pandas as pd
import pytest
from scipy import optimize, stats
from statsmodels.stats.meta_analysis import combine_effects

import age_stocks
from documents import AWKWARD, english_in, text_of
from projects import NAME, note_keys, value
from stockdoc.config.load import RunId, load_named
from stockdoc.errors import UserError
from stockdoc.inference import estimates
from stockdoc.inference.result import Result
from stockdoc.notes import Note
from stockdoc.pipeline.fitting import fit

# Table 15 of Zhu, Gallagher and Howland (2025), CSAS Research Document 2025/050; model-transcribed.
PRINTED = """model,quantity,unit,median,sd
x,n_msy,fish,7466,2357
y,n_msy,fish,13689,7042
z,n_msy,fish,23968,13003
x,msy,fish,1217,312
y,msy,fish,2242,1385
z,msy,fish,1007,715
x,f_msy,,0.2087,0.1135
y,f_msy,,0.1584,0.0315
z,f_msy,,0.2546,0.1167
x,m,,0.2653,0.1275
y,m,,0.2750,0.2020
z,m,,0.2906,0.0144
x,e_msy,,0.1658,0.0627
y,e_msy,,0.1278,0.0234
z,e_msy,,0.1963,0.0777
z,b_msy,kg,6520,1293
"""
AVERAGES = {
    "n_msy": (10813, 1555),
    "msy": (1301, 188),
    "f_msy": (0.1842, 0.0204),
    "m": (0.2873, 0.0121),
    "e_msy": (0.1486, 0.0140),
    "b_msy": (6520, 1293),
}
DBSRA = {"method": "dbsra", "inputs": {"catch": "catch.csv"}, "catch_unit": "kg"}
DBSRA |= {"natural_mortality": 0.2, "fraction_lost": 0.6, "maturity_age": 4}
FISH = {"unit": "fish"}
QUANTITIES = dict.fromkeys(AVERAGES) | {"n_msy": FISH, "msy": FISH, "b_msy": {"unit": "kg"}}


def analysis(inputs, names, **settings):
    named = {"models": dict.fromkeys(names), "quantities": {"msy": FISH}}
    return {"method": "model_average", "inputs": inputs} | named | settings


def declared(project, table, models="xyz", **settings):
    if not table.startswith("model"):
        table = "model,quantity,unit,median,sd\n" + table.replace(" ", "\n")
    return project.configure(analysis({"declared": "d.csv"}, models, **settings), {"d": table})


def normal(mean, sd, count, unit="fish", quantity="msy"):
    values = stats.norm.ppf((np.arange(count) + 0.5) / count, mean, sd)
    return pd.DataFrame({"quantity": quantity, "unit": unit, "value": values})


def drawn(project, tables, **settings):
    inputs = {"draws": {name: f"{name}.csv" for name in tables}}
    return project.configure(analysis(inputs, tables, **settings), tables)


def average(result, quantity="msy", statistics=("estimate", "se")):
    return [value(result, quantity, statistic, group="") for statistic in statistics]


def test_inverse_sd_gives_the_published_table_and_no_interval(project):
    result = declared(project, PRINTED, quantities=QUANTITIES, rule="inverse_sd").fit()
    for name, printed in AVERAGES.items():
        last_digit = 1 if printed[0] > 1 else 1e-4
        assert average(result, name) == pytest.approx(printed, abs=last_digit)
    assert np.isnan(average(result, "msy", ("lower", "upper"))).all()
    assert value(result, "independent_se", group="msy") == pytest.approx(188 * 3**0.5, rel=2e-3)
    assert note_keys(result) == {"inverse_sd", "all_declared"}


@pytest.mark.parametrize("between", [True, False])
def test_inverse_variance_agrees_with_statsmodels(project, between):
    rows = "x,msy,fish,1000,100 y,msy,fish,1900,300 z,msy,fish,700,200"
    result = declared(project, rows, between_models=between).fit()
    other = combine_effects(np.array([1000, 1900, 700]), np.array([1e4, 9e4, 4e4]), "dl")
    random, fixed = (
        (other.mean_effect_re, other.sd_eff_w_re),
        (other.mean_effect_fe, other.sd_eff_w_fe),
    )
    assert other.tau2 > 0
    assert average(result) == pytest.approx(random if between else fixed)
    assert "disagree" in note_keys(result)


def test_models_that_agree_have_no_variance_between_them(project):
    result = declared(project, PRINTED).fit()
    precision = np.array([312, 1385, 715]) ** -2.0
    assert value(result, "between_sd") == 0
    assert average(result) == pytest.approx(
        [precision @ [1217, 2242, 1007] / precision.sum(), precision.sum() ** -0.5]
    )
    assert note_keys(result) == {"all_declared", "not_averaged"}


@pytest.mark.parametrize(("correlation", "se"), [(0, 10 / 2**0.5), (0.5, 75**0.5), (1, 10)])
def test_a_copy_of_a_model_adds_nothing_if_its_errors_are_shared(project, correlation, se):
    rows = "x,msy,fish,100,10 y,msy,fish,100,10"
    result = declared(project, rows, "xy", correlation=correlation).fit()
    reach = np.exp(1.959964 * se / 100)
    assert average(result, "msy", ("se", "lower", "upper")) == pytest.approx(
        [se, 100 / reach, 100 * reach]
    )
    assert value(result, "shared_se") == pytest.approx(10)


def test_pooling_gives_the_mixture_whatever_the_counts_and_units(project):
    tables = {"x": normal(1000, 100, 4000), "y": normal(1.5, 0.2, 1000, "thousands")}
    result = drawn(project, tables, rule="pooled", weights={"x": 1, "y": 3}).fit()

    def below(x, share):
        return stats.norm.cdf(x, [1000, 1500], [100, 200]) @ [0.25, 0.75] - share

    expected = [optimize.brentq(below, 0, 3000, (share,)) for share in (0.5, 0.025, 0.975)]
    expected += [1375, (0.25 * 100**2 + 0.75 * 200**2 + 0.25 * 0.75 * 500**2) ** 0.5]
    found = average(result, "msy", ("estimate", "lower", "upper", "mean", "se"))
    assert found == pytest.approx(expected, rel=1e-3)


def test_one_model_passes_through_and_a_fixed_value_is_left_out(project):
    skewed = normal(-1, 0.5, 2000, "", "m").assign(value=lambda rows: np.exp(rows["value"]))
    in_both = [normal(2, 0.1, 2000, "tonnes"), normal(900, 50, 2000, "fish", "msy_numbers")]
    tables = {
        "x": pd.concat([normal(1100, 50, 2000), skewed.assign(value=0.3)]),
        "y": pd.concat([*in_both, skewed]),
    }
    quantities = {"msy": FISH, "m": None, "msy_weight": {"unit": "kg", "models": {"y": "msy"}}}
    result = drawn(project, tables, quantities=quantities).fit()
    assert average(result) == pytest.approx([1000, 100], rel=1e-3)
    assert average(result, "msy_weight") == pytest.approx([2000, 100], rel=1e-3)
    assert average(result, "m", ("estimate", "upper")) == pytest.approx(
        np.exp([-1, -1 + 0.98]), rel=5e-3
    )
    assert "fixed" in note_keys(result)


def chained(project, upstream, table="estimates", **settings):
    inputs = {table: {"x": {"from": {"analysis": "u", "table": table}}}, "declared": "d.csv"}
    own = analysis(inputs, "xy", **settings)
    model, tables = age_stocks.groundfish()
    tables["d"] = "quantity,unit,median,sd\nmsy,fish,3000,400\nssb,kg,5000,1000\n"
    model = upstream if "method" in upstream else model | upstream
    return project.configure(analyses={"u": model, "a": own}, tables=tables)


@pytest.mark.parametrize(
    ("note", "inherited"),
    [
        (Note("convergence.rhat", warning=True), {"convergence.upstream"}),
        (Note("no_msy", warning=True), {"upstream_warning"}),
        (Note("remark"), set()),
    ],
)
def test_a_fit_joins_by_its_estimates_and_brings_its_faults(project, note, inherited):
    models = {"x": {"units": {"ssb": "tonnes"}}, "y": None}
    chained(project, {}, models=models, quantities={"ssb": {"unit": "kg", "year": 2001}})
    rows = [
        estimates.rows("mode", "ssb", [1, 2], se=0.1, year=[2000, 2001]),
        estimates.rows("posterior", "ssb", [3, 4], mean=5, cv=0.2, se=0.01, year=[2000, 2001]),
    ]
    upstream = {RunId("u", "base"): Result(pd.concat(rows), notes=[note])}
    result = fit(load_named(NAME), RunId("a", "base"), upstream)
    assert average(result, "ssb") == pytest.approx([4500, 1000 / 2**0.5])
    assert note_keys(result) - {"declared", "not_averaged"} == inherited
    assert result.converged != note.is_failure


@pytest.mark.parametrize(
    ("upstream", "table", "message"),
    [
        (DBSRA, "draws", "'x' gives msy in kg, which cannot be averaged with fish"),
        ({}, "estimates", "'x' gives msy in tonnes, which cannot be averaged with fish"),
        ({"fishing": {"method": "hybrid"}}, "estimates", "Add `msy_numbers: fish` to"),
    ],
)
def test_a_model_is_refused_before_it_is_fitted(project, upstream, table, message):
    assert message in chained(project, upstream, table).refusal()


def test_a_declared_weight_is_refused_before_another_model_is_fitted(project):
    chained(project, DBSRA, "draws", quantities={"msy": {"unit": "kg"}})
    assert re.search(r"d.csv, row 2: 'y' gives msy in fish, .* with kg", project.refusal())


@pytest.mark.parametrize(
    ("rows", "settings", "message"),
    [
        ("y,msy,kg,1660,200", {}, "row 3: 'y' gives msy in kg, which cannot be averaged with fish"),
        ("y,msy,,1660,200", {}, "with no unit"),
        ("y,msy,fish,1660,0", {}, "A fixed value cannot be weighted"),
        ("y,msy,fish,-5,1", {}, "is not positive"),
        ("y,msyy,fish,5,1", {}, "'y' gives nothing"),
        ("mean,msy,fish,5,1", {}, "'mean' is not named in the settings"),
        ("y,msy,fish,5,1", {"quantities": {"msy": None}}, "give `quantities.msy` a `unit`"),
        ("y,msy,fish,5,1", {"quantities": {"msy": FISH, "nsy": FISH}}, "Did you mean 'msy'?"),
        ("y,msy,fish,5,1", {"rule": "pooled"}, "pooling needs draws"),
        ("y,msy,fish,5,1", {"weights": {"x": 1}}, "needs `rule: pooled`"),
    ],
)
def test_refusals(project, rows, settings, message):
    assert message in declared(project, f"x,msy,fish,1217,312 {rows}", "xy", **settings).refusal()


def test_a_misspelt_quantity_does_not_drop_a_model_unseen(project):
    rows = "x,msy,fish,9,1 x,m,,0.2,0.1 y,msy,fish,9,1 y,mm,,0.3,0.1"
    notes = declared(project, rows, "xy", quantities={"msy": FISH, "m": None}).fit().notes
    assert [note.values for note in notes if note.warning] == [{"unit": "y", "names": "mm"}]


def test_draws_in_two_units_are_refused(project):
    mixed = pd.concat([normal(9, 1, 5), normal(9, 1, 5, "kg")])
    with pytest.raises(UserError, match="has msy in fish and in kg"):
        drawn(project, {"x": mixed}).fit()


@pytest.mark.slow
def test_the_document_says_what_each_average_is(project):
    printed = pd.read_csv(io.StringIO(PRINTED))
    tables = {"x": normal(1000, 100, 200), "y": normal(1500, 300, 200), "d": printed}
    published = {
        "label": {"en": "As published", "fr": "Selon la publication"},
        "inputs": {"draws": None, "declared": "d.csv"},
        "models": {"z": {}},
        "quantities": QUANTITIES,
        "rule": "inverse_sd",
    }
    own = analysis({"draws": {"x": "x.csv", "y": "y.csv"}}, "xy")
    own["models"]["x"] = {"label": AWKWARD}
    own["scenarios"] = {"as_published": published, "mixed": {"rule": "pooled"}}
    project.configure(own, tables, stock="Stock").build()
    text = " ".join(text_of(project.document("en", "html")).split())
    for said in ("checks the averaging alone", "is not a valid standard error", "10,813", AWKWARD):
        assert said in text
    assert not re.search(r"Other tables and figures|\bnan\b", text)
    assert not english_in(project.document("fr", "html"))
    rows = project.summary().query("scenario == 'as_published' and quantity == 'msy'")
    assert rows[rows["group"].isna()]["estimate"].item() == pytest.approx(1301, abs=0.5)
    assert rows["warning"].str.contains("not a valid standard error").all()
