"""Dates as people type them, in English or French, to ISO text."""

import re
from collections.abc import Mapping
from datetime import date, timedelta
from functools import cache

from stockdoc.errors import UserError
from stockdoc.inputs.grid import RawCell
from stockdoc.inputs.messages import gathered
from stockdoc.inputs.numbers import is_missing
from stockdoc.inputs.schema import fold
from stockdoc.limits import FIRST_YEAR, LAST_YEAR

SPREADSHEET_EPOCH = date(1899, 12, 30)
SPREADSHEET_DAYS = range(3000, 80000)  # smaller numbers could be years
TIME = re.compile(r"(?:t|,? )\d{1,2} ?[:h] ?\d\d.*$")
ANY_ORDER = "any"


@cache
def _months() -> dict[str, int]:
    from babel.dates import get_month_names

    return {
        fold(name): number
        for language in ("en", "fr")
        for number, name in get_month_names("wide", locale=language).items()
    }


def _orders(cell: RawCell) -> dict[str, tuple[int, int, int]]:
    """The year, month and day that the cell may mean, by the order of its day and month."""
    text = TIME.sub("", fold(cell))
    if re.fullmatch(r"\d{4,5}(\.\d+)?", text) and int(float(text)) in SPREADSHEET_DAYS:
        day = SPREADSHEET_EPOCH + timedelta(int(float(text)))
        return {ANY_ORDER: (day.year, day.month, day.day)}
    if match := re.fullmatch(r"(\d{4})(\d\d)(\d\d)", text):
        return {ANY_ORDER: (int(match[1]), int(match[2]), int(match[3]))}
    text = re.sub(r"(?<=\d)(st|nd|rd|th|er)\b", "", text)
    numbers, words = [*map(int, re.findall(r"\d+", text))], re.findall(r"[^\W\d]+", text)
    if len(words) == 1 and len(words[0]) >= 3 and len(numbers) == 2:
        months = {number for name, number in _months().items() if name.startswith(words[0])}
        return {ANY_ORDER: (max(numbers), months.pop(), min(numbers))} if len(months) == 1 else {}
    if words or len(numbers) != 3:
        return {}
    first, second, third = numbers
    if first > 31:
        return {ANY_ORDER: (first, second, third)}
    return {"day_first": (third, second, first), "month_first": (third, first, second)}


def _readings(cell: RawCell) -> dict[str, str]:
    found = {}
    for order, parts in _orders(cell).items():
        try:
            if FIRST_YEAR <= parts[0] <= LAST_YEAR:
                found[order] = date(*parts).isoformat()
        except (ValueError, OverflowError):
            continue
    return found


def iso_dates(places: Mapping[RawCell, str], order: str | None) -> dict[RawCell, str]:
    """Each cell's date, or "" if it is missing. `places` says where each first appears.

    A date such as 03/05/2020 takes its order from the setting, or else from another date that has
    the same separator and can be read only one way.
    """
    readings = {cell: _readings(cell) for cell in places if not is_missing(cell)}

    def separator(cell: RawCell) -> str:
        return re.sub(r"^\d*", "", str(cell))[:1]

    proofs: dict[str, dict[str, RawCell]] = {}
    for cell, found in readings.items():
        if len(found) == 1 and ANY_ORDER not in found and not order:
            proofs.setdefault(separator(cell), {}).setdefault(next(iter(found)), cell)
    for proof in (proof for proof in proofs.values() if len(proof) == 2):
        day, month = proof["day_first"], proof["month_first"]
        raise UserError(
            f"{places[day]} has '{day}', with the day first, but {places[month]} has '{month}', "
            "with the month first. Use one order throughout, or write dates as 2020-05-31."
        )
    faults, dates = [], dict.fromkeys(places, "")
    for cell, found in readings.items():
        chosen = order or next(iter(proofs.get(separator(cell), ())), None)
        possible = {day for key, day in found.items() if not chosen or key in (chosen, ANY_ORDER)}
        if len(possible) > 1:
            raise UserError(
                f"{places[cell]}: '{cell}' could be {' or '.join(found.values())}. Say which with "
                "the input's `dates` setting: day_first for the first, month_first for the second."
            )
        if not possible:
            advice = "Write it as 2020-05-31, or leave the cell blank if it is unknown."
            faults.append(
                (places[cell], f": '{cell}' is not a date with a four-digit year. {advice}")
            )
        dates[cell] = next(iter(possible), "")
    if faults:
        raise UserError(*gathered(faults))
    return dates
