"""The files that analysts have give their methods the same rows as clean ones."""

import shutil

import numpy as np
import pandas as pd
import pytest
import yaml
from scipy.stats import lognorm

import age_stocks
import production_stocks
from projects import NAME, ROOT
from stockdoc.config.load import RunId, load_named
from stockdoc.inputs.schema import PLACE
from stockdoc.pipeline.fitting import load_inputs
from stockdoc.pipeline.wording import in_english

CASES = ROOT / "tests" / "resources" / "cases" / "ordinary-files"


def example(project, name):
    shutil.copytree(ROOT / "resources" / name, project.folder / "resources" / NAME)
    text = (ROOT / "config" / "assessments" / f"{name}.yaml").read_text(encoding="utf-8")
    analyses = yaml.safe_load(text)["analyses"]
    return {key: analysis | {"scenarios": {}} for key, analysis in analyses.items()}


def loaded(project, analyses, analysis, table, file=None, **settings):
    """A table's rows, what is said of it, and the method's data, with this file in its place."""
    if file:
        shutil.copy(CASES / file, project.folder / "resources" / NAME)
        analyses[analysis]["inputs"][table] = {"file": file, **settings}
    project.configure(analyses=analyses)
    assessment, run = load_named(NAME), RunId(analysis, "base")
    tables, data = load_inputs(assessment, run, {})
    said = " ".join(in_english(assessment, run, tables[table].notes))
    return tables[table].rows.drop(columns=PLACE), said, data


@pytest.mark.parametrize(
    ("file", "analysis", "table", "remark"),
    [
        ("ages_plus.csv", "ages", "proportions", "plus group"),
        ("ages_n_col.csv", "ages", "proportions", "looks like a sample size"),
        ("ages_total_col.csv", "ages", "proportions", "not used: Total"),
        ("harvest_extra_col.csv", "ricker", "harvest", "not used: source"),
        ("wide_series.csv", "ricker", "abundance", "aerial, weir"),
        ("xlsx_merged_labels.xlsx", "ricker", "abundance", ""),
    ],
)
def test_the_tables_of_a_salmon_run(project, file, analysis, table, remark):
    analyses = example(project, "example-sockeye")
    clean = loaded(project, analyses, analysis, table)[0]
    rows, said, _ = loaded(project, analyses, analysis, table, file)
    pd.testing.assert_frame_equal(rows, clean)
    assert remark in said


@pytest.mark.parametrize(
    ("file", "remark"),
    [
        ("footnote_below.csv", "Preliminary estimate"),
        ("year_slash.csv", "1990/91 as 1990"),
        ("xlsx_two_row_header.xlsx", "Rows 1–2"),
        ("xlsx_hidden_sheet.xlsx", "not read: lists"),
        ("xlsx_superscript.xlsx", "3758¹"),
    ],
)
def test_a_brood_table(project, file, remark):
    analyses = example(project, "example-brood-table")
    name = next(iter(analyses))
    clean = loaded(project, analyses, name, "brood_table")[0]
    rows, said, _ = loaded(project, analyses, name, "brood_table", file)
    pd.testing.assert_frame_equal(rows, clean)
    assert remark in said


def production(project):
    totals = pd.read_csv(CASES / "sp_wide_fleet_total_mapped.csv", index_col="year")["Total"]
    indices = pd.read_csv(CASES / "sp_idx_cv.csv").rename(columns={"cv": "sd"})
    tables = {"catch": totals.rename("catch").reset_index(), "indices": indices}
    analysis = production_stocks.two_indices(tables, indices={})[0]
    project.configure(analysis, tables)
    return {"a": analysis}, totals


@pytest.mark.parametrize(
    ("file", "columns", "remark"),
    [
        ("sp_wide_fleet.csv", {}, "Longline, Trawl"),
        ("sp_wide_fleet_total_mapped.csv", {}, "nothing is counted twice"),
        ("sp_wide_fleet_total_mapped.csv", {"catch": "Total"}, "used in their place"),
    ],
)
def test_a_column_for_each_fleet(project, file, columns, remark):
    analyses, totals = production(project)
    _, said, data = loaded(project, analyses, "a", "catch", file, columns=columns)
    assert data.catch.to_dict() == totals.to_dict()
    assert remark in said


