"""Past a limit, a refusal comes before the memory is spent. Ten times real use passes."""

import re
import tracemalloc
import zipfile
from contextlib import contextmanager
from pathlib import Path

import openpyxl
import pandas as pd
import pytest

import age_stocks
import production_stocks
import stocks
import tag_stocks
import unit_stocks
from projects import NAME, ROOT, SHORT
from stockdoc import limits
from stockdoc.config.load import load_named
from stockdoc.errors import UserError
from stockdoc.inputs.scanning import refuse_long_text
from stockdoc.pipeline import specs
from stockdoc.pipeline.checking import check

SETTINGS, TABLE = Path(f"config/assessments/{NAME}.yaml"), Path(f"resources/{NAME}/broods.csv")
MOST_CHAINS = {"sampler": {"chains": limits.MOST_CHAINS, "draws": limits.MOST_ITERATIONS}}


@pytest.fixture
def broods(project):
    project.configure(*stocks.brood_table())
    check(load_named(NAME))  # so that no import counts as memory spent
    return project


@contextmanager
def little_memory():
    tracemalloc.start()
    try:
        yield
        assert tracemalloc.get_traced_memory()[1] < 20 * limits.MEGABYTE
    finally:
        tracemalloc.stop()


def test_the_manual_states_every_limit():
    text = (ROOT / "docs/limits.md").read_text("utf-8")
    stated = {int(n.replace(",", "")) for n in re.findall(r"\d[\d,]*", text)}
    stated |= {limits.MEGABYTE * int(n.replace(",", "")) for n in re.findall(r"([\d,]+) MB", text)}
    given = {name: n for name, n in vars(limits).items() if name.isupper() and name != "MEGABYTE"}
    assert {name for name, n in given.items() if n not in stated} == set()


def laughs(form):
    levels = (f"k{i + 1}: &k{i + 1} " + form % ", ".join([f"*k{i}"] * 9) for i in range(12))
    return "\n".join(["k0: &k0 {a: b}", *levels])


YAML = {
    "large": (lambda: "# " + "x" * limits.MOST_YAML_BYTES, "limit for such a file is 2 MB"),
    "brackets": (lambda: "a: " + "[" * 500_000, "line 1: is nested more than 30 deep"),
    "indented": (lambda: "".join(" " * i + "a:\n" for i in range(40)), "line 31: is nested"),
    "deep aliases": (
        lambda: "k0: &k0 1\n" + "".join(f"k{i + 1}: &k{i + 1} [*k{i}]\n" for i in range(40)),
        "is nested more than 30 deep",
    ),
    "aliases": (lambda: laughs("[%s]"), "line 6: with its *aliases written out"),
    "merges": (lambda: laughs("{<<: [%s]}"), "line 6: with its *aliases written out"),
    "long alias": (lambda: f"a: &a {'x' * 10**5}\nb: [{'*a, ' * 999}]", "line 2: with its *alias"),
    "loop": (lambda: "a: &a {<<: *a}", "line 1: *a holds itself"),
    "digits": (lambda: "year: " + "9" * 5000, "line 1: has a value that cannot be read"),
}


@pytest.mark.parametrize("kind", YAML)
def test_yaml(broods, kind):
    text, message = YAML[kind]
    broods.write(SETTINGS, text())
    with little_memory():
        refusal = broods.refusal()
    assert refusal.startswith(str(SETTINGS))
    assert message in refusal


def test_a_huge_file_is_neither_read_nor_hashed(broods):
    with TABLE.open("ab") as stream:
        stream.truncate(limits.MOST_FILE_BYTES + 10**6)  # a hole, which takes no space
    message = "broods.csv: is 2,001 MB, and the limit for such a file is 2,000 MB"
    with little_memory():
        assert message in broods.refusal()
        with pytest.raises(UserError, match=message):
            specs.job_specs(load_named(NAME), "stanli")
    TABLE.unlink()


@pytest.mark.parametrize(
    ("unit", "count", "message"),
    [
        (b"\n", limits.MOST_ROWS, "broods.csv: has more than 20,000,000 rows"),
        (b"1,", limits.MOST_LINE_BYTES, "broods.csv, row 32: is longer than 250,000 bytes"),
    ],
)
def test_too_many_rows_or_columns(broods, unit, count, message):
    TABLE.write_bytes(TABLE.read_bytes() + unit * count)
    with little_memory():
        assert message in broods.refusal()


@pytest.mark.parametrize("end", [b"\r\n", b"\r"])
def test_two_million_tows_are_within_the_limits(tmp_path, end):
    (tmp_path / "tows.csv").write_bytes((b"2001,12.5" + end) * 2_000_000)
    refuse_long_text(tmp_path / "tows.csv")
    assert limits.MOST_FILE_BYTES >= 2_000_000 * 1000  # at a hundred columns


def workbook():
    book = openpyxl.Workbook()
    book.active.title = "Broods"
    rows = stocks.brood_table()[1]["broods"]
    for row in ([*rows], *rows.to_numpy().tolist()):
        book.active.append(row)
    return book


