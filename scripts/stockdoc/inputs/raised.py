"""Keep a workbook's raised text apart from the text before it. calamine would join the two."""

import html
import io
import re
import zipfile
from pathlib import Path

from stockdoc.inputs.footnotes import RAISE
from stockdoc.inputs.scanning import part_holds

EXCEL_TEXT = re.compile(r"xl/(sharedStrings|worksheets/[^/]+)\.xml", re.IGNORECASE)
EXCEL_RUN = re.compile(
    rb"""(val=["']superscript["'][^>]*>\s*(?:<[^>]*>\s*){1,16}?<(?:\w+:)?t(?: [^>]*)?>)([^<]*)"""
)
OPEN_TEXT = "content.xml"
OPEN_STYLE = re.compile(
    rb'<style:style [^>]*style:name="([^"]+)"[^>]*>\s*'
    rb'<style:text-properties [^>]*style:text-position="(?:super|[1-9])'
)
OPEN_RUN = re.compile(rb'(<text:span text:style-name="([^"]+)">)([^<]*)')


def _superscript(text: bytes) -> bytes:
    return html.escape(html.unescape(text.decode(errors="replace")).translate(RAISE)).encode()


def _rewritten(name: str, xml: bytes) -> bytes:
    if name != OPEN_TEXT:
        return EXCEL_RUN.sub(lambda run: run[1] + _superscript(run[2]), xml)
    styles = set(OPEN_STYLE.findall(xml))
    return OPEN_RUN.sub(
        lambda run: run[1] + _superscript(run[3]) if run[2] in styles else run[0], xml
    )


def shows_raised_text(path: Path) -> bool:
    """The binary formats, xls and xlsb, are not looked into."""
    if not zipfile.is_zipfile(path):
        return False
    with zipfile.ZipFile(path) as book:
        return "xl/workbook.bin" not in book.namelist()


def with_superscripts(path: Path) -> io.BytesIO | None:
    """A copy in which raised text is spelt as ¹ or ᵃ, or None if the workbook has none."""
    if not shows_raised_text(path):
        return None
    with zipfile.ZipFile(path) as book:
        signs = {name: b"superscript" for name in book.namelist() if EXCEL_TEXT.fullmatch(name)}
        if OPEN_TEXT in book.namelist():
            signs[OPEN_TEXT] = b"style:text-position"
        raised = [name for name, sign in signs.items() if part_holds(book, name, sign)]
        if not raised:
            return None
        copy = io.BytesIO()
        with zipfile.ZipFile(copy, "w") as target:
            for name in book.namelist():
                content = book.read(name)
                target.writestr(name, _rewritten(name, content) if name in raised else content)
    copy.seek(0)
    return copy
