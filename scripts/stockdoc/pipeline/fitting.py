"""Fit one scenario of one analysis."""

from collections.abc import Iterator, Mapping
from functools import partial
from pathlib import Path
from typing import Any

from stockdoc.config.load import Assessment, RunId
from stockdoc.config.method import MethodSettings, methods
from stockdoc.config.records import RecordSettings
from stockdoc.config.sources import ESTIMATES, Output
from stockdoc.errors import Problems
from stockdoc.inference.plausibility import impossible
from stockdoc.inference.posterior import Context, seed_for
from stockdoc.inference.result import Result
from stockdoc.inputs.loading import Known, load_table
from stockdoc.inputs.records import set_aside_filtered
from stockdoc.inputs.schema import PLACE, Table
from stockdoc.inputs.screening.screen import screen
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


def screen_inputs(settings: MethodSettings, tables: Mapping[str, Table], data: Any) -> None:
    """Add to each table's notes. The method has set aside the rows that it does not use."""
    method = methods()[settings.method]
    by_input = method.module("data").schemas(settings)
    schemas = {name: by_input[name.partition(".")[0]] for name in tables}
    if data is None and isinstance(settings, RecordSettings):  # it waits for another fit
        for table in tables.values():
            if all(condition.column in table.rows for condition in settings.conditions):
                set_aside_filtered(table, settings.keep)
    own_tests = None
    if method.has("slips"):
        own_tests = partial(method.module("slips").flag, settings)
    found = screen(tables, schemas, settings.sources, own_tests)
    for name, table in tables.items():
        table.notes = [*table.notes, *found[name]]


def _inherited(settings: MethodSettings, upstream: Mapping[RunId, Result]) -> Iterator[Note]:
    """What a fit's readers must know of the fits whose outputs it uses."""
    for other, used in upstream.items():
        name = "/".join(other)
        yield from (note for note in used.notes if note.is_about_data)
        if not used.converged:
            yield Note("convergence.upstream", {"name": name}, warning=True)
        cautions = [n for n in used.notes if n.warning and not (n.is_failure or n.is_about_data)]
        if settings.inherits_warnings and cautions:
            yield Note("upstream_warning", {"name": name}, warning=True)


def fit(
    assessment: Assessment,
    run: RunId,
    upstream: Mapping[RunId, Result],
    threads: int = 1,
    executables: Mapping[str, Path] | None = None,
) -> Result:
    settings = assessment.runs[run]
    tables, data = load_inputs(assessment, run, upstream)
    screen_inputs(settings, tables, data)
    label = "/".join((assessment.name, *run))
    context = Context(label, seed_for(*run), threads, executables or {})
    method = methods()[settings.method]
    result: Result = method.module("fit").fit(settings, data, context)
    if method.has("plausible"):
        limits = method.module("plausible").limits(settings, data)
        result.notes += impossible(result.estimates, limits)
    result.inputs = {name: table.rows.assign(**{PLACE: ""}) for name, table in tables.items()}
    result.notes += [note for table in tables.values() for note in table.notes] + data.notes
    result.notes += context.notes
    for note in _inherited(settings, upstream):
        if note not in result.notes:
            result.notes.append(note)
    result.about |= {"seed": context.seed, "engine": context.engine_used}
    return result


def stored_data(assessment: Assessment, run: RunId, result: Result) -> Any:
    """The method's data, from the tables that the fit kept."""
    settings = assessment.runs[run]
    tables = {name: Table(name, rows) for name, rows in result.inputs.items()}
    module = methods()[settings.method].module("data")
    return module.assemble(settings, tables, assessment.locate(run))
