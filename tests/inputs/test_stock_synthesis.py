"""Stock Synthesis data files: what is read, and what is refused by name."""

import pytest

from ss3_files import write_model
from stockdoc.errors import UserError
from stockdoc.inputs.schema import PLACE
from stockdoc.inputs.stock_synthesis.direct import read_data

AGES, END = "{} {} {} 0 0 1 -1 -1 {} 1 2 1 0 0 0\n", "-9999 0"
LENGTHS = "1\n" + "-1 0.0001 0 0 0 0 1\n" * 2 + "2\n10 30\n2003 7 1 3 0 5 1 0 2 1\n" + END


def written(folder, **changes):
    return write_model(folder, **changes) / "data.ss"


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


def test_lengths_are_read_only_if_an_input_takes_them(tmp_path):
    path = written(tmp_path, lengths=LENGTHS)
    rows = read_data(path, inputs=["lengths"]).tables["lengths"]
    assert rows[["sex", "length", "proportion"]].to_numpy().tolist() == [
        ["female", 10, 0.25],
        ["female", 30, 0],
        ["male", 10, 0.5],
        ["male", 30, 0.25],
    ]
    with pytest.raises(UserError, match="Name this file as the input `lengths` too"):
        read_data(path, inputs=["ages"])


def test_a_super_period_is_one_sample_over_its_years(tmp_path):
    rows = [(2002, -7, 1, 20), (2003, 7, -1, 1), (2004, -7, -1, 1), *[(2006, 7, 1, 5)] * 2]
    ages = "".join(AGES.format(*row) for row in rows) + END
    table = (
        read_data(written(tmp_path, ages=ages))
        .tables["ages"]
        .fillna({"last_year": 0, "sample": ""})
    )
    samples = table[["year", "last_year", "sample", "sample_size"]].drop_duplicates()
    assert samples.to_numpy().tolist() == [
        [2002, 2004, "", 20],
        [2006, 0, "1", 5],
        [2006, 0, "2", 5],
    ]


def test_catches_of_one_year_are_summed_and_a_subseason_has_one_timing(tmp_path):
    catch = "2002 1 1 40 0.01\n2002 1 1 2 0.01\n2007 1 1 9 0.01\n" + END
    ages = "2003 6 2 0 0 1 -1 -1 9 7 7 7 0 0 0\n2005 8 2 0 0 1 -1 -1 9 7 7 7 0 0 0\n" + END
    file = read_data(written(tmp_path, catch=catch, ages=ages))
    assert file.tables["catch"]["catch"].tolist() == [0, 42, 0, 0, 0, 0]
    assert file.tables["ages"]["timing"].unique().tolist() == [3 / 12, 7 / 12]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"seasons": "2\n6 6\n2"}, "several seasons"),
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
        ({"spawning": "7"}, "spawning after the start of the year"),
        ({"age_options": "0 0.0001 0 0 0 0 1\n" * 2 + "1"}, "tail compression of ages"),
        (
            {"ages": AGES.format(2003, -7, 1, 20) + AGES.format(2004, -7, -1, 3) + END},
            "super-periods",
        ),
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
