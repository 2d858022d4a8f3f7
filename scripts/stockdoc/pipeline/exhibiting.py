"""Make one analysis's tables and figures, and the facts that its report sections state."""

import re
from functools import partial
from pathlib import Path
from typing import Any

import xarray as xr

from stockdoc.config.base import BASE
from stockdoc.config.load import Assessment, RunId
from stockdoc.config.method import methods
from stockdoc.exhibits.analysis import Run
from stockdoc.exhibits.headlines import sentences
from stockdoc.exhibits.model import Exhibit, Report
from stockdoc.exhibits.notices import has_doubtful_data, notices
from stockdoc.exhibits.output import Press
from stockdoc.exhibits.reconstructed import rests_on_reconstruction, with_label
from stockdoc.exhibits.words import Phrase, Wording, Words
from stockdoc.files import to_json, write_text
from stockdoc.inference.result import Result
from stockdoc.pipeline import layout, provenance
from stockdoc.pipeline.fitting import stored_data
from stockdoc.pipeline.forking import forked_map
from stockdoc.pipeline.wording import catalogues

MANIFEST, STAMPS = "manifest.json", "stamps.json"


def _posterior(path: Path) -> xr.Dataset:
    return Result.load(path, only=["posterior"]).posterior


def _load(assessment: Assessment, run: RunId) -> Run:
    settings = assessment.runs[run]
    result = Result.load(layout.estimates_of(assessment, run), draws=False)
    return Run(
        run.scenario,
        settings,
        partial(stored_data, assessment, run, result),
        methods()[settings.method].module("data").schemas(settings),
        result,
        partial(_posterior, layout.fit_of(assessment, run)),
        rests_on_reconstruction(assessment, run),
        {
            name: assessment.runs[run.upstream(used)]
            for name, source in settings.sources.items()
            for used in source.outputs_used
        },
    )


def _status(report: Report, base: Run) -> Wording | None:
    """The method's sentence, with all that must stand beside it wherever it is quoted."""
    if not report.status:
        return None
    reconstructed = Phrase("reconstructed.base") if base.is_reconstructed else ""
    return sentences(report.status, reconstructed, _doubt(base), report.defaults)


def _doubt(run: Run) -> Wording:
    return Phrase("doubtful_data.base") if has_doubtful_data(run) else ""


def _advice(report: Report) -> dict[str, list[str]]:
    """The full names of the exhibits in each role that has any."""

    def names(item: str | Exhibit) -> list[str]:
        if isinstance(item, Exhibit):
            return [item.full_name]
        pages = re.compile(rf"{re.escape(item)}(_\d+)?")
        return [each.full_name for each in report.exhibits if pages.fullmatch(each.full_name)]

    found = {
        role: [n for item in items for n in names(item)] for role, items in report.advice.items()
    }
    return {role: each for role, each in found.items() if each}


def make_exhibits(assessment: Assessment, analysis: str, threads: int = 1) -> None:
    runs = {run.scenario: _load(assessment, run) for run in assessment.runs_of(analysis)}
    base = runs[BASE]
    report: Report = methods()[base.settings.method].module("exhibits").report(runs)
    folder = layout.analysis_exhibits(assessment.name, analysis)
    unconverged = {name: run.label for name, run in runs.items() if not run.result.converged}
    own_words, languages = catalogues(assessment)[analysis], assessment.document.languages
    marked = [name for name, run in runs.items() if run.is_reconstructed]
    catalogue = with_label(own_words, marked)
    doubted = {name: run.label for name, run in runs.items() if has_doubtful_data(run)}
    press = Press(analysis, folder, catalogue, languages, unconverged, doubted=doubted)
    extras = {
        e.full_name: e for items in report.advice.values() for e in items if isinstance(e, Exhibit)
    }
    published = forked_map(press.publish, [*report.exhibits, *extras.values()], threads)
    parts = {
        "exhibits": published[: len(report.exhibits)],
        "advice_exhibits": published[len(report.exhibits) :],
    }
    facts = {
        "title": base.settings.title or Phrase("title"),
        "scenarios": {name: run.label for name, run in runs.items()},
        "groups": dict(report.groups),
        "status": _status(report, base),
        "defaults": report.defaults,
        "cautions": list(report.cautions),
        "doubt": _doubt(base),
        "doubted": list(doubted),
        "reconstructed": marked,
        "experiment": base.settings.experiment,
        "appendix": base.settings.appendix or base.settings.experiment,
        **notices(runs, report.groups),
        "engine": base.result.about["engine"],
        "facts": report.facts,
    }
    manifest: dict[str, Any] = {
        language: Words(catalogue, language).resolve(facts, base.marks)
        | {"settings": base.settings.plain(), "advice": _advice(report)}
        | {"own_caveat": Words(own_words, language).say(Phrase("caveat"))}
        | {key: [each[language] for each in part] for key, part in parts.items()}
        for language in languages
    }
    write_text(folder / MANIFEST, to_json(manifest))
    stamps = {name: provenance.stamp(run.result.about) for name, run in runs.items()}
    write_text(folder / STAMPS, to_json(stamps))
