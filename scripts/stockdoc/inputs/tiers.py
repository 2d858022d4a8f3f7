"""Headers that take two rows, as when 'Number of fish' stands over 'Spawners' and 'Recruits'."""

from collections.abc import Mapping

from stockdoc.inputs import vocabulary as words
from stockdoc.inputs.classes import MEASURES
from stockdoc.inputs.grid import RawCell
from stockdoc.inputs.header import REMARK_HEADERS, header_text
from stockdoc.inputs.numbers import is_missing, looks_numeric
from stockdoc.inputs.schema import Schema, fold
from stockdoc.inputs.wide import is_total, may_be_part


def _paired(
    upper: list[RawCell], lower: list[RawCell], expected: Mapping[str, str]
) -> list[tuple[str, str]]:
    width = max(len(upper), len(lower))
    tops, bottoms = (
        [header_text(cell, expected) for cell in row] + [""] * (width - len(row))
        for row in (upper, lower)
    )
    return list(zip(tops, bottoms, strict=True))


def is_second_tier(
    upper: list[RawCell], lower: list[RawCell], schema: Schema, expected: Mapping[str, str]
) -> bool:
    """Whether the row under a header goes on with it. Such a row could not be read as data."""
    pairs = _paired(upper, lower, expected)
    given = [(top, text) for top, text in pairs if not is_missing(text) and text != top]
    columns = [schema.by_name.get(expected.get(fold(top), "")) for top, _ in given]
    keys = [schema.by_name.get(expected.get(fold(top), "")) for top, t in pairs if t in ("", top)]
    lacks_key = any(column and not column.may_be_blank for column in keys)
    over_numbers = [
        top for top, text in given if looks_numeric(text) and not words.BRACKETS.fullmatch(text)
    ]
    if over_numbers:
        # Numbers are ages, lengths, years or areas only if each header stands over several.
        tops: list[str] = []
        for top in over_numbers:
            tops.append(top or (tops[-1] if tops else ""))
        is_grouped = all(top and tops.count(top) > 1 for top in tops)
        return is_grouped and lacks_key and not schema.is_raw
    if any(column and column.is_numeric for column in columns):
        return True
    unknown = [top for (top, _), column in zip(given, columns, strict=True) if not column]
    return lacks_key and any(fold(top) not in REMARK_HEADERS for top in unknown)


def joined(
    upper: list[RawCell], lower: list[RawCell], schema: Schema, expected: Mapping[str, str]
) -> list[RawCell]:
    """One header for each column. A CSV file has a merged header only over its first column."""
    pairs = _paired(upper, lower, expected)
    for i in range(1, len(pairs)):
        (top, text), (left_top, left_text) = pairs[i], pairs[i - 1]
        if not top and text and left_text not in ("", left_top):
            pairs[i] = left_top, text
    tops, texts = ([fold(pair[side]) for pair in pairs] for side in (0, 1))
    choices = schema.choices
    names: list[RawCell] = []
    for top, text in pairs:
        title, is_group = words.without_unit(top), tops.count(fold(top)) > 1
        is_unit = words.BRACKETS.fullmatch(text) and not looks_numeric(text)
        is_named = fold(top) in expected or fold(top) in choices
        is_known = fold(text) in expected or fold(text) in choices or looks_numeric(text)
        if not top or not text or top == text:
            name = top or text
        elif fold(f"{top} {text}") in expected or (is_named and words.SCALE.search(fold(text))):
            name = f"{top} {text}"
        elif not is_group and fold(text) not in expected and (is_named or is_unit):
            name = top if is_named else f"{top} {text}"
        elif texts.count(fold(text)) > 1 or fold(title) in choices:
            name = f"{title} {text}" if is_group or fold(text) in expected else f"{top} ({text})"
        elif fold(title) in expected and fold(text) not in expected:
            is_class = schema.spread and looks_numeric(text) and fold(title) not in MEASURES
            is_key = expected[fold(title)] in schema.key
            name = text if is_class or is_key or is_total(text) else f"{title} {text}"
        elif not may_be_part(title, schema) and not is_total(title) and not is_known:
            name = f"{title} {text}"  # such as Effort over Hooks
        else:
            name = text
        names.append(name)
    return names
