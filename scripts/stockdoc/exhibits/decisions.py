"""Decision tables: the chance of an outcome in each year, under each constant catch."""

from stockdoc.exhibits.analysis import Run
from stockdoc.exhibits.model import Column, Table, column
from stockdoc.exhibits.words import Phrase, Quantity, Wording


def decision_table(run: Run, quantity: str, unit: Wording) -> Table:
    """The quantity's groups are catches. A last column appears if any could not always be taken."""
    found = run.rows(quantity).query("group != ''")
    rows = found.pivot(index="group", columns="year", values="estimate").rename(columns=str)
    columns = [Column("catch_level", Phrase("header.catch_level", unit=unit), "exact")]
    columns += [Column(year, year, "probability") for year in rows.columns]
    rows["short"] = run.rows("p_catch_short").set_index("group")["estimate"]
    rows["catch_level"] = rows.index.astype(float)
    is_short = rows["short"].any()
    return Table(
        "decision",
        rows.sort_values("catch_level"),
        [*columns, *[column("short", "probability")] * int(is_short)],
        suffix=quantity.removeprefix("p"),
        values={
            "quantity": Quantity(quantity),
            "short": (" ", Phrase("short_catch")) if is_short else "",
        },
    )
