import json
import subprocess
import sys

import jsonschema
import pytest
import yaml

import stocks
from projects import NAME, ROOT
from stockdoc.config.base import Labelled, Model
from stockdoc.config.load import RunId, load_named

BASIC = """stock: Test
analyses:
  a:
    method: brood_table_ricker
    inputs: {brood_table: broods.csv}
    priors: {beta: {normal: [0, 1], lower: 0}, phi: {uniform: [0, 1]}}
"""


@pytest.fixture
def configured(project):
    def configured(text):
        project.configure(*stocks.brood_table()).write(f"config/assessments/{NAME}.yaml", text)
        return project

    return configured


def test_a_scenario_overrides_only_what_it_names(configured):
    configured(
        BASIC
        + """    scenarios:
      family: {priors: {beta: {uniform: [-1, 1]}}}
      limit: {priors: {beta: {lower: 0.5}}}
      default: {priors: {beta: null}}
"""
    )
    priors = {run.scenario: settings.priors for run, settings in load_named(NAME).runs.items()}
    assert priors["family"].beta.support == (-1, 1)
    assert (priors["limit"].beta.normal, priors["limit"].beta.lower) == ((0, 1), 0.5)
    assert priors["default"].beta is None
    assert {each.phi.uniform for each in priors.values()} == {(0, 1)}


def test_a_grid_makes_a_labelled_scenario_of_each_combination(configured):
    grid = "{sampler.adapt_delta: [0.8, 0.99], autocorrelation: [false]}"
    configured(BASIC + f"    scenarios: {{s: {{label: {{en: Rate, fr: Taux}}, grid: {grid}}}}}\n")
    runs = {run.scenario: settings for run, settings in load_named(NAME).runs.items()}
    assert list(runs) == ["base", "s_0_8_false", "s_0_99_false"]
    last = runs["s_0_99_false"]
    assert (last.sampler.adapt_delta, last.autocorrelation) == (0.99, False)
    assert last.label.fr.startswith("Taux 0,99")


def test_report_settings_are_no_part_of_a_fit(configured):
    configured(BASIC + "    scenarios: {s: {label: S, goal: {lower: 1, upper: 2}}}\n")
    base, other = (load_named(NAME).runs[RunId("a", name)] for name in ("base", "s"))
    assert base.plain() != other.plain()
    assert base.plain(for_fit=True) == other.plain(for_fit=True)


def test_report_settings_are_left_out_at_any_depth():
    class Gear(Labelled):
        mesh: int

    class Fleet(Model):
        gears: dict[str, list[Gear | int]]
        spare: Gear | None = None

    fleet = Fleet(gears={"nets": [{"label": "Net", "mesh": 3}, 7]})
    assert fleet.plain()["gears"]["nets"][0]["label"] == {"en": "Net", "fr": "Net"}
    assert fleet.plain(for_fit=True) == {"gears": {"nets": [{"mesh": 3}, 7]}, "spare": None}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (BASIC + "    autocorelation: no\n", "line 7, analyses.a.autocorelation: is not a setting"),
        (BASIC + "    autocorelation: no\n", "Did you mean 'autocorrelation'?"),
        (BASIC + "    scenarios:\n      s:\n        priors: {bta: 1}\n", "line 9"),
        (BASIC + "    scenarios: {s: {priors: {bta: 1}}}\n", "Did you mean 'beta'?"),
        (BASIC + "    scenarios: {base: {}}\n", "'base' is the analysis itself"),
        (BASIC + "    scenarios: {My Run: {}}\n", "cannot be a name"),
        (BASIC + "    scenarios: {s: {grid: {sampler.drws: [9]}}}\n", "Did you mean 'draws'?"),
        (
            BASIC + "    scenarios: {s: {grid: {sampler.draws: [99, 99]}}}\n",
            "second scenario named",
        ),
        (BASIC + "    priors: {}\n", "lines 6 and 7: 'priors' is given twice"),
        (BASIC + "    benchmarks: {formula: lambret}\n", "Did you mean 'lambert'?"),
        (BASIC + "    goal: {lower: 5, upper: 2}\n", "lower must not be more than upper"),
        (BASIC + "   goal: [\n", "line 7: is not valid YAML"),
        (BASIC.replace("    method", "\tmethod"), "not tabs"),
        (BASIC.replace("method: ", "method:\u00a0"), "has a no-break space"),
        (BASIC.replace("broods.csv", '"data\\old.csv"'), "Write a path with /"),
        (BASIC.replace("_ricker", "_riker"), "Did you mean 'brood_table_ricker'?"),
        (BASIC.replace("broods.csv", "brood.csv"), "Did you mean 'broods.csv'?"),
        (BASIC.replace("broods.csv", "{from: {analysis: b, table: t}}"), "no analysis 'b'"),
        ("- a list\n", "must be a set of `key: value` settings"),
    ],
)
def test_refusals_name_the_file_the_place_and_the_fix(configured, text, message):
    refusal = configured(text).refusal()
    assert refusal.startswith("config/assessments/stock.yaml")
    assert message in refusal


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_yaml_saved_on_windows(configured, encoding):
    text = BASIC.replace("Test", ">-\n  Rivière\n  à l’Œuf")
    path = configured(text).folder / f"config/assessments/{NAME}.yaml"
    runs = load_named(NAME).runs
    path.write_text(text, encoding=encoding, newline="\r\n")
    assert load_named(NAME).document.stock.fr == "Rivière à l’Œuf"
    assert load_named(NAME).runs == runs


def test_fits_that_wait_for_each_other_are_refused(project):
    analysis, tables = stocks.state_space()
    analysis["inputs"]["abundance"] = {"from": {"table": "abundance"}}
    assert "wait for each other: a/base -> a/base" in project.configure(analysis, tables).refusal()


def test_the_reference_is_up_to_date(tmp_path):
    subprocess.run([sys.executable, "-m", "stockdoc.config.reference"], cwd=tmp_path, check=True)
    for path in ("docs/settings.md", "config/assessment.schema.json"):
        texts = [(folder / path).read_text("utf-8") for folder in (ROOT, tmp_path)]
        assert texts[0] == texts[1], "Run `make reference`."


def test_the_schema_takes_the_shipped_assessments_but_not_a_misspelt_key():
    schema = json.loads((ROOT / "config/assessment.schema.json").read_text("utf-8"))
    for path in (ROOT / "config/assessments").glob("*.yaml"):
        jsonschema.validate(yaml.safe_load(path.read_text("utf-8")), schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(yaml.safe_load(BASIC + "    gaol: {}\n"), schema)
