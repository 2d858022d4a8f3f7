"""Stock Synthesis data files: what is read, and what is refused by name."""

import pytest

from stockdoc.errors import UserError
from stockdoc.inputs.schema import PLACE
from stockdoc.inputs.stock_synthesis.direct import read_data

PARTS = {
    "years": "#C An invented stock\n2001 #_StartYr\n2006",
    "seasons": "1\n12\n2\n1",
    "sexes and ages": "2\n4",
    "areas": "1",
    "fleets": "2\n1 -1 1 1 0 Trawl\n3 1 1 1 0 Spring",
    "catch": "-999 1 1 0 0.01\n2002 1 1 40.5 0.01\n2006 1 1 60 0.01\n-9999 0 0 0 0",
    "index units": "1 1 0 0\n2 0 0 0",
    "indices": "2003 4 2 120 0.2\n2004 4 -2 999 0.2\n2005 4 2 90 0.3\n-9999 1 1 1 1",
    "discards": "0",
    "body sizes": "0",
    "length bins": "2\n2\n10\n60",
    "lengths": "0",
    "age bins": "3\n1 2 3",
    "ageing error": "1\n-1 -1 2.4 3.5 4.5\n0.1 0.2 0.3 0.4 0.5",
    "age options": "-1 0.0001 0 0 0 0 1\n-1 0.0001 0 0 0 0 1\n1",
    "ages": "2005 7 1 3 0 1 -1 -1 20 1 2 3 0 4 0\n2003 4 2 2 0 1 -1 -1 9 7 7 7 1 1 2\n-9999 0",
    "sizes at age": "0",
    "environment": "0",
    "last": "0\n0\n0\n0\n999",
}


def written(folder, **changes):
    path = folder / "data.ss"
    path.write_text(
        "\n".join((PARTS | {k.replace("_", " "): v for k, v in changes.items()}).values())
    )
    return path


def test_every_table_is_read(tmp_path):
    file = read_data(written(tmp_path))
    tables = {name: rows.drop(columns=PLACE) for name, rows in file.tables.items()}
    assert tables["catch"].sort_values("year")["catch"].tolist() == [0, 40.5, 0, 0, 0, 60]
    assert tables["indices"].to_numpy().tolist() == [
        [2003, "Spring", 0.25, 120, 0.2, "numbers"],
        [2005, "Spring", 0.25, 90, 0.3, "numbers"],
    ]
    assert file.unfitted == 1
    ages = tables["ages"].groupby(["fleet", "sex"])["proportion"].agg(list).to_dict()
    assert ages == {
        ("Trawl", "female"): [0.1, 0.2, 0.3],
        ("Trawl", "male"): [0, 0.4, 0],
        ("Spring", "male"): [0.25, 0.25, 0.5],
    }
    assert tables["ageing_error"]["bias"].tolist() == pytest.approx([0, 0, -0.1, 0, 0])


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"seasons": "2\n6 6\n2\n1"}, "several seasons"),
        ({"areas": "2"}, "several areas"),
        ({"catch": "-999 1 1 25 0.01\n-9999 0 0 0 0"}, "an equilibrium catch"),
        ({"index_units": "1 1 0 0\n2 34 0 0"}, "index units 34"),
        ({"discards": "1\n1 2 0\n2003 7 1 0.1 0.2\n-9999 0 0 0 0"}, "discards"),
        ({"body_sizes": "1\n30\n2003 7 1 2 2 1.5 0.1\n-9999 0"}, "mean body sizes"),
        (
            {"lengths": "1\n" + "-1 0 0 0 0 0 1\n" * 2 + "1\n10\n2003 7 1 0 0 5 1 0\n-9999 0"},
            "length compositions",
        ),
        ({"ages": "2005 7 1 3 0 1 4 4 20 1 2 3 0 4 0\n-9999 0"}, "ages conditional on length"),
        ({"sizes_at_age": "1\n2005 7 1 3 0 1 2" + " 20" * 12 + "\n-9999 0"}, "mean sizes at age"),
        ({"environment": "1\n2005 1 0.3\n-9999 0 0"}, "environmental data"),
        ({"last": "0\n1\n3"}, "tag recaptures"),
    ],
)
def test_a_section_that_is_not_supported_is_named(tmp_path, changes, expected):
    with pytest.raises(
        UserError, match=rf"data.ss, line \d+: stockdoc does not support {expected}"
    ):
        read_data(written(tmp_path, **changes))


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"last": "0\n0"}, "Is the file complete"),
        (
            {"indices": "2003 4 2 120\n-9999 0"},
            "line 20: has 4 numbers, but a row of indices needs 5",
        ),
        ({"indices": "2003 4 7 120 0.2\n-9999 0"}, "there is no fleet 7"),
        ({"areas": "one"}, "has 'one' where the number of areas should be"),
    ],
)
def test_a_damaged_file_is_refused_at_its_line(tmp_path, changes, expected):
    with pytest.raises(UserError, match=expected):
        read_data(written(tmp_path, **changes))


def test_a_data_file_is_an_input(project):
    analysis = {
        "method": "catch_at_age",
        "inputs": dict.fromkeys(("catch", "indices", "ages", "ageing_error"), "data.ss"),
        "sexes": 2,
        "ages": {"last": 4},
        "growth": {"both": {"linf": 50, "k": 0.4, "weight": [1e-5, 3]}},
        "maturity": {"a50": 2, "a95": 3},
        "natural_mortality": {"both": 0.4},
        "recruitment": {"steepness": 0.7, "sigma_r": 0.5},
        "fisheries": {"trawl": {"selectivity": {"a50": 2, "spread": 1}}},
        "surveys": {"spring": {"selectivity": {"same_as": "trawl"}}},
    }
    project.write("resources/stock/data.ss", written(project.folder).read_text())
    assert "Give that fleet `index: numbers`" in project.configure(analysis).refusal()
    analysis["surveys"]["spring"]["index"] = "numbers"
    data = project.configure(analysis).data()[1]
    assert data.catch["trawl"].sum() == 100.5
    assert data.ages.samples["timing"].tolist() == [0.25, 0.5]
    assert data.ages.observed.shape == (3, 3)
