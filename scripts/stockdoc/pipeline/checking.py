"""Everything that can be found wrong before a fit: tables, prose, words and published values."""

from stockdoc.config.base import BASE
from stockdoc.config.load import Assessment, prepared_folder
from stockdoc.document.prose import check_prose
from stockdoc.errors import Problems
from stockdoc.exhibits import replication, truth
from stockdoc.files import read_json, to_json, write_text
from stockdoc.inputs.loading import Known
from stockdoc.pipeline import layout, specs
from stockdoc.pipeline.fitting import load_inputs
from stockdoc.pipeline.wording import catalogues

PREPARED_FROM = "spec.json"


def record_preparation(assessment: Assessment) -> None:
    path = prepared_folder(assessment.name) / PREPARED_FROM
    write_text(path, to_json(specs.prepare_spec(assessment)))


def _is_prepared(assessment: Assessment) -> bool:
    path = prepared_folder(assessment.name) / PREPARED_FROM
    return path.exists() and read_json(path) == specs.prepare_spec(assessment)


def check(assessment: Assessment) -> None:
    """Tables that are yet to be prepared are checked by the job that prepares them."""
    problems, prepared = Problems(), _is_prepared(assessment)
    known: Known = {}
    for analysis in assessment.analyses:
        runs = assessment.runs_of(analysis)
        for run in (run for run in runs if prepared or not assessment.needs_preparing(run)):
            found = len(problems.found)
            with problems.gather():
                load_inputs(assessment, run, {}, known)
            if run.scenario == BASE and len(problems.found) > found:
                break  # its scenarios would only repeat them
    with problems.gather():
        catalogues(assessment)
    with problems.gather():
        check_prose(layout.prose(assessment.name), assessment.analyses)
    with problems.gather():
        if assessment.document.original:
            replication.read_original(assessment)
    with problems.gather():
        if assessment.document.simulation:
            truth.read_truth(assessment)
    problems.raise_any()
