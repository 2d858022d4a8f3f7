"""A text file or a worksheet as numbered rows of cells."""

import csv
import re
import sys
import unicodedata
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from stockdoc.errors import UserError, suggest
from stockdoc.files import read_text
from stockdoc.inputs.raised import shows_raised_text, with_superscripts
from stockdoc.inputs.scanning import error_cells, refuse_large_workbook, refuse_long_text
from stockdoc.limits import MOST_FILE_BYTES
from stockdoc.notes import Note

if TYPE_CHECKING:
    from python_calamine import CalamineSheet

RawCell = str | float
Row = tuple[int, list[RawCell]]
# By row number and position: the row, position and value of the merged cell that covers it.
Merged = dict[int, dict[int, tuple[int, int, RawCell]]]
LINE = re.compile(r".*\n|.+")
MOST_PROSE_ROWS = 200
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
    text = re.sub("[\u200b\u200e\u200f\ufeff]", "", str(value)).strip()
    return unicodedata.normalize("NFC", text)  # a Mac may save é as e and an accent


@dataclass(frozen=True)
class Worksheet:
    rows: list[Row]
    merged: Merged
    shows_raised_text: bool
    notes: list[Note]

    def unmerged(self, row: Row) -> list[RawCell]:
        """The row's cells, with a merged cell's value in each that it covers."""
        covered = self.merged.get(row[0], {})
        return [covered[i][2] if i in covered else cell for i, cell in enumerate(row[1])]


def _covered(rows: list[Row], ranges: Iterable[tuple[tuple[int, int], tuple[int, int]]]) -> Merged:
    merged: Merged = {}
    for (top, left), (bottom, right) in ranges:
        if top >= len(rows) or left >= len(rows[top][1]):
            continue
        origin = top + 1, left, rows[top][1][left]
        for number, cells in rows[top : bottom + 1]:
            for i in range(left, min(right + 1, len(cells))):
                if (number, i) != origin[:2]:
                    merged.setdefault(number, {})[i] = origin
    return merged


def _is_prose(sheet: "CalamineSheet") -> bool:
    """A sheet such as 'Read me' is short, and has no row with two numbers."""
    return sheet.height < MOST_PROSE_ROWS and not any(
        sum(str(value)[:1].isdigit() for value in row) > 1 for row in sheet.to_python()
    )


def read_worksheet(path: Path, sheet: str | None) -> Worksheet:
    """The sheet named, or else the only one that is not empty, hidden or all words."""
    from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

    refuse_large_workbook(path, sheet)
    try:
        with with_superscripts(path) or path.open("rb") as stream:
            book = CalamineWorkbook.from_filelike(stream)
        if sheet and sheet not in book.sheet_names:
            raise UserError(f"{path}: has no sheet '{sheet}'. {suggest(sheet, book.sheet_names)}")
        hidden = [s.name for s in book.sheets_metadata if s.visible != SheetVisibleEnum.Visible]
        visible = [name for name in book.sheet_names if name not in hidden]
        for names in [[sheet]] if sheet else [visible, hidden]:
            sheets = {name: book.get_sheet_by_name(name) for name in names}
            if filled := [name for name in names if sheets[name].height]:
                break
        prose = [name for name in filled if len(filled) > 1 and _is_prose(sheets[name])]
        if len(filled) - len(prose) > 1 or (prose and prose == filled):
            raise UserError(
                f"{path}: has several sheets ({', '.join(filled)}). Name one with the input's "
                "`sheet` setting."
            )
        if not filled:
            return Worksheet([], {}, True, [])
        name = next(name for name in filled if name not in prose)
        values = sheets[name].to_python(skip_empty_area=False)
        ranges = sheets[name].merged_cell_ranges or []
    except (CalamineError, zipfile.BadZipFile, zlib.error) as error:
        raise UserError(f"{path}: is not a readable workbook ({error}). Save it again.") from None
    for row, column, text in error_cells(path, name):
        if row <= len(values) and column <= len(values[0]):
            values[row - 1][column - 1] = text
    rows = [(number, [_cell(value) for value in row]) for number, row in enumerate(values, 1)]
    notes = []
    if not sheet and (skipped := [other for other in hidden if other != name]):
        notes.append(Note("hidden_sheets", {"file": path.name, "names": ", ".join(skipped)}))
    if prose:
        notes.append(Note("prose_sheets", {"file": path.name, "names": ", ".join(prose)}))
    return Worksheet(rows, _covered(rows, ranges), shows_raised_text(path), notes)


def worksheet_rows(path: Path, sheet: str | None) -> list[Row]:
    return read_worksheet(path, sheet).rows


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
