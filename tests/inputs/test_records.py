"""Dates, filters and the ledger of removed records."""

from datetime import date

import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from stockdoc.config.records import Filter
from stockdoc.config.sources import Source
from stockdoc.errors import UserError
from stockdoc.inputs.dates import iso_dates
from stockdoc.inputs.loading import load_table
from stockdoc.inputs.records import Ledger, record_schema
from stockdoc.inputs.schema import Column

RECORDS = """date,catch,gear,age,Skipper
2020-05-03,1,trawl,2,a
3 mai 2020,2,Trawl,9,b
"May 31, 2021",3,line,2,c
NA,4,line,,d
25/12/2021,5,n/a,7,e
"""


def read(*cells, order=None):
    return [*iso_dates({cell: f"row {i}" for i, cell in enumerate(cells, 1)}, order).values()]


@given(
    st.dates(date(1920, 1, 1), date(2100, 1, 1)),
    st.sampled_from(
        ["%Y-%m-%d", "%Y/%m/%d 14:05", "%Y%m%d", "%d-%b-%Y", "%B %d, %Y", "%Y-%m-%dT01:02:03Z"]
    ),
)
def test_unambiguous_spellings(day, spelling):
    assert read(day.strftime(spelling)) == [day.isoformat()]


def test_french_and_spreadsheet_dates():
    cells = ("1er août 2020", "2 FÉVR. 2020", "3 juil. 2020", "4th June 2020", 43831.0, "S.O.")
    assert read(*cells) == [
        "2020-08-01",
        "2020-02-02",
        "2020-07-03",
        "2020-06-04",
        "2020-01-01",
        "",
    ]


def test_another_date_or_the_setting_decides_the_order():
    assert (
        read("03/05/2020", "25/05/2020")[0]
        == read("03/05/2020", order="day_first")[0]
        == "2020-05-03"
    )
    assert read("03/05/2020", "05/25/2020")[0] == "2020-03-05"
    assert read("05/05/2020") == ["2020-05-05"]


@pytest.mark.parametrize(
    ("cells", "order", "message"),
    [
        (
            ["03/05/2020", "2020-05-25"],
            None,
            "row 1: '03/05/2020' could be 2020-05-03 or 2020-03-05",
        ),
        (["03/05/2020", "25.05.2020"], None, "`dates` setting"),
        (
            ["25/05/2020", "05/26/2020"],
            None,
            "row 1 has '25/05/2020', with the day first, but row 2",
        ),
        (["05/26/2020"], "day_first", "row 1: '05/26/2020' is not a date"),
        *(
            ([cell], None, "is not a date")
            for cell in ("2021-02-29", "3/5/20", "2020", "3 jui 2020")
        ),
    ],
)
def test_dates_that_are_refused(cells, order, message):
    with pytest.raises(UserError, match=message):
        read(*cells, order=order)


def ledger(tmp_path, *filters, text=RECORDS, **source):
    (tmp_path / "r.csv").write_text(text, encoding="utf-8")
    tests = [Filter(**each) for each in filters]
    schema = record_schema([Column("catch")], [c for t in tests for c in (t, *t.when)])
    return Ledger(load_table(Source(file="r.csv", **source), schema, tmp_path), tests, "a")


@pytest.mark.parametrize(
    ("test", "left"),
    [
        ({"column": "gear", "one_of": ["TRAWL"]}, [1, 2]),
        ({"column": "gear", "none_of": ["trawl"]}, [3, 4, 5]),
        ({"column": "gear"}, [1, 2, 3, 4]),
        ({"column": "age", "above": 2, "at_most": 9}, [2, 5]),
        ({"column": "age", "one_of": [2.0, 7]}, [1, 3, 5]),
        ({"column": "quarter", "one_of": [4]}, [5]),
        ({"column": "day_of_year", "at_least": 124, "below": 125}, [1, 2]),
        (
            {"column": "age", "at_most": 3, "when": [{"column": "gear", "one_of": ["trawl"]}]},
            [1, 3, 4, 5],
        ),
    ],
)
def test_filters(tmp_path, test, left):
    found = ledger(tmp_path, test)
    assert sorted(found.rows["catch"]) == left
    assert [(step.removed, step.left) for step in found.steps] == [(5 - len(left), len(left))]


def test_every_record_is_accounted_for(tmp_path):
    found = ledger(tmp_path, {"column": "gear"}, {"column": "catch", "at_least": 2})
    found.need("year")
    assert [step.removed for step in found.steps] == [1, 1, 1]
    assert found.rows["year"].tolist() == [2020, 2021]


def test_filters_that_are_refused(tmp_path):
    with pytest.raises(UserError, match=r"has gear 'trwal'\. Did you mean 'trawl'"):
        ledger(tmp_path, {"column": "gear", "none_of": ["trwal"]})
    with pytest.raises(UserError, match="is left after filter 1 of `keep`, on 'age'"):
        ledger(tmp_path, {"column": "age", "above": 50})
    with pytest.raises(UserError, match="has no column 'depth'"):
        ledger(tmp_path, {"column": "depth", "above": 50})
    with pytest.raises(UserError, match="'yeaar' is not a column"):
        ledger(tmp_path, text="yeaar,catch\n2020,1\n")


def test_edits_and_row_order(tmp_path):
    edit = {"first_year": 2021, "scale": {"catch": 10}}
    assert sorted(ledger(tmp_path, edits=[edit]).rows["catch"]) == [1, 2, 4, 30, 50]
    header, *lines = RECORDS.splitlines()
    turned = ledger(tmp_path, text="\n".join([header, *lines[::-1]])).rows.drop(columns="_place")
    pd.testing.assert_frame_equal(turned, ledger(tmp_path).rows.drop(columns="_place"))
