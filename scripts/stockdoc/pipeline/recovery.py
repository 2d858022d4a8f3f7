"""What lets a run stop at any moment, for any reason, and the next one carry on.

Snakemake deletes a job's outputs before it starts and after it fails, and distrusts any that it
did not see finish. So a fit that is at risk has a second name, from which its job can take it back.
"""

from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from stockdoc.config.load import Assessment
from stockdoc.errors import UserError
from stockdoc.files import PARTIAL, duplicate, write_text
from stockdoc.pipeline import layout
from stockdoc.pipeline.overview import write_index
from stockdoc.pipeline.tidying import moved_copies

Job = Any  # Snakemake's
UNFINISHED = (
    "The last run is still going or did not finish, so some results here may be out of date. If it "
    "has stopped, run it again.\n"
)


def _partial_files(names: Iterable[str]) -> Iterator[Path]:
    yield from layout.RESULTS.glob(f".*{PARTIAL}")
    for folder in (layout.STAN_BUILDS, *(layout.RESULTS / name for name in names)):
        yield from folder.rglob(f".*{PARTIAL}")


def _names(jobs: Iterable[Job]) -> set[str]:
    return {name for job in jobs if (name := job.wildcards_dict.get("name"))}


def begin(assessments: Collection[Assessment], jobs: Collection[Job], is_forced: bool) -> None:
    """Before any of these jobs starts. A forced fit must be made anew, so it is not kept."""
    for path in _partial_files(each.name for each in assessments):
        with suppress(OSError):
            path.unlink()
    for of in (job.wildcards for job in jobs if job.name == "fit"):
        fit = layout.fit(of.name, of.kind, of.analysis, of.scenario)
        kept = layout.kept(of.name, of.analysis, of.scenario)
        if is_forced:
            kept.unlink(missing_ok=True)
        elif fit.exists():
            duplicate(fit, kept)
        elif not kept.exists() and (copies := moved_copies(fit)):  # its scenario has been put back
            duplicate(copies[-1], kept)
    for name in _names(jobs):
        write_text(layout.unfinished(name), UNFINISHED)
    if layout.INDEX.exists():
        write_index()  # now, since a run that is killed has no last word


def end(assessments: Collection[Assessment], jobs_left: Collection[Job]) -> None:
    """Once the run has ended, well or not. On success, `closing` then writes the index."""
    for assessment in (each for each in assessments if each.name not in _names(jobs_left)):
        layout.unfinished(assessment.name).unlink(missing_ok=True)
        for run in (run for run in assessment.runs if layout.fit_of(assessment, run).exists()):
            layout.kept(assessment.name, *run).unlink(missing_ok=True)
    with suppress(UserError):  # the disk may be full
        if jobs_left:
            write_index()
