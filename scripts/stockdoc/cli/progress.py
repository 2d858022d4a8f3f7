"""Snakemake's messages, cut down to one line for each step. Any that is not known is kept."""

import re
from collections.abc import Iterable, Iterator

from stockdoc.errors import UserError
from stockdoc.files import refusal

REFUSED = re.compile(r"""PermissionError: .*?: ['"](.+)['"]""")
FINISHED = re.compile(r"Finished jobid: \d+ \(Rule: (.+)\)")
DONE = re.compile(r"(\d+) of (\d+) steps \(.*\) done")
CHATTER = re.compile(
    r"|\[\w{3} \w{3} .*\d{4}\]|Select jobs to execute\.*|Execute \d+ jobs\.*|Complete log.*"
    r"|Using (workflow specific )?profile.*|Assuming unrestricted.*|Using shell:.*"
    r"|Provided cores:.*|Rules claiming more threads.*|SNAKEMAKE|=+"
    r"|Touching output file .*|Job stats:|job +count|-+ +-+|[\w-]+ +\d+"
    r"|  (Date|Workflow ID|Platform|Host|User|\w+ version|Command|Snakefile|\w+ directory"
    r"|Config [\w()]+): .*"
)


def _with_refusals_explained(lines: Iterable[str]) -> Iterator[str]:
    """Snakemake deletes a job's old outputs itself, and gives a traceback if it may not."""
    traceback: list[str] = []
    told: list[str] = []  # which the workflow may say again as it exits
    for line in lines:
        if line.startswith("Traceback") or (traceback and line[:1] in ("", " ")):
            traceback.append(line)
            continue
        if match := REFUSED.fullmatch(line):
            told = UserError(refusal(match[1].replace("\\\\", "\\"))).report().splitlines()
            yield from told
        elif line not in told:
            yield from (*traceback, line)
        traceback = []
    yield from traceback


def condensed(lines: Iterable[str]) -> Iterator[str]:
    rule = ""
    for line in _with_refusals_explained(line.rstrip() for line in lines):
        if match := FINISHED.fullmatch(line):
            rule = match[1]
        elif match := DONE.fullmatch(line):
            yield f"[{match[1]}/{match[2]}] {rule}"
        elif not CHATTER.fullmatch(line):
            yield line
