"""From a table's cells, as typed, to its numbers, dates and labels."""

import math
import re
from pathlib import Path

import pandas as pd

from stockdoc.config.sources import Source
from stockdoc.errors import Problems, UserError
from stockdoc.inputs.classes import MEASURES, SEASON, SPAN, season_start, span_of
from stockdoc.inputs.dates import iso_dates
from stockdoc.inputs.footnotes import POWER_OF_TEN, has_raised_mark, unmarked, unmarked_number
from stockdoc.inputs.grid import RawCell
from stockdoc.inputs.messages import and_others, listed, row_numbers, row_spans
from stockdoc.inputs.numbers import is_missing, readings
from stockdoc.inputs.schema import PLACE, Column, Schema, fold
from stockdoc.notes import Note

HEADER = "_header"  # a working column of a wide table: the header that each value stood under
Readings = dict[str, dict[str, float]]  # of each distinct text, by decimal mark


def _decimal_mark(cells: pd.DataFrame, delimiter: str, values: Readings) -> str:
    """The mark that the file's own numbers prove, where it matters."""

    def first(text: str) -> str:
        return f"{cells.loc[(cells == text).any(axis=1), PLACE].iloc[0]} has '{text}'"

    proof: dict[str, str] = {}
    for text, found in values.items():
        if len(found) == 1:
            proof.setdefault(next(iter(found)), text)
    if len(proof) == 2:
        raise UserError(
            f"{first(proof['.'])}, but {first(proof[','])}. Use one decimal mark throughout."
        )
    if proof:
        return next(iter(proof))
    for text, found in values.items():
        plain_csv = delimiter == "," and "," not in text
        if len(set(found.values())) > 1 and not plain_csv:
            raise UserError(
                f"{first(text)}, which could be {found['.']:g} or {found[',']:g}. Say which with "
                'the input\'s `decimal` setting: "." for the first, "," for the second.'
            )
    return "."


def _fault(text: str, column: Column, mark: str) -> str:
    """Why a text is not a number."""
    if readings(text):
        return f"is not a number with the decimal mark '{mark}'. Correct it or `decimal`."
    if POWER_OF_TEN.fullmatch(text):
        return "could be a power of ten, or 10 with a footnote mark. Write the plain number."
    if column.name in MEASURES and span_of(text, column.name):
        return f"is not one {column.name}, which each row here needs. Write a plain number."
    if column.name.endswith("year") and SEASON.fullmatch(text):
        return "is neither one year nor a season such as 2010/11. Give each year its own row."
    if len(re.findall(r"[^\W\d]{2,}", text)) > 2 and column.name.endswith("year"):
        return "is not a year. If it is a note, put it below the table, and start it with 'Note:'."
    if column.name.endswith("year"):
        return "is not a number. Write the year, with all four digits."
    if not column.may_be_blank:
        return "is not a number. Correct it."
    return "is not a number. Correct it, or leave the cell blank if the value is unknown."


