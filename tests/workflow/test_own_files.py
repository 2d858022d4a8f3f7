"""The user's own prose, figures, references and Word template, in a folder with an awkward name."""

import re
import shutil
import zipfile

import docx
import pypdf
import pytest
from docx.shared import Inches
from PIL import Image

import stocks
from documents import AWKWARD, is_accessible, squeezed, tags_of, text_of
from projects import Project
from stockdoc.config.load import load_named
from stockdoc.pipeline.specs import job_specs

pytestmark = pytest.mark.slow
EXTENSIONS = ("html", "docx", "pdf")
MAP = "map:\n  file: map.png\n  caption: The area.\n  alt: An island.\n"
FIGURES = """
map:
  file: 'cartes é\\zone #1.png'
  caption: {en: The area., fr: "= La zone $x$ <b>"}
  alt: {en: An island., fr: 'Une "île"'}
"""
BOOK = "% Mine\n@book{cote2020,\n author = {Côté, É.},\n title = {L’été},\n year = 2020\n}\n"
PROSE = r"""
#### Trop bas, avec $S_{MSY}$ et un [lien](https://example.org)

Voir la {{ figures.ref("map") }} [@cote2020], « ᐃᓄᒃᑎᑐᑦ » ≥ 5 °C.[^1] Ici,
$N = {{ a.value("corrected", year=2001) }}$ et `{{ a.raw("corrected", year=2001) }}`.

{{ figures.show("map") }}

##

![La barrière](weir.jpg){#weir width=30%}

| [Site](#weir) | $x^2$ |
|---|--:|
| = x | - y |
| / z | 1. w |

: Mon tableau

$$\bar{x} = \frac{\sum_i x_i}{n}$$

## Reproducibility

[^1]: Une note.
"""


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("own") / "mon évaluation (2)")
    marks = "year,estimate,sd\n2001,1500,100\n2002,1800,100\n"
    analysis = {
        "method": "mark_recapture",
        "inputs": {"estimates": "marks.csv", "dropout": "dropout.csv"},
    }
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(project.folder)
        top = {"stock": "- " + AWKWARD, "languages": ["fr"], "simulation": {"truth": "truth.csv"}}
        truth = "analysis,quantity,year,truth\na,corrected,2001,1500\n"
        yield project.configure(
            analysis, {"marks": marks, "truth": truth, "dropout": stocks.NO_DROPOUT}, **top
        ).build()


@pytest.fixture
def folder(built):
    path = built.folder / "reports/stock"
    path.mkdir(parents=True)
    Image.new("RGB", (90, 50), "blue").save(path / "map.png")
    yield path
    shutil.rmtree(path)


def test_files_saved_on_windows_give_accessible_documents(built, folder):
    (folder / "cartes é").mkdir()
    (folder / "map.png").rename(folder / "cartes é/zone #1.png")
    Image.new("CMYK", (50, 90)).save(folder / "weir.jpg", comment=str(folder).encode())
    for name, text, encoding in (
        ("figures.yaml", FIGURES, "utf-8-sig"),
        ("references.bib", BOOK, "cp1252"),
        ("words.yaml", "table: {first: {fr: Tablé}}\n", "cp1252"),
        ("discussion.md", PROSE, "utf-16"),
    ):
        (folder / name).write_text(text, encoding=encoding, newline="\r\n")
    built.check().render()

    for extension in EXTENSIONS:
        path = built.document("fr", extension)
        text = squeezed(text_of(path))
        number = re.search(r"Voirlafigure(\d+)\(Côté2020\)", text)[1]
        assert f"Figure{number}.=Lazone$x$<b>" in text
        assert f"Figure{int(number) + 1}.Labarrière" in text
        assert re.search(r"Tablé\d+\.Montableau", text)
        assert all(part in text for part in ("=x-y/z1.w", "L’été", "5.1.Tropbas", "=1500et1500."))
        assert squeezed("- " + AWKWARD) in text
        assert str(built.folder.parent).encode() not in unpacked(path)
    pdf = built.document("fr", "pdf")
    assert 'Une "île"' in tags_of(pdf, "/Figure")
    assert "x barre = (somme indice i x indice i) sur n (2)" in [
        re.sub(r"\d+\)$", "2)", alt) for alt in tags_of(pdf, "/Formula")
    ]
    shapes = docx.Document(built.document("fr", "docx")).inline_shapes
    assert {'Une "île"', "La barrière"} <= {shape._inline.docPr.get("descr") for shape in shapes}


def unpacked(path):
    if path.suffix != ".docx":
        return path.read_bytes()
    with zipfile.ZipFile(path) as package:
        return b"".join(map(package.read, package.namelist()))


