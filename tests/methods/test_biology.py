"""Length and weight, growth, maturity, natural mortality and ageing error."""

import numpy as np
import pandas as pd
import pytest
import statsmodels.formula.api as smf
from scipy import optimize

from mirror import mirrored, r_table
from projects import value

SEX_CODES = {"female": {"codes": [2]}, "male": {"codes": [1]}}


def analysed(project, method, fish, columns=None, **settings):
    inputs = {"fish": {"file": "fish.csv", "columns": columns or {}}} | settings.pop("inputs", {})
    tables = {"fish": fish} | settings.pop("tables", {})
    return project.configure({"method": method, "inputs": inputs} | settings, tables)


def simulated(count=3000, spread=0.1):
    rng = np.random.default_rng(0)
    age = rng.integers(1, 16, count)
    length = 600 * (1 - np.exp(-0.25 * (age + 0.5 + 0.4))) * rng.lognormal(0, spread, count)
    weight = 1e-5 * length**3 * rng.lognormal(0, 0.1, count)
    stage = 1 + 2 * (rng.random(count) < 1 / (1 + 19 ** ((5 - age) / 2.5)))
    sizes = {"age": age, "length": length.round(1), "weight": weight.round(1), "stage": stage}
    return pd.DataFrame(sizes | {"sex": rng.choice(["F", "m", "U"], count), "date": "2020-07-01"})


def test_the_published_analysis_of_covariance(project):
    fish, groups = (
        pd.read_csv(mirrored("ChinookArg.csv")),
        dict.fromkeys(["argentina", "petrohue", "puyehue"]),
    )
    result = analysed(
        project, "length_weight", fish, {"length": "tl", "weight": "w"}, by="loc", groups=groups
    ).fit()
    tests = result.tables["ancova"]
    assert tests["sum_of_squares"].tolist() == pytest.approx(
        [92.083, 2.634, 0.101, 10.864], abs=5e-4
    )
    assert tests["f"][:3].tolist() == pytest.approx([898.48, 12.853, 0.4932], rel=1e-4)
    assert tests["df"].tolist() == [1, 2, 2, 106]


def test_the_published_growth_curve(project):
    fish = pd.read_csv(mirrored("Croaker2.csv"))
    result = analysed(
        project, "growth", fish, {"length": "tl"}, errors="normal", length_unit="mm"
    ).fit()
    for name, estimate, se in (
        ("linf", 366.414, 16.754),
        ("k", 0.315, 0.108),
        ("t0", -1.714, 1.049),
    ):
        found = [value(result, name, statistic, group="male") for statistic in ("estimate", "se")]
        assert found == pytest.approx([estimate, se], rel=0.005)
    assert value(result, "sigma", group="male") == pytest.approx(33.4, rel=0.005)
    assert value(result, "fish", group="male") == 114


def test_outliers_units_and_unsexed_fish(project):
    fish = simulated(600)
    wrong = pd.concat(
        [fish, fish[:2].assign(weight=fish["weight"][:2] * 10, sex="f"), fish[:3].assign(weight=0)]
    )
    result = analysed(
        project, "length_weight", wrong, length_unit="mm", weight_unit="g", outliers=4
    ).fit()
    b, ln_a = np.polyfit(np.log(fish["length"] / 10), np.log(fish["weight"] / 1000), 1)
    assert result.tables["curves"].set_index("group").loc[
        "both", ["ln_a", "b"]
    ].tolist() == pytest.approx([ln_a, b])
    assert [value(result, key, group="both") for key in ("fish", "outliers")] == [600, 2]
    assert value(result, "fish", group="female") == (fish["sex"] == "F").sum()
    assert (
        "Set `length_unit` and `weight_unit`"
        in analysed(project, "length_weight", fish, weight_unit="g").refusal()
    )


