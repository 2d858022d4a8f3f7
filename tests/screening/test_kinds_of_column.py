"""The screening's tests on simulated tables: slips are found, and ordinary variation is not."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from stockdoc.config.sources import Source
from stockdoc.inputs.checks import checked
from stockdoc.inputs.records import record_schema
from stockdoc.inputs.schema import PLACE, Column, Schema, Table, optional_label, year_column
from stockdoc.inputs.screening.screen import screen

YEARS = np.arange(1990, 2020)
SEEDS = st.integers(0, 10_000)


def found(rows, schema):
    """Each warning's kind, column and rows, which are numbered from 0."""
    rows = rows.assign(**{PLACE: [f"t.csv, row {i}" for i in range(len(rows))]})
    table = Table("t.csv", checked(rows, schema))
    notes = screen({"t": table}, {"t": schema}, {"t": Source(file="t.csv")})["t"]
    return [(n.key.split(".")[1], n.values["column"], n.values["row_numbers"]) for n in notes]


def yearly(holds, **fleets):
    columns = (year_column(), optional_label("fleet"), Column("x", may_be_blank=True, holds=holds))
    rows = [pd.DataFrame({"year": YEARS[: len(x)], "fleet": k, "x": x}) for k, x in fleets.items()]
    return found(pd.concat(rows, ignore_index=True), Schema(columns, ("fleet", "year"), "x"))


def records(rows, **holds):
    columns = [
        Column(name, may_be_blank=True, holds=holds.get(name, name))
        for name in rows
        if name != "year"
    ]
    return found(rows, record_schema(columns, ()))


def series(seed, sd=0.2):
    rng = np.random.default_rng(seed)
    return 5000 * np.exp(rng.normal(0, 0.08, len(YEARS)).cumsum() + rng.normal(0, sd, len(YEARS)))


def fish(seed):
    rng = np.random.default_rng(seed)
    age = rng.geometric(0.25, 600).astype(float)
    length = 70 * (1 - np.exp(-0.25 * (age + 0.5))) * rng.lognormal(0, 0.1, 600)
    weight = 1e-5 * length**3 * rng.lognormal(0, 0.1, 600)
    year = np.repeat(YEARS[:10], 60)
    return pd.DataFrame({"year": year, "age": age, "length": length, "weight": weight})


@given(
    SEEDS,
    st.sampled_from(["catch", "fish", "index"]),
    st.integers(0, 29),
    st.sampled_from([100, 1000, 0.001]),
)
def test_one_value_in_another_unit(seed, holds, row, factor):
    x = series(seed)
    assert not yearly(holds, a=x)
    x[row] *= factor
    assert yearly(holds, a=x) == [("years", "x", str(row))]


@given(
    SEEDS,
    st.sampled_from(["catch", "fish", "index"]),
    st.integers(0, 20),
    st.integers(2, 10),
    st.sampled_from([1000, 0.001]),
)
def test_a_run_of_years_in_another_unit(seed, holds, first, count, factor):
    x = series(seed)
    x[first : first + count] *= factor
    assert yearly(holds, a=x) == [("years", "x", f"{first}–{first + count - 1}")]


def test_an_extra_zero_is_found_and_false_alarms_are_rare():
    alarms = hits = 0
    for seed in range(200):
        alarms += bool(yearly("fish", a=series(seed, sd=0.6)))
        x = series(seed, sd=0.3)
        x[seed % 30] *= 10
        hits += ("years", "x", str(seed % 30)) in yearly("fish", a=x)
    assert alarms <= 10 and hits >= 180


@pytest.mark.parametrize(
    ("holds", "x"),
    [
        ("catch", [0] * 10 + [2, 30, 400] + [900] * 17),  # a fishery begins
        ("catch", [9000] * 20 + [300, 100] + [0] * 8),  # a moratorium
        ("fish", [2e6, 3e5, 4e3, 8e3] * 7),  # a cyclic run
        ("index", 1000 * 0.75 ** np.arange(30)),  # a collapse
    ],
)
def test_real_changes_raise_no_alarm(holds, x):
    assert not yearly(holds, a=np.array(x) * series(1)[: len(x)] / 5000)


