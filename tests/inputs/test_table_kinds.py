"""Each kind of ordinary table: what is read, what is said, and what is refused, once."""

import math
import zipfile
from dataclasses import replace

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from stockdoc.config.sources import Source
from stockdoc.errors import UserError
from stockdoc.exhibits.words import Words, read_catalogue
from stockdoc.inputs import grid
from stockdoc.inputs.loading import load_table
from stockdoc.inputs.records import record_schema
from stockdoc.inputs.schema import (
    PLACE,
    Column,
    Schema,
    optional_column,
    optional_label,
    positive_column,
    year_column,
)
from stockdoc.methods.data_limited.tables import CATCH

YEAR, FLEET = year_column(), optional_label("fleet")
NAMED = replace(
    CATCH, columns=(YEAR, Column("fleet", "label", choices=("trawl", "seine")), CATCH.columns[2])
)
INDEX = Schema(
    (YEAR, FLEET, positive_column("index", "index"), optional_column("sd")),
    ("fleet", "year"),
    "index",
)
SERIES = Column("series", "label", choices=("aerial", "weir"))
RUN = Schema(
    (YEAR, SERIES, positive_column("abundance"), optional_column("cv")),
    ("series", "year"),
    "abundance",
)
ESTIMATE = Schema((YEAR, positive_column("estimate"), optional_column("sd")), ("year",), "estimate")
BROODS = Schema((YEAR, *map(positive_column, ("spawners", "recruits"))), ("year",), "recruits")
SITES = Schema(
    (SERIES, Column("site", "label"), optional_column("area")), ("series", "site"), "area"
)
FISH = record_schema([optional_column("age"), optional_label("gear")], ())


def samples(measure):
    count = Column("count", may_be_blank=True, minimum=0)
    return Schema(
        (YEAR, FLEET, measure, count), ("fleet", "year", measure.name), "count", measure.name
    )


AGES = samples(Column("age", "integer"))
AGE_BINS = samples(Column("age", "integer", is_binned=True))
LENGTHS = samples(Column("length", is_binned=True))
SEX = optional_label("sex", ("female", "male"))
WEIGHTS = Schema((Column("age", "integer"), SEX, Column("weight")), ("sex", "age"), "weight", "age")


@pytest.fixture
def read(tmp_path):
    """Rows without their blanks, and the notes' keys. A bar in the text starts a new line."""
    catalogue = read_catalogue()

    def read(schema, content, **settings):
        path = tmp_path / "table"
        if isinstance(content, str):
            path.write_text(content.replace("|", "\n"), encoding="utf-8")
        elif content:
            content.save(path)
        table = load_table(Source(file=path.name, **settings), schema, tmp_path)
        for note in table.notes:
            assert Words(catalogue, "en").say(note) != Words(catalogue, "fr").say(note)
        rows = table.rows.drop(columns=PLACE).astype(object).fillna("").to_numpy().tolist()
        return [[cell for cell in row if cell != ""] for row in rows], {n.key for n in table.notes}

    return read


TWO_FLEETS = [[2001, "seine", 2], [2002, "seine", 4], [2001, "trawl", 10], [2002, "trawl", 30]]
TWO_BROODS = [[2001, 10, 20], [2002, 30, 40]]
BROOD_TEXT = "year,spawners,recruits|2001,10,20|2002,30,40"


@pytest.mark.parametrize("schema", [CATCH, NAMED])
@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("year,trawl,seine|2001,10,2|2002,30,4", "wide"),
        ("year,trawl,seine,All gears|2001,10,2,12|2002,30,4,34", "total.set_aside"),
        ("year,trawl,seine,TAC,source|2001,10,2,50,a|2002,30,4,50,b", "unused_columns"),
        ("year,catch_trawl,catch_seine|2001,10,2|2002,30,4", "wide"),
        ("year,trawl (t),seine¹|2001,10,2|2002,30,4|2003,NA,", "wide"),
        ("year,trawl,seine|2001,10,2|2002,30,4|Total,40,6|Mean 2001-02,20,3", "summary_rows"),
        ("year,Catch (t),|,trawl,seine|2001,10,2|2002,30,4", "header_rows"),
        (",catch,|year,trawl,seine|2001,10,2|2002,30,4", "wide"),
        ("Catch||year,trawl,seine|,-,-|2001,10,2|2002,30,4|----|Source: DFO", "notes_below"),
        ("fleet,2001,2002|trawl,10,30|seine,2,4", None),
        ("fleet,year,catch|trawl,2001,10|,2002,30|seine,2001,2|,2002,4", "filled_down"),
        ("year,fleet,catch|2001,trawl,10|,seine,2|2002,trawl,30|,seine,4", "filled_down"),
        (
            "fleet,year,catch|trawl,2001,10|trawl*,2002,30|seine,2001,2|seine,2002,4",
            "footnote_marks",
        ),
        (
            "fleet,year,catch|trawl,2001,10|trawl,2002,30|seine,2001,2|seine,2002,4|Total,,46",
            "summary_rows",
        ),
    ],
)
def test_catches(read, schema, text, note):
    rows, notes = read(schema, text)
    assert rows == TWO_FLEETS
    assert note is None or note in notes


