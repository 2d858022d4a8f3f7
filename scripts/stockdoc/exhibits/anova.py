"""A table of F tests."""

from collections.abc import Sequence

import pandas as pd

from stockdoc.exhibits.model import TEXT, Table, column
from stockdoc.exhibits.words import Number, Phrase, Wording

SMALLEST_P = 0.001


def p_values(values: pd.Series) -> list[Wording | None]:
    return [
        None if pd.isna(p) else ("<", Number(SMALLEST_P, "3")) if p < SMALLEST_P else Number(p, "3")
        for p in values
    ]


def anova_table(name: str, rows: pd.DataFrame, terms: Sequence[Wording], *stubs: str) -> Table:
    """`rows` has df, sum_of_squares, f and p. A row with no test and a sum is the residual."""
    columns = [column(key, TEXT) for key in (*stubs, "term")]
    columns += [column("df", "0"), column("sum_of_squares"), column("f"), column("p")]
    is_residual = rows["term"] == ""
    names = [Phrase("row.residual") if r else t for r, t in zip(is_residual, terms, strict=True)]
    return Table(name, rows.assign(term=names, p=p_values(rows["p"])), columns)
