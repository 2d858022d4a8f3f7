"""Each fleet's own bins, a survey after the last catch, and the data that settings leave out."""

import numpy as np
import pandas as pd
import pytest
import yaml

import age_stocks
from age_checks import Case
from projects import ROOT, note_keys, value
from stockdoc.inference.engine import open_engine

TRUE_SSB = 672.8  # in 2021, in both shared cases, whose true M is 0.2
AGES, M = np.arange(1, 13), 0.2


def shared_case(name):
    folder = ROOT / "tests/resources/cases" / name
    analysis = yaml.safe_load((folder / "stock.yaml").read_text("utf-8"))["analyses"]["model"]
    analysis.pop("scenarios", None)
    return analysis, {file.stem: pd.read_csv(file) for file in folder.glob("resources/*.csv")}


def assert_is_the_truth(result):
    assert value(result, "m") == pytest.approx(M, abs=5e-4)
    assert value(result, "ssb", year=2021) == pytest.approx(TRUE_SSB, rel=2e-3)


def notes_of(found, key):
    return [note.values for note in found.notes if note.key == key]


def bins_of(samples, fleet):
    """Each different list of lower edges in which this fleet's samples are fitted."""
    cells = samples.cells.join(samples.samples["fleet"], on="sample").query("fleet == @fleet")
    return {tuple(own[samples.measure]) for _, own in cells.groupby("sample")}


def rebinned(rows, measure, edges):
    edges = np.array(edges)
    bins = edges[np.maximum(np.searchsorted(edges, rows[measure], side="right") - 1, 0)]
    keys = ["year", "fleet", "sample_size", measure]
    return rows.assign(**{measure: bins}).groupby(keys, as_index=False)["proportion"].sum()


def test_lengths_are_fitted_in_each_fleets_bins(project):
    result = project.configure(*shared_case("bins-by-fleet")).fit()
    assert_is_the_truth(result)
    assert [each["unit"] for each in notes_of(result, "own_bins.length")] == ["diver"]
    assert not any(note.warning for note in result.notes)
    widths = result.tables["lengths"].groupby("fleet")["width"].unique()
    assert widths.map(list).to_dict() == {"diver": [6], "survey": [2]}


@pytest.mark.parametrize(
    ("edges", "shared"),
    [
        (range(16, 80, 8), None),  # out of step with the diver's
        ([30, 34, 36, 38, 50, 60], None),
        (range(14, 80, 2), {"first": 14, "last": 80, "width": 2}),
    ],
)
def test_other_widths_offsets_and_ranges(project, edges, shared):
    analysis, tables = shared_case("bins-by-fleet")
    diver, survey = (own for _, own in tables["lengths"].groupby("fleet"))
    if shared:
        analysis["length_data"]["bins"] = shared
    else:
        survey = rebinned(survey, "length", edges)
    tables["lengths"] = pd.concat([survey, diver])
    assert_is_the_truth(project.configure(analysis, tables).fit())


def test_bins_that_change_over_the_years(project):
    analysis, tables = shared_case("bins-by-fleet")
    rows = tables["lengths"]
    tables["lengths"] = rows.assign(sample=rows["fleet"], fleet="survey")
    expected = {tuple(own.unique()) for _, own in rows.groupby("fleet")["length"]}
    assert bins_of(project.configure(analysis, tables).data()[1].lengths, "survey") == expected


def with_ages():
    """The stock of the shared cases, with exact ages from two surveys on 1 January."""
    analysis, tables = shared_case("index-after-catch")
    weights, catches = tables["weights"]["weight"].to_numpy(), tables["catch"]

    def logistic(half):
        return 1 / (1 + 19 ** ((half - AGES) / 2))

    def simulated(r0):
        numbers = r0 * np.exp(-M * (AGES - 1))
        numbers[-1] /= 1 - np.exp(-M)
        unfished, found = numbers @ (weights * logistic(5)), {}
        for year, catch in zip(catches["year"], catches["catch"], strict=True):
            found[year], ssb = numbers, numbers @ (weights * logistic(5))
            rate = catch / (numbers * np.exp(-M / 2) @ (weights * logistic(4)))
            left = numbers * np.exp(-M) * (1 - rate * logistic(4))
            recruits = 2.8 * r0 * ssb / (0.3 * unfished + 2.5 * ssb)
            numbers = np.array([recruits, *left[:-2], left[-2:].sum()])
        return found | {year + 1: numbers}

    numbers = simulated(1000)
    assert numbers[2021] @ (weights * logistic(5)) == pytest.approx(TRUE_SSB, abs=0.05)
    rows = [
        (year, fleet, age, share, 200)
        for year in (2008, 2012, 2016, 2021)
        for fleet in ("diver", "survey")
        for seen in [numbers[year] * logistic(3)]
        for age, share in zip(AGES, seen / seen.sum(), strict=True)
    ]
    tables["ages"] = pd.DataFrame(
        rows, columns=["year", "fleet", "age", "proportion", "sample_size"]
    )
    analysis["inputs"]["ages"] = "ages.csv"
    analysis["surveys"]["diver"] = {"timing": 0, "selectivity": {"same_as": "survey"}}
    analysis["natural_mortality"] = {"both": {"uniform": [0.05, 0.6]}}
    analysis["age_data"] = {"likelihood": "multinomial"}
    return analysis, tables


