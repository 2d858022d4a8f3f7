"""`stockdoc check`: every problem at once, and what was read."""

from argparse import Namespace
from collections.abc import Iterator, Mapping

import numpy as np

from stockdoc.cli.project import require_names, require_project
from stockdoc.config.base import BASE
from stockdoc.config.comments import cut_texts_of
from stockdoc.config.downloads import read_sources
from stockdoc.config.load import Assessment, RunId, assessment_files, read_assessment, read_project
from stockdoc.config.sources import Source
from stockdoc.errors import Problems, counted
from stockdoc.exhibits import marks
from stockdoc.inference.programs import choose_engine, explain_engine
from stockdoc.inputs.records import row_years
from stockdoc.inputs.schema import Table
from stockdoc.notes import Note
from stockdoc.pipeline import layout
from stockdoc.pipeline.checking import check_document, check_tables, data_warnings, is_prepared
from stockdoc.pipeline.job import collect_garbage_seldom
from stockdoc.pipeline.wording import in_english

HOW_TO_CONFIRM = (
    "Correct each value that is wrong, and list any that is right under its input's `confirmed`."
)


def _extent(table: Table) -> str:
    """Its rows, its years, and its blanks, which may be numbers that were misread as missing."""
    rows, found = table.rows, [counted(len(table.rows), "row")]
    years = row_years(rows)
    if len(years := years[~np.isnan(years)]):
        found.append(f"{years.min():.0f} to {years.max():.0f}")
    blanks = rows.select_dtypes("number").isna().sum()
    found += [f"{n:,} blank in {name}" for name, n in blanks.items() if 0 < n < len(rows)]
    return ", ".join(found)


def _origin(assessment: Assessment, run: RunId, source: Source, table: Table | None) -> str:
    if source.from_:
        return f"output '{source.from_.table}' of {'/'.join(run.upstream(source.from_))}"
    if source.file in assessment.prepared and not is_prepared(assessment):
        return f"{source.file}, to be made and checked when the run begins"
    return f"{source.file}, {_extent(table)}" if table else str(source.file)


def _remarks(assessment: Assessment, run: RunId, notes: list[Note]) -> list[str]:
    remarks = [note for note in notes if not note.warning]
    return [f"Note: {text}" for text in in_english(assessment, run, remarks)]


def _summary(
    assessment: Assessment,
    read: Mapping[RunId, Mapping[str, Table]],
    notes: Mapping[RunId, list[Note]],
) -> Iterator[str]:
    stock, languages = marks.one_line(assessment.document.stock.en), assessment.document.languages
    yield f"{assessment.name}: {stock} ({', '.join(languages)})"
    for analysis in assessment.analyses:
        base, others = RunId(analysis, BASE), len(assessment.runs_of(analysis)) - 1
        settings, tables = assessment.runs[base], read.get(base, {})
        yield f"  {analysis}: {settings.method}" + f", {counted(others, 'scenario')}" * bool(others)
        of_tables = [note for table in tables.values() for note in table.notes]
        for name, source in settings.sources.items():
            yield f"    {name}: {_origin(assessment, base, source, tables.get(name))}"
            if name in tables:
                yield from (
                    f"      {line}" for line in _remarks(assessment, base, tables[name].notes)
                )
        of_method = [note for note in notes.get(base, []) if note not in of_tables]
        yield from (f"    {line}" for line in _remarks(assessment, base, of_method))
    files = sorted(path.name for path in layout.prose(assessment.name).glob("[!.~]*"))
    yield f"  Your prose and words: {', '.join(files) or 'none, so all the text is generated'}"


def main(options: Namespace) -> int:
    collect_garbage_seldom()
    require_project()
    require_names(options.names)
    problems, paths, listed, engine = Problems(), assessment_files(), [], ""
    programs: set[str] = set()
    with problems.gather():
        project = read_project({})
        listed, engine = project.assessments, project.engine
        choose_engine(engine)  # refuses a CmdStan that is named and missing
    names = options.names or listed or paths
    warnings = [f"WARNING {warning}" for warning in cut_texts_of(*names)]
    has_slips = False
    for name, path in paths.items():  # a run refuses bad settings in any of them
        if (assessment := read_assessment(path, problems)) and name in names:
            programs |= {p for settings in assessment.runs.values() for p in settings.stan_programs}
            with problems.gather():
                read_sources(assessment.resources)
                notes: dict[RunId, list[Note]] = {}
                read = check_tables(assessment, problems, notes)
                print(*_summary(assessment, read, notes), sep="\n")
                warnings += data_warnings(assessment, notes)
                has_slips |= any(note.is_about_data for own in notes.values() for note in own)
            check_document(assessment, problems)
    for warning in warnings:
        print(warning)
    if has_slips:
        print(HOW_TO_CONFIRM)
    problems.raise_any()
    verdict = "No problems found."
    if warnings:
        verdict = f"Nothing stops a run, but read the {counted(len(warnings), 'warning')} above."
    print(f"{verdict} {explain_engine(engine, programs)}")
    return 0
