"""The Saint John River sturgeon, from its raw records to its published values."""

import runpy
import shutil
from pathlib import Path
from urllib.parse import unquote

import numpy as np
import pandas as pd
import pytest

from age_checks import Case
from mirror import mirrored
from projects import ROOT, note_keys, value
from stockdoc.config.downloads import read_sources
from stockdoc.config.load import RunId, load_named, prepared_folder
from stockdoc.exhibits.replication import compare, read_original
from stockdoc.files import write_text
from stockdoc.inference.engine import open_engine
from stockdoc.inference.estimates import select
from stockdoc.pipeline import layout
from stockdoc.pipeline.deriving import derive
from stockdoc.pipeline.fitting import fit, load_inputs
from stockdoc.pipeline.summary import read_summary

NAME = "saint-john-sturgeon"
INDEX = RunId("cpue", "base")
# The inventory explains each: misprints, another convention, and a starting point that is lost.
KNOWN_MISSES = {
    ("base", "table_5", "spawners_unfished"),
    *((name, "table_7", "f_01") for name in ("base", "fleets_by_sex")),
    ("dome", "table_8", "ssb_over_ssb_msy"),
    ("dome", "table_b1", "spawners"),
    *((f"fundy_{n}", "table_b1", q) for n in (30, 90) for q in ("spawners", "spawner_change")),
}
REMOVED = ["H", "P", "RM", "RMPY", "DEAD"]
# The authors' two Stock Synthesis runs: our tables' ending, and our names for their fleets.
RUNS = {
    "01A_CSF_0.6BOF": ("", ["river", "historical", "fundy"]),
    "03A_SSF_0.6BOF": (
        "_by_sex",
        ["river_female", "river_male", "historical_female", "historical_male", "fundy"],
    ),
}


@pytest.fixture(scope="module")
def tables():
    downloads = read_sources(ROOT / "resources" / NAME).downloads
    raw = {name: mirrored(unquote(Path(file.url).name)) for name, file in downloads.items()}
    return runpy.run_path(str(ROOT / "scripts" / "prepare" / f"{NAME}.py"))["prepare"](raw)


def block(run, heading):
    """The rows of numbers between this comment of a data file and the next terminator."""
    text = mirrored(f"{run}/data.ss").read_text().split(heading)[1].split("-9999")[0]
    rows = [line.split() for line in text.splitlines()[1:] if line.strip()[:1].isdigit()]
    return np.array(rows, float)


@pytest.mark.parametrize("run", RUNS)
def test_catches(tables, run):
    ending, fleets = RUNS[run]
    theirs = {
        (year, fleets[int(fleet) - 1]): catch * (1000 if "river" in fleets[int(fleet) - 1] else 1)
        for year, _, fleet, catch, _ in block(run, "#_Catch data")
        if catch > 0
    }
    ours = tables[f"catch{ending}.csv"].set_index(["year", "fleet"])["catch"]
    assert ours[ours > 0].to_dict() == pytest.approx(theirs, rel=1e-7)
    assert len(ours) == len(fleets) * len(range(1880, 2021))


@pytest.mark.parametrize("run", RUNS)
def test_lengths_and_their_sample_sizes(tables, run):
    ending, fleets = RUNS[run]
    rows = block(run, "Partition\tNsamp")
    sexes = {0: {"": 0}, 1: {"female": 0}, 2: {"male": 1}, 3: {"female": 0, "male": 1}}
    theirs = [
        (
            (year, fleets[int(fleet) - 1], size),
            {
                (sex, 45 + 5 * position): count
                for sex, half in sexes[code].items()
                for position, count in enumerate(np.reshape(counts, (2, -1))[half])
                if count
            },
        )
        for year, _, fleet, code, _, size, *counts in rows[rows[:, 2] > 0]
    ]
    lengths = tables[f"lengths{ending}.csv"].fillna({"sex": "", "sample": ""})
    ours = [
        (
            (year, fleet, *set(own["sample_size"])),
            own.set_index(["sex", "length"])["count"].to_dict(),
        )
        for (year, fleet, _), own in lengths.groupby(["year", "fleet", "sample"])
    ]
    assert len(ours) == len(theirs)
    assert dict(ours) == dict(theirs)
    spans = lengths.dropna(subset="last_year")[["fleet", "last_year"]].drop_duplicates()
    assert spans.to_numpy().tolist() == [["fundy", rows[rows[:, 2] < 0, 0].max()]]


