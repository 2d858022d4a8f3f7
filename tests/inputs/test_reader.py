"""Files as people save them give the same rows as a clean one."""

import openpyxl
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from stockdoc.config.sources import Source
from stockdoc.errors import UserError
from stockdoc.inputs.loading import load_table, read_columns
from stockdoc.inputs.numbers import readings
from stockdoc.inputs.schema import PLACE, Column, Schema, year_column

SCHEMA = Schema(
    (
        year_column(),
        Column("fleet", "label", choices=("pêche", "seine")),
        Column("catch", may_be_blank=True, minimum=0),
    ),
    ("year", "fleet"),
    "catch",
)
CLEAN = "year,fleet,catch\n2001,pêche,1234.5\n2001,seine,0\n2002,pêche,20000\n"
ROWS = [[2001, "pêche", 1234.5], [2001, "seine", 0], [2002, "pêche", 20000]]
FRENCH = CLEAN.replace(",", ";").replace(".", ",")


@pytest.fixture
def read(tmp_path):
    def read(content, **settings):
        path = tmp_path / "catch.csv"
        if content is not None:
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        before = path.read_bytes()
        table = load_table(Source(file=path.name, **settings), SCHEMA, tmp_path, "here")
        assert path.read_bytes() == before
        return table.rows.drop(columns=PLACE).to_numpy().tolist()

    return read


FORMS = {
    "clean": CLEAN,
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "UTF-16 unmarked": CLEAN.encode("utf-16-be"),
    "Windows-1252": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "semicolons": FRENCH,
    "spaces in thousands": FRENCH.replace("1234", "1 234").replace("20000", "20 000"),
    "no-break spaces": FRENCH.replace("1234", "1\u00a0234").replace("20000", "20\u202f000"),
    "commas in thousands": CLEAN.replace("1234.5", '"1,234.5"').replace("20000", '"20,000"'),
    "case and padding": CLEAN.upper().replace(",", " , "),
    "title": "Catch by year, in fish\n\n" + CLEAN,
    "empty rows and columns": "".join(f",{line},,\n,,,,,\n" for line in CLEAN.splitlines()),
    "any order": "catch,year,fleet\n20000,2002,pêche\n0,2001,seine\n1234.5,2001,peche\n",
    "row numbers": ",year,fleet,catch\n1,2001,pêche,1234.5\n2,2001,seine,0\n3,2002,pêche,2e4\n",
}


@pytest.mark.parametrize("form", FORMS)
def test_forms(read, form):
    assert read(FORMS[form]) == ROWS


def test_a_script_reads_its_raw_files_the_same_way(tmp_path):
    (tmp_path / "raw.csv").write_text("Title\n" + FRENCH, encoding="cp1252")
    rows = read_columns(tmp_path / "raw.csv", "year", "catch", labels=["fleet"])
    assert rows.to_numpy().tolist() == sorted([year, catch, fleet] for year, fleet, catch in ROWS)


def test_workbooks(read, tmp_path):
    frame = pd.DataFrame(ROWS, columns=["Year", "Fleet", "Catch"])
    with (tmp_path / "catch.csv").open("wb") as stream, pd.ExcelWriter(stream) as book:
        frame.to_excel(book, sheet_name="Catch", index=False, startrow=2, startcol=1)
        frame.head(1).to_excel(book, sheet_name="Old", index=False)
    assert read(None, sheet="Catch") == ROWS
    with pytest.raises(UserError, match=r"several sheets \(Catch, Old\).*`sheet`"):
        read(None)


def test_a_failed_formula_in_a_workbook_is_not_a_gap(read, tmp_path):
    book = openpyxl.Workbook()
    for row in (["year", "fleet", "catch", "notes"], [2001, "seine", "#N/A", "#REF!"]):
        book.active.append(row)
    book.save(tmp_path / "catch.csv")
    assert pd.isna(read(None)[0][2])
    book.active.append([2002, "seine", "#DIV/0!"])
    book.save(tmp_path / "catch.csv")
    with pytest.raises(UserError, match="row 3, column 'catch': '#DIV/0!' is not a number"):
        read(None)


def test_an_ambiguous_number_names_the_setting_that_decides_it(read):
    text = "year;fleet;catch\n2001;seine;1,234\n"
    with pytest.raises(
        UserError, match=r"row 2 has '1,234', which could be 1234 or 1.234.*`decimal`"
    ):
        read(text)
    assert [read(text, decimal=mark)[0][2] for mark in ".,"] == [1234, 1.234]


def test_other_headers_can_be_mapped(read):
    assert read(CLEAN.replace("year", "Année"), columns={"year": "annee"}) == ROWS


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (CLEAN.replace("catch", "cacth"), "row 1: 'cacth' is not a column.*Did you mean 'catch'"),
        (CLEAN.replace("1234.5", "1,234.5"), "row 2: '234.5' is in a column with no header"),
        (FRENCH.replace("20000", "0.5"), "Use one decimal mark"),
        (CLEAN.replace("20000", "inf"), "row 4, column 'catch': 'inf' is not a number"),
        (CLEAN.replace("2002", "02"), "row 4, column 'year'.*four digits"),
        ("year,fleet,catch\n", "has no rows"),
        (CLEAN.encode() + b"2003,p\xeache,1", "line 5: has a character that is not in UTF-8"),
        ("", "has no header row"),
        (b"PK\x03\x04 cut short", "not a readable workbook"),
    ],
)
def test_refusals(read, text, message):
    with pytest.raises(UserError, match=rf"catch\.csv.*{message}"):
        read(text)


def test_edits_act_in_order_on_the_chosen_rows(read):
    edits = [
        {"where": {"fleet": "Pêche"}, "scale": {"catch": 2}},
        {"first_year": 2002, "set": {"catch": 7}},
        {"where": {"fleet": "seine"}, "drop": True},
    ]
    assert read(CLEAN, edits=edits) == [[2001, "pêche", 2469], [2002, "pêche", 7]]


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        ({"first_year": 2010, "drop": True}, "matches no row"),
        ({"scale": {"cach": 2}}, "Did you mean 'catch'"),
        ({"where": {"fleet": "siene"}, "drop": True}, "Did you mean 'seine'"),
        ({"scale": {"catch": -1}}, "row 2, as edited by here.edits.*below 0"),
    ],
)
def test_an_edit_that_cannot_be_meant_is_refused(read, edit, message):
    with pytest.raises(UserError, match=message):
        read(CLEAN, edits=[edit])


@given(st.integers(-(10**12), 10**12), st.sampled_from([", .", ". ,", "\u00a0 ,", "' ."]))
def test_any_grouped_number_reads_back(hundredths, marks):
    thousands, decimal = marks[0], marks[2]
    text = f"{hundredths / 100:,.2f}".translate({ord(","): thousands, ord("."): decimal})
    assert readings(text) == {decimal: hundredths / 100}
