"""`stockdoc check`: every problem at once, and what was read."""

from argparse import Namespace
from collections.abc import Iterator, Mapping

from stockdoc.cli.project import require_names, require_project
from stockdoc.config.base import BASE
from stockdoc.config.downloads import read_sources
from stockdoc.config.load import Assessment, RunId, assessment_files, read_assessment, read_project
from stockdoc.config.sources import Source
from stockdoc.errors import Problems, counted
from stockdoc.exhibits import marks
from stockdoc.inference.programs import choose_engine
from stockdoc.inputs.schema import Table
from stockdoc.pipeline import layout
from stockdoc.pipeline.checking import check_document, check_tables, is_prepared
from stockdoc.pipeline.wording import in_english


def _extent(table: Table) -> str:
    """Its rows, its years, and its blanks, which may be numbers that were misread as missing."""
    rows, found = table.rows, [counted(len(table.rows), "row")]
    if years := next((name for name in rows if name.endswith("year")), None):
        found += [f"{rows[years].min():.0f} to {rows[years].max():.0f}"] * len(rows[:1])
    blanks = rows.select_dtypes("number").isna().sum()
    found += [f"{n:,} blank in {name}" for name, n in blanks.items() if 0 < n < len(rows)]
    return ", ".join(found)


def _origin(assessment: Assessment, run: RunId, source: Source, table: Table | None) -> str:
    if source.from_:
        return f"output '{source.from_.table}' of {'/'.join(run.upstream(source.from_))}"
    if source.file in assessment.prepared and not is_prepared(assessment):
        return f"{source.file}, to be made and checked when the run begins"
    return f"{source.file}, {_extent(table)}" if table else str(source.file)


def _summary(assessment: Assessment, read: Mapping[RunId, Mapping[str, Table]]) -> Iterator[str]:
    stock, languages = marks.one_line(assessment.document.stock.en), assessment.document.languages
    yield f"{assessment.name}: {stock} ({', '.join(languages)})"
    for analysis in assessment.analyses:
        base, others = RunId(analysis, BASE), len(assessment.runs_of(analysis)) - 1
        settings, tables = assessment.runs[base], read.get(base, {})
        yield f"  {analysis}: {settings.method}" + f", {counted(others, 'scenario')}" * bool(others)
        for name, source in settings.sources.items():
            yield f"    {name}: {_origin(assessment, base, source, tables.get(name))}"
            notes = tables[name].notes if name in tables else []
            yield from (f"      Note: {text}" for text in in_english(assessment, base, notes))
    files = sorted(path.name for path in layout.prose(assessment.name).glob("[!.]*"))
    yield f"  Your prose and words: {', '.join(files) or 'none, so all the text is generated'}"


def main(options: Namespace) -> int:
    require_project()
    require_names(options.names)
    problems, paths, listed, engine = Problems(), assessment_files(), [], ""
    with problems.gather():
        project = read_project({})
        listed, engine = project.assessments, choose_engine(project.engine)
    names = options.names or listed or paths
    for name, path in paths.items():  # a run refuses bad settings in any of them
        if (assessment := read_assessment(path, problems)) and name in names:
            with problems.gather():
                read_sources(assessment.resources)
                print(*_summary(assessment, check_tables(assessment, problems)), sep="\n")
            check_document(assessment, problems)
    problems.raise_any()
    print(f"No problems found. Stan models will run on {engine}.")
    return 0
