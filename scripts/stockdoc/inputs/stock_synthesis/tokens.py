"""A text file of numbers separated by white space, in which `#` starts a comment."""

import math
from collections import deque
from collections.abc import Collection, Iterator
from pathlib import Path

from stockdoc.errors import UserError
from stockdoc.files import read_text

END_OF_ROWS, END_OF_FILE = -9999, 999
MOST_COUNTED = 100_000


def _parsed(word: str) -> float:
    try:
        return float(word)
    except ValueError:
        return math.nan


class Field(float):
    """A number that knows its file and line."""

    path: Path
    line: int

    @property
    def place(self) -> str:
        return f"{self.path}, line {self.line}"


class Tokens:
    """Each method takes `what` it is reading, for messages."""

    def __init__(self, path: Path, encoding: str | None = None) -> None:
        self.path, self.line = path, 1
        lines = enumerate(read_text(path, encoding).split("\n"), 1)
        self.words = deque((n, w) for n, text in lines for w in text.partition("#")[0].split())

    @property
    def place(self) -> str:
        return f"{self.path}, line {self.line}"

    @property
    def starts_with_number(self) -> bool:
        return bool(self.words) and math.isfinite(_parsed(self.words[0][1]))

    def word(self, what: str) -> str:
        if not self.words:
            raise UserError(f"{self.place}: ends before {what}. Is the file complete?")
        self.line, word = self.words.popleft()
        return word

    def number(self, what: str) -> Field:
        if not math.isfinite(value := _parsed(word := self.word(what))):
            raise UserError(
                f"{self.place}: has '{word}' where {what} should be. Correct it, or look above it "
                "for a missing or extra number."
            )
        field = Field(value)
        field.path, field.line = self.path, self.line
        return field

    def code(self, what: str) -> Field:
        """A whole number."""
        if not (value := self.number(what)).is_integer():
            raise UserError(
                f"{self.place}: has {value:g} where {what} should be, a whole number. Look above "
                "it for a missing or extra number."
            )
        return value

    def whole(self, what: str) -> int:
        return int(self.code(what))

    def choice(self, what: str, valid: Collection[int]) -> Field:
        """A code that decides what is read next."""
        if (value := self.code(what)) not in valid:
            raise UserError(
                f"{self.place}: has {value:g} where {what} should be, which cannot be that. "
                "Correct it, or look above it for a missing or extra number."
            )
        return value

    def count(self, what: str, least: int = 0) -> int:
        return int(self.choice(what, range(least, MOST_COUNTED)))

    def numbers(self, count: int, what: str) -> list[Field]:
        return [self.number(what) for _ in range(count)]

    def end(self) -> None:
        self.choice(f"the closing {END_OF_FILE}", (END_OF_FILE,))

    def until_negative(self, width: int, what: str) -> list[list[Field]]:
        """Rows, up to and including one that starts with a negative number."""
        rows = [self.numbers(width, what)]
        while rows[-1][0] >= 0:
            rows.append(self.numbers(width, what))
        return rows

    def rows(self, width: int | None, what: str) -> Iterator[list[Field]]:
        """One line at a time, up to the line that starts with -9999."""
        while True:
            row = [self.number(f"the end of the {what}")]
            while self.words and self.words[0][0] == self.line:
                row.append(self.number(f"a row of {what}"))
            if row[0] == END_OF_ROWS:
                return
            if width and len(row) != width:
                raise UserError(
                    f"{self.place}: has {len(row)} numbers, but a row of {what} needs {width}. "
                    f"Correct it, or end the rows with a line that starts {END_OF_ROWS}."
                )
            yield row