class Cells:
    """Reads each distinct cell once. Only one that is no plain number costs more."""

    def __init__(self, path: Path, cells: pd.DataFrame, schema: Schema, source: Source) -> None:
        self.path, self.cells, self.schema, self.source = path, cells, schema, source
        self.notes: list[Note] = []
        self.mark = "."
        self._marked: dict[str, str] = {}  # each text that had a footnote mark, and its place

    def _replace(self, name: str, changes: dict[str, RawCell]) -> None:
        if changes:
            own = self.cells[name]
            self.cells[name] = own.where(~own.isin(changes), own.map(changes)).astype(object)

    def _unmark(self, name: str, plain: dict[str, str]) -> None:
        if plain := {text: new for text, new in plain.items() if new != text}:
            firsts = self.cells[self.cells[name].isin(plain)].drop_duplicates(name)
            self._marked |= dict(zip(firsts[name], firsts[PLACE], strict=True))
            self._replace(name, {**plain})

    def _unmark_labels(self, column: Column) -> None:
        """A label such as A* may be a code of its own, above all in raw records."""
        texts = [cell for cell in self.cells[column.name].unique() if isinstance(cell, str)]
        plain = {text: new for text in texts if (new := unmarked(text)) != text}
        known = {*map(fold, column.choices or texts)} if plain else set()

        def is_footnote(text: str) -> bool:
            is_known = fold(plain[text]) in known
            if column.choices:
                return is_known and fold(text) not in known
            if self.schema.is_raw:
                return is_known and has_raised_mark(text)
            return has_raised_mark(text) or (is_known and not text.endswith((")", "]")))

        self._unmark(column.name, {text: plain[text] for text in plain if is_footnote(text)})

    def _seasons(self, name: str, texts: list[str]) -> None:
        later = 1 if self.source.seasons == "second_year" else 0
        years = {text: start + later for text in texts if (start := season_start(text))}
        self._replace(name, {text: float(year) for text, year in years.items()})
        for text in list(years)[:1]:
            values = {"file": self.path.name, "season": text, "year": str(years[text])}
            self.notes.append(Note("seasons", {**values}))

    def _spans(self, name: str, texts: list[str]) -> None:
        """Set aside for `classes.from_spans`, which needs the other columns typed."""
        spans = {text: span for text in texts if (span := span_of(text, name))}
        wide = [text for text, span in spans.items() if span.low < span.high]
        if wide:
            self.cells[SPAN] = self.cells[name].where(self.cells[name].isin(wide), "")
        self._replace(name, {text: "" if text in wide else spans[text].low for text in spans})

    def _tidy(self, column: Column, texts: list[str]) -> None:
        """Rewrite the texts that are a number with something more."""
        name = column.name
        has_classes = name in MEASURES and name in self.schema.key

        def is_readable(text: str) -> bool:
            if has_classes and span_of(text, name):
                return True
            is_season = name.endswith("year") and season_start(text)
            return bool(is_season or is_missing(text) or readings(text))

        plain = {text: new for text in texts if is_readable(new := unmarked_number(text))}
        self._unmark(name, plain)
        if name.endswith("year"):
            self._seasons(name, [*plain.values()])
        elif has_classes:
            self._spans(name, [text for text in plain.values() if not readings(text)])

    def _readings(self, column: Column) -> Readings:
        texts = (cell for cell in self.cells[column.name].unique() if isinstance(cell, str))
        return {text: readings(text) for text in texts if not is_missing(text)}

    def _problems(self, column: Column, wrong: list[str], header: str) -> list[str]:
        faults = {text: _fault(text, column, self.mark) for text in wrong}
        rows = self.cells[self.cells[column.name].isin(wrong)]
        found = []
        for fault, same in rows.groupby(rows[column.name].map(faults), sort=False):
            first = same.iloc[0]
            if column.name == self.schema.value:
                header = first.get(HEADER, header)
            found.append(
                f"{first[PLACE]}, column '{header}': '{first[column.name]}' {fault}"
                + and_others(same[PLACE])
            )
        return found

    def typed(self, columns: list[Column], delimiter: str, headers: dict[str, str]) -> pd.DataFrame:
        """`headers` names the working columns among these, for messages."""
        values: dict[str, Readings] = {}
        for column in columns:
            if column.is_numeric:
                values[column.name] = self._readings(column)
                if unread := [text for text, found in values[column.name].items() if not found]:
                    self._tidy(column, unread)
                    values[column.name] = self._readings(column)
            elif column.kind == "label":
                self._unmark_labels(column)
            else:
                texts = (cell for cell in self.cells[column.name].unique() if isinstance(cell, str))
                self._unmark(column.name, {text: unmarked(text) for text in texts})
        cells = self.cells
        every = {text: found for own in values.values() for text, found in own.items()}
        self.mark = mark = self.source.decimal or _decimal_mark(cells, delimiter, every)
        problems, typed = Problems(), cells.copy()

        def number(cell: RawCell) -> float:
            if isinstance(cell, str) and cell in every:
                cell = every[cell].get(mark, math.nan)
            return math.nan if is_missing(cell) else float(cell)

        for column in columns:
            name = column.name
            if column.is_numeric:
                numbers = {cell: number(cell) for cell in cells[name].unique()}
                typed[name] = cells[name].map(numbers).astype(float)
                if wrong := [text for text, found in values[name].items() if mark not in found]:
                    problems.found += self._problems(column, wrong, headers.get(name, name))
            elif column.kind == "date":
                firsts = cells.drop_duplicates(name)
                places = dict(zip(firsts[name], firsts[PLACE] + f", column '{name}'", strict=True))
                with problems.gather():
                    typed[name] = cells[name].map(iso_dates(places, self.source.dates))
        problems.raise_any()
        if self._marked:
            rows = row_spans(row_numbers(self._marked.values()))
            said = {"file": self.path.name, "cells": listed(self._marked), "rows": rows}
            self.notes.append(Note("footnote_marks", {**said}))
        return typed