def test_a_mapped_total_is_counted_once(read):
    text, total = "year,trawl,seine,Total|2001,10,2,12|2002,30,4,34", {"catch": "Total"}
    assert read(NAMED, text, columns=total)[0] == TWO_FLEETS
    assert read(CATCH, text, columns=total)[0] == [[2001, 12], [2002, 34]]
    assert "total.differs" in read(CATCH, text.replace("34", "44"), columns=total)[1]
    assert read(CATCH, text.replace("34", "44"), ignore=["Total"])[0] == TWO_FLEETS


def test_the_user_may_say_which_columns_are_fleets(read):
    text = "year,Lower,Upper,x|2001,1,2,9"
    assert read(CATCH, text, across=["Lower", "Upper"])[0] == [
        [2001, "Lower", 1],
        [2001, "Upper", 2],
    ]


def test_brackets_that_hold_no_unit_are_part_of_a_name(read):
    rows = read(CATCH, "year,Mud Creek (east),Zone (1),Zone (2)|2001,1,2,3")[0]
    assert [row[1] for row in rows] == ["Mud Creek (east)", "Zone (1)", "Zone (2)"]


@pytest.mark.parametrize("header", ["X", "Unnamed: 0", "line"])
def test_row_numbers_are_no_fleet(read, header):
    lines = [f"{i},{2000 + i},5,7" for i in range(1, 11)]
    rows = read(CATCH, "|".join([f"{header},year,Fleet A,fleet2", *lines]))[0]
    assert sum(row[2] for row in rows) == 120


def test_each_series_may_have_its_own_errors(read):
    rows = [[2001, "aerial", 100, 0.2], [2001, "weir", 300, 0.05]]
    assert read(RUN, "year,aerial,aerial_cv,weir,CV weir|2001,100,0.2,300,0.05")[0] == rows
    assert read(RUN, "year,aerial,cv,weir,weir cv|2001,100,0.2,300,0.05")[0] == rows
    assert (
        read(RUN, "year,aerial,,weir,|,abundance,cv,abundance,cv|2001,100,0.2,300,0.05")[0] == rows
    )
    assert read(RUN, "year,aerial,,weir,|,Estimate,CV,Estimate,CV|2001,100,0.2,300,0.05")[0] == rows


def test_a_column_for_each_sex(read):
    rows = [[1, "female", 2], [2, "female", 4], [1, "male", 1], [2, "male", 3]]
    assert read(WEIGHTS, "age,Female,Male|1,2,1|2+,4,3")[0] == rows
    assert read(WEIGHTS, "female age1,female age2,male age1,male age2,notes|2,4,1,3,")[0] == rows
    assert read(WEIGHTS, "Female,,Male,|age1,age2,age1,age2|2,4,1,3")[0] == rows


@pytest.mark.parametrize(
    ("schema", "header", "cell", "columns", "error"),
    [
        (INDEX, "CV", "20%", {}, math.sqrt(math.log(1.04))),
        (INDEX, "log_se", 0.2, {}, 0.2),
        (INDEX, "se", 0.2, {"sd": "se"}, 0.2),
        (INDEX, "se", 0.5, {"natural_sd": "se"}, math.sqrt(math.log(1.000025))),
        (INDEX, "SE", 20, {}, math.sqrt(math.log(1.04))),
        (ESTIMATE, "se", 2, {}, 2),
        (ESTIMATE, "cv", 0.2, {}, 20),
        (
            replace(RUN, columns=RUN.columns[:1] + RUN.columns[2:], key=("year",)),
            "sdlog",
            1,
            {},
            1.3108325,
        ),
    ],
)
def test_errors_in_another_measure(read, schema, header, cell, columns, error):
    rows = read(schema, f"year,{schema.value},{header}|2001,100,{cell}", columns=columns)[0]
    assert rows[0][-1] == pytest.approx(error)


