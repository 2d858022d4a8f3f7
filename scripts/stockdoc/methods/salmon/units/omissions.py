"""Say how much of the data the `left_out` setting sets aside."""

from collections.abc import Mapping

from stockdoc.inputs.schema import Table
from stockdoc.inputs.screening.left_out import left_out
from stockdoc.methods.salmon.units.settings import UnitSettings
from stockdoc.notes import Note, rounded

# The columns that hold spawners, in the first table of one method or another.
SPAWNERS = ("spawners", "count")


def units_left_out(settings: UnitSettings, tables: Mapping[str, Table], *names: str) -> list[Note]:
    """The rows that each of these tables loses, and the share of spawners that the first does."""
    given = [tables[name] for name in names if name in tables]
    notes = []
    for table in given:
        notes += left_out(table, table.rows["unit"].isin(settings.left_out), "left_out")
    if not notes:
        return []
    rows = given[0].rows
    column = next((name for name in SPAWNERS if name in rows), None)
    if column and (omitted := rows.loc[rows["unit"].isin(settings.left_out), column].sum()):
        percent = rounded(100 * omitted / rows[column].sum(), 3)
        units = ", ".join(settings.left_out)
        notes.append(Note("units_left_out", {"units": units, "percent": percent}))
    return notes
