"""The rows under a header: which are data, and which are notes, totals or means."""

import re
from collections import deque
from collections.abc import Iterable, Iterator
from functools import lru_cache
from pathlib import Path

import pandas as pd

from stockdoc.errors import Problems, UserError
from stockdoc.inputs import vocabulary as words
from stockdoc.inputs.footnotes import SIGN
from stockdoc.inputs.grid import Merged, RawCell, Row
from stockdoc.inputs.header import Header
from stockdoc.inputs.messages import and_others, listed, row_spans
from stockdoc.inputs.numbers import is_missing, looks_numeric
from stockdoc.inputs.schema import Schema, fold
from stockdoc.notes import Note

MOST_NOTES = 50
AMOUNTS = ("catch", "count", "fish", "index", "haul", "effort")  # which a merged cell may total
LONGEST_QUOTED = 80
TITLED = re.compile(
    r"(?:#|(?:(?:foot)?notes?|nota|(?:data )?sources?|remarques?|n\.?b\.?) ?\d?\s?:)\s*(?!\d+$)",
    re.IGNORECASE,
)
MARKED = re.compile(rf"{SIGN}|\(?(?:\d|[a-z])[.)]\s|\d [A-Z][a-z]+ [a-z]")
BARE_MARK = re.compile(rf"{SIGN}+|\(?(?:\d|[a-z])[.)]?")
RULE = re.compile(r"[-–—_=`]*")
WORD = re.compile(r"[^\W\d]{2,}")
PLAIN_SUMMARY = re.compile(r"(?:grand |sub ?|sous )?(?:totals?|totaux|sum|mean|average|moyenne)\b")
AUTHOR = re.compile(r"(?: al\.?| [A-Z][^\W\d]+)$")
CITED_YEAR = re.compile(r"(?:19|20)\d\d[a-z]?[.)]*")


@lru_cache(maxsize=4096)
def _names_summary(cell: RawCell) -> bool:
    text = fold(cell)
    is_short = len(WORD.findall(text)) <= 4
    return is_short and bool(words.TOTAL.search(text) or words.STATISTIC.search(text))


def _has_other_delimiter(text: str) -> bool:
    """Whether one cell holds a whole row of data, such as '2021;Trawl;37'."""
    pieces = re.split(r"[\s,;|]+", text)
    numbers = [piece for piece in pieces if looks_numeric(piece)]
    is_many = len(numbers) > 1 and len(numbers) >= len(pieces) / 2
    return is_many and not all(map(CITED_YEAR.fullmatch, numbers))


