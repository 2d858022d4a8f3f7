"""What an import writes, for the options that no reference model has."""

import math
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import yaml

from projects import NAME, ROOT
from ss3_files import line, lines, write_model
from stockdoc.config.load import load_named
from stockdoc.config.parameters import Parameter
from stockdoc.errors import UserError
from stockdoc.from_ss3.project import import_model
from stockdoc.inference.priors import cdf
from stockdoc.pipeline.checking import check

SETTINGS = Path("config", "assessments", f"{NAME}.yaml")


@pytest.fixture
def imported(project):
    """Imports the invented model with these changes, and gives its settings."""

    def run(**changes):
        import_model(write_model(project.folder / "model", **changes), NAME)
        check(load_named(NAME))
        return yaml.safe_load(SETTINGS.read_text())["analyses"]["catch_at_age"]

    return run


def table(name):
    return pd.read_csv(Path("resources", NAME, f"{name}.csv"))


def contents(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


# Each type's negative log density, up to a constant, as Stock Synthesis defines it.
LOW, HIGH = 0.2, 1
PENALTIES = {
    (0.7, 2, 1): lambda x: -2 * np.log((x - LOW) * (HIGH - x)),
    (0.6, 0.1, 2): lambda x: -6.5 * np.log((x - LOW) * (HIGH - x)),
    (-0.5, 0.3, 3): lambda x: ((np.log(x) + 0.5) / 0.3) ** 2 / 2,
    (-0.5, 0.3, 4): lambda x: ((np.log(x) + 0.5 + 0.3**2 / 2) / 0.3) ** 2 / 2,
    (0.6, 0.2, 5): lambda x: 15 * x - 8 * np.log(x),
    (0.6, 0.2, 6): lambda x: ((x - 0.6) / 0.2) ** 2 / 2,
}


@pytest.mark.parametrize("prior", PENALTIES)
def test_a_prior_has_the_shape_of_its_penalty(imported, prior):
    given = imported(steepness=line(0.7, 3, (LOW, HIGH), prior))["recruitment"]["steepness"]
    ours, x = Parameter.model_validate(given).prior, np.linspace(0.3, 0.9, 7)
    density = cdf(ours, x + 1e-5) - cdf(ours, x - 1e-5)
    assert np.ptp(np.log(density) + PENALTIES[prior](x)) < 1e-5
    assert ours.support == (LOW, HIGH)


def test_a_parameter_after_the_last_phase_is_fixed_and_one_on_a_bound_starts_inside(imported):
    found = imported(steepness=line(0.7, 11), ln_r0=line(12, 1, (2, 12)))["recruitment"]
    assert (found["steepness"], found["ln_r0"]) == (0.7, {"uniform": [2, 12], "start": 11.9})


def test_weights_of_data_are_those_of_the_last_phase(imported):
    found = imported(
        adjustments="1 2 0.1\n5 1 0.5\n5 2 0.01\n-9999 0 0",
        lambdas="1 2 1 4 1\n5 1 1 0 1\n5 1 3 3 1\n5 1 4 7 1\n8 1 1 4 1\n-9999 0 0 0 0",
    )
    assert table("indices")["sd"].tolist() == pytest.approx([0.15, 0.2])
    assert found["fisheries"]["trawl"]["age_weight"] == 1.5
    sizes = table("ages").groupby("fleet")["sample_size"].first()
    assert sizes["spring"] * found["surveys"]["spring"]["age_weight"] == pytest.approx(1)
    assert set(table("catch")["sd"]) == {0.005}
    assert "# The `sd` of spring includes" in SETTINGS.read_text()


def test_a_lambda_of_zero_keeps_the_rows_but_does_not_fit_them(imported):
    survey = imported(lambdas="1 2 1 0 1\n5 2 1 0 1\n-9999 0 0 0 0")["surveys"]["spring"]
    assert (survey["use_index"], survey["use_ages"], len(table("indices"))) == (False, False, 2)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, {"both": 0.4}),
        ({"male_m": line(0.5)}, {"female": 0.4, "male": 0.5}),
        (
            {"offsets": "2", "male_m": line(0.1)},
            {"female": 0.4, "male": {"fixed": 0.1, "offset": True}},
        ),
        (
            {"mortality_type": "1\n2\n1 3", "female_m": lines(0.4, 0.2), "male_m": lines(0, 0.4)},
            {"female": 0.4, "female_from_2": 0.3, "female_from_3": 0.2, "male": 0.4},
        ),
        (
            {
                "mortality_type": "1\n2\n1 2",
                "offsets": "3",
                "female_m": lines(0.4, -math.log(2)),
                "male_m": lines(math.log(2), 0),
            },
            {"female": 0.4, "female_from_2": 0.2, "male": 0.8, "male_from_2": 0.8},
        ),
        (
            {
                "mortality_type": "3\n0.6 0.4 0.4 0.4 0.4\n0.5 0.5 0.5 0.5 0.5",
                "female_m": "",
                "male_m": "",
            },
            {"female": 0.6, "female_from_1": 0.4, "male": 0.5},
        ),
    ],
)
def test_natural_mortality_by_sex_and_age(imported, changes, expected):
    assert imported(**changes)["natural_mortality"] == expected


