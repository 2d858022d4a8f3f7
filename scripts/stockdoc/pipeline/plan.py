"""The inputs of every job, for the Snakefile. Nothing heavy is imported unless an input changed."""

import atexit
import os
import sys
import time
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from stockdoc.config.comments import cut_texts_of
from stockdoc.config.downloads import read_sources
from stockdoc.config.load import Assessment, RunId, assessment_files, load_project, prepared_folder
from stockdoc.errors import UserError, suggest
from stockdoc.files import holds, read_json, require_room, to_json, write_text
from stockdoc.inference.programs import engine_for, explain_engine, settle_engine
from stockdoc.memory import explain_lack_of_memory
from stockdoc.pipeline import contents, inventory, layout, open_files, scheduling, specs
from stockdoc.pipeline.job import collect_garbage_seldom
from stockdoc.pipeline.lock import hold_lock


@contextmanager
def _plain_errors() -> Iterator[None]:
    """Snakemake would wrap any exception, even SystemExit, in a traceback.

    It has started no job while it plans, so it is safe to leave at once.
    """
    try:
        with explain_lack_of_memory():
            yield
    except UserError as error:
        sys.stdout.flush()
        print(error.report(), file=sys.stderr, flush=True)
        os._exit(1)


def _name_open_files(outputs: list[Path]) -> None:
    """Snakemake stops, and calls no hook, at an old output that was opened during the run."""
    if problems := open_files.held(outputs):
        print(UserError(*problems).report(), file=sys.stderr)


