"""Numbers in prose remember where they came from, through Jinja and pandoc.

Jinja writes each between private-use characters, which no Markdown around it can disturb.
"""

import re
from typing import Any, NamedTuple, Self

from stockdoc.document.pandoc import Node, attributes, node
from stockdoc.exhibits import marks

START, MIDDLE, END = "\ue005", "\ue006", "\ue007"
BYTE = 0xF0000  # the origin is spelt in private-use characters too, which no filter alters
OPENING = f"{START}[{chr(BYTE)}-{chr(BYTE + 255)}]*{MIDDLE}"
EDGE = re.compile(f"({OPENING}|{END})")
ENCLOSED = re.compile(f"{OPENING}(.*?){END}", re.DOTALL)
SPAN_CLASS = "traced"


class Origin(NamedTuple):
    source: str  # ANALYSIS or ANALYSIS/SCENARIO
    detail: str = ""


class Traced:
    origin: Origin

    def at(self, origin: Origin) -> Self:
        self.origin = origin
        return self


class TracedText(str, Traced):
    pass


class TracedCount(int, Traced):
    pass


class TracedNumber(float, Traced):
    pass


def anchor(source: str) -> str:
    return f"source.{source.replace('/', '.')}"


def traced(facts: Any, origin: Origin) -> Any:
    """The same facts, with each number traced, and each text that has one other than a year."""
    match facts:
        case dict():
            return {key: traced(value, origin) for key, value in facts.items()}
        case list():
            return [traced(value, origin) for value in facts]
        case str() if re.search(r"\d", facts) and not re.fullmatch(r"\d{4}", facts):
            return TracedText(facts).at(origin)
        case float():
            return TracedNumber(facts).at(origin)
        case int() if not isinstance(facts, bool):
            return TracedCount(facts).at(origin)
    return facts


def enclosed(markdown: str, origin: Origin | None) -> str:
    code = "".join(chr(BYTE + byte) for byte in "\n".join(origin or ()).encode())
    return f"{START}{code}{MIDDLE}{markdown}{END}"


def untraced(text: str) -> str:
    return EDGE.sub("", text)


def unescaped(markdown: str) -> str:
    """The text of the values that a template wrote."""
    markdown = re.sub(r"&#(\d+);", lambda match: chr(int(match[1])), untraced(markdown))
    return re.sub(r"\\(\W)", r"\1", markdown)


def _tex(markdown: str) -> str:
    """Text, so that a decimal comma is not spaced as punctuation."""
    parts = []
    for kind, part in marks.spans(unescaped(markdown)):
        text = re.sub(r"[%$&#_{}]", r"\\\g<0>", part.replace("\\", ""))
        parts.append({"sub": "{}_", "sup": "{}^"}.get(kind, "") + rf"{{\text{{{text}}}}}")
    return "".join(parts)


def _literal(item: Node) -> Node:
    """Pandoc reads no escapes in equations and code."""
    form, text = item["c"]
    convert = _tex if item["t"] == "Math" else unescaped
    text = ENCLOSED.sub(lambda match: convert(match[1]), text)
    return node(item["t"], [form, re.sub(r"&#(\d\d);(?=\d)", lambda m: chr(int(m[1])), text)])


def _spanned(inlines: list[Any]) -> list[Any]:
    result: list[Any] = []
    opened: list[tuple[int, str]] = []
    for item in inlines:
        if item["t"] != "Str" or not EDGE.search(item["c"]):
            result.append(item)
            continue
        for part in filter(None, EDGE.split(item["c"])):
            if part.startswith(START):
                opened.append((len(result), bytes(ord(c) - BYTE for c in part[1:-1]).decode()))
            elif part != END:
                result.append(node("Str", part))
            elif opened and (last := opened.pop())[1]:
                source, _, detail = last[1].partition("\n")
                own = attributes("", [SPAN_CLASS], source=source, detail=detail)
                result[last[0] :] = [node("Span", [own, result[last[0] :]])]
    return result


def as_spans(tree: Any) -> Any:
    """A copy of pandoc's tree in which each traced value is a span, and no edge is left."""
    if isinstance(tree, dict):
        if tree.get("t") == "Str":
            return tree
        if tree.get("t") in ("Math", "Code", "CodeBlock"):
            return _literal(tree)
        return {key: as_spans(value) for key, value in tree.items()}
    if not isinstance(tree, list):
        return untraced(tree) if isinstance(tree, str) else tree
    items = [*map(as_spans, tree)]
    are_nodes = all(isinstance(item, dict) and "t" in item for item in items)
    return _spanned(items) if are_nodes else items


def origin_of(item: Node) -> Origin | None:
    if item["t"] == "Span" and item["c"][0][1] == [SPAN_CLASS]:
        return Origin(**dict(item["c"][0][2]))
    return None
