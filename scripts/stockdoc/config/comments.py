"""Notice a text that YAML has cut short, such as `title: Survey #2 of the bay`.

After a space, `#` starts a comment. Only the wording can tell a cut text from a real comment, so
this is a warning and never a refusal.
"""

import json
import re
from collections.abc import Iterator
from pathlib import Path

import yaml

from stockdoc.config.yaml_file import Loader
from stockdoc.errors import UserError
from stockdoc.files import is_hidden, read_text
from stockdoc.limits import MOST_YAML_BYTES

TEXT_KEYS = re.compile(r"en|fr|stock|title|label|caption|alt|citation|credit|terms|reason")
COMMENT = re.compile(r"(?P<gap>[ \t]+)#(?P<words>.*)")
SERIAL = re.compile(r"[A-Z]{0,3}-?\d|[A-Z]\b(?!')(?! [a-z]+ [a-z]+ )")  # as in #2, #4X or #B
SHORT_SERIAL = re.compile(r"\d{1,2}(?![\d.])")
# Where '# ' stands for the word 'number'.
UNFINISHED = re.compile(r"(?i)(\b(of|the|by|and|in|total|de|du|le|par|et|en)|\([^)]*)$")
NUMBERED = re.compile(
    r"(?i)\b(area|zone|unit|site|station|survey|cruise|run|report|secteur|unité|relevé|essai)$"
)


def _continues(key: str, text: str, gap: str, comment: str) -> bool:
    """Whether a comment reads as the rest of the unquoted text before it."""
    is_wording = bool(TEXT_KEYS.fullmatch(key) or re.search(r"[^\W\d] |^[A-ZÀ-Ý]", text))
    if not is_wording:  # it is a number, a file or a keyword, unless it is a name like `gear #2`
        is_name = bool(re.fullmatch(r"[^\W\d_]+", text)) and text not in ("true", "false")
        return is_name and gap == " " and bool(SHORT_SERIAL.fullmatch(comment.strip()))
    if SERIAL.match(comment):
        return True
    if gap != " ":
        return False
    if re.match(r" ?(of|de) ", comment) or UNFINISHED.search(text):
        return True
    if NUMBERED.search(text):
        return bool(SHORT_SERIAL.match(comment.strip()))
    return bool(SHORT_SERIAL.fullmatch(comment.strip()))


def _scalars(source: str) -> Iterator[tuple[str, yaml.ScalarEvent]]:
    """Each unquoted value, and the one just before it, which is its key if it has one."""
    before = ""
    for event in yaml.parse(source, Loader):
        if isinstance(event, yaml.ScalarEvent) and not event.style:
            yield before, event
        before = getattr(event, "value", "")


def cut_texts(path: Path) -> list[str]:
    """A warning for each. A file that cannot be read has none, as its reader will refuse it."""
    found = []
    try:
        source = read_text(path, most=MOST_YAML_BYTES)
        lines = re.split("[\n\x85\u2028\u2029]", source)  # as YAML counts them
        for key, event in _scalars(source) if "#" in source else ():
            end = event.end_mark
            if not end or end.line >= len(lines):
                continue
            comment = COMMENT.match(lines[end.line], end.column)
            if comment and _continues(key, event.value, comment["gap"], comment["words"]):
                rest = re.split(r"\s+# ", comment["words"])[0]  # without a second, real comment
                whole = json.dumps(f"{event.value} #{rest}".strip(), ensure_ascii=False)
                found.append(
                    f"{path}, line {end.line + 1}: # starts a comment, so only '{event.value}' is "
                    f"read. To keep it all, write {whole}. If the rest is a comment, put quotes "
                    "around the text before it."
                )
    except (UserError, yaml.YAMLError):
        return []
    return found


def cut_texts_of(*names: str) -> list[str]:
    """In config.yaml, and in every YAML file of these assessments."""
    paths = [Path("config", "config.yaml")]
    for name in names:
        paths.append(Path("config", "assessments", f"{name}.yaml"))
        for folder in (Path("resources", name), Path("reports", name)):
            paths += [path for path in sorted(folder.rglob("*.y*ml")) if not is_hidden(path)]
    return [warning for path in paths for warning in cut_texts(path)]
