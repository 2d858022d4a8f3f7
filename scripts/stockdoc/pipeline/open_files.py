"""Results that are open in another program, such as Word or Excel."""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path

from stockdoc.errors import UserError
from stockdoc.files import refusal
from stockdoc.pipeline import layout
from stockdoc.pipeline.inventory import files_in


def _is_held(path: Path) -> bool:
    """Windows lets nobody replace such a file. Snakemake has its own words for a read-only one."""
    try:
        os.close(os.open(path, os.O_RDWR))
        if os.name == "nt":
            path.rename(path)  # some programs allow a file to be written, but not removed
    except PermissionError:
        return os.access(path, os.W_OK)
    except OSError:
        return False
    return not os.access(path.parent, os.W_OK)


def held(paths: Iterable[Path]) -> list[str]:
    """A problem for each of these files, or of the files in these folders, that is in use."""
    files = (file for path in paths for file in (files_in(path) if path.is_dir() else [path]))
    return [refusal(file) for file in files if _is_held(file)]


def require_closed(paths: Iterable[Path]) -> None:
    if problems := held(paths):
        raise UserError(*problems)


def readable_results(name: str) -> list[Path]:
    """The files that people open."""
    folders = (layout.document(name, "", "").parent, layout.gallery(name, "tables"))
    return [layout.summary(name), layout.status(name), *files_in(*folders)]


def seen_open(name: str) -> Iterator[str]:
    """Elsewhere an open file can be replaced, and the only sign is the lock file beside it.

    Excel's is `~$` and the name, Word's may lack its first two letters, and LibreOffice's differs.
    """
    for path in readable_results(name):
        locks = [f"~${path.name[cut:]}" for cut in range(3)] + [f".~lock.{path.name}#"]
        if lock := next((each for each in locks if path.with_name(each).exists()), None):
            yield (
                f"{path}: seems to be open in Word, Excel or the like, which may show an earlier "
                "version. Close it without saving, and open it again. If it is closed already, "
                f"delete {lock}."
            )
