"""A # that cuts a text short is noticed, and an ordinary comment is not."""

from pathlib import Path

import pytest

from projects import NAME, ROOT
from stockdoc.config.comments import cut_texts, cut_texts_of
from stockdoc.config.yaml_file import read_yaml
from stockdoc.errors import UserError


def saved(tmp_path, text):
    (tmp_path / "a.yaml").write_text(f"# A heading #1\nété: 1\n{text}\n", encoding="utf-8")
    return tmp_path / "a.yaml"


@pytest.mark.parametrize(
    ("text", "whole"),
    [
        ("title: Survey #2 of the bay", "Survey #2 of the bay"),
        ("stock: Area #4 cod", "Area #4 cod"),
        ("stock: Area # 4 cod", "Area # 4 cod"),
        ("stock: Cod in #4X5Y", "Cod in #4X5Y"),
        ("label: Run #B", "Run #B"),
        ("label: 2024 #2", "2024 #2"),
        ("label: #1 priority", "#1 priority"),
        ("fr: Relevé d'été #2  # a real comment", "Relevé d'été #2"),
        ("caption: Catch and # of hooks", "Catch and # of hooks"),
        ("y_axis: Catch (# fish) by tow #3", "Catch (# fish) by tow #3"),
        ("authors: [A. Birch,\n  Team #7\n  ]", "Team #7"),
        ("fleet: gear #2", "gear #2"),
        ("title: A title on two lines,\n  survey #2", "A title on two lines, survey #2"),
    ],
)
def test_a_cut_text_is_named_with_its_repair_and_still_loads(tmp_path, text, whole):
    path = saved(tmp_path, text)
    (warning,) = cut_texts(path)
    assert f"a.yaml, line {3 + text[: text.rindex('#')].count(chr(10))}: " in warning
    assert f'write "{whole}".' in warning
    assert read_yaml(path).content["été"] == 1


@pytest.mark.parametrize(
    "text",
    [
        "title: Survey of the bay  # change this",
        "title: Survey of the bay # change this",
        "title: Survey of the bay #change this",
        "title: Survey of the bay #TODO",
        "title: Survey of the bay #A better title is needed",
        "stock: Bay cod # 2024 update",
        "stock: Bay cod # 3 areas pooled",
        "label: Low M # 0.15",
        'title: "Survey #2" #3 was lost',
        "title: Survey#2",
        "title: >\n  Survey #2",
        "draws: 1000 #2000",
        "posterior: true #1",
        "catch: catch.csv #2023 data",
        "catch_unit: tonnes #1000 kg",
        "scenarios: #3 of them\n  low: {}",
        "languages: [en, fr] #2",
    ],
)
def test_a_comment_is_no_alarm(tmp_path, text):
    assert cut_texts(saved(tmp_path, text)) == []


def test_no_shipped_file_raises_an_alarm():
    folders = ("config", "resources", "reports", "scripts")
    paths = [path for folder in folders for path in (ROOT / folder).rglob("*.yaml")]
    assert len(paths) > 20
    assert [warning for path in paths for warning in cut_texts(path)] == []


@pytest.mark.parametrize(
    "text", ["label: {en: Run #3}", "names: [Area #4, Area #5]", "Fleet #2: trawl"]
)
def test_a_comment_that_breaks_the_syntax_is_given_as_the_cause(tmp_path, text):
    with pytest.raises(UserError, match="On line 3, # starts a comment"):
        read_yaml(saved(tmp_path, f"{text}\nyear: 2020"))


def test_another_slip_is_not_put_down_to_a_comment(tmp_path):
    with pytest.raises(UserError, match="close every bracket"):
        read_yaml(saved(tmp_path, "ages: [1, 2]  # in years [see 3]\nyears: [1, 2\nyear: 2020"))


def test_every_file_that_a_user_writes_is_read(project):
    paths = [
        "config/config.yaml",
        f"config/assessments/{NAME}.yaml",
        f"resources/{NAME}/sources.yaml",
        f"reports/{NAME}/figures.yaml",
        f"reports/{NAME}/words.yaml",
    ]
    for path in paths:
        project.write(path, "credit: Report #12\n")
    assert [Path(each.partition(",")[0]) for each in cut_texts_of(NAME)] == [*map(Path, paths)]
