"""Fit one scenario of one analysis."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from stockdoc.config.load import Assessment, RunId
from stockdoc.config.method import methods
from stockdoc.config.sources import ESTIMATES, Output
from stockdoc.errors import Problems
from stockdoc.inference.posterior import Context, seed_for
from stockdoc.inference.result import Result
from stockdoc.inputs.loading import Known, load_table
from stockdoc.inputs.schema import PLACE, Table
from stockdoc.notes import Note
from stockdoc.pipeline.effort import refuse_too_many_draws


def load_inputs(
    assessment: Assessment, run: RunId, upstream: Mapping[RunId, Result], known: Known | None = None
) -> tuple[dict[str, Table], Any]:
    """The run's tables and the method's data, which is None while an upstream fit is missing."""
    settings = assessment.runs[run]
    module = methods()[settings.method].module("data")

    def received(output: Output) -> Any:
        result = upstream.get(run.upstream(output))
        return (result.tables | {ESTIMATES: result.estimates})[output.table] if result else None

    problems, tables = Problems(), {}
    schemas = module.schemas(settings)
    for name, source in settings.sources.items():
        with problems.gather():
            where, folder = assessment.locate(run, "inputs", name), assessment.folder_of(source)
            if table := load_table(
                source, schemas[name.partition(".")[0]], folder, where, received, known
            ):
                tables[name] = table
    problems.raise_any()
    if len(tables) < len(settings.sources):
        return tables, None
    data = module.assemble(settings, tables, assessment.locate(run))
    refuse_too_many_draws(assessment, run, tables, data)
    return tables, data


def fit(
    assessment: Assessment,
    run: RunId,
    upstream: Mapping[RunId, Result],
    threads: int = 1,
    executables: Mapping[str, Path] | None = None,
) -> Result:
    settings = assessment.runs[run]
    tables, data = load_inputs(assessment, run, upstream)
    label = "/".join((assessment.name, *run))
    context = Context(label, seed_for(*run), threads, executables or {})
    result: Result = methods()[settings.method].module("fit").fit(settings, data, context)
    result.inputs = {name: table.rows.assign(**{PLACE: ""}) for name, table in tables.items()}
    result.notes += [note for table in tables.values() for note in table.notes] + data.notes
    result.notes += context.notes
    result.notes += [
        Note("convergence.upstream", {"name": "/".join(other)}, warning=True)
        for other, used in upstream.items()
        if not used.converged
    ]
    result.notes += [
        Note("upstream_warning", {"name": "/".join(other)}, warning=True)
        for other, used in upstream.items()
        if settings.inherits_warnings and any(n.warning and not n.is_failure for n in used.notes)
    ]
    result.about |= {"seed": context.seed, "engine": context.engine_used}
    return result


def stored_data(assessment: Assessment, run: RunId, result: Result) -> Any:
    """The method's data, from the tables that the fit kept."""
    settings = assessment.runs[run]
    tables = {name: Table(name, rows) for name, rows in result.inputs.items()}
    module = methods()[settings.method].module("data")
    return module.assemble(settings, tables, assessment.locate(run))
