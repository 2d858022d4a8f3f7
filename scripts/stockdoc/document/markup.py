"""Make pictures, tables and headings that are written in Markdown behave like the generated."""

import re
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from stockdoc.document import pandoc, pictures
from stockdoc.document.pandoc import Node, attributes, node
from stockdoc.errors import UserError
from stockdoc.exhibits import marks, theme

INCHES = {"in": 1, "cm": 1 / 2.54, "mm": 1 / 25.4, "px": 1 / 96, "": 1 / 96, "%": theme.WIDTH / 100}
NEEDS_ALT = "needs a description for readers who cannot see it, as in ![Description](file)."


def alt_of(image: Node) -> str:
    return pandoc.plain(image["c"][1]).strip()


def _inlines(caption: list[Any]) -> list[Node]:
    return [inline for block in caption[1] for inline in block["c"]]


def _bare(table: Node) -> Node:
    return node("Table", [attributes("", ["typst:no-figure"]), [None, []], *table["c"][2:]])


class Markup:
    """`folders` are searched for pictures, which are copied to `work`."""

    def __init__(self, folders: list[Path], work: Path) -> None:
        self.folders, self.work = folders, work
        self.exhibits: dict[str, dict[str, Any]] = {}

    def _image(self, item: Node) -> list[Node] | None:
        if item["t"] != "Image":
            return None
        (_, _, pairs), _, (target, _) = item["c"]
        paths = [pictures.located(folder, unquote(target)) for folder in self.folders]
        path = next((path for path in paths if path.is_file()), paths[0])
        if not alt_of(item):
            raise UserError(f"{path}: {NEEDS_ALT}")
        given = re.fullmatch(rf"(\d*\.?\d+)({'|'.join(INCHES)})", dict(pairs).get("width", ""))
        width = float(given[1]) * INCHES[given[2]] if given else None
        name, inches = pictures.copied(path, self.work, width)
        return [pandoc.image(name, marks.plain(alt_of(item)), inches)]

    def _numbered(self, block: Node) -> list[Node]:
        """A captioned block becomes an exhibit, which links to its identifier still reach."""
        if block["t"] not in ("Figure", "Table") or not (caption := _inlines(block["c"][1])):
            return [block]
        name = f"markdown {len(self.exhibits)}"
        if block["t"] == "Table":
            kind, body = "table", _bare(block)
        else:
            kind, body = "figure", pandoc.styled("Captioned Figure", block["c"][2][0]["c"])
        self.exhibits[name] = {"kind": kind, "caption": caption, "body": [body]}
        anchor = [node("Plain", [node("Span", [attributes(block["c"][0][0]), []])])]
        return [
            *anchor * bool(block["c"][0][0]),
            node("Para", [node("Str", marks.mark("show", name))]),
        ]

    @staticmethod
    def _unnumbered(item: Node) -> list[Node] | None:
        """What is inside a list or a quotation keeps its caption as a paragraph."""
        if item["t"] not in ("Figure", "Table"):
            return None
        caption = _inlines(item["c"][1])
        if item["t"] == "Table":
            return [*[pandoc.styled("Table Caption", caption)] * bool(caption), _bare(item)]
        return [*item["c"][2], pandoc.styled("Image Caption", caption)]

    def blocks(self, blocks: list[Node]) -> list[Node]:
        blocks = [
            new for block in pandoc.rewritten(blocks, self._image) for new in self._numbered(block)
        ]
        return _in_steps(pandoc.rewritten(blocks, self._unnumbered))


def _in_steps(blocks: list[Node]) -> list[Node]:
    """No heading is empty, or more than one level below the last: a screen reader needs both."""
    above: list[int] = []

    def step(item: Node) -> list[Node] | None:
        if item["t"] != "Header":
            return None
        level, own, title = item["c"]
        if not title:
            return []
        above[:] = [*(each for each in above if each < level), level]
        return [node("Header", [len(above), own, title])]

    return list(pandoc.rewritten(blocks, step))
