"""What the surplus production model refuses or remarks on, and its documents."""

import re

import numpy as np
import pytest

from documents import AWKWARD, english_in, text_of
from production_stocks import simulate, two_indices
from projects import SHORT, note_keys, put, setting, value


def without(table, rows):
    def edit(_, tables):
        tables[table] = tables[table].drop(index=rows)

    return edit


def edited(*edits, **settings):
    analysis, tables = two_indices(**settings)
    for edit in edits:
        edit(analysis, tables)
    return analysis, tables


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (without("catch", [3, 4, 9]), "catch.csv: has no catch for 1984–1985, 1990"),
        (put("catch", 23, "catch", "NA"), "catch.csv: has no catch for 2004"),
        (without("catch", [0]), "1981 is outside the years of the catches, 1982 to 2004"),
        (put("indices", 2, "index", 0), "A blank means 'not surveyed'"),
        (put("indices", 2, "fleet", "survy"), "Did you mean 'survey'"),
        (put("indices", 2, "sd", ""), "row 4, column 'sd': must be above 0"),
        (put("indices", 2, "sd", 20), "Give it as a share"),
        (setting("first_year", 1970), "catch.csv covers 1981 to 2004"),
        (setting("k", {"uniform": [5, 20]}), "k: allows a stock of at most about 20"),
        (setting("k", {"lognormal": [15_000, 1]}), "by the logarithm of its median"),
        (setting("r", {"lognormal": [3, 0.5]}), "by the logarithm of its median"),
        (setting("r", {"uniform": [0.1, 1], "start": 2}), "start value 2 is outside"),
        (setting("curve", "pella_tomlinson"), "give `shape`"),
        (setting("shape", 1.5), "and with no other curve"),
        (setting("process_sd", 0), "must be above 0"),
        (setting("initial_depletion", 80), "at most 2"),
        (setting("indices.cpue.observation_sd", -1), "must be above 0"),
        (setting("indices", {"survey": {"use": False}, "cpue": {"use": False}}), "fewer than 3"),
        (setting("diagnostics.retrospective", 23), "shorter retrospective"),
    ],
)
def test_refusals(project, edit, message):
    assert message in project.configure(*edited(edit)).refusal()


def test_a_mode_has_no_draws_to_give(project):
    analysis, tables = two_indices(posterior=False)
    average = {"method": "model_average", "models": {"a": None}, "quantities": {"f_msy": None}}
    average["inputs"] = {"draws": {"a": {"from": {"analysis": "a", "table": "draws"}}}}
    project.configure(None, tables, analyses={"a": analysis, "b": average})
    assert "'a' has no output 'draws'" in project.refusal()


def test_a_later_start_passes_over_an_early_gap_and_asks_for_the_depletion(project):
    _, data = project.configure(*edited(without("catch", [2]), first_year=1990)).data()
    assert (data.years, data.observations["year"].min()) == (range(1990, 2005), 1990)
    assert note_keys(data) == {"fished_before", "left_out.catch", "left_out.years"}
    _, data = project.configure(*edited(first_year=1990, initial_depletion=0.5)).data()
    assert note_keys(data) == {"left_out.catch", "left_out.years"}


def test_a_retrospective_peels_calendar_years(project):
    _, data = project.configure(*edited(peel=4)).data()
    assert data.observations.groupby("fleet")["year"].max().tolist() == [2000, 2000]
    assert (data.now, note_keys(data)) == (2001, {"left_out.catch", "left_out.years"})


def test_a_blank_sd_takes_the_largest_and_a_single_value_is_left_out(project):
    analysis, tables = edited(put("indices", 2, "sd", ""), indices={})
    _, data = project.configure(analysis, tables).data()
    survey = data.observations.query("fleet == 'survey'")["sd"].tolist()
    assert (survey[2], note_keys(data)) == (max(survey), {"sd_filled"})
    _, data = project.configure(*edited(without("indices", range(9)))).data()
    assert ([*data.indices], note_keys(data)) == (["cpue"], {"too_short"})


