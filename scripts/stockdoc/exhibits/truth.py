"""For a simulated stock: the estimates beside the values that made its data."""

import pandas as pd

from stockdoc.config.load import Assessment
from stockdoc.exhibits.comparing import Names, matched, read_values
from stockdoc.exhibits.model import TEXT, Exhibit, Report, Table, column
from stockdoc.exhibits.words import Phrase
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


def report(assessment: Assessment, summary: pd.DataFrame, names: Names) -> Report:
    rows = compare(read_truth(assessment), summary)
    single, yearly = rows[rows["year"].isna()], rows[rows["year"].notna()]
    exhibits: list[Exhibit] = []
    if len(single):
        shown = single.assign(
            quantity=[names.quantity(row) for row in single.itertuples()],
            inside=[Phrase("yes" if covered else "no") for covered in single["covered"]],
        )
        numbers = dict.fromkeys(("truth", "estimate", "lower", "upper"), "auto")
        exhibits.append(_table("true_values", shown, numbers | {"inside": TEXT}))
    if len(yearly):
        shown = pd.DataFrame(
            {
                "quantity": names.quantity(next(series.itertuples()), with_year=False),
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
