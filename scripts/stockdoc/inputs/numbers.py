"""Numbers as people type them: either decimal mark, any thousands separator, missing codes."""

import math
import re

from stockdoc.inputs.grid import RawCell

MISSING_TEXT = frozenset(
    {"", "-", "--", "–", "—", ".", "na", "n/a", "n.a.", "#n/a", "nan", "null", "none"}
    | {"s.o.", "s.o", "s/o", "s. o.", "n.d.", "n/d", "nd"}
)
MISSING_NUMBERS = frozenset({-99.0, -999.0, -9999.0, -99999.0})


def _pattern(mark: str) -> re.Pattern[str]:
    separators = r"[\s'’" + ("," if mark == "." else ".") + "]"
    whole = rf"[1-9]\d{{0,2}}(?:{separators}\d{{3}})+|\d+"
    point = re.escape(mark)
    return re.compile(rf"[+-]?(?:(?:{whole})(?:{point}\d*)?|{point}\d+)(?:[eE][+-]?\d+)?")


PATTERNS = {mark: _pattern(mark) for mark in ".,"}
PLAIN = re.compile(r"-?[0-9]{1,15}(?:\.(?![0-9]{3}$)[0-9]+)?")  # the usual case, read faster


def is_missing(cell: RawCell) -> bool:
    if isinstance(cell, str):
        return cell.casefold() in MISSING_TEXT
    return math.isnan(cell) or cell in MISSING_NUMBERS


def looks_numeric(cell: RawCell) -> bool:
    """A number, a date or a span, even with a slip or a mark: no more letters than digits."""
    if isinstance(cell, float):
        return True
    digits = sum(map(str.isdecimal, cell))
    return digits > 0 and digits >= sum(map(str.isalpha, cell))


def readings(text: str) -> dict[str, float]:
    """The value under each decimal mark with which the text is a number."""
    if PLAIN.fullmatch(text):
        return {".": float(text)} if "." in text else dict.fromkeys(PATTERNS, float(text))
    text = text.replace("−", "-")
    divisor = 100 if text.endswith("%") else 1
    text = text.removesuffix("%").rstrip()
    found = {}
    for mark, pattern in PATTERNS.items():
        if pattern.fullmatch(text):
            digits = re.sub(rf"[^\deE+{mark}-]", "", text).replace(",", ".")
            if math.isfinite(value := float(digits)):
                found[mark] = value / divisor
    return found
