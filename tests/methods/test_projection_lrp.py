import tracemalloc

import numpy as np
import pandas as pd
import pytest
from scipy import optimize, special, stats

import unit_stocks
from projects import note_keys, value
from stockdoc.inference.posterior import Context
from stockdoc.methods.salmon.projection_lrp.crossing import Bins, crossings
from stockdoc.methods.salmon.projection_lrp.exploitation import Rates
from stockdoc.methods.salmon.projection_lrp.fit import fit
from stockdoc.methods.salmon.projection_lrp.settings import Exploitation
from stockdoc.methods.salmon.projection_lrp.simulation import draw_trials, project


def shapes(mean, cv):
    size = mean * (1 - mean) / (cv * mean) ** 2 - 1
    return mean * size, (1 - mean) * size


def one_trial(rng, years=30):
    """The stock of unit_stocks.projection, a year and a unit at a time."""
    a, sigma, s_rep = np.array([[1.2, 1.0], [0.6, 0.7], [9000, 4000]])
    means, tau, by_age, spawners = np.array([[0.3, 0.7], [0.6, 0.4]]), [0.5, 0.8], {}, []
    for year in range(-4, years):
        first, second = rng.standard_normal(2)
        shocks, shared, now = (
            [first, 0.4 * first + 0.84**0.5 * second],
            rng.beta(*shapes(0.45, 0.2)),
            [],
        )
        for i in range(2):
            s = s_rep[i]
            if year >= 0:
                rate = special.betaincinv(*shapes(shared, 0.15), rng.uniform(0.01, 0.99))
                s = (by_age[year - 3, i][0] + by_age[year - 4, i][1]) * (1 - rate)
            weights = means[i] * np.exp(tau[i] * rng.standard_normal(2))
            brood = s * np.exp(a[i] * (1 - s / s_rep[i]) + sigma[i] * shocks[i] - sigma[i] ** 2 / 2)
            by_age[year, i] = brood * weights / weights.sum()
            now.append(s)
        spawners.append(now)
    return spawners[-20:]


def projected(settings, data, trials):
    rng = np.random.default_rng(1)
    return project(
        settings, data, draw_trials(settings, data, trials, rng), Rates(settings.exploitation), rng
    )


def test_against_a_separate_simulation(project):
    rng = np.random.default_rng(0)
    theirs = np.log([one_trial(rng) for _ in range(1500)]).reshape(-1, 2)
    ours = np.log(projected(*project.configure(*unit_stocks.projection()).data(), 8000)).reshape(
        -1, 2
    )
    assert ours.mean(axis=0) == pytest.approx(theirs.mean(axis=0), abs=0.05)
    assert ours.std(axis=0) == pytest.approx(theirs.std(axis=0), rel=0.04)
    assert np.corrcoef(ours.T)[0, 1] == pytest.approx(np.corrcoef(theirs.T)[0, 1], abs=0.04)


@pytest.mark.parametrize("rate", [0, 0.3])
def test_without_noise_spawners_settle_at_the_equilibrium(project, rate):
    analysis, tables = unit_stocks.projection(exploitation={"rate": rate}, burn_in=150)
    tables["parameters"]["sigma"] = tables["unit_values"]["age_sd"] = 0
    a, s_rep = tables["parameters"][["ln_alpha", "s_rep"]].to_numpy().T
    last = projected(*project.configure(analysis, tables).data(), 1)[-1, 0]
    assert last == pytest.approx((a + np.log(1 - rate)) / a * s_rep)


def test_known_broods_survival_and_the_cap(project):
    analysis, tables = unit_stocks.projection(
        exploitation={"rate": 0.5}, burn_in=0, left_out=["South"]
    )
    tables["parameters"] = tables["parameters"].assign(sigma=0, gamma=0.5, s_rep=None, beta=1e-4)
    tables["unit_values"]["age_sd"] = 0
    tables["survival"] = "year,survival\n2001,0.25\n2002,0.25\n"
    broods = [
        ("North", year, age, 100 * (year - 2000) + age)
        for year in range(2001, 2005)
        for age in (3, 4)
    ]
    tables["recruits_at_age"] = pd.DataFrame(
        broods, columns=["unit", "brood_year", "age", "recruits"]
    )
    analysis["inputs"] = {name: f"{name}.csv" for name in tables}
    series = projected(*project.configure(analysis, tables).data(), 1)[:, 0, 0]
    first = (203 + 104) / 2  # 2005: the three-year-olds of 2002 and the four-year-olds of 2001
    brood = first * np.exp(1.2 - 1e-4 * first) * 0.25**0.5
    assert series[[0, 3]] == pytest.approx([first, (0.3 * brood + 404) / 2])
    analysis["cap"] = {"times": 0.1, "of": "largest_recruitment"}
    assert projected(*project.configure(analysis).data(), 1)[3, 0, 0] == pytest.approx(
        (0.3 * 80.7 + 404) / 2
    )


