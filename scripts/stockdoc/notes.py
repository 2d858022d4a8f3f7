"""Remarks that a computation leaves for the terminal and the document."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Note:
    """`key` names a sentence under `note.` in a words file, so rewording it refits nothing."""

    key: str
    values: dict[str, str | int | float] = field(default_factory=dict)
    warning: bool = False

    @property
    def is_failure(self) -> bool:
        return self.key.startswith("convergence.")


def year_spans(years: list[int]) -> str:
    """Years in short form, such as '2001–2003, 2007'."""
    spans: list[list[int]] = []
    for year in sorted(set(years)):
        if spans and year == spans[-1][1] + 1:
            spans[-1][1] = year
        else:
            spans.append([year, year])
    return ", ".join(str(a) if a == b else f"{a}–{b}" for a, b in spans)