def test_a_character_in_no_font_costs_only_the_claim_of_accessibility(built, folder, capsys):
    (folder / "summary.md").write_text("Le 鮭.\n", encoding="utf-8")
    built.render(is_summary=True, accessible=False)
    assert not is_accessible(built.advice("fr", "pdf"))
    assert "/StructTreeRoot" in pypdf.PdfReader(built.advice("fr", "pdf")).root_object
    assert re.search("WARNING .* PDF/UA-1 .*鮭.* fonts?", capsys.readouterr().err)


def template(path, margin=1.25):
    document = docx.Document()
    document.add_paragraph("Text of the template")
    document.styles["Normal"].font.name = "Georgia"
    document.styles["Heading 1"].font.size = Inches(0.5)
    page = document.sections[0]
    page.left_margin = page.right_margin = Inches(margin)
    page.header.paragraphs[0].text = "My institute"
    document.save(path)


def test_a_word_template_gives_its_styles_and_pages_and_keeps_the_banner(built, folder):
    template(folder / "plain.docx")
    with (
        zipfile.ZipFile(folder / "plain.docx") as plain,
        zipfile.ZipFile(folder / "template.fr.dotx", "w") as dotx,
    ):
        for name in plain.namelist():
            dotx.writestr(name, plain.read(name).replace(b"document.main", b"template.main"))
    path = built.check().render().document("fr", "docx")
    document = docx.Document(path)
    assert document.styles["Normal"].font.name == "Georgia"
    assert document.styles["Heading 1"].font.size == Inches(0.5)
    assert [section.left_margin.inches for section in document.sections] == [1.25, 1.25]
    assert {shape.width.inches for shape in document.inline_shapes} == {6}
    for section in document.sections:
        assert [p.text[:12] for p in section.header.paragraphs] == ["STOCK SIMULÉ", "My institute"]
    assert "Text of the template" not in text_of(path)
    assert set(document.styles.element.xpath(".//w:lang/@w:val")) == {"fr-CA"}
    used = document.element.xpath(".//w:pStyle/@w:val|.//w:tblStyle/@w:val|.//w:rStyle/@w:val")
    assert set(used) <= {style.style_id for style in document.styles}

    shutil.copy(path, folder / "template.fr.docx")  # a finished document serves too
    again = docx.Document(built.render(is_summary=True).advice("fr", "docx"))
    assert [p.text for p in again.sections[0].header.paragraphs] == [
        p.text for p in document.sections[0].header.paragraphs
    ]


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("template.docx", "plain text", "template.docx: is not a Word document"),
        ("template_fr.docx", "", "Did you mean 'template.fr.docx'?"),
        (
            "map.png",
            "<svg/>",
            "line 2, map.file: reports/stock/map.png is damaged, or is not a PNG",
        ),
        ("figures.yaml", MAP.replace("map.png", "mpa.png"), "Did you mean 'map.png'?"),
        ("figures.yaml", MAP.replace("An island.", "{en: An island.}"), "map.alt.fr: is missing"),
        ("figures.yaml", MAP.replace("An island.", "' '"), "line 4, map.alt: is blank"),
        ("figures.yaml", MAP + "  width: 9\n", "line 5, map.width: must be less than or equal"),
        ("data.md", "\n{{ figures.ref('mpa') }}", "line 2: figures.yaml has no figure 'mpa'. Did"),
        ("data.md", "\n![](map.png)", "data.md, line 2: map.png needs a description"),
        ("data.md", "![A map](lost.png)", "data.md, line 1: there is no file"),
        ("data.md", "\nfr: [@riker1954]", "line 2: no reference has the key 'riker1954'. Did you"),
        ("data.md", "$x$\n\n$\\nope{x}$", "line 3: the equation $\\nope{x}$ cannot"),
        ("data.md.txt", "", "Remove .txt from its name"),
        ("references.bib", BOOK + BOOK, "references.bib, line 8: 'cote2020' is given twice"),
        ("references.bib", BOOK.replace("É.},", "É."), "references.bib, line"),
        ("references.bib", "TY  - JOUR\nER  -\n", "has no BibTeX entry"),
        ("words.yaml", "term: {msy: {fr: }}", "line 1, term.msy: must be text"),
    ],
)
def test_a_bad_file_is_refused_before_any_fit(built, folder, name, text, message):
    (folder / "figures.yaml").write_text(MAP, encoding="utf-8")
    (folder / name).write_text(text, encoding="utf-8")
    assert message in built.refusal().replace("\\stock\\", "/stock/")


def test_a_template_with_no_room_is_refused(built, folder):
    template(folder / "template.docx", margin=2.5)
    assert "under 5 inches between the margins" in built.refusal()


def test_an_edit_to_a_section_leaves_the_summary_alone_unless_it_is_included(built, folder):
    def spec(name, text):
        (folder / name).write_text(text, encoding="utf-8")
        return job_specs(load_named("stock"), "stanli")["advise"]

    first = spec("abstract.md", "One.")
    assert spec("abstract.md", "Two.") == first != spec("summary.md", "Mine.")
    assert spec("summary.md", '{% include "abstract.md" %}') != spec("abstract.md", "Three.")
