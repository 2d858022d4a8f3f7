"""CSV files at full precision, whose text stays text in a spreadsheet."""

from pathlib import Path

import pandas as pd

from stockdoc.files import write_text
from stockdoc.inputs.numbers import readings

FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def _guarded(cell: object) -> object:
    is_formula = isinstance(cell, str) and cell.startswith(FORMULA_STARTS) and not readings(cell)
    return f"'{cell}" if is_formula else cell


def unguarded(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and cell[1:].startswith(FORMULA_STARTS) else cell


def write_csv(rows: pd.DataFrame, path: Path) -> None:
    rows = rows.rename(columns=_guarded)
    for name in rows:
        if not pd.api.types.is_numeric_dtype(rows[name]):
            rows[name] = rows[name].map(_guarded)
    write_text(path, rows.to_csv(index=False, lineterminator="\n"))
