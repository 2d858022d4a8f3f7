"""Whether two sentences on status give the same verdict."""

import re

from stockdoc.exhibits.words import UNCONVERGED

NUMBER = re.compile(r"(?:[<>]\s?)?\d(?:[\d.,\s]*\d)?")
PERCENTAGE = re.compile(r"(\d+(?:[.,]\d+)?)\s?%")


def _verdict(sentence: str) -> tuple[str, list[bool]]:
    plain = sentence.replace(UNCONVERGED, "")
    likely = [float(x.replace(",", ".")) > 50 for x in PERCENTAGE.findall(plain)]
    return NUMBER.sub("#", plain), likely


def has_changed(old: str, new: str) -> bool:
    """True if a word differs, such as the zone, or if a probability has crossed one half."""
    return _verdict(old) != _verdict(new)
