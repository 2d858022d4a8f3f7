"""Everything that can be found wrong before a fit: tables, prose, words and published values."""

from stockdoc.config.base import BASE
from stockdoc.config.load import Assessment, RunId
from stockdoc.document.prose import check_prose
from stockdoc.errors import Problems
from stockdoc.exhibits import replication, truth
from stockdoc.files import read_json, to_json, write_text
from stockdoc.inputs.loading import Known
from stockdoc.inputs.schema import Table
from stockdoc.pipeline import layout, specs
from stockdoc.pipeline.fitting import load_inputs
from stockdoc.pipeline.wording import catalogues


def record_preparation(assessment: Assessment) -> None:
    path = layout.preparation(assessment.name)
    write_text(path, to_json(specs.prepare_spec(assessment)))


def is_prepared(assessment: Assessment) -> bool:
    path = layout.preparation(assessment.name)
    return path.exists() and read_json(path) == specs.prepare_spec(assessment)


def check_tables(assessment: Assessment, problems: Problems) -> dict[RunId, dict[str, Table]]:
    """The sound bases' tables. Those yet to be prepared are checked by the job that makes them."""
    prepared, own = is_prepared(assessment), Problems()
    read: dict[RunId, dict[str, Table]] = {}
    known: Known = {}
    for analysis in assessment.analyses:
        runs = assessment.runs_of(analysis)
        for run in (run for run in runs if prepared or not assessment.needs_preparing(run)):
            with own.gather():
                tables, _ = load_inputs(assessment, run, {}, known)
                read |= {run: tables} if run.scenario == BASE else {}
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


def check(assessment: Assessment) -> None:
    problems = Problems()
    check_tables(assessment, problems)
    check_document(assessment, problems)
    problems.raise_any()
