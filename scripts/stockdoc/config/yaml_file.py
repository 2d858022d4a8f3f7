"""YAML that remembers the line of each key, for error messages."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from stockdoc.errors import UserError
from stockdoc.files import read_text
from stockdoc.versions import CONFIG_FORMAT, KEY, refuse_newer

Place = tuple[str | int, ...]
Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
MOST_NODES = 200_000
MOST_DEPTH = 30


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


def read_yaml(path: Path) -> YamlFile:
    """Keys are always text, and a key given twice is refused."""
    loader = Loader(read_text(path))
    lines: dict[Place, int] = {}

    def build(node: yaml.Node, place: Place) -> Any:
        line = node.start_mark.line + 1
        lines.setdefault(place, line)
        if len(place) > MOST_DEPTH or len(lines) > MOST_NODES:
            raise UserError(f"{path}, line {line}: is nested too deeply. Check its *aliases.")
        if isinstance(node, yaml.SequenceNode):
            return [build(item, (*place, i)) for i, item in enumerate(node.value)]
        if not isinstance(node, yaml.MappingNode):
            is_date = node.tag.endswith(":timestamp")
            return node.value if is_date else loader.construct_object(node)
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
        root = loader.get_single_node()
        for key, value in root.value if isinstance(root, yaml.MappingNode) else ():
            if key.value == KEY and isinstance(value, yaml.ScalarNode):
                refuse_newer(path, value.value, CONFIG_FORMAT)
        return YamlFile(path, {} if root is None else build(root, ()), lines)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        raise UserError(
            f"{path}{f', line {mark.line + 1}' if mark else ''}: is not valid YAML "
            f"({getattr(error, 'problem', error)}). Indent with spaces, close every bracket, "
            "and put quotes around text that holds a colon."
        ) from None
