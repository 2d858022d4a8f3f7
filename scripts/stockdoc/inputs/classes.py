"""Ages, lengths and years that are given as spans: 6+, 20-23, [20,24) and 2010/11."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from pathlib import Path

import numpy as np
import pandas as pd

from stockdoc.errors import UserError
from stockdoc.inputs.footnotes import unmarked, unmarked_number
from stockdoc.inputs.grid import RawCell
from stockdoc.inputs.schema import PLACE, Column, Schema, fold
from stockdoc.notes import Note

MEASURES = ("age", "length")
SPAN = "_span"  # a working column: the text of each class that is not a plain number
NUMBER = r"(\d{1,4}(?:[.,]\d{1,3})?)"
UNIT = re.compile(r"(?<=[\d+)\]]) ?(?:cm|years?|yrs?|ans?)\b")
PREFIXES = {"age": "ages?|a", "length": "lengths?|len|longueur|l"}
OVER = r"\+|plus|p|(?:and|or|&|et|ou) (?:over|older|above|up|more|longer|greater|plus|\+)"
UNDER = r"(?:and|or|&|et|ou) (?:under|younger|below|less|shorter|moins)"
SEASON = re.compile(r"(\d{4}) ?[-/–—_] ?(\d{4}|\d{2})")


@dataclass(frozen=True)
class Span:
    low: float
    high: float
    excludes_low: bool = False
    excludes_high: bool = False


def _number(text: str) -> float:
    return float(text.replace(",", "."))


@lru_cache(maxsize=4096)
def span_of(text: str, measure: str) -> Span | None:
    """The ages or lengths that a header or a cell covers."""
    text = unmarked(text).casefold().replace("â", "a").replace("_", " ")
    text = re.sub(rf"^(?:(?:\w+ )?{measure}|{PREFIXES[measure]})[ .-]?(?![a-z])", "", text)
    text = UNIT.sub("", " ".join(text.split()))
    if measure == "length":
        text = re.sub(r"(?<=\d) (?=\d)", "-", text)  # as in len_20_23
    if match := re.fullmatch(NUMBER, text):
        return Span(_number(match[1]), _number(match[1]))
    if match := re.fullmatch(rf"{NUMBER} ?(?:{OVER})|(?:≥|>=) ?{NUMBER}", text):
        return Span(_number(match[1] or match[2]), math.inf)
    if match := re.fullmatch(rf"{NUMBER} ?(?:{UNDER})|(?:≤|<=) ?{NUMBER}", text):
        return Span(-math.inf, _number(match[1] or match[2]))
    if match := re.fullmatch(rf"(?:>|over|plus de) ?{NUMBER}", text):
        return Span(_number(match[1]), math.inf, excludes_low=True)
    if match := re.fullmatch(rf"(?:<|under|moins de) ?{NUMBER}", text):
        return Span(-math.inf, _number(match[1]), excludes_high=True)
    span = None
    if match := re.fullmatch(rf"{NUMBER} ?(?:[-–—−]|to|a|à) ?(<?){NUMBER}", text):
        span = Span(_number(match[1]), _number(match[3]), excludes_high=bool(match[2]))
    elif match := re.fullmatch(rf"([\[(\]]){NUMBER} ?[,;–-] ?(?:{NUMBER}|inf|∞)([\])\[])", text):
        high = _number(match[3]) if match[3] else math.inf
        span = Span(_number(match[2]), high, match[1] != "[", match[4] != "]")
    return span if span and span.low <= span.high else None


def season_start(text: str) -> int | None:
    """2010, for 2010/11 or 2010-2011."""
    match = SEASON.fullmatch(text)
    if match and str(int(match[1]) + 1).endswith(match[2]):
        return int(match[1])
    return None


def class_in(header: RawCell, name: str) -> RawCell | None:
    """What a header such as age3, 20-23 or 2015 puts in the column of this name."""
    if isinstance(header, float):
        header = f"{header:g}"
    digits = "4" if name.endswith("year") else "1,3"
    plain = re.fullmatch(rf"(?:(?:\w+ )?{fold(name)} ?|x)?(\d{{{digits}}})", fold(unmarked(header)))
    if plain and not header.endswith("-"):
        return float(plain[1])
    if name not in MEASURES:
        text = unmarked_number(header)
        return text if season_start(text) or re.fullmatch(r"\d{4}", text) else None
    if not (span := span_of(header, name)) or 1000 <= span.low == span.high:
        return None
    if span.low < span.high:
        return header
    return None if name == "age" and span.low % 1 else span.low


def _series(rows: pd.DataFrame, schema: Schema) -> list[pd.Index]:
    """The rows of each fleet, source or unit, which share their classes."""
    labels = [n for n in schema.key if n in rows and schema.by_name[n].kind == "label"]
    by = [rows[name].map(fold) for name in labels if name not in ("sex", "sample")]
    return [own.index for _, own in rows.groupby(by)] if by else [rows.index]


def _lower_edges(spans: dict[str, Span], column: Column) -> dict[str, float]:
    """Ranges such as 21-25 and 26-30 leave a step between them, which >30 must take too."""
    closed = sorted({(s.low, s.high) for s in spans.values() if -math.inf < s.low < s.high})
    steps = [after[0] - before[1] for before, after in pairwise(closed) if after[1] < math.inf]
    is_whole = column.kind == "integer"
    edges = {}
    for text, span in spans.items():
        step = max(min(steps, default=0), 0) if span.high == math.inf else 0
        edges[text] = span.low + (1 if is_whole else step) if span.excludes_low else span.low
    known = sorted({edge for edge in edges.values() if edge > -math.inf})
    for text, span in spans.items():
        if span.low == -math.inf and is_whole:
            edges[text] = span.high - 1 if span.excludes_high else span.high
        elif span.low == -math.inf:  # the first bin holds all smaller fish, wherever it starts
            edges[text] = max(2 * known[0] - known[1], 0) if len(known) > 1 else 0
    return edges


def _overlap(first: Span, second: Span, edge: float, column: Column) -> bool:
    """20-24 may be followed by 24-28, but a plain 6 not by 6+."""
    is_shared = first.low == first.high or (column.kind == "integer" and first.low == -math.inf)
    if is_shared and not first.excludes_high:
        return edge <= first.high
    return edge < first.high or first.low == second.low


def _check_spans(
    spans: dict[str, Span], places: dict[str, str], column: Column, last: float
) -> None:
    name, edges = column.name, _lower_edges(spans, column)
    ordered = sorted(spans, key=lambda text: (spans[text].low, spans[text].high))
    for text, after in pairwise(ordered):
        if spans[text] != spans[after] and _overlap(
            spans[text], spans[after], edges[after], column
        ):
            raise UserError(
                f"{places[text]}: {name} '{text}' overlaps {name} '{after}' "
                f"({places[after].rpartition(', ')[2]}). Give each fish one class, the same in "
                "every year, with any plus group last. A column that only adds up others can be "
                "left out with the input's `ignore` setting."
            )
    for text, span in spans.items():
        if span.high == math.inf and edges[text] < last:
            raise UserError(
                f"{places[text]}: '{text}' is a plus group, but the settings tell {name}s apart up "
                f"to {last:g}. Split it by {name}, or end their {name}s at {edges[text]:g}."
            )
        if span.low < span.high < math.inf and not column.is_binned:
            raise UserError(
                f"{places[text]}: '{text}' covers several {name}s, but this table takes one "
                f"{name} at a time. Split it, or write the one {name} that stands for it."
            )


def _last_class(rows: pd.DataFrame, column: Column) -> float:
    """A table that names no fleet is of the only one."""
    for fleet, last in column.last_class_of:
        if "fleet" not in rows or fold(rows["fleet"].iloc[0]) == fold(fleet):
            return last
    return column.last_class


def from_spans(
    path: Path, rows: pd.DataFrame, schema: Schema, column: Column, notes: list[Note]
) -> pd.DataFrame:
    """Each span as its lower edge. Fleets may differ, so an unused class may be left blank."""
    name, texts = column.name, rows[SPAN].where(rows[SPAN] != "", rows[column.name].map(fold))
    is_given = rows[schema.value].notna() & ((rows[SPAN] != "") | rows[name].notna())
    rows, spare, plus = rows.copy(), [], []
    for index in _series(rows, schema):
        given = index[is_given[index]]
        places = dict(zip(texts[given][::-1], rows.loc[given, PLACE][::-1], strict=True))
        spans = {text: span for text in places if (span := span_of(text, name))}
        _check_spans(spans, places, column, _last_class(rows.loc[index], column))
        edges = _lower_edges(spans, column)
        opened = [text for text, span in spans.items() if span.high == math.inf]
        last = min((edges[text] for text in opened), default=math.inf)
        unused = index[~texts[index].isin(places)]
        spare += [*unused[(rows.loc[unused, SPAN] != "") | (rows.loc[unused, name] >= last)]]
        rows.loc[index, name] = texts[index].map(edges).fillna(rows.loc[index, name])
        plus += opened
    if plus:
        values = {"file": path.name, "classes": ", ".join(dict.fromkeys(plus))}
        notes.append(Note("plus_group", {**values}))
    return rows.drop(index=spare)


def _are_multiples(values: np.ndarray, step: float) -> bool:
    return bool(np.allclose(values / step, np.round(values / step), rtol=0, atol=1e-6))


def from_midpoints(
    path: Path,
    rows: pd.DataFrame,
    schema: Schema,
    setting: str | None,
    is_wide: bool,
    notes: list[Note],
) -> pd.DataFrame:
    """Lengths are lower edges. 20.5, 21.5 may not be, since as midpoints their edges are round."""
    if setting == "lower_edges" or not (setting or (rows["length"] % 1 > 0).any()):
        return rows
    rows, is_plain = rows.copy(), rows[SPAN] == "" if SPAN in rows else rows["length"].notna()
    for index in _series(rows, schema):
        index = index[is_plain[index]]
        used = index[rows.loc[index, schema.value].notna()]
        lengths = np.unique(rows.loc[used, "length"].dropna())
        if len(lengths) < 2:
            continue
        width = float(np.diff(lengths).min())
        is_even, edges = _are_multiples(np.diff(lengths), width), lengths - width / 2
        if setting and not is_even:
            raise UserError(
                f"{rows.loc[index[0], PLACE]}: these midpoints are not evenly spaced, so the edges "
                "of their bins are unknown. Give each bin's lower edge or range instead."
            )
        values = {"file": path.name, "first": float(lengths[0]), "edge": round(edges[0], 6)}
        looks_central = is_even and _are_multiples(edges, min(width, 1)) and (lengths % 1).all()
        if setting:
            rows.loc[index, "length"] = (rows.loc[index, "length"] - width / 2).round(6)
            notes.append(Note("midpoints", {**values}))
        elif looks_central and is_wide:
            raise UserError(
                f"{path}: the bin '{lengths[0]:g}' could start at {lengths[0]:g}, or be centred "
                f"there and start at {edges[0]:g}. Say which with the input's `bins` setting: "
                "lower_edges for the first, midpoints for the second."
            )
        elif looks_central or (is_wide and (lengths % 1).all()):
            notes.append(Note("lower_edges", {**values}))
    return rows
