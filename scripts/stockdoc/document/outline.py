"""Number a document's headings, exhibits and equations."""

import json
import string
import zlib
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from stockdoc.document import pandoc
from stockdoc.document.pandoc import Node, attributes, node
from stockdoc.errors import UserError
from stockdoc.exhibits import marks
from stockdoc.exhibits.words import Phrase, Words

LEVELS_IN_CONTENTS = 2
LEVELS_NUMBERED = 3


def anchor_of(name: str) -> str:
    """Short and plain enough for a Word bookmark."""
    return f"x{zlib.crc32(name.encode()):08x}"


@dataclass(frozen=True)
class Label:
    """An exhibit's number, such as 3 or A.1."""

    kind: str
    anchor: str
    appendix: str
    count: int

    @property
    def prefix(self) -> str:
        return f"{self.appendix}." if self.appendix else ""

    @property
    def number(self) -> str:
        return f"{self.prefix}{self.count}"


@dataclass
class Outline:
    exhibits: Mapping[str, Any]
    blocks: list[Node] = field(default_factory=list)
    labels: dict[str, Label] = field(default_factory=dict)  # by exhibit
    pages: dict[str, str] = field(default_factory=dict)  # by heading, once the PDF is typeset
    contents: list[tuple[int, str, list[Node]]] = field(default_factory=list)  # level, anchor, text


def placed(block: Node) -> str | None:
    """The exhibit that this block stands for."""
    if block["t"] == "Para" and len(block["c"]) == 1 and block["c"][0]["t"] == "Str":
        kind, content = next(marks.spans(block["c"][0]["c"]))
        return content if kind == "show" else None
    return None


def _is_div(block: Node, name: str) -> bool:
    return block["t"] == "Div" and name in (block["c"][0][0], *block["c"][0][1])


def _referred_to(content: Any) -> set[str]:
    text = json.dumps(content, ensure_ascii=False, default=str)
    return {name for kind, name in marks.spans(text) if kind.lower() == "ref"}


def _with_the_unplaced(blocks: list[Node], exhibits: Mapping[str, Any], words: Words) -> list[Node]:
    """They go where the template has `::: other-exhibits`."""
    used = {name for name in map(placed, blocks) if name}
    wanted = {name for name, exhibit in exhibits.items() if not exhibit.get("optional")}
    wanted |= used | _referred_to(blocks)
    while more := _referred_to([exhibits[name] for name in wanted]) - wanted:
        wanted |= more
    names = [name for name in exhibits if name in wanted - used]
    rest = [node("Para", [node("Str", marks.mark("show", name))]) for name in names]
    title = pandoc.text(words.say(Phrase("other_exhibits")))
    rest = [node("Header", [1, attributes("other-exhibits"), title]), *rest] if rest else []
    return [new for b in blocks for new in (rest if _is_div(b, "other-exhibits") else [b])]


def _without_empty_references(blocks: list[Node]) -> list[Node]:
    for position, block in enumerate(blocks):
        if _is_div(block, "refs") and not block["c"][1]:
            return blocks[: position - 1] + blocks[position + 1 :]  # and its heading
    return blocks


class _Numberer:
    def __init__(self, words: Words) -> None:
        self.words, self.appendices = words, iter(string.ascii_uppercase)
        self.appendix, self.sections, self.numbered = "", [0] * LEVELS_NUMBERED, False
        self.in_appendices = False
        self.counts: Counter[tuple[str, str]] = Counter()

    def heading(self, level: int, classes: list[str]) -> str:
        """The text that goes before a heading."""
        if level == 1:
            self.numbered = "unnumbered" not in classes
        if not self.numbered or "unnumbered" in classes or level > LEVELS_NUMBERED:
            return ""
        self.sections[level - 1 :] = [self.sections[level - 1] + 1] + [0] * (
            LEVELS_NUMBERED - level
        )
        if level == 1 and self.in_appendices:
            self.appendix = next(self.appendices, "")
            if not self.appendix:
                raise UserError("The document has more than 26 appendices. Join some in reports/.")
            return self.words.say(Phrase("appendix", letter=self.appendix)) + " "
        return (
            ".".join(map(str, [self.appendix or self.sections[0], *self.sections[1:level]])) + ". "
        )

    def label(self, kind: str, name: str) -> Label:
        self.counts[self.appendix, kind] += 1
        return Label(kind, anchor_of(name), self.appendix, self.counts[self.appendix, kind])

    def equation(self, item: Node) -> list[Node] | None:
        if item["t"] != "Math" or item["c"][0]["t"] != "DisplayMath":
            return None
        number = self.label("equation", "").number
        return [node("Math", [item["c"][0], rf"{item['c'][1].strip()} \qquad \text{{({number})}}"])]


def outline(blocks: list[Node], exhibits: Mapping[str, Any], words: Words) -> Outline:
    """An exhibit that is placed twice appears at its first place. One that is not placed appears
    at the end, unless it is `optional` and nothing refers to it.
    """
    result, numberer = Outline(exhibits), _Numberer(words)
    blocks = _without_empty_references(blocks)
    for block in _with_the_unplaced(blocks, exhibits, words):
        if name := placed(block):
            if name in result.labels:
                continue
            result.labels[name] = numberer.label(exhibits[name]["kind"], name)
        elif _is_div(block, "back-matter"):
            numberer.in_appendices = True
            continue
        elif block["t"] == "Header":
            level, (identifier, classes, pairs), title = block["c"]
            title = pandoc.text(numberer.heading(level, classes)) + title
            classes = ["appendix"] * (level == 1 and numberer.in_appendices)
            block = node("Header", [level, [identifier, classes, pairs], title])
            if level <= LEVELS_IN_CONTENTS:
                result.contents.append((level, identifier, title))
        result.blocks += pandoc.rewritten([block], numberer.equation)
    return result