def test_years_with_no_catch_and_no_index_fit_and_units_only_rescale(project):
    tables = simulate(years=24)[0]
    catch = tables["catch"].set_index("year").reindex(range(1961, 2006), fill_value=0)
    found = []
    for scale in (1, 1000):
        tables["catch"] = (catch * scale).reset_index()
        given = {"k": {"lognormal": [9.6 + float(np.log(scale)), 1]}, "posterior": False}
        result = project.configure(*two_indices(tables, **given)).fit()
        assert result.converged
        assert result.estimates["estimate"].notna().all()
        found.append(value(result, "msy") / scale)
    assert found[0] == pytest.approx(found[1], rel=1e-5)


def prose(project, language):
    return " ".join(text_of(project.document(language, "html")).split())


@pytest.mark.slow
def test_a_default_document_with_warnings_about_its_priors(project):
    tables = simulate(years=16)[0]
    tables["indices"] = tables["indices"].query("fleet == 'cpue'")[["year", "index"]]
    priors = {"r": {"lognormal": [-1, 0.01]}, "k": {"uniform": [25_000, 90_000]}}
    analysis, _ = two_indices(sampler=SHORT | {"draws": 400}, **priors)
    del analysis["indices"]
    project.configure(analysis, tables).build()
    text = prose(project, "en")
    assert "The posterior of r only repeats its prior" in text
    assert "The posterior of k sits against its bound of 25,000" in text
    assert "Decision table" in text
    assert "bute contre sa borne" in prose(project, "fr")
    assert not re.search(r"Other tables and figures|\bnan\b|‡|~", text)
    assert not english_in(project.document("fr", "html"))


@pytest.mark.slow
def test_a_reconstructed_index_labels_all_that_rests_on_it(project):
    diagnostics = {"retrospective": 1, "jitter": 1, "profiles": {"k": [9000, 14_000]}}
    analysis, tables = two_indices(posterior=False, diagnostics=diagnostics, catch_unit="fish")
    analysis["indices"]["cpue"] |= {"reconstructed": True, "label": AWKWARD}
    analysis["scenarios"] = {"survey": {"indices": {"cpue": {"use": False}}}}
    average = {"method": "model_average", "models": {"a": None}, "quantities": {"f_msy": None}}
    average["inputs"] = {"estimates": {"a": {"from": {"analysis": "a", "table": "estimates"}}}}
    calls = ('a.value("k")', 'a.value("k", scenario="survey")', 'b.value("f_msy")')
    own = " ".join(f"/{{{{ {call} }}}}/" for call in calls)
    project.write("reports/stock/discussion.md", f"Mine: {own}")
    tables["truth"] = "analysis,quantity,truth\na,k,10000\n"
    top = {"languages": ["en"], "simulation": {"truth": "truth.csv"}}
    project.configure(None, tables, analyses={"a": analysis, "b": average}, **top)
    text = prose(project.build(), "en")
    assert re.search(r"Mine: /[\d,]+‡/ /[\d,]+/ /[\d.]+‡/", text)
    page = project.document("en", "html").read_text("utf-8")
    captions = re.findall(r"(?s)<(?:fig)?caption.*?</(?:fig)?caption>", page)
    assert len(captions) > 20
    assert all(
        re.search(r"on\s+reconstructed\s+data", each) for each in captions[:-2]
    )  # seeds, files
    assert "K‡" in text
    summary = " ".join(text_of(project.advice("en", "html")).split())
    assert "zone. ‡ Rests on reconstructed data" in summary
    assert "no panel for recruitment" in summary
    assert "zone. ‡ Rests on reconstructed data" in text
    assert f"An index ({AWKWARD}) was reconstructed" in text
    assert "1 reached the same mode" in text
    assert not re.search(r"Other tables and figures|Decision table|\bnan\b", text)
