"""Whole documents, read back from their files."""

import hashlib
import re
import zipfile

import docx
import pandas as pd
import pypdf
import pytest

import stocks
import unit_stocks
from documents import AWKWARD, english_in, record_of, squeezed, tags_of, text_of, without_references
from projects import SHORT, Project
from stockdoc.config.load import RunId, load_named
from stockdoc.errors import UserError
from stockdoc.methods.salmon.state_space_ricker.figures import all_fisheries
from stockdoc.pipeline.exhibiting import _load
from stockdoc.pipeline.overview import write_index

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """Three methods in a chain, for a stock whose every name is awkward, with no prose."""
    project = Project(tmp_path_factory.mktemp("documents"))
    ricker, tables = stocks.state_space(ages=[2])
    counts = tables.pop("abundance")
    tables["marks"] = pd.DataFrame(
        {"year": counts["year"], "estimate": counts["abundance"], "sd": counts["abundance"] / 10}
    )
    tables["dropout"] = "first_year,last_year,rate,tagged\n2001,2024,0.1,200\n"
    tables["truth"] = "analysis,quantity,truth\nbrood-table,ln_alpha,1.4\nbrood-table,phi,5\n"
    ricker["inputs"]["abundance"] = {"from": {"analysis": "marks", "table": "abundance"}}
    ricker |= {"fisheries": {"f0": {"label": AWKWARD}}, "benchmarks": {"formula": "peterman"}}
    ricker["scenarios"] = {"short": {"label": AWKWARD, "sampler": SHORT}}
    analyses = {
        "marks": {
            "method": "mark_recapture",
            "inputs": {"estimates": "marks.csv", "dropout": "dropout.csv"},
            "scenarios": {"sized": {"size_bias": 0.1}},
        },
        "a": ricker,
        "brood-table": {
            "method": "brood_table_ricker",
            "inputs": {"brood_table": {"from": {"analysis": "a", "table": "brood_table"}}},
            "autocorrelation": False,
            "benchmarks": {"bias_correction": False, "formula": "hilborn"},
        },
    }
    top = {"stock": AWKWARD, "authors": [AWKWARD], "simulation": {"truth": "truth.csv"}}
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(project.folder)
        yield project.configure(tables=tables, analyses=analyses, **top).build()


@pytest.mark.parametrize("extension", ["html", "docx", "pdf"])
@pytest.mark.parametrize("language", ["en", "fr"])
def test_every_format_has_the_numbers_and_the_users_text_unchanged(built, language, extension):
    text = squeezed(text_of(built.document(language, extension)))
    row = built.summary().query("analysis == 'a' and scenario == 'base' and quantity == 's_msy'")
    number = f"{row['estimate'].item():,.0f}".replace(",", "," if language == "en" else "")
    assert text.count(number) >= 3  # abstract, results and table
    assert f"{number}†" not in text
    assert text.count(squeezed(AWKWARD)) >= 8
    assert not re.search("[\ue000-\ue00f]|\\bnan\\b", text)


def test_no_script_gets_into_the_page(built):
    assert "<script" not in built.document("en", "html").read_text("utf-8")


def test_the_french_document_has_no_english(built):
    assert not english_in(built.document("fr", "html"))
    text = without_references(built.document("fr", "html"))
    assert not re.findall(r"\d%|\d %|\w :|(?<!stanli )\b0\.\d", text)


def test_methods_describe_the_settings_used(built):
    text = " ".join(text_of(built.document("en", "html")).split())
    start, end = (text.rindex(f"3.{n}. ") for n in (2, 3))
    first, second = text[start:end], text[text.rindex("3.3. Ricker") : text.rindex("4. Results")]
    assert "approximation of Peterman" in text and "stationary series" in text
    assert "approximation of Hilborn" in second and "no bias correction" in second
    assert "stationary series" not in second and "Peterman" not in second
    assert "Hilborn" not in first


def test_exhibits_are_numbered_in_order_and_every_link_lands(built):
    page = built.document("en", "html").read_text("utf-8")
    assert set(re.findall('href="#(.*?)"', page)) <= set(re.findall(' id="(.*?)"', page))
    for word, kind in (("Table", "tables/*"), ("Figure", "figures/*.en.png")):
        numbers = re.findall(rf"<figcaption>{word}\s([A-Z]\.)?(\d+)\.", page)
        files = [path for path in built.results.glob(kind) if "four_panels" not in path.name]
        assert len(numbers) == len(files)
        for prefix in {prefix for prefix, _ in numbers}:
            counts = [int(count) for each, count in numbers if each == prefix]
            assert counts == list(range(1, len(counts) + 1))
    assert "Other tables and figures" not in page