def with_diver_ages(first, last, younger="pooled"):
    analysis, tables = with_ages()
    analysis["age_data"]["younger"] = younger
    diver, survey = (own for _, own in tables["ages"].groupby("fleet"))
    if younger == "left_out":
        diver = diver[diver["age"] >= first].copy()
        diver["proportion"] /= diver.groupby("year")["proportion"].transform("sum")
    tables["ages"] = pd.concat([survey, rebinned(diver, "age", range(first, last + 1))])
    return analysis, tables


def wide(rows):
    keys = ["year", "fleet", "sample_size"]
    return rows.pivot(index=keys, columns="age", values="proportion").add_prefix("age")


@pytest.mark.parametrize(("first", "last", "younger"), [(4, 7, "pooled"), (3, 9, "left_out")])
def test_ages_are_fitted_in_each_fleets_range(project, first, last, younger):
    result = project.configure(*with_diver_ages(first, last, younger)).fit()
    assert_is_the_truth(result)
    (note,) = notes_of(result, "own_bins.age")
    assert (note["unit"], note["first"], note["last"]) == ("diver", first, last)


def test_blank_cells_are_no_bins_but_zeros_are_and_get_a_warning(project):
    analysis, tables = with_diver_ages(1, 7)
    cells = wide(tables["ages"])
    data = project.configure(analysis, tables | {"ages": cells.reset_index()}).data()[1]
    assert bins_of(data.ages, "diver") == {tuple(range(1, 8))}

    tables["ages"] = cells.fillna(0).reset_index()
    data = project.configure(analysis, tables).data()[1]
    assert bins_of(data.ages, "diver") == {tuple(AGES)}
    assert [(n.key, n.values["last"]) for n in data.notes if n.warning] == [("padded.age", 7)]

    analysis["surveys"]["diver"]["age_range"] = [1, 7]
    data = project.configure(analysis, tables).data()[1]
    assert bins_of(data.ages, "diver") == {tuple(range(1, 8))}
    assert not any(note.warning for note in data.notes)


def test_zeros_between_wider_bins_get_a_warning(project):
    analysis, tables = shared_case("bins-by-fleet")
    cells = tables["lengths"].set_index(["year", "fleet", "sample_size", "length"])
    tables["lengths"] = cells.unstack(fill_value=0).stack(future_stack=True).reset_index()
    data = project.configure(analysis, tables).data()[1]
    assert [(n.key, n.values["width"]) for n in data.notes if n.warning] == [("padded.width", 6)]
    analysis["surveys"]["diver"]["length_bins"] = {"first": 14, "last": 80, "width": 6}
    data = project.configure(analysis, tables).data()[1]
    assert bins_of(data.lengths, "diver") == {tuple(range(14, 81, 6))}


def test_a_plus_group_that_changes_over_the_years(project):
    analysis, tables = with_ages()
    rows = tables["ages"].query("fleet == 'survey'")
    early = rebinned(rows.query("year < 2021"), "age", range(1, 8))
    tables["ages"] = pd.concat([early, rows.query("year == 2021")])
    data = project.configure(analysis, tables).data()[1]
    assert bins_of(data.ages, "survey") == {tuple(range(1, 8)), tuple(AGES)}
    assert notes_of(data, "own_bins.age")[0]["years"] == "2008, 2012, 2016"


@pytest.mark.parametrize("seed", range(3))
def test_a_table_that_only_omits_its_zeros_is_fitted_as_the_full_one(project, seed):
    analysis, tables = with_ages()
    rng, rows = np.random.default_rng(seed), []
    for fleet, spread in (("diver", 1.2), ("survey", 3)):
        chances = np.exp(-(((AGES - 6) / spread) ** 2) / 2)
        for year in range(2001, 2021):
            counts = rng.multinomial(40, chances / chances.sum())
            rows += [(year, fleet, age, count) for age, count in zip(AGES, counts, strict=True)]
    full = pd.DataFrame(rows, columns=["year", "fleet", "age", "count"])
    analysis["age_data"]["counts"] = True
    expected = project.configure(analysis, tables | {"ages": full}).data()[1]
    found = project.configure(analysis, tables | {"ages": full.query("count > 0")}).data()[1]
    pd.testing.assert_frame_equal(found.ages.cells, expected.ages.cells)
    assert note_keys(found) - note_keys(expected) == {"omitted_zeros.age"}


