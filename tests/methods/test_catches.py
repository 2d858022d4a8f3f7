"""Catch reconstruction, allocation by area, and series that are only shown."""

import numpy as np
import pytest

from mirror import r_table
from projects import note_keys, value

LANDINGS = """year,area,landed,discarded,reference,target
2000,n,,,100,50
2000,s,,,300,10
2000,,,,40,
2001,n,10,,100,50
2001,s,20,,100,10
2002,n,40,2,100,20
2002,s,60,0,300,10
"""
RULES = {"reported_from": 2001, "discard_years": [2001, 2001]}


def reconstructed(project, landings=LANDINGS, rules=RULES, ratios=None, **settings):
    tables = {"landings": landings} | ({} if ratios is None else {"ratios": ratios})
    analysis = {
        "method": "catch_reconstruction",
        "inputs": {name: f"{name}.csv" for name in tables},
    }
    return project.configure(analysis | {"fisheries": {"f": rules}} | settings, tables)


@pytest.mark.parametrize(("mean", "ratio"), [("ratio_of_sums", 0.25), ("geometric", 0.2)])
def test_a_worked_example(project, mean, ratio):
    result = reconstructed(project, mean=mean, assumed={2003: 90}).fit()
    expected = [110 * ratio + 330 * 0.2, 30 + 0.1 * 50, 102, 90]
    assert result.tables["catch"]["catch"].tolist() == pytest.approx(expected)
    assert value(result, "estimated", year=2001) == pytest.approx(5)
    assert note_keys(result) == {"spread", "no_discards"} | (
        {"zeros_skipped"} if mean == "geometric" else set()
    )


def test_given_ratios_fleets_and_an_assumed_catch(project):
    landings = "year,fishery,landed,reference\n2000,f,,10\n2001,f,6,\n2001,g,3,\n2001,h,2,\n"
    fisheries = {
        "f": {"reported_from": 2001, "discard_years": [2000, 2001]},
        "g": {"fleet": "o"},
        "h": {"fleet": "o"},
    }
    ratios = "fishery,landing_ratio,discard_ratio\nf,0.4,0.5\n"
    result = reconstructed(
        project, landings, ratios=ratios, fisheries=fisheries, assumed={2002: 40}
    ).fit()
    wide = result.tables["catch"].pivot(index="fleet", columns="year", values="catch")
    np.testing.assert_allclose(wide, [[6, 9, 30], [0, 5, 10]])


def test_unknown_area_in_a_year_with_no_other(project):
    landings = "year,area,landed\n2000,n,1\n2000,s,3\n2001,0,8\n"
    result = reconstructed(project, landings, {}, unknown_areas=[0]).fit()
    assert result.tables["catch_by_area"]["catch"].tolist() == pytest.approx([1, 3, 2, 6])


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (
            {"landings": LANDINGS.replace("2001,n,10", "2001,n,")},
            "row 5, column 'landed': is missing",
        ),
        ({"landings": LANDINGS.replace("2002,n,40,2", "2002,n,40,")}, "row 7, column 'discarded'"),
        ({"landings": LANDINGS + "2000,w,,,5,1\n"}, "row 9: needs a landing_ratio"),
        ({"landings": LANDINGS + "2004,n,1,1,1,1\n"}, "has no row for 'f' in 2003"),
        (
            {"landings": LANDINGS + "2002,N,1,1,1,1\n"},
            "row 7 and resources/stock/landings.csv, row 9",
        ),
        ({"assumed": {2005: 1}}, "must run without a gap from 2002 or 2003"),
    ],
)
def test_refusals(project, change, message):
    assert message in reconstructed(project, **change).refusal()


def test_real_landings_lose_nothing(project):
    rows = r_table("orfhistory.rda").query("spp == 391 and fishery == 'trawl' and year >= 1954")
    rows = rows.groupby(["year", "major"], as_index=False)["catch"].sum()
    landings = rows.set_axis(["year", "area", "reference"], axis=1).assign(landed=np.nan)
    ratios = landings[["area"]].drop_duplicates().assign(landing_ratio=0.05)
    result = reconstructed(
        project, landings, {"reported_from": 1996}, ratios, unknown_areas=[0]
    ).fit()
    np.testing.assert_allclose(
        result.tables["catch"]["catch"], 0.05 * rows.groupby("year")["catch"].sum()
    )
    assert "spread" in note_keys(result)


def test_allocation(project):
    catch = "year,area,catch\n1999,n,5\n2000,n,1\n2000,s,3\n2001,n,0\n2001,s,9\n"
    analysis = {"method": "area_allocation", "inputs": {"catch": "c.csv"}, "total": 80}
    assert "has no catch for 's' in 1999" in project.configure(analysis, {"c": catch}).refusal()
    analysis["years"] = [2000, 2001]
    assert value(project.configure(analysis).fit(), "allocation", group="n") == 10
    assert (
        "'n' has no catch in 2001" in project.configure(analysis | {"mean": "geometric"}).refusal()
    )


@pytest.mark.parametrize(
    ("series", "message"),
    [
        ({"value": "v"}, "row 2 and resources/stock/t.csv, row 3: give the same year"),
        ({"value": "w"}, "has no values of 'w'"),
        ({"value": "v", "where": {"survey": "nrth"}}, "Did you mean 'north'?"),
        ({"value": "v", "table": "u"}, "names the table 'u'"),
    ],
)
def test_series_refusals(project, series, message):
    figures = {"f": {"caption": "c", "axis": "a", "panels": [{"series": ["s"]}]}}
    analysis = {"method": "series", "inputs": {"tables": {"t": "t.csv"}}, "figures": figures}
    analysis["series"] = {"s": {"table": "t"} | series}
    table = "year,survey,v\n2000,north,1\n2000,south,2\n"
    assert message in project.configure(analysis, {"t": table}).refusal()