def test_a_cv_becomes_the_sd_of_the_log(project):
    _, said, data = loaded(project, production(project)[0], "a", "indices", "sp_idx_cv.csv")
    errors = lognorm(data.observations["sd"])
    np.testing.assert_allclose(errors.std() / errors.mean(), 0.15)
    assert "converted" in said


@pytest.mark.parametrize(
    ("file", "first"), [("len_wide_range.csv", 20), ("len_wide_half.csv", 20.5)]
)
def test_length_bins(project, file, first):
    analysis = {
        "method": "catch_at_age",
        "ages": {"first": 1, "last": 12},
        "maturity": {"a50": 5, "a95": 7},
        "natural_mortality": {"both": 0.2},
        "recruitment": {"steepness": 0.7, "sigma_r": 0.5, "deviations": False},
        "fisheries": {"trawl": {"selectivity": {"a50": 4, "spread": 2}}},
        "growth": {"both": {"linf": 70, "k": 0.25, "cv": [0.1, 0.1], "weight": [9e-6, 3]}},
        "length_bins": {"first": 2, "last": 100, "width": 2},
        "length_data": {"counts": True},
        "inputs": {"catch": "catch.csv"},
    }
    project.configure(analysis, {"catch": pd.DataFrame({"year": range(2001, 2021), "catch": 100})})
    data = loaded(project, {"a": analysis}, "a", "lengths", file)[2]
    counts = pd.read_csv(CASES / file).iloc[:, 2:].to_numpy()
    np.testing.assert_array_equal(data.lengths.bins, first + 4 * np.arange(15))
    np.testing.assert_allclose(data.lengths.observed, counts.T / counts.sum(axis=1))
    analysis["length_data"] = {}
    assert "set `length_data: {counts: true}`" in project.configure(analysis).refusal()


def test_a_plus_group_is_refused_where_a_salmon_model_has_older_ages(project):
    analyses = example(project, "example-sockeye")
    ricker = analyses["ricker"] | {"ages": [3, 4, 5, 6, 7]}
    ricker["inputs"]["ages"] = "counts.csv"
    project.configure(ricker, {"counts": "year,age3,age4,age5,age6+\n2001,10,40,40,10\n"})
    assert "'age6+' is a plus group, but the settings tell ages apart up to 7" in project.refusal()


def test_n_beside_proportions_is_their_sample_size(project):
    analysis, tables = age_stocks.groundfish()[:2]
    clean = project.configure(analysis, tables).data()[1].ages
    wide = tables["ages"]
    oldest = [name for name in wide if str(name)[-1].isdigit()][-1]
    tables["ages"] = wide.rename(columns={"sample_size": "n", oldest: f"{oldest}+"})
    ages = project.configure(analysis, tables).data()[1].ages
    np.testing.assert_array_equal(ages.observed, clean.observed)
    assert ages.samples["sample_size"].tolist() == clean.samples["sample_size"].tolist()


def test_each_fleet_is_fitted_up_to_its_own_plus_group(project):
    analysis, tables = age_stocks.groundfish()[:2]
    fleets = [*analysis["fisheries"], *analysis["surveys"]][:2]
    year = tables["ages"]["year"].iloc[0]
    lines = [f"{year},{fleets[0]},{age},25,80" for age in (3, 4, 5, "6+")]
    lines += [f"{year},{fleets[1]},{age},12.5,80" for age in (*range(3, 10), "10 and over")]
    tables["ages"] = "\n".join(["year,fleet,age,count,n", *lines])
    ages = project.configure(analysis, tables).data()[1].ages
    oldest = ages.cells.groupby("sample")["age"].max()
    assert dict(zip(ages.samples["fleet"], oldest, strict=True)) == {fleets[0]: 6, fleets[1]: 10}
    analysis["fisheries"][fleets[0]]["age_range"] = [3, 9]
    assert "'6+' is a plus group" in project.configure(analysis).refusal()
