"""Footnote marks on numbers, headers and labels, as in 3758¹, 3758* and 3758a."""

import re

LEVEL = "0123456789abcdefghijklmnoprstuvwxyzABDEGHIJKLMNOPRTUVW()+-"
RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁⱽᵂ⁽⁾⁺⁻"
RAISE = str.maketrans(LEVEL, RAISED)
SIGN = f"[*†‡§¶{RAISED.rstrip('⁺⁻')}]"
ENDS = frozenset(f"*†‡§¶)]{RAISED}")
MARK = re.compile(rf"^{SIGN}+\s*|(?:,?\s?(?:{SIGN}|[(\[](?:[1-9]|[a-c])[)\]])){{1,6}}$")
# Other letters may be units (t, k, m, g, h) or mistyped digits (o, l).
LETTER = re.compile(
    r"(?<=\d) ?(?:[a-fprEFP](?:,[a-f])*|\((?:[d-fpr]|(?i:pr[eé]l|prov|est)[\w.]*)\))$"
)
POWER_OF_TEN = re.compile("10[⁰¹²³⁴⁵⁶⁷⁸⁹]+")


def unmarked(text: str) -> str:
    """A header or a label without its marks. A raised plus is that of a plus group."""
    if text[:1] not in ENDS and text[-1:] not in ENDS and "⁺" not in text:
        return text
    return (MARK.sub("", text) or text).replace("⁺", "+")


def unmarked_number(text: str) -> str:
    """A number may also be followed by a letter. 10³ is left alone, since it may mean 1,000."""
    if POWER_OF_TEN.fullmatch(text):
        return text
    return LETTER.sub("", unmarked(text))


def has_raised_mark(text: str) -> bool:
    return any(letter in RAISED for mark in MARK.findall(text) for letter in mark)
