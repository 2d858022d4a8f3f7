"""What a model's files use that cannot be carried over, gathered so that all of it is listed."""

from collections.abc import Iterator
from contextlib import contextmanager

from stockdoc.errors import UserError
from stockdoc.inputs.stock_synthesis.tokens import Field

MOST_LINES = 8
REMOVE = "Remove this from a copy of the model."


class UnsupportedError(UserError):
    def report(self) -> str:
        """Every problem, however many there are."""
        heading = super().report().partition("\n")[0]
        return "\n".join([heading, *(f"  - {problem}" for problem in self.problems)])


class Findings:
    def __init__(self) -> None:
        self.refused: dict[tuple[str, str], dict[str, None]] = {}

    def refuse(self, what: str, at: Field, when: object = True, fix: str = REMOVE) -> None:
        if when:
            self.refused.setdefault((what, fix), {})[at.place] = None

    @property
    def problems(self) -> list[str]:
        problems = []
        for (what, fix), places in self.refused.items():
            first, *others = places
            lines = [place.rpartition(" ")[2] for place in others]
            listed = ", ".join(lines[:MOST_LINES]) + " and more" * (len(lines) > MOST_LINES)
            also = f" (also line{'s' * (len(lines) > 1)} {listed})" if lines else ""
            problems.append(f"{first}: stockdoc does not support {what}{also}. {fix}")
        return problems

    @contextmanager
    def reported(self) -> Iterator[None]:
        """After the block, raise all that was refused, with any damage that stopped the reading."""
        try:
            yield
        except UserError as error:
            raise UnsupportedError(*self.problems, *error.problems) from None
        if self.refused:
            raise UnsupportedError(*self.problems)
