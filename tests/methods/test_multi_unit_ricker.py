import runpy

import numpy as np
import pandas as pd
import pytest
import yaml
from scipy import integrate, optimize, stats

import unit_stocks
from projects import ROOT, SHORT, note_keys, value
from stockdoc.inference.engine import open_engine
from stockdoc.inference.mode import find_mode, jacobian
from stockdoc.methods.salmon.multi_unit_ricker.model import Ricker

FLAT = {
    "ln_productivity": {"normal": [0, 1e4]},
    "flat_ln_beta": True,
    "sigma_r": {"precision_gamma": [1e-9, 1e-9]},
}
CAPACITY = {"means": {"North": 15000, "South": 30000}, "sd": 2000}


def textbook_density(model, tables, x, levels):
    """In (a, ln beta or ln S_REP, ln sigma, gamma), with the auxiliary parameter integrated."""
    values, total = model.quantities(x), stats.norm.logpdf(x[-1], 0, 2)
    for i, name in enumerate(unit_stocks.NAMES):
        broods = tables["broods"].query("unit == @name").set_index("brood_year")
        ages = tables["recruits_at_age"].query("unit == @name").set_index("brood_year")
        share, gamma = ages["recruits"] / broods["recruits"][ages.index], x[-1]
        effect = (share * ages["survival"] ** gamma).groupby("brood_year").sum()
        ln_alpha, beta, sigma = (values[key][i] for key in ("ln_alpha", "beta", "sigma_r"))
        a = ln_alpha + gamma * (share * np.log(ages["survival"])).sum() / len(broods)
        median = (
            broods["spawners"]
            * np.exp(ln_alpha - beta * broods["spawners"] - sigma**2 / 2)
            * effect
        )
        total += stats.norm.logpdf(np.log(broods["recruits"] / median), 0, sigma).sum()
        total += stats.norm.logpdf(a, 1, 2) + stats.norm.logpdf(np.log(sigma), -0.7, 0.6)
        if model.capacity:
            total += stats.norm.logpdf(a / beta, model.capacity[name], 2000) + np.log(a / beta)
        else:
            total += stats.norm.logpdf(beta, 0, model.beta_priors[name].normal[1]) + np.log(beta)
        s_msy = optimize.brentq(
            lambda s, a=a, b=beta: (1 - b * s) * np.exp(a - b * s) - 1, 0, 1 / beta
        )
        ln_s = np.linspace(np.log(10), np.log(levels[-1, i] ** 1.5 / levels[-2, i] ** 0.5), 20001)
        errors = np.exp(ln_s + a - beta * np.exp(ln_s)) - s_msy
        total += np.log(integrate.trapezoid(stats.norm.pdf(errors, 0, 500), ln_s))
    return total


@pytest.mark.parametrize("capacity", [None, CAPACITY], ids=["beta", "capacity"])
def test_the_stan_density_and_gradient(project, capacity):
    analysis, tables = unit_stocks.with_survival(capacity=capacity)
    model = Ricker(*project.configure(analysis, tables).data(), capacity and capacity["means"])
    engine = open_engine("multi_unit_ricker", None)
    block = model.posterior_data(find_mode(engine.objective(model.mode_data()), model.start()))
    objective = engine.objective(block)

    def expected(z):
        return textbook_density(
            model, tables, block["centre"] + block["stretch"] @ z, block["s_gen_levels"]
        )

    points = np.random.default_rng(0).normal(0, 1, (5, 7))
    values, gradients = objective(points)
    assert np.ptp(values - [*map(expected, points)]) < 1e-4
    np.testing.assert_allclose(gradients[0], jacobian(expected, points[0]), atol=1e-3)


def test_with_flat_priors_the_mode_and_its_errors_are_those_of_least_squares(project):
    refits = {"first_year": 2008, "last_year": 2020, "leave_out": 1}
    settings = {"priors": FLAT, "bias_correction": False, "posterior": False, "oldest_age": 4}
    analysis, tables = unit_stocks.ricker(refits=refits, **settings)
    result = project.configure(analysis, tables).fit()

    def line(last):
        rows = tables["broods"].query("unit == 'South' and brood_year <= @last")
        return stats.linregress(-rows["spawners"], np.log(rows["recruits"] / rows["spawners"]))

    whole = line(2020)
    assert value(result, "beta", group="South") == pytest.approx(whole.slope, rel=1e-5)
    assert value(result, "ln_alpha", group="South") == pytest.approx(whole.intercept, rel=1e-5)
    assert value(result, "beta", "se", group="South") == pytest.approx(
        whole.stderr * np.sqrt(18 / 20), rel=1e-4
    )
    assert value(result, "beta_retrospective", group="South", year=2016) == pytest.approx(
        line(2012).slope, rel=1e-5
    )
    rows = result.tables["benchmarks"].set_index(["as_of", "without", "unit"])["lower"]
    assert rows[2020, "North", "South"] == pytest.approx(rows[2020, "", "South"], rel=1e-5)
    assert np.isnan(rows[2008, "", "South"])  # four broods
    assert "refits_failed" in note_keys(result)


