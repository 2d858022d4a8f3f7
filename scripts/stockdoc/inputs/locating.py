"""Find a table in its file: its delimiter, its header, and the rows below that."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path

from stockdoc.config.sources import Source
from stockdoc.errors import UserError
from stockdoc.inputs import grid, tiers
from stockdoc.inputs.grid import RawCell, Row
from stockdoc.inputs.header import (
    HEADER_SEARCH_ROWS,
    Header,
    expected_headers,
    likeness,
    match_header,
)
from stockdoc.inputs.messages import listed, row_spans
from stockdoc.inputs.schema import Schema
from stockdoc.notes import Note

WORKBOOK = "workbook"
SAMPLE_ROWS = 500  # that are looked at to tell what an unknown column holds
MOST_TIERS = 3


@dataclass(frozen=True)
class Found:
    """A table in its file."""

    delimiter: str
    header: Header
    header_rows: list[Row]
    sample: list[Row]  # the first of `rows`
    rows: Iterator[Row]


def _takes_any_name(header: Header, schema: Schema) -> bool:
    column = schema.by_name.get(header.across or "")
    return column is not None and column.kind == "label" and not column.choices


def find_table(
    path: Path, schema: Schema, source: Source, sheet: grid.Worksheet | None, notes: list[Note]
) -> Found:
    """The header is the row most like one, with any row next to it that goes on with it."""
    expected = expected_headers(path, schema, source.columns)
    splits = {WORKBOOK: iter(sheet.rows)} if sheet else grid.text_rows(path, source.encoding)
    tops = {key: list(islice(rows, HEADER_SEARCH_ROWS)) for key, rows in splits.items()}
    scores = {
        (key, i): likeness(cells, expected)
        for key, top in tops.items()
        for i, (_, cells) in enumerate(top)
    }
    if not any(scores.values()):
        raise UserError(
            f"{path}: has no header row. Name its columns {', '.join(expected.values())}, or map "
            "your own headers with the input's `columns` setting."
        )
    key, i = max(scores, key=lambda candidate: scores[candidate])
    rest = (row for row in chain(tops[key][i + 1 :], splits[key]) if row[1].count("") < len(row[1]))
    sample = list(islice(rest, SAMPLE_ROWS))
    header_rows = [tops[key][i]]

    def whole(row: Row) -> list[RawCell]:
        return sheet.unmerged(row) if sheet else row[1]

    def matched(cells: list[RawCell]) -> Header:
        data = [row for row in sample if all(row[1] != own for _, own in header_rows)]
        return match_header(path, (header_rows[0][0], cells), schema, expected, source, data)

    cells = header_rows[0][1]
    while len(header_rows) < MOST_TIERS and len(sample) > 1:
        upper = whole(header_rows[0]) if len(header_rows) == 1 else cells
        if not tiers.is_second_tier(upper, whole(sample[0]), schema, expected):
            break
        header_rows.append(sample.pop(0))
        cells = tiers.joined(upper, whole(header_rows[-1]), schema, expected)
    above = whole(tops[key][i - 1]) if i else []
    may_go_on = len({*above} - {""}) > 1 or likeness(above, expected) >= 1
    try:
        header: Header | None = matched(cells)
    except UserError:
        if not may_go_on:
            raise
        header = None
    # Where any column of numbers is taken for a fleet, the row above may say that it is not one.
    if not header or (may_go_on and _takes_any_name(header, schema)):
        lower = whole(header_rows[0]) if len(header_rows) == 1 else cells
        header = matched(tiers.joined(above, lower, schema, expected))
        header_rows.insert(0, tops[key][i - 1])
    if len(header_rows) > 1:
        texts = listed(
            cell for _, own in header_rows for cell in own if isinstance(cell, str) and cell
        )
        values = {"file": path.name, "rows": row_spans(n for n, _ in header_rows), "text": texts}
        notes.append(Note("header_rows", {**values}))
    repeated = [own for _, own in header_rows]
    rows = (row for row in chain(sample, rest) if row[1] not in repeated)
    return Found(key, header, header_rows, sample, rows)
