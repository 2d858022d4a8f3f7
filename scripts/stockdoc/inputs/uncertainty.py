"""A table's errors, given in another measure than the one that its method takes."""

import re
from pathlib import Path

import numpy as np
import pandas as pd

from stockdoc.errors import UserError
from stockdoc.inputs.messages import and_others
from stockdoc.inputs.schema import PLACE, Schema, fold
from stockdoc.notes import Note

# The measures, from the most to the least certain. Each is also the name of a working column.
LOG_SD, CV, NATURAL_SD, UNSTATED = "_log_sd", "_cv", "_natural_sd", "_unstated"
MEASURES = (LOG_SD, CV, NATURAL_SD, UNSTATED)
SPREAD = (
    "(?:sd|se|sigma|std|stdev|stddev|stderr|stderror|standard(?:error|deviation)"
    "|(?:ecart|erreur)type)"
)
HEADERS = {
    LOG_SD: re.compile(f"(?:log|ln){SPREAD}|{SPREAD}(?:log|ln)"),
    CV: re.compile("cv|coefficientvariation"),
    NATURAL_SD: re.compile("naturalsd"),
    UNSTATED: re.compile(SPREAD),
}
OF_A_LOG, IN_OWN_UNIT = ("index", "catch"), ("estimate", "median")  # what `sd` is beside each
LARGEST_CV = 3  # a larger one is surely a percentage
LARGEST_LOG_SD = 5  # errors that are all larger are surely in their values' unit


def wanted(schema: Schema) -> tuple[str, str] | None:
    """The name and measure of the column that gives the error of the table's value."""
    measures = {"cv": CV, "log_sd": LOG_SD, "log_se": LOG_SD}
    if schema.value in OF_A_LOG:
        measures["sd"] = LOG_SD
    elif schema.value in IN_OWN_UNIT:
        measures["sd"] = NATURAL_SD
    names = [name for name in schema.by_name if name in (*measures, "sd", "se")]
    if len(names) != 1 or names[0] not in measures or not schema.key:
        return None
    return names[0], measures[names[0]]


def measure_of(header: str, schema: Schema) -> str | None:
    """The measure that a header such as 'CV of index' names."""
    skipped = (fold(schema.value), "of", "the", "de")
    text = "".join(word for word in re.findall(r"\w+|%", fold(header)) if word not in skipped)
    return next((measure for measure, form in HEADERS.items() if form.fullmatch(text)), None)


def _refuse(rows: pd.DataFrame, wrong: pd.Series, given: str, header: str, fault: str) -> None:
    if wrong.any():
        places, value = rows.loc[wrong, PLACE], rows.loc[wrong, given].iloc[0]
        raise UserError(
            f"{places.iloc[0]}, column '{header}': {value:g} {fault}{and_others(places)}"
        )


def _convert(errors: pd.Series, values: pd.Series, given: str, target: str) -> pd.Series:
    """By way of the CV. A lognormal variable has CV² = exp(σ²) - 1."""
    if given == target:
        return errors
    cv = errors
    if given == LOG_SD:
        cv = np.sqrt(np.expm1(errors.clip(upper=20) ** 2))
    elif given == NATURAL_SD:
        cv = errors / values.where(values > 0)
    if target == LOG_SD:
        return pd.Series(np.sqrt(np.log1p(cv**2)))
    return cv * values if target == NATURAL_SD else cv


def converted(
    path: Path, rows: pd.DataFrame, schema: Schema, headers: dict[str, str], notes: list[Note]
) -> pd.DataFrame:
    """The rows with the method's own measure. `headers` has the user's name for each other one."""
    if not (want := wanted(schema)):
        return rows
    name, target = want
    for column in (measure for measure in MEASURES if measure in rows):
        if rows[column].isna().all():
            rows = rows if name in rows else rows.assign(**{name: np.nan})
            continue
        errors, header, given = rows[column], headers[column], column
        _refuse(rows, errors < 0, column, header, "is below 0. Correct it.")
        if given == CV:
            fault = "is too large for a CV. Give a fraction, such as 0.15, or write 15%."
            _refuse(rows, errors > LARGEST_CV, column, header, fault)
        if given == UNSTATED:
            if target != NATURAL_SD and errors.min() <= LARGEST_LOG_SD:
                log_name = name if target == LOG_SD else "log_sd"
                raise UserError(
                    f"{path}: '{header}' could be the error of the log of '{schema.value}', or be "
                    f"in the same unit as '{schema.value}'. Say which with the input's `columns` "
                    f"setting: {{{log_name}: {header}}} for the first, {{natural_sd: {header}}} "
                    "for the second."
                )
            given = NATURAL_SD
        values = rows.get(schema.value, errors * np.nan)
        if NATURAL_SD in (given, target) and schema.by_name[schema.value].minimum is None:
            values = values.where(values > 0) if target == NATURAL_SD else values * np.nan
        own = _convert(errors, values, given, target)
        rows = rows.assign(**{name: rows[name].fillna(own) if name in rows else own})
        key = "column_taken" if given == target else f"error_converted.{given[1:]}_to{target}"
        notes.append(Note(key, {"file": path.name, "header": header, "name": name}))
    return rows
