"""Gather every analysis's exhibits, and add those that concern the whole assessment."""

import shutil
from dataclasses import replace
from typing import Any

import pandas as pd

from stockdoc.config.base import Text
from stockdoc.config.draft import IS_DRAFT
from stockdoc.config.load import Assessment
from stockdoc.exhibits import marks, replication, reproducibility, truth
from stockdoc.exhibits.comparing import Names
from stockdoc.exhibits.csv_file import write_csv
from stockdoc.exhibits.model import Report
from stockdoc.exhibits.output import Press
from stockdoc.exhibits.reconstructed import rests_on_reconstruction, with_label
from stockdoc.exhibits.words import Catalogue, Phrase, Words
from stockdoc.files import atomic, checksum, read_json, to_json, write_text
from stockdoc.pipeline import layout, provenance
from stockdoc.pipeline.exhibiting import MANIFEST, STAMPS
from stockdoc.pipeline.summary import read_summary
from stockdoc.pipeline.wording import SHARED, catalogues

REPRODUCIBILITY = "reproducibility"


def collect(assessment: Assessment) -> None:
    name, document = assessment.name, assessment.document
    analyses, stamps = {}, {}
    for kind in ("tables", "figures"):
        layout.gallery(name, kind).mkdir(parents=True, exist_ok=True)
    for analysis in assessment.analyses:
        folder = layout.analysis_exhibits(name, analysis)
        analyses[analysis] = read_json(folder / MANIFEST)
        stamps[analysis] = read_json(folder / STAMPS)
        for file in folder.glob("*/*"):
            with atomic(layout.gallery(name, file.parent.name) / file.name) as partial:
                shutil.copyfile(file, partial)

    words, summary = catalogues(assessment), read_summary(layout.summary(name))
    names = Names(analyses, words)
    appendices: dict[str, Report] = {}
    if document.original:
        appendices["replication"] = replication.report(assessment, summary, names)
    if document.simulation:
        appendices["truth"] = truth.report(assessment, summary, names)
    record = provenance.record(assessment, stamps)
    appendices[REPRODUCIBILITY] = reproducibility.report(record, names)
    unconverged = {
        f"{analysis}/{scenario}": names.scenario(analysis, scenario)
        for (analysis, scenario), rows in summary.groupby(["analysis", "scenario"], sort=False)
        if not rows["converged"].any()
    }
    doubted = {
        f"{analysis}/{scenario}": names.scenario(analysis, scenario)
        for analysis, each in analyses.items()
        for scenario in each[document.languages[0]]["doubted"]
    }
    marked = {"/".join(run) for run in assessment.runs if rests_on_reconstruction(assessment, run)}

    manifest: dict[str, Any] = {
        language: {
            "document": {key: _in(language, value) for key, value in document}
            | {"draft": IS_DRAFT},
            "analyses": {analysis: each[language] for analysis, each in analyses.items()},
            "appendices": {},
        }
        for language in document.languages
    }
    for key, report in appendices.items():
        source = "" if key == REPRODUCIBILITY else "_compared"  # a heading of sources.html
        press = Press(key, layout.RESULTS / name, words[SHARED], document.languages, unconverged)
        press = replace(press, compares=[source] if source else [], doubted=doubted)
        published = [
            replace(press, catalogue=with_label(words[SHARED], marked & {*each.fits})).publish(each)
            for each in report.exhibits
        ]
        for language, content in manifest.items():
            content["appendices"][key] = {
                "facts": Words(words[SHARED], language).resolve(report.facts),
                "exhibits": [each[language] for each in published],
                "source": source,
            } | ({} if source else {"record": record})
    write_text(layout.manifest(name), to_json(manifest))
    _write_status(name, analyses, words[SHARED])


def _write_status(name: str, analyses: dict[str, Any], catalogue: Catalogue) -> None:
    """With the base case's warnings, and the checksum of the estimates that it is true of.

    An analysis that gives no status has a row only if its data or its estimates are in doubt.
    """
    rows = []
    for analysis, each in analyses.items():
        for language, part in each.items():
            if part["experiment"] or not (part["status"] or part["grave_warnings"]):
                continue
            status, warnings = part["status"] or "", []
            unconverged = Words(catalogue, language).say(Phrase("unconverged_sentence"))
            if unconverged in status:
                status = status.replace(f" {unconverged}", "")
                warnings.append(unconverged)
            warnings += dict.fromkeys([*part["grave_warnings"], *part["base_warnings"]])
            rows.append((analysis, language, marks.plain(status), marks.plain(" ".join(warnings))))
    table = pd.DataFrame(rows, columns=["analysis", "language", "status", "warning"])
    write_csv(table.assign(summary_sha256=checksum(layout.summary(name))), layout.status(name))


def _in(language: str, value: Any) -> Any:
    """A document setting as plain values in one language."""
    if isinstance(value, Text):
        return Words({}, language).say(value)
    if isinstance(value, list):
        return [_in(language, item) for item in value]
    if value is None or isinstance(value, str | int):
        return value
    return {key: _in(language, inner) for key, inner in value}
