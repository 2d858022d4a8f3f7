"""Put exhibits and cross-references into the outline, in the way that each format needs."""

import os
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from stockdoc.document import pandoc, table_layout
from stockdoc.document.outline import Label, Outline, placed
from stockdoc.document.pandoc import Node, attributes, node
from stockdoc.document.prose import Sources
from stockdoc.document.tracing import Origin, origin_of
from stockdoc.errors import UserError
from stockdoc.exhibits import marks
from stockdoc.exhibits.theme import WIDTH
from stockdoc.exhibits.words import Phrase

SCRIPTS = {"sub": "Subscript", "sup": "Superscript"}


class Format(ABC):
    """One kind of file. Subclasses say how it marks up what pandoc has no words for."""

    def __init__(self, sources: Sources, outline: Outline, folders: Sequence[Path]) -> None:
        """`folders` hold the pictures."""
        self.sources, self.outline, self.folders = sources, outline, folders
        self.resources = os.pathsep.join(map(str, folders))

    @abstractmethod
    def exhibit(self, label: Label, caption: list[Node], body: list[Node]) -> list[Node]:
        """A table or a figure under its numbered caption."""

    @abstractmethod
    def landmark(self, name: str, content: list[Node]) -> list[Node] | None:
        """What a `::: name` block of document.md becomes, or None to leave it."""

    @abstractmethod
    def write(self, tree: Node, path: Path) -> None: ...

    def reference(self, label: Label, word: str) -> list[Node]:
        return [pandoc.link(label.anchor, pandoc.text(f"{word}{marks.NO_BREAK}{label.number}"))]

    def cell(self, inlines: list[Node], role: str) -> tuple[list[Any], Node]:
        """A cell's attributes and content. `role` is group, header, shaded or text."""
        return attributes("", [role] * (role in ("group", "shaded"))), node("Plain", inlines)

    def continued(self, inlines: list[Node]) -> list[Node]:
        return [pandoc.styled("Table Caption", inlines)]

    def say(self, key: str) -> str:
        return self.sources.words.say(Phrase(key))

    def caption_word(self, label: Label) -> str:
        return self.say(f"{label.kind}.first")

    def inlines(self, text: str) -> list[Node]:
        result = []
        for kind, content in marks.spans(text):
            if kind == "show":
                raise UserError(
                    f"{self.sources.prose_folder}: '{content}' is shown inside a list or a block. "
                    "Put show(...) on a line of its own."
                )
            if kind in ("ref", "Ref"):
                label = self.outline.labels[content]
                case = "first" if kind == "Ref" else "within"
                result += self.reference(label, self.say(f"{label.kind}.{case}"))
            else:
                result += (
                    [node(SCRIPTS[kind], pandoc.text(content))] if kind else pandoc.text(content)
                )
        return result

    def _row(self, cells: Sequence[tuple[str, str, int]], role: str, bold: bool) -> list[Any]:
        built = []
        for text, align, span in cells:
            inlines = [node("Strong", self.inlines(text))] if bold else self.inlines(text)
            is_group = align == "AlignCenter" and text
            cell_attributes, block = self.cell(inlines, "group" if is_group else role)
            built.append([cell_attributes, node(align), 1, span, [block]])
        return [attributes(), built]

    def _table(self, table: Mapping[str, Any], part: list[tuple[Mapping[str, Any], float]]) -> Node:
        columns = [column for column, _ in part]
        aligns = ["AlignRight" if column["numeric"] else "AlignLeft" for column in columns]
        headers = [[(c["header"], align, 1) for c, align in zip(columns, aligns, strict=True)]]
        if any(column["group"] for column in columns):
            spans = table_layout.spans(columns)
            headers.insert(0, [(columns[s[0]]["group"], "AlignCenter", len(s)) for s in spans])
        body = [
            self._row(
                [(text, align, 1) for text, align in zip(texts, aligns, strict=True)],
                "shaded" if i in table["shaded"] else "text",
                i in table["bold"],
            )
            for i, texts in enumerate(zip(*(column["cells"] for column in columns), strict=True))
        ]
        specs = [[node(a), node("ColWidth", w)] for a, (_, w) in zip(aligns, part, strict=True)]
        head = [attributes(), [self._row(cells, "header", False) for cells in headers]]
        bodies = [[attributes(), 0, [], body]]
        classes = attributes("", ["typst:no-figure"])
        return node("Table", [classes, [None, []], specs, head, bodies, [attributes(), []]])

    def sourced(self, origin: Origin, inlines: list[Node]) -> list[Node]:
        """A computed value in prose."""
        return inlines

    def credit(self, exhibit: Mapping[str, Any]) -> list[Node]:
        """What follows the caption of a computed exhibit."""
        return []

    def _exhibit(self, name: str) -> list[Node]:
        exhibit, label = self.outline.exhibits[name], self.outline.labels[name]
        if "body" in exhibit:  # written in Markdown
            caption, body = map(self.resolved, (exhibit["caption"], exhibit["body"]))
            return self.exhibit(label, caption, body)
        caption = self.inlines(exhibit["caption"]) + self.credit(exhibit)
        if label.kind == "figure":
            image = pandoc.image(exhibit["file"], exhibit["alt"], exhibit.get("width", WIDTH))
            return self.exhibit(label, caption, [pandoc.styled("Captioned Figure", [image])])
        first, *others = (self._table(exhibit, part) for part in table_layout.parts(exhibit))
        again = self.sources.words.say(Phrase("continued", table=(marks.mark("Ref", name),)))
        more = [block for part in others for block in (*self.continued(self.inlines(again)), part)]
        return self.exhibit(label, caption, [first]) + more

    def _rewrite(self, item: Node) -> list[Node] | None:
        if item["t"] == "Str" and marks.END in item["c"]:
            return self.inlines(item["c"])
        if origin := origin_of(item):
            return self.sourced(origin, item["c"][1])
        if item["t"] == "Link":
            return [node("Link", [item["c"][0], pandoc.unlinked(item["c"][1]), item["c"][2]])]
        if item["t"] == "Cite":
            return list(item["c"][1])
        if item["t"] == "Div" and item["c"][0][1]:
            return self.landmark(item["c"][0][1][0], item["c"][1])
        return None

    def resolved(self, nodes: list[Node]) -> list[Node]:
        return list(pandoc.rewritten(nodes, self._rewrite))

    def blocks(self) -> list[Node]:
        blocks: list[Node] = []
        for block in self.outline.blocks:
            name = placed(block)
            blocks += self._exhibit(name) if name else self.resolved([block])
        return blocks
