"""From an input's settings to its finished table: read or receive it, check it, edit it."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

import pandas as pd

from stockdoc.config.sources import Edit, Output, Source
from stockdoc.errors import UserError
from stockdoc.inputs.checks import checked
from stockdoc.inputs.edits import apply_edit, check_edit, check_rows, chosen_rows
from stockdoc.inputs.reader import read_file
from stockdoc.inputs.schema import PLACE, Column, Schema, Table, year_column
from stockdoc.inputs.screening.left_out import left_out
from stockdoc.notes import Note

# Gives another fit's table, or None while that fit has not run.
Upstream = Callable[[Output], pd.DataFrame | None]
# Files already read, so that checking many scenarios reads each once.
Known = dict[tuple[Path, Schema, str], Table]


def _received(output: Output, schema: Schema, where: str, upstream: Upstream) -> Table | None:
    rows = upstream(output)
    if rows is None:
        return None
    origin = f"{where}, from output '{output.table}'"
    for column in schema.columns:
        if column.required and column.name not in rows:
            raise UserError(f"{origin}: has no column '{column.name}'. Choose another output.")
    key = [name for name in schema.order if name in rows]
    places = [f"{origin} ({', '.join(map(str, row))})" for row in rows[key].to_numpy(object)]
    return Table(origin, checked(rows.assign(**{PLACE: places}), schema))


def _read(path: Path, schema: Schema, source: Source, known: Known) -> Table:
    key = path, replace(schema, rules=()), source.model_dump_json(exclude={"edits"})
    if key not in known:
        try:
            table = read_file(path, schema, source)
        except OSError as error:
            raise UserError(
                f"{path}: cannot be read ({error.strerror}). Close it in other programs, and check "
                "its permissions."
            ) from None
        known[key] = replace(table, rows=checked(table.rows, schema))
    return replace(known[key], rows=known[key].rows.copy(), unused=[])


def _dropped(table: Table, edit: Edit, schema: Schema, where: str) -> list[Note]:
    """The user asked for exactly these rows to go, so their size is only a remark."""
    catch = schema.value if schema.by_name[schema.value].holds == "catch" else None
    dropped = chosen_rows(table.rows, edit, schema, where)
    return left_out(replace(table, unused=[]), dropped, "drop", catch=catch, warning=False)


def load_table(
    source: Source,
    schema: Schema,
    folder: Path,
    where: str = "",
    upstream: Upstream = lambda _: None,
    known: Known | None = None,
) -> Table | None:
    """None means that all that can be checked so far is right, but another fit must run first.

    `where` is the input's place in the settings, for messages.
    """
    for edit in source.edits:
        check_edit(edit, schema, f"{where}.edits")
    for confirmation in source.confirmed:
        check_rows(confirmation, [confirmation.column], schema, f"{where}.confirmed")
    if source.from_:
        table = _received(source.from_, schema, where, upstream)
        if table is None:
            return None
    else:
        table = _read(folder / str(source.file), schema, source, {} if known is None else known)
    for edit in source.edits:
        filler = edit.fill and _received(edit.fill, schema, where, upstream)
        if edit.fill and not filler:
            return None
        filler_rows = filler.rows if filler else None
        if edit.drop:
            table.notes = [*table.notes, *_dropped(table, edit, schema, f"{where}.edits")]
        table.rows = apply_edit(table.rows, edit, schema, f"{where}.edits", filler_rows)
    if broken := [problem for rule in schema.rules for problem in rule(table.rows)]:
        raise UserError(*broken)
    return table


def read_table(path: Path, schema: Schema) -> Table:
    """A file's checked rows, with no edits."""
    table = load_table(Source.model_validate(path.name), schema, path.parent)
    assert table is not None
    return table


def read_columns(path: Path, *numbers: str, labels: Sequence[str] = ()) -> pd.DataFrame:
    """These columns of a raw table, however it was saved, for a script that prepares it."""
    columns = [year_column() if n == "year" else Column(n, may_be_blank=True) for n in numbers]
    columns += [Column(name, "label", may_be_blank=True) for name in labels]
    rows = read_table(path, Schema(tuple(columns), (), columns[0].name, is_raw=True)).rows
    return rows.drop(columns=PLACE)