@pytest.mark.parametrize("code", [99, 999, 9999, 99999])
def test_a_code_in_a_series(code):
    x = series(2)
    x[[4, 17]] = code
    assert yearly("index", a=x) == [("code", "x", "4, 17")]


@given(SEEDS, st.sampled_from(["Total", "TOUTES", "Canada", "4VWX"]), st.booleans())
def test_a_total_under_any_name(seed, name, has_another_fleet):
    parts = {"trawl": series(seed).round(), "line": series(seed + 1).round()}
    others = {"foreign": series(seed + 2)} if has_another_fleet else {}
    assert not yearly("catch", **parts, **others)
    total = {name: (parts["trawl"] + parts["line"]).round(-1) + 0.5}
    assert yearly("catch", **parts, **total, **others) == [("total", "x", "60–89")]


def test_a_fleet_that_ends_early_or_skips_years():
    assert yearly("catch", a=series(1), b=series(2)[:27]) == [("stops_early", "x", "56")]
    assert not yearly("catch", a=series(1), b=[*series(2)[:24], 0, 0, 0])
    assert not yearly("index", a=series(1), b=series(2)[:27])
    rows = pd.DataFrame({"year": np.tile(YEARS, 2), "area": np.repeat(["N", "S"], 30), "x": 50.0})
    columns = (year_column(), Column("area", "label"), Column("x", holds="catch"))
    assert found(rows.drop(40), Schema(columns, ("area", "year"), "x")) == [("gap", "x", "39–40")]


@given(
    SEEDS,
    st.sampled_from([("length", 10), ("length", 0.01), ("weight", 1000), ("weight", 0.001)]),
    st.sampled_from(["7", "120–179"]),
)
def test_fish_in_another_unit(seed, slip, named):
    rows, (column, factor) = fish(seed), slip
    assert not records(rows)
    first, _, last = named.partition("–")
    rows.loc[int(first) : int(last or first), column] *= factor
    assert [each[2] for each in records(rows)] == [named]


def test_a_year_of_weights_in_pounds():
    rows = fish(3)
    rows.loc[120:179, "weight"] *= 2.205
    assert records(rows) == [("condition", "weight", "120–179")]


def test_age_99_among_fish_that_do_reach_it():
    ages = np.random.default_rng(4).geometric(0.04, 3000).clip(max=120).astype(float)
    assert (ages == 99).any() and not records(pd.DataFrame({"age": ages}))
    ages[:60] = 99
    assert records(pd.DataFrame({"age": ages}))[0][:2] == ("code", "age")


@pytest.mark.parametrize(("holds", "sd"), [("gear", 0.1), ("effort", 0.5)])
def test_tows_timed_in_another_unit(holds, sd):
    time = 30 * np.random.default_rng(5).lognormal(0, sd, 400)
    rows = pd.DataFrame({"year": np.repeat(YEARS[:8], 50), "time": time})
    assert not records(rows, time=holds)
    rows.loc[100:149, "time"] /= 60
    rows.loc[7, "time"] = 1800
    assert records(rows, time=holds) == [("years", "time", "100–149"), ("record", "time", "7")]


def test_one_huge_tow_is_real_but_a_code_is_not():
    catch = np.random.default_rng(6).lognormal(2, 1.5, 300)
    catch[5] = 3000
    assert not records(pd.DataFrame({"catch": catch}), catch="haul")
    catch[9] = 9999
    assert records(pd.DataFrame({"catch": catch}), catch="haul") == [("code", "catch", "9")]


def test_a_code_in_a_column_of_no_special_kind():
    depth = np.linspace(40, 400, 50)
    depth[[3, 8]] = 9999, -9
    assert records(pd.DataFrame({"depth": depth}), depth=None) == [
        ("code", "depth", "8"),
        ("code", "depth", "3"),
    ]


def test_errors_given_as_percentages():
    assert not yearly("error", a=[0.01, 0.3, 0.2, 1.4])
    assert yearly("error", a=[0.05, 0.06, 5, 0.05]) == [("error", "x", "2")]
