"""The Brownie model against a separate likelihood, a published fit and simulated truth."""

import numpy as np
import pandas as pd
import pytest
from scipy import optimize, stats
from statsmodels.tools.numdiff import approx_hess

import tag_stocks
from documents import AWKWARD, english_in, squeezed, text_of
from projects import ROOT, SHORT, note_keys, value
from stockdoc.inference.estimates import select
from tag_stocks import TRUTH, F, negative_log_likelihood, probabilities

# Table A.2 of Huynh et al. (2024): F for 2009 to 2020, availability by lag, and tag retention.
PUBLISHED = {
    "estimate": [4, 5, 4, 5, 4, 6, 5, 9, 4, 6, 7, 4, 641, 26, 56, 76, 81],
    "se": [1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 2, 1, 170, 8, 15, 17, 4],
    "cv": [29, 28, 29, 30, 28, 27, 28, 27, 30, 29, 30, 33, 27, 32, 26, 23, 5],
}  # in hundredths


def column(result, statistic="estimate", fit="mode", last="tag_retention"):
    rows = [select(result.estimates, name, fit=fit) for name in ("f", "availability", last)]
    return pd.concat(rows)[statistic].to_numpy()


def sturgeon(project, **settings):
    analysis = {
        "method": "brownie",
        "inputs": {"releases": "tags.csv", "recaptures": "tags.csv"},
        "natural_mortality": 0.06,
        "availability_lags": 4,
        "posterior": False,
    }
    table = (ROOT / "tests/resources/sturgeon_tags.csv").read_text("utf-8")
    return project.configure(analysis | settings, {"tags": table}).fit()


def likelihood(counts, free="retention", delayed=False, **fixed):
    """Of the logs of F, of the two availabilities and of one more parameter, if any is free."""

    def nll(logs):
        f, rest = np.split(np.exp(logs), [len(F)])
        own = {"availability": rest[:2]} | ({free: rest[2]} if free else {})
        p = probabilities(f, **TRUTH | fixed | own, delayed=delayed)
        return negative_log_likelihood(*counts, p)

    return nll


def minimum(nll, size):
    with np.errstate(all="ignore"):
        return optimize.minimize(nll, np.full(size, -2.0), method="SLSQP", options={"ftol": 1e-10})


def test_the_delayed_form_gives_the_published_table(project):
    result = sturgeon(project, losses="delayed")
    assert result.converged
    for statistic, hundredths in PUBLISHED.items():
        np.testing.assert_allclose(100 * column(result, statistic), hundredths, atol=0.6)
    assert value(result, "nll_total") == pytest.approx(2294.78, abs=0.005)


def test_the_default_form_gives_a_higher_f_from_the_same_table(project):
    """The values are those of another implementation of the printed equations."""
    result = sturgeon(project)
    f = [62, 95, 75, 79, 75, 93, 85, 147, 74, 111, 125, 71]
    np.testing.assert_allclose(1000 * column(result)[:12], f, atol=0.6)
    np.testing.assert_allclose(column(result)[12:], [3.74, 0.265, 0.580, 0.792, 0.841], rtol=2e-3)
    assert value(result, "nll_total") == pytest.approx(2298.96, abs=0.005)
    assert "overdispersed" in note_keys(result)


@pytest.mark.parametrize(("free", "delayed"), [("retention", False), ("m", False), ("m", True)])
def test_the_mode_its_errors_and_residuals_are_those_of_a_separate_model(project, free, delayed):
    releases, recaptures = counts = tag_stocks.counts()
    settings = (
        {"natural_mortality": {"uniform": [0, 2]}, "tag_retention": 0.85} if free == "m" else {}
    )
    settings["losses"] = "delayed" if delayed else "yearly"
    result = project.configure(*tag_stocks.matrix(*counts, **settings)).fit()
    nll, last = likelihood(counts, free, delayed), "m" if free == "m" else "tag_retention"
    best = minimum(nll, 10)
    covariance, found = np.linalg.inv(approx_hess(best.x, nll)), np.exp(best.x)
    assert value(result, "nll_total") == pytest.approx(best.fun, abs=1e-5)
    np.testing.assert_allclose(column(result, last=last), found, rtol=1e-3)
    np.testing.assert_allclose(column(result, "cv", last=last) ** 2, np.diag(covariance), rtol=5e-3)
    mean_variance = found[:7] @ covariance[:7, :7] @ found[:7] / 49
    assert value(result, "f_mean", "se") ** 2 == pytest.approx(mean_variance, rel=5e-3)

    own = {"availability": found[7:9], free: found[9], "delayed": delayed}
    p, upper = probabilities(found[:7], **TRUTH | own), np.triu_indices(7)
    fates = stats.binom(releases[upper[0]], p[upper])
    residuals = (recaptures[upper] - fates.mean()) / fates.std()
    np.testing.assert_allclose(result.tables["cells"]["residual"], residuals, atol=5e-3)
    observed = [*recaptures[upper], *(releases - recaptures.sum(axis=1))]
    pearson = stats.chisquare(observed, [*fates.mean(), *(releases * (1 - p.sum(axis=1)))])
    assert value(result, "dispersion") == pytest.approx(pearson.statistic / (28 - 10), rel=1e-3)


