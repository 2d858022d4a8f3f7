"""The surplus production model's numbers, against separate code, closed forms and the truth."""

import numpy as np
import pytest
from scipy import optimize, stats

import production_checks as checks
from mirror import r_table
from production_stocks import CATCHABILITY, TRUTH, albacore, simulate, surplus, two_indices
from projects import SHORT, note_keys, value
from stockdoc.config.priors import Prior
from stockdoc.inference.engine import open_engine
from stockdoc.inference.estimates import select
from stockdoc.methods.data_limited.surplus_production import cautions, production
from stockdoc.methods.data_limited.surplus_production.model import Element


@pytest.mark.parametrize(
    ("curve", "sampling"),
    [("schaefer", True), ("fox", True), ("pella_tomlinson", True), ("pella_tomlinson", False)],
)
def test_the_density_and_gradient_are_those_of_separate_code(project, curve, sampling):
    settings, data = project.configure(*checks.with_everything(curve)).data()
    checks.assert_density_agrees(open_engine("surplus_production", None), settings, data, sampling)


@pytest.mark.parametrize(
    ("curve", "shape", "peak", "f_msy"),
    [
        ({"curve": "schaefer"}, 2, 1 / 2, 0.4 / 2),
        ({"curve": "fox"}, 1, 1 / np.e, 0.4),
        ({"curve": "pella_tomlinson", "shape": 3}, 3, 1 / np.sqrt(3), 0.4 / 3),
        ({"curve": "pella_tomlinson", "shape": 0.5}, 0.5, 1 / 4, 0.4 / 0.5),
    ],
)
def test_reference_points(project, curve, shape, peak, f_msy):
    given = {"r": 0.4, "k": 20_000, "natural_mortality": 0.2, "posterior": False}
    result = project.configure(*two_indices(**curve, **given)).derived()
    expected = {"b_msy": 20_000 * peak, "f_msy": f_msy, "lrp": 8000 * peak, "usr": 16_000 * peak}
    expected["msy"] = surplus(np.linspace(1, 20_000, 20_000), 0.4, 20_000, shape).max()
    expected["e_msy"] = f_msy / (f_msy + 0.2) * (1 - np.exp(-f_msy - 0.2))
    assert {name: value(result, name) for name in expected} == pytest.approx(expected)


def test_the_mode_is_that_of_a_separate_laplace_approximation(project):
    """With the exact Hessian of the states, which the model only approximates."""
    tables = simulate(years=16)[0]
    tables["indices"] = tables["indices"].query("fleet == 'cpue'")
    given = {"indices": {"cpue": {"catchability": 0.05, "observation_sd": 0.15}}, "r": 0.4}
    project.configure(*two_indices(tables, **given, posterior=False))
    catch, seen = tables["catch"]["catch"].to_numpy(), tables["indices"]
    years, ln_stock = seen["year"].to_numpy() - 1981, np.log(seen["index"].to_numpy() / 0.05)

    def marginal(logs):
        k, sd = np.exp(logs)

        def errors(states):
            means = np.r_[0, checks.expected(states, catch, 0.4, k, 2)]
            return np.r_[(states - means) / sd, (ln_stock - np.log(k) - states[years]) / 0.15]

        best = optimize.least_squares(errors, np.zeros(17), "3-point", xtol=1e-12, ftol=1e-12)
        bends = [
            checks.expected(best.x + step, catch, 0.4, k, 2) * weight / 1e-6
            for step, weight in ((-1e-3, 1), (0, -2), (1e-3, 1))
        ]
        hessian = best.jac.T @ best.jac - np.diag(np.r_[best.fun[1:17] / sd * sum(bends), 0])
        prior = stats.norm.logpdf(logs, [9.6, -2.5], [1, 0.6]).sum()
        return best.cost + 17 * np.log(sd) + np.linalg.slogdet(hessian)[1] / 2 - prior

    found = optimize.minimize(marginal, [9.3, -2.5], method="Nelder-Mead").x
    result = project.fit()
    for name, expected in zip(("k", "process_sd"), np.exp(found), strict=True):
        assert abs(value(result, name) - expected) < 0.1 * value(result, name, "se")


def test_intervals_at_the_mode_hold_the_truth_of_simulated_stocks(project):
    errors = []
    for seed in range(12):
        shape, curve = [(2, "schaefer"), (1, "fox")][seed % 2]
        tables, stock = simulate(seed, 30, shape, initial=0.8)
        given = {"curve": curve, "initial_depletion": 0.8, "posterior": False}
        result = project.configure(*two_indices(tables, **given)).fit()
        assert result.converged
        msy = TRUTH["r"] * TRUTH["k"] / (4 if shape == 2 else np.e)
        truths = [("msy", {}, msy), ("k", {}, TRUTH["k"]), ("biomass", {"year": 2011}, stock[-1])]
        errors.append(
            [
                np.log(best / truth) * best / value(result, name, "se", **keys)
                for name, keys, truth in truths
                for best in [value(result, name, **keys)]
            ]
        )
    assert np.all(abs(np.mean(errors, axis=0)) < 3 / np.sqrt(12))
    assert 0.5 < np.sqrt(np.mean(np.square(errors))) < 1.5


