"""What each job's result depends on, as a record that changes exactly when the result may.

Snakemake sees neither imported modules, nor Stan includes, nor which part of a YAML file a job
reads. So each job has one spec file as an input, rewritten only when its content changes.
"""

import hashlib
import re
from collections.abc import Iterable
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

from stockdoc.config.advice import left_at_default
from stockdoc.config.downloads import raw_files, read_sources
from stockdoc.config.load import Assessment, RunId
from stockdoc.config.method import Method, methods
from stockdoc.files import PACKAGE, TEMPLATES, checksum, input_checksum, is_hidden, read_text
from stockdoc.inference.programs import cmdstan_folder, engine_for, program_source
from stockdoc.pipeline import layout

Spec = dict[str, Any]
FIT_MODULES = ("data", "fit", "plausible", "slips")  # a method may lack the last two
IMPORT = re.compile(r"^\s*from (stockdoc[\w.]*) import (?:\(([^)]*)\)|(.*))", re.MULTILINE)


def _checksums(paths: Iterable[Path], root: Path) -> dict[str, str]:
    return {
        (p.relative_to(root) if p.is_relative_to(root) else p).as_posix(): input_checksum(p)
        for p in sorted(paths)
        if p.is_file() and not is_hidden(p)
    }


@cache
def _module_file(module: str) -> Path:
    return PACKAGE.parent.joinpath(*module.split(".")).with_suffix(".py")


def _imported(path: Path) -> list[str]:
    """The dotted names that a file imports from us, of which some are modules."""
    found = []
    for module, bracketed, names in IMPORT.findall(read_text(path)):
        found += [module, *(f"{module}.{name}" for name in re.findall(r"\w+", bracketed or names))]
    return found


@cache
def _imports(path: Path) -> set[Path]:
    return {file for file in map(_module_file, _imported(path)) if file.exists()}


@cache
def _shipped(path: Path, root: Path = PACKAGE) -> dict[str, str]:
    """The checksums of a file or folder of ours, which all jobs share."""
    return _checksums([path, *path.rglob("*")], root)


@cache
def _stanli_version() -> str:
    return version("stanli")


@cache
def _stan_checksum(program: str) -> str:
    return hashlib.sha256(program_source(program).encode()).hexdigest()


@cache
def code(*modules: str) -> dict[str, str]:
    """Checksums of these modules and of all of ours that they import."""
    seen, waiting = set(), {file for file in map(_module_file, modules) if file.exists()}
    while waiting:
        seen |= waiting
        waiting = {imported for path in waiting for imported in _imports(path)} - seen
    return dict(sorted(pair for path in seen for pair in _shipped(path).items()))


def _method(assessment: Assessment, analysis: str) -> Method:
    return methods()[assessment.runs[assessment.runs_of(analysis)[0]].method]


def _words(assessment: Assessment) -> dict[str, str]:
    folders = {f for name in assessment.analyses for f in _method(assessment, name).text_folders}
    shipped = [path for folder in (TEMPLATES, *folders) for path in folder.glob("*.yaml")]
    own = _checksums([layout.prose(assessment.name) / "words.yaml"], Path())
    return {f"{path.parent.name}/{path.name}": checksum(path) for path in sorted(shipped)} | own


def prepare_spec(assessment: Assessment) -> Spec:
    files = [assessment.prepare_script, *raw_files(assessment.resources).values()]
    return {
        "tables": assessment.prepared,
        "files": _checksums(files, Path()),
        "downloads": {k: v.sha256 for k, v in read_sources(assessment.resources).downloads.items()},
        "code": code("stockdoc.pipeline.preparing", *_imported(assessment.prepare_script)),
    }


def compile_spec(program: str, engine: str) -> Spec:
    engine = engine_for(program, engine)
    builder = str(cmdstan_folder()) if engine == "cmdstan" else _stanli_version()
    return {"source": _stan_checksum(program), engine: builder}


def fit_spec(assessment: Assessment, run: RunId, engine: str) -> Spec:
    settings, method = assessment.runs[run], _method(assessment, run.analysis)
    files = [assessment.resources / s.file for s in settings.sources.values() if s.file]
    files = [file for file in files if file.name not in assessment.prepared]
    spec: Spec = {
        "settings": settings.plain(for_fit=True),
        "data": _checksums(files, assessment.resources),
        "code": code("stockdoc.pipeline.fitting", *map(method.module_name, FIT_MODULES)),
    }
    if settings.stan_programs:
        spec["stan"] = {p: _stan_checksum(p) for p in settings.stan_programs}
        used = sorted({engine_for(program, engine) for program in settings.stan_programs})
        names = (f"stanli {_stanli_version()}" if each == "stanli" else each for each in used)
        spec["engine"] = ", ".join(names)
    return spec


