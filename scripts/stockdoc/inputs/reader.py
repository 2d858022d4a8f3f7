"""The one table reader: a file as people save it, to typed rows."""

from collections.abc import Iterable, Iterator
from pathlib import Path

import pandas as pd

from stockdoc.config.sources import Source
from stockdoc.errors import UserError
from stockdoc.inputs import classes, grid, totals, uncertainty
from stockdoc.inputs.body import Body, filled_down, unmerged
from stockdoc.inputs.cells import HEADER, Cells
from stockdoc.inputs.grid import RawCell, Row
from stockdoc.inputs.header import (
    Header,
)
from stockdoc.inputs.locating import Found, find_table
from stockdoc.inputs.messages import row_numbers, row_spans
from stockdoc.inputs.schema import PLACE, Column, Schema, Table, fold, optional_column
from stockdoc.inputs.stock_synthesis.direct import is_data_file, read_data
from stockdoc.notes import Note


def _long(path: Path, rows: Iterable[Row], header: Header, value: str) -> pd.DataFrame:
    """One row for each row of the file or, in a wide table, for each of its blocks."""
    positions = header.positions.values()
    own = list(dict.fromkeys(name for block in header.blocks for name in block.positions))
    keys = list(header.blocks[0].keys) if header.blocks else []
    blocks = [
        (
            (*block.keys.values(), header.names[block.positions.get(value, 0)]),
            [block.positions.get(name) for name in own],
        )
        for block in header.blocks
    ]
    records: list[tuple[RawCell, ...]] = []
    for number, cells in rows:
        record = (*map(cells.__getitem__, positions), f"{path}, row {number}")
        if not blocks:
            records.append(record)
        for said, places in blocks:
            records.append((*record, *said, *("" if i is None else cells[i] for i in places)))
    names = [*header.positions, PLACE, *([*keys, HEADER, *own] if blocks else [])]
    table = pd.DataFrame(records, columns=names, dtype=object)
    if table.columns.has_duplicates:  # a series' own `cv` comes before that of the whole row
        shared = table.iloc[:, : len(positions)]
        table = table.iloc[:, len(positions) :].copy()
        for name in shared:
            table[name] = (
                table[name].mask(table[name] == "", shared[name]) if name in own else shared[name]
            )
    return table


def _header_notes(path: Path, header: Header, schema: Schema) -> Iterator[Note]:
    file, size = {"file": path.name}, header.sample_size
    if header.across and schema.by_name[header.across].kind == "label":
        names = ", ".join(header.names[i] for i in header.spread.values())
        yield Note("wide", {**file, "names": names, "name": header.across})
    if header.unused:
        yield Note("unused_columns", {**file, "names": ", ".join(header.unused)})
    if size is not None and size == header.positions.get("sample_size"):
        yield Note("column_taken", {**file, "header": header.names[size], "name": "sample_size"})
    elif (
        size is not None and schema.value == "proportion" and "sample_size" not in header.positions
    ) and not schema.is_raw:
        yield Note("sample_size_unused", {**file, "header": header.names[size]})


def _numbers_as_text(path: Path, cells: pd.DataFrame, columns: list[Column]) -> Iterator[Note]:
    """In an old workbook, this is all that shows of a raised digit."""
    for name in (column.name for column in columns if column.is_numeric):
        is_text = cells[name].map(lambda cell: isinstance(cell, str) and cell[-1:].isdigit())
        if 0 < is_text.sum() < cells[name].map(lambda cell: isinstance(cell, float)).sum():
            rows = row_spans(row_numbers(cells.loc[is_text, PLACE]))
            values = {"file": path.name, "name": name, "rows": rows}
            yield Note("numbers_as_text", {**values}, warning=True)


def _refuse_hidden_key(found: Found, rows: pd.DataFrame, schema: Schema) -> None:
    """Rows that repeat a key may be told apart by a column that was not read."""
    header, key = found.header, [name for name in schema.key if name in rows]
    lacking = [name for name in schema.key if name not in rows]
    if schema.is_raw or not (key and lacking and header.unused and rows.duplicated(key).any()):
        return
    numbers = pd.Series(row_numbers(rows[PLACE]), rows.index)
    for name in header.unused:
        i = header.names.index(name)
        own = numbers.map({n: fold(cells[i]) for n, cells in found.sample if i < len(cells)})
        known = rows[key].assign(_own=own).dropna(subset="_own")
        is_grouping = own.nunique() <= len(known) / 2 and known.duplicated(key).any()
        if is_grouping and not known.duplicated().any():
            raise UserError(
                f"{rows.loc[rows.duplicated(key), PLACE].iloc[0]}: only the column '{name}' "
                f"tells this row from an earlier one. If it is the {lacking[0]}, give the "
                f"input `columns: {{{lacking[0]}: {name}}}`. Otherwise combine those rows."
            )