@pytest.mark.parametrize(
    ("schema", "headers", "settings", "edges"),
    [
        (AGES, "age4;age5;age6+", {}, [4, 5, 6]),
        (AGES, "Âge 4;Âge 5¹;Âge 6 et plus", {}, [4, 5, 6]),
        (AGES, "4;5;>5", {}, [4, 5, 6]),
        (AGE_BINS, "≤2;3-5;≥6", {}, [2, 3, 6]),
        (LENGTHS, "20–23;24–27;28+", {}, [20, 24, 28]),
        (LENGTHS, "[20,24);[24,28);[28,Inf)", {}, [20, 24, 28]),
        (LENGTHS, "<24;24-28;28-32", {}, [20, 24, 28]),
        (LENGTHS, "21-25 cm;26-30 cm;>30 cm", {}, [21, 26, 31]),
        (LENGTHS, "20;20,5;21", {}, [20, 20.5, 21]),
        (LENGTHS, "20.5;21.5;22.5", {"bins": "midpoints"}, [20, 21, 22]),
        (LENGTHS, "20.5;21.5;22.5", {"bins": "lower_edges"}, [20.5, 21.5, 22.5]),
    ],
)
def test_classes_as_headers_or_as_cells(read, schema, headers, settings, edges):
    rows = [[2001, edge, count] for edge, count in zip(edges, (7, 8, 9), strict=True)]
    assert read(schema, f"year;{headers}|2001;7;8;9", **settings)[0] == rows
    lines = [f"2001;{cell};{7 + i}" for i, cell in enumerate(headers.split(";"))]
    assert read(schema, "|".join([f"year;{schema.spread};count", *lines]), **settings)[0] == rows


def test_each_fleet_may_have_its_own_plus_group(read):
    rows = read(AGES, "year,fleet,5,6,6+,7+|2001,a,1,,2,|2001,b,3,4,,5")[0]
    assert [row[1:] for row in rows] == [
        ["a", 5, 1],
        ["a", 6, 2],
        ["b", 5, 3],
        ["b", 6, 4],
        ["b", 7, 5],
    ]


@pytest.mark.parametrize(
    "below",
    [
        "|* Preliminary|Source: DFO, 2021",
        "¹ 2002 is preliminary,,",
        "1,Estimated from the 1999 survey",
        "2002 is preliminary",
        "Data from Birch et al., 2003",
        "a) Preliminary|Note : en milliers",
        "Preliminary",
        "|Notes|2001,estimated from the sales slips",
        "1 Revised since 2003|2001 and 2002 estimated",
    ],
)
def test_notes_below(read, below):
    assert read(BROODS, f"{BROOD_TEXT}|{below}") == (TWO_BROODS, {"notes_below"})


def test_a_last_row_with_no_numbers_may_be_data(read):
    assert len(read(SITES, "series,site,area|weir,Mud Creek,3|aerial,Upper Long Lake,")[0]) == 2
    assert len(read(SITES, "series,site,owner|weir,Mud Creek,DFO|aerial,Long Lake,DFO")[0]) == 2
    assert len(read(FISH, "gear,age,year|net,3,2001|rod and reel,,")[0]) == 2
    assert len(read(FISH, "year,age|2001,3|Source: DFO")[0]) == 1


def test_seasons(read):
    text = BROOD_TEXT.replace("2001", "2001/02").replace("2002,", "2002-2003*,")
    assert read(BROODS, text)[0] == TWO_BROODS
    assert [row[0] for row in read(BROODS, text, seasons="second_year")[0]] == [2002, 2003]
    assert read(BROODS, "year,spawners,recruits|1999–00,1,2")[0] == [[1999, 1, 2]]


