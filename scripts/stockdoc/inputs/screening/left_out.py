"""Say how much of a table a setting leaves out."""

import pandas as pd

from stockdoc.inputs.schema import Table, year_name
from stockdoc.notes import Note, rounded, table_name, year_spans


def left_out(
    table: Table,
    unused: pd.Series,
    setting: str,
    *,
    catch: str | None = None,
    warning: bool | None = None,
    year: str | None = None,
) -> list[Note]:
    """A note on the rows that `setting` leaves out, or none if there are none.

    `unused` is true for those rows, which are then not screened. It may cover only part of the
    table, such as one fleet whose catch has its own unit, and sizes are then shares of that part.
    `catch` names a column of removals. Leaving any out is a warning, unless they all come after
    the last year that is used, or `warning` says otherwise. `year` chooses among columns of years.
    """
    if not unused.any():
        return []
    rows = table.rows.loc[unused.index]
    gone, kept = rows[unused], rows[~unused]
    table.unused.append(gone.index)
    values: dict[str, str | int | float] = {
        "file": table_name(table.origin),
        "setting": setting,
        "count": len(gone),
        "total": len(rows),
    }
    year = year or year_name(rows.columns)
    if not year or gone[year].isna().all():
        return [Note("left_out.rows", values, bool(warning))]
    values["years"] = year_spans(gone[year].dropna().astype(int).tolist())
    if not catch or not gone[catch].sum() > 0:
        return [Note("left_out.years", values, bool(warning))]
    values["amount"] = rounded(gone[catch].sum(), 6)
    values["percent"] = rounded(100 * gone[catch].sum() / rows[catch].sum(), 3)
    if warning is None:
        warning = kept.empty or bool(gone.loc[gone[catch] > 0, year].min() <= kept[year].max())
    return [Note("left_out.catch", values, warning)]
