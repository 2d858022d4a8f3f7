"""The last lines of a run, where they cannot scroll out of sight."""

import os
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from stockdoc.config.draft import IS_DRAFT
from stockdoc.errors import UserError
from stockdoc.files import require_room
from stockdoc.pipeline import layout
from stockdoc.pipeline.job import FINISHED
from stockdoc.pipeline.overview import warnings_of, write_index

LEFT_TO_CALLER = "STOCKDOC_CALLER_CLOSES"  # a variable, set by whatever says them after Snakemake
PROBLEMS = "stockdoc found "  # how UserError.report starts
GOING_ON = (
    "Any summary or document that needed these steps is still that of an earlier run.",
    "Finished steps are kept. Run the same command again to go on.",
)


def _say(lines: Iterable[str]) -> None:
    print(*lines, sep="\n", file=sys.stderr)


def finish(names: Iterable[str]) -> None:
    """Refresh the index, then say where the documents are and what to beware of."""
    lines, names = [""], list(names)
    for name in names:  # even if there was nothing to do
        layout.unfinished(name).unlink(missing_ok=True)
    write_index()
    for name in names:
        folder = layout.document(name, "", "").parent
        if files := sorted(path.name for path in folder.glob("[!.]*")):
            lines += [f"{'Draft d' if IS_DRAFT else 'D'}ocuments in {folder}:"]
            lines += [f"  {file}" for file in files]
    lines += [f"WARNING {name}/{warning}" for name in names for warning in warnings_of(name)]
    lines += ["Short chains seldom converge, so judge the fits by a full run."] * IS_DRAFT
    _say([*lines, f"Open {layout.INDEX} to see what is built."])


def _unfinished(names: Iterable[str], since: float) -> Iterator[tuple[Path, str]]:
    for folder in (layout.STAN_BUILDS, *(layout.log(name, "any").parent for name in names)):
        for log in sorted(folder.rglob("*.log")):
            if log.stat().st_mtime >= since:
                text = log.read_text(encoding="utf-8", errors="replace").rstrip()
                if not text.endswith(FINISHED):
                    yield log, text


def explain_failure(names: Iterable[str], since: float) -> None:
    """Repeat the problem of each job that began after `since` and did not finish."""
    lines = []
    for log, text in _unfinished(names, since):
        _, found, problems = text.partition(PROBLEMS)
        if found:
            lines += [f"FAILED, see {log}", *problems.splitlines()[1:]]
        elif "Traceback" in text:
            lines += [f"FAILED, see {log}", f"  - {text.splitlines()[-1]}"]
        else:
            lines += [
                f"STOPPED, see {log}",
                "  - It was interrupted, or ran out of memory or disk.",
            ]
    try:
        require_room(Path.cwd())
    except UserError as error:  # a log may have had no room to say so
        lines += error.problems
    if lines:
        _say(["", *lines, *GOING_ON])


def close(names: Iterable[str], since: float, *, succeeded: bool) -> None:
    if os.environ.get(LEFT_TO_CALLER):
        return
    if succeeded:
        finish(names)
    else:
        explain_failure(names, since)
