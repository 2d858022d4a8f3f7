"""Whole documents, read back from their files."""

import re
import zipfile

import docx
import pandas as pd
import pypdf
import pytest

import stocks
import unit_stocks
from documents import AWKWARD, english_in, squeezed, text_of, without_references
from projects import SHORT, Project
from stockdoc.errors import UserError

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
        assert len(numbers) == len([*built.results.glob(kind)])
        for prefix in {prefix for prefix, _ in numbers}:
            counts = [int(count) for each, count in numbers if each == prefix]
            assert counts == list(range(1, len(counts) + 1))
    assert "Other tables and figures" not in page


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
    assert "No status zone can be given for 2006, because 100% of the draws" in text
    assert "No number of spawners meets all the criteria" in text


def test_a_management_unit_with_no_lrp_still_gets_its_document(project):
    logistic, tables = unit_stocks.logistic(
        (1, 1), refits={"first_year": 2019, "last_year": 2020, "leave_out": 1}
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
        analysis["units"] = {"North": {"label": AWKWARD}, "South": None}
    project.configure(tables=tables | more | broods, analyses=analyses).build()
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
