"""For a simulated stock: the estimates beside the values that made its data."""

from typing import Any

import pandas as pd

from stockdoc.config.load import Assessment
from stockdoc.exhibits.comparing import Names, matched, read_values
from stockdoc.exhibits.model import TEXT, Exhibit, Report, Table, column
from stockdoc.exhibits.words import Phrase, Wording
from stockdoc.inputs.schema import Column


def read_truth(assessment: Assessment) -> pd.DataFrame:
    simulation = assessment.document.simulation
    assert simulation
    return read_values(assessment, assessment.resources / simulation.truth, (Column("truth"),))


def compare(values: pd.DataFrame, summary: pd.DataFrame) -> pd.DataFrame:
    rows = matched(values, summary)
    return rows.assign(
        covered=rows["truth"].between(rows["lower"], rows["upper"]),
        error=(rows["estimate"] / rows["truth"] - 1).abs(),
    )


def _table(name: str, rows: pd.DataFrame, styles: dict[str, str]) -> Table:
    columns = [column("quantity", TEXT)]
    columns += [
        column(key, style, given=key in ("truth", "years")) for key, style in styles.items()
    ]
    fits = rows["fit"].tolist()
    return Table(name, rows, columns, fits=[*dict.fromkeys(fits)], row_fits=fits)


def _name(row: Any, names: Names) -> Wording:
    """With its analysis, if another has the same quantity."""
    name = names.quantity(row, with_year=False)
    return Phrase("about", what=names.title(row.analysis), text=name) if row.shared else name


def report(assessment: Assessment, summary: pd.DataFrame, names: Names) -> Report:
    rows = compare(read_truth(assessment), summary)
    rows["shared"] = rows.groupby(["quantity", "group"])["analysis"].transform("nunique") > 1
    single, yearly = rows[rows["year"].isna()], rows[rows["year"].notna()]
    exhibits: list[Exhibit] = []
    if len(single):
        shown = single.assign(
            quantity=[_name(row, names) for row in single.itertuples()],
            inside=[Phrase("yes" if covered else "no") for covered in single["covered"]],
        )
        numbers = dict.fromkeys(("truth", "estimate", "lower", "upper"), "auto")
        exhibits.append(_table("true_values", shown, numbers | {"inside": TEXT}))
    if len(yearly):
        shown = pd.DataFrame(
            {
                "quantity": _name(next(series.itertuples()), names),
                "fit": fit,
                "years": len(series),
                "covered": series["covered"].mean(),
                "error": series["error"].median(),
            }
            for (fit, *_), series in yearly.groupby(["fit", "quantity", "group"], sort=False)
        )
        styles = {"years": "0", "covered": "percent", "error": "percent"}
        exhibits.append(_table("true_series", shown, styles))
    return Report(exhibits, {"compared": len(rows), "covered": int(rows["covered"].sum())})
