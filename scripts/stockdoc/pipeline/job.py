"""What every rule's script does around its work."""

import atexit
import faulthandler
import gc
import os
import sys
import time
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from pathlib import Path
from typing import TextIO

from stockdoc.errors import UserError
from stockdoc.files import explain_full_disk, refusal
from stockdoc.memory import explain_lack_of_memory
from stockdoc.pipeline.warm_start import INTERRUPTED, hand_over

FINISHED = "Finished."  # the last line of a good log
# Threaded linear algebra adds in an order that depends on the core count.
THREAD_VARIABLES = ("OMP", "OPENBLAS", "MKL", "GOTO", "NUMEXPR")
OBJECTS_BETWEEN_COLLECTIONS = 100_000  # at Python's 700, collecting takes a tenth of the time


def collect_garbage_seldom() -> None:
    """For a process of the workflow, which keeps most of what it makes until it exits."""
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS, 5, 5)
    atexit.register(gc.freeze)  # or Python would search every object once more


def prepare_process() -> None:
    """Before NumPy is imported."""
    os.environ.update({f"{name}_NUM_THREADS": "1" for name in THREAD_VARIABLES})
    os.environ["VECLIB_MAXIMUM_THREADS"] = "1"
    collect_garbage_seldom()


@contextmanager
def _last_words_to(log: TextIO) -> Iterator[None]:
    """Compiled code that aborts, as on std::bad_alloc, raises nothing and only prints why.

    So what it prints goes to the log, while Python's own warnings still reach the terminal.
    """
    stream = sys.stderr
    own = os.dup(stream.fileno())
    with os.fdopen(own, "w", 1, stream.encoding, "backslashreplace") as terminal:
        os.dup2(log.fileno(), stream.fileno())
        faulthandler.enable(log)
        try:
            with redirect_stderr(terminal):
                yield
        finally:
            faulthandler.disable()
            os.dup2(own, stream.fileno())


@contextmanager
def _logged(path: Path) -> Iterator[None]:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(b"")  # and then appended to, since other processes write there too
    with path.open("a", encoding="utf-8", buffering=1) as log, redirect_stdout(log):
        try:
            with (
                explain_full_disk("A result or a temporary file"),
                explain_lack_of_memory(),
                _last_words_to(log),
            ):
                yield
        except KeyboardInterrupt:
            print(INTERRUPTED)
            sys.exit(1)
        except PermissionError as error:
            report = UserError(refusal(error.filename or "A file", "read or written")).report()
            print(report)
            sys.exit(report)
        except UserError as error:
            print(error.report())
            sys.exit(error.report())
        except Exception as error:
            traceback.print_exc(file=log)
            sys.exit(f"stockdoc stopped on an error that it did not expect: {error!r}. See {path}.")


@contextmanager
def job() -> Iterator[list[str]]:
    """Gives the command's arguments after the first, which names the log. Import NumPy inside."""
    if (status := hand_over()) is not None:
        sys.exit(status)
    prepare_process()
    path, *arguments = sys.argv[1:]
    start = time.monotonic()
    try:
        with explain_full_disk(path), _logged(Path(path)):
            print(Path(sys.argv[0]).stem, *arguments)
            yield arguments
            print(f"Took {time.monotonic() - start:.1f} s, and {sum(os.times()[:4]):.1f} CPU s.")
            print(FINISHED)
    except UserError as error:  # the log itself could not be written
        sys.exit(error.report())