@pytest.mark.parametrize(
    ("schema", "text", "message"),
    [
        (
            CATCH,
            "year,trawl,seine,Total|2001,10,2,22|2002,30,4,44",
            r"row 2: 'Total' is 22.* 12\..*ignore.*1 more row",
        ),
        (CATCH, "year,Prises|2001,10", r"no column 'catch'.*map one of yours \(Prises\)"),
        (CATCH, "year,landings,effort|2001,10,3", "no column 'catch'"),
        (CATCH, "year,Catch (t),TAC|2001,10,30", r"'Catch \(t\)' is not a column.*'catch'"),
        (CATCH, "year,cacth,boats lost|2001,10,3", "may not be one fleet's catch.*`across`"),
        (CATCH, "year,NW,NE,SE|2001,1,2,3", "'SE' may not be one fleet's"),
        (CATCH, ",Gear,,Value|year,trawl,seine,CAD|2001,1,2,3", "'Value CAD' may not be"),
        (INDEX, "year,catch,cpue|2001,10,3", "no column 'index'"),
        (AGES, "year,age,count,n|2001,3,25,40|2001,4,75,40", "look like percentages"),
        (CATCH, "year,catch_t,catch_kg|2001,1,1000", "`across`"),
        (CATCH, "year,estimate,lower,upper|2001,2,1,3", "`across`"),
        (CATCH, "year,trawl (t),seine (kg)|2001,1,1000", "different units"),
        (
            CATCH,
            "year,trawl,seine|2001,1,closed|2002,1,closed|2003,1,2",
            "column 'seine': 'closed' is not a number",
        ),
        (CATCH, "year,flet,catch|2001,a,1", "Did you mean 'fleet'"),
        (CATCH, "year,gear,catch|2001,a,1|2002,b,1", "Did you mean 'fleet'"),
        (
            CATCH,
            "year,port,catch|2001,a,1|2001,b,1|2002,a,1|2002,b,1",
            "only the column 'port'.*fleet: port",
        ),
        (CATCH, "year,catch,source|2001,1,234,|2002,5,DFO", "row 2: '234'.*quotes"),
        (NAMED, "year,trawl,siene|2001,10,2", "'siene' is not a fleet.*Did you mean 'seine'"),
        (NAMED, "year,trawl,seine,trap|2001,10,2,1", "'trap' is not a fleet.*`ignore`"),
        (
            NAMED,
            "year,fleet,catch|2001,trwal,1|2002,trwal,1|2003,trwal,1",
            r"'trwal'.*2 more rows \(3–4\)",
        ),
        (
            NAMED,
            "fleet,year,catch|trawl,2001,1|trawl,2002,1|,2003,1",
            "row 4, column 'fleet': is blank",
        ),
        (INDEX, "year,index,se|2001,100,0.2", r"'se' could be.*\{sd: se\}.*\{natural_sd: se\}"),
        (INDEX, "year,index,cv|2001,100,15|2002,90,20", "15 is too large for a CV"),
        (INDEX, "year,index,CV (%)|2001,100,2", "Did you mean 'sd'"),
        (INDEX, "year,index,ds|2001,100,0.2", "Did you mean 'sd'"),
        (AGES, "year,age5,age6+,age7|2001,1,2,0", r"'age6\+' overlaps age '7'"),
        (AGES, "year,age,count|2001,6+,2|2002,6,2|2002,7,1", r"overlaps"),
        (AGES, "year,age3,age4-5|2001,1,2", "covers several ages"),
        (AGES, "year,age3,age4,ag5|2001,1,2,3", "'ag5' cannot be read as a value of 'age'"),
        (AGES, "year,1.2,1.3|2001,1,2", "no column 'age'"),
        (AGES, "year,age3,age4,n|2001,25,75,40", "look like percentages"),
        (LENGTHS, "year,20.5,21.5,22.5|2001,1,2,3", "could start at 20.5.*start at 20.*`bins`"),
        (LENGTHS, "year,20-25,24-27|2001,1,2", "overlaps"),
        (FISH, "year,age|2001,6+|2001,7+", "is not one age"),
        (BROODS, BROOD_TEXT + "|2OO3,50,60", "row 4, column 'year': '2OO3' is not a number"),
        (BROODS, BROOD_TEXT + "|last year but one,50,60", "row 4, column 'year'"),
        (BROODS, BROOD_TEXT + "|,50,60", "row 4, column 'year': is missing"),
        (BROODS, BROOD_TEXT + "|2003;50;60", "row 4, column 'year'"),
        (BROODS, BROOD_TEXT + "|#2003,50,60", "row 4, column 'year'"),
        (BROODS, BROOD_TEXT + "|2003,no survey,", "'no survey' is not a number. Correct it"),
        (BROODS, BROOD_TEXT + "|2003,5k,10", "'5k' is not a number"),
        (BROODS, BROOD_TEXT + "|2003,10³,10", "power of ten"),
        (BROODS, BROOD_TEXT + "|2003-2005,5,10|2006-2008,5,10", "nor a season"),
        (BROODS, BROOD_TEXT.replace("200", "9"), "91 is below.*four digits"),
        (BROODS, "year,spawners,recruits|,(thousands),|2001,1,2", "Did you mean 'spawners'"),
    ],
)
def test_one_mistake_gives_one_message(read, schema, text, message):
    with pytest.raises(UserError, match=message) as caught:
        read(schema, text)
    assert len(caught.value.problems) == 1
    assert "decimal" not in caught.value.problems[0]


