"""Hard inputs for the catch-at-age model, and its diagnostics."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import age_stocks
from projects import note_keys, put, setting, value
from stockdoc.config.load import load_named
from stockdoc.inference.estimates import select
from stockdoc.inference.retrospective import mohns_rho
from stockdoc.methods.age_structured.catch_at_age.ageing import ageing_matrix
from stockdoc.methods.age_structured.catch_at_age.biology_settings import LengthBins
from stockdoc.methods.age_structured.catch_at_age.growth import Curve

AGE_COLUMNS = [f"age{age}" for age in range(1, 16)]


def assert_sound(result):
    assert result.converged, result.notes
    assert np.isfinite(result.estimates["estimate"]).all()


def as_proportions(analysis, tables, whole):
    ages = tables["ages"]
    ages[AGE_COLUMNS] = ages[AGE_COLUMNS] / 100 * whole
    tables["ages"], analysis["age_data"] = ages.assign(sample_size=100), {}


def test_years_of_zero_catch_fit(project):
    analysis, tables = age_stocks.groundfish()
    early = pd.DataFrame({"year": range(1971, 1991), "fleet": "trawl", "catch": 0})
    tables["catch"] = pd.concat([early, tables["catch"]], ignore_index=True)
    tables["catch"].loc[tables["catch"]["year"] == 2025, "catch"] = 0
    result = project.configure(analysis, tables).derived()
    assert_sound(result)
    assert value(result, "u", year=1975) == value(result, "u", year=2025) == 0


def test_an_empty_sample_and_an_age_never_seen_fit(project):
    analysis, tables = age_stocks.groundfish()
    tables["ages"]["age13"] = 0
    tables["ages"].loc[5, AGE_COLUMNS] = 0
    result = project.configure(analysis, tables).fit()
    assert_sound(result)
    assert len(result.tables["mean_ages"]) == len(tables["ages"]) - 1


@pytest.mark.parametrize("code", ["-999", "NA", "n/a", "S.O.", "-"])
def test_a_missing_index_is_no_number(project, code):
    analysis, tables = age_stocks.groundfish()
    tables["indices"] = tables["indices"].astype({"index": object})
    tables["indices"].loc[0, "index"] = code
    indices = project.configure(analysis, tables).data()[1].indices
    assert indices["year"].tolist() == tables["indices"]["year"].tolist()[1:]


@pytest.mark.parametrize("whole", [0.99, 100])
def test_proportions_are_normalised_with_a_note(project, whole):
    analysis, tables = age_stocks.groundfish()
    expected = project.configure(analysis, tables).data()[1].ages.observed
    as_proportions(analysis, tables, whole)
    data = project.configure(analysis, tables).data()[1]
    np.testing.assert_allclose(data.ages.observed, expected)
    assert "normalised" in note_keys(data)


@pytest.mark.parametrize(
    ("edit", "expected"),
    [
        (put("indices", 1, "year", 1994), ["indices.csv, row 2 and", "row 3", "Keep one"]),
        (put("catch", 3, "fleet", "trwal"), ["catch.csv, row 5", "Did you mean 'trawl'"]),
        (put("ages", 0, "fleet", "survy"), ["ages.csv, row 2", "Did you mean 'survey'"]),
        (put("indices", 2, "index", 0), ["row 4", "not surveyed"]),
        (put("indices", 2, "sd", None), ["row 4, column 'sd'", "above 0"]),
        (put("indices", 2, "sd", 20), ["row 4", "as a share"]),
        (put("indices", 0, "year", 1894), ["row 2", "outside the years of the catches"]),
        (put("catch", 3, "catch", -999), ["no catch for 'trawl' in 1994", "Write 0"]),
        (put("catch", 3, "catch", -5), ["row 5", "below 0"]),
        (lambda a, t: as_proportions(a, t, 0.7), ["ages.csv, row", "sum to 0.7"]),
        (
            setting("natural_mortality.both.start", -1),
            ["natural_mortality.both", "outside its bounds"],
        ),
        (setting("recruitment.steepness", 1.2), ["recruitment.steepness", "at most 1"]),
        (setting("fisheries.trawl.selectivity.a50", 40), ["selectivity.a50", "beyond the oldest"]),
        (setting("maturity", {"a50": 20, "a95": 25}), ["maturity.a50", "beyond the oldest"]),
        (setting("natural_mortality.female", 0.2), ["natural_mortality.female applies to no fish"]),
        (setting("recruitment.sigmar", 0.5), ["Did you mean 'sigma_r'"]),
        (setting("growth.both.weight", [1, 3]), ["would weigh", "in kg"]),
        (setting("surveys.survey.selectivity", {"same_as": "trawll"}), ["Did you mean 'trawl'"]),
        (setting("projection.shares", {"trawll": 1}), ["Did you mean 'trawl'"]),
        (setting("diagnostics.profiles", {"recruitment.lnr0": [8, 9]}), ["'recruitment.ln_r0'"]),
        (
            setting("diagnostics.profiles", {"recruitment.steepness": [0.5, 1.5]}),
            ["1.5 is outside"],
        ),
        (setting("peel", 33), ["at least 5 years"]),
    ],
)
def test_refusals(project, edit, expected):
    analysis, tables = age_stocks.groundfish()
    edit(analysis, tables)
    message = project.configure(analysis, tables).refusal()
    for part in expected:
        assert part in message


def test_a_mode_on_a_bound_is_reported(project):
    analysis, tables = age_stocks.groundfish(natural_mortality={"both": {"uniform": [0.05, 0.1]}})
    result = project.configure(analysis, tables).fit()
    assert not result.converged
    assert [n.values for n in result.notes if n.warning] == [{"names": "natural_mortality.both"}]
    assert value(result, "m") == pytest.approx(0.1, abs=1e-4)


def test_a_parameter_that_nothing_informs_is_named(project):
    analysis, tables = age_stocks.groundfish()
    idle = {"selectivity": {"a50": {"uniform": [1, 9]}, "spread": 1}}
    analysis["fisheries"] |= {"idle": idle}
    tables["catch"] = pd.concat([tables["catch"], tables["catch"].assign(fleet="idle", catch=0)])
    result = project.configure(analysis, tables).fit()
    notes = {note.key: note.values for note in result.notes}
    assert notes["convergence.hessian"] == {"name": "fisheries.idle.selectivity.a50"}
    assert result.estimates["se"].isna().all()


def test_a_stock_too_small_for_its_catch_is_reported(project):
    analysis, tables = age_stocks.groundfish(natural_mortality={"both": 0.2})
    analysis["recruitment"] |= {"ln_r0": 7, "deviations": False}
    result = project.configure(analysis, tables).fit()
    assert any(note.key == "catch_short.mode" and note.warning for note in result.notes)


def test_the_units_of_catch_and_indices_change_nothing(project):
    analysis, tables = age_stocks.groundfish()
    expected = project.configure(analysis, tables).fit()
    analysis["fisheries"]["trawl"]["catch_unit"] = "kg"
    tables["catch"]["catch"] *= 1000
    tables["indices"]["index"] *= 1e-7
    found = project.configure(analysis, tables).fit()
    for name in ("msy", "ssb0", "nll_total"):
        assert value(found, name) == pytest.approx(value(expected, name), rel=1e-6)


def test_a_retrospective_peels_calendar_years(project):
    analysis, tables = age_stocks.groundfish(diagnostics={"retrospective": 2})
    tables["indices"] = tables["indices"].query("year <= 2020")
    project.configure(analysis, tables)
    full, *peels = (project.fit(name) for name in ("base", "retro_1", "retro_2"))
    assert peels[1].tables["indices"]["year"].max() == 2020
    assert peels[1].tables["ages"]["year"].max() == 2023

    project.configure(
        age_stocks.groundfish()[0], {n: t[t["year"] <= 2023] for n, t in tables.items()}
    )
    assert value(peels[1], "ssb", year=2023) == pytest.approx(
        value(project.fit(), "ssb", year=2023)
    )
    errors = [
        value(p, "ssb", year=y) / value(full, "ssb", year=y) - 1
        for p, y in zip(peels, (2024, 2023), strict=True)
    ]
    assert mohns_rho(full, peels, ["ssb"])["estimate"].item() == pytest.approx(np.mean(errors))


def test_a_profile_has_the_curvature_of_the_hessian_and_jitters_return_to_the_mode(project):
    analysis, tables = age_stocks.groundfish()
    base = project.configure(analysis, tables).fit()
    best, se = value(base, "ln_r0"), value(base, "ln_r0", "se")
    steps = [round(best + sign * se / 2, 4) for sign in (-1, 1)]
    analysis["diagnostics"] = {"profiles": {"recruitment.ln_r0": steps}, "jitter": 1}
    project.configure(analysis, tables)
    *profile, jittered = (project.fit(run.scenario) for run in [*load_named("stock").runs][1:])
    rises = [value(result, "nll_total") - value(base, "nll_total") for result in profile]
    assert np.mean(rises) == pytest.approx(1 / 8, rel=0.05)
    assert value(jittered, "nll_total") == pytest.approx(value(base, "nll_total"), abs=1e-6)


def test_francis_weights_undo_an_overstated_sample_size(project):
    analysis, tables = age_stocks.groundfish()
    as_proportions(analysis, tables, 1)
    tables["ages"]["sample_size"] = 1000  # 100 fish were aged
    analysis["age_data"] = {"likelihood": "multinomial"}
    analysis["scenarios"] = {
        "weighted": {"inputs": {"age_weights": {"from": {"table": "francis_weights"}}}}
    }
    project.configure(analysis, tables)
    weights = select(project.fit().estimates, "francis_weight").set_index("group")["estimate"]
    assert weights.between(0.05, 0.25).all()
    sizes = project.fit("weighted").tables["mean_ages"].groupby("fleet")["sample_size"].max()
    np.testing.assert_allclose(sizes, 1000 * weights[sizes.index])


def test_weight_at_age_has_the_normal_distributions_third_moment():
    growth = Curve(0.2, 0, 60, 0.1, 0.1, t0=0, ages=None, weight=(1e-5, 3))
    ages = np.array([2.0, 10.0])
    expected = 1e-5 * (60 * (1 - np.exp(-0.2 * ages))) ** 3 * (1 + 3 * 0.1**2)
    np.testing.assert_allclose(growth.weight_at(ages), expected)
    fine = LengthBins(first=0, last=100, width=0.2)
    np.testing.assert_allclose(replace(growth, bins=fine).weight_at(ages), expected, rtol=1e-4)


def test_the_ageing_matrix_is_a_histogram_of_readings():
    ages, bins = np.arange(9.0), np.array([2.0, 3, 4, 6])
    matrix = ageing_matrix(ages, bins, np.full(9, 0.8), np.full(9, -0.2))
    readings = stats.norm.ppf((np.arange(100_000) + 0.5) / 100_000, 4.3, 0.8)
    np.testing.assert_allclose(
        matrix[:, 4], np.histogram(readings, [-99, 3, 4, 6, 99])[0] / 1e5, atol=1e-4
    )
    exact = ageing_matrix(ages, bins, np.zeros(9), np.zeros(9))
    assert exact.argmax(axis=0).tolist() == [0, 0, 0, 1, 2, 2, 3, 3, 3]