def test_interpolated_rates_are_beta_quantiles():
    rng, rates = (
        np.random.default_rng(0),
        Rates(Exploitation(rate=0.2, cv_years=0.44, cv_units=0.44)),
    )
    shared, ranks = rates.shared(5000, rng), rates.ranks((5000, 1), rng)
    assert (shared.mean(), shared.std() / shared.mean()) == pytest.approx((0.2, 0.44), rel=0.03)
    exact = stats.beta.ppf(ranks, *shapes(shared, 0.44))
    np.testing.assert_allclose(rates.of_units(shared, ranks), exact, atol=2e-4)


def test_both_rules_find_a_known_crossing_and_neither_invents_one():
    rng, bins = np.random.default_rng(0), Bins.empty(200)
    total = rng.lognormal(9.5, 0.6, (30, 20000))

    def truth(x):
        return 0.8 * special.expit(4 * np.log(x / 10000))

    bins.add_trials(total, rng.random(total.shape) < truth(total), 0)
    found = crossings(bins, 100, [0.5, 0.95], rng)[1]
    expected = optimize.brentq(lambda x: truth(x) - 0.5, 1e3, 1e5)
    assert found["smooth"][0, 0] == pytest.approx(expected, rel=0.01)
    assert found["closest_bin"][0, 0] == pytest.approx(expected, abs=300)
    assert np.isnan([found["smooth"][0, 1], found["closest_bin"][0, 1]]).all()


def test_the_monte_carlo_error_matches_the_spread_between_seeds(project):
    settings, data = project.configure(*unit_stocks.projection(trials=1000)).data()
    results = [fit(settings, data, Context("", seed)) for seed in range(40)]
    lrps, errors = (
        [value(each, "lrp", key, group=0.5) for each in results] for key in ("estimate", "se")
    )
    assert np.mean(errors) == pytest.approx(np.std(lrps, ddof=1), rel=0.3)


def test_memory_does_not_grow_with_trials(project):
    peaks = []
    for trials in (10_000, 50_000):
        settings, data = project.configure(
            *unit_stocks.projection(trials=trials, bin_width=500)
        ).data()
        tracemalloc.start()
        fit(settings, data, Context("", 1))
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[1] < 1.1 * peaks[0]


def test_a_model_average_pools_the_counts(project):
    analysis, tables = unit_stocks.projection(bin_width=200)
    pool = {name: {"from": {"scenario": name, "table": "bins"}} for name in ("base", "hard")}
    analysis["scenarios"] = {
        "hard": {"exploitation": {"rate": 0.55}},
        "both": {"inputs": {"pool": pool}},
    }
    project.configure(analysis, tables)
    base, hard, both = (project.fit(name) for name in ("base", "hard", "both"))
    counts = [each.tables["bins"][["cases", "successes"]].sum() for each in (base, hard, both)]
    assert (counts[0] + counts[1]).equals(counts[2])
    lrps = [value(each, "lrp", group=0.5) for each in (base, both, hard)]
    assert lrps == sorted(lrps)
    assert "same `bin_width`" in project.configure(analysis | {"bin_width": None}).refusal()


def test_a_unit_below_replacement_is_counted_and_the_probability_not_reached(project):
    analysis, tables = unit_stocks.projection(productivity={"sd": 0.5})
    tables["parameters"].loc[1, "ln_alpha"] = 0
    result = project.configure(analysis, tables).fit()
    assert value(result, "share_undefined") == pytest.approx(0.504, abs=0.04)
    assert np.isnan([value(result, name, group=0.9) for name in ("lrp", "lrp_closest_bin")]).all()
    assert {"undefined_trials", "not_reached.never"} <= note_keys(result)


@pytest.mark.parametrize(
    ("pairs", "message"),
    [
        (
            "North,South,0.9\nNorth,East,0.9\nSouth,East,-0.9",
            "not positive definite). Correct them, or set correlation_factor to 0.55",
        ),
        ("North,South,0.9\nNorth,East,0.9", "has no correlation for South and East"),
        ("North,South,0.9\nSouth,North,0.5", "row 3: this pair has another value too"),
        ("North,Sth,0.9", "Did you mean 'South'?"),
    ],
)
def test_impossible_correlations_are_refused(project, pairs, message):
    analysis, tables = unit_stocks.projection(units=dict.fromkeys(["North", "South", "East"]))
    tables = {
        name: pd.concat([rows, rows.head(1).assign(unit="East")]) for name, rows in tables.items()
    }
    analysis["inputs"]["correlations"] = "pairs.csv"
    refusal = project.configure(
        analysis, tables | {"pairs": f"unit,other,correlation\n{pairs}\n"}
    ).refusal()
    assert refusal.startswith("resources/stock/pairs.csv")
    assert message in refusal


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        (
            {"exploitation": {"rate": 0.9, "cv_years": 0.5}},
            "no rates between 0 and 1 have this mean",
        ),
        ({"productivity": {"sd": 0.1, "lower": 5}}, "rule out a unit's mean"),
        ({"cap": {"times": 2, "of": "initial_spawners"}}, "needs initial_spawners for every unit"),
    ],
)
def test_impossible_settings_are_refused(project, settings, message):
    assert message in project.configure(*unit_stocks.projection(**settings)).refusal()
