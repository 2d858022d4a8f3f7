"""The one table reader: a file as people save it, to typed rows."""

import math
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path

import pandas as pd

from stockdoc.config.sources import Source
from stockdoc.errors import Problems, UserError
from stockdoc.inputs import grid
from stockdoc.inputs.dates import iso_dates
from stockdoc.inputs.grid import RawCell, Row
from stockdoc.inputs.header import HEADER_SEARCH_ROWS, expected_headers, likeness, match_header
from stockdoc.inputs.numbers import is_missing, readings
from stockdoc.inputs.schema import PLACE, Schema, Table
from stockdoc.inputs.stock_synthesis.direct import is_data_file, read_data
from stockdoc.notes import Note

WORKBOOK = "workbook"


def _find_header(
    path: Path, source: Source, expected: dict[str, str]
) -> tuple[str, Row, Iterator[Row]]:
    """The delimiter, the row most like the header, and the rows below it."""
    if grid.is_workbook(path):
        splits = {WORKBOOK: iter(grid.worksheet_rows(path, source.sheet))}
    else:
        splits = grid.text_rows(path, source.encoding)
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
    return key, tops[key][i], chain(tops[key][i + 1 :], splits[key])


def _decimal_mark(cells: pd.DataFrame, delimiter: str, values: dict[str, dict[str, float]]) -> str:
    """The mark that the file's own numbers prove, where it matters."""

    def first(text: str) -> str:
        return f"{cells.loc[(cells == text).any(axis=1), PLACE].iloc[0]} has '{text}'"

    proof: dict[str, str] = {}
    for text, found in values.items():
        if len(found) == 1:
            proof.setdefault(next(iter(found)), text)
    if len(proof) == 2:
        raise UserError(
            f"{first(proof['.'])}, but {first(proof[','])}. Use one decimal mark throughout."
        )
    if proof:
        return next(iter(proof))
    for text, found in values.items():
        plain_csv = delimiter == "," and "," not in text
        if len(set(found.values())) > 1 and not plain_csv:
            raise UserError(
                f"{first(text)}, which could be {found['.']:g} or {found[',']:g}. Say which with "
                'the input\'s `decimal` setting: "." for the first, "," for the second.'
            )
    return "."


def _typed(cells: pd.DataFrame, schema: Schema, source: Source, delimiter: str) -> pd.DataFrame:
    """Each distinct cell is read once."""
    present = [column for column in schema.columns if column.name in cells]
    numeric = {c.name: cells[c.name].unique() for c in present if c.is_numeric}
    texts = (cell for distinct in numeric.values() for cell in distinct if isinstance(cell, str))
    values = {text: readings(text) for text in texts if not is_missing(text)}
    mark = source.decimal or _decimal_mark(cells, delimiter, values)
    problems, typed = Problems(), cells.copy()

    def number(cell: RawCell) -> float:
        cell = (
            values[cell].get(mark, math.nan) if isinstance(cell, str) and cell in values else cell
        )
        return math.nan if is_missing(cell) else float(cell)

    for name, distinct in numeric.items():
        typed[name] = cells[name].map({cell: number(cell) for cell in distinct}).astype(float)
        wrong = cells[name].isin([cell for cell in distinct if mark not in values.get(cell, mark)])
        for cell, place in zip(cells.loc[wrong, name], cells.loc[wrong, PLACE], strict=True):
            problems.add(
                f"{place}, column '{name}': '{cell}' is not a number with the decimal mark "
                f"'{mark}'. Correct it, or leave the cell blank if the value is unknown."
            )
    for name in (column.name for column in present if column.kind == "date"):
        firsts = cells.drop_duplicates(name)
        places = dict(zip(firsts[name], firsts[PLACE] + f", column '{name}'", strict=True))
        with problems.gather():
            typed[name] = cells[name].map(iso_dates(places, source.dates))
    problems.raise_any()
    return typed


def _from_stock_synthesis(path: Path, schema: Schema, source: Source) -> Table:
    file, name = read_data(path, source.encoding, schema.beside), str(schema.stock_synthesis)
    rows = file.tables.get(name, pd.DataFrame())
    if rows.empty:
        raise UserError(f"{path}: has no {name.replace('_', ' ')} to read. Remove this input.")
    if absent := [c.name for c in schema.columns if c.required and c.name not in rows]:
        raise UserError(f"{path}: gives no '{absent[0]}'. Change the setting that asks for it.")
    notes = [Note("unfitted_rows", {"file": path.name, "count": file.unfitted})]
    return Table(str(path), rows, notes if file.unfitted and name == "catch" else [])


def read_file(path: Path, schema: Schema, source: Source) -> Table:
    """Rows with their numbers parsed. `checks.checked` then judges the values."""
    if schema.stock_synthesis and is_data_file(path, source.encoding):
        return _from_stock_synthesis(path, schema, source)
    expected = expected_headers(path, schema, source.columns)
    delimiter, header_row, rows = _find_header(path, source, expected)
    header = match_header(path, header_row, schema, expected)
    width = len(header_row[1])
    unnamed = [i for i, cell in enumerate(header_row[1]) if cell == ""]
    if delimiter != WORKBOOK and unnamed[:1] == [0]:
        unnamed.pop(0)  # R and pandas write row numbers under an empty first header
    spread = (str(schema.spread), schema.value) if header.spread else ()
    positions = {name: i for name, i in header.positions.items() if name not in spread}
    problems = Problems()
    records: list[tuple[RawCell, ...]] = []
    for number, cells in rows:
        if cells.count("") == len(cells) or cells == header_row[1]:
            continue
        place = f"{path}, row {number}"
        cells = cells + [""] * (width - len(cells))
        if stray := [c for c in (*(cells[i] for i in unnamed), *cells[width:]) if c != ""]:
            problems.add(
                f"{place}: '{stray[0]}' is in a column with no header. Name that column, or put "
                "quotes around any number that holds the delimiter."
            )
        record = (*map(cells.__getitem__, positions.values()), place)
        records += [(*record, float(key), cells[i]) for key, i in header.spread.items()] or [record]
    if not records:
        problems.add(f"{path}: has no rows below its header in row {header_row[0]}. Add the data.")
    problems.raise_any()
    notes = []
    if header.unused:
        notes.append(Note("unused_columns", {"file": path.name, "names": ", ".join(header.unused)}))
    table = pd.DataFrame(records, columns=[*positions, PLACE, *spread], dtype=object)
    del records
    return Table(str(path), _typed(table, schema, source, delimiter), notes)
