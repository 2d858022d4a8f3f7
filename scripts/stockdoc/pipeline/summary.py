"""summary.csv: every estimate of an assessment. Beside it go every run's settings and warnings."""

from collections.abc import Iterator
from pathlib import Path

import pandas as pd

from stockdoc.config.base import BASE
from stockdoc.config.diagnostics import DiagnosedSettings
from stockdoc.config.load import Assessment, RunId
from stockdoc.exhibits.csv_file import unguarded, write_csv
from stockdoc.files import to_json, write_text
from stockdoc.inference.estimates import COLUMNS, STATISTICS, typed
from stockdoc.inference.result import Result
from stockdoc.inference.retrospective import mohns_rho
from stockdoc.pipeline import layout
from stockdoc.pipeline.wording import in_english, worth_a_warning
from stockdoc.versions import KEY, SUMMARY_FORMAT, refuse_newer


def _retrospectives(assessment: Assessment, results: dict[RunId, Result]) -> Iterator[pd.DataFrame]:
    """Mohn's rho is filed under the base, and is only as sound as the fits behind it."""
    for analysis in assessment.analyses:
        base = RunId(analysis, BASE)
        runs = assessment.runs_of(analysis)
        peels = [results[run] for run in runs if assessment.runs[run].diagnoses == "retrospective"]
        settings = assessment.runs[base]
        if peels and isinstance(settings, DiagnosedSettings):
            rows = mohns_rho(results[base], peels, settings.retrospective_quantities)
            converged = all(result.converged for result in (results[base], *peels))
            slips = [note for note in results[base].notes if note.is_about_data]
            warning = " ".join(in_english(assessment, base, slips))
            yield rows.assign(**base._asdict(), converged=converged, warning=warning)


def write_summary(assessment: Assessment) -> None:
    parts, listed = [], []
    results = {
        run: Result.load(layout.estimates_of(assessment, run), only=[]) for run in assessment.runs
    }
    for run, result in results.items():
        own = [note for note in result.notes if worth_a_warning(assessment, run, note)]
        if own:
            listed.append(f"{'/'.join(run)}: {' '.join(in_english(assessment, run, own))}")
        # A slip in the data stands beside a diagnostic refit's numbers too, but is listed once.
        beside = [note for note in result.notes if note in own or note.is_about_data]
        warnings = in_english(assessment, run, beside)
        parts.append(
            result.estimates.assign(
                **run._asdict(), converged=result.converged, warning=" ".join(warnings)
            )
        )
    parts += _retrospectives(assessment, results)
    columns = ["analysis", "scenario", *COLUMNS, "converged", "warning"]
    rows = pd.concat(parts)[columns].assign(**{KEY: SUMMARY_FORMAT})
    write_csv(rows, layout.summary(assessment.name))
    runs = {"/".join(run): settings.plain() for run, settings in assessment.runs.items()}
    write_text(layout.settings(assessment.name), to_json({"runs": runs, "warnings": listed}))


def read_summary(path: Path) -> pd.DataFrame:
    """The estimates, without the column that gives the format's version."""
    for version in pd.read_csv(path, nrows=1, dtype=str).get(KEY, ()):
        refuse_newer(path, version, SUMMARY_FORMAT)
    text = ["analysis", "scenario", "quantity", "group", "warning"]
    rows = pd.read_csv(
        path,
        dtype=dict.fromkeys(text, str),
        keep_default_na=False,  # a fishery may be named NA
        na_values=dict.fromkeys(["year", *STATISTICS], ("",)),
    ).drop(columns=KEY, errors="ignore")
    return typed(rows.assign(**{name: rows[name].map(unguarded) for name in text}))
