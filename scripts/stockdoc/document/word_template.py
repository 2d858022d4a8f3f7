"""The reference document that gives Word files their styles and pages: ours, or the user's."""

import io
import zipfile
from copy import deepcopy
from pathlib import Path
from typing import Any

import docx
from docx.oxml.ns import qn
from docx.shared import Inches

from stockdoc.config.base import LANGUAGES
from stockdoc.document import pandoc, word_styles
from stockdoc.errors import Problems, UserError, suggest

NARROWEST_TEXT = Inches(5)
LARGEST = 100_000_000  # bytes, unpacked
CONTENT_TYPES = "[Content_Types].xml"


def _names(language: str) -> list[str]:
    return [f"template{part}.{kind}" for part in (f".{language}", "") for kind in ("docx", "dotx")]


def _read(path: Path) -> Any:
    """A .dotx differs from a .docx only in the type that it declares."""
    copy = io.BytesIO()
    try:
        with zipfile.ZipFile(path) as given, zipfile.ZipFile(copy, "w") as changed:
            if sum(part.file_size for part in given.infolist()) > LARGEST:
                raise UserError(f"{path}: holds over {LARGEST // 10**6} MB. Delete its contents.")
            for name in given.namelist():
                content = given.read(name)
                if name == CONTENT_TYPES:
                    content = content.replace(b"ml.template.main", b"ml.document.main")
                changed.writestr(name, content)
        document: Any = docx.Document(copy)
        page, _, _ = document.sections[-1], document.styles, document.settings
    except UserError:
        raise
    except Exception:  # of zipfile, zlib, lxml or python-docx, which each have several
        raise UserError(
            f"{path}: is not a Word document that can be read. Open it in Word, and save it as "
            ".docx with no password or macros."
        ) from None
    sizes = (page.page_width, page.left_margin, page.right_margin)
    if None not in sizes and sizes[0] - sizes[1] - sizes[2] < NARROWEST_TEXT:
        raise UserError(
            f"{path}: its last page leaves under {NARROWEST_TEXT.inches:g} inches between the "
            "margins, which is too little for the tables. Narrow the margins."
        )
    return document


def check_templates(folder: Path) -> None:
    valid, problems = [name for language in LANGUAGES for name in _names(language)], Problems()
    for path in sorted(folder.glob("[Tt]emplate*.do[ct]*")):
        if path.name not in valid:
            problems.add(f"{path}: would not be used. {suggest(path.name, valid)}")
            continue
        with problems.gather():
            _read(path)
    problems.raise_any()


def _empty(document: Any) -> None:
    """Keep only the last section's page, with the headers and footers that it inherits."""
    *earlier, last = (section._sectPr for section in document.sections)
    for section in reversed(earlier):
        for used in section.xpath("w:headerReference|w:footerReference"):
            if used.get(qn("w:type")) not in [e.get(qn("w:type")) for e in last.findall(used.tag)]:
                last.insert(0, deepcopy(used))
    document.element.body[:] = [last]
    settings = document.settings.element
    for path_to_template in settings.findall(qn("w:attachedTemplate")):
        settings.remove(path_to_template)
    for language in document.styles.element.xpath("w:style//w:lang"):
        language.getparent().remove(language)  # or it would override the document's


def write_reference(folder: Path, language: str, path: Path) -> None:
    """The user's template if there is one, with every style that it lacks."""
    pandoc.run("", "-o", path, "--print-default-data-file", "reference.docx")
    document: Any = docx.Document(str(path))
    own = next((folder / name for name in _names(language) if (folder / name).exists()), None)
    kept: set[str] = set()
    if own:
        defaults, document = document.styles, _read(own)
        kept = {(style.name or "").casefold() for style in document.styles}
        taken = {style.style_id for style in document.styles}
        for style in defaults:
            if style.name.casefold() not in kept and style.style_id not in taken:
                style.element.attrib.pop(qn("w:default"), None)
                document.styles.element.append(deepcopy(style.element))
    _empty(document)
    word_styles.set_styles(document, kept)
    word_styles.set_page(document.sections[0], is_own=bool(own))
    document.save(str(path))
