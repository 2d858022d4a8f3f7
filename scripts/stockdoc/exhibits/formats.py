"""Numbers as each language writes them."""

import math
from functools import cache
from pathlib import PureWindowsPath

from babel import Locale
from babel.numbers import NumberPattern, parse_pattern

from stockdoc.exhibits.marks import NO_BREAK, mark

EMPTY = "-"
SIGNIFICANT_DIGITS = {"auto": 3, "exact": 6}
PLAIN_RANGE = (1e-3, 1e10)  # outside it, a number gets a power of ten


def file_name(path: str) -> str:
    """For a document, which must not say where things are on the user's machine."""
    either = PureWindowsPath(path)  # it takes both kinds of slash
    return either.name if either.anchor or ".." in either.parts else path


@cache
def locale(language: str) -> Locale:
    return Locale(language, "CA")


@cache
def _pattern(decimals: int, keep_zeros: bool) -> NumberPattern:
    digits = ("0" if keep_zeros else "#") * decimals
    return parse_pattern("#,##0" + (f".{digits}" if digits else ""))


def _fixed(value: float, decimals: int, language: str, keep_zeros: bool = True) -> str:
    rounded = round(value, decimals) + 0.0  # adding 0 turns -0 into 0
    return _pattern(decimals, keep_zeros).apply(rounded, locale(language)).replace("-", "−")


def format_number(value: float | None, style: str, language: str) -> str:
    """Styles: `auto` has three significant digits, `exact` up to six and no trailing zeros, and a
    digit that many decimals. `auto` and `exact` never round away whole units, and add no decimals
    to a whole number.
    """
    if value is None or not math.isfinite(value):
        return EMPTY
    if style == "year":
        return str(int(value))
    # What is merely very likely must not read as certain.
    near = "<" if 0 < value <= 0.005 else ">" if 0.995 <= value < 1 else ""
    if style == "percent":
        digits_shown = _fixed({"<": 1, ">": 99}.get(near, 100 * value), 0, language)
        return (NO_BREAK if language == "fr" else "").join(filter(None, (near, digits_shown, "%")))
    if style == "probability":
        return near + _fixed({"<": 0.01, ">": 0.99}.get(near, value), 2, language)
    if style not in SIGNIFICANT_DIGITS:
        return _fixed(value, int(style), language)
    if value == 0:
        return "0"
    digits, keep_zeros = SIGNIFICANT_DIGITS[style], style == "auto" and value % 1 != 0
    mantissa, _, exponent = f"{value:.{digits - 1}e}".partition("e")
    if PLAIN_RANGE[0] <= abs(value) < PLAIN_RANGE[1]:
        return _fixed(value, max(digits - 1 - int(exponent), 0), language, keep_zeros)
    power = mark("sup", str(int(exponent)).replace("-", "−"))
    factor = _fixed(float(mantissa), digits - 1, language, keep_zeros)
    return f"{factor}{NO_BREAK}×{NO_BREAK}10{power}"
