"""Everything that can be found wrong before a fit: tables, prose, words and published values."""

import sys
from collections.abc import Hashable

from stockdoc.config.base import BASE
from stockdoc.config.load import Assessment, RunId
from stockdoc.config.method import MethodSettings
from stockdoc.document.prose import check_prose
from stockdoc.errors import Problems
from stockdoc.exhibits import replication, truth
from stockdoc.files import read_json, to_json, write_text
from stockdoc.inputs.loading import Known
from stockdoc.inputs.schema import Table
from stockdoc.notes import Note
from stockdoc.pipeline import layout, specs
from stockdoc.pipeline.fitting import load_inputs, screen_inputs
from stockdoc.pipeline.wording import catalogues, in_english


def record_preparation(assessment: Assessment) -> None:
    path = layout.preparation(assessment.name)
    write_text(path, to_json(specs.prepare_spec(assessment)))


def is_prepared(assessment: Assessment) -> bool:
    path = layout.preparation(assessment.name)
    return path.exists() and read_json(path) == specs.prepare_spec(assessment)


def _screened_as(settings: MethodSettings, tables: dict[str, Table]) -> Hashable:
    """Scenarios that agree in this, as most do, are screened only once before fitting.

    A slip that only a scenario's own settings reveal, such as its catchability, waits for its fit.
    """
    sources = tuple(source.model_dump_json() for source in settings.sources.values())
    unused = tuple(rows.to_numpy().tobytes() for each in tables.values() for rows in each.unused)
    return sources, unused


def check_tables(
    assessment: Assessment, problems: Problems, notes: dict[RunId, list[Note]] | None = None
) -> dict[RunId, dict[str, Table]]:
    """The sound bases' tables. Those yet to be prepared are checked by the job that makes them.

    With `notes`, the tables are also screened, and it receives each scenario's notes on its data.
    """
    prepared, own = is_prepared(assessment), Problems()
    read: dict[RunId, dict[str, Table]] = {}
    known: Known = {}
    for analysis in assessment.analyses:
        runs, screened = assessment.runs_of(analysis), set()
        for run in (run for run in runs if prepared or not assessment.needs_preparing(run)):
            with own.gather():
                settings = assessment.runs[run]
                tables, data = load_inputs(assessment, run, {}, known)
                if run.scenario == BASE:
                    read[run] = tables
                if notes is None or settings.diagnoses:
                    continue
                if (key := _screened_as(settings, tables)) not in screened:
                    screened.add(key)
                    screen_inputs(settings, tables, data)
                notes[run] = [note for table in tables.values() for note in table.notes]
                notes[run] += data.notes if data else []
            if run.scenario == BASE and run not in read:
                break  # its scenarios would only repeat its problems
    sources = [source for each in assessment.runs.values() for source in each.sources.values()]
    files = {assessment.resources / source.file for source in sources if source.file}
    absent = tuple(f"{file}: " for file in files if not file.is_file())  # reported on loading
    problems.found += [problem for problem in own.found if not problem.startswith(absent)]
    return read


def check_document(assessment: Assessment, problems: Problems) -> None:
    with problems.gather():
        check_prose(layout.prose(assessment.name), [*assessment.analyses, *assessment.unsound])
    if assessment.unsound:
        return  # the rest refers to the analyses' methods and scenarios
    with problems.gather():
        catalogues(assessment)
    if all((assessment.resources / name).is_file() for name in assessment.document.files.values()):
        with problems.gather():
            if assessment.document.original:
                replication.read_original(assessment)
        with problems.gather():
            if assessment.document.simulation:
                truth.read_truth(assessment)


def data_warnings(assessment: Assessment, notes: dict[RunId, list[Note]]) -> list[str]:
    """Lines for the terminal. Each warning comes once, under the first scenario that has it."""
    lines: dict[str, str] = {}
    for run, own in notes.items():
        if warnings := [note for note in own if note.warning]:
            for text in in_english(assessment, run, warnings):
                lines.setdefault(text, f"WARNING {assessment.name}/{'/'.join(run)}: {text}")
    return list(lines.values())


def check(assessment: Assessment) -> None:
    """Slips in the data are shown now, so that no one waits for a fit to learn of them."""
    problems = Problems()
    notes: dict[RunId, list[Note]] = {}
    check_tables(assessment, problems, notes)
    check_document(assessment, problems)
    slips = {run: [note for note in own if note.is_about_data] for run, own in notes.items()}
    for line in data_warnings(assessment, slips):
        print(line, file=sys.stderr)
    problems.raise_any()
