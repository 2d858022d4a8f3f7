"""An equation as a screen reader should say it. Symbols are left to the reader's own voice."""

import re
import unicodedata
from collections.abc import Iterator

from stockdoc.exhibits.words import Phrase, Words

TOKEN = re.compile(
    r"\\(?:text|mathrm|operatorname|begin|end)\s*\{[^{}]*\}|\\[a-zA-Z]+|\\.|[\d.]+|\S"
)
SYMBOLS = {"le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "ne": "≠", "neq": "≠", "approx": "≈"}
SYMBOLS |= {"pm": "±", "times": "×", "cdot": "×", "in": "∈", "infty": "∞", "partial": "∂"}
SYMBOLS |= {"to": "→", "mid": "|", "ell": "l", "dots": "…", "ldots": "…", "cdots": "…"}
SILENT = re.compile(
    r"\\(left|right|q?quad|[bB]igg?[lr]?|math[a-z]+|boldsymbol|begin.*|end.*|[,;:! ])|&"
)
SCRIPTS = {"_": "sub", "^": "sup"}
ARGUMENTS = {"frac": 2, "sqrt": 1, "bar": 1, "hat": 1, "sub": 1, "sup": 1}  # by entry of `spoken`
SYNONYMS = {"dfrac": "frac", "tfrac": "frac", "overline": "bar", "widehat": "hat"}


def _symbol(name: str) -> str:
    case, letter = "CAPITAL" if name[0].isupper() else "SMALL", name.removeprefix("var").upper()
    try:
        return unicodedata.lookup(f"GREEK {case} LETTER {letter.replace('LAMBDA', 'LAMDA')}")
    except KeyError:
        return SYMBOLS.get(name, name)


def _group(tokens: Iterator[str], words: Words) -> str:
    parts = []
    while (token := next(tokens, "}")) != "}":
        parts.append(_term(token, tokens, words))
    return " ".join(filter(None, parts))


def _argument(tokens: Iterator[str], words: Words) -> str:
    text = _term(next(tokens, ""), tokens, words)
    return f"({text})" if " " in text else text


def _term(token: str, tokens: Iterator[str], words: Words) -> str:
    if token == "{":
        return _group(tokens, words)
    if token not in SCRIPTS and not token.startswith(("\\", "&")):
        return token.replace("-", "−")
    if text := re.fullmatch(r"\\(?:text|mathrm|operatorname)\s*\{(.*)\}", token, re.DOTALL):
        return text[1].replace("\\", "").strip()
    if SILENT.fullmatch(token):
        return ""
    name = SCRIPTS.get(token) or SYNONYMS.get(token[1:], token[1:])
    if f"spoken.{name}" not in words.catalogue:
        return ";" if name == "\\" else _symbol(name) if name else ""
    given = {key: _argument(tokens, words) for key in "ab"[: ARGUMENTS.get(name, 0)]}
    return words.say(Phrase(f"spoken.{name}", **given))


def spoken(tex: str, words: Words) -> str:
    return _group(iter(TOKEN.findall(tex)), words) or words.say(Phrase("spoken.blank"))
