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


def _share(value: float, style: str, language: str) -> str:
    """What is nearly all must not read as all. Nor is a probability ever certain: one of 0 or 1
    says only that no draw, of a limited number, fell on the other side.
    """
    sign = ""
    if style != "percent" or 0 < value < 1:
        if value <= 0.005:
            sign, value = "<", 0.01
        elif value >= 0.995:
            sign, value = ">", 0.99
    if style == "probability":
        return sign + _fixed(value, 2, language)
    parts = filter(None, (sign, _fixed(100 * value, 0, language), "%"))
    return (NO_BREAK if language == "fr" else "").join(parts)


def style_of(quantity: str, style: str) -> str:
    """A quantity named `p_...` is a probability, and is written as one whatever style is asked."""
    if not quantity.startswith("p_"):
        return style
    return "chance" if style in ("percent", "chance") else "probability"


def format_number(value: float | None, style: str, language: str) -> str:
    """Styles: `auto` has three significant digits, `exact` up to six and no trailing zeros, and a
    digit that many decimals. `auto` and `exact` never round away whole units, and add no decimals
    to a whole number. `percent` is for a true share. An estimated probability takes `chance`
    (97%) or `probability` (0.97).
    """
    if value is None or not math.isfinite(value):
        return EMPTY
    if style == "year":
        return str(int(value))
    if style in ("percent", "chance", "probability"):
        return _share(value, style, language)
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
