"""Each method has a page in the manual, whose example is valid."""

import re

import pytest

from projects import ROOT
from stockdoc.config.method import methods
from stockdoc.config.validate import validate
from stockdoc.config.yaml_file import read_yaml

FOLDER = ROOT / "docs/methods"
HEADINGS = ["Inputs and outputs", "Equations", "Settings", "Quantities", "Limits"]


def page(name):
    return (FOLDER / f"{name}.md").read_text("utf-8")


@pytest.mark.parametrize("name", methods())
def test_a_method_has_a_page_in_the_index(name):
    headings = re.findall(r"^## (.*)$", page(name), re.MULTILINE)
    assert [each for each in headings if each in HEADINGS] == HEADINGS
    assert f"](../settings.md#{name})" in page(name)
    assert f"[`{name}`]({name}.md)" in page("README")


@pytest.mark.parametrize("name", methods())
def test_the_first_example_is_valid_and_its_outputs_are_named(name, tmp_path):
    path = tmp_path / "example.yaml"
    path.write_text(re.search(r"```yaml\n(.*?)```", page(name), re.DOTALL)[1], "utf-8")
    example = read_yaml(path)
    (analysis,) = example.content.values()
    analysis.pop("scenarios", None)
    settings = validate(methods()[name].settings, analysis, example.at)
    assert settings.method == name
    section = page(name).partition(HEADINGS[0])[2].partition("\n## ")[0]
    assert [table for table in settings.output_tables if f"`{table}`" not in section] == []
