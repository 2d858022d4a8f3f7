"""Gather every analysis's exhibits, and add those that concern the whole assessment."""

import shutil
from dataclasses import replace
from typing import Any

from stockdoc.config.base import Text
from stockdoc.config.load import Assessment
from stockdoc.exhibits import replication, truth
from stockdoc.exhibits.comparing import Names
from stockdoc.exhibits.model import Report
from stockdoc.exhibits.output import Press
from stockdoc.exhibits.reconstructed import rests_on_reconstruction, with_label
from stockdoc.exhibits.words import Words
from stockdoc.files import read_json, to_json, write_text
from stockdoc.pipeline import layout
from stockdoc.pipeline.exhibiting import MANIFEST
from stockdoc.pipeline.summary import read_summary
from stockdoc.pipeline.wording import SHARED, catalogues


def collect(assessment: Assessment) -> None:
    name, document = assessment.name, assessment.document
    analyses = {}
    for kind in ("tables", "figures"):
        layout.gallery(name, kind).mkdir(parents=True, exist_ok=True)
    for analysis in assessment.analyses:
        folder = layout.analysis_exhibits(name, analysis)
        analyses[analysis] = read_json(folder / MANIFEST)
        for file in folder.glob("*/*"):
            shutil.copyfile(file, layout.gallery(name, file.parent.name) / file.name)

    words, summary = catalogues(assessment), read_summary(layout.summary(name))
    names = Names(analyses, words)
    appendices: dict[str, Report] = {}
    if document.original:
        appendices["replication"] = replication.report(assessment, summary, names)
    if document.simulation:
        appendices["truth"] = truth.report(assessment, summary, names)
    unconverged = {
        f"{analysis}/{scenario}": names.scenario(analysis, scenario)
        for (analysis, scenario), rows in summary.groupby(["analysis", "scenario"], sort=False)
        if not rows["converged"].any()
    }
    marked = {"/".join(run) for run in assessment.runs if rests_on_reconstruction(assessment, run)}

    manifest: dict[str, Any] = {
        language: {
            "document": {key: _in(language, value) for key, value in document},
            "analyses": {analysis: each[language] for analysis, each in analyses.items()},
            "appendices": {},
        }
        for language in document.languages
    }
    for key, report in appendices.items():
        press = Press(key, layout.RESULTS / name, words[SHARED], document.languages, unconverged)
        published = [
            replace(press, catalogue=with_label(words[SHARED], marked & {*each.fits})).publish(each)
            for each in report.exhibits
        ]
        for language, content in manifest.items():
            content["appendices"][key] = {
                "facts": Words(words[SHARED], language).resolve(report.facts),
                "exhibits": [each[language] for each in published],
            }
    write_text(layout.manifest(name), to_json(manifest))


def _in(language: str, value: Any) -> Any:
    """A document setting as plain values in one language."""
    if isinstance(value, Text):
        return Words({}, language).say(value)
    if isinstance(value, list):
        return [_in(language, item) for item in value]
    if value is None or isinstance(value, str | int):
        return value
    return {key: _in(language, inner) for key, inner in value}
