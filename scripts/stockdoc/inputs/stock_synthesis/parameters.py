"""The parameter lines of a control file, and the values that a parameter file gives them."""

import re
from dataclasses import dataclass
from pathlib import Path

from stockdoc.errors import UserError
from stockdoc.files import read_text
from stockdoc.inputs.stock_synthesis.findings import Findings
from stockdoc.inputs.stock_synthesis.tokens import Field, Tokens

SHORT, LONG = 7, 14
FROM_PROFILE = -9999
HEADING = re.compile(r"\s*#\s*(\w+)(?:\[\d+\])?:\s*")
OLDER_HEADINGS = {"SR_parm": "SRparm"}


@dataclass
class Line:
    """`value` is `initial`, unless a parameter file replaces it."""

    low: Field
    high: Field
    initial: Field
    prior: Field
    prior_sd: Field
    prior_type: Field
    phase: Field
    value: float
    is_estimated: bool


class LineReader:
    """Lines that vary by year are refused, and their further lines passed over."""

    def __init__(self, read: Tokens, findings: Findings, last_phase: float) -> None:
        self._read, self._refuse, self._last_phase = read, findings.refuse, last_phase
        self.blocks: list[int] = []  # how many each pattern has

    def is_estimated(self, phase: float) -> bool:
        return 0 <= phase <= self._last_phase

    def _line(self, numbers: list[Field]) -> Line:
        low, high, initial, prior, sd, kind, phase = numbers[:SHORT]
        self._refuse("values from profilevalues.ss", phase, phase == FROM_PROFILE)
        return Line(low, high, initial, prior, sd, kind, phase, initial, self.is_estimated(phase))

    def short(self, count: int, what: str) -> list[Line]:
        return [
            self._line(self._read.numbers(SHORT, f"a parameter of {what}")) for _ in range(count)
        ]

    def long(self, count: int, what: str, has_further_lines: object = False) -> list[Line]:
        rows = [self._read.numbers(LONG, f"a parameter of {what}") for _ in range(count)]
        further = sum(self._variation(row, what) for row in rows)
        self.short(further if has_further_lines else 0, f"{what} that varies by year")
        return [self._line(row) for row in rows]

    def _variation(self, row: list[Field], what: str) -> int:
        """The number of short lines that describe it."""
        link, deviations, block = row[7], row[8], row[12]
        if block > len(self.blocks) or block % 1:
            raise UserError(
                f"{block.place}: there is no block pattern {block:g}. Correct it, or look above it "
                "for a missing or extra number."
            )
        self._refuse(f"environmental or density links in {what}", link, link)
        self._refuse(f"yearly deviations in {what}", deviations, deviations)
        self._refuse(f"time blocks in {what}", block, block > 0)
        self._refuse(f"trends or cycles in {what}", block, block < 0)
        in_time = self.blocks[int(block) - 1] if block > 0 else 3 * (-3 <= block < 0)
        return in_time + bool(link) + (abs(link) // 100 == 4) + 2 * (deviations > 0)


def read_values(path: Path) -> dict[str, list[Field]]:
    """A parameter file's numbers, by their headings without any index."""
    headings = {
        number: OLDER_HEADINGS.get(match[1], match[1])
        for number, text in enumerate(read_text(path).split("\n"), 1)
        if (match := HEADING.fullmatch(text))
    }
    read, values = Tokens(path), dict[str, list[Field]]()
    while read.words:
        value = read.number("a parameter's value")
        above = max((number for number in headings if number < read.line), default=0)
        values.setdefault(headings.get(above, ""), []).append(value)
    return values