def test_the_third_approach_to_offsets_chains_the_cvs(imported):
    half = -math.log(2)
    growth = imported(offsets="3", female_cv=lines(0.2, half), male_cv=lines(half, 0))["growth"]
    assert (growth["female"]["cv"], growth["male"]["cv"]) == ([0.2, 0.1], [0.1, 0.1])


def test_maturity_by_age_keeps_its_slope(imported):
    found = imported(maturity_option="2\n2", weight_and_maturity=lines(1e-5, 3, 2.5, -2))[
        "maturity"
    ]
    assert 1 / (1 + math.exp(-2 * (found["a95"] - 2.5))) == pytest.approx(0.95)
    assert (found["a50"], found["first_age"]) == (2.5, 2)


@pytest.mark.parametrize(
    ("changes", "trawl", "spring"),
    [
        (
            {"age_patterns": "17 0 0 -3\n11 0 0 0", "selectivity": lines(-1000, 1, -999, 0, 1, 9)},
            {"steps": {1: 1, 2: 1}, "ages": [1, 3]},
            {"ages": [1, 4]},
        ),
        (
            {
                "length_patterns": "1 0 4 0\n15 0 0 1",
                "age_patterns": "10 0 0 0\n0 0 0 0",
                "selectivity": lines(30, 5, 2, 0, 0.9),
            },
            {"l50": 30, "spread": 5, "female": {"l50": 2, "height": 0.9}, "ages": [1, 4]},
            {"same_as": "trawl", "ages": [0, 4]},
        ),
        (
            {"age_patterns": "220 0 0 0\n15 0 0 1", "selectivity": lines(3, 0, 1, 99, -999, -999)},
            {"peak": 3, "ascending": 1, "ages": [2, 4]},
            {"same_as": "trawl"},
        ),
    ],
)
def test_selectivity_patterns(imported, changes, trawl, spring):
    found = imported(**changes)
    assert found["fisheries"]["trawl"]["selectivity"] == trawl
    assert found["surveys"]["spring"]["selectivity"] == spring


def test_after_late_spawning_deviations_go_by_the_year_of_arrival(imported):
    found = imported(spawning="7")
    assert (found["spawning_time"], found["recruitment"]["next_year"]) == (0.5, True)
    assert (found["recruitment"]["first_year"], found["recruitment"]["main"]) == (
        2002,
        [2002, 2006],
    )


@pytest.mark.parametrize(("second", "quota"), [(30, {"trawl": 30}), (25, None)])
def test_the_starter_and_forecast_set_the_advice(imported, second, quota):
    catches = f"2\n2007 1 1 30\n2008 1 1 {second}\n-9999 0 0 0\n999"
    found = imported(f_report="4\n1 9\n0", future_catch=catches)
    assert (found["fishing"]["summary_ages"], found["per_recruit"]) == ([1, 2], {"spr": [45]})
    assert (found["msy_first_year"], found["projection"]["years"]) == (2004, 2)
    assert found["projection"].get("quota") == quota
    assert ("these catches are left out" in SETTINGS.read_text()) == (not quota)


