"""Each slip is flagged by its rows, and mending or confirming it clears the warning."""

from argparse import Namespace

import numpy as np
import pandas as pd
import pytest
import yaml

from documents import squeezed, text_of
from projects import ROOT, SHIPPED, note_keys, value
from slip_cases import Case, warnings_before_fitting
from stockdoc.cli import check
from stockdoc.config.load import load_named
from stockdoc.inference.result import Result
from stockdoc.pipeline import layout
from stockdoc.pipeline.summary import write_summary

PLACES = {
    "total-row": ["catch.csv, rows 4, 7, 10, .*“Total” looks like a total"],
    "total-area": ["landings.csv, rows 4, 7, .*“Total” looks like a total"],
    "late-area": ["area_late.csv, row 65, .*S” ends here.*2023–2025"],
    "tow-in-hours": ["tows.csv, row 11, column “duration”: 0.5 is about 60 times smaller"],
    "stage-minus-nine": ["base: fish.csv, rows 2–3, 8–9, .*“stage”: −9 looks like a code"],
    "fish-missing-codes": ["len9999.csv, rows 2, 502, .*9,999 looks", "age99.csv, .*99 looks"],
    "brood-extra-zero": ["broods.csv, row 16, column “spawners”: 144,300"],
    "brood-spawners-in-thousands": ["rows 2–33, column “spawners”.*smaller than “recruits”"],
    "ages-index-unit": ["indices.csv, rows 24–25, .*2024–2025.*times larger"],
    "ages-weights-in-grams": ["weights.csv, .*“weight”.* 1,000 times larger than “mid_weight"],
}


def assert_lines(found, patterns):
    assert len(found) == len(patterns), found
    assert all(pd.Series(found).str.contains(pattern).any() for pattern in patterns), found


@pytest.mark.parametrize("name", PLACES)
def test_one_slip_gives_one_warning_that_names_its_rows(project, name):
    Case(project, name)
    assert_lines(warnings_before_fitting(), PLACES[name])


@pytest.mark.parametrize(
    ("name", "table", "edit", "quantity", "keys", "right"),
    [
        ("total-row", "catch", {"where": {"fleet": "Total"}, "drop": True}, "msy", {}, 1000),
        (
            "total-area",
            "landings",
            {"where": {"area": "Total"}, "drop": True},
            "catch",
            {"group": "", "year": 2020},
            100,
        ),
        (
            "tow-in-hours",
            "tows",
            {"where": {"tow": 10}, "set": {"duration": 30}},
            "biomass",
            {},
            1000,
        ),
        (
            "stage-minus-nine",
            "fish",
            {"where": {"stage": -9}, "set": {"stage": None}},
            "a50",
            {},
            5,
        ),
    ],
)
def test_a_mended_table_gives_the_right_value(project, name, table, edit, quantity, keys, right):
    case = Case(project, name)
    assert any(note.is_about_data for note in case.fit().notes)
    case.analysis["inputs"][table] = {"file": case.analysis["inputs"][table], "edits": [edit]}
    result = case.save().fit()
    assert value(result, quantity, **keys) == pytest.approx(right, rel=0.01)
    assert not [note for note in result.notes if note.warning]


@pytest.mark.parametrize("code", [0, 9, 99, -1])
def test_other_codes_for_a_stage(project, code):
    case = Case(project, "stage-minus-nine")
    del case.analysis["scenarios"]
    case.save().write("fish.csv", case.read("fish.csv").replace({"stage": {-9: code}}))
    assert_lines(warnings_before_fitting(), ["rows 2–3, 8–9, .*looks like a code"])


def test_a_scale_of_stages_may_start_at_zero(project):
    case = Case(project, "stage-minus-nine")
    fish = case.read("fish.csv").query("stage > 0")
    case.write("fish.csv", fish.assign(stage=fish["stage"].mask(fish["age"] == 3, 0)))
    assert not warnings_before_fitting()


def test_records_that_a_filter_removes_raise_no_warning(project):
    result = Case(project, "stage-minus-nine").fit("without")
    assert value(result, "a50") == pytest.approx(5) and not result.notes


def test_impossible_estimates_are_not_converged(project):
    case = Case(project, "fish-missing-codes")
    for analysis, quantity, right in (("lw", "b", 3.01), ("mat", "a50", 3.98)):
        result = case.fit(analysis=analysis)
        assert not result.converged and "convergence.impossible.below" in note_keys(result)
        file = case.settings["analyses"][analysis]["inputs"]["fish"]
        result = case.write(file, case.read(file).replace([99, 9999], np.nan)).fit(
            analysis=analysis
        )
        assert result.converged and value(result, quantity) == pytest.approx(right, abs=0.005)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["brood-spawners-in-thousands", "ages-index-unit"])
def test_an_impossible_stock_is_not_converged(project, name):
    result = Case(project, name).fit()
    assert not result.converged and "convergence.impossible.above" in note_keys(result)


