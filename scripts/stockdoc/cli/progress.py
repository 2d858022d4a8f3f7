"""Snakemake's messages, cut down to one line for each step. Any that is not known is kept."""

import re
from collections.abc import Iterable, Iterator

FINISHED = re.compile(r"Finished jobid: \d+ \(Rule: (.+)\)")
DONE = re.compile(r"(\d+) of (\d+) steps \(.*\) done")
CHATTER = re.compile(
    r"|\[\w{3} \w{3} .*\d{4}\]|Select jobs to execute\.*|Execute \d+ jobs\.*|Complete log.*"
    r"|Using (workflow specific )?profile.*|Assuming unrestricted.*|Using shell:.*"
    r"|Provided cores:.*|Rules claiming more threads.*|SNAKEMAKE|=+"
    r"|Job stats:|job +count|-+ +-+|[\w-]+ +\d+"
    r"|  (Date|Workflow ID|Platform|Host|User|\w+ version|Command|Snakefile|\w+ directory"
    r"|Config [\w()]+): .*"
)


def condensed(lines: Iterable[str]) -> Iterator[str]:
    rule = ""
    for line in (line.rstrip() for line in lines):
        if match := FINISHED.fullmatch(line):
            rule = match[1]
        elif match := DONE.fullmatch(line):
            yield f"[{match[1]}/{match[2]}] {rule}"
        elif not CHATTER.fullmatch(line):
            yield line
