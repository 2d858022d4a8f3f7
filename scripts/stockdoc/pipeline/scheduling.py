"""How a run keeps this machine's cores busy. None of it changes a result."""

from collections import Counter
from collections.abc import Collection, Iterable
from typing import Any

from stockdoc.config.load import Assessment, RunId
from stockdoc.config.method import methods
from stockdoc.pipeline import layout

FITS_IN_A_QUEUE = 3  # for each core
JOBS_WORTH_A_SERVER = 6
COMMAND_LINE_LIMIT = (100, 1)  # jobs, and seconds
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


def _queue(assessment: Assessment, run: RunId) -> str:
    """Sampler settings other than the defaults are the one sign that a fit may be slow."""
    sampler = getattr(assessment.runs[run], "sampler", None)
    return sampler.model_dump_json(exclude_defaults=True) if sampler else ""


def posteriors_due(assessment: Assessment) -> Counter[str]:
    """How many are in each queue. Roughly: a fit may also be due because another is."""
    due = (r for r in assessment.runs if chains(assessment, r) > 1 and _is_due(assessment, r))
    return Counter(_queue(assessment, run) for run in due)


def fit_threads(assessment: Assessment, run: RunId, due: Counter[str], cores: int | None) -> int:
    """Chains run side by side, but the rest of a fit uses one core. So a long queue of like fits is
    done sooner with a core for each. A slow fit might then end alone. A cluster has no `cores`.
    """
    is_queued = cores and due[_queue(assessment, run)] >= FITS_IN_A_QUEUE * cores
    return 1 if is_queued else chains(assessment, run)


def without_rate_limit(settings: Any) -> None:
    """Give Snakemake's `SchedulingSettings` the default of its Python interface, which is no limit.

    Its command line cannot say so, and sets 100 jobs a second. Under any limit, each job that ends
    leaves a timer that runs the scheduler again every second, and the last delays the exit.
    """
    limit = getattr(settings, "max_jobs_per_timespan", None)
    if limit and (limit.max_jobs, limit.timespan) == COMMAND_LINE_LIMIT:
        settings.max_jobs_per_timespan = None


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