def test_a_parameter_file_gives_fixed_and_starting_values(project, imported):
    biology = [0.33, 20, 45, 0.4, 0.1, 0.1, 1e-5, 3, 30, -0.5, 1, 0, *[0] * 6, 1e-5, 3, 1, 0.5]
    given = {"MGparm": biology, "SR_parm": [8, 0.9, 0.5, 0, 0], "Q_parm": [0], "selparm": [3, 1]}
    text = "".join(f"# {k}[{i}]:\n{x}\n" for k, v in given.items() for i, x in enumerate(v, 1))
    project.write("model/ss.par", text.replace("# selparm[2]:\n1\n", ""))
    with pytest.raises(UserError, match=r"ss.par: has 1 values of selparm, but control.ss has 2"):
        imported(values="1")
    project.write("model/ss.par", f"# Number of parameters = 2\n# dummy_parm:\n1\n{text}")
    found = imported(values="1")
    assert found["natural_mortality"] == {"both": 0.33}
    assert (found["recruitment"]["ln_r0"]["start"], found["recruitment"]["steepness"]) == (8, 0.9)


def test_weights_at_age_are_filled_forward_and_must_not_vary(project, imported):
    rows = [f"-2001 -1 {sex} 1 1 -2 0 {sex} 2 3" for sex in (1, 2)] + ["-2001 1 2 1 1 2 5 6 7 8"]
    project.write("model/wtatage.ss", "\n".join(["3", *rows, "2004 1 1 1 1 1 0 1 2 4", "-9999"]))
    with pytest.raises(UserError, match=r"wtatage.ss, line 5: .* weights or fecundity that vary"):
        imported(uses_weights="1")
    project.write("model/wtatage.ss", "\n".join(["3", *rows, "-9999"]))
    assert "growth" not in imported(uses_weights="1")
    weights = table("weights").groupby(["fleet", "sex"])["weight"].agg(list)
    assert weights["spring"].tolist() == [[0, 1, 2, 3, 3], [5, 6, 7, 8, 8]]


def test_fleet_names_stay_distinct_and_stay_text(imported):
    found = imported(fleets="2\n1 -1 1 1 0 =No\n3 1 1 1 0 NO")
    assert [
        (k, v["label"]) for kind in ("fisheries", "surveys") for k, v in found[kind].items()
    ] == [("no", "=No"), ("no_2", "NO")]


def test_files_saved_on_windows_give_the_same_assessment(project, imported):
    expected = imported()
    for path in Path("model").iterdir():
        text = "# Modèle\n" + path.read_text().replace(" ", "\t")
        path.unlink()
        path.with_name(path.name.upper()).write_text(text, "utf-8-sig", newline="\r\n")
    again = import_model(Path("model"), "again")
    assert yaml.safe_load(again.settings.read_text())["analyses"]["catch_at_age"] == expected
    assert [*contents(again.tables).values()] == [*contents(Path("resources", NAME)).values()]


def test_nothing_is_overwritten_or_left_half_written(project):
    model = write_model(project.folder / "model")
    project.write("config/assessments", "a file, where a folder should be")
    project.write("resources/taken/notes.txt", "mine")
    before = contents(project.folder)
    for name, message in (
        ("taken", "exists already"),
        ("../up", "cannot name"),
        ("new", "cannot be written"),
    ):
        with pytest.raises(UserError, match=message):
            import_model(model, name)
        assert contents(project.folder) == before


def test_the_command_imports_once_and_leaves_the_model_as_it_was(project, monkeypatch):
    model = write_model(project.folder / "my model", values="1")
    before = contents(model)
    monkeypatch.setenv("PYTHONPATH", str(ROOT / "scripts"))
    command = [sys.executable, "-m", "stockdoc.from_ss3", str(model), NAME]
    first, second = (subprocess.run(command, capture_output=True, text=True) for _ in range(2))
    assert (first.returncode, second.returncode) == (0, 1)
    assert "Note: starter.ss, line 3: asks for ss3.par or ss.par, which is missing" in first.stdout
    assert second.stderr.startswith("stockdoc found 2 problems")
    assert contents(model) == before


@pytest.mark.slow
def test_an_imported_model_builds_a_document(project, imported):
    catch = "".join(f"{year} 1 1 40 0.01\n" for year in range(2001, 2007)) + "-9999"
    imported(catch=catch, selectivity=lines(2, 1), ln_r0=line(7, 1, (3, 12), (7, 0.5, 6)))
    SETTINGS.write_text(SETTINGS.read_text() + "languages: [fr]\n")
    assert "Trawl" in project.build().document("fr", "html").read_text(encoding="utf-8")