def derive_spec(assessment: Assessment, run: RunId, settings: Spec) -> Spec:
    module = _method(assessment, run.analysis).module_name("derive")
    return {"settings": settings, "code": code("stockdoc.pipeline.deriving", module)}


def summary_spec(settings: dict[RunId, Spec], words: Spec) -> Spec:
    return {
        "runs": {"/".join(run): each for run, each in settings.items()},
        "words": words,
        "code": code("stockdoc.pipeline.summary"),
    }


def exhibit_spec(
    assessment: Assessment, analysis: str, settings: dict[RunId, Spec], words: Spec
) -> Spec:
    module = _method(assessment, analysis).module_name("exhibits")
    base = assessment.runs_of(analysis)[0]
    behind = [base, *map(base.upstream, assessment.runs[base].outputs_used)]
    return {
        "defaults": [left_at_default(assessment.runs[run]) for run in behind],
        "settings": {r.scenario: settings[r] for r in assessment.runs_of(analysis)},
        "languages": assessment.document.languages,
        "words": words,
        "code": code("stockdoc.pipeline.exhibiting", module),
    }


def collect_spec(assessment: Assessment, words: Spec) -> Spec:
    return {
        "document": assessment.document.plain(),
        "analyses": assessment.analyses,
        "data": _checksums(
            [assessment.resources / name for name in assessment.document.files.values()],
            assessment.resources,
        ),
        "addresses": [each.url for each in read_sources(assessment.resources).downloads.values()],
        "words": words,
        "code": code("stockdoc.pipeline.collecting"),
    }


def render_spec(assessment: Assessment, words: Spec) -> Spec:
    folders = {f for name in assessment.analyses for f in _method(assessment, name).text_folders}
    return {
        "prose": _checksums(layout.prose(assessment.name).rglob("*"), Path()),
        "templates": _shipped(TEMPLATES, TEMPLATES),
        "sections": {k: v for f in sorted(folders) for k, v in _shipped(f / "sections").items()},
        "words": words,
        "code": code("stockdoc.pipeline.rendering"),
    }


def advise_spec(assessment: Assessment, render: Spec) -> Spec:
    """An edit to a section leaves the summary alone, unless its own text may include that file."""
    own = [*layout.prose(assessment.name).glob("summary.*md")]
    if any(re.search("include|import|extends", read_text(path)) for path in own):
        return render
    unused = {
        path.as_posix() for path in layout.prose(assessment.name).glob("*.md") if path not in own
    }
    return render | {"prose": {k: v for k, v in render["prose"].items() if k not in unused}}


def job_specs(assessment: Assessment, engine: str) -> dict[str, Spec]:
    """The spec of every job of an assessment, by the name of its file."""
    settings = {run: each.plain() for run, each in assessment.runs.items()}
    words = _words(assessment)
    jobs = {
        "summary": summary_spec(settings, words),
        "collect": collect_spec(assessment, words),
        "render": render_spec(assessment, words),
    }
    jobs["advise"] = advise_spec(assessment, jobs["render"])
    if assessment.prepared:
        jobs["prepare"] = prepare_spec(assessment)
    for file, download in read_sources(assessment.resources).downloads.items():
        jobs[f"download/{file}"] = {"sha256": download.sha256}
    for analysis in assessment.analyses:
        jobs[f"exhibit/{analysis}"] = exhibit_spec(assessment, analysis, settings, words)
    for run in assessment.runs:
        jobs[f"fit/{'/'.join(run)}"] = fit_spec(assessment, run, engine)
        if _method(assessment, run.analysis).has("derive"):
            jobs[f"derive/{'/'.join(run)}"] = derive_spec(assessment, run, settings[run])
    return jobs


def differ_in_prose_alone(changed: dict[str, Spec], render_before: Spec) -> bool:
    """`changed` has the specs that are not as they were, by job."""
    render = changed.get("render", render_before)
    return changed.keys() <= {"render", "advise"} and (
        render | {"prose": None} == render_before | {"prose": None}
    )
