"""Remarks that a computation leaves for the terminal and the document."""

from dataclasses import dataclass, field
from pathlib import PurePath


@dataclass(frozen=True)
class Note:
    """`key` names a sentence under `note.` in a words file, so rewording it refits nothing."""

    key: str
    values: dict[str, str | int | float] = field(default_factory=dict)
    warning: bool = False

    @property
    def is_failure(self) -> bool:
        return self.key.startswith("convergence.")

    @property
    def is_about_data(self) -> bool:
        """A warning from the screening of a table. It passes to every fit that rests on this."""
        return self.key.startswith("screen.")


def year_spans(years: list[int]) -> str:
    """Years in short form, such as '2001–2003, 2007'."""
    spans: list[list[int]] = []
    for year in sorted(set(years)):
        if spans and year == spans[-1][1] + 1:
            spans[-1][1] = year
        else:
            spans.append([year, year])
    return ", ".join(str(a) if a == b else f"{a}–{b}" for a, b in spans)


def rounded(value: float, digits: int) -> float:
    """To this many significant digits, since a note's numbers are printed exactly."""
    return float(f"{value:.{digits}g}")


def table_name(origin: str) -> str:
    """A table's file without its folders, or else the name of the output that it is."""
    _, is_output, output = origin.partition(", from output ")
    return output.strip("'") if is_output else PurePath(origin).name
