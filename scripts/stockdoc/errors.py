"""Problems that the user can fix. They are shown as plain messages, never as tracebacks."""

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

MOST_PROBLEMS_SHOWN = 25


class UserError(Exception):
    """One or more problems, each naming a file, a place in it and the fix."""

    def __init__(self, *problems: str) -> None:
        self.problems = list(dict.fromkeys(problems))
        super().__init__("\n".join(self.problems))

    def report(self, most: int | None = MOST_PROBLEMS_SHOWN) -> str:
        """The text for the terminal."""
        count, shown = len(self.problems), self.problems[:most]
        lines = [f"stockdoc found {counted(count, 'problem')}:", *(f"  - {p}" for p in shown)]
        if count > len(shown):
            lines.append(f"  ... and {count - len(shown)} more, which `stockdoc check` lists.")
        return "\n".join(lines)


class NewerFormat(UserError):
    """A file from a later release. It is reported alone, never gathered with other problems."""


class Problems:
    """Gathers problems, so that the user sees all of them at once."""

    def __init__(self) -> None:
        self.found: list[str] = []

    def add(self, problem: str) -> None:
        self.found.append(problem)

    @contextmanager
    def gather(self) -> Iterator[None]:
        """Keep the problems of a UserError raised in the block, and carry on after it."""
        try:
            yield
        except NewerFormat:
            raise
        except UserError as error:
            self.found += error.problems

    def raise_any(self) -> None:
        if self.found:
            raise UserError(*self.found)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def suggest(name: object, valid: Iterable[object]) -> str:
    """A sentence that offers the valid name nearest to a wrong one."""
    names = {str(option).casefold(): str(option) for option in valid}
    if not names:
        return "None is defined."
    close = difflib.get_close_matches(str(name).casefold(), names, n=1, cutoff=0.55)
    if close:
        return f"Did you mean '{names[close[0]]}'?"
    return f"Choose from: {', '.join(names.values())}."
