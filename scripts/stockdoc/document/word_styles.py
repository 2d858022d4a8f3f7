"""Page set-up and named styles of the Word document."""

from collections.abc import Collection
from copy import deepcopy
from pathlib import Path
from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Inches

from stockdoc.document.table_layout import stays_whole

FONT = "Arial"
BANNER, KEPT_TEXT = "Banner", "Table Text Kept"
PAGE = {"page_width": 8.5, "page_height": 11, "gutter": 0}  # inches
PAGE |= {f"{side}_margin": 1 for side in ("left", "right", "top", "bottom")}
PAGE |= {"header_distance": 0.5, "footer_distance": 0.5}
CENTRED = '<w:jc w:val="center"/>'
KEEP, TOGETHER = "<w:keepNext/>", "<w:keepLines/>"
BOLD, ITALIC = "<w:b/>", "<w:i/>"
DOTS = '<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="9360"/></w:tabs>'
SHADE = '<w:shd w:val="clear" w:color="auto" w:fill="DDEBF4"/>'
RULE = 'w:val="single" w:sz="6" w:space="0" w:color="000000"'


def _space(before: int, after: int) -> str:
    return f'<w:spacing w:before="{20 * before}" w:after="{20 * after}"/>'


def _heading(level: int, before: int) -> str:
    return f'{KEEP}{TOGETHER}{_space(before, 6)}<w:outlineLvl w:val="{level - 1}"/>'


# Paragraph properties, character properties and size in points, by style name.
STYLES = {
    "Normal": (_space(0, 0), "", 11),
    "Body Text": (_space(6, 6), "", 11),
    "First Paragraph": (_space(6, 6), "", 11),
    "Compact": (_space(2, 2), "", 11),
    "Title": (_space(140, 18) + CENTRED, BOLD, 18),
    "Summary Title": (_space(0, 12), BOLD, 18),
    "Subtitle": (_space(12, 12) + CENTRED, "", 12),
    "Author": (_space(6, 6) + CENTRED, "", 11),
    "Heading 1": (_heading(1, 18), BOLD, 14),
    "Heading 2": (_heading(2, 14), BOLD, 12),
    "Heading 3": (_heading(3, 12), BOLD, 11),
    "Heading 4": (_heading(4, 10), BOLD + ITALIC, 11),
    "TOC Heading": (KEEP + _space(0, 12), BOLD, 14),
    "toc 1": (DOTS + _space(6, 0), "", 11),
    "toc 2": (DOTS + _space(2, 0) + '<w:ind w:left="360"/>', "", 11),
    "Table Caption": (KEEP + TOGETHER + _space(14, 6), ITALIC, 10),
    "Image Caption": (TOGETHER + _space(4, 14), ITALIC, 10),
    "Captioned Figure": (KEEP + _space(12, 0), "", 11),
    "Table Text": (_space(1, 1), "", 10),
    KEPT_TEXT: (KEEP + _space(1, 1), "", 10),
    "Table Group": (f"{KEEP}<w:pBdr><w:bottom {RULE}/></w:pBdr>{_space(1, 1)}", BOLD, 10),
    "Table Heading": (KEEP + _space(1, 1), BOLD, 10),
    "Table Shaded": (SHADE + _space(1, 1), "", 10),
    "Bibliography": (_space(0, 6) + '<w:ind w:left="360" w:hanging="360"/>', "", 11),
    BANNER: (CENTRED, BOLD, 10),
    "Footer": (CENTRED, "", 10),
}
TABLE = (
    f"<w:tblBorders><w:top {RULE}/><w:bottom {RULE}/></w:tblBorders><w:tblCellMar>"
    '<w:left w:w="70" w:type="dxa"/><w:right w:w="70" w:type="dxa"/></w:tblCellMar>'
)


def _element(tag: str, inner: str = "", attributes: str = "") -> Any:
    return parse_xml(f"<w:{tag} {nsdecls('w')} {attributes}>{inner}</w:{tag}>")


def _replace(parent: Any, *children: Any) -> None:
    for child in children:
        for old in parent.findall(child.tag):
            parent.remove(old)
    parent.extend(children)


