"""Apply a scenario's edits to a checked table. The file itself is never touched."""

from collections.abc import Iterable

import pandas as pd

from stockdoc.config.sources import Edit, Rows
from stockdoc.errors import UserError, suggest
from stockdoc.inputs.checks import checked
from stockdoc.inputs.dates import iso_dates
from stockdoc.inputs.records import row_years
from stockdoc.inputs.schema import PLACE, Schema, fold, year_name


def check_rows(rows: Rows, columns: Iterable[str], schema: Schema, where: str) -> None:
    """Refuse a choice of rows, or of these columns in them, that the table cannot have."""
    for name in (*rows.where, *columns):
        if name not in schema.by_name:
            raise UserError(
                f"{where}: there is no column '{name}'. {suggest(name, schema.by_name)}"
            )
    if (rows.first_year or rows.last_year) and not year_name(schema.by_name):
        raise UserError(f"{where}: this table has no years. Choose its rows with `where`.")


def check_edit(edit: Edit, schema: Schema, where: str) -> None:
    """Refuse an edit that names a column wrongly."""
    check_rows(edit, (*edit.scale, *edit.set_), schema, where)
    for name, column in schema.by_name.items():
        if not column.is_numeric and name in edit.scale:
            raise UserError(f"{where}: '{name}' holds text. Scale a column of numbers.")
        if column.is_numeric and isinstance(edit.set_.get(name), str):
            raise UserError(f"{where}: '{name}' holds numbers. Set it to a number, or to null.")
        if column.kind == "date" and edit.set_.get(name):
            given = str(edit.set_[name])
            if iso_dates({given: where}, None)[given] != given:
                raise UserError(f'{where}: write the date in quotes, as "2020-05-31".')
    if edit.fill and not schema.key:
        raise UserError(f"{where}: nothing identifies these records, so they have no gaps to fill.")


def chosen_rows(rows: pd.DataFrame, edit: Rows, schema: Schema, where: str = "") -> pd.Series:
    """With `where`, the setting's place, a value that no row has is refused."""
    chosen = pd.Series(True, index=rows.index)
    for name, wanted in edit.where.items():
        values = wanted if isinstance(wanted, list) else [wanted]
        present = rows[name].map(fold)
        for value in values:
            if where and fold(value) not in set(present):
                raise UserError(
                    f"{where}: no row has {name} '{value}'. {suggest(value, rows[name].unique())}"
                )
        chosen &= present.isin([fold(value) for value in values])
    if edit.first_year or edit.last_year:
        years = row_years(rows)
        chosen &= (years >= (edit.first_year or 0)) & (years <= (edit.last_year or 9999))
    return chosen


def _gaps_filled(rows: pd.DataFrame, filler: pd.DataFrame, schema: Schema) -> pd.DataFrame:
    """The filler's rows that `rows` lacks a value for, keeping what else `rows` says of them."""
    key = list(schema.key)
    own, new = rows.set_index(key), filler.set_index(key)
    new = new[~new.index.isin(own.index[own[schema.value].notna()])]
    kept = own.drop(columns=[schema.value, PLACE]).reindex(new.index)
    return kept.combine_first(new).reset_index()


def apply_edit(
    rows: pd.DataFrame, edit: Edit, schema: Schema, where: str, filler: pd.DataFrame | None
) -> pd.DataFrame:
    pool = rows if filler is None else _gaps_filled(rows, filler, schema)
    changed = pool[chosen_rows(pool, edit, schema, where)].copy()
    if changed.empty:
        reason = "matches no row" if filler is None else "finds no gap to fill"
        raise UserError(f"{where}: this edit {reason}. Correct it or remove it.")
    if filler is None:
        untouched = rows.drop(index=changed.index)
    else:
        key = list(schema.key)
        untouched = rows[~rows.set_index(key).index.isin(changed.set_index(key).index)]
    if edit.drop:
        return untouched.reset_index(drop=True)
    for name, factor in edit.scale.items():
        changed[name] = changed[name] * factor
    for name, value in edit.set_.items():
        changed[name] = value
    changed[PLACE] = changed[PLACE] + f", as edited by {where}"
    return checked(pd.concat([untouched.astype(object), changed.astype(object)]), schema)
