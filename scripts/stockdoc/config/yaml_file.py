"""YAML that remembers the line of each key, for error messages."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from stockdoc.errors import UserError
from stockdoc.files import megabytes, read_text
from stockdoc.limits import MOST_YAML_BYTES, MOST_YAML_DEPTH, MOST_YAML_VALUES
from stockdoc.versions import CONFIG_FORMAT, KEY, refuse_newer

Place = tuple[str | int, ...]
Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
QUOTED = r"""(?<!\w)("[^"]*"|'[^']*')"""
SLIPS = {
    r"^ *\t": "Indent with spaces, not tabs.",
    r"(^ *|:)[\xa0\u202f]": "This line or the last has a no-break space. Type an ordinary one.",
    r'"[^"\n]*\\': "Write a path with /, or put text with a backslash in single quotes.",
}


@dataclass(frozen=True)
class YamlFile:
    path: Path
    content: Any
    lines: dict[Place, int]

    def at(self, place: Sequence[str | int]) -> str:
        """The file, the line and the dotted key. A key that is absent gets its parent's line."""
        known = tuple(place)
        while known and known not in self.lines:
            known = known[:-1]
        line = f", line {self.lines[known]}" if known else ""
        return f"{self.path}{line}" + (f", {'.'.join(map(str, place))}" if place else "")


def _too_deep(path: Path, line: int) -> UserError:
    return UserError(
        f"{path}, line {line}: is nested more than {MOST_YAML_DEPTH} deep, which is the limit. "
        "Check its brackets, indentation and *aliases."
    )


def _hides_syntax(line: str) -> bool:
    """Whether a comment has taken a closing bracket, a comma or a key's colon with it."""
    code, *comments = re.split(r"\s#", re.sub(QUOTED, "''", line), maxsplit=1)
    if not comments or not code.strip() or code.lstrip().startswith("#"):
        return False
    comment = comments[0]
    if any(comment.count(closing) > comment.count(opening) for opening, closing in ("{}", "[]")):
        return True
    return bool(re.match(r"\d", comment) and re.search(",$" if ":" in code else ":", comment))


def _advice(text: str, line: int) -> str:
    """A slip on one line is often noticed only on the next."""
    near = "\n".join(text.split("\n")[max(line - 1, 0) : line + 1])
    usual = "Indent with spaces, close every bracket, and put quotes around text with a colon."
    for number, each in [*enumerate(text.split("\n")[: line + 1], 1)][::-1]:
        if _hides_syntax(each):
            usual = (
                f"On line {number}, # starts a comment, which hides the rest of that line. Put "
                "quotes around text that has a #."
            )
            break
    return next((fix for slip, fix in SLIPS.items() if re.search(slip, near, re.M)), usual)


def _screen(path: Path, text: str) -> None:
    """Refuse a newer format, then a text past the limits, without building it or recursing."""
    values = letters = 0
    opened: list[tuple[str | None, int, int]] = []  # the anchor, and both counts at its start
    anchored: dict[str | None, tuple[int, int]] = {}
    previous = None
    for event in yaml.parse(text, Loader):
        line = event.start_mark.line + 1 if event.start_mark else 0
        scalar = getattr(event, "value", "")
        if previous == KEY and len(opened) == 1:
            refuse_newer(path, scalar, CONFIG_FORMAT)
        previous = scalar
        if isinstance(event, yaml.AliasEvent):
            if event.anchor in (anchor for anchor, _, _ in opened):
                raise UserError(f"{path}, line {line}: *{event.anchor} holds itself. Remove it.")
            more_values, more_letters = anchored.get(event.anchor, (0, 0))
            values, letters = values + more_values, letters + more_letters
        elif isinstance(event, yaml.NodeEvent):
            opened.append((event.anchor, values, letters))
            values, letters = values + 1, letters + len(scalar)
        if isinstance(event, yaml.ScalarEvent | yaml.CollectionEndEvent):
            anchor, values_before, letters_before = opened.pop()
            anchored[anchor] = values - values_before, letters - letters_before
        if len(opened) > MOST_YAML_DEPTH:
            raise _too_deep(path, line)
        if values > MOST_YAML_VALUES or letters > MOST_YAML_BYTES:
            raise UserError(
                f"{path}, line {line}: with its *aliases written out, the file passes the limit of "
                f"{MOST_YAML_VALUES:,} values or {megabytes(MOST_YAML_BYTES)}. Use fewer aliases, "
                "and keep data in tables."
            )


def read_yaml(path: Path) -> YamlFile:
    """Keys are always text, and a key given twice is refused."""
    text = read_text(path, most=MOST_YAML_BYTES)
    lines: dict[Place, int] = {}

    def build(node: yaml.Node, place: Place) -> Any:
        line = node.start_mark.line + 1
        lines.setdefault(place, line)
        if len(place) > MOST_YAML_DEPTH:
            raise _too_deep(path, line)
        if isinstance(node, yaml.SequenceNode):
            return [build(item, (*place, i)) for i, item in enumerate(node.value)]
        if not isinstance(node, yaml.MappingNode):
            is_date = node.tag.endswith(":timestamp")
            try:
                return node.value if is_date else loader.construct_object(node)
            except (ValueError, KeyError):
                raise UserError(
                    f"{path}, line {line}: has a value that cannot be read. Correct it, or put "
                    "quotes around it if it is text."
                ) from None
        merged: dict[str, Any] = {}
        own: dict[str, Any] = {}
        for key, value in node.value:
            name, line = str(key.value), key.start_mark.line + 1
            if name == "<<":
                parents = value.value if isinstance(value, yaml.SequenceNode) else [value]
                for parent in reversed(parents):
                    if not isinstance(parent, yaml.MappingNode):
                        raise UserError(f"{path}, line {line}: << must name a set of keys.")
                    merged |= build(parent, place)
            elif name in own:
                raise UserError(
                    f"{path}, lines {lines[*place, name]} and {line}: '{name}' is given twice. "
                    "Rename or remove one."
                )
            else:
                lines[*place, name] = line
                own[name] = build(value, (*place, name))
        return merged | own

    try:
        _screen(path, text)
        loader = Loader(text)
        root = loader.get_single_node()
        return YamlFile(path, {} if root is None else build(root, ()), lines)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        if mark and "nesting depth" in str(error):  # libyaml looks ahead, and can meet it first
            raise _too_deep(path, mark.line + 1) from None
        raise UserError(
            f"{path}{f', line {mark.line + 1}' if mark else ''}: is not valid YAML "
            f"({getattr(error, 'problem', error)}). {_advice(text, mark.line if mark else 0)}"
        ) from None
