"""Judge a table's values against its schema."""

from collections.abc import Iterator
from itertools import islice

import numpy as np
import pandas as pd

from stockdoc.errors import Problems, suggest
from stockdoc.inputs.grid import RawCell
from stockdoc.inputs.messages import MOST_SEPARATE, and_others
from stockdoc.inputs.numbers import MISSING_NUMBERS, is_missing
from stockdoc.inputs.schema import PLACE, Column, Schema, fold

LARGEST_WHOLE = 2**53  # that a float holds exactly


def _is_gap(cell: RawCell) -> bool:
    """In raw records, a label such as NA or -999 is a gap. "None" may well be a level."""
    text = str(cell).casefold().removesuffix(".0")
    return text != "none" and (is_missing(cell) or text in {f"{n:g}" for n in MISSING_NUMBERS})


def _labels(rows: pd.DataFrame, column: Column, schema: Schema, problems: Problems) -> pd.Series:
    """Each label in the spelling of the settings, or else of its first row."""
    known = {fold(choice): choice for choice in column.choices or ()}
    codes, distinct = pd.factorize(rows[column.name].astype(object), use_na_sentinel=False)
    labels, faults = [], {}
    for code, cell in enumerate(distinct):
        text = "" if pd.isna(cell) else fold(cell)
        if text and text not in known and schema.is_raw and _is_gap(cell):
            text = ""
        if not text and not column.may_be_blank:
            faults[code] = "is blank. Fill it in."
        elif text and column.choices is not None and text not in known:
            faults[code] = f"'{cell}' is not named in the settings. {suggest(cell, column.choices)}"
        elif text:
            known.setdefault(text, cell if isinstance(cell, str) else text)
        labels.append(known.get(text, ""))
    for fault in dict.fromkeys(faults.values()):
        places = rows.loc[np.isin(codes, [code for code in faults if faults[code] == fault]), PLACE]
        problems.add(f"{places.iloc[0]}, column '{column.name}': {fault}{and_others(places)}")
    return pd.Series(np.array(labels, dtype=object)[codes], index=rows.index, dtype=object)


def _bad_numbers(rows: pd.DataFrame, column: Column) -> Iterator[str]:
    values = rows[column.name]
    tests = []
    if not column.may_be_blank:
        tests.append((values.isna(), "is missing. Fill it in, or remove the row."))
    if column.kind == "integer":
        tests.append((values % 1 > 0, "{:g} is not a whole number. Correct it."))
        if column.maximum is None:
            tests.append((values.abs() > LARGEST_WHOLE, "{:g} is too large. Correct it."))
    if column.zero_advice:
        tests.append((values == 0, f"cannot be 0. {column.zero_advice}"))
    advice = column.advice or "Correct it."
    if column.minimum is not None:
        tests.append((values < column.minimum, f"{{:g}} is below {column.minimum:g}. {advice}"))
    if column.maximum is not None:
        tests.append((values > column.maximum, f"{{:g}} is above {column.maximum:g}. {advice}"))
    for failed, message in tests:
        if failed.any():
            places, fault = rows.loc[failed, PLACE], message.format(values[failed].iloc[0])
            yield f"{places.iloc[0]}, column '{column.name}': {fault}{and_others(places)}"


def _repeats(rows: pd.DataFrame, key: list[str]) -> Iterator[str]:
    """Many repeats are one mistake, such as a block pasted twice."""
    repeated = rows[rows.duplicated(key, keep=False)].groupby(key, dropna=False)
    is_many = repeated.ngroups > MOST_SEPARATE
    for values, same in islice(repeated, 1 if is_many else None):
        what = ", ".join(f"{name} {value}" for name, value in zip(key, values, strict=True))
        places = " and ".join(same[PLACE].iloc[:MOST_SEPARATE])
        more = and_others(rows.loc[rows.duplicated(key), PLACE]) if is_many else ""
        yield f"{places}: each gives {what}. Keep one, or combine them.{more}"


def checked(rows: pd.DataFrame, schema: Schema) -> pd.DataFrame:
    """The rows with every column of the schema, typed and in key order."""
    rows = rows.reset_index(drop=True)
    problems = Problems()
    for column in schema.columns:
        if column.name not in rows:
            only_choice = len(column.choices or ()) == 1 and not column.may_be_blank
            rows[column.name] = column.choices[0] if column.choices and only_choice else np.nan
        if not column.is_numeric:
            rows[column.name] = _labels(rows, column, schema, problems)
        else:
            rows[column.name] = rows[column.name].to_numpy(float, na_value=np.nan)
            problems.found += _bad_numbers(rows, column)
    problems.raise_any()
    for column in schema.columns:
        if column.kind == "integer":
            rows[column.name] = rows[column.name].astype("Int64" if column.may_be_blank else int)
    problems.found += _repeats(rows, list(schema.key)) if schema.key else ()
    problems.raise_any()
    return rows[[*schema.by_name, PLACE]].sort_values(schema.order, ignore_index=True)