def test_every_exhibit_and_result_in_the_page_leads_to_its_fit(built):
    page = built.document("en", "html").read_text("utf-8")
    captions = re.findall("(?s)<figcaption>(.*?)</figcaption>", page)
    assert all('href="#source.' in caption for caption in captions[:-2])  # the record's own two
    row = built.summary().query("analysis == 'a' and scenario == 'base' and quantity == 's_msy'")
    linked = re.findall(rf'<a\s+href="#([^"]*)"[^>]*>{row["estimate"].item():,.0f}\b', page)
    assert linked.count("source.a.base") >= 2
    record = record_of(page, "source.brood-table.base")
    for file in built.folder.glob("resources/stock/*.csv"):
        is_listed = hashlib.sha256(file.read_bytes()).hexdigest() in record
        assert is_listed == (file.name != "truth.csv")
    assert all(part in record for part in ("a/base, marks/base", "formula: hilborn", "stanli 0."))


def test_the_pdf_has_words_for_every_figure_and_equation(built):
    pdf = built.document("fr", "pdf")
    assert pypdf.PdfReader(pdf).root_object["/Lang"] == "fr-CA"
    figures, equations = tags_of(pdf, "/Figure"), tags_of(pdf, "/Formula")
    assert len(figures) == len(docx.Document(built.document("fr", "docx")).inline_shapes)
    assert all(figures) and all(equations) and len(equations) > 20
    assert not any("\\" in alt for alt in equations)


@pytest.mark.parametrize("extension", ["html", "docx", "pdf"])
def test_the_summary_has_the_status_the_warnings_and_the_decision_table(built, extension):
    text = squeezed(text_of(built.advice("fr", extension)))
    statuses = pd.read_csv(built.results / "status.csv").query("language == 'fr'")["status"]
    statuses = statuses.str.replace("_", "")  # which marks a subscript in plain text
    assert len(statuses) == 2 and all(squeezed(status) in text for status in statuses)
    assert all(part in text for part in ("sontsimulés", "Convergencenonatteinte", "Figure2."))
    assert "Tableau3.ModèledeRickerdutableaudescohortes.Probabilités" in text
    assert not any(part in text for part in ("Figure3.", "nefournissentpas", "pasdetableau"))
    assert not re.search(r"\bthe\b", text_of(built.advice("fr", extension)))


def test_the_summarys_harvest_of_a_lone_fishery_is_that_fisherys(built):
    run = _load(load_named("stock"), RunId("a", "base"))
    for name, rows in zip(("harvest", "harvest_rate"), all_fisheries(run).values(), strict=True):
        for key in ("year", "lower", "estimate", "upper"):
            assert rows[key].tolist() == pytest.approx(run.rows(name)[key].tolist(), rel=1e-6)


def test_word_has_live_fields_native_equations_and_its_page_set_up(built):
    path = built.document("fr", "docx")
    markup = zipfile.ZipFile(path).read("word/document.xml").decode()
    targets = set(re.findall(r"REF (\w+) ", markup))
    assert len(targets) > 40
    assert targets <= set(re.findall(r'w:name="(\w+)"', markup))
    assert all(part in markup for part in ("TOC \\o", "SEQ Table ", "<m:oMathPara>", "lowerRoman"))
    document = docx.Document(path)
    assert all(table.rows[0]._tr.xpath(".//w:tblHeader") for table in document.tables)
    assert all(shape._inline.docPr.get("descr") for shape in document.inline_shapes)
    assert {shape.width.inches for shape in document.inline_shapes} == {6.5}
    assert {(s.page_width.inches, s.left_margin.inches) for s in document.sections} == {(8.5, 1)}
    assert (document.styles["Normal"].font.name, document.styles["Normal"].font.size.pt) == (
        "Arial",
        11,
    )
    assert set(document.styles.element.xpath(".//w:lang/@w:val")) == {"fr-CA"}
    assert "SIMULÉ" in document.sections[1].header.paragraphs[0].text


def test_a_simulated_stock_says_so_on_every_page_and_reports_its_misses(built):
    pages = pypdf.PdfReader(built.document("en", "pdf")).pages
    assert all("SIMULATED STOCK" in page.extract_text() for page in pages)
    assert (
        pd.read_csv(built.results / "tables/truth.true_values.csv")["inside"].tolist()[-1] == "no"
    )


@pytest.fixture
def prose(built):
    def prose(name, text):
        built.write(f"reports/stock/{name}", text)
        return built

    yield prose
    for path in built.folder.glob("reports/stock/*"):
        path.unlink()