def test_the_survival_power_is_recovered_and_priors_follow_names(project):
    result = project.configure(*unit_stocks.with_survival(posterior=False)).fit()
    assert value(result, "gamma", "lower") < 0.5 < value(result, "gamma", "upper")
    tight = {"means": {"South": 30000, "North": 15000}, "sd": 1}
    result = project.configure(
        *unit_stocks.ricker(capacity=tight, left_out=["North"], posterior=False)
    ).fit()
    assert value(result, "s_rep") == pytest.approx(30000, abs=1)


def test_a_capacity_multiplier(project):
    free = project.configure(*unit_stocks.ricker(posterior=False)).fit()
    capped = project.configure(
        *unit_stocks.ricker(capacity={"multiplier": 1.4, "sd": 1}, posterior=False)
    ).fit()
    assert value(capped, "s_rep", group="North") == pytest.approx(
        1.4 * value(free, "s_rep", group="North"), abs=1
    )


def test_a_unit_below_replacement_has_no_benchmarks_and_says_so(project):
    analysis, tables = unit_stocks.ricker()
    broods = tables["broods"]
    broods.loc[broods["unit"] == "South", "recruits"] /= 5
    result = project.configure(analysis, tables).fit()
    share = float((result.posterior["productivity"].sel(unit="South") <= 1).mean())
    assert np.isnan(value(result, "s_gen", fit="mode", group="South"))
    assert value(result, "s_gen", "undefined", fit="posterior", group="South") == pytest.approx(
        share
    )
    assert value(result, "s_gen", fit="mode", group="North") > 0
    assert {note.key for note in result.notes if note.warning} == {
        "no_benchmarks",
        "undefined_draws",
    }


def test_a_mode_that_runs_off_is_flagged(project):
    analysis, tables = unit_stocks.ricker(priors=FLAT, posterior=False)
    tables["broods"]["recruits"] *= np.exp(3e-4 * tables["broods"]["spawners"])
    assert "convergence.mode" in note_keys(project.configure(analysis, tables).fit())


@pytest.mark.parametrize(
    ("settings", "rows", "message"),
    [
        ({}, 24, "and South has fewer"),
        ({"priors": {"flat_ln_beta": True}}, 40, "no proper posterior"),
        ({"priors": {"gamma": {"uniform": [0, 1]}}}, 40, "gamma needs a prior with no limits"),
        ({"capacity": {"means": {"North": 5}, "sd": 1}}, 40, "add South to capacity.means"),
        ({"refits": {"first_year": 2010, "last_year": 2020}}, 40, "refits needs oldest_age"),
    ],
)
def test_refusals(project, settings, rows, message):
    analysis, tables = unit_stocks.ricker(**settings)
    assert message in project.configure(analysis, {"broods": tables["broods"].head(rows)}).refusal()


@pytest.mark.slow
def test_the_example_recovers_its_truth_from_counts_and_returns(project):
    folder = ROOT / "resources/example-salmon-lrp"
    generator = runpy.run_path(str(folder / "simulate.py"))
    shipped = generator["simulate"](generator["SEED"])["counts"]
    pd.testing.assert_frame_equal(pd.read_csv(folder / "counts.csv"), shipped)
    config = yaml.safe_load(
        (ROOT / "config/assessments/example-salmon-lrp.yaml").read_text("utf-8")
    )
    analyses = {name: config["analyses"][name] for name in ("spawners", "broods", "ricker")}
    analyses["ricker"] |= {"refits": None, "sampler": SHORT | {"draws": 500}}
    parts = []
    for seed in range(1, 11):
        tables = generator["simulate"](seed)
        found = project.configure(tables=tables, analyses=analyses).fit(analysis="ricker").estimates
        parts.append(tables["truth"].merge(found, on=["fit", "quantity", "group"]))
    rows = pd.concat(parts)
    assert len(rows) == 160
    assert (
        rows["truth"].between(rows["lower"], rows["upper"]).groupby(rows["quantity"]).mean().min()
        >= 0.8
    )
    assert (
        (rows["estimate"] / rows["truth"])
        .groupby(rows["quantity"])
        .median()
        .between(0.85, 1.15)
        .all()
    )
