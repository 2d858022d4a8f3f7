"""The catch-at-age program and its functions against separate NumPy code and worked values."""

import numpy as np
import pytest
import stanli
from scipy import stats

import age_life
import age_stocks
from age_checks import Case
from stockdoc.inference.engine import open_engine
from stockdoc.inference.programs import with_includes


@pytest.fixture(scope="module")
def engine():
    return open_engine("catch_at_age", None)


def evaluate(file, expression, size, data=""):
    """A vector expression that uses one file's functions."""
    code = with_includes(
        f"functions {{\n#include functions/{file}.stan\n}} transformed data {{ {data} }}"
        "parameters { real x; } model { x ~ std_normal(); }"
        f"generated quantities {{ vector[{size}] y = {expression}; }}"
    )
    return (
        stanli.Model(stan_code=code)
        .sample(chains=1, warmup=20, samples=1, refresh=0)
        .draws("y")[0, 0]
    )


@pytest.mark.parametrize(
    ("options", "sampling"),
    [({}, False), ({}, True), ({"likelihood": "multinomial", "first_age": 2}, True)],
)
def test_density_and_gradient_with_every_option(project, engine, options, sampling):
    project.configure(*age_stocks.with_everything(**options))
    Case(*project.data(), sampling).assert_agrees(engine, directions=None if not options else 4)


BY_LINF = {"linf": age_stocks.normal(60, 2), "k": 0.25, "cv": [0.15, 0.1], "weight": [1e-5, 3]}
BY_LINF["t0"] = age_stocks.normal(-0.8, 0.1)


@pytest.mark.parametrize(
    ("options", "sampling"),
    [
        ({}, False),
        ({"estimated": False, "plus_group": {"linear": True}, "subseasons": 2}, True),
        ({"plus_group": {"linear": True}, "recruitment": {"next_year": False}}, False),
        ({"fishing": {}, "recruitment": {"initial": "unfished", "deviations": False}}, True),
        ({"spawning_time": 0, "growth": {"female": BY_LINF, "male": BY_LINF}}, True),
    ],
    ids=["all", "fixed growth", "late recruits", "pope", "linf"],
)
def test_density_and_gradient_with_lengths(project, engine, options, sampling):
    project.configure(*age_stocks.with_lengths(**options))
    Case(*project.data(), sampling).assert_agrees(engine)


def test_each_refinement_of_f_is_traced(project, engine):
    expected = []
    for count in (1, 2, 3):
        fishing = {"method": "hybrid", "iterations": count}
        case = Case(*project.configure(*age_stocks.with_lengths(fishing=fishing)).data(), False)
        theta = np.zeros(case.space.size)
        expected.append(case.model(theta).rates[2001]["line"])  # the year's only fishery
    found = engine.outputs(case.block | {"traces_f": 1}, theta[None], ["f_by_iteration"])
    np.testing.assert_allclose(found["f_by_iteration"][0, 0, :, 1], expected, rtol=1e-9)


def test_density_and_gradient_at_the_cap_on_f(project, engine):
    project.configure(*age_stocks.with_lengths())
    model = Case(*project.data(), False).assert_agrees(engine, lower_r0_by=2.5)
    assert max(rate for rates in model.rates.values() for rate in rates.values()) > 1.45


def test_density_and_gradient_when_the_stock_cannot_yield_the_catch(project, engine):
    project.configure(*age_stocks.with_everything())
    model = Case(*project.data(), False).assert_agrees(engine, lower_r0_by=3)
    assert model.shortfall > 0
    assert max(model.harvest.values()) == pytest.approx(0.8)


@pytest.mark.parametrize("missing", ["indices", "ages", "deviations"])
def test_density_without_some_part(project, engine, missing):
    analysis, tables = age_stocks.groundfish()
    analysis["inputs"].pop(missing, None)
    analysis["recruitment"]["deviations"] = missing != "deviations"
    project.configure(analysis, tables)
    Case(*project.data(), True).assert_agrees(engine)


def test_logistic_selectivity():
    found = evaluate("selectivity", "logistic_selectivity([1, 3, 5]', 3, 2)", 3)
    np.testing.assert_allclose(found, [0.05, 0.5, 0.95])


@pytest.mark.parametrize("given", ["101000", "101100", "111101", "111111"])
def test_double_normal_selectivity(given):
    curve = {
        "peak": 6,
        "plateau": -1,
        "ascending": 1.5,
        "descending": 2,
        "initial": -2,
        "final": -1,
    }
    call = f"double_normal_selectivity(ages, 1, {[*curve.values()]}', {{{','.join(given)}}}, 1)"
    found = evaluate("selectivity", call, 21, "vector[21] ages = linspaced_vector(21, 0, 20);")
    used = {name: v for (name, v), on in zip(curve.items(), given, strict=True) if on == "1"}
    np.testing.assert_allclose(found, age_life.selectivity(used, np.arange(21)), atol=1e-12)
    assert found[6] == pytest.approx(1, abs=1e-4)
    if given == "111111":
        np.testing.assert_allclose(found[[0, -1]], 1 / (1 + np.exp([2, 1])), atol=1e-6)


def test_survivorship_ageing_and_steepness():
    alive = evaluate("age_structure", "survivorship(log([2, 4, 2]'))", 3)
    np.testing.assert_allclose(alive, [1, 1 / 2, 1 / 8 + 1 / 16 + 1 / 16])
    older = evaluate("age_structure", "aged([1, 2, 3, 4, 5, 6]', {1, 1, 2, 3, 4, 5}, 3)", 6)
    assert older[[1, 2, 4, 5]].tolist() == [1, 5, 4, 11]
    curve = "[beverton_holt(20, 7, 0.6, 100), beverton_holt(100, 7, 0.6, 100)]'"
    np.testing.assert_allclose(evaluate("age_structure", curve, 2), [0.6 * 7, 7])


def test_the_composition_likelihoods_are_scipys_for_whole_counts():
    counts, p = np.array([3, 0, 5]), np.array([0.2, 0.1, 0.7])
    x, shares = f"{counts.tolist()}'", f"{p.tolist()}'"
    dirichlet = (
        f"dirichlet_multinomial_cells({x}, 6 * {shares}) + dirichlet_multinomial_total(8, 6)"
    )
    found = evaluate("compositions", f"[multinomial_cells({x}, {shares}), {dirichlet}]'", 2)
    expected = [
        stats.multinomial.logpmf(counts, 8, p),
        stats.dirichlet_multinomial.logpmf(counts, 6 * p, 8),
    ]
    np.testing.assert_allclose(found + np.log(56), expected)  # 8 choose 3


def test_the_analytic_catchability_is_the_best():
    ratios, sd = np.array([0.3, -0.5, 1.1]), np.array([0.1, 0.4, 0.2])
    r, s = f"{ratios.tolist()}'", f"{sd.tolist()}'"
    ln_q, nll = evaluate("indices", f"[best_ln_catchability({r}, {s}), index_nll({r}, {s})]'", 2)
    grid = np.linspace(0, 1, 10001)
    assert ln_q == pytest.approx(
        grid[stats.norm.logpdf(ratios, grid[:, None], sd).sum(1).argmax()], abs=1e-4
    )
    assert nll == pytest.approx(-stats.norm.logpdf(ratios, 0, sd).sum() - 1.5 * np.log(2 * np.pi))
