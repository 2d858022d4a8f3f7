"""The regressions against statsmodels, published fits and simulated truth."""

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
import statsmodels.formula.api as smf
from scipy import special, stats
from statsmodels.stats.outliers_influence import variance_inflation_factor

from catch_rates import YEAR_EFFECTS, logbooks, standardised, yearly
from mirror import r_table
from projects import value
from stockdoc.methods.indices.cpue import design, likelihoods

TERMS = "C(year) + vessel + depth + I(depth ** 2 / 100)"
COUNTS = {"columns": {"catch": "fish"}}


def centred_years(fitted):
    """The log year effects about their mean, with errors."""
    names = [name for name in fitted.params.index if name.startswith("C(year)")]
    contrast = (np.eye(5) - 0.2)[:, 1:]
    covariance = contrast @ fitted.cov_params().loc[names, names].to_numpy() @ contrast.T
    return contrast @ fitted.params[names], np.sqrt(np.diag(covariance))


@pytest.mark.parametrize(
    "family", ["lognormal", "poisson", "quasi_poisson", "negative_binomial", "tweedie"]
)
def test_the_index_and_its_errors_against_statsmodels(project, family):
    rows, is_count = logbooks(), family not in ("lognormal", "tweedie")
    result = standardised(project, rows, family, **COUNTS if is_count else {}).fit()
    offset = np.log(rows["hours"])
    if family == "lognormal":
        theirs = smf.ols(f"np.log(catch / hours) ~ {TERMS}", rows[rows["catch"] > 0]).fit()
    elif family == "negative_binomial":
        theirs = smf.negativebinomial(f"fish ~ {TERMS}", rows, offset=offset)
        theirs = theirs.fit(theirs.fit(disp=0, maxiter=300).params, "newton", disp=0)
    elif family == "tweedie":
        shape = sm.families.Tweedie(var_power=value(result, "power"))
        theirs = smf.glm(f"catch ~ {TERMS}", rows, family=shape, offset=offset)
        theirs = theirs.fit(method="newton", scale=value(result, "dispersion"))
    else:
        theirs = smf.glm(f"fish ~ {TERMS}", rows, family=sm.families.Poisson(), offset=offset)
        theirs = theirs.fit(scale="X2" if family == "quasi_poisson" else None)
    effects, errors = centred_years(theirs)
    np.testing.assert_allclose(np.log(yearly(result)), effects, atol=1e-4)
    np.testing.assert_allclose(yearly(result, "cv"), errors, rtol=1e-3)
    if family in ("poisson", "negative_binomial", "tweedie"):
        assert value(result, "log_likelihood") == pytest.approx(theirs.llf, abs=0.01)


@pytest.mark.parametrize("family", ["negative_binomial", "tweedie"])
def test_the_expected_information_against_statsmodels(project, family):
    rows, is_count = logbooks(300), family == "negative_binomial"
    options = {"index": {"information": "expected"}} | (COUNTS if is_count else {})
    result = standardised(project, rows, family, **options).fit()
    if is_count:
        shape, scale = sm.families.NegativeBinomial(alpha=1 / value(result, "theta")), 1.0
    else:
        shape, scale = (
            sm.families.Tweedie(var_power=value(result, "power")),
            value(result, "dispersion"),
        )
    formula = f"{'fish' if is_count else 'catch'} ~ {TERMS}"
    theirs = smf.glm(formula, rows, family=shape, offset=np.log(rows["hours"])).fit(scale=scale)
    np.testing.assert_allclose(yearly(result, "cv"), centred_years(theirs)[1], rtol=1e-4)


