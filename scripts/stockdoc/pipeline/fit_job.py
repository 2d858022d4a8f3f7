"""The files and messages around a fit. Editing this module refits nothing."""

import sys

from stockdoc.config.load import Assessment, RunId
from stockdoc.errors import UserError
from stockdoc.files import read_json
from stockdoc.inference.result import Result
from stockdoc.pipeline import layout, specs
from stockdoc.pipeline.fitting import fit
from stockdoc.pipeline.wording import in_english, worth_a_warning
from stockdoc.software import fitting_software


def save_fit(assessment: Assessment, run: RunId, result: Result, spec: specs.Spec) -> None:
    """With the record of what made it."""
    result.about |= {"spec": spec, "software": fitting_software(result.about["engine"])}
    result.save(layout.fit_of(assessment, run))


def fit_and_save(assessment: Assessment, run: RunId, engine: str, threads: int) -> None:
    settings = assessment.runs[run]
    others = dict.fromkeys(map(run.upstream, settings.outputs_used))
    upstream = {o: Result.load(layout.fit_of(assessment, o), draws=False) for o in others}
    executables = {p: layout.executable(p, engine).resolve() for p in settings.stan_programs}
    spec = read_json(layout.spec(assessment.name, f"fit/{run.analysis}/{run.scenario}"))
    # Otherwise the fit would be filed under settings or data that it was not given.
    if spec != specs.fit_spec(assessment, run, engine):
        raise UserError(
            f"{assessment.locate(run)}: its settings, data or code changed after this run began. "
            "Run snakemake again."
        )
    result = fit(assessment, run, upstream, threads, executables)
    save_fit(assessment, run, result, spec)
    label = "/".join((assessment.name, *run))
    for note, text in zip(result.notes, in_english(assessment, run, result.notes), strict=True):
        print(text)
        if worth_a_warning(assessment, run, note):
            print(f"WARNING {label}: {text}", file=sys.stderr)
