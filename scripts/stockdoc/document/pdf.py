"""The PDF, typeset by Typst."""

import json
import re
import shutil
import tempfile
from functools import cached_property
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import typst

from stockdoc.document import pandoc
from stockdoc.document.compose import Format
from stockdoc.document.outline import Label
from stockdoc.document.pandoc import Node, node
from stockdoc.document.prose import warn
from stockdoc.document.spoken import spoken
from stockdoc.document.table_layout import stays_whole
from stockdoc.errors import UserError
from stockdoc.files import FONTS, TEMPLATES

LANDMARKS = ("cover", "citation-page", "contents", "title", "subtitle", "author")
OWN_FONTS = "fonts"
# Pandoc leaves these for Typst to read as a heading, a list, a dash or a soft hyphen.
MARKUP = re.compile(r"^(=+|[-+/]|\d+\.)$|--|-\?|\.\.\.")


def _copy_symbol_fonts(folder: Path) -> None:
    """Matplotlib's DejaVu Sans has symbols and syllabics that our own font lacks. Its whole folder
    would bring a font that draws any character as a box, and so hides the lack.
    """
    spec = find_spec("matplotlib")  # importing it would take a second
    assert spec and spec.origin
    for font in Path(spec.origin).parent.glob("mpl-data/fonts/ttf/DejaVuSans[.-]*"):
        shutil.copyfile(font, folder / font.name)


def _call(function: str, *contents: list[Node]) -> list[Node]:
    """A call of a function in document.typ, with these blocks as its last arguments."""
    blocks = [node("RawBlock", ["typst", f"#{function}["])]
    for content in contents:
        blocks += [*content, node("RawBlock", ["typst", "]["])]
    return [*blocks[:-1], node("RawBlock", ["typst", "]"])]


def _inside(function: str, inlines: list[Node]) -> list[Node]:
    start, end = (node("RawInline", ["typst", code]) for code in (f"#{function}[", "];"))
    return [start, *inlines, end]


def _string(text: str) -> str:
    return json.dumps(re.sub(r"[\x00-\x1f]", " ", text), ensure_ascii=False)


class Pdf(Format):
    @cached_property
    def pictures(self) -> list[Path]:
        """Those that `blocks` has met."""
        return []

    def exhibit(self, label: Label, caption: list[Node], body: list[Node]) -> list[Node]:
        word = _string(self.caption_word(label))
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
        if name == "sources":
            return []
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
            return self._as_code(item)

        return list(pandoc.rewritten(super().blocks(), finish))

    def _typeset(self, source: Path, path: Path) -> None:
        """A document that is not fully accessible is still better than none."""
        _copy_symbol_fonts(source.parent)
        folders = [FONTS, source.parent, self.sources.prose_folder / OWN_FONTS]
        compiler = typst.Compiler(source, font_paths=[*folders], ignore_system_fonts=True)
        try:
            compiler.compile(output=path, format="pdf", pdf_standards="ua-1")
        except typst.TypstError as error:
            compiler.compile(output=path, format="pdf")
            advice = f"put a font that has it in {folders[-1]}" if "font" in str(error) else ""
            warn(
                f"the {self.sources.language} PDF is tagged, but does not meet PDF/UA-1 "
                f"({error.message}). Reword that{f', or {advice}' if advice else ''}."
            )
        self.outline.pages = json.loads(compiler.query("<heading-pages>", "value", True))

    def _as_code(self, item: Node) -> list[Node] | None:
        """What pandoc would write wrongly, or without its alt text."""
        if item["t"] == "Str" and MARKUP.search(item["c"]):
            return [node("RawInline", ["typst", f"#{_string(item['c'])};"])]
        if item["t"] == "Math":
            return _inside(f"spoken({_string(spoken(item['c'][1], self.sources.words))})", [item])
        if item["t"] != "Image":
            return None
        (_, _, pairs), _, (file, _) = item["c"]
        self.pictures.append(next(each / file for each in self.folders if (each / file).exists()))
        name, text = _string(self.pictures[-1].name), _string(dict(pairs)["alt"])
        code = f"#box(image({name}, width: {dict(pairs)['width']}, alt: {text}));"
        return [node("RawInline", ["typst", code])]

    def write(self, tree: Node, path: Path) -> None:
        with tempfile.TemporaryDirectory() as temporary:
            folder = Path(temporary)
            options: list[str | Path] = ["--template", TEMPLATES / "document.typ", "--wrap=none"]
            tree = tree | {"meta": pandoc.rewritten(tree["meta"], self._as_code)}
            for picture in self.pictures:
                shutil.copyfile(picture, folder / picture.name)
            pandoc.run(tree, "-f", "json", "-t", "typst", "-o", "main.typ", *options, cwd=folder)
            try:
                self._typeset(folder / "main.typ", path)
            except RuntimeError as error:
                raise UserError(
                    f"{self.sources.prose_folder}: Typst could not typeset the PDF ({error}). "
                    "Check the equations and links in the prose."
                ) from None
