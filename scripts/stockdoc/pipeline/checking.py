"""Everything that can be found wrong before a fit: tables, prose, words and published values."""

from stockdoc.config.load import Assessment
from stockdoc.document.prose import check_prose
from stockdoc.errors import Problems
from stockdoc.exhibits import replication, truth
from stockdoc.pipeline import layout
from stockdoc.pipeline.fitting import load_inputs
from stockdoc.pipeline.wording import catalogues


def check(assessment: Assessment) -> None:
    problems = Problems()
    for analysis in assessment.analyses:
        base, *scenarios = assessment.runs_of(analysis)
        # A scenario would only repeat the problems of its base.
        with problems.gather():
            load_inputs(assessment, base, {})
            for run in scenarios:
                with problems.gather():
                    load_inputs(assessment, run, {})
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
