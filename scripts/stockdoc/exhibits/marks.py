"""Subscripts, superscripts and cross-references inside otherwise plain text.

Marks are private-use characters, so that nothing a user types is ever read as markup.
"""

import re
from collections.abc import Iterator

STARTS = {"sub": "\ue000", "sup": "\ue001", "ref": "\ue002", "Ref": "\ue003", "show": "\ue004"}
END = "\ue00f"
KINDS = {start: kind for kind, start in STARTS.items()}
MARKED = re.compile(f"([{''.join(KINDS)}])(.*?){END}")
NO_BREAK = "\u00a0"
FRENCH_SPACE_BEFORE = ":;?!%»"


def mark(kind: str, text: str) -> str:
    return f"{STARTS[kind]}{text}{END}"


def from_catalogue(text: str) -> str:
    """Marks for the `S~MSY~` and `x^2^` of a words file."""
    text = re.sub(
        r"(?<=\S)~((?:[\w,.∞]+|%\{[\w.]+\})(?: ?%)?)~", lambda match: mark("sub", match[1]), text
    )
    return re.sub(r"(?<=\S)\^([\w−]+)\^", lambda match: mark("sup", match[1]), text)


def spans(text: str) -> Iterator[tuple[str, str]]:
    """Each stretch of the text with its kind, which is empty where there is no mark."""
    position = 0
    for match in MARKED.finditer(text):
        if match.start() > position:
            yield "", text[position : match.start()]
        yield KINDS[match[1]], match[2]
        position = match.end()
    if position < len(text):
        yield "", text[position:]


def plain(text: str) -> str:
    """For the terminal, CSV files and alt text."""
    signs = {"sub": "_", "sup": "^"}
    return "".join(signs.get(kind, "") + content for kind, content in spans(text))


def one_line(text: str) -> str:
    """A user's text without line breaks, control characters or marks."""
    return re.sub(r"[\x00-\x20\x7f\ue000-\ue00f]+", " ", text).strip()


def french_spacing(text: str) -> str:
    return re.sub(f" (?=[{FRENCH_SPACE_BEFORE}](?!{{))|(?<=«) ", NO_BREAK, text)
