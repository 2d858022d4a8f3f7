"""Page set-up and named styles of the Word document."""

from pathlib import Path
from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Inches, Pt

from stockdoc.document.prose import Sources
from stockdoc.document.table_layout import stays_whole
from stockdoc.exhibits import marks

FONT = "Arial"
TEXT_WIDTH, PANDOC_TEXT_WIDTH = Inches(6.5), Pt(420)  # pandoc shrinks pictures to the latter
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
    "Table Text Kept": (KEEP + _space(1, 1), "", 10),
    "Table Group": (f"{KEEP}<w:pBdr><w:bottom {RULE}/></w:pBdr>{_space(1, 1)}", BOLD, 10),
    "Table Heading": (KEEP + _space(1, 1), BOLD, 10),
    "Table Shaded": (SHADE + _space(1, 1), "", 10),
    "Bibliography": (_space(0, 6) + '<w:ind w:left="360" w:hanging="360"/>', "", 11),
    "Header": (CENTRED, BOLD, 10),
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


def _set_styles(document: Any) -> dict[str, Any]:
    found = {style.name.casefold(): style for style in document.styles}
    font = f'<w:rFonts w:ascii="{FONT}" w:hAnsi="{FONT}" w:cs="{FONT}"/>'
    styles = {}
    for name, (paragraph, character, size) in STYLES.items():
        style = found.get(name.casefold()) or document.styles.add_style(
            name, WD_STYLE_TYPE.PARAGRAPH
        )
        characters = _element("rPr", f'{font}{character}<w:sz w:val="{2 * size}"/>')
        _replace(style.element, _element("pPr", paragraph), characters)
        styles[name] = style
    for name in ("toc 1", "toc 2"):
        styles[name].element.attrib.pop(qn("w:customStyle"), None)
    table = found["table"].element
    table.replace(table.find(qn("w:tblPr")), _element("tblPr", TABLE))
    return styles


def _set_pages(document: Any, styles: dict[str, Any], banner: str) -> None:
    front, main = document.sections
    for section, numbers in ((front, "lowerRoman"), (main, "decimal")):
        section.page_width, section.page_height = Inches(8.5), Inches(11)
        section.left_margin = section.right_margin = Inches(1)
        section.top_margin = section.bottom_margin = Inches(1)
        section.header_distance = section.footer_distance = Inches(0.5)
        section.gutter = Inches(0)
        margins = section._sectPr.find(qn("w:pgMar"))
        margins.addnext(_element("pgNumType", attributes=f'w:fmt="{numbers}" w:start="1"'))
    front.different_first_page_header_footer = True
    for header in (front.first_page_header, front.header):
        header.paragraphs[0].text, header.paragraphs[0].style = banner, styles["Header"]
    footer = front.footer.paragraphs[0]
    footer.style = styles["Footer"]
    footer._p.append(_element("fldSimple", "<w:r><w:t>1</w:t></w:r>", 'w:instr="PAGE"'))


def _set_table_breaks(document: Any, styles: dict[str, Any]) -> None:
    """No row is split between pages, and nor is a short table."""
    for table in document.element.body.iter(qn("w:tbl")):
        rows = table.tr_lst
        for row in rows:
            row.get_or_add_trPr().insert(0, _element("cantSplit"))
        texts = [["".join(p.text for p in cell.p_lst) for cell in row.tc_lst] for row in rows]
        for row in rows[:-1] if stays_whole(texts) else ():
            for paragraph in row.iter(qn("w:p")):
                if paragraph.style == styles["Table Text"].style_id:
                    paragraph.style = styles["Table Text Kept"].style_id


def finish(draft: Path, path: Path, sources: Sources) -> None:
    document: Any = docx.Document(str(draft))
    styles = _set_styles(document)
    _set_pages(document, styles, sources.banner)
    _set_table_breaks(document, styles)
    for picture in document.inline_shapes:
        if picture.width == PANDOC_TEXT_WIDTH:
            picture.height = round(picture.height * TEXT_WIDTH / picture.width)
            picture.width = TEXT_WIDTH
    settings = document.settings.element
    later = settings.xpath("w:hdrShapeDefaults|w:footnotePr|w:compat|w:rsids|m:mathPr")
    later[0].addprevious(_element("updateFields", attributes='w:val="true"'))
    properties = document.core_properties
    properties.title = marks.plain(sources.title)[:255]
    properties.author = "; ".join(sources.manifest["document"]["authors"])[:255]
    document.save(str(path))
