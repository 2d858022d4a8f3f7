"""Read a project's YAML, merge every scenario and check that the pieces fit together."""

import graphlib
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

from stockdoc.config.assessment import AssessmentFile, Document, Project
from stockdoc.config.base import BASE, Model, Name, is_name
from stockdoc.config.draft import DRAFT_RESULTS, FULL_RESULTS, IS_DRAFT, shortened
from stockdoc.config.method import MethodSettings, methods
from stockdoc.config.scenarios import Grid, apply_scenario, expand_grid
from stockdoc.config.sources import ESTIMATES, Output, Source
from stockdoc.config.validate import validate
from stockdoc.config.yaml_file import Place, YamlFile, read_yaml
from stockdoc.errors import Problems, UserError, suggest
from stockdoc.limits import MOST_SCENARIOS

CONFIG, RESULTS = Path("config"), DRAFT_RESULTS if IS_DRAFT else FULL_RESULTS


def prepared_folder(name: str) -> Path:
    return RESULTS / name / "prepared"


class RunId(NamedTuple):
    """One scenario of one analysis."""

    analysis: str
    scenario: str

    def upstream(self, output: Output) -> "RunId":
        return RunId(output.analysis or self.analysis, output.scenario)

    @property
    def place(self) -> Place:
        scenario = () if self.scenario == BASE else ("scenarios", self.scenario)
        return ("analyses", self.analysis, *scenario)


class _Scenarios(Model):
    scenarios: dict[Name, dict[str, Any]]


@dataclass(frozen=True)
class Assessment:
    name: str
    file: YamlFile
    document: Document
    runs: dict[RunId, MethodSettings]
    prepared: list[str]
    unsound: tuple[str, ...] = ()  # analyses that lack runs, while problems are being gathered

    @property
    def resources(self) -> Path:
        return Path("resources", self.name)

    @property
    def prepare_script(self) -> Path:
        return Path("scripts", "prepare", f"{self.name}.py")

    def folder_of(self, source: Source) -> Path:
        return prepared_folder(self.name) if source.file in self.prepared else self.resources

    def needs_preparing(self, run: RunId) -> bool:
        return any(source.file in self.prepared for source in self.runs[run].sources.values())

    @property
    def analyses(self) -> list[str]:
        return list(dict.fromkeys(run.analysis for run in self.runs))

    def runs_of(self, analysis: str) -> list[RunId]:
        return [run for run in self.runs if run.analysis == analysis]

    def locate(self, run: RunId, *place: str | int) -> str:
        return _locate(self.file, run, place)


def _locate(file: YamlFile, run: RunId, place: Place) -> str:
    """Point at the scenario's own line if it has one, else at the setting that it inherits."""
    own, inherited = (*run.place, *place), (*RunId(run.analysis, BASE).place, *place)
    if own not in file.lines and inherited in file.lines and run.scenario != BASE:
        return f"{file.at(inherited)} (in scenario {run.scenario})"
    return file.at(own)


def _expanded(
    file: YamlFile, analysis: str, scenarios: Mapping[str, dict[str, Any]]
) -> Iterator[tuple[str, str, dict[str, Any]]]:
    """Each scenario's name as written, its own name and its overrides."""
    for written, overrides in scenarios.items():
        place = ("analyses", analysis, "scenarios", written)
        grid = validate(Grid, overrides, partial(_below, file, place))
        for name, expanded in expand_grid(written, overrides, grid):
            yield written, name, expanded


def _below(file: YamlFile, parent: Place, place: Place) -> str:
    return file.at((*parent, *place))