def test_a_confirmation_covers_only_its_own_rows(project):
    case = Case(project, "brood-extra-zero")
    reason = {"en": "A slide diverted the run.", "fr": "Un glissement a détourné la remonte."}
    confirmed = [{"column": "spawners", "where": {"brood_year": 2004}, "reason": reason}]
    case.analysis["inputs"]["brood_table"] = {"file": "broods.csv", "confirmed": confirmed}
    case.save()
    assert not warnings_before_fitting()
    broods = case.read("broods.csv")
    broods.loc[25, "spawners"] *= 100
    case.write("broods.csv", broods)
    assert_lines(warnings_before_fitting(), ["broods.csv, row 27, "])
    confirmed[0]["column"] = "spawner"
    case.save()
    assert "confirmed: there is no column 'spawner'. Did you mean 'spawners'?" in project.refusal()


@pytest.mark.slow
def test_a_warning_reaches_every_result_downstream_and_a_reason_the_documents(project):
    case = Case(project, "late-area")
    source = {"from": {"analysis": case.name, "table": "catch_by_area"}}
    case.settings["analyses"]["shares"] = {
        "method": "area_allocation",
        "inputs": {"catch": source},
        "years": [2015, 2020],
    }
    case.save()
    project.fit_all()
    write_summary(load_named("stock"))
    summary = project.summary()
    assert set(summary["analysis"]) == {"model", "shares"}
    assert summary["warning"].str.contains("area_late.csv, row 65").all()
    reason = {"en": "The south closed.", "fr": "Le sud a fermé."}
    confirmed = [{"column": "landed", "where": {"area": "S"}, "reason": reason}]
    case.analysis["inputs"]["landings"] = {"file": "area_late.csv", "confirmed": confirmed}
    case.save()
    project.build()
    assert project.summary()["warning"].isna().all()
    for language, text in reason.items():
        assert squeezed(text) in squeezed(text_of(project.document(language, "docx")))


def test_a_dropped_catch_is_reported_with_its_size(project):
    case = Case(project, "total-area")
    edits = [{"where": {"area": ["Total", "South"]}, "drop": True}]
    case.analysis["inputs"]["landings"] = {"file": "landings.csv", "edits": edits}
    (note,) = (note for note in case.save().fit().notes if note.key == "left_out.catch")
    assert (note.values["amount"], note.values["percent"]) == (280, 70)


def test_weights_all_in_grams(project):
    case = Case(project, "ages-weights-in-grams")
    case.write("weights.csv", case.read("weights.csv").drop(columns="mid_weight"))
    assert_lines(warnings_before_fitting(), ["“weight”: hardly any fish of that age weighs"])


def test_ages_of_both_sexes_beside_those_of_each(project):
    case = Case(project, "ages-weights-in-grams")
    weights = case.read("weights.csv")
    case.write("weights.csv", weights.assign(weight=weights["weight"] / 1000))
    ages = case.read("ages.csv").rename(columns={"proportion": "count"})
    parts = [
        ages.assign(sex=sex, count=ages["count"] * n) for sex, n in (("female", 50), ("male", 70))
    ]
    case.analysis["age_data"] = {"counts": True}
    case.save().write("ages.csv", pd.concat(parts))
    assert not warnings_before_fitting()
    case.write("ages.csv", pd.concat([*parts, ages.assign(count=ages["count"] * 120)]))
    assert_lines(warnings_before_fitting(), ["“both” looks like a total"])


@pytest.mark.parametrize(("factor", "said"), [(1, ""), (1000, "larger"), (0.001, "smaller")])
def test_an_absolute_index_in_another_unit_than_the_catch(project, factor, said):
    case = Case(project, "total-row")
    case.write("catch.csv", case.read("catch.csv").query("fleet != 'Total'"))
    indices = case.read("indices.csv")
    case.write("indices.csv", indices.assign(index=indices["index"] * factor))
    case.analysis["indices"]["survey"]["catchability"] = 0.02
    case.save()
    assert_lines(warnings_before_fitting(), [f"{said} than “catch” in catch.csv"] if said else [])


def test_distances_in_nautical_miles(project):
    case = Case(project, "tow-in-hours")
    tows = case.read("tows.csv").assign(duration=30)
    assert not case.write("tows.csv", tows.assign(distance=2.5)).fit().notes
    case.write("tows.csv", tows.assign(distance=2.5 / 1.852))
    assert_lines(warnings_before_fitting(), ["“distance”: speed and duration give about 1.85"])


def test_a_total_among_the_strata(project):
    case = Case(project, "tow-in-hours")
    case.write("tows.csv", case.read("tows.csv").assign(duration=30, stratum=[1, 2] * 5))
    case.write("strata.csv", pd.DataFrame({"stratum": [1, 2, "Total"], "area": [600, 400, 1000]}))
    case.analysis["surveys"]["survey"] = {"unsampled": "scale"}
    case.save()
    assert_lines(warnings_before_fitting(), ["strata.csv, row 4, .*looks like a total"])


