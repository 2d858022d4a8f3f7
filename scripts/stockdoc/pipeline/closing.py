"""The last lines of a run, where they cannot scroll out of sight."""

import os
import re
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from stockdoc import memory
from stockdoc.config.comments import cut_texts_of
from stockdoc.config.draft import IS_DRAFT
from stockdoc.errors import UserError
from stockdoc.files import require_room
from stockdoc.pipeline import layout
from stockdoc.pipeline.job import FINISHED
from stockdoc.pipeline.open_files import seen_open
from stockdoc.pipeline.overview import (
    documents_of,
    has_stale_documents,
    old_runs,
    warnings_of,
    write_index,
)
from stockdoc.pipeline.warm_start import INTERRUPTED

LEFT_TO_CALLER = "STOCKDOC_CALLER_CLOSES"  # a variable, set by whatever says them after Snakemake
PROBLEMS = "stockdoc found "  # how UserError.report starts
CRASH = re.compile("Fatal Python error: (.+)")  # as faulthandler logs it
KILLED = f"It was killed, which the system does when there is too little memory. {memory.ADVICE}"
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
        if not (files := documents_of(name)):
            continue
        if has_stale_documents(name) or old_runs(name):
            lines += [f"The documents in {files[0].parent} are out of date. Build {name} again."]
        else:
            lines += [f"{'Draft d' if IS_DRAFT else 'D'}ocuments in {files[0].parent}:"]
            lines += [f"  {file.name}" for file in files]
    lines += [f"WARNING {warning}" for name in names for warning in seen_open(name)]
    lines += [f"WARNING {warning}" for warning in cut_texts_of(*names)]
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


def _problem(log: Path, text: str) -> list[str]:
    _, found, problems = text.partition(PROBLEMS)
    if found:
        return [f"FAILED, see {log}", *problems.splitlines()[1:]]
    if INTERRUPTED in text.splitlines():
        return [f"STOPPED, see {log}", "  - It was interrupted."]
    if memory.NO_MEMORY.search(text):
        return [f"FAILED, see {log}", f"  - {memory.TOO_LITTLE}"]
    if crash := CRASH.search(text):
        return [f"FAILED, see {log}", f"  - Compiled code crashed ({crash[1]})."]
    if "Traceback" in text:
        return [f"FAILED, see {log}", f"  - {text.splitlines()[-1]}"]
    return [f"STOPPED, see {log}", f"  - {KILLED}"]


def explain_failure(names: Iterable[str], since: float) -> None:
    """Repeat the problem of each job that began after `since` and did not finish."""
    names = list(names)
    lines = [line for log, text in _unfinished(names, since) for line in _problem(log, text)]
    try:
        require_room(Path.cwd())
    except UserError as error:  # a log may have had no room to say so
        lines = [line for line in lines if KILLED not in line] + error.problems
    if lines:
        _say(["", *lines, *GOING_ON])


def close(names: Iterable[str], since: float, *, succeeded: bool) -> None:
    if os.environ.get(LEFT_TO_CALLER):
        return
    if succeeded:
        finish(names)
    else:
        explain_failure(names, since)
