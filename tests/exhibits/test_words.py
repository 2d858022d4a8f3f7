import pandas as pd
import pytest

from documents import AWKWARD
from stockdoc.config.method import methods
from stockdoc.document.table_layout import parts
from stockdoc.document.templates import environment
from stockdoc.errors import UserError
from stockdoc.exhibits import marks
from stockdoc.exhibits.canvas import Canvas
from stockdoc.exhibits.csv_file import write_csv
from stockdoc.exhibits.formats import format_number
from stockdoc.exhibits.words import PLACEHOLDER, Quantity, Words, overridden, read_catalogue, worded
from stockdoc.notes import Note

RICKER = read_catalogue(methods()["brood_table_ricker"].text_folders)


@pytest.mark.parametrize(
    ("number", "style", "english", "french"),
    [
        (1234567.8, "auto", "1,234,568", "1 234 568"),
        (0.9996, "auto", "1.00", "1,00"),
        (-0.0412, "auto", "−0.0412", "−0,0412"),
        (1.69e-5, "auto", "1.69 × 10^−5", "1,69 × 10^−5"),
        (1500.25, "exact", "1,500.25", "1 500,25"),
        (2018, "year", "2018", "2018"),
        (0.92, "percent", "92%", "92 %"),
        (0.998, "percent", ">99%", "> 99 %"),
        (0.998, "probability", ">0.99", ">0,99"),
        (1, "probability", ">0.99", ">0,99"),
        (0, "probability", "<0.01", "<0,01"),
        (1, "chance", ">99%", "> 99 %"),
        (0, "chance", "<1%", "< 1 %"),
        (0.92, "chance", "92%", "92 %"),
        (1, "percent", "100%", "100 %"),
        (0, "percent", "0%", "0 %"),
        (-0.001, "2", "0.00", "0,00"),
        (float("nan"), "auto", "-", "-"),
    ],
)
def test_number_formats(number, style, english, french):
    for language, expected in (("en", english), ("fr", french)):
        assert marks.plain(format_number(number, style, language)) == expected.replace(
            " ", "\u00a0"
        )


@pytest.mark.parametrize("method", methods())
def test_every_entry_has_both_languages_and_the_same_values(method):
    for key, texts in read_catalogue(methods()[method].text_folders).items():
        assert set(PLACEHOLDER.findall(texts["en"])) == set(PLACEHOLDER.findall(texts["fr"])), key


def test_a_glossary_override_reaches_every_use(tmp_path):
    (tmp_path / "words.yaml").write_text("term: {msy: {fr: RME}}\nb: {quantity: {beta: b}}")
    own = overridden({"a": RICKER, "b": RICKER}, tmp_path / "words.yaml")
    said = {
        (name, language): marks.plain(
            Words(own[name], language).say([*map(Quantity, ["s_msy", "beta"])])
        )
        for name, language in (("a", "en"), ("b", "fr"))
    }
    assert said == {("a", "en"): "S_MSY and β", ("b", "fr"): "S_RME et b"}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            "caption: {curv: x}",
            "line 1, caption.curv: is not an entry. Did you mean 'caption.curve'",
        ),
        ("caption: {curve: '%{year}'}", "has no value 'year'"),
        ("term: {msy: '%{term.s_msy}'}", "has no value 'term.s_msy'"),
    ],
)
def test_bad_overrides(tmp_path, text, message):
    (tmp_path / "words.yaml").write_text(text)
    with pytest.raises(UserError, match=message):
        overridden({"a": RICKER}, tmp_path / "words.yaml")


def test_a_spreadsheet_runs_no_formula_from_a_table(tmp_path):
    write_csv(pd.DataFrame({"=a": ["=1+1", "@x", "-3", "ok"], "b": -1 / 3}), tmp_path / "t.csv")
    rows = pd.read_csv(tmp_path / "t.csv")
    assert rows["'=a"].tolist() == ["'=1+1", "'@x", "-3", "ok"]
    assert rows["b"][0] == pytest.approx(-1 / 3, rel=1e-15)


@pytest.mark.parametrize("name", [AWKWARD, "_first", "$5 to $10", "a\\$b"])
def test_a_figure_shows_the_users_text_as_it_is(name):
    canvas = Canvas(Words(RICKER, "en"), 2)
    axes = canvas.panel()
    axes.plot([0, 1], label=canvas.say(name))
    axes.set_title(canvas.say((name, " ", Quantity("s_msy"))))  # beside real mathematics
    canvas.finish()
    canvas.figure.draw_without_rendering()
    (label,) = canvas.figure.legends[0].get_texts()
    text, is_mathematics = label._preprocess_math(label.get_text())
    assert (text.strip(), is_mathematics) == (name, False)


def test_a_wide_table_is_split_between_groups_and_repeats_its_stub():
    columns = [
        {
            "header": str(i),
            "group": f"g{(i + 1) // 2}" * bool(i),
            "numeric": True,
            "cells": ["1,234,567"],
        }
        for i in range(21)
    ]
    split = parts({"columns": columns, "stubs": 1, "bold": []})
    headers = [[int(column["header"]) for column, _ in part] for part in split]
    assert len(split) == 4  # a page holds eight such columns, so the stub and three groups
    assert [i for part in headers for i in part[1:]] == list(range(1, 21))
    assert all(part[0] == 0 and len(part) % 2 for part in headers)
    assert all(sum(width for _, width in part) <= 1 + 1e-9 for part in split)


def test_a_macro_writes_a_value_as_the_expression_would():
    macro = "{% macro said(x) %}{{ x }}{% endmacro %}{{ said(x) }}"
    templates = environment([], Words(RICKER, "en"))
    for x in ("0.5*", "242"):
        direct, wrapped = (templates.from_string(s).render(x=x) for s in ("{{ x }}", macro))
        assert direct == wrapped != x


@pytest.mark.parametrize("inner", ["0.1", "0,1", "40%", "40 %", "∞"])
def test_subscripts_of_the_catalogue(inner):
    assert marks.plain(marks.from_catalogue(f"F~{inner}~")) == f"F_{inner}"


def test_a_failed_check_names_its_quantity_in_the_readers_language():
    words = Words(read_catalogue(methods()["state_space_ricker"].text_folders), "fr")
    note = Note("convergence.ess", {"name": "spawners[f0, 2018]", "value": 32, "limit": 400})
    assert "Géniteurs (Fleuve, 2018)" in words.say(worded(note, {"f0": "Fleuve"}))