@pytest.mark.parametrize(
    "settings", [{}, {"in_weight": True}, {"fit_to": "means", "in_weight": True}]
)
def test_weight_at_age_is_the_mean_weight(project, settings):
    line = pd.DataFrame({"ln_a": [np.log(1e-5)], "b": 3, "sigma": 0.1})
    settings |= {
        "length_unit": "mm",
        "weight_unit": "g",
        "timing": "date",
        "tables": {"line": line},
    }
    result = analysed(
        project, "growth", simulated(), inputs={"length_weight": "line.csv"}, **settings
    ).fit()
    weights = result.tables["weights"].set_index("age")
    for column, ages in (
        ("weight", np.array([2, 6, 12])),
        ("mid_weight", np.array([2.5, 6.5, 12.5])),
    ):
        expected = (
            1e-5 * (60 * (1 - np.exp(-0.25 * (ages + 0.4)))) ** 3 * np.exp((0.3**2 + 0.1**2) / 2)
        )
        np.testing.assert_allclose(weights.loc[ages // 1, column], expected, rtol=0.03)
    assert set(result.tables["weights_by_sex"]["sex"]) == {"female", "male"}


def test_means_and_a_fixed_t0_against_scipy(project):
    fish = simulated(300)
    result = analysed(project, "growth", fish, fit_to="means", t0=0, groups={}).fit()
    means = fish.groupby("age")["length"].mean()
    expected, covariance = optimize.curve_fit(
        lambda t, linf, k: np.log(linf * (1 - np.exp(-k * t))),
        means.index,
        np.log(means),
        [600, 0.3],
    )
    assert [value(result, name) for name in ("linf", "k", "t0")] == pytest.approx(
        [*expected, 0], rel=1e-5
    )
    assert value(result, "k", "se") == pytest.approx(covariance[1, 1] ** 0.5, rel=1e-3)


def test_curves_that_the_data_do_not_determine(project):
    fish = simulated(300)
    assert (
        not analysed(project, "growth", fish.assign(length=fish["length"] / 100 + fish["age"] ** 2))
        .fit()
        .converged
    )
    assert (
        not analysed(project, "maturity", fish.assign(stage=fish["age"] > 4).astype({"stage": int}))
        .fit()
        .converged
    )


@pytest.mark.parametrize("against", ["age", "length"])
def test_the_logistic_ogive(project, against):
    fish = simulated().assign(
        length=lambda r: r["length"] // 10, mature=lambda r: 1 * (r["stage"] > 2)
    )
    result = analysed(
        project, "maturity", fish, mature_from=3, against=against, groups={}, zero_below=3
    ).fit()
    intercept, slope = smf.logit(f"mature ~ {against}", fish).fit(disp=0).params
    found = [value(result, f"{against[0]}{percent}") for percent in (50, 95)]
    assert found == pytest.approx([-intercept / slope, (np.log(19) - intercept) / slope])
    if against == "age":
        assert abs(found[0] - 5) < 3 * value(result, "a50", "se")
        expected = [0, 1 / (1 + np.exp(-intercept - 3 * slope))]
        assert result.tables["maturity"]["maturity"][2:4].tolist() == pytest.approx(expected)


@pytest.mark.parametrize(
    ("method", "change", "settings", "message"),
    [
        ("growth", {"sex": "femal"}, {}, "'femal' is in no group. Did you mean 'female'?"),
        ("growth", {"age": 3}, {}, "at least 4 different ages"),
        ("growth", {"date": ""}, {"timing": "date"}, "or a column 'date'"),
        ("growth", {}, {"t0": 1}, "no older than `t0`"),
        ("maturity", {}, {}, "needs both mature and immature fish"),
        ("maturity", {}, {"mature_from": 3, "spawners": "females"}, "Did you mean 'female'?"),
        ("ageing_error", {}, {}, "gives an SD from readings at fewer than 4 ages"),
    ],
)
def test_refusals(project, method, change, settings, message):
    assert (
        message in analysed(project, method, simulated(100).assign(**change), **settings).refusal()
    )


def test_ageing_error_from_readings(project):
    age = np.repeat(np.arange(1, 13), 2)
    fish = pd.DataFrame({"age": age, "reading": age * np.tile([0.9, 1.1], 12)})
    fish.loc[len(fish)] = [13, 13]
    sds = analysed(project, "ageing_error", fish, fewest_fish=2).fit().tables["ageing_error"]["sd"]
    np.testing.assert_allclose(sds[1:], 0.1 * np.sqrt(2) * np.arange(1, 13), rtol=1e-6)
    assert [note.values["ages"] for note in project.data()[1].notes] == ["13"]


def mortality(project, life, estimators, **settings):
    return project.configure(
        {"method": "natural_mortality", "groups": {"g": life}, "estimators": estimators} | settings
    )


def test_mortality_from_longevity_and_growth(project):
    """Table 2 of the Saint John River sturgeon assessment, for males."""
    published = {"then_age": 0.16, "then_growth": 0.09, "five_percent": 0.07, "hewitt_hoenig": 0.1}
    life = {"max_age": 43, "linf": 230, "k": 0.06, "a50": 20}
    result = mortality(project, life, [*published], adopted=["five_percent"]).fit()
    assert {name: round(value(result, f"m_{name}"), 2) for name in published} == published
    assert value(result, "generation_time") == pytest.approx(20 + 43 / 3)
    assert "lorenzen varies with age" in mortality(project, life, ["lorenzen"]).refusal()
    assert "gislason needs t0" in mortality(project, life, ["gislason"], ages=[1, 5]).refusal()


def test_mortality_at_age(project):
    """Table 12 of the Rat River Dolly Varden assessment, for males."""
    life = {
        "linf": 67.607,
        "k": 0.2121,
        "t0": -0.45,
        "winf": 4.39007,
        "k_weight": 0.1842,
        "t0_weight": 0,
        "b": 2.8426,
    }
    published = {
        "chen_watanabe": (0.2916, 0.0385),
        "gislason": (0.2991, 0.0861),
        "lorenzen": (0.2088, 0.0318),
    }
    result = mortality(
        project, life, [*published, "peterson_wroblewski"], adopted=[*published], ages=[1, 16]
    ).fit()
    for name, expected in {f"m_{name}": pair for name, pair in published.items()}.items() | {
        ("m", (0.2631, 0.048))
    }:
        assert [value(result, name), value(result, name, "se")] == pytest.approx(
            expected, abs=0.001
        )
    grams = 4390.07 * (1 - np.exp(-0.1842 * 16)) ** 2.8426
    assert project.data()[1].rates["g"]["peterson_wroblewski"][16] == pytest.approx(
        1.92 / (grams / 5) ** 0.25
    )


@pytest.mark.slow
def test_real_fish(project):
    """Pacific Ocean Perch, aged by break and burn, or from the surface when young."""
    fish = r_table("pop.age.rda")[["ttype", "sex", "mat", "age", "ameth", "len", "wt"]]
    keep = [
        {"column": "ttype", "one_of": [2, 3]},
        {"column": "ameth", "one_of": [3], "when": [{"column": "age", "above": 3}]},
    ]
    settings = {"keep": keep, "groups": SEX_CODES, "ungrouped": [0, 3], "pooled": False}
    used = fish.query("ttype in (2, 3) and (ameth == 3 or age <= 3) and sex == 2")
    result = analysed(project, "growth", fish, {"length": "len"}, errors="normal", **settings).fit()
    sized = used.query("len > 0").astype({"age": float, "len": float})
    expected = optimize.curve_fit(
        lambda t, a, k, t0: a * (1 - np.exp(k * (t0 - t))),
        sized["age"],
        sized["len"],
        [400, 0.2, 0],
    )[0]
    assert [value(result, name, group="female") for name in ("linf", "k", "t0")] == pytest.approx(
        expected, rel=1e-3
    )
    settings["keep"].append({"column": "stage", "above": 0})
    result = analysed(project, "maturity", fish, {"stage": "mat"}, mature_from=3, **settings).fit()
    staged = used.query("mat > 0")
    theirs = smf.logit(
        "y ~ x", pd.DataFrame({"y": staged["mat"] >= 3, "x": staged["age"]}).astype(float)
    ).fit(disp=0)
    assert value(result, "a50", group="female:logistic") == pytest.approx(
        -theirs.params.iloc[0] / theirs.params.iloc[1]
    )