def _from_stock_synthesis(path: Path, schema: Schema, source: Source) -> Table:
    file, name = read_data(path, source.encoding, schema.beside), str(schema.stock_synthesis)
    rows = file.tables.get(name, pd.DataFrame())
    if rows.empty:
        raise UserError(f"{path}: has no {name.replace('_', ' ')} to read. Remove this input.")
    if absent := [c.name for c in schema.columns if c.required and c.name not in rows]:
        raise UserError(f"{path}: gives no '{absent[0]}'. Change the setting that asks for it.")
    notes = [Note("unfitted_rows", {"file": path.name, "count": file.unfitted})]
    return Table(str(path), rows, notes if file.unfitted and name == "catch" else [])


def _in_our_terms(
    path: Path,
    rows: pd.DataFrame,
    header: Header,
    schema: Schema,
    source: Source,
    notes: list[Note],
) -> pd.DataFrame:
    """Classes as their lower edges, and errors in the method's measure."""
    if header.across and header.across != schema.spread:
        # An empty cell of a wide table is a row that a long one would not have.
        amounts = {name for block in header.blocks for name in block.positions}
        amounts -= {*uncertainty.MEASURES, "cv", "sd"}
        rows = rows.dropna(subset=list(amounts), how="all")
        if rows.empty:
            raise UserError(f"{path}: has no value of '{schema.value}'. Add the data.")
    for column in (column for column in schema.columns if column.name in schema.key):
        if column.name == "length" and column.is_binned:
            is_wide = header.across == column.name
            rows = classes.from_midpoints(path, rows, schema, source.bins, is_wide, notes)
        if column.name in classes.MEASURES and classes.SPAN in rows:
            rows = classes.from_spans(path, rows, schema, column, notes)
    headers = {name: header.names[i] for i, name in header.used.items()}
    rows = uncertainty.converted(path, rows, schema, headers, notes)
    return rows[[name for name in rows if name in schema.by_name or name == PLACE]]


def read_file(path: Path, schema: Schema, source: Source) -> Table:
    """Rows with their numbers parsed. `checks.checked` then judges the values."""
    if schema.stock_synthesis and is_data_file(path, source.encoding):
        return _from_stock_synthesis(path, schema, source)
    sheet = grid.read_worksheet(path, source.sheet) if grid.is_workbook(path) else None
    notes = list(sheet.notes) if sheet else []
    found = find_table(path, schema, source, sheet, notes)
    header, body = found.header, Body(path, found.header, schema)
    rows: Iterable[Row] = found.rows
    if sheet and sheet.merged:
        rows = unmerged(path, rows, sheet.merged, header, schema)
    longer = sum(len(cells) > len(header.names) for _, cells in found.sample)
    rows = body.rows(rows, is_csv=not sheet, is_ragged=longer > len(found.sample) / 2)
    kept = list(rows) if header.parts or header.sample_size is not None else []
    table = _long(path, kept or rows, header, schema.value)
    if table.empty:
        number = found.header_rows[-1][0]
        raise UserError(f"{path}: has no rows below its header in row {number}. Add the data.")
    notes += [*_header_notes(path, header, schema), *body.notes()]
    table = filled_down(path, table, schema, notes)
    columns = [column for column in schema.columns if column.name in table]
    if sheet and not sheet.shows_raised_text:
        notes += _numbers_as_text(path, table, columns)
    errors = {
        name: header.names[i] for i, name in header.used.items() if name not in schema.by_name
    }
    cells = Cells(path, table, schema, source)
    typed = cells.typed([*columns, *map(optional_column, errors)], found.delimiter, errors)
    notes += cells.notes + totals.check_totals(path, kept, header, schema, cells.mark)
    totals.check_sample_sizes(path, kept, header, schema, cells.mark)
    typed = _in_our_terms(path, typed, header, schema, source, notes)
    _refuse_hidden_key(found, typed, schema)
    distinct = [note for i, note in enumerate(notes) if note not in notes[:i]]
    return Table(str(path), typed, distinct)
