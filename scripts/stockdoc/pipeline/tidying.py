"""Move what the settings no longer ask for out of the way. No result is deleted."""

import shutil
import sys
import time
from collections.abc import Collection, Iterator
from contextlib import suppress
from pathlib import Path

from stockdoc.config.base import is_name
from stockdoc.errors import counted
from stockdoc.files import explain_refusal
from stockdoc.pipeline import inventory, layout
from stockdoc.pipeline.contents import EXHIBIT, Contents
from stockdoc.pipeline.open_files import require_closed


def _was_built_here(folder: Path) -> bool:
    """A copy that the user keeps beside an assessment's results has that one's name in its logs."""
    for log in folder.glob("logs/**/*.log"):
        with log.open(encoding="utf-8", errors="replace") as stream:
            if command := stream.readline().split()[1:]:
                return command[0] == folder.name
    return any(folder.glob(f"report/{folder.name}.*"))


def _old_assessments(names: Collection[str]) -> list[Path]:
    folders = (path for path in sorted(layout.RESULTS.glob("*/")) if is_name(path.name))
    return [path for path in folders if path.name not in names and _was_built_here(path)]


def _users_own(name: str) -> Iterator[Path]:
    """The user's files in the folders that Snakemake empties before `collect` fills them."""
    made = set(inventory.listed(name, "collect"))
    for path in inventory.files_in(*layout.galleries(name)):
        is_ours = path in made if made else EXHIBIT.fullmatch(path.name)
        if not is_ours:
            yield path


def _clear_work(contents: Contents) -> None:
    for analysis in contents.old_analyses():
        shutil.rmtree(layout.analysis_exhibits(contents.name, analysis), ignore_errors=True)
    for path in layout.derived(contents.name, "any", "any").parents[1].glob("*/*.nc"):
        if f"{path.parent.name}/{path.stem}" not in contents.runs:
            path.unlink()


def _new_folder() -> Path:
    """Named by the time, so that nothing that was moved earlier is overwritten."""
    while (folder := layout.REMOVED / time.strftime("%Y-%m-%d_%H%M%S")).exists():
        time.sleep(0.2)
    return folder


def tidy(names: Collection[str], used: Collection[Contents], collected: Collection[str]) -> None:
    """`names` has every assessment, `used` those of this run, and `collected` those whose tables
    and figures it will gather again.
    """
    old = [*_old_assessments(names), *(path for each in used for path in each.leftovers())]
    own = [path for name in collected for path in _users_own(name) if path not in old]
    if old or own:
        require_closed([*old, *own])
        folder = _new_folder()
        for path in (*old, *own):
            target = folder / path.relative_to(layout.RESULTS)
            with explain_refusal(path):
                target.parent.mkdir(parents=True, exist_ok=True)
                shutil.move(path, target)
            if path.suffix == ".nc":
                with suppress(OSError):  # the analysis has other fits
                    path.parent.rmdir()
        if old:
            moved = counted(len(old), "result")
            print(f"Moved {moved} no longer in the settings to {folder}.", file=sys.stderr)
        for path in own:
            print(f"Moved your {path} to {folder}, as its folder is made anew.", file=sys.stderr)
    for each in used:
        _clear_work(each)


def moved_copies(path: Path) -> list[Path]:
    """Of a file in results/NAME/. The likeliest is last: the latest of that same assessment."""
    name, *rest = path.relative_to(layout.RESULTS).parts
    found = sorted(layout.REMOVED.glob("/".join(["*", "*", *rest])))
    return sorted(found, key=lambda copy: copy.relative_to(layout.REMOVED).parts[1] == name)
