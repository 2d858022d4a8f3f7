"""Any mixture of ordinary habits reads back as the clean table, and no slip loses a row."""

import csv
import math
from dataclasses import replace

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from stockdoc.config.sources import Source
from stockdoc.errors import UserError
from stockdoc.inputs.loading import load_table
from stockdoc.inputs.schema import PLACE, Column, Schema, optional_column, year_column
from stockdoc.methods.data_limited.tables import CATCH

FLEETS = ["Longline", "Pêche côtière", "Trawl 3C"]
NAMED = replace(
    CATCH,
    columns=(year_column(), Column("fleet", "label", choices=(*FLEETS,)), CATCH.by_name["catch"]),
)
NOTES = ["* Preliminary", "Source: DFO, 2021", "¹ Revised in 2003", "2004 is not final yet"]
FORMATS = st.sampled_from([",", ";", "\t", "xlsx"])
MARKS = st.sampled_from(["", "", "*", "†", "a", " p", "¹", "²,³"])
AMOUNTS = st.lists(st.lists(st.integers(11, 99999), min_size=3, max_size=3), min_size=2, max_size=6)
SEASONS = [lambda y: y, lambda y: f"{y}/{(y + 1) % 100:02}", lambda y: f"{y}-{y + 1}"]


def _in_workbook(cell):
    """A superscript is typed as raised digits."""
    if isinstance(cell, str) and cell.endswith("¹"):
        return CellRichText(cell[:-1], TextBlock(InlineFont(vertAlign="superscript"), "1"))
    return cell


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("tables") / "table"

    def read(schema, rows, form, merged=()):
        if form == "xlsx":
            book = openpyxl.Workbook()
            for row in rows:
                book.active.append([*map(_in_workbook, row)])
            for cells in merged:
                book.active.merge_cells(cells)
            book.create_sheet("Lists").append(["year", "catch"])
            book["Lists"].sheet_state = "hidden"
            book.save(path)
        else:
            with path.open("w", encoding="utf-8", newline="") as stream:
                csv.writer(stream, delimiter=form).writerows(rows)
        table = load_table(Source(file=path.name), schema, path.parent)
        return table.rows.drop(columns=PLACE).to_numpy().tolist()

    return read


@given(AMOUNTS, st.sampled_from([CATCH, NAMED]), FORMATS, st.data())
def test_a_wide_table_of_catches_with_any_habits(read, amounts, schema, form, data):
    def maybe():
        return data.draw(st.booleans())

    def marked(cell):
        mark = data.draw(MARKS)
        return f"{cell}{mark}" if mark else cell

    season = data.draw(st.sampled_from(SEASONS))
    header = ["Year", *(name + data.draw(st.sampled_from(["", "*", "¹"])) for name in FLEETS)]
    body = [[season(1998 + i), *map(marked, row)] for i, row in enumerate(amounts)]
    if maybe():
        header.append("Total")
        body = [[*row, sum(own)] for row, own in zip(body, amounts, strict=True)]
    if maybe():
        header.append("source")
        body = [[*row, "DFO"] for row in body]
    if maybe():
        body.append([data.draw(st.sampled_from(["Total", "Mean", "Moyenne"])), 1, 2, 3])
    top, merged = [header], []
    if maybe():
        top, merged = [["Year", "Catch (t)"], ["", *header[1:]]], ["A1:A2", "B1:D1"]
    below = [[note] for note in data.draw(st.lists(st.sampled_from(NOTES), max_size=3))]
    clean = [[1998 + i, f, row[j]] for j, f in enumerate(FLEETS) for i, row in enumerate(amounts)]
    assert read(schema, [*top, *body, *below], form, merged) == clean


@given(
    st.integers(2, 60),
    st.integers(2, 6),
    st.lists(st.integers(0, 500), min_size=3, max_size=9),
    st.sampled_from(["{0}", "{0}-{2}", "{0}–{1}", "[{0},{1})", "L{0}", "{0} to {2} cm"]),
    st.sampled_from(["{}+", "≥{}", "{} and over", "{} et plus"]),
    st.booleans(),
    FORMATS,
)
def test_bins_read_back_as_lower_edges(read, first, width, counts, style, plus, is_wide, form):
    columns = year_column(), Column("length", is_binned=True), Column("count")
    schema = Schema(columns, ("year", "length"), "count", "length")
    edges = [first + width * i for i in range(len(counts))]
    bins = [style.format(edge, edge + width, edge + width - 1) for edge in edges[:-1]]
    bins.append(plus.format(edges[-1]))
    rows = [
        ["year", "length", "count"],
        *([2001, *pair] for pair in zip(bins, counts, strict=True)),
    ]
    if is_wide:
        rows = [["year", *bins, "Total"], [2001, *counts, sum(counts)]]
    assert read(schema, rows, form) == [[2001, *pair] for pair in zip(edges, counts, strict=True)]


@given(st.floats(0.01, 2), FORMATS)
def test_a_cv_gives_the_lognormal_that_has_it(read, cv, form):
    schema = Schema((year_column(), Column("index"), optional_column("sd")), ("year",), "index")
    sd = read(schema, [["year", "index", "cv"], [2001, 5.5, cv]], form)[0][2]
    mean, second_moment = math.exp(sd**2 / 2), math.exp(2 * sd**2)
    assert math.sqrt(second_moment - mean**2) / mean == pytest.approx(cv)


SLIPS = st.sampled_from(["", "?", "2OO3", "about 2003", "see the note", "*", "3", "a", "x 5"])


@given(st.permutations(range(3)), st.integers(0, 2), SLIPS, FORMATS)
def test_a_slip_in_the_last_row_never_loses_it(read, order, position, slip, form):
    last = [2003, FLEETS[0], 1987]
    last[position] = slip
    rows = [["year", "fleet", "catch"], [2001, FLEETS[0], 5], [2002, FLEETS[0], 6], last]
    try:
        assert len(read(NAMED, [[row[i] for i in order] for row in rows], form)) == 3
    except UserError as error:
        problems = error.problems
    else:
        return
    assert len(problems) == 1
    assert "row 4" in problems[0]