def test_sample_sizes_that_count_every_fish(tables):
    rows, keys = tables["lengths_all_counted.csv"], ["year", "fleet", "sample"]
    totals = rows.groupby(keys, dropna=False)["count"].transform("sum")
    assert rows["sample_size"].tolist() == totals.tolist()
    assert rows.drop(columns="sample_size").equals(
        tables["lengths.csv"].drop(columns="sample_size")
    )


def test_ages(tables):
    theirs, ours = block("01A_CSF_0.6BOF", "Lbin_hi\tNsamp"), tables["ages.csv"]
    assert ours["age"].tolist() == [*range(4, 55)]
    assert ours["count"].tolist() == theirs[0, 9:60].tolist()
    assert {*zip(ours["year"], ours["last_year"], strict=True)} == {(*theirs[[0, -1], 0],)}


def test_the_tag_records_give_the_same_releases_and_recaptures(tables):
    rows = tables["tag_records.csv"].sort_values("date", kind="stable")
    rows = rows.assign(next=rows.groupby("fish")["date"].shift(-1)).query("length >= 150")
    alive = ~rows["status"].isin(REMOVED)
    released, theirs = rows[alive | rows["next"].notna()], mirrored("tag_events_rel.csv")
    theirs = pd.read_csv(theirs, dtype=str).replace(
        {"tag_type": {"PIT": "pit", "Floy": "external"}}
    )
    ours = released[["fish", "date", "tag_type"]].astype(str).to_numpy().tolist()
    assert sorted(ours) == sorted(theirs[["ID", "rel", "tag_type"]].to_numpy().tolist())
    recaptures = pd.crosstab(rows.loc[alive, "date"].dt.year, rows.loc[alive, "next"].dt.year)
    np.testing.assert_array_equal(recaptures, pd.read_csv(mirrored("tag_table.csv")).iloc[:, 2:])
    assert len(tables["tag_records_all.csv"]) == len(tables["tag_records.csv"]) + 1


def test_three_augusts_are_doubled(tables):
    once, doubled = tables["logbooks.csv"], tables["logbooks_doubled.csv"]
    augusts = once[once["date"].dt.strftime("%Y-%m").isin(["2015-08", "2019-08", "2020-08"])]
    assert len(augusts) == 51
    assert doubled.equals(pd.concat([once, augusts]).sort_index())


@pytest.fixture
def assessment(tables, tmp_path, monkeypatch):
    for part in ("config", f"resources/{NAME}", "scripts/prepare"):
        shutil.copytree(ROOT / part, tmp_path / part)
    monkeypatch.chdir(tmp_path)
    for name, table in tables.items():
        write_text(prepared_folder(NAME) / name, table.to_csv(index=False))
    return load_named(NAME)


def test_the_published_catch_rates_and_natural_mortality(assessment):
    runs = [RunId(analysis, "base") for analysis in ("cpue", "natural_mortality")]
    results = [fit(assessment, run, {}) for run in runs]
    ours = [r.estimates.assign(**run._asdict()) for run, r in zip(runs, results, strict=True)]
    values = read_original(assessment)[0].query("item in ('table_2', 'table_3', 'table_4')")
    assert compare(values, pd.concat(ours, ignore_index=True))["within"].sum() == 74

    models, series = (pd.read_csv(mirrored(name)) for name in ("CPUE_AIC.csv", "cpue_series.csv"))
    found, output = ours[0].set_index("quantity")["estimate"], results[0].tables["indices"]
    np.testing.assert_allclose(found["aic"], models["AIC"], atol=0.001)
    np.testing.assert_allclose(found["theta"], models["theta"].dropna(), rtol=1e-3)
    np.testing.assert_allclose(found["observed"], series["val"][12:], rtol=1e-9)
    np.testing.assert_allclose(output[["index", "sd"]], series[["val", "se"]][:12], rtol=1e-5)
    assert [(note.key, note.values["years"]) for note in results[0].notes if note.warning] == [
        ("unidentified.borrow", "2009")
    ]