def _analysis_runs(
    file: YamlFile, name: str, problems: Problems, budget: Iterator[int]
) -> dict[RunId, MethodSettings]:
    """Each scenario takes one item of the `budget`, which the analyses share."""
    content = dict(file.content["analyses"][name])
    base = RunId(name, BASE)
    scenarios = validate(
        _Scenarios,
        {"scenarios": content.pop("scenarios", None) or {}},
        partial(_below, file, base.place),
    ).scenarios
    method = str(content.get("method", ""))
    if method not in methods():
        raise UserError(
            f"{file.at((*base.place, 'method'))}: must name a method. {suggest(method, methods())}"
        )

    def checked(run: RunId, settings: dict[str, Any]) -> MethodSettings:
        found = validate(
            methods()[method].settings,
            settings,
            lambda place: _locate(file, run, place),
            also=("scenarios",) if run == base else (),
        )
        return shortened(found) if IS_DRAFT else found

    runs = {base: checked(base, content)}
    try:
        generated = runs[base].generated_scenarios()
    except ValueError as error:
        raise UserError(f"{file.at((*base.place, 'diagnostics'))}: {error}") from None
    every = chain(_expanded(file, name, scenarios), ((n, n, o) for n, o in generated.items()))
    wanted = [each for each, _ in zip(every, budget, strict=False)]
    if next(budget, None) is None:  # the base's
        raise UserError(
            f"{file.path}: makes more than {MOST_SCENARIOS:,} scenarios, which is the limit. Use "
            "coarser grids and fewer diagnostics, or divide it into several assessments."
        )
    for written, scenario, overrides in wanted:
        run = RunId(name, scenario)
        with problems.gather():
            if run in runs and scenario != BASE:
                where = file.at(RunId(name, written).place)
                raise UserError(f"{where}: makes a second scenario named '{scenario}'. Rename one.")
            if scenario == BASE:
                place = (*base.place, "scenarios", BASE)
                raise UserError(f"{file.at(place)}: '{BASE}' is the analysis itself. Rename this.")
            if overrides.get("method", method) != method:
                raise UserError(
                    f"{_locate(file, run, ('method',))}: a scenario keeps its analysis's method. "
                    "Add another analysis instead."
                )
            runs[run] = checked(RunId(name, written), apply_scenario(content, overrides))
    return runs


def _missing_file(assessment: Assessment, name: str, where: str) -> Iterator[str]:
    folder = assessment.resources
    if not (folder / name).is_file():
        present = [p.relative_to(folder).as_posix() for p in folder.rglob("*") if p.is_file()]
        present += assessment.prepared
        advice = suggest(name, sorted(present)) if present else "Put it there."
        yield f"{where}: there is no file {folder / name}. {advice}"


def _broken_output(assessment: Assessment, run: RunId, output: Output) -> str | None:
    analysis, scenario = upstream = run.upstream(output)
    if analysis not in assessment.analyses:
        return f"there is no analysis '{analysis}'. {suggest(analysis, assessment.analyses)}"
    if upstream not in assessment.runs:
        valid = [other.scenario for other in assessment.runs_of(analysis)]
        return f"'{analysis}' has no scenario '{scenario}'. {suggest(scenario, valid)}"
    tables = (*assessment.runs[upstream].output_tables, ESTIMATES)
    if output.table not in tables:
        return f"'{analysis}' has no output '{output.table}'. {suggest(output.table, tables)}"
    return None


