"""How a run keeps this machine's cores busy. None of it changes a result."""

from collections.abc import Collection, Iterable
from typing import Any

from stockdoc.config.base import BASE
from stockdoc.config.load import Assessment, RunId
from stockdoc.config.method import methods
from stockdoc.pipeline import layout

FITS_IN_A_QUEUE = 3  # for each core
JOBS_WORTH_A_SERVER = 6
# What each rule's jobs import, besides a method's own modules.
MODULES = {
    "fit": ("stockdoc.pipeline.fit_job", "stockdoc.inference.stanli_engine", "h5netcdf"),
    "derive": ("stockdoc.pipeline.deriving",),
    "summarise": ("stockdoc.pipeline.summary",),
    "exhibit": ("stockdoc.pipeline.exhibiting", "stockdoc.exhibits.canvas"),
    "collect": ("stockdoc.pipeline.collecting",),
    "render": ("stockdoc.pipeline.rendering",),
}
METHOD_MODULES = {"fit": ("data", "fit"), "derive": ("derive",), "exhibit": ("data", "exhibits")}


def chains(assessment: Assessment, run: RunId) -> int:
    """1 for a fit that samples nothing."""
    settings = assessment.runs[run]
    sampler = getattr(settings, "sampler", None)
    return sampler.chains if sampler and getattr(settings, "posterior", True) else 1


def _is_due(assessment: Assessment, run: RunId) -> bool:
    fit = layout.fit_of(assessment, run)
    spec = layout.spec(assessment.name, f"fit/{run.analysis}/{run.scenario}")
    return not fit.exists() or spec.stat().st_mtime > fit.stat().st_mtime


def posteriors_due(assessment: Assessment) -> int:
    """Roughly: a fit may also be due because another is."""
    return sum(chains(assessment, r) > 1 and _is_due(assessment, r) for r in assessment.runs)


def fit_threads(assessment: Assessment, run: RunId, due_per_core: float) -> int:
    """Chains run side by side, but the rest of a fit uses one core. So a long queue is done sooner
    with a core for each fit. One that needs its own sampler settings may be slow, and end alone.
    """
    own, base = (
        getattr(assessment.runs[each], "sampler", None) for each in (run, RunId(run.analysis, BASE))
    )
    return 1 if due_per_core >= FITS_IN_A_QUEUE and own == base else chains(assessment, run)


def modules_of(jobs: Iterable[Any], assessments: Collection[Assessment]) -> list[str]:
    """What these jobs of Snakemake's will import."""
    used = {
        (each.name, run.analysis): methods()[settings.method]
        for each in assessments
        for run, settings in each.runs.items()
    }
    found: set[str] = set()
    for job in jobs:
        found |= {*MODULES.get(job.name, ())}
        if parts := METHOD_MODULES.get(job.name):
            method = used[job.wildcards.name, job.wildcards.analysis]
            found |= {method.module_name(part) for part in (*parts, "settings")}
    return sorted(found)