def test_the_corrected_index_leaves_out_the_year_with_one_month(assessment):
    borrowed, honest = (
        select(fit(assessment, RunId("cpue", name), {}).estimates, "index")["estimate"]
        for name in ("days_once", "corrected")
    )
    assert honest.isna().tolist() == [True] + [False] * 11
    assert np.ptp((honest / borrowed).dropna()) < 1e-6


def misses(rows):
    return set(rows.loc[~rows["within"], ["scenario", "item", "quantity"]].itertuples(index=False))


def mode_of(assessment, scenario, **changes):
    run = RunId("catch_at_age", scenario)
    assessment.runs[run] = assessment.runs[run].model_copy(update={"posterior": False, **changes})
    return run, fit(assessment, run, {INDEX: fit(assessment, INDEX, {})})


# At a steepness of 0.85, the first search stops at a lesser mode beside the wall.
@pytest.mark.slow
@pytest.mark.parametrize("scenario", ["base", "fleets_by_sex", "steepness_85"])
def test_the_published_population(assessment, scenario):
    run, fitted = mode_of(assessment, scenario)
    values = read_original(assessment)[0].query("quantity != 'mohn_rho'")
    values = values[(values["analysis"] == run.analysis) & (values["scenario"] == scenario)]
    rows = compare(values, derive(assessment, run, fitted).estimates.assign(**run._asdict()))
    assert fitted.converged and "f_at_cap.mode" in note_keys(fitted)
    assert len(rows) >= 25
    assert misses(rows) == {miss for miss in KNOWN_MISSES if miss[0] == scenario}
    if scenario == "steepness_85":  # to the printed digit, which the lesser mode misses by 2
        assert value(fitted, "ssb0") == pytest.approx(347, abs=0.5)


@pytest.mark.slow
def test_the_density_and_gradient_at_full_size(assessment):
    run = RunId("catch_at_age", "dome")
    data = load_inputs(assessment, run, {INDEX: fit(assessment, INDEX, {})})[1]
    Case(assessment.runs[run], data, False).assert_agrees(
        open_engine(run.analysis, None), directions=1
    )


@pytest.mark.slow
def test_a_start_that_fails_is_reported(assessment):
    result = mode_of(assessment, "jitter_1", jitter=100.0)[1]
    assert not result.converged
    assert any(note.warning and note.is_failure for note in result.notes)


@pytest.mark.reproduce
def test_the_full_rebuild(monkeypatch):
    monkeypatch.chdir(ROOT)
    summary = read_summary(layout.summary(NAME))
    # The least R0 of the profile is far inside the wall.
    assert set(summary.loc[~summary["converged"], "scenario"]) <= {"profile_recruitment_ln_r0_1_4"}
    assert misses(compare(read_original(load_named(NAME))[0], summary)) == KNOWN_MISSES
    totals = summary.query("analysis == 'catch_at_age' and quantity == 'nll_total'")
    totals = totals.set_index("scenario")["estimate"]
    assert totals.filter(like="profile_recruitment_steepness").idxmin().endswith("_0_3")


@pytest.mark.reproduce
def test_random_starts_find_the_same_mode(assessment):
    best, same = value(mode_of(assessment, "base")[1], "nll_total"), 0
    settings = assessment.runs[RunId("catch_at_age", "jitter_1")]
    for name in (f"jitter_{n}" for n in range(1, 21)):
        assessment.runs[RunId("catch_at_age", name)] = settings
        result = mode_of(assessment, name)[1]
        same += result.converged and abs(value(result, "nll_total") - best) < 0.01
    assert same >= 18