class Plan:
    def __init__(
        self,
        overrides: Mapping[str, Any],
        is_main_process: bool,
        scheduling_settings: Callable[[], Any] = lambda: None,
    ) -> None:
        """A cluster's jobs read the Snakefile again, and must then neither check nor write.

        Snakemake has its `scheduling_settings` only once it has read the Snakefile.
        """
        collect_garbage_seldom()
        self.is_main_process = is_main_process
        self.posteriors_due: Counter[str] = Counter()
        self.used: list[str] = []  # the assessments that the targets need
        self.started = time.time()
        self.scheduling_settings = scheduling_settings
        self.warned: set[str] = set()
        with _plain_errors():
            try:
                self.project, self.assessments = load_project(overrides)
            except UserError:
                self._warn_of_cut_texts(*assessment_files())  # which may be the cause
                raise
            if is_main_process:
                require_room(Path.cwd())  # or Snakemake would fail on its own records
                hold_lock()
                layout.REFRESHED.unlink(missing_ok=True)
            self.engine = settle_engine(self.project.engine)
        self.contents = contents.as_text(self.assessments.values())

    def _warn_of_cut_texts(self, *names: str) -> None:
        for warning in (each for each in cut_texts_of(*names) if each not in self.warned):
            print(f"WARNING {warning}", file=sys.stderr, flush=True)
            self.warned.add(warning)

    def refuse_names(self, taken: list[str]) -> None:
        """Each assessment's name is a target, so it cannot be a rule's."""
        with _plain_errors():
            for name in set(taken) & set(self.assessments):
                path = self.assessments[name].file.path
                raise UserError(f"{path}: '{name}' is a step of the workflow. Rename this file.")

    def begin(self, jobs: Collection[Any], asked: Any, *, is_local: bool) -> None:
        """`asked` holds the options of Snakemake's that force jobs."""
        from stockdoc.pipeline import recovery, tidying, warm_server

        used = [self.assessments[name] for name in self.used]
        outputs = [Path(path) for job in jobs for path in job.output]
        collected = [job.wildcards.name for job in jobs if job.name == "collect"]
        with _plain_errors():
            open_files.require_closed(outputs)
            self._record_contents()
            tidying.tidy(self.assessments, [*map(contents.contents_of, used)], collected)
            write_text(layout.INDEXED, self.contents)
        atexit.register(_name_open_files, outputs)
        fits = (self._run(job.wildcards) for job in jobs if job.name == "fit")
        if programs := {p for each, run in fits for p in each.runs[run].stan_programs}:
            print(explain_engine(self.project.engine, programs), file=sys.stderr, flush=True)
        if is_local and len(jobs) >= scheduling.JOBS_WORTH_A_SERVER:
            warm_server.start(scheduling.modules_of(jobs, used))
        is_forced = bool(asked.forceall or asked.forcetargets or asked.forcerun)
        with _plain_errors():
            recovery.begin(used, jobs, is_forced)

    def end(self, jobs_left: Iterable[Any], *, succeeded: bool) -> None:
        from stockdoc.pipeline import closing, recovery, warm_server

        atexit.unregister(_name_open_files)
        warm_server.stop()
        recovery.end([self.assessments[name] for name in self.used], [*jobs_left])
        with _plain_errors():
            closing.close(self.used, self.started, succeeded=succeeded)

    def assessment(self, name: str) -> Assessment:
        """The assessment, once its tables, prose and words have passed their checks."""
        with _plain_errors():
            if name not in self.assessments:
                raise UserError(
                    f"There is no assessment '{name}'. {suggest(name, self.assessments)}"
                )
            assessment = self.assessments[name]
            if self.is_main_process and name not in self.used:
                scheduling.without_rate_limit(self.scheduling_settings())
                self._warn_of_cut_texts(name)
                self._check_and_write_specs(assessment)
                self.used.append(name)
                self.posteriors_due += scheduling.posteriors_due(assessment)
        return assessment

    def _check_and_write_specs(self, assessment: Assessment) -> None:
        """All at once, since Snakemake lists a folder once and misses files that come later."""
        name, jobs = assessment.name, specs.job_specs(assessment, self.engine)
        changed = {j: s for j, s in jobs.items() if not holds(layout.spec(name, j), to_json(s))}
        render = layout.spec(name, "render")
        if not specs.differ_in_prose_alone(changed, read_json(render) if render.exists() else {}):
            from stockdoc.pipeline.checking import check

            check(assessment)
        elif changed:
            from stockdoc.document.prose import check_prose

            check_prose(layout.prose(name), assessment.analyses)
        for job, spec in changed.items():
            write_text(layout.spec(name, job), to_json(spec))
        inventory.write_tickets(assessment)
        self._record_contents()

    def _record_contents(self) -> None:
        if not holds(layout.CONTENTS, self.contents):
            write_text(layout.CONTENTS, self.contents)

    def refresh(self, wildcards: Any) -> list[Path]:
        is_behind = not (layout.INDEX.exists() and holds(layout.INDEXED, self.contents))
        return [layout.REFRESHED] if is_behind and self.is_main_process else []

    def _run(self, wildcards: Any) -> tuple[Assessment, RunId]:
        assessment, run = (
            self.assessment(wildcards.name),
            RunId(wildcards.analysis, wildcards.scenario),
        )
        with _plain_errors():
            if run not in assessment.runs:
                name, valid = "/".join(run), map("/".join, assessment.runs)
                raise UserError(
                    f"{assessment.file.path}: has no fit {name}. {suggest(name, valid)}"
                )
        return assessment, run

    def download(self, wildcards: Any) -> Path:
        assessment = self.assessment(wildcards.name)
        with _plain_errors():
            downloads = read_sources(assessment.resources).downloads
            if wildcards.file not in downloads:
                advice = suggest(wildcards.file, downloads)
                raise UserError(f"{assessment.name} downloads no '{wildcards.file}'. {advice}")
        return layout.spec(assessment.name, f"download/{wildcards.file}")

    def prepare(self, wildcards: Any) -> list[Path]:
        assessment = self.assessment(wildcards.name)
        downloads = read_sources(assessment.resources).downloads
        return [
            layout.spec(assessment.name, "prepare"),
            layout.ticket(assessment.name, "prepare"),
            *(layout.download(assessment.name, file) for file in downloads),
        ]

    def compile(self, wildcards: Any) -> Path:
        engine = engine_for(wildcards.program, self.engine)
        path = layout.STAN_BUILDS / f"{wildcards.program}.{engine}.json"
        with _plain_errors():
            text = to_json(specs.compile_spec(wildcards.program, self.engine))
            if self.is_main_process and not holds(path, text):
                write_text(path, text)
        return path

    def fit(self, wildcards: Any) -> list[Path]:
        assessment, run = self._run(wildcards)
        with _plain_errors():
            if wildcards.kind != layout.kind_of(assessment, run):
                raise UserError(f"That result is named {layout.fit_of(assessment, run)}.")
        settings = assessment.runs[run]
        return [
            layout.spec(assessment.name, f"fit/{run.analysis}/{run.scenario}"),
            *sorted({layout.fit_of(assessment, run.upstream(o)) for o in settings.outputs_used}),
            *([prepared_folder(assessment.name)] if assessment.needs_preparing(run) else []),
            *(layout.executable(program, self.engine) for program in settings.stan_programs),
        ]

    def fit_threads(self, wildcards: Any, local_cores: int | None) -> int:
        return scheduling.fit_threads(*self._run(wildcards), self.posteriors_due, local_cores)

    def derive(self, wildcards: Any) -> list[Path]:
        assessment, run = self._run(wildcards)
        return [
            layout.spec(assessment.name, f"derive/{run.analysis}/{run.scenario}"),
            layout.fit_of(assessment, run),
        ]

    def summary(self, wildcards: Any) -> list[Path]:
        assessment = self.assessment(wildcards.name)
        return [
            layout.spec(assessment.name, "summary"),
            *(layout.estimates_of(assessment, run) for run in assessment.runs),
        ]

    def exhibit(self, wildcards: Any) -> list[Path]:
        assessment, analysis = self.assessment(wildcards.name), wildcards.analysis
        runs = assessment.runs_of(analysis)
        results = {of(assessment, r) for r in runs for of in (layout.fit_of, layout.estimates_of)}
        own = (of(assessment.name, f"exhibit/{analysis}") for of in (layout.spec, layout.ticket))
        return [*own, *sorted(results)]

    def exhibit_threads(self, wildcards: Any) -> int:
        """Only an analysis of many runs has enough figures to share out."""
        return min(1 + len(self.assessment(wildcards.name).runs_of(wildcards.analysis)) // 10, 4)

    def collect(self, wildcards: Any) -> list[Path]:
        assessment, name = self.assessment(wildcards.name), wildcards.name
        return [
            layout.spec(name, "collect"),
            layout.ticket(name, "collect"),
            layout.summary(name),
            *(layout.analysis_exhibits(name, analysis) for analysis in assessment.analyses),
        ]

    def render(self, wildcards: Any) -> list[Path]:
        name = self.assessment(wildcards.name).name
        return [
            layout.spec(name, "render"),
            layout.summary(name),
            layout.manifest(name),
            layout.gallery(name, "figures"),
        ]

    def advise(self, wildcards: Any) -> list[Path]:
        return [layout.spec(wildcards.name, "advise"), *self.render(wildcards)[1:]]

    def products(self, *names: str) -> list[Path]:
        """Everything that building these assessments leaves for the user."""
        paths = []
        for name in names:
            assessment = self.assessment(name)
            paths += [
                layout.summary(name),
                layout.settings(name),
                layout.status(name),
                layout.manifest(name),
                *layout.galleries(name),
            ]
            if any(map(assessment.needs_preparing, assessment.runs)):
                paths.append(prepared_folder(name))
            paths += [layout.fit_of(assessment, run) for run in assessment.runs]
            paths += [
                path(name, language, extension)
                for path in (layout.document, layout.advice)
                for language in assessment.document.languages
                for extension in layout.FORMATS
            ]
        return paths
