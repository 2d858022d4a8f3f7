"""The files and messages around a fit. Editing this module refits nothing."""

import sys
from contextlib import suppress
from pathlib import Path

from stockdoc.config.load import Assessment, RunId, prepared_folder
from stockdoc.errors import UserError
from stockdoc.files import checksum, duplicate, read_json
from stockdoc.inference.result import Result
from stockdoc.pipeline import layout, specs
from stockdoc.pipeline.fitting import fit
from stockdoc.pipeline.wording import in_english, worth_a_warning
from stockdoc.software import fitting_software


def save_fit(assessment: Assessment, run: RunId, result: Result, spec: specs.Spec) -> None:
    """With the record of what made it."""
    result.about |= {"spec": spec, "software": fitting_software(result.about["engine"])}
    result.save(layout.fit_of(assessment, run))


def _other_inputs(assessment: Assessment, run: RunId, engine: str) -> dict[str, str]:
    """Checksums of what a fit reads that other jobs made, which its spec cannot know."""
    settings = assessment.runs[run]
    prepared = {source.file for source in settings.sources.values()} & {*assessment.prepared}
    paths = [
        *(layout.fit_of(assessment, run.upstream(output)) for output in settings.outputs_used),
        *(prepared_folder(assessment.name) / str(file) for file in prepared),
        *(layout.executable(program, engine) for program in settings.stan_programs),
    ]
    return {path.as_posix(): checksum(path) for path in sorted(set(paths))}


def _made_before(kept: Path, spec: specs.Spec, inputs: dict[str, str]) -> Result | None:
    with suppress(UserError):  # it is missing or damaged
        result = Result.load(kept, draws=False)
        if (result.about.get("spec"), result.about.get("made_from")) == (spec, inputs):
            return result
    return None


def fit_and_save(assessment: Assessment, run: RunId, engine: str, threads: int) -> None:
    settings = assessment.runs[run]
    path, kept = layout.fit_of(assessment, run), layout.kept(assessment.name, *run)
    others = dict.fromkeys(map(run.upstream, settings.outputs_used))
    upstream = {o: Result.load(layout.fit_of(assessment, o), draws=False) for o in others}
    executables = {p: layout.executable(p, engine).resolve() for p in settings.stan_programs}
    spec, inputs = specs.fit_spec(assessment, run, engine), _other_inputs(assessment, run, engine)

    def require_no_change() -> None:
        """Otherwise the fit would be filed under settings or data that it was not given."""
        planned = read_json(layout.spec(assessment.name, f"fit/{run.analysis}/{run.scenario}"))
        if planned != spec or _other_inputs(assessment, run, engine) != inputs:
            raise UserError(
                f"{assessment.locate(run)}: its settings, data or code changed after this run "
                "began. Run snakemake again."
            )

    require_no_change()
    if result := _made_before(kept, spec, inputs):
        print("Took back the finished fit of an earlier run.")
        duplicate(kept, path)
        path.touch()
    else:
        result = fit(assessment, run, upstream, threads, executables)
        require_no_change()  # this job may have outlived its run, and another begun
        result.about["made_from"] = inputs
        save_fit(assessment, run, result, spec)
        with suppress(UserError):  # no room for a copy is no reason to lose the original
            duplicate(path, kept)
    label = "/".join((assessment.name, *run))
    for note, text in zip(result.notes, in_english(assessment, run, result.notes), strict=True):
        print(text)
        if worth_a_warning(assessment, run, note):
            print(f"WARNING {label}: {text}", file=sys.stderr)