def test_prose_replaces_a_section_and_loses_no_exhibit(prose):
    text = "en: Mine: {{ brood_table.ref('curve') }} in\n    {{ 2001 | string }}.\nfr: Le mien.\n"
    project = prose("results.md", text).render()
    english = " ".join(text_of(project.document("en", "html")).split())
    assert re.search(r"Mine: Figure [A-Z]\.\d+ in 2001\.", english)
    assert "Other tables and figures" in english
    assert "Le mien" not in english
    assert "Le mien." in text_of(project.document("fr", "html"))


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("discusion.md", "", "Did you mean 'discussion.md'?"),
        ("discussion.md", "\n{{ a.value('s_msy' }}", "discussion.md, line 2: unexpected"),
        ("discussion.fr.md", "\n{{ mark.title }}", "line 2: 'mark' is not an analysis"),
    ],
)
def test_prose_is_checked_before_any_fit(prose, name, text, message):
    assert message in prose(name, text).refusal()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            "fr: x\n{{ a.value('s_mys') }}",
            "line 2: there is no quantity 's_mys'. Did you mean 's_msy'",
        ),
        ("{{ a.value('spawners') }}", "Give a year from 2001 to 2024"),
        ("{{ a.ref('curves') }}", "Did you mean 'curve'"),
        ("As @nobody2020 says.", "nobody2020 not found"),
    ],
)
def test_prose_that_asks_for_what_does_not_exist(prose, text, message):
    project = prose("discussion.md", text)
    before = project.document("en", "pdf").read_bytes()
    with pytest.raises(UserError, match=message):
        project.render()
    assert project.document("en", "pdf").read_bytes() == before


def test_a_stock_with_no_benchmarks_still_gets_its_document(project):
    analysis, tables = stocks.brood_table(6, ln_alpha=-2, beta=1e-5, sigma=0.1)
    analysis["priors"] = {"ln_alpha": {"uniform": [-3, -1.5]}, "phi": {"uniform": [-0.5, 0.5]}}
    analysis["priors"]["sigma_r"] = {"uniform": [0.01, 0.5]}
    analysis |= {"goal": {"lower": 4000, "upper": 9000}}
    analysis["criteria"] = [{"profile": "yield", "fraction": 0.8, "above": 0.5}]
    project.configure(analysis, tables, languages=["en"]).build()
    text = " ".join(text_of(project.document("en", "html")).split())
    assert "No status zone can be given for 2006, because >99% of the draws" in text
    assert "No number of spawners meets all the criteria" in text


def test_a_management_unit_with_no_lrp_still_gets_its_document(project):
    logistic, tables = unit_stocks.logistic(
        (100, 100), refits={"first_year": 2019, "last_year": 2020, "leave_out": 1}
    )
    projection, more = unit_stocks.projection(exploitation={"rate": 0.95}, trials=200)
    ricker, broods = unit_stocks.ricker(sampler=SHORT)
    broods["broods"]["recruits"] /= 50
    status = {
        "method": "unit_status",
        "inputs": {"spawners": "spawners.csv"},
        "generation_length": 3,
    }
    status["inputs"]["benchmarks"] = {"from": {"analysis": "ricker", "table": "benchmarks"}}
    analyses = {"ricker": ricker, "status": status, "logistic": logistic, "projection": projection}
    statuses = {name: {"from": {"analysis": name, "table": "status"}} for name in [*analyses][1:]}
    inputs = {"spawners": "spawners.csv", "statuses": statuses}
    analyses["all"] = {"method": "lrp_comparison", "inputs": inputs, "generation_length": 3}
    for analysis in analyses.values():
        analysis["units"] = {AWKWARD: None, "South": None}
    tables = {
        name: rows.replace("North", AWKWARD) for name, rows in (tables | more | broods).items()
    }
    project.configure(tables=tables, analyses=analyses).build()
    assert f"'{AWKWARD}" in set(project.summary()["group"])  # as text, for a spreadsheet
    write_index()
    index = project.folder / "results/index.html"
    assert AWKWARD in text_of(index) and "<script" not in index.read_text("utf-8")
    text = " ".join(text_of(project.document("en", "html")).split())
    assert (
        "No LRP by the logistic method: all units were above their benchmarks in every year."
        in text
    )
    assert "There is no projection LRP: a probability of 50% is not reached" in text
    assert f"{AWKWARD} has no benchmarks, because its productivity" in text
    assert "Other tables and figures" not in text
    assert (
        project.summary().query("analysis == 'logistic'")["warning"].str.startswith("No LRP").all()
    )
    assert not english_in(project.document("fr", "html"))
    summary = " ".join(text_of(project.advice("fr", "html")).split())
    assert "graphique pour les prises, la mortalité par pêche et le recrutement" in summary
    assert "pas de tableau de décision" in summary and "Figure 1." in summary
    assert not english_in(project.advice("fr", "html"))
