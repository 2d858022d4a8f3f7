"""Check a wide table's totals against the columns that they add up."""

import math
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from stockdoc.errors import UserError
from stockdoc.inputs.footnotes import unmarked_number
from stockdoc.inputs.grid import RawCell, Row
from stockdoc.inputs.header import Header
from stockdoc.inputs.messages import and_others, row_spans
from stockdoc.inputs.numbers import is_missing, readings
from stockdoc.inputs.schema import Schema
from stockdoc.inputs.wide import is_additive
from stockdoc.notes import Note

Array = NDArray[np.float64]
TOLERANCE = 0.001  # of a total, besides the rounding of its parts


def _numbers(rows: list[Row], positions: list[int], mark: str) -> Array:
    def number(cell: RawCell) -> float:
        if isinstance(cell, str):
            cell = readings(unmarked_number(cell)).get(mark, math.nan)
        return math.nan if is_missing(cell) else cell

    return np.array([[number(cells[i]) for i in positions] for _, cells in rows], float)


def _rounding(values: Array) -> float:
    """Half of the last digit that is given."""
    known = values[~np.isnan(values)]
    digits = next((d for d in range(6) if np.allclose(known, known.round(d), 0, 1e-9)), 6)
    return 0.5 * 10.0**-digits


def _differs(totals: Array, parts: Array) -> NDArray[np.bool_]:
    allowed = TOLERANCE * totals + _rounding(totals) + parts.shape[1] * _rounding(parts)
    return np.asarray(np.abs(totals - np.nansum(parts, axis=1)) > allowed)


def check_totals(
    path: Path, rows: list[Row], header: Header, schema: Schema, mark: str
) -> list[Note]:
    """A total is of all the parts, or of those since the total before it."""
    notes, previous = [], -1
    for position in header.totals:
        totals, parts = _numbers(rows, [position], mark)[:, 0], _numbers(rows, header.parts, mark)
        wrong = _differs(totals, parts)
        latest = [previous < i < position for i in header.parts]
        if len(header.totals) > 1 and not _differs(totals, parts[:, latest]).any():
            wrong[:] = False
        previous, name = position, header.names[position]
        numbers = [number for (number, _), is_wrong in zip(rows, wrong, strict=True) if is_wrong]
        is_used = position in header.positions.values()
        if numbers and is_additive(schema) and not is_used:
            first = int(np.argmax(wrong))
            raise UserError(
                f"{path}, row {numbers[0]}: '{name}' is {totals[first]:g}, but the columns beside "
                f"it add up to {np.nansum(parts[first]):g}. Correct them, or add a column for the "
                f"rest. To use them as they are, give the input `ignore: [{name}]`. If it is not a "
                "total, list it with the others under `across`."
                + and_others(f"{path}, row {number}" for number in numbers)
            )
        values = {"file": path.name, "name": name, "rows": row_spans(numbers)}
        if numbers:
            notes.append(Note("total.differs", {**values}, warning=True))
        else:
            notes.append(Note("total.used" if is_used else "total.set_aside", {**values}))
    return notes


def check_sample_sizes(
    path: Path, rows: list[Row], header: Header, schema: Schema, mark: str
) -> None:
    """Percentages beside their sample size would pass for counts of 100 fish."""
    if header.sample_size is None or "sample_size" in schema.by_name or schema.value != "count":
        return
    key = [
        i for name, i in header.positions.items() if name in schema.key and name != schema.spread
    ]
    samples = pd.factorize(pd.Series([tuple(cells[i] for i in key) for _, cells in rows]))[0]
    counts = _numbers(rows, header.parts or [header.positions["count"]], mark)
    sums = np.bincount(samples, np.nansum(counts, axis=1))[samples]
    sizes = _numbers(rows, [header.sample_size], mark)[:, 0]
    if np.allclose(sums[sums > 0], 100, rtol=0.03) and (np.abs(sizes - sums) > 3).any():
        name = header.names[header.sample_size]
        raise UserError(
            f"{path}: each sample adds up to 100 and not to its '{name}', so these look like "
            f"percentages, but this table takes counts. Multiply them by '{name}' / 100, or give "
            f"the input `ignore: [{name}]` to count each as 100 fish."
        )