def test_an_age_range_makes_missing_ages_zeros_and_pools_those_beyond_it(project):
    analysis, tables = with_diver_ages(1, 7)
    analysis["surveys"]["diver"]["age_range"] = [2, 10]
    data = project.configure(analysis, tables).data()[1]
    assert bins_of(data.ages, "diver") == {tuple(range(2, 11))}
    youngest = tables["ages"].query("fleet == 'diver' and age == 1")["proportion"].mean()
    (note,) = notes_of(data, "pooled_share.age")
    assert note["percent"] == pytest.approx(100 * youngest, rel=0.05)
    analysis["surveys"]["diver"]["age_range"] = [12, 20]
    assert "two or more ages from 1 to 12" in project.configure(analysis, tables).refusal()


def test_a_survey_on_the_first_day_after_the_catches_is_fitted(project):
    result = project.configure(*shared_case("index-after-catch")).fit()
    assert value(result, "ssb", year=2021) == pytest.approx(TRUE_SSB, abs=0.1)
    last = result.tables["indices"].iloc[-1]
    assert (last["year"], last["predicted"]) == (2021, pytest.approx(1116.02, rel=1e-4))
    assert not any(note.warning for note in result.notes)


def a_year_ahead(tables):
    """Move the surveys' rows of the last year, and their samples of 2009, past the catches."""
    for name in ("indices", "ages", "lengths", "mean_lengths"):
        rows = tables[name] = tables[name].reset_index(drop=True)
        moved = ~rows["fleet"].isin(["net", "line"]) & rows["year"].isin([2009, 2010, 2012])
        rows.loc[moved & ((rows["fleet"] != "spring") | (name != "indices")), "year"] = 2013


@pytest.mark.parametrize("options", [{}, {"fishing": {}, "recruitment": {"next_year": False}}])
def test_a_later_survey_sees_the_last_years_fishing(project, options):
    analysis, tables = age_stocks.with_lengths(**options)
    a_year_ahead(tables)
    settings, data = project.configure(analysis, tables).data()
    fitted = (data.indices, data.ages.samples, data.lengths.samples, data.mean_lengths)
    assert all(rows["year"].max() == 2013 for rows in fitted)
    model = Case(settings, data, False).assert_agrees(open_engine("catch_at_age", None))
    assert model.harvest[2012] > 0
    warned = {note.values["unit"] for note in data.notes if note.key == "assumed_fishing"}
    assert {"spring", "eggs"} <= warned
    assert ("fry" in warned) == settings.recruits_late


@pytest.mark.parametrize(
    ("settings", "last"), [({"peel": 2}, 2019), ({"last_year": 2020}, 2020), ({}, 2021)]
)
def test_the_last_year_of_a_survey_that_is_ahead(project, settings, last):
    analysis, tables = shared_case("index-after-catch")
    assert project.configure(analysis | settings, tables).data()[1].indices["year"].max() == last


@pytest.mark.parametrize(("year", "fleet"), [(2022, "survey"), (2021, "trawl")])
def test_other_rows_after_the_catches_are_refused(project, year, fleet):
    analysis, tables = shared_case("index-after-catch")
    tables["indices"].loc[20, ["year", "fleet"]] = year, fleet
    message = project.configure(analysis, tables).refusal()
    assert f"row 22: {year} is outside" in message and "Add the missing catches" in message


@pytest.mark.parametrize(
    ("settings", "name", "years", "warns"),
    [
        ({"first_year": 2004}, "first_year", range(2001, 2004), True),
        ({"last_year": 2018}, "last_year", range(2019, 2021), True),
        ({"peel": 2}, "peel", range(2019, 2021), False),
    ],
)
def test_catch_that_is_left_out_is_reported(project, settings, name, years, warns):
    analysis, tables = shared_case("index-after-catch")
    data = project.configure(analysis | settings, tables).data()[1]
    (note,) = (note for note in data.notes if note.key == "left_out.catch")
    catches = tables["catch"].set_index("year")["catch"]
    assert (note.values["setting"], note.warning) == (name, warns)
    assert note.values["amount"] == catches[years].sum()
    assert note.values["percent"] == pytest.approx(100 * catches[years].sum() / catches.sum(), 0.01)


def test_observations_that_are_left_out_are_counted(project):
    analysis, tables = age_stocks.with_everything(first_year=2002, left_out=["acoustic"])
    analysis["fisheries"]["net"] |= {"use_ages": False, "use_index": False}
    analysis["environment"]["last_year"] = 2006
    data = project.configure(analysis, tables).data()[1]
    found = {
        (each["file"], each["setting"]): each["count"] for each in notes_of(data, "left_out.years")
    }
    assert found == {
        ("indices.csv", "left_out"): 4,
        ("indices.csv", "fisheries.net.use_index"): 9,
        ("indices.csv", "first_year"): 1,
        ("ages.csv", "fisheries.net.use_ages"): 18,
        ("ages.csv", "first_year"): 12,
        ("environment.csv", "environment.last_year"): 2,
        ("catch.csv", "first_year"): 1,  # the net's 0
    }
