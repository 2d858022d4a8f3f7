"""What a reader takes from an abstract or a summary must not mislead."""

import re

import numpy as np
import pandas as pd
import pytest

import projects
from documents import english_in, text_of
from production_stocks import two_indices
from projects import SHORT, Project
from stockdoc.exhibits import words
from stockdoc.exhibits.analysis import Run
from stockdoc.exhibits.headlines import on_huge_cvs
from stockdoc.exhibits.series import extremes, identified
from stockdoc.inference import estimates
from stockdoc.inference.result import Result
from stockdoc.notes import Note
from stockdoc.pipeline.overview import write_index

DOUBT = "some data behind this may be wrong"
SLIP = "fish.csv, row 14: is ten times its neighbours."
CONFIRMED = "fish.csv, row 3: is confirmed."
CERTAIN = r"(?<![\d.,])(?:100\s?%|0\s?%|1[.,]00|0[.,]00)(?!\d)"


def read(path):
    return " ".join(text_of(path).split())


def between(text, start, end):
    """From the last place where `start` occurs, which passes over the table of contents."""
    return text.rpartition(start)[2].partition(end)[0]


def captions(path):
    found = re.findall(r"(?s)<figcaption>(.*?)</figcaption>", path.read_text("utf-8"))
    return [" ".join(re.sub("<[^>]+>", "", each).split()) for each in found]


@pytest.fixture(scope="module")
def healthy(tmp_path_factory):
    """A lightly fished stock, so that every draw is healthy now, with a catch that overfishes it.

    Only the last group of scenarios changes the zone.
    """
    project = Project(tmp_path_factory.mktemp("headlines"))
    model, tables = two_indices(sampler=SHORT, projection={"catches": [0, 400, 2500], "years": 2})
    model["zones"] = {"usr": 0.41}
    model["scenarios"] = {
        "near": {"comparison": "First", "posterior": False, "r": {"lognormal": [-1.1, 0.7]}},
        "small": {"comparison": "Second", "posterior": False, "k": 8000, "zones": {"usr": 3}},
    }
    model["diagnostics"] = {"profiles": {"k": [7000, 60_000]}}
    dbsra = {
        "method": "dbsra",
        "inputs": {"catch": "catch.csv"},
        "catch_unit": "tonnes",
        "natural_mortality": 0.3,
        "peak": 0.4,
        "fraction_lost": {"uniform": [0.1, 0.2]},
        "maturity_age": 2,
        "draws": 1000,
        "scenarios": {"depleted": {"fraction_lost": {"uniform": [0.75, 0.8]}}},
    }
    average = {
        "method": "model_average",
        "inputs": {"draws": {n: {"from": {"analysis": n, "table": "draws"}} for n in "ab"}},
        "models": {"a": {"label": "Production"}, "b": {"label": "Reduction"}},
        "quantities": {"msy": {"unit": "tonnes"}},
    }
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(project.folder)
        project.configure(None, tables, analyses={"a": model, "b": dbsra, "c": average}).build()
        project.render(is_summary=True, languages=["en"])
    return project


def headlines(project):
    abstract = between(read(project.document("en", "html")), "Abstract", "1. Introduction")
    return abstract, between(read(project.advice("en", "html")), "Status ", "Catch, stock, fishing")


def estimate(project, quantity, **keys):
    rows = project.summary().fillna({"group": ""})
    return estimates.select(rows, quantity, **{"analysis": "a", "group": ""} | keys)


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "fr"])
def test_no_probability_is_certain(healthy, language):
    table = pd.read_csv(healthy.results / "tables/a.decision_above_lrp.csv")
    assert (table.iloc[:, 1:] == 1).any(axis=None)  # the files keep what the draws gave
    summary = read(healthy.advice(language, "html")).partition("stockdoc run")[0]
    assert re.search(r">0[.,]99", summary) and re.search(r"<\s?1\s?%", summary)
    assert not re.findall(CERTAIN, summary)
    sentences = read(healthy.document(language, "html")).split(". ")
    assert not [s for s in sentences if "probabilit" in s and re.search(r"(?<!\d)(100|0)\s?%", s)]


@pytest.mark.slow
def test_the_summary_shows_overfishing_beside_a_safe_stock(healthy):
    below = estimate(healthy, "p_f_below_f_msy", group="2500")["estimate"].iloc[1:]
    assert below.min() < 0.05
    for text in headlines(healthy):
        assert "those of 2,500 t or more make overfishing more likely than not" in text
        assert text.count("for the cautious zone") == 3  # now, and under two catches
    assert any(
        "P(F < FMSY)" in each.replace("&lt;", "<")
        for each in captions(healthy.advice("en", "html"))
    )


