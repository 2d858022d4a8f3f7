"""Whether two sentences on status give the same verdict."""

import re

from stockdoc.exhibits.words import UNCONVERGED

NUMBER = re.compile(r"(?:[<>]\s?)?\d(?:[\d.,\s]*\d)?")
PERCENTAGE = re.compile(r"(\d+(?:[.,]\d+)?)\s?%")
ZONE = re.compile(r"in the (\w+) zone|dans la zone (?:de )?(\w+)")


def _verdict(sentence: str) -> tuple[str, list[bool]]:
    plain = sentence.replace(UNCONVERGED, "")
    likely = [float(x.replace(",", ".")) > 50 for x in PERCENTAGE.findall(plain)]
    return NUMBER.sub("#", plain), likely


def has_changed(old: str, new: str) -> bool:
    """True if a word differs, such as the zone, or if a probability has crossed one half."""
    return _verdict(old) != _verdict(new)


def describe_change(old: str, new: str) -> str:
    """A caveat, or another release, can change the words and leave the zone as it was."""
    if not has_changed(old, new):
        return "not changed"
    before, after = (dict(map(_verdict, re.split(r"(?<=\.) ", each))) for each in (old, new))
    has_crossed = any(before[words] != after[words] for words in before.keys() & after.keys())
    if ZONE.findall(old) and ZONE.findall(old) == ZONE.findall(new) and not has_crossed:
        return "same zone, but worded differently"
    return "CHANGED"
