"""A table or a figure, defined once for every language."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import TYPE_CHECKING, Any, Literal, get_args

import pandas as pd

from stockdoc.config.base import BASE
from stockdoc.exhibits.words import Phrase, Wording

if TYPE_CHECKING:
    from stockdoc.exhibits.canvas import Canvas

TEXT = "text"
# The places in a science advisory summary. `outlook` follows, or stands in for, a decision table.
Role = Literal["status", "catch", "stock", "fishing", "recruitment", "decisions", "outlook"]
ROLES: tuple[Role, ...] = get_args(Role)
PANELS = ROLES[1:5]


@dataclass
class Exhibit:
    """Its caption is `caption.NAME` in a words file, and a figure's alt text is `alt.NAME`."""

    name: str
    _: KW_ONLY
    values: Mapping[str, Wording] = field(default_factory=dict)  # for the caption and alt text
    fits: Sequence[str] = (BASE,)  # the scenarios whose estimates it shows
    suffix: str = ""  # tells apart exhibits that share a caption entry
    remarks: Sequence[Wording] = ()  # sentences that follow the caption

    @property
    def full_name(self) -> str:
        return self.name + self.suffix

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


# For each role, exhibits that only the summary shows, or the full names of the report's own. A
# name takes all the pages of that exhibit, and nothing if these settings do not make it.
Advice = Mapping[Role, Sequence[str | Exhibit]]


@dataclass
class Report:
    """What a method gives to the document."""

    exhibits: list[Exhibit]
    facts: dict[str, Any] = field(default_factory=dict)  # for its section templates
    status: Wording | None = None  # one sentence for results/index.html
    groups: Mapping[str, Wording] = field(default_factory=dict)  # labels for summary.csv's groups
    advice: Advice = field(default_factory=dict)
    defaults: Wording = ""  # a sentence on reference points that the user did not set
    cautions: Sequence[Wording] = ()  # sentences without which the advice would mislead