def test_a_small_workbook_that_unpacks_hugely(broods):
    workbook().save(TABLE)
    with zipfile.ZipFile(TABLE, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet2.xml", b" " * 60 * limits.MEGABYTE)
    assert TABLE.stat().st_size < 100_000
    with little_memory():
        assert "broods.csv: unpacks to 60 MB, and the limit" in broods.refusal()


def test_a_far_value_is_refused_but_not_a_far_format_or_one_in_another_sheet(broods):
    book = workbook()
    book.active["BZ1048576"] = "note"
    book.save(TABLE)
    assert "sheet 'Broods': has values as far as row 1048576 and column BZ" in broods.refusal()
    book = workbook()
    book.active["BZ1048576"].number_format = "0.0"
    book.create_sheet("Notes")["BZ1048576"] = "note"
    book.save(TABLE)
    analysis = stocks.brood_table()[0]
    analysis["inputs"]["brood_table"] = {"file": TABLE.name, "sheet": "Broods"}
    assert len(broods.configure(analysis).data()[1].years) == 30


def grid(count):
    return {"grid": {"sampler.draws": [*range(100, 100 + count)]}}


def test_scenarios_are_counted_over_all_grids_and_analyses(project):
    analysis, tables = stocks.brood_table()
    project.configure(analysis | {"scenarios": {"s": grid(700)}}, tables)
    assert len(load_named(NAME).runs) == 701
    project.configure(analysis | {"scenarios": {f"s{i}": grid(1000) for i in range(20)}})
    assert "stock.yaml: makes more than 2,000 scenarios" in project.refusal()
    project.configure(analyses=dict.fromkeys("abc", analysis | {"scenarios": {"s": grid(700)}}))
    assert "stock.yaml: makes more than 2,000 scenarios" in project.refusal()
    wide = {"grid": {name: [*range(100)] for name in "abcdefgh"}}
    assert "at most 2,000" in project.configure(analysis | {"scenarios": {"s": wide}}).refusal()


def dbsra(years, **settings):
    analysis = {"method": "dbsra", "inputs": {"catch": "catch.csv"}, "catch_unit": "tonnes"}
    analysis |= {"natural_mortality": 0.2, "fraction_lost": 0.5, "maturity_age": 4}
    catch = pd.DataFrame({"year": range(2020 - years, 2020), "catch": 10})
    return analysis | settings, {"catch": catch}


def habitat(count, **settings):
    names = [f"u{i}" for i in range(count)]
    tables = {"capacity": pd.DataFrame({"unit": names, "s_rep": 900, "log_se": 0.3})}
    given = {"units": dict.fromkeys(names), "ln_alpha": 1, "ln_alpha_sd": 0.5} | settings
    return unit_stocks.analysis_of("habitat_benchmarks", tables, **given)


def changed(stock, settings):
    return stock[0] | settings, stock[1]


TOO_MANY = {
    "brood table": lambda: changed(stocks.brood_table(400), MOST_CHAINS),
    "state space": lambda: changed(stocks.state_space(), MOST_CHAINS),
    "catch at age": lambda: age_stocks.groundfish(posterior=True, **MOST_CHAINS),
    "surplus production": lambda: production_stocks.two_indices(
        production_stocks.simulate(years=60)[0], **MOST_CHAINS
    ),
    "dbsra": lambda: dbsra(300, draws=limits.MOST_SIMULATIONS),
    "habitat": lambda: habitat(50, draws=limits.MOST_SIMULATIONS),
}


@pytest.mark.parametrize("method", TOO_MANY)
def test_draws_are_limited_in_all(project, method):
    refusal = project.configure(*TOO_MANY[method]()).refusal()
    assert re.search(r"line \d+, analyses.a.(sampler|draws): asks for .* at most [\d,]+ d", refusal)


@pytest.mark.parametrize(
    ("stock", "setting"),
    [
        (unit_stocks.projection, "trials"),
        (unit_stocks.ricker, "sampler"),
        (unit_stocks.logistic, "sampler"),
        (tag_stocks.brownie, "sampler"),
    ],
)
def test_the_other_methods_count_their_draws(project, monkeypatch, stock, setting):
    most = "MOST_NUMBERS_SIMULATED" if setting == "trials" else "MOST_NUMBERS_HELD"
    monkeypatch.setattr(f"stockdoc.pipeline.effort.{most}", 100)
    analysis, tables = stock()
    analysis.pop("posterior", None)
    assert f"analyses.a.{setting}: asks for" in project.configure(analysis, tables).refusal()


def test_the_size_of_a_draw_is_near_what_is_stored(project):
    from stockdoc.methods.salmon.state_space_ricker.data import draw_size

    project.configure(*changed(stocks.state_space(10), {"sampler": SHORT | {"draws": 10}}))
    stored = sum(each[0, 0].size for each in project.fit().posterior.values())
    assert stored <= draw_size(*project.data()) <= 3 * stored


TENFOLD_CHAINS = {"sampler": {"draws": 15_000}, "posterior": True}
TENFOLD = {
    "state space": lambda: changed(stocks.state_space(400), {"sampler": {"draws": 15_000}}),
    "catch at age": lambda: age_stocks.groundfish(projection={"years": 500}, **TENFOLD_CHAINS),
    "dbsra": lambda: dbsra(500, draws=1_000_000),
    "habitat": lambda: habitat(250, draws=200_000),
    "projection": lambda: unit_stocks.projection(trials=500_000, years=300, burn_in=300),
}


@pytest.mark.parametrize("method", TENFOLD)
def test_ten_times_the_usual_years_units_and_draws_pass(project, method):
    assert project.configure(*TENFOLD[method]()).data()[1] is not None


def test_years_and_ages(project):
    analysis, tables = stocks.brood_table()
    tables["broods"].loc[3, "brood_year"] = 20040101
    assert "is above 2500" in project.configure(analysis, tables).refusal()
    analysis, tables = age_stocks.groundfish(ages={"last": 10**6})
    assert "ages.last: must be less than or equal to 200" in project.configure(analysis).refusal()
    sds = {"sds": pd.DataFrame({"age": [1, 2, 3, 10**9], "readings": 0.5})}
    project.configure({"method": "ageing_error", "inputs": {"sds": "sds.csv"}}, sds)
    assert "sds.csv, row 5, column 'age': 1e+09 is above 300" in project.refusal()