class Body:
    """Gives the rows of data, each as wide as the header, and keeps a list of the others."""

    def __init__(self, path: Path, header: Header, schema: Schema) -> None:
        self.path, self.header, self.schema = path, header, schema
        self.columns = {i: schema.by_name.get(name) for i, name in header.used.items()}
        own = [schema.by_name[name] for name in schema.by_name if name in header.positions]
        keys = [c for c in own if c.kind != "label" and c.name in (*schema.key, "year", "date")]
        self.keys = {header.positions[column.name]: column for column in keys}
        self.choices = schema.choices
        self.remarks: dict[int, str] = {}
        self.summaries: dict[int, str] = {}
        self.margins: dict[int, str] = {}

    def _is_summary(self, number: int, cells: list[RawCell], position: int) -> bool:
        """'Total' where the year should be, or at the start of a row that lacks one, or a rule."""
        cell = cells[position]
        if not str(cell)[:1].isalnum() and all(RULE.fullmatch(str(each)) for each in cells):
            return True
        if cell == "" and not self.keys[position].may_be_blank:
            cell = next(each for each in cells if each != "")
            if fold(cell) in self.choices or not PLAIN_SUMMARY.match(fold(cell)):
                return False  # it may be a label, such as the area SE
        if not _names_summary(cell) or CITED_YEAR.fullmatch(str(cell).split()[0]):
            return False
        self.summaries[number] = str(cell)
        return True

    def _cannot_be_data(self, cells: list[RawCell]) -> bool:
        for i, column in self.columns.items():
            is_blank = is_missing(cells[i])
            if column and is_blank and not column.may_be_blank:
                return True
            if column and not is_blank and column.kind != "label":
                return True
        return False

    def _starts_with_mark(self, start: int, texts: list[str], years: set[str]) -> bool:
        """Whether the first cell is a footnote's mark, or a year above that the next explains."""
        first, *rest = texts
        if not rest or not any(column.name.endswith("year") for column in self.keys.values()):
            return False
        if BARE_MARK.fullmatch(first):
            return start in self.keys or not any(map(looks_numeric, rest))
        after = self.columns.get(start + 1)
        is_explained = after is not None and after.is_numeric and len(WORD.findall(rest[0])) > 3
        return first in years and is_explained

    def _is_note(self, cells: list[RawCell], labels: set[str], years: set[str]) -> bool:
        """Words, and no number but that of a footnote or a citation's year."""
        start = next(i for i, cell in enumerate(cells) if cell != "")
        first, *rest = (fold(c) if isinstance(c, float) else c for c in cells if c != "")
        if fold(first) not in labels and self._starts_with_mark(start, [first, *rest], years):
            first, *rest = f"* {rest[0]}", *rest[1:]
        if fold(first) in labels or not WORD.search(" ".join([first, *rest])):
            return False
        numbers = [cell for cell in rest if looks_numeric(cell)]
        if TITLED.match(first) and (not first.startswith("#") or len(numbers) < 2):
            return not looks_numeric(first)
        if MARKED.match(first) and not rest and len(WORD.findall(first)) > 1:
            return True
        if looks_numeric(first) or not self._cannot_be_data(cells):
            return False
        is_prose = bool(MARKED.match(first)) or len(WORD.findall(first)) > 2
        if any(fold(cell) in labels for cell in rest):
            return False
        if numbers:  # as in 'From Birch et al., 2003', which a comma splits
            is_cited = numbers == rest[:1] and bool(CITED_YEAR.fullmatch(rest[0]))
            return is_cited and is_prose and start in self.keys and bool(AUTHOR.search(first))
        if _has_other_delimiter(first):
            return False
        column = self.columns.get(start)
        return is_prose or " " in first or not column or column.kind != "label"

    def _without_notes(self, rows: Iterable[Row]) -> Iterator[Row]:
        """Only the last rows can be notes."""
        width, held = len(self.header.names), deque[Row]()
        for row in rows:
            held.append(row)
            if len(held) > MOST_NOTES:
                yield held.popleft()
        labels = set(self.choices)
        for i, column in self.columns.items():
            if column and column.kind == "label":
                seen = [fold(cells[i]) for _, cells in held if i < len(cells)]
                labels |= {label for label in seen if label and seen.count(label) > 1}
        while len(held) > 1:
            number, cells = held[-1]
            if all(RULE.fullmatch(str(cell)) for cell in cells):
                held.pop()
                continue
            years = {fold(own[i]) for _, own in list(held)[:-1] for i in self.keys if i < len(own)}
            if not self._is_note(cells + [""] * (width - len(cells)), labels, years):
                break
            self.remarks[number] = ", ".join(str(cell) for cell in cells if cell != "")
            held.pop()
        yield from held

    def _split_number(self, cells: list[RawCell]) -> RawCell | None:
        """The end of an unquoted 1,234, which has slid into a column that is not read."""
        for i, column in self.columns.items():
            is_last = column and column.is_numeric and i + 1 not in self.columns
            if is_last and re.fullmatch(r"\d+,\d+(\.\d+)?", f"{cells[i]},{cells[i + 1]}"):
                return cells[i + 1]
        return None

    def rows(self, rows: Iterable[Row], is_csv: bool, is_ragged: bool) -> Iterator[Row]:
        """`is_ragged` says that many rows are longer than the header, as with a last delimiter."""
        width, keys = len(self.header.names), list(self.keys)
        unnamed = [i for i, name in enumerate(self.header.names) if name == ""]
        if is_csv and unnamed[:1] == [0]:
            unnamed.pop(0)  # R and pandas write row numbers under an empty first header
        strays: dict[str, RawCell] = {}
        for number, cells in self._without_notes(rows):
            is_long = len(cells) > width
            if len(cells) < width:
                cells = cells + [""] * (width - len(cells))
            for i in keys:
                cell = cells[i]
                is_text = isinstance(cell, str) and not (cell[:1].isdigit() and cell[-1].isdigit())
                if is_text and self._is_summary(number, cells, i):
                    break
            else:
                if unnamed or is_long:
                    beside = [
                        c for c in (*map(cells.__getitem__, unnamed), *cells[width:]) if c != ""
                    ]
                    if is_long and not beside and not is_ragged:
                        beside = [*filter(None, [self._split_number(cells)])]
                    if beside and (is_long or any(map(looks_numeric, beside))):
                        strays[f"{self.path}, row {number}"] = beside[0]
                    elif beside:
                        self.margins[number] = str(beside[0])
                yield number, cells
        for place, stray in strays.items():
            raise UserError(
                f"{place}: '{stray}' is in a column with no header. Name that column, or put "
                f"quotes around any number that holds the delimiter.{and_others(strays)}"
            )

    def notes(self) -> Iterator[Note]:
        kinds = {
            "notes_below": self.remarks,
            "summary_rows": self.summaries,
            "margin": self.margins,
        }
        for key, rows in kinds.items():
            if rows:
                texts = (rows[number][:LONGEST_QUOTED] for number in sorted(rows))
                values = {"file": self.path.name, "rows": row_spans(rows), "text": listed(texts)}
                yield Note(key, {**values})