def test_delta_lognormal_against_its_two_parts(project):
    rows = logbooks().assign(
        effort=lambda r: np.log(r["hours"]), present=lambda r: 1 * (r["catch"] > 0)
    )
    result, positive = standardised(project, rows).fit(), rows[rows["catch"] > 0]
    amounts = smf.ols(f"np.log(catch / hours) ~ {TERMS}", positive).fit()
    presence = smf.logit(f"present ~ {TERMS} + effort", rows).fit(disp=0)
    total = amounts.llf - np.log(positive["catch"]).sum() + presence.llf
    assert value(result, "aic") == pytest.approx(2 * (12 + 12 - total))
    assert value(result, "explained", group="m:presence") == pytest.approx(presence.prsquared)
    reference = np.tile(presence.model.exog.mean(axis=0), (5, 1))
    reference[:, 1:5] = np.eye(5)[:, 1:]
    rng = np.random.default_rng(0)
    draws = [rng.multivariate_normal(f.params, f.cov_params(), 40_000) for f in (amounts, presence)]

    def log_index(first, second):
        found = first[..., 1:5] @ np.eye(5)[1:] + special.log_expit(second @ reference.T)
        return found - found.mean(axis=-1, keepdims=True)

    expected = log_index(amounts.params.to_numpy(), presence.params.to_numpy())
    np.testing.assert_allclose(np.log(yearly(result)), expected, atol=1e-5)
    np.testing.assert_allclose(yearly(result, "cv"), log_index(*draws).std(axis=0), rtol=0.03)
    odds = standardised(project, rows, index={"presence": "odds"}).fit()
    expected = centred_years(amounts)[0] + centred_years(presence)[0]
    np.testing.assert_allclose(np.log(yearly(odds)), expected, atol=1e-5)


@pytest.mark.parametrize(
    "family", ["delta_lognormal", "zero_inflated_negative_binomial", "hurdle_negative_binomial"]
)
def test_the_truth_is_recovered_where_the_raw_rate_misleads(project, family):
    options = {} if "delta" in family else COUNTS
    result = standardised(project, logbooks(6000), family, **options).fit()
    truth = YEAR_EFFECTS + special.log_expit(0.5 + YEAR_EFFECTS)
    assert np.abs((np.log(yearly(result)) - truth + truth.mean()) / yearly(result, "cv")).max() < 3
    raw = np.log(yearly(result, quantity="arithmetic")) - truth
    assert np.ptp(raw) > 0.3
    assert stats.kstest(result.tables["residuals"]["residual"], "norm").pvalue > 0.001


@pytest.mark.parametrize("family", ["poisson", "hurdle_poisson", "zero_inflated_poisson"])
def test_mean_fitted_values(project, family):
    """With a year effect alone, each of these fits each year's mean exactly."""
    rows, index = logbooks(), {"predict": "mean_fitted", "scale": "none", "errors": "sandwich"}
    result = standardised(project, rows, family, "year", effort=[], index=index, **COUNTS).fit()
    means = rows.groupby("year")["fish"]
    np.testing.assert_allclose(yearly(result), means.mean(), rtol=1e-4)
    np.testing.assert_allclose(
        yearly(result, "se"), means.std(ddof=0) / means.size() ** 0.5, rtol=1e-3
    )


def test_the_tweedie_is_a_poisson_sum_of_gammas():
    y, mean, power, dispersion = np.array([0.01, 1, 30]), 4, 1.4, 2.5
    events, n = mean**0.6 / (dispersion * 0.6), np.arange(1, 200)[:, None]
    sums = stats.gamma(1.5 * n, scale=dispersion * 0.4 * mean**0.4)
    model, eta = likelihoods.tweedie(power, dispersion), np.full(3, np.log(mean))
    ours = model.log_density(y, eta) + likelihoods.tweedie_rest(y, power, dispersion)
    np.testing.assert_allclose(
        np.exp(ours), (stats.poisson.pmf(n, events) * sums.pdf(y)).sum(axis=0)
    )
    expected = np.exp(-events) + (stats.poisson.pmf(n, events) * sums.cdf(y)).sum(axis=0)
    np.testing.assert_allclose(model.cdf(y, eta), expected)


def test_the_tweedie_shape_is_recovered(project):
    rng, rows = np.random.default_rng(3), logbooks(5000)
    mean = np.exp(YEAR_EFFECTS)[rows["year"] - 2001]
    rows["catch"] = rng.gamma(1.5 * rng.poisson(mean**0.6 / 1.2), 0.8 * mean**0.4)
    result = standardised(project, rows, "tweedie", "year", effort=[]).fit()
    assert value(result, "power") == pytest.approx(1.4, abs=0.03)
    assert value(result, "dispersion") == pytest.approx(2, rel=0.05)


def test_forward_selection_and_influence(project):
    rows, offered = logbooks(3000), ["month", "depth", "vessel"]
    result = standardised(project, rows, formula="year", candidates=offered).fit()
    formulas = result.about["formulas"]["m"]
    assert formulas == {
        "catch": ["year", "vessel", "depth"],
        "presence": ["year", "_log_effort", "depth"],
    }
    positive = rows[rows["catch"] > 0]
    theirs = smf.ols(f"np.log(catch / hours) ~ {TERMS}", positive).fit()
    assert value(result, "explained", group="m:catch") == pytest.approx(theirs.rsquared)
    effect = positive["vessel"].map(lambda name: theirs.params.get(f"vessel[T.{name}]", 0))
    ours = result.tables["influence"].query("part == 'catch' and term == 'vessel'")["influence"]
    np.testing.assert_allclose(
        np.log(ours), (effect - effect.mean()).groupby(positive["year"]).mean(), atol=1e-6
    )


