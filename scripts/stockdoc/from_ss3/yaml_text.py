"""YAML as a person would lay it out: short entries on one line, with comments above them."""

import math
import textwrap
from collections.abc import Iterator, Mapping
from typing import Any

import yaml

from stockdoc.config.yaml_file import Place

WIDTH, INDENT = 100, "  "


def plain(content: Any) -> Any:
    """Only the types that YAML has, and no digits that are left over from arithmetic."""
    if isinstance(content, dict):
        return {key: plain(value) for key, value in content.items()}
    if isinstance(content, list | tuple):
        return [plain(item) for item in content]
    if isinstance(content, float):
        number = float(f"{content:.12g}")
        return int(number) if number.is_integer() else number
    return content


def _inline(content: Any) -> str:
    options: dict[str, Any] = {"sort_keys": False, "allow_unicode": True, "width": math.inf}
    return yaml.safe_dump([plain(content)], default_flow_style=True, **options).strip()[1:-1]


def _lines(
    content: dict[Any, Any], place: Place, comments: Mapping[Place, list[str]]
) -> Iterator[str]:
    indent = INDENT * len(place)
    for key, value in content.items():
        here, start = (*place, key), f"{indent}{_inline(key)}:"
        for comment in comments.get(here, ()):
            lead = f"{indent}# "
            yield from textwrap.wrap(comment, WIDTH, initial_indent=lead, subsequent_indent=lead)
        line = f"{start} {_inline(value)}"
        is_commented = any(other[:-1][: len(here)] == here for other in comments)
        if isinstance(value, dict) and value and (is_commented or len(line) > WIDTH):
            yield start
            yield from _lines(value, here, comments)
        elif isinstance(value, list) and len(line) > WIDTH:
            yield start
            yield from (f"{indent}{INDENT}- {_inline(item)}" for item in value)
        else:
            yield line


def yaml_text(content: dict[str, Any], comments: Mapping[Place, list[str]]) -> str:
    """A comment on a key that is absent goes above its nearest parent."""
    placed: dict[Place, list[str]] = {}
    for place, texts in comments.items():
        depth, inner = 0, content
        while depth < len(place) and isinstance(inner, dict) and place[depth] in inner:
            depth, inner = depth + 1, inner[str(place[depth])]
        placed.setdefault(place[:depth], []).extend(texts)
    return "".join(f"{line}\n" for line in _lines(content, (), placed))