@pytest.mark.slow
def test_the_range_covers_every_scenario_and_no_diagnostic(healthy):
    rows = estimate(healthy, "b_over_b_msy", year=2005)
    rows = rows[(rows["scenario"] != "base") | (rows["fit"] == "posterior")]
    ratios = rows.set_index("scenario")["estimate"]
    own = ratios[["base", "near", "small"]]
    assert ratios.max() > own.max() or ratios.min() < own.min()
    for text in headlines(healthy):
        assert re.search(
            rf"all 2 scenarios, .* from {own.min():.2f}\W.* to {own.max():.2f}\W", text
        )
        assert re.search("the zone is cautious under “small†?”[.]", text)
        assert "the stock is more likely below its MSY level under “depleted”" in text


@pytest.mark.slow
def test_only_the_reference_points_left_unset_are_called_defaults(healthy):
    statuses = pd.read_csv(healthy.results / "status.csv").query("language == 'en'")["status"]
    for text in (*headlines(healthy), " ".join(statuses).replace("_", "")):
        assert text.count("for this stock: the LRP at 0.4 BMSY.") == 1
        assert text.count("stockdoc’s defaults for FMSY/M, since") == 1
    assert all("set for this stock (Reduction)." in text for text in headlines(healthy))
    assert not english_in(healthy.advice("fr", "html"))


@pytest.fixture
def screened(project, monkeypatch):
    """Two analyses with no status share a doubtful row, and the user wrote the prose."""
    shipped, fit = words._shipped, projects.fit
    entries = {"note.screen.slip": SLIP, "note.screen.known": CONFIRMED, "note.minor": "Minor."}
    added = {key: {"en": text, "fr": text} for key, text in entries.items()}
    monkeypatch.setattr(words, "_shipped", lambda folder: shipped(folder) | added)

    def with_notes(assessment, run, upstream):
        result = fit(assessment, run, upstream)
        if run.analysis != "clean":
            result.notes += [Note("screen.slip", warning=True), Note("screen.known")]
        elif run.scenario != "base":
            result.notes.append(Note("minor", warning=True))
        return result

    monkeypatch.setattr(projects, "fit", with_notes)
    rng = np.random.default_rng(1)
    lengths = rng.uniform(20, 80, 200).round()
    weights = 1e-5 * lengths**3 * rng.lognormal(0, 0.1, 200)
    tables = {"fish": pd.DataFrame({"length": lengths, "weight": weights})}
    analysis = {"method": "length_weight", "inputs": {"fish": "fish.csv"}}
    analysis["scenarios"] = {"long": {"keep": [{"column": "length", "at_least": 30}]}}
    analyses = {name: analysis | {"title": name.title()} for name in ("first", "second", "clean")}
    for section in ("abstract", "summary", "data", "results"):
        project.write(f"reports/stock/{section}.md", "All is well.")
    same = '{{ clean.versus("b", "long", group="both", style="0") }}'
    other = '{{ clean.versus("b", "long", group="both", style="6") }}'
    project.write("reports/stock/discussion.md", f"Powers: {same}; {other}.")
    return project.configure(None, tables, analyses=analyses, languages=["en"]).build()


@pytest.mark.slow
def test_a_warning_on_the_data_stands_once_beside_all_that_rests_on_it(screened):
    text, summary = read(screened.document("en", "html")), read(screened.advice("en", "html"))
    abstract = between(text, "Abstract", "1. Introduction")
    for part in (abstract, between(text, "4. Results", "5. Discussion"), summary):
        assert part.count(SLIP) == 1 and f"First and Second. {SLIP}" in part
    assert abstract.strip().startswith("All is well.")
    assert "Minor." not in abstract and "listed at the start" not in abstract
    assert "Clean. long: Minor." in summary
    assert "dagger" not in text + summary
    assert text.count(CONFIRMED) == 1 and CONFIRMED in between(text, "2. Data", "3. Methods")

    status = pd.read_csv(screened.results / "status.csv").set_index("analysis")["warning"]
    assert status.to_dict() == {"first": SLIP, "second": SLIP}
    write_index()
    assert SLIP in read(screened.folder / "results/index.html")
    shown = [each for each in captions(screened.document("en", "html")) if "Source" in each]
    marked = {
        name: [DOUBT in c for c in shown if f"{name}/base" in c] for name in ("first", "clean")
    }
    assert marked["first"] and all(marked["first"])
    assert marked["clean"] and not any(marked["clean"])
    assert re.search(r"Powers: 3, the same as in the base case; [\d.]+ instead of [\d.]+\.", text)


def test_a_year_that_the_data_cannot_identify_is_not_the_highest():
    notes = [Note("unidentified.borrow", {"years": "2001, 2003–2004"}, warning=True)]
    notes.append(Note("unidentified.borrow", {"years": "2002"}))  # of a model that is not used
    run = Run("base", None, None, {}, Result(pd.DataFrame(), notes=notes), None)
    found = extremes(identified(run, pd.Series([9, 3, 8, 0, 1], range(2001, 2006))))
    assert (found["high_year"], found["low_year"]) == ("2002", "2005")


def test_only_a_huge_cv_gets_a_remark():
    assert on_huge_cvs([0.2, 44.86]) and not on_huge_cvs([0.2, float("nan"), None])
