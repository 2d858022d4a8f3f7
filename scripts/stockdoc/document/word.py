"""The Word document, with live fields for its contents, captions and cross-references."""

import tempfile
from pathlib import Path
from typing import Any
from xml.sax.saxutils import escape

from stockdoc.document import pandoc, word_styles, word_template
from stockdoc.document.compose import Format
from stockdoc.document.outline import LEVELS_IN_CONTENTS, Label, anchor_of
from stockdoc.document.pandoc import Node, attributes, node
from stockdoc.exhibits import marks
from stockdoc.exhibits.marks import NO_BREAK

CELL_STYLES = {
    "group": "Table Group",
    "header": "Table Heading",
    "shaded": "Table Shaded",
    "text": "Table Text",
}
FIRST_BOOKMARK = 1_000_000  # above any number that pandoc gives to its own
PAGE_BREAK = '<w:p><w:r><w:br w:type="page"/></w:r></w:p>'
SECTION_BREAK = "<w:p><w:pPr><w:sectPr/></w:pPr></w:p>"


def _xml(markup: str) -> Node:
    return node("RawInline", ["openxml", markup])


def _field_character(kind: str) -> str:
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'


def _field_start(instruction: str) -> Node:
    code = f'<w:r><w:instrText xml:space="preserve"> {escape(instruction)} </w:instrText></w:r>'
    return _xml(_field_character("begin") + code + _field_character("separate"))


def _field(instruction: str, shown: str) -> list[Node]:
    return [_field_start(instruction), *pandoc.text(shown), _xml(_field_character("end"))]


def _bookmarked(name: str, inlines: list[Node]) -> list[Node]:
    number = FIRST_BOOKMARK + int(name[1:8], 16)
    start = _xml(f'<w:bookmarkStart w:id="{number}" w:name="{name}"/>')
    return [start, *inlines, _xml(f'<w:bookmarkEnd w:id="{number}"/>')]


def _spaced_equation(item: Node) -> list[Node] | None:
    """LibreOffice drops the spaces of an equation unless they are text."""
    if item["t"] != "Math":
        return None
    kind, tex = item["c"]
    return [node("Math", [kind, tex.replace(r"\qquad", rf"\text{{{NO_BREAK * 6}}}")])]


class Word(Format):
    def reference(self, label: Label, word: str) -> list[Node]:
        field = _field(rf"REF {label.anchor} \h", label.number)
        return [*pandoc.text(word + NO_BREAK), *field]

    def exhibit(self, label: Label, caption: list[Node], body: list[Node]) -> list[Node]:
        sequence = f"{label.kind.capitalize()}{label.appendix}"
        count = _field(rf"SEQ {sequence} \* ARABIC", str(label.count))
        number = _bookmarked(label.anchor, pandoc.text(label.prefix) + count)
        word = pandoc.text(self.caption_word(label) + NO_BREAK)
        caption = [*word, *number, *pandoc.text(". "), *caption]
        if label.kind == "table":
            return [pandoc.styled("Table Caption", caption), *body]
        return [*body, pandoc.styled("Image Caption", caption)]

    def cell(self, inlines: list[Node], role: str) -> tuple[list[Any], Node]:
        return attributes(), pandoc.styled(CELL_STYLES[role], inlines or pandoc.text(NO_BREAK))

    def _contents(self) -> list[Node]:
        """The PDF's page numbers stand in until Word updates its fields, on opening."""
        entries = []
        for _, identifier, title in self.outline.contents:
            anchor = anchor_of(identifier)
            number = _field(rf"PAGEREF {anchor} \h", self.outline.pages.get(identifier, ""))
            page = [_xml("<w:r><w:tab/></w:r>"), *number]
            start, end = _xml(f'<w:hyperlink w:anchor="{anchor}">'), _xml("</w:hyperlink>")
            entries.append([start, *pandoc.unlinked(self.resolved(title)), *page, end])
        entries[0].insert(0, _field_start(rf'TOC \o "1-{LEVELS_IN_CONTENTS}" \h \z'))
        entries[-1].append(_xml(_field_character("end")))
        levels = [level for level, _, _ in self.outline.contents]
        return [pandoc.styled(f"toc {n}", entry) for n, entry in zip(levels, entries, strict=True)]

    def landmark(self, name: str, content: list[Node]) -> list[Node] | None:
        if name == "main-matter":
            return [node("RawBlock", ["openxml", SECTION_BREAK])]
        if name == "sources":
            return []
        if name == "contents":
            content = content + self._contents()
        elif name not in ("cover", "citation-page"):
            return None
        return [*content, node("RawBlock", ["openxml", PAGE_BREAK])]

    def blocks(self) -> list[Node]:
        """Headings get bookmarks for the contents, and each appendix starts a page."""
        blocks = []
        for block in pandoc.rewritten(super().blocks(), _spaced_equation):
            if block["t"] == "Header":
                level, (identifier, classes, _), title = block["c"]
                blocks += [node("RawBlock", ["openxml", PAGE_BREAK])] * ("appendix" in classes)
                title = _bookmarked(anchor_of(identifier), title)
                block = node("Header", [level, attributes(identifier), title])
            blocks.append(block)
        return blocks

    def write(self, tree: Node, path: Path) -> None:
        sources = self.sources
        meta = {key: value for key, value in tree["meta"].items() if key == "lang"}
        with tempfile.TemporaryDirectory() as folder:
            draft = Path(folder, "draft.docx")
            reference = Path(folder, "reference.docx")
            word_template.write_reference(sources.prose_folder, sources.language, reference)
            options = ("--resource-path", self.resources, "--reference-doc", reference, "-o", draft)
            pandoc.run(tree | {"meta": meta}, "-f", "json", "-t", "docx", *options)
            word_styles.finish(
                draft,
                path,
                title=marks.plain(sources.title),
                authors="; ".join(sources.manifest["document"]["authors"]),
                language=f"{sources.language}-CA",
                banner=sources.banner,
            )
