"""Find a table's header row and match its cells to the columns that a method expects."""

import difflib
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from stockdoc.errors import Problems, UserError, suggest
from stockdoc.inputs.grid import RawCell, Row
from stockdoc.inputs.schema import Schema, fold

HEADER_SEARCH_ROWS = 50
REMARK_HEADERS = frozenset(
    word + plural
    for word in ("note", "comment", "remark", "remarque", "commentaire")
    for plural in ("", "s")
)


@dataclass(frozen=True)
class Header:
    positions: dict[str, int]  # by column name
    spread: dict[int, int]  # by value of the schema's spread column
    unused: list[str]


def expected_headers(path: Path, schema: Schema, renamed: Mapping[str, str]) -> dict[str, str]:
    """Column names by folded header."""
    for name in renamed:
        if name not in schema.by_name:
            raise UserError(
                f"{path}: the input's `columns` setting names '{name}', which this table does not "
                f"have. {suggest(name, schema.by_name)}"
            )
    return {fold(renamed.get(name, name)): name for name in schema.by_name}


def likeness(cells: list[RawCell], expected: Mapping[str, str]) -> float:
    """How much a row looks like the header. A misspelt name counts for half."""
    texts = {fold(cell) for cell in cells if isinstance(cell, str) and cell}
    return sum(
        1 if name in texts else 0.5 * bool(difflib.get_close_matches(name, texts, 1, 0.75))
        for name in expected
    )


def _spread_value(text: str, schema: Schema) -> int | None:
    digits = "4" if str(schema.spread).endswith("year") else "1,3"
    match = re.fullmatch(rf"(?:(?:\w+ )?{schema.spread} ?)?(\d{{{digits}}})", text)
    return int(match[1]) if match else None


def _suspects(unknown: list[str], absent: list[str], is_raw: bool) -> list[str]:
    likeness = 0.8 if is_raw else 0
    return [text for text in unknown if difflib.get_close_matches(fold(text), absent, 1, likeness)]


def match_header(path: Path, row: Row, schema: Schema, expected: Mapping[str, str]) -> Header:
    number, cells = row
    where = f"{path}, row {number}"
    problems = Problems()
    positions: dict[str, int] = {}
    spread: dict[int, int] = {}
    unused = []
    is_wide = schema.spread and schema.spread not in (expected.get(fold(cell)) for cell in cells)
    for position, cell in enumerate(cells):
        text = fold(cell)
        value = _spread_value(text, schema) if is_wide else None
        if expected.get(text) in positions or value in spread:
            problems.add(f"{where}: has the column '{cell}' twice. Remove or rename one.")
        elif text in expected:
            positions[expected[text]] = position
        elif value is not None:
            spread[value] = position
        elif text and text not in REMARK_HEADERS:
            unused.append(str(cell))
    supplied = {*positions, *((schema.spread, schema.value) if spread else ())}
    absent = [column for column in schema.columns if column.name not in supplied]
    # While a column is absent, an unknown header may be its misspelling.
    for text in _suspects(unused, [fold(c.name) for c in absent], schema.is_raw):
        problems.add(
            f"{where}: '{text}' is not a column of this table. "
            f"{suggest(text, [column.name for column in absent])} Rename it, remove it, or map it "
            "with the input's `columns` setting."
        )
    for column in absent:
        if column.required:
            problems.add(f"{where}: has no column '{column.name}'. Add it to the header.")
    problems.raise_any()
    return Header(positions, spread, unused)
