"""The PDF, typeset by Typst."""

import json
import tempfile
from pathlib import Path
from typing import Any

import typst

from stockdoc.document import pandoc
from stockdoc.document.compose import Format
from stockdoc.document.outline import Label
from stockdoc.document.pandoc import Node, node
from stockdoc.document.table_layout import stays_whole
from stockdoc.errors import UserError
from stockdoc.files import FONTS, TEMPLATES

LANDMARKS = ("cover", "citation-page", "contents", "title", "subtitle", "author")


def _call(function: str, *contents: list[Node]) -> list[Node]:
    """A call of a function in document.typ, with these blocks as its last arguments."""
    blocks = [node("RawBlock", ["typst", f"#{function}["])]
    for content in contents:
        blocks += [*content, node("RawBlock", ["typst", "]["])]
    return [*blocks[:-1], node("RawBlock", ["typst", "]"])]


def _inside(function: str, inlines: list[Node]) -> list[Node]:
    start, end = (node("RawInline", ["typst", code]) for code in (f"#{function}[", "]"))
    return [start, *inlines, end]


class Pdf(Format):
    def exhibit(self, label: Label, caption: list[Node], body: list[Node]) -> list[Node]:
        word = json.dumps(self.caption_word(label), ensure_ascii=False)
        is_long = label.kind == "table" and not stays_whole(pandoc.body_texts(body[0]))
        arguments = f'"{label.kind}", {word}, "{label.number}", <{label.anchor}>'
        function = f"exhibit({arguments}, {json.dumps(is_long)})"
        return _call(function, [node("Plain", caption)], body)

    def continued(self, inlines: list[Node]) -> list[Node]:
        return _call("continued", [node("Plain", inlines)])

    def cell(self, inlines: list[Node], role: str) -> tuple[list[Any], Node]:
        pairs = {"shaded": [["typst:fill", "shade"]]}
        content = [node("Strong", inlines)] if role in ("header", "group") and inlines else inlines
        if role == "group":
            content = _inside("spanning", content)
        return ["", [], pairs.get(role, [])], node("Plain", content)

    def landmark(self, name: str, content: list[Node]) -> list[Node] | None:
        if name == "main-matter":
            return [
                node("RawBlock", ["typst", '#set page(numbering: "1")\n#page-number.update(1)'])
            ]
        if name == "csl-entry":
            return [node("Plain", _inside(f"part-{name}", content[0]["c"]))]
        return _call(f"part-{name}", content) if name in LANDMARKS else None

    def blocks(self) -> list[Node]:
        """Each appendix starts a page, and each table ends with a rule."""

        def finish(item: Node) -> list[Node] | None:
            if item["t"] == "Header" and "appendix" in item["c"][1][1]:
                return [node("RawBlock", ["typst", "#pagebreak(weak: true)"]), item]
            if item["t"] == "Table":
                for _, cells in pandoc.body_rows(item)[-1:]:
                    for cell in cells:
                        cell[0][2].append(["typst:stroke", "(bottom: 0.75pt)"])
            return None

        return list(pandoc.rewritten(super().blocks(), finish))

    def write(self, tree: Node, path: Path) -> None:
        with tempfile.TemporaryDirectory() as temporary:
            folder = Path(temporary)
            options: list[str | Path] = ["--template", TEMPLATES / "document.typ", "--wrap=none"]
            options += ["--resource-path", self.resources, "--extract-media=media"]
            pandoc.run(tree, "-f", "json", "-t", "typst", "-o", "main.typ", *options, cwd=folder)
            try:
                compiler = typst.Compiler(
                    folder / "main.typ", font_paths=[FONTS], ignore_system_fonts=True
                )
                compiler.compile(output=path, format="pdf")
                self.outline.pages = json.loads(compiler.query("<heading-pages>", "value", True))
            except RuntimeError as error:
                raise UserError(
                    f"{self.sources.prose_folder}: Typst could not typeset the PDF ({error}). "
                    "Check the equations and links in the prose."
                ) from None