def workbook(*rows, merged=()):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cells in merged:
        book.active.merge_cells(cells)
    return book


def raised(text, mark):
    return CellRichText(text, TextBlock(InlineFont(vertAlign="superscript", b=True), mark))


def test_raised_marks_on_numbers_headers_and_labels(read):
    book = workbook(
        ["year", "fleet", raised("catch", "1")],
        [2001, raised("trawl", "a"), raised("10", "b")],
        [raised("2002", "2"), "trawl", raised("30", "1,2")],
        [2001, "seine", CellRichText(TextBlock(InlineFont(b=True), "2"), ".0")],
        [2002, "seine", 4],
    )
    assert read(NAMED, book)[0] == read(CATCH, book)[0] == TWO_FLEETS


def test_raised_marks_in_an_opendocument_workbook(read, tmp_path):
    def row(*cells):
        cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
        return f"<table:table-row>{''.join(map(cell.format, cells))}</table:table-row>"

    content = (
        '<office:document-content><office:automatic-styles><style:style style:name="T1" '
        'style:family="text"><style:text-properties style:text-position="super 58%"/></style:style>'
        '</office:automatic-styles><office:body><office:spreadsheet><table:table table:name="S">'
        + row("year", "catch")
        + row(2001, '37<text:span text:style-name="T1">1</text:span>')
        + "</table:table></office:spreadsheet></office:body></office:document-content>"
    )
    with zipfile.ZipFile(tmp_path / "table", "w") as book:
        book.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        book.writestr("META-INF/manifest.xml", "<manifest:manifest/>")
        book.writestr("content.xml", content)
    assert read(CATCH, None)[0] == [[2001, 37]]


def test_a_format_that_hides_raised_text_gives_a_warning(read, monkeypatch):
    monkeypatch.setattr(grid, "shows_raised_text", lambda _: False)
    book = workbook(["year", "catch"], [2001, 35], [2002, 36], [2003, "371"])
    assert read(CATCH, book)[1] == {"numbers_as_text"}


def test_merged_cells(read):
    rows = ["Ages of the catch"], ["year", "fleet", "Age"], [None, None, 3, 4, "5+"]
    book = workbook(
        *rows,
        [2001, "a", 1, 2, 3],
        [None, "b", 4, 5, 6],
        merged=["A1:E1", "A2:A3", "B2:B3", "C2:E2", "A4:A5"],
    )
    assert read(AGES, book)[0][2:4] == [[2001, "a", 5, 3], [2001, "b", 3, 4]]
    book = workbook(["year", "trawl", "seine"], [2001, 12], [2002, 3, 4], merged=["B2:C2"])
    with pytest.raises(UserError, match="row 2, column 'trawl': 12 is in a merged cell"):
        read(CATCH, book)


def test_a_hidden_sheet_is_read_if_it_is_named(read):
    book = workbook(["year", "catch"], [2001, 1])
    old = book.create_sheet("Old")
    old.sheet_state = "hidden"
    for row in (["year", "catch"], [2001, 2]):
        old.append(row)
    assert read(CATCH, book) == ([[2001, 1]], {"hidden_sheets"})
    assert read(CATCH, book, sheet="Old") == ([[2001, 2]], set())
    book.create_sheet("Read me", 0).append(["year", "The calendar year, from 2001"])
    assert read(CATCH, book) == ([[2001, 1]], {"hidden_sheets", "prose_sheets"})


def test_a_mapped_column_must_be_there(read):
    with pytest.raises(UserError, match=r"no column 'sd'.*\(precision\)"):
        read(INDEX, "year,index,precision|2001,5,0.2", columns={"sd": "presision"})


def test_a_plus_group_may_not_start_within_a_fleets_stated_range(read):
    schema = samples(Column("age", "integer", last_class_of=(("a", 8),)))
    assert len(read(schema, "year,fleet,5,6+|2001,b,1,2")[0]) == 2
    with pytest.raises(UserError, match="tell ages apart up to 8"):
        read(schema, "year,fleet,5,6+|2001,A,1,2")
