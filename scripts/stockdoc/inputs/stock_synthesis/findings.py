"""What a model's files use that cannot be carried over, gathered so that all of it is listed."""

from collections.abc import Iterator
from contextlib import contextmanager

from stockdoc.errors import UserError
from stockdoc.inputs.stock_synthesis.tokens import Field

MOST_LINES = 8
REMOVE = "Remove this from a copy of the model."


class UnsupportedError(UserError):
    def report(self, most: int | None = None) -> str:
        return super().report(most)


class Findings:
    def __init__(self) -> None:
        self.refused: dict[tuple[str, str, str], set[int]] = {}  # lines, by file, feature and fix

    def refuse(self, what: str, at: Field, when: object = True, fix: str = REMOVE) -> None:
        if when:
            self.refused.setdefault((str(at.path), what, fix), set()).add(at.line)

    @property
    def problems(self) -> list[str]:
        """One for each feature, in the order of files and lines."""
        problems = []
        found = [(path, sorted(at), what, fix) for (path, what, fix), at in self.refused.items()]
        for path, (first, *others), what, fix in sorted(found):
            more = " and more" * (len(others) > MOST_LINES)
            listed = ", ".join(map(str, others[:MOST_LINES])) + more
            also = f" (also line{'s' * (len(others) > 1)} {listed})" if others else ""
            problems.append(f"{path}, line {first}: stockdoc does not support {what}{also}. {fix}")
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