def test_a_term_that_interacts_with_the_year_has_no_effect_of_its_own(project):
    result = standardised(project, logbooks(300), "lognormal", "year * month + depth").fit()
    assert {*result.tables["effects"]["term"], *result.tables["influence"]["term"]} == {"depth"}


def test_weights_and_the_multimodel_index(project):
    models = {
        name: {"family": "negative_binomial", "formula": f"year + {name}"}
        for name in ("month", "other")
    }
    models["quasi"] = {"family": "quasi_poisson"}
    rows = logbooks(200).assign(other=lambda r: r.index % 3)
    settings = {"variables": {"month": {}, "other": {}}, "use": "multimodel", "criterion": "aicc"}
    result = standardised(project, rows, models=models, **settings, **COUNTS).fit()
    totals = np.array([value(result, "log_likelihood", group=name) for name in ("month", "other")])
    weights = special.softmax(totals)
    assert value(result, "aic", group="month") == pytest.approx(-2 * totals[0] + 16 + 144 / 191)
    assert value(result, "weight", group="month") == pytest.approx(weights[0])
    assert np.isnan(value(result, "aic", group="quasi"))
    each = np.array(
        [yearly(result, quantity="model_index", group=name) for name in ("month", "other")]
    )
    np.testing.assert_allclose(yearly(result), weights @ each)


def test_exploration_against_statsmodels(project):
    rows = logbooks(400).assign(
        rate=lambda r: r["catch"] / r["hours"], noise=lambda r: r["depth"] + 50 * r["hours"]
    )
    variables = {"month": {}, "depth": {"degree": 1}, "noise": {"degree": 1}}
    checks = {"anova": [["year", "month"]], "tukey": ["month"], "most_correlation": 0.7}
    result = standardised(
        project, rows, formula="year + depth + noise", variables=variables, exploration=checks
    ).fit()
    theirs, ours = (
        smf.ols("rate ~ C(year, Sum) * C(month, Sum)", rows).fit(),
        result.tables["anova"],
    )
    for number, kind in enumerate(["I", "II", "III"], 1):
        expected = sm.stats.anova_lm(theirs, typ=number).drop(index="Intercept", errors="ignore")
        found = ours[ours["type"].isin([kind, ""])][["sum_of_squares", "df", "p"]]
        np.testing.assert_allclose(found, expected[["sum_sq", "df", "PR(>F)"]], rtol=1e-6)
    design = smf.ols("rate ~ C(year) + depth + noise", rows).exog
    assert result.tables["inflation"]["inflation"][1] == pytest.approx(
        variance_inflation_factor(design, 5)
    )
    pairs = sm.stats.multicomp.pairwise_tukeyhsd(rows["rate"], rows["month"])
    np.testing.assert_allclose(result.tables["tukey"]["p"], pairs.pvalues, atol=1e-3)
    assert "correlated" in {note.key for note in result.notes}