def test_the_profile_is_that_of_a_separate_model(project):
    counts, axis = tag_stocks.counts(), {"low": 0.1, "high": 0.3, "points": 3}
    profile = {"natural_mortality": axis, "tag_retention": {"low": 0.7, "high": 1, "points": 3}}
    rows = project.configure(*tag_stocks.matrix(*counts, profile=profile)).fit().tables["profile"]
    assert len(rows.drop_duplicates(["m", "tag_retention"])) == 9
    for row in rows.iloc[[0, 2, 7]].itertuples():
        nll = likelihood(counts, None, m=row.m, retention=row.tag_retention)
        assert row.nll == pytest.approx(minimum(nll, 9).fun, abs=1e-4)


def test_the_posterior_is_that_of_importance_sampling(project):
    """Few tags and firm priors, so that a lost prior or Jacobian would show."""
    counts = tag_stocks.counts(60)
    settings = {
        "posterior": True,
        "priors": {"f": {"gamma": [4, 10]}, "availability": {"lognormal": [0.5, 0.4]}},
        "tag_retention": {"beta": [12, 6]},
    }
    result = project.configure(*tag_stocks.matrix(*counts, **settings)).fit()
    nll = likelihood(counts)

    def log_prior(logs):
        x = np.exp(logs.T)
        density = stats.gamma(4, scale=0.1).logpdf(x[:7]).sum(0) + stats.beta(12, 6).logpdf(x[9])
        return density + stats.lognorm(0.4, scale=np.exp(0.5)).logpdf(x[7:9]).sum(0) + logs.T.sum(0)

    drawn = np.log(
        np.dstack([result.posterior[name] for name in ("f", "availability", "tag_retention")])
    ).reshape(-1, 10)
    proposal = stats.multivariate_t(drawn.mean(axis=0), np.cov(drawn.T), df=8, seed=0)
    logs = proposal.rvs(8000)
    logs = logs[logs[:, 9] < 0]
    weights = log_prior(logs) - np.array([*map(nll, logs)]) - proposal.logpdf(logs)
    weights = np.exp(weights - weights.max())
    means = np.average(logs, axis=0, weights=weights)
    sds = np.average((logs - means) ** 2, axis=0, weights=weights) ** 0.5
    assert np.all(abs(drawn.mean(axis=0) - means) < 0.1 * sds)
    np.testing.assert_allclose(drawn.std(axis=0), sds, rtol=0.08)


def test_fish_simulated_one_by_one_give_back_their_mortality(project):
    analysis, tables = tag_stocks.records()
    analysis |= {"natural_mortality": {"uniform": [0, 1]}, "tag_retention": 1}
    result = project.configure(analysis, tables).fit()
    estimates, cv = (column(result, statistic, last="m") for statistic in ("estimate", "cv"))
    assert result.converged and cv.max() < 0.15
    assert np.all(abs(np.log(estimates / [*F, 1, TRUTH["m"]])) < 3 * cv)


def test_years_without_releases_or_recaptures(project):
    result = project.configure(*tag_stocks.brownie()).fit()
    assert result.converged and note_keys(result) >= {"no_releases", "no_recaptures"}
    truth = np.array([*F, *TRUTH["availability"], TRUTH["retention"]])
    fished = np.arange(10) != 4
    for fit in ("mode", "posterior"):
        estimates, cv = (column(result, statistic, fit)[fished] for statistic in ("estimate", "cv"))
        assert np.all(abs(np.log(estimates / truth[fished])) < 3 * cv)
    assert column(result)[4] == 0 and np.isnan(column(result, "se")[4])
    assert 0 < column(result, "upper", "posterior")[4] < 0.01


def test_a_lag_without_recaptures_and_a_retention_of_one(project):
    counts = tag_stocks.counts(availability=[0, 1.4], retention=1, m=0.01)
    result = project.configure(*tag_stocks.matrix(*counts)).fit()
    assert value(result, "availability", group=0) == 0
    assert value(result, "tag_retention") == pytest.approx(1)
    assert not result.converged and note_keys(result) >= {"empty_lags", "full_retention"}


def test_one_cohort_has_a_closed_form(project):
    fixed = {"availability_lags": 0, "tag_retention": 1, "reporting_rate": 1, "posterior": True}
    stock = tag_stocks.matrix(np.array([200]), np.array([[50]]), **fixed)
    f = value(project.configure(*stock).fit(), "f", fit="mode")
    assert f / (f + 0.15) * (1 - np.exp(-f - 0.15)) == pytest.approx(0.25)


@pytest.mark.slow
def test_the_document_in_both_languages(project):
    analysis, tables = tag_stocks.records(60)
    analysis["handlings"] |= {"min_length": 50, "tag_types": {"pit": AWKWARD}}
    analysis |= {
        "posterior": True,
        "sampler": SHORT,
        "tag_retention": 1,
        "profile": {"natural_mortality": {"low": 0.05, "high": 0.4, "points": 3}},
        "scenarios": {"late": {"label": AWKWARD, "losses": "delayed", "posterior": False}},
    }
    project.configure(analysis, tables).build()
    summary = project.summary().query("quantity == 'f_mean' and fit == 'mode'")
    base, late = summary["estimate"]
    english, french = (project.document(language, "html") for language in ("en", "fr"))
    assert squeezed(f"{late / base:.2f} times that of the base case") in squeezed(text_of(english))
    assert squeezed(AWKWARD) in squeezed(text_of(english))
    assert f"{base:.3f}".replace(".", ",") in text_of(french)
    assert english_in(french) == []
    assert "Other tables" not in text_of(english)