def test_lengths_all_in_millimetres(project):
    ages = np.tile(np.arange(1, 9), 6)
    fish = pd.DataFrame({"age": ages, "length": 600 * (1 - np.exp(-0.4 * ages))})
    analysis = {"method": "growth", "inputs": {"fish": "fish.csv"}, "groups": {}}
    project.configure(analysis, {"fish": fish})
    assert_lines(warnings_before_fitting(), ["“length”: hardly any fish of its age reaches"])
    project.configure(analysis | {"length_unit": "mm"})
    assert not warnings_before_fitting()


@pytest.mark.parametrize(
    ("file", "column", "factor", "said"),
    [
        ("harvest.csv", "harvest", 0.001, "harvest.csv, .*smaller than “abundance \\(weir\\)”"),
        ("escapement.csv", "abundance", 0.001, "escapement.csv, .*smaller than “harvest”"),
    ],
)
def test_salmon_tables_in_different_units(project, file, column, factor, said):
    settings = yaml.safe_load((ROOT / "config/assessments/example-sockeye.yaml").read_text())
    ricker = settings["analyses"]["ricker"] | {"scenarios": {}}
    tables = {p.stem: pd.read_csv(p) for p in (ROOT / "resources/example-sockeye").glob("*.csv")}
    tables[file.removesuffix(".csv")][column] *= factor
    project.configure(tables=tables, analyses=settings["analyses"] | {"ricker": ricker})
    assert_lines(warnings_before_fitting(), [said])


@pytest.mark.parametrize("name", SHIPPED)
def test_the_shipped_tables_raise_no_alarm(monkeypatch, name):
    """Prepared tables, and those that rest on another fit, are covered by `make reproduce`."""
    monkeypatch.chdir(ROOT)
    assert not warnings_before_fitting(name)


@pytest.mark.parametrize(
    ("file", "column", "chosen", "factor", "said"),
    [
        ("landings", "landed", "year == 2025", 1000, r"rows 70–71, .*\(2025\) is about"),
        ("landings", "landed", "area == 'S'", 1000, "S” is about .* times all the others"),
        ("landings", "discarded", "year > 0", 1000, "“discarded”: .*larger than “landed”"),
        ("strata", "area", "stratum == 2", 100, "row 3, .* times all the others"),
        ("survey_fish", "age", "index % 50 == 0", 0, "“age”: 0 looks like a code"),
        ("tows", "distance", "date.str.startswith('2000')", 0.54, "times these distances"),
    ],
)
def test_slips_in_raw_records(project, file, column, chosen, factor, said):
    settings = yaml.safe_load((ROOT / "config/assessments/example-groundfish.yaml").read_text())
    wanted = ("catch_reconstruction", "survey_index", "maturity")
    analyses = {k: v for k, v in settings["analyses"].items() if v["method"] in wanted}
    folder = ROOT / "resources/example-groundfish"
    names = ("landings", "strata", "survey_fish", "tows")
    tables = {name: pd.read_csv(folder / f"{name}.csv") for name in names}
    rows = tables[file] = tables[file].astype({column: float})
    rows.loc[rows.query(chosen).index, column] *= factor
    project.configure(tables=tables, analyses=analyses)
    assert_lines(warnings_before_fitting(), [said])


def test_a_slip_stands_beside_the_peels_of_a_retrospective_too(project):
    case = Case(project, "total-row")
    case.analysis["diagnostics"] = {"retrospective": 1}
    case.save()
    project.fit_all()
    write_summary(load_named("stock"))
    summary = project.summary()
    assert summary["scenario"].nunique() == 2
    assert summary["warning"].str.contains("looks like a total").all()


@pytest.mark.parametrize(
    ("name", "extent"),
    [("stage-minus-nine", "30 rows\n"), ("fish-missing-codes", "2,880 rows, 1994 to 2025\n")],
)
def test_check_gives_the_warnings_and_the_years_of_records(project, capsys, name, extent):
    Case(project, name)
    assert check.main(Namespace(names=[])) == 0
    output = capsys.readouterr().out
    assert extent in output and "nan" not in output.split()
    assert "looks like a code" in output and "`confirmed`" in output
    assert "No problems found" not in output


@pytest.mark.reproduce
@pytest.mark.parametrize("name", SHIPPED)
def test_no_rebuild_has_a_slip_or_an_impossible_estimate(monkeypatch, name):
    monkeypatch.chdir(ROOT)
    assessment = load_named(name)
    for run in assessment.runs:
        keys = note_keys(Result.load(layout.fit_of(assessment, run), only=[]))
        doubts = ("screen.", "convergence.impossible", "convergence.far")
        assert not [key for key in keys if key.startswith(doubts)], run
