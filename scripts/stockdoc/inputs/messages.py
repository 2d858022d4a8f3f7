"""One message for one mistake, however many rows show it."""

import re
from collections.abc import Iterable

from stockdoc.errors import counted
from stockdoc.notes import year_spans

MOST_LISTED = 6
MOST_SEPARATE = 3  # more faults of one kind than this surely have one cause


def listed(items: Iterable[object]) -> str:
    """The first few distinct items."""
    distinct = list(dict.fromkeys(map(str, items)))
    if len(distinct) > MOST_LISTED:
        distinct = [*distinct[:MOST_LISTED], "…"]
    return ", ".join(distinct)


def row_spans(numbers: Iterable[int]) -> str:
    return listed(year_spans([*numbers]).split(", "))


def row_numbers(places: Iterable[str]) -> list[int]:
    found = (re.search(r", (?:row|line) (\d+)", place) for place in places)
    return [int(match[1]) for match in found if match]


def gathered(faults: list[tuple[str, str]]) -> list[str]:
    """The messages of faults of one kind, each a place and a text: all if few, or else one."""
    if len(faults) <= MOST_SEPARATE:
        return [f"{place}{text}" for place, text in faults]
    return ["".join(faults[0]) + and_others(place for place, _ in faults)]


def and_others(places: Iterable[str]) -> str:
    """What to add to a message about the first of these places."""
    others = list(dict.fromkeys(places))[1:]
    if not others:
        return ""
    spans = row_spans(row_numbers(others))
    where = f" ({spans})" if spans else ""
    return f" The same goes for {counted(len(others), 'more row')}{where}."