def _broken_links(assessment: Assessment) -> Iterator[str]:
    """Files and outputs that do not exist, and fits that wait for each other."""
    for place, name in assessment.document.files.items():
        yield from _missing_file(assessment, name, assessment.file.at(place))
    if assessment.prepared and not assessment.prepare_script.is_file():
        where = assessment.file.at(("prepared",))
        yield f"{where}: there is no {assessment.prepare_script} to make these. Write it."
    for run, settings in assessment.runs.items():
        inherited = assessment.runs[RunId(run.analysis, BASE)].sources
        for name, source in settings.sources.items():
            is_own = run.scenario == BASE or source != inherited.get(name)
            where = assessment.locate(run, "inputs", *name.split("."))
            if is_own and source.file and source.file not in assessment.prepared:
                yield from _missing_file(assessment, source.file, where)
            for output in source.outputs_used:
                if run.upstream(output).analysis in assessment.unsound:
                    continue
                if problem := _broken_output(assessment, run, output):
                    yield from [f"{where}: {problem}"] * is_own
                elif problem := settings.mismatch(name, assessment.runs[run.upstream(output)]):
                    yield f"{where}: {problem}"
        valid = [other.scenario for other in assessment.runs_of(run.analysis)]
        is_whole = run.scenario == BASE and run.analysis not in assessment.unsound
        for name in settings.scenarios_named if is_whole else ():
            if name not in valid:
                yield f"{assessment.locate(run)}: has no scenario '{name}'. {suggest(name, valid)}"
    needs = {run: map(run.upstream, s.outputs_used) for run, s in assessment.runs.items()}
    try:
        graphlib.TopologicalSorter(needs).prepare()
    except graphlib.CycleError as error:
        cycle = error.args[1]
        yield (
            f"{assessment.locate(cycle[0], 'inputs')}: these fits wait for each other: "
            f"{' -> '.join('/'.join(run) for run in cycle)}. Take one input from elsewhere."
        )


def _top_level(file: YamlFile, problems: Problems) -> AssessmentFile | None:
    """If the document's settings are at fault, the analyses can still be checked without them."""
    with problems.gather():
        return validate(AssessmentFile, file.content, file.at)
    content = file.content if isinstance(file.content, dict) else {}
    kept = {
        key: content[key] for key in ("format_version", "prepared", "analyses") if key in content
    }
    with suppress(UserError):
        return validate(AssessmentFile, kept | {"stock": file.path.stem}, file.at)
    return None


def read_assessment(path: Path, problems: Problems) -> Assessment | None:
    """As much of it as is sound. What is wrong with the rest is added to `problems`."""
    if not is_name(path.stem):
        problems.add(f"{path}: rename this file, with lower-case letters, digits, _ and - only.")
        return None
    top = None
    with problems.gather():
        file = read_yaml(path)
        top = _top_level(file, problems)
    if not top:
        return None
    runs: dict[RunId, MethodSettings] = {}
    unsound = []
    budget = iter(range(MOST_SCENARIOS))
    for analysis in top.analyses:
        found = len(problems.found)
        with problems.gather():
            runs |= _analysis_runs(file, analysis, problems, budget)
        unsound += [analysis] * (len(problems.found) > found)
    document = Document(**{key: value for key, value in top if key in Document.model_fields})
    assessment = Assessment(path.stem, file, document, runs, top.prepared, tuple(unsound))
    problems.found += _broken_links(assessment)
    return assessment


def load_assessment(path: Path) -> Assessment:
    problems = Problems()
    assessment = read_assessment(path, problems)
    problems.raise_any()
    assert assessment
    return assessment


def load_named(name: str) -> Assessment:
    return load_assessment(CONFIG / "assessments" / f"{name}.yaml")


def assessment_files() -> dict[str, Path]:
    return {path.stem: path for path in sorted(CONFIG.glob("assessments/[!.~]*.yaml"))}


def read_project(overrides: Mapping[str, Any]) -> Project:
    """The working folder's config.yaml. `overrides` are Snakemake's `--config` values."""
    file, paths = read_yaml(CONFIG / "config.yaml"), assessment_files()
    content = file.content | dict(overrides) if isinstance(file.content, dict) else file.content
    project = validate(
        Project,
        content,
        lambda place: f"--config {place[0]}" if place and place[0] in overrides else file.at(place),
    )
    missing = [
        f"{file.at(('assessments',))}: there is no {CONFIG / 'assessments' / name}.yaml. "
        + suggest(name, paths)
        for name in project.assessments
        if name not in paths
    ]
    if missing:
        raise UserError(*missing)
    return project


def load_project(overrides: Mapping[str, Any]) -> tuple[Project, dict[str, Assessment]]:
    problems, assessments = Problems(), {}
    with problems.gather():
        project = read_project(overrides)
    for name, path in assessment_files().items():
        with problems.gather():
            assessments[name] = load_assessment(path)
    problems.raise_any()
    return project, assessments
