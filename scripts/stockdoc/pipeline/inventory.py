"""Remake a file that has gone from a folder of outputs. Snakemake sees only the folder.

Each job that fills a folder lists what it made. It also has a ticket among its inputs, which is
rewritten when one of those files is missing, so that the job runs again.
"""

import time
from pathlib import Path

from stockdoc.config.load import Assessment, prepared_folder
from stockdoc.files import is_hidden, read_json, to_json, write_text
from stockdoc.pipeline import layout


def files_in(*folders: Path) -> list[Path]:
    found = (path for folder in folders for path in sorted(folder.rglob("*")))
    return [path for path in found if path.is_file() and not is_hidden(path)]


def record(name: str, job: str, *folders: Path) -> None:
    paths = [path.relative_to(layout.RESULTS / name).as_posix() for path in files_in(*folders)]
    write_text(layout.inventory(name, job), to_json(paths))


def listed(name: str, job: str) -> list[Path]:
    """What the job made when it last finished."""
    path = layout.inventory(name, job)
    return [layout.RESULTS / name / each for each in read_json(path)] if path.exists() else []


def write_tickets(assessment: Assessment) -> None:
    name = assessment.name
    jobs = ["collect", *(f"exhibit/{analysis}" for analysis in assessment.analyses)]
    expected = {job: listed(name, job) for job in jobs}
    if assessment.prepared:
        expected["prepare"] = [prepared_folder(name) / file for file in assessment.prepared]
    for job, paths in expected.items():
        ticket = layout.ticket(name, job)
        if not ticket.exists() or not all(path.exists() for path in paths):
            write_text(ticket, f"{time.time()}\n")  # Snakemake compares its content too
