"""A table or a figure, defined once for every language."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import TYPE_CHECKING, Any

import pandas as pd

from stockdoc.config.base import BASE
from stockdoc.exhibits.words import Phrase, Wording

if TYPE_CHECKING:
    from stockdoc.exhibits.canvas import Canvas

TEXT = "text"


@dataclass
class Exhibit:
    """Its caption is `caption.NAME` in a words file, and a figure's alt text is `alt.NAME`."""

    name: str
    _: KW_ONLY
    values: Mapping[str, Wording] = field(default_factory=dict)  # for the caption and alt text
    fits: Sequence[str] = (BASE,)  # the scenarios whose estimates it shows
    suffix: str = ""  # tells apart exhibits that share a caption entry

    def phrase(self, kind: str) -> Phrase:
        return Phrase(f"{kind}.{self.name}", **self.values)


@dataclass(frozen=True, eq=False)
class Column:
    key: str  # in the rows, and in the CSV file's header
    header: Wording
    style: str = "auto"  # TEXT, or a number style
    group: Wording = ""  # a header that spans neighbouring columns
    fit: str | None = None  # the scenario that it shows, in a table of several
    given: bool = False  # its numbers are not estimates, so no fit can cast doubt on them


def column(key: str, style: str = "auto", group: Wording = "", *, given: bool = False) -> Column:
    """A column whose header is the entry `header.KEY`."""
    return Column(key, Phrase(f"header.{key}"), style, group, given=given)


@dataclass
class Table(Exhibit):
    """A cell is a number in its column's style, or any wording."""

    rows: pd.DataFrame
    columns: Sequence[Column]
    _: KW_ONLY
    stubs: int = 1  # leading columns, repeated in each part of a table that is too wide
    bold: Sequence[bool] = ()  # by row
    shaded: Sequence[bool] = ()
    row_fits: Sequence[str] = ()  # the scenario of each row, in a table of several


@dataclass
class Figure(Exhibit):
    draw: Callable[["Canvas"], None]
    height: float = 3.6  # inches


@dataclass
class Report:
    """What a method gives to the document."""

    exhibits: list[Exhibit]
    facts: dict[str, Any] = field(default_factory=dict)  # for its section templates
    status: Wording | None = None  # one sentence for results/index.html
    groups: Mapping[str, Wording] = field(default_factory=dict)  # labels for summary.csv's groups
