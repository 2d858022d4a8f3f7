"""summary.csv: every estimate of an assessment."""

from pathlib import Path

import pandas as pd

from stockdoc.config.load import Assessment
from stockdoc.exhibits.csv_file import unguarded, write_csv
from stockdoc.inference.estimates import COLUMNS, STATISTICS, typed
from stockdoc.inference.result import Result
from stockdoc.pipeline import layout
from stockdoc.pipeline.wording import in_english


def write_summary(assessment: Assessment) -> None:
    parts = []
    for run in assessment.runs:
        result = Result.load(layout.estimates_of(assessment, run), draws=False)
        warnings = in_english(assessment, run, [note for note in result.notes if note.warning])
        parts.append(
            result.estimates.assign(
                **run._asdict(), converged=result.converged, warning=" ".join(warnings)
            )
        )
    columns = ["analysis", "scenario", *COLUMNS, "converged", "warning"]
    write_csv(pd.concat(parts)[columns], layout.summary(assessment.name))


def read_summary(path: Path) -> pd.DataFrame:
    text = ["analysis", "scenario", "quantity", "group", "warning"]
    rows = pd.read_csv(
        path,
        dtype=dict.fromkeys(text, str),
        keep_default_na=False,  # a fishery may be named NA
        na_values=dict.fromkeys(["year", *STATISTICS], ("",)),
    )
    return typed(rows.assign(**{name: rows[name].map(unguarded) for name in text}))