def set_styles(document: Any, kept: Collection[str]) -> None:
    """`kept` names a template's own styles, in lower case. Ours then take its font."""
    found = {(style.name or "").casefold(): style for style in document.styles}
    font = "" if kept else f'<w:rFonts w:ascii="{FONT}" w:hAnsi="{FONT}" w:cs="{FONT}"/>'
    for name, (paragraph, character, size) in STYLES.items():
        if name.casefold() in kept:
            continue
        style = found.get(name.casefold()) or document.styles.add_style(
            name, WD_STYLE_TYPE.PARAGRAPH, builtin=name.startswith("toc")
        )
        if kept and name != "Normal":
            style.base_style = found.get("table text" if name == KEPT_TEXT else "normal")
        found[name.casefold()] = style
        inherits = bool(kept) and size == STYLES["Normal"][2]
        characters = font + character + ("" if inherits else f'<w:sz w:val="{2 * size}"/>')
        if kept and name == KEPT_TEXT:
            paragraph, characters = KEEP, ""
        _replace(style.element, _element("pPr", paragraph), _element("rPr", characters))
    if "table" not in kept and "table" in found:
        table = found["table"].element
        table.replace(table.find(qn("w:tblPr")), _element("tblPr", TABLE))


def set_page(section: Any, *, is_own: bool) -> None:
    """A template keeps the sizes that it gives."""
    for name, inches in PAGE.items():
        if not is_own or getattr(section, name) is None:
            setattr(section, name, Inches(inches))
    section.different_first_page_header_footer |= not is_own


def _set_sections(document: Any) -> None:
    """Any front matter has the same pages as the rest, but Roman numbers and its own first page."""
    main = document.sections[-1]._sectPr
    for old in main.findall(qn("w:pgNumType")):
        main.remove(old)
    for front in (section._sectPr for section in document.sections[:-1]):
        front[:] = map(deepcopy, main)
        main.titlePg_val = False
    for section in (section._sectPr for section in document.sections):
        numbers = f'w:fmt="{"decimal" if section is main else "lowerRoman"}" w:start="1"'
        before = section.xpath("w:pgMar|w:paperSrc|w:pgBorders|w:lnNumType")[-1]
        before.addnext(_element("pgNumType", attributes=numbers))


def _set_margin_text(document: Any, banner: str) -> None:
    """The banner joins a template's header, where it replaces one from an earlier document."""
    first = document.sections[0]
    headers = [first.header, first.first_page_header]
    headers += [first.even_page_header] * document.settings.odd_and_even_pages_header_footer
    for header in headers:
        if header.is_linked_to_previous:
            header.paragraphs[0].style = BANNER
        old = [each for each in header.paragraphs if each.style.name == BANNER]
        for paragraph in old:
            paragraph.text = ""
        if banner:
            (
                old[0] if old else header.paragraphs[0].insert_paragraph_before("", BANNER)
            ).text = banner
    if first.footer.is_linked_to_previous:
        footer = first.footer.paragraphs[0]
        footer.style = "Footer"
        footer._p.append(_element("fldSimple", "<w:r><w:t>1</w:t></w:r>", 'w:instr="PAGE"'))


def _set_table_breaks(document: Any) -> None:
    """No row is split between pages, and nor is a short table."""
    ids = {(style.name or "").casefold(): style.style_id for style in document.styles}
    for table in document.element.body.iter(qn("w:tbl")):
        rows = table.tr_lst
        for row in rows:
            row.get_or_add_trPr().insert(0, _element("cantSplit"))
        texts = [["".join(p.text for p in cell.p_lst) for cell in row.tc_lst] for row in rows]
        for row in rows[:-1] if stays_whole(texts) else ():
            for paragraph in row.iter(qn("w:p")):
                if paragraph.style == ids["table text"]:
                    paragraph.style = ids[KEPT_TEXT.casefold()]


def _set_language(document: Any, language: str) -> None:
    for setting in document.settings.element.findall(qn("w:themeFontLang")):
        setting.set(qn("w:val"), language)
    styles = document.styles.element
    if not styles.xpath("w:docDefaults/w:rPrDefault/w:rPr/w:lang"):
        normal = document.styles.default(WD_STYLE_TYPE.PARAGRAPH).element.get_or_add_rPr()
        normal.append(_element("lang"))
    for setting in styles.iter(qn("w:lang")):
        setting.set(qn("w:val"), language)
    document.core_properties.language = language


def finish(
    draft: Path, path: Path, *, title: str, authors: str, language: str, banner: str
) -> None:
    document: Any = docx.Document(str(draft))
    _set_sections(document)
    _set_margin_text(document, banner)
    _set_table_breaks(document)
    _set_language(document, language)
    settings = document.settings.element
    if len(document.sections) > 1 and not settings.xpath("w:updateFields"):  # for the contents
        later = settings.xpath("w:hdrShapeDefaults|w:footnotePr|w:compat|w:rsids|m:mathPr")
        update = _element("updateFields", attributes='w:val="true"')
        settings.insert(settings.index(later[0]) if later else len(settings), update)
    document.core_properties.title, document.core_properties.author = title[:255], authors[:255]
    document.save(str(path))