def test_a_posterior_recovers_the_truth_and_gives_its_draws(project):
    tables, stock = simulate(years=30)
    given = {"sampler": {"warmup": 200, "draws": 300}, "natural_mortality": 0.3}
    result = project.configure(*two_indices(tables, catch_unit="fish", **given)).fit()
    truths = [(name, "", truth) for name, truth in (TRUTH | {"msy": 1000}).items()]
    truths += [("catchability", name, truth) for name, truth in CATCHABILITY.items()]
    for name, group, truth in [*truths, ("observation_sd", "cpue", 0.15)]:
        low, high = (
            value(result, name, s, fit="posterior", group=group) for s in ("lower", "upper")
        )
        assert low < truth < high < 10 * low
    rows = select(result.estimates, "abundance", fit="posterior")
    assert ((rows["lower"] < stock) & (stock < rows["upper"])).mean() > 0.8
    draws = result.tables["draws"].groupby("quantity")
    units = {"msy": "fish", "k": "fish", "n_msy": "fish", "f_msy": "", "e_msy": ""}
    assert draws["unit"].first().to_dict() == units
    assert draws["value"].median()["msy"] == pytest.approx(value(result, "msy", fit="posterior"))


def test_the_albacore_medians_are_those_of_the_reference_run(project):
    reference = r_table("data_limited_tuna_results.rda").groupby("label")["median"]
    result = project.configure(*albacore()).fit()
    assert result.converged
    assert "retried" not in note_keys(result)
    same = {"r": "growth_rate", "k": "carrying_capacity", "catchability": "q"}
    variances = {"observation_sd": "sigma2_obs", "process_sd": "sigma2_depletion"}
    for name, label in (same | {"depletion": "depletion"} | variances).items():
        ours = select(result.estimates, name, fit="posterior")["estimate"]
        power, tolerance = (2, 0.15) if name in variances else (1, 0.05)
        np.testing.assert_allclose(ours**power, reference.get_group(label), rtol=tolerance)


def test_a_projection_settles_at_the_equilibrium_of_its_catch():
    one, catches = np.ones(3), np.array([0, 0.075, 0.11])  # MSY is 0.1
    path, taken = production.project(0.6 * one, 0.4 * one, 2 * one, catches, np.zeros((3, 200)))
    np.testing.assert_allclose(path[:, -1], [1, 0.75, 0], atol=1e-9)
    assert (taken < catches[:, None]).any(axis=1).tolist() == [False, False, True]
    assert (path > 0).all()


def test_decision_tables_are_those_of_a_separate_projection(project):
    projection = {"catches": [0, 1100, 50_000], "years": 4}
    project.configure(*two_indices(sampler=SHORT, projection=projection))
    posterior, result = project.fit().posterior, project.derived()
    r, k, sd = (np.tile(posterior[n].to_numpy().ravel(), 50) for n in ("r", "k", "process_sd"))
    stock = np.tile(posterior["biomass"].sel(year=2005).to_numpy().ravel(), 50)
    assert value(result, "p_above_msy_stock", group="") == pytest.approx((stock > k / 2).mean())
    for error in np.random.default_rng(0).lognormal(0, sd, (4, len(sd))):
        rate, stock = 1100 / stock, (stock + surplus(stock, r, k, 2) - 1100) * error
    for name, year, event in (
        ("p_above_msy_stock", 2009, stock > k / 2),
        ("p_above_usr", 2009, stock > 0.4 * k),
        ("p_f_below_f_msy", 2008, rate < r / 2),
    ):
        error = np.sqrt(event.var() / 300)
        assert abs(value(result, name, group=1100, year=year) - event.mean()) < 4 * error
    assert [value(result, "p_catch_short", group=catch) for catch in (0, 50_000)] == [0, 1]
    assert value(result, "p_above_lrp", group=50_000, year=2009) == 0


@pytest.mark.parametrize(
    ("name", "prior", "draws", "notes"),
    [
        ("r", {"lognormal": (0, 1)}, stats.lognorm(1), {"repeats_prior": True}),
        ("shape", {"uniform": (1, 3)}, stats.uniform(1, 2), {"repeats_prior": False}),
        ("k", {"lognormal": (0, 1)}, stats.lognorm(0.4), {}),
        ("k", {"lognormal": (0, 1)}, stats.lognorm(0.7, scale=2), {"no_upper_limit": True}),
        ("k", {"uniform": (10, 99)}, stats.expon(10, 3), {"against_bound": True}),
        ("r", {"uniform": (0, 1)}, stats.beta(6, 1), {"against_bound": True}),
        ("r", {"uniform": (0.01, 1)}, stats.beta(9, 20), {}),
    ],
)
def test_a_posterior_is_compared_with_its_prior(name, prior, draws, notes):
    parameter = Element(name, "", Prior(**prior), None, 1)
    found = cautions.prior_notes(parameter, draws.ppf((np.arange(1000) + 0.5) / 1000))
    assert {note.key: note.warning for note in found} == notes


def test_a_stock_too_small_for_its_catches_is_flagged(project):
    given = {"k": 2000, "r": 0.05, "process_sd": 0.01, "posterior": False}
    result = project.configure(*two_indices(**given)).fit()
    assert "catch_short.mode" in note_keys(result)
