"""Tell too little memory from other failures, since each library reports it in its own way."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from stockdoc.errors import UserError

# The words of Python, C++, the system, pandoc, Typst, OpenBLAS, the compiler and CmdStan.
NO_MEMORY = re.compile(
    r"MemoryError|std::bad_alloc|bad allocation|Cannot allocate memory|paging file is too small"
    r"|failed to map segment|out of memory|(memory|Heap) exhausted|[Mm]emory allocation .*failed"
    r"|Killed signal terminated|(retcodes=\[[^]]*|ended with status )-9\b"
    r"|BrokenProcessPool"  # one of the processes that draw figures was killed
)
ADVICE = (
    "Close other programs, run with fewer --cores, or ask for fewer draws. On a cluster, raise "
    "this step's mem_mb."
)
TOO_LITTLE = f"There was too little memory. {ADVICE}"


def _is_lack_of_memory(error: BaseException | None) -> bool:
    """It may have been caught on the way here, and put down to something else."""
    while error:
        if isinstance(error, MemoryError) or NO_MEMORY.search(f"{type(error).__name__}: {error}"):
            return True
        error = error.__context__
    return False


@contextmanager
def explain_lack_of_memory() -> Iterator[None]:
    try:
        yield
    except Exception as error:
        if _is_lack_of_memory(error):
            raise UserError(TOO_LITTLE) from None
        raise
