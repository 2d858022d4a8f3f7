"""Where everything goes under results/. Paths take names, or Snakemake's `{wildcards}`."""

from pathlib import Path

from stockdoc.config.draft import FULL_RESULTS
from stockdoc.config.load import RESULTS, Assessment, RunId, prepared_folder
from stockdoc.config.method import methods
from stockdoc.inference.programs import SUFFIXES, engine_for

INDEX = RESULTS / "index.html"
STAN_BUILDS = FULL_RESULTS / "_stan"  # which drafts share
REMOVED = RESULTS / "_removed"  # what the settings no longer ask for
CONTENTS = RESULTS / ".contents.json"  # what they do ask for
INDEXED = RESULTS / ".indexed.json"  # and what they asked for when a run last began
REFRESHED = RESULTS / ".refreshed"
GALLERIES = ("tables", "figures")
KINDS = ("fits", "direct")
FORMATS = ("docx", "pdf", "html")


def work(name: str) -> Path:
    """Intermediate files, whose names and forms may change between releases."""
    return RESULTS / name / "work"


def spec(name: str, job: str) -> Path:
    return work(name) / "specs" / f"{job}.json"


def inventory(name: str, job: str) -> Path:
    return work(name) / "inventories" / f"{job}.json"


def ticket(name: str, job: str) -> Path:
    return work(name) / "tickets" / f"{job}.txt"


def log(name: str, job: str) -> Path:
    return RESULTS / name / "logs" / f"{job}.log"


def download(name: str, file: str) -> Path:
    return RESULTS / name / "downloads" / file


def preparation(name: str) -> Path:
    """The spec that the prepared tables were made from."""
    return prepared_folder(name) / "spec.json"


def executable(program: str, engine: str) -> Path:
    return STAN_BUILDS / f"{program}{SUFFIXES[engine_for(program, engine)]}"


def fit(name: str, kind: str, analysis: str, scenario: str) -> Path:
    return RESULTS / name / kind / analysis / f"{scenario}.nc"


def kind_of(assessment: Assessment, run: RunId) -> str:
    """Only Stan fits are in `fits/`, so that ArviZ can open every file there."""
    return "fits" if assessment.runs[run].stan_programs else "direct"


def fit_of(assessment: Assessment, run: RunId) -> Path:
    return fit(assessment.name, kind_of(assessment, run), *run)


def kept(name: str, analysis: str, scenario: str) -> Path:
    """A fit's second name, until a run has finished with it."""
    return work(name) / "kept" / analysis / f"{scenario}.nc"


def unfinished(name: str) -> Path:
    """Exists from the start of a run until all its jobs for this assessment have succeeded."""
    return RESULTS / name / "UNFINISHED.txt"


def derived(name: str, analysis: str, scenario: str) -> Path:
    return work(name) / "derived" / analysis / f"{scenario}.nc"


def estimates_of(assessment: Assessment, run: RunId) -> Path:
    """The file that has all of a run's estimates. A diagnostic refit needs nothing derived."""
    settings = assessment.runs[run]
    if methods()[settings.method].has("derive") and not settings.diagnoses:
        return derived(assessment.name, *run)
    return fit_of(assessment, run)


def summary(name: str) -> Path:
    return RESULTS / name / "summary.csv"


def settings(name: str) -> Path:
    return RESULTS / name / "settings.json"


def status(name: str) -> Path:
    return RESULTS / name / "status.csv"


def analysis_exhibits(name: str, analysis: str) -> Path:
    return work(name) / "exhibits" / analysis


def gallery(name: str, kind: str) -> Path:
    """`tables` or `figures`."""
    return RESULTS / name / kind


def galleries(name: str) -> list[Path]:
    return [gallery(name, kind) for kind in GALLERIES]


def manifest(name: str) -> Path:
    """Every finished exhibit and fact, in each language."""
    return work(name) / "manifest.json"


def document(name: str, language: str, extension: str) -> Path:
    return RESULTS / name / "report" / f"{name}.{language}.{extension}"


def advice(name: str, language: str, extension: str) -> Path:
    """The science advisory summary."""
    return document(name, language, extension).with_name(f"{name}-summary.{language}.{extension}")


def prose(name: str) -> Path:
    return Path("reports", name)
