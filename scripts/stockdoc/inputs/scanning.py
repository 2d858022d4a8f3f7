"""Look through a table's file a piece at a time, for what reading it whole would cost or hide."""

import re
import zipfile
import zlib
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import IO
from xml.etree import ElementTree

from stockdoc import limits
from stockdoc.errors import UserError
from stockdoc.files import megabytes, refuse_large

# The column and row of a cell that holds something. One that is only formatted costs nothing.
FILLED_CELL = re.compile(rb'<(?:\w+:)?c (?:[^>]* )?r="([A-Z]{1,3})(\d{1,9})"[^>]*(?<!/)>\s*<[^/]')
ERROR_CELL = re.compile(
    rb'c r="([A-Z]{1,3})(\d{1,9})"[^>]* t="e"[^>]*>'
    rb"(?:<[^>]*f\b[^>]*>[^<]*){0,2}<(?:\w+:)?v>([^<]+)<"
)
OVERLAP_BYTES = 10_000  # more than a cell with the longest formula
BOOK, LINKS = "xl/workbook.xml", "xl/_rels/workbook.xml.rels"


def _pieces(stream: IO[bytes], size: int) -> Iterator[bytes]:
    return iter(partial(stream.read, size), b"")


def _overlapping(stream: IO[bytes]) -> Iterator[bytes]:
    overlap = b""
    for piece in _pieces(stream, limits.MEGABYTE):
        yield overlap + piece
        overlap = piece[-OVERLAP_BYTES:]


def part_holds(book: zipfile.ZipFile, part: str, text: bytes) -> bool:
    with book.open(part) as stream:
        return any(text in piece for piece in _overlapping(stream))


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("@")) * 26**i for i, letter in enumerate(reversed(letters)))


def refuse_long_text(path: Path) -> None:
    refuse_large(path, limits.MOST_FILE_BYTES)
    lines = unended = 0
    with path.open("rb") as stream:
        for piece in _pieces(stream, limits.MOST_LINE_BYTES):
            end = b"\n" if b"\n" in piece else b"\r"
            if unended + len(piece.partition(end)[0]) > limits.MOST_LINE_BYTES:
                raise UserError(
                    f"{path}, row {lines + 1}: is longer than {limits.MOST_LINE_BYTES:,} bytes. "
                    "Save the table as CSV, with one row on each line."
                )
            unended = len(piece.rpartition(end)[2]) + unended * (end not in piece)
            if (lines := lines + piece.count(end)) > limits.MOST_ROWS:
                raise UserError(
                    f"{path}: has more than {limits.MOST_ROWS:,} rows, which is the limit. Keep "
                    "only the rows that the assessment uses."
                )


def _sheet_parts(book: zipfile.ZipFile) -> Iterator[tuple[str, str]]:
    """Each sheet's name, and its file in an xlsx archive."""
    if not {BOOK, LINKS} <= set(book.namelist()):
        return
    links = {e.get("Id"): e.get("Target", "") for e in ElementTree.fromstring(book.read(LINKS))}
    for sheet in ElementTree.fromstring(book.read(BOOK)).iterfind(".//{*}sheet"):
        for target in (links[link] for key, link in sheet.items() if key.endswith("}id")):
            yield sheet.get("name", ""), target[1:] if target.startswith("/") else f"xl/{target}"


def _refuse_sparse(where: str, stream: IO[bytes]) -> None:
    """A sheet is read as a full rectangle, so one far cell can cost gigabytes."""
    filled, last_row, last_column = 0, 0, b""
    for piece in _overlapping(stream):
        if cells := FILLED_CELL.findall(piece):
            filled, last_row = filled + len(cells), max(last_row, int(cells[-1][1]))
            columns = {last_column, *(column for column, _ in cells)}
            last_column = max(columns, key=_column_number)
    if last_row * _column_number(last_column) - filled > limits.MOST_EMPTY_CELLS:
        raise UserError(
            f"{where}: has values as far as row {last_row} and column {last_column.decode()}, with "
            f"more than {limits.MOST_EMPTY_CELLS:,} empty cells before them. Delete the stray "
            "cells, or save the table as CSV."
        )


def refuse_large_workbook(path: Path, sheet: str | None) -> None:
    refuse_large(path, limits.MOST_FILE_BYTES)
    if not zipfile.is_zipfile(path):
        return  # the old xls format is not packed, and has at most 17 million cells in a sheet
    size = path.stat().st_size
    most = min(max(limits.ANY_UNPACKED_BYTES, limits.MOST_EXPANSION * size), limits.MOST_FILE_BYTES)
    try:
        with zipfile.ZipFile(path) as book:
            if (unpacked := sum(part.file_size for part in book.infolist())) > most:
                raise UserError(
                    f"{path}: unpacks to {megabytes(unpacked)}, and the limit for a workbook of "
                    f"its size is {megabytes(most)}. Save the table as CSV."
                )
            for name, part in _sheet_parts(book):
                if sheet in (None, name) and part in book.namelist():
                    with book.open(part) as stream:
                        _refuse_sparse(f"{path}, sheet '{name}'", stream)
    except (zipfile.BadZipFile, zlib.error, ElementTree.ParseError, EOFError, KeyError) as error:
        raise UserError(f"{path}: is not a readable workbook ({error}). Save it again.") from None


def error_cells(path: Path, sheet: str) -> Iterator[tuple[int, int, str]]:
    """The row, column and text of each failed formula in an xlsx sheet. calamine gives a blank."""
    if not zipfile.is_zipfile(path):
        return
    with zipfile.ZipFile(path) as book:
        for part in (part for name, part in _sheet_parts(book) if name == sheet):
            with book.open(part) as stream:
                for piece in (piece for piece in _overlapping(stream) if b' t="e"' in piece):
                    for column, row, text in ERROR_CELL.findall(piece):
                        yield int(row), _column_number(column), text.decode()
