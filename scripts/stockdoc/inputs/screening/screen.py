"""The one screening step: which tests each kind of column gets, and the user's confirmations."""

from collections.abc import Callable, Iterable, Mapping

import numpy as np
import pandas as pd

from stockdoc.config.sources import Source
from stockdoc.inputs.edits import chosen_rows
from stockdoc.inputs.records import CALENDAR
from stockdoc.inputs.schema import Schema, Table
from stockdoc.inputs.screening import codes, measurements, series, sums, units
from stockdoc.inputs.screening.findings import Columns, Finding, Screened, merged
from stockdoc.notes import Note

RECORDS = ("gear", "effort", "haul", "length", "weight", "age")
ADDED_UP = ("catch", "count")


def _used_rows(table: Table) -> pd.DataFrame:
    if not table.unused:
        return table.rows
    return table.rows[~table.rows.index.isin(np.concatenate(table.unused))]


def _screen_column(column: Screened) -> None:
    holds = column.column.holds
    if holds == "stage":
        codes.flag_stages(column)
        return
    codes.flag_codes(column)
    if holds in ADDED_UP:
        sums.flag_totals(column)
    if holds in codes.YEARLY and not np.isnan(column.years).any():
        if holds == "catch" and column.column.name == column.schema.value:
            sums.flag_absent_years(column)
        series.flag_years(column)
        if holds == "count":
            series.flag_whole_years(column)
    elif holds in series.AT_AGE:
        series.flag_ages(column)
    elif holds in RECORDS:
        measurements.flag_records(column)
    elif holds == "error":
        measurements.flag_errors(column)
    has_one_unit = "unit" not in column.schema.by_name  # otherwise the method compares its fleets
    if holds == "catch" and column.column.name == column.schema.value and has_one_unit:
        units.flag_dominant_series(column, column.values)
    elif holds == "count" and np.isnan(column.years).all():
        units.flag_dominant_series(column, column.values, units.DOMINANT_STRATUM)


def _screen_table(columns: list[Screened]) -> None:
    for column in columns:
        _screen_column(column)
    by_kind = {str(column.column.holds): column for column in reversed(columns)}
    for coded in ("stage", "age"):
        measures = [k for k in ("length", "age", "weight", "stage") if k in by_kind and k != coded]
        if coded in by_kind and measures:
            codes.flag_zeros(by_kind[coded], by_kind[measures[0]])
    if "length" in by_kind and "age" in by_kind:
        measurements.flag_length_at_age(by_kind["length"], by_kind["age"])
    if "length" in by_kind and "weight" in by_kind:
        measurements.flag_condition(by_kind["weight"], by_kind["length"])
    if sizes := [column for column in columns if column.column.holds in series.AT_AGE]:
        units.flag_size_units(sizes)
    for column in sizes:
        if column.column.holds == "weight_at_age":
            units.flag_heavy_fish(column)


def _columns(table: Table, schema: Schema) -> dict[str, Screened]:
    rows = _used_rows(table)
    return {
        column.name: Screened(table.origin, rows, column, schema)
        for column in schema.columns
        if column.is_numeric
        and column.name not in (*schema.key, *CALENDAR)
        and rows[column.name].notna().any()
    }


def _notes(findings: Iterable[Finding], table: Table, schema: Schema, source: Source) -> list[Note]:
    """A warning for each finding, but for the rows that the user has confirmed."""
    notes = []
    for finding in merged(findings):
        for confirmation in source.confirmed:
            if confirmation.column != finding.column:
                continue
            is_confirmed = chosen_rows(table.rows, confirmation, schema).loc[finding.rows.index]
            if is_confirmed.any():
                reason = {"reason_en": confirmation.reason.en, "reason_fr": confirmation.reason.fr}
                place = finding.of(is_confirmed).place(table.origin)
                notes.append(Note("confirmed", place | reason))
                finding = finding.of(~is_confirmed)
        if not finding.rows.empty:
            notes.append(finding.note(table.origin))
    return notes


def screen(
    tables: Mapping[str, Table],
    schemas: Mapping[str, Schema],
    sources: Mapping[str, Source],
    own_tests: Callable[[Columns], None] | None = None,
) -> dict[str, list[Note]]:
    """The warnings of each input of one fit, and remarks on the values that were confirmed.

    `own_tests` are the method's, which need its settings. Another fit's output was screened at its
    source, so only its unit is compared with those of the other tables.
    """
    columns = {name: _columns(table, schemas[name]) for name, table in tables.items()}
    for name, own in columns.items():
        if sources[name].file:
            _screen_table(list(own.values()))
    units.flag_fish_units([column for own in columns.values() for column in own.values()])
    if own_tests:
        own_tests(columns)
    notes = {}
    for name, own in columns.items():
        findings = [finding for column in own.values() for finding in column.findings]
        notes[name] = _notes(findings, tables[name], schemas[name], sources[name])
    return notes