def test_the_count_models_of_zeileis_kleiber_and_jackman(project):
    """Their Table 2."""
    rows = r_table("DebTrivedi.rda").assign(year=2000).rename(columns={"ofp": "catch"})
    variables = {name: {"degree": 1} for name in ("hosp", "numchron", "school")}
    variables |= {"health": {"base": "average"}, "gender": {}, "privins": {}}
    zeros = {"zero_formula": "hosp + numchron + privins + school + gender"}
    published = {
        "poisson": ([1.029, 0.165, 0.248, -0.362, 0.147, -0.112, 0.026, 0.202], 8, -17971.6, 47),
        "negative_binomial": (
            [0.929, 0.218, 0.305, -0.342, 0.175, -0.126, 0.027, 0.224],
            9,
            -12170.6,
            608,
        ),
        "hurdle_negative_binomial": (
            [1.198, 0.212, 0.316, -0.332, 0.126, -0.068, 0.021, 0.1],
            15,
            -12090.1,
            683,
        ),
        "zero_inflated_negative_binomial": (
            [1.194, 0.201, 0.285, -0.319, 0.129, -0.08, 0.021, 0.126],
            15,
            -12090.7,
            709,
        ),
    }
    models = {
        name: {"family": name, "formula": " + ".join(variables)}
        | (zeros if name.count("_") > 1 else {})
        for name in (*published, "quasi_poisson")
    }
    settings = {"variables": variables, "models": models, "effort": []}
    result = standardised(project, rows, **settings).fit()

    def coefficients(model, part, names):
        return [value(result, "coefficient", group=f"{model}:{part}:{name}") for name in names]

    names = [
        "1",
        "hosp",
        "health poor",
        "health excellent",
        "numchron",
        "gender male",
        "school",
        "privins yes",
    ]
    for name, (expected, count, total, zero_count) in published.items():
        assert coefficients(name, "catch", names) == pytest.approx(expected, abs=0.002)
        assert value(result, "parameters", group=name) == count
        assert value(result, "log_likelihood", group=name) == pytest.approx(total, abs=0.1)
        assert value(result, "expected_zeros", group=name) == pytest.approx(zero_count, abs=0.5)
    names = ["1", "hosp", "numchron", "privins yes", "school", "gender male"]
    found = coefficients("hurdle_negative_binomial", "presence", names)
    assert found == pytest.approx([0.016, 0.318, 0.548, 0.746, 0.057, -0.419], abs=0.002)
    found = coefficients("zero_inflated_negative_binomial", "extra_zeros", names)
    assert found == pytest.approx([-0.047, -0.8, -1.248, -1.176, -0.084, 0.648], abs=0.002)
    assert value(result, "theta", group="hurdle_negative_binomial") == pytest.approx(
        1.3955, abs=0.002
    )
    robust = standardised(project, rows, index={"errors": "sandwich"}, **settings).fit()
    errors = [
        value(fitted, "coefficient", "se", group=f"{name}:catch:1")
        for fitted, name in ((result, "poisson"), (robust, "poisson"), (result, "quasi_poisson"))
    ]
    assert errors == pytest.approx([0.024, 0.065, 0.062], abs=0.0005)


@pytest.mark.slow
def test_real_commercial_tows(project):
    rows = r_table("testdatC.rda").rename(
        columns={"POP": "catch", "cfv": "vessel", "eff": "minutes"}
    )
    rows["date"] = pd.to_datetime(rows["date"], unit="D").dt.strftime("%d %b %Y")
    variables = {
        "vessel": {"pool_below": 100},
        "fdep": {"bands": 25},
        "month": {},
        "minutes": {"degree": 3},
    }
    keep = [
        {"column": "fdep", "at_least": 150, "below": 450},
        {"column": "minutes", "above": 0, "at_most": 360},
    ]
    settings = {"variables": variables, "keep": keep, "effort": [], "candidates": [*variables]}
    result = standardised(project, rows, formula="year", **settings).fit()
    used = project.data()[1].ledger.rows.query("catch > 0")
    kept = rows.query("150 <= fdep < 450 and 0 < minutes <= 360")["vessel"].value_counts()
    used = used.assign(
        vessel=used["vessel"].where(used["vessel"].astype(float).map(kept) >= 100, "other")
    )
    terms = {"fdep": "C(fdep // 25)", "minutes": "np.vander(minutes / 100, 4)[:, :3]"}
    chosen = result.about["formulas"]["m"]["catch"]
    theirs = smf.ols(
        "np.log(catch) ~ " + " + ".join(terms.get(t, f"C({t})") for t in chosen), used
    ).fit()
    assert "fdep" in chosen
    assert value(result, "explained", group="m:catch") == pytest.approx(theirs.rsquared)
    assert result.converged
    assert yearly(result, "cv").between(0.01, 0.5).all()


@pytest.mark.parametrize("family", ["delta_lognormal", "zero_inflated_poisson"])
def test_records_in_several_batches_give_the_results_of_one(project, monkeypatch, family):
    counts = COUNTS if "poisson" in family else {}
    standardised(project, logbooks(), family, index={"errors": "sandwich"}, **counts)
    whole = project.fit()
    monkeypatch.setattr(design, "RECORDS_AT_ONCE", 400)
    batched = project.fit()
    pd.testing.assert_frame_equal(batched.estimates, whole.estimates, rtol=1e-5, atol=1e-8)
    pd.testing.assert_frame_equal(batched.tables["inflation"], whole.tables["inflation"])
