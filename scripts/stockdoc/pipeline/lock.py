"""One run at a time in a project. The system frees the lock however the run ends."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path

import filelock

from stockdoc.errors import UserError

STATE = Path(".snakemake")
LOCK = STATE / "stockdoc.lock"


@contextmanager
def if_alone() -> Iterator[bool]:
    """For after Snakemake has ended. Gives False if another run is using the folder."""
    lock = filelock.FileLock(LOCK, timeout=0.5)  # a refused run may be asking at the same moment
    try:
        lock.acquire()
        is_alone = True
    except filelock.Timeout:
        is_alone = False
    except (NotImplementedError, OSError):
        is_alone = not any((STATE / "locks").glob("*"))
    try:
        yield is_alone
    finally:
        lock.release()


@cache
def hold_lock() -> filelock.BaseFileLock:
    """Even a dry run takes it, because planning rewrites the specs that running jobs rely on."""
    lock = filelock.FileLock(LOCK, timeout=0)
    try:
        lock.acquire()
    except filelock.Timeout:
        raise UserError(
            f"{Path.cwd()}: another run is using this folder. Wait for it to end, or stop it."
        ) from None
    except (NotImplementedError, OSError):
        return lock  # this disk has no locks, so Snakemake's own lock files must serve
    shutil.rmtree(STATE / "locks", ignore_errors=True)  # left by a run that was killed
    return lock
