"""`stockdoc run`: Snakemake with less chatter, and a last word on what came of it."""

import os
import re
import signal
import subprocess
import sys
import time
from argparse import Namespace
from itertools import takewhile
from pathlib import Path

from stockdoc import memory
from stockdoc.cli.progress import condensed
from stockdoc.cli.project import SETTINGS, require_names, require_project
from stockdoc.config.draft import FULL_RESULTS
from stockdoc.config.load import RESULTS, assessment_files, read_project
from stockdoc.errors import UserError
from stockdoc.files import SHARE
from stockdoc.pipeline import closing
from stockdoc.pipeline.lock import if_alone

KILLED = -9  # the status of a process that ends by SIGKILL
# With these, Snakemake only shows something or tidies up.
BUILDS_NOTHING = re.compile(
    r"-[a-z]*n[a-z]*|-[lSD]|--(dry-?run|list.*|.*dag|.*graph|.*summary|unlock|clean.*|delete-.*|lint)"
)
SETS_VERBOSITY = re.compile(r"-[qp]|--quiet.*|--verbose|--printshellcmds")
USES_A_PROFILE = re.compile(r"-j.*|--(jobs|profile|workflow-profile|executor)(=.*)?")


def _any(pattern: re.Pattern[str], arguments: list[str]) -> bool:
    return any(map(pattern.fullmatch, arguments))


def _in_results(argument: str) -> str:
    """A draft's files are asked for by their usual names."""
    path = Path(argument)
    if path.is_relative_to(FULL_RESULTS) and not path.is_relative_to(RESULTS):
        return (RESULTS / path.relative_to(FULL_RESULTS)).as_posix()
    return argument


def _wanted(arguments: list[str]) -> list[str]:
    """The assessments that these arguments build."""
    known = assessment_files()
    files = [Path(each).relative_to(RESULTS) for each in arguments if RESULTS in Path(each).parents]
    named = [name for name in (*arguments, *(file.parts[0] for file in files)) if name in known]
    return [*dict.fromkeys(named)] or read_project({}).assessments


def _wait_for(command: list[str], is_brief: bool) -> int:
    """Ctrl-C reaches Snakemake by itself, which needs time to tidy up. A kill is passed on."""
    errors = subprocess.PIPE if is_brief else None
    variables = {"PYTHONIOENCODING": "utf-8", closing.LEFT_TO_CALLER: "1"}
    with subprocess.Popen(
        command, stderr=errors, encoding="utf-8", errors="replace", env=os.environ | variables
    ) as process:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        signal.signal(signal.SIGTERM, lambda *_: process.terminate())
        for line in condensed(process.stderr or ()):
            print(line, file=sys.stderr, flush=True)
    return process.returncode


def main(options: Namespace) -> int:
    require_project()
    arguments = [*map(_in_results, options.passed_on)]
    targets = takewhile(lambda argument: not argument.startswith("-"), arguments)
    require_names([each for each in targets if len(Path(each).parts) == 1 and each != "all"])
    if not (names := _wanted(arguments)):
        raise UserError(f"{SETTINGS}: lists no assessments. List one, or name it after `run`.")
    builds = not _any(BUILDS_NOTHING, arguments)
    command = [sys.executable, "-m", "snakemake", *arguments]
    if options.cores or not _any(USES_A_PROFILE, arguments):
        command += ["--cores", options.cores or "all"]
    # Only the full messages say that a cluster's job ran out of time, and where its log is.
    is_verbose = _any(SETS_VERBOSITY, arguments) or _any(USES_A_PROFILE, arguments)
    if is_brief := builds and not is_verbose:
        command += ["--quiet", "rules", "host"]
    if not Path("Snakefile").exists():
        command += ["--snakefile", str(SHARE / "Snakefile")]
    started = time.time()
    status = _wait_for(command, is_brief)
    if status == KILLED:  # its jobs may be running still, so their logs prove nothing
        raise UserError(f"Snakemake was killed, perhaps for lack of memory. {memory.ADVICE}")
    with if_alone() as is_alone:  # or the logs and results are those of the other run
        if is_alone and status:
            closing.explain_failure(names, started)
        elif is_alone and builds:
            closing.finish(names)
    return abs(status)
