"""A text file or a worksheet as numbered rows of cells."""

import csv
import re
import sys
from collections.abc import Iterator
from pathlib import Path

from stockdoc.errors import UserError, suggest
from stockdoc.files import read_text
from stockdoc.inputs.scanning import error_cells, refuse_large_workbook, refuse_long_text
from stockdoc.limits import MOST_FILE_BYTES

RawCell = str | float
Row = tuple[int, list[RawCell]]
LINE = re.compile(r".*\n|.+")
DELIMITERS = ",;\t|"
WORKBOOK_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def is_workbook(path: Path) -> bool:
    with path.open("rb") as stream:
        return stream.read(4) in WORKBOOK_SIGNATURES


def _cell(value: object) -> RawCell:
    if isinstance(value, str) and value.isascii():
        return sys.intern(value.strip())  # a long file repeats most of its cells
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    return re.sub("[\u200b\u200e\u200f\ufeff]", "", str(value)).strip()


def worksheet_rows(path: Path, sheet: str | None) -> list[Row]:
    from python_calamine import CalamineError, CalamineWorkbook

    refuse_large_workbook(path, sheet)
    try:
        with path.open("rb") as stream:
            book = CalamineWorkbook.from_filelike(stream)
        if sheet and sheet not in book.sheet_names:
            raise UserError(f"{path}: has no sheet '{sheet}'. {suggest(sheet, book.sheet_names)}")
        sheets = {
            name: book.get_sheet_by_name(name).to_python(skip_empty_area=False)
            for name in ([sheet] if sheet else book.sheet_names)
        }
    except CalamineError as error:
        raise UserError(f"{path}: is not a readable workbook ({error}). Save it again.") from None
    filled = [name for name, rows in sheets.items() if rows]
    if len(filled) > 1:
        raise UserError(
            f"{path}: has several sheets ({', '.join(filled)}). Name one with the input's "
            "`sheet` setting."
        )
    rows = sheets[filled[0]] if filled else []
    for row, column, text in error_cells(path, filled[0]) if filled else ():
        if row <= len(rows) and column <= len(rows[0]):
            rows[row - 1][column - 1] = text
    return [(number, [_cell(value) for value in row]) for number, row in enumerate(rows, 1)]


def _split(path: Path, text: str, delimiter: str) -> Iterator[Row]:
    lines = map(re.Match.group, LINE.finditer(text))  # StringIO would copy it at 4 bytes a letter
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    try:
        for cells in reader:
            yield reader.line_num, [_cell(cell) for cell in cells]
    except csv.Error as error:
        raise UserError(
            f"{path}, row {reader.line_num}: cannot be split into cells ({error}). "
            "Look for a quotation mark that is never closed."
        ) from None


def text_rows(path: Path, encoding: str | None) -> dict[str, Iterator[Row]]:
    """The rows as each possible delimiter would split them. The header decides between them."""
    refuse_long_text(path)
    text = read_text(path, encoding, MOST_FILE_BYTES)
    return {delimiter: _split(path, text, delimiter) for delimiter in DELIMITERS}
