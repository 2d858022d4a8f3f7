"""Run pandoc, and build and walk its syntax tree."""

import json
import re
import subprocess
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import pypandoc

from stockdoc.errors import UserError

Node = dict[str, Any]
# Raw markup would reach one format and vanish from the others.
READER = "markdown-raw_html-raw_tex-native_divs-native_spans-yaml_metadata_block-fancy_lists"


def run(
    source: str | Mapping[str, Any],
    *arguments: str | Path,
    cwd: Path | None = None,
    strict: bool = True,
) -> bytes:
    """A warning is an error: it means a lost citation, picture or equation."""
    text = source if isinstance(source, str) else json.dumps(source)
    command = [pypandoc.get_pandoc_path(), *["--fail-if-warnings"] * strict, *map(str, arguments)]
    done = subprocess.run(command, input=text.encode(), capture_output=True, cwd=cwd, check=False)
    if done.returncode == -9:  # SIGKILL, which the system sends when memory runs out
        raise MemoryError("pandoc was killed")
    if done.returncode:
        message = done.stderr.decode(errors="replace").replace("[WARNING] ", "")
        message = " ".join(message.replace("Failing because there were warnings.", "").split())
        raise UserError(f"pandoc says: {message}. Correct the prose or the references in reports/.")
    return done.stdout


def node(kind: str, content: Any = None) -> Node:
    return {"t": kind} if content is None else {"t": kind, "c": content}


def attributes(anchor: str = "", classes: Sequence[str] = (), **pairs: str) -> list[Any]:
    return [anchor, list(classes), [[key.replace("_", "-"), value] for key, value in pairs.items()]]


def text(content: str) -> list[Node]:
    parts = re.split("( )", content)
    return [node("Space") if part == " " else node("Str", part) for part in parts if part]


def styled(style: str, inlines: list[Node]) -> Node:
    """A paragraph in a named Word style, which is also its HTML class."""
    classes = [style.lower().replace(" ", "-")]
    return node("Div", [attributes("", classes, custom_style=style), [node("Para", inlines)]])


def link(anchor: str, inlines: list[Node]) -> Node:
    return node("Link", [attributes(), inlines, [f"#{anchor}", ""]])


def image(file: str, alt: str, inches: float) -> Node:
    return node("Image", [attributes(width=f"{inches:.3g}in", alt=alt), text(alt), [file, ""]])


def body_rows(table: Node) -> list[Any]:
    return [row for body in table["c"][4] for row in body[3]]


def plain(tree: Any) -> str:
    if isinstance(tree, dict):
        if tree.get("t") in ("Code", "Math"):
            return str(tree["c"][1])
        texts = {"Str": tree.get("c"), "Space": " ", "SoftBreak": " "}
        return texts.get(tree.get("t", "")) or plain(tree.get("c"))
    return "".join(map(plain, tree)) if isinstance(tree, list) else ""


def find(tree: Any, kind: str) -> Iterator[Node]:
    """Every node of this kind, outermost first."""
    if isinstance(tree, dict) and tree.get("t") == kind:
        yield tree
    if isinstance(tree, dict | list):
        for inner in tree.values() if isinstance(tree, dict) else tree:
            yield from find(inner, kind)


def body_texts(table: Node) -> list[list[str]]:
    """Each cell's text, by row."""
    return [[*map(plain, row[1])] for row in body_rows(table)]


def rewritten(tree: Any, rewrite: Callable[[Node], Iterable[Node] | None]) -> Any:
    """A copy in which each node, innermost first, is replaced by what `rewrite` gives, if any."""
    if isinstance(tree, dict):
        return {k: v if isinstance(v, str) else rewritten(v, rewrite) for k, v in tree.items()}
    if not isinstance(tree, list):
        return tree
    result: list[Any] = []
    for old in tree:
        item = old if isinstance(old, str) else rewritten(old, rewrite)
        replacement = rewrite(item) if isinstance(item, dict) and "t" in item else None
        result += [item] if replacement is None else replacement
    return result


def unlinked(inlines: list[Node]) -> list[Node]:
    """For the inside of a link, which can hold neither another nor a footnote."""

    def strip(item: Node) -> list[Node] | None:
        return item["c"][1] if item["t"] == "Link" else [] if item["t"] == "Note" else None

    return list(rewritten(inlines, strip))