def unmerged(
    path: Path, rows: Iterable[Row], merged: Merged, header: Header, schema: Schema
) -> Iterator[Row]:
    """A merged year or label serves each of its rows. A merged amount cannot be shared out."""
    problems, used = Problems(), header.used
    amounts = {c.name for c in schema.columns if c.holds in AMOUNTS or c.name == schema.value}
    amounts -= {*schema.key, "year", "date"}
    for number, cells in rows:
        for i, (top, left, cell) in merged.get(number, {}).items():
            if i not in used or is_missing(cell):
                continue
            if used[i] in amounts and left in used and looks_numeric(cell):
                problems.add(
                    f"{path}, row {top}, column '{header.names[left]}': {fold(cell)} is in a "
                    "merged cell, so it could be the total of the cells that it covers, or the "
                    "value of each. Unmerge it, and give each cell its own value."
                )
            elif i == left:
                cells[i] = cell
        yield number, cells
    problems.raise_any()


def filled_down(path: Path, cells: pd.DataFrame, schema: Schema, notes: list[Note]) -> pd.DataFrame:
    """A label or year given only on the first of its rows, as merged cells are once saved as CSV.

    It is never written twice in a row, so the blanks are no slip, and filling them repeats no key.
    """
    key = [name for name in schema.key if name in cells]
    filled, names = cells, []
    for name in key if not schema.is_raw else ():
        own = cells[name]
        is_blank = own == ""
        if is_blank.iloc[0] or is_blank.mean() < 0.5 or is_blank.sum() < 2:
            continue
        given = own[~is_blank]
        is_needed = not schema.by_name[name].may_be_blank or cells.duplicated(key).any()
        if is_needed and not (given == given.shift()).any():
            filled = filled.assign(**{name: given.reindex(own.index, method="ffill")})
            names.append(name)
    if not names or filled.duplicated(key).any():
        return cells
    notes.append(Note("filled_down", {"file": path.name, "names": ", ".join(names)}))
    return filled
