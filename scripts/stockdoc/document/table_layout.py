"""Fit a table to the page: choose column widths, and split what is too wide."""

import re
from collections.abc import Mapping, Sequence
from functools import cache
from itertools import groupby, pairwise
from typing import Any

from PIL import ImageFont

from stockdoc.exhibits import marks
from stockdoc.files import FONTS

TEXT_WIDTH = 468  # points: 6.5 inches
FONT_SIZE = 10
PADDING = 9  # both sides of a cell, and a little slack
NARROWEST_TEXT = 90  # a column of sentences is never squeezed below this
NARROWEST_TABLE = 0.55 * TEXT_WIDTH
HEADER_LINES = 3
LONGEST_UNBROKEN = 24  # rows
LINE_CHARACTERS, MOST_UNBROKEN_LINES = 35, 40
Column = Mapping[str, Any]


@cache
def _font(bold: bool) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(FONTS / f"LiberationSans-{'Bold' if bold else 'Regular'}.ttf", 100)


@cache
def _width(text: str, bold: bool) -> float:
    scales = {"sub": 0.75, "sup": 0.75}
    parts = [
        scales.get(kind, 1)
        * _font(bold).getlength("Tableau\u00a0A.10" if kind.lower() == "ref" else part)
        for kind, part in marks.spans(text)
    ]
    return sum(parts) * FONT_SIZE / 100 + PADDING


def _longest_word(text: str, bold: bool) -> float:
    return max(_width(word, bold) for word in re.split(" ", text))


def _header_need(text: str) -> float:
    return max(_longest_word(text, True), 1.15 * _width(text, True) / HEADER_LINES)


def _needs(columns: Sequence[Column], bold: Sequence[int]) -> tuple[list[float], list[float]]:
    """The least and the most width that each column can use."""
    least, most = [], []
    for column in columns:
        cells = [(cell, row in bold) for row, cell in enumerate(column["cells"])]
        whole = max((_width(*cell) for cell in cells), default=0)
        word = max((_longest_word(*cell) for cell in cells), default=0)
        body = whole if column["numeric"] else max(word, min(whole, NARROWEST_TEXT))
        least.append(min(max(body, _header_need(column["header"])), TEXT_WIDTH / 2))
        most.append(max(whole, min(_width(column["header"], True), NARROWEST_TEXT), least[-1]))
    for span in spans(columns):
        lacking = _header_need(columns[span[0]]["group"]) - sum(least[i] for i in span)
        for i in span:
            least[i] += max(lacking, 0) / len(span)
            most[i] = max(
                most[i], least[i], min(_width(columns[i]["group"], True), 150) / len(span)
            )
    return least, most


def stays_whole(rows: Sequence[Sequence[str]]) -> bool:
    """Whether a table is sure to fit on one page, even if its text is in narrow columns."""
    lines = sum(1 + max(map(len, row)) // LINE_CHARACTERS for row in rows)
    return len(rows) <= LONGEST_UNBROKEN and lines <= MOST_UNBROKEN_LINES


def spans(columns: Sequence[Column]) -> list[list[int]]:
    """Positions of columns, with neighbours under one spanning header together."""
    runs = groupby(range(len(columns)), lambda i: columns[i]["group"] or i)
    return [list(positions) for _, positions in runs]


def _packed(units: list[list[int]], least: list[float], room: float) -> list[list[int]]:
    parts: list[list[int]] = [[]]
    for unit in units:
        if parts[-1] and sum(least[i] for i in (*parts[-1], *unit)) > room:
            parts.append([])
        parts[-1] += unit
    return parts


def _set_apart(columns: Sequence[Column]) -> list[Column]:
    """Left-aligned text is indented where it would touch right-aligned numbers."""
    spaced, gap = [columns[0]], 2 * marks.NO_BREAK
    for before, column in pairwise(columns):
        if before["numeric"] and not column["numeric"]:
            cells = [gap + cell for cell in column["cells"]]
            column = {**column, "header": gap + column["header"], "cells": cells}
        spaced.append(column)
    return spaced


def parts(table: Mapping[str, Any]) -> list[list[tuple[Column, float]]]:
    """The columns of each part, with their shares of the text width. All parts have the stubs."""
    columns, stubs = _set_apart(table["columns"]), list(range(table["stubs"]))
    least, most = _needs(columns, table["bold"])
    room = TEXT_WIDTH - sum(least[i] for i in stubs)
    units = []
    for span in spans(columns):
        span = [i for i in span if i not in stubs]
        units += [span] if sum(least[i] for i in span) <= room else [[i] for i in span]
    packed = _packed(units, least, room)
    # Narrow the room while that adds no part, so that the parts come out about even.
    while len(packed) > 1 and len(even := _packed(units, least, room := room - 5)) == len(packed):
        packed = even
        if room <= 0:
            break
    laid_out = []
    for part in ([*stubs, *part] for part in packed):
        low, high = (sum(widths[i] for i in part) for widths in (least, most))
        total = min(max(1.1 * high, NARROWEST_TABLE), TEXT_WIDTH)
        share = min(max(total - low, 0) / (high - low), 1) if high > low else 0
        widths = [least[i] + share * (most[i] - least[i]) for i in part]
        scale = total / sum(widths) / TEXT_WIDTH
        laid_out.append([(columns[i], w * scale) for i, w in zip(part, widths, strict=True)])
    return laid_out
