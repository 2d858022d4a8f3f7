"""Starting a project never overwrites, and a check lists every problem at once."""

import errno
import subprocess
import sys
from pathlib import Path

import pytest

import stocks
from mirror import mirrored
from projects import ROOT, SHIPPED
from stockdoc.cli.main import main
from stockdoc.config.load import load_project


@pytest.fixture
def stockdoc(tmp_path, monkeypatch, capsys):
    """Gives what the command printed, and any refusal."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("STOCKDOC_DRAFT", "")

    def stockdoc(*arguments):
        with pytest.raises(SystemExit) as stop:
            main(arguments)
        return capsys.readouterr().out, stop.value.code

    return stockdoc


def contents(folder):
    return {path: path.is_file() and path.read_bytes() for path in Path(folder).rglob("*")}


def test_help_imports_nothing_heavy():
    code = "import sys, stockdoc.cli.main; print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", code], cwd=ROOT / "scripts", text=True)
    assert not {"numpy", "pydantic", "yaml", "snakemake"} & {*modules.split()}


def test_every_shipped_assessment_can_join_one_project_under_a_new_name(stockdoc, monkeypatch):
    for name in SHIPPED:
        before = contents("é s")
        assert stockdoc("init", "é s", "--from", name, "--name", f"my-{name}")[1] == 0
        assert contents("é s").items() >= before.items()
    monkeypatch.chdir("é s")
    project, assessments = load_project({})
    assert project.assessments == [f"my-{SHIPPED[0]}"] and len(assessments) == len(SHIPPED)
    assert all(Path("reports", name, "discussion.md").exists() for name in assessments)


@pytest.mark.parametrize(
    ("mine", "arguments", "expected"),
    [
        ("p/resources/example-sockeye/a.csv", ["--from", "example-sockeye"], "exists already"),
        ("p/Snakefile", ["--from", "example-sockeye"], "another workflow"),
        ("p", ["--from", "example-sockeye"], "is a file"),
        ("p/a", ["--from", "exemple-sockeye"], "Did you mean 'example-sockeye'"),
        ("p/a", ["--from", "example-sockeye", "--name", "../b"], "--name: cannot be"),
        ("p/a", ["--from-ss3", "p"], "starter.ss"),
        ("p/a", [], "example-brood-table: brood_table_ricker"),
    ],
)
def test_a_refused_start_changes_nothing(stockdoc, mine, arguments, expected):
    Path(mine).parent.mkdir(parents=True, exist_ok=True)
    Path(mine).write_text("mine")
    before = contents(".")
    assert expected in stockdoc("init", "p", *arguments)[1]
    assert contents(".") == before


def test_a_start_that_fills_the_disk_leaves_nothing(stockdoc, monkeypatch):
    opened = Path.open

    def open_until_full(path, mode="r", *more, **named):
        if mode == "xb" and path.suffix == ".yaml":
            raise OSError(errno.ENOSPC, "No space left on device")
        return opened(path, mode, *more, **named)

    monkeypatch.setattr(Path, "open", open_until_full)
    assert "No space left" in stockdoc("init", "a/b", "--from", "example-sockeye")[1]
    assert not contents(".")


def test_a_stock_synthesis_model_is_named_after_its_folder(stockdoc, monkeypatch):
    model = mirrored("Empirical_Wtatage_Age_Selex/wtatage.ss").parent
    assert stockdoc("init", "Morue été", "--from-ss3", str(model))[1] == 0
    monkeypatch.chdir("Morue été")
    output, status = stockdoc("check")
    assert status == 0 and output.startswith("morue-ete: ") and "catch: catch.csv" in output


def test_faults_in_settings_tables_and_prose_are_listed_together(stockdoc, project):
    analysis, tables = stocks.brood_table()
    bad = tables["broods"].astype(object)
    bad.loc[3, "spawners"] = "many"
    analyses = {
        "misspelt": analysis | {"autocorelation": False},
        "absent": analysis | {"inputs": {"brood_table": "brods.csv"}},
        "faulty": analysis | {"inputs": {"brood_table": "bad.csv"}},
        "sound": analysis,
    }
    project.configure(None, tables | {"bad": bad}, analyses=analyses, autors=["A"])
    project.write("reports/stock/data.md", "{{ misspelt.status }} {{ sond.status }}")
    before = contents(".")
    output, refusal = stockdoc("check")
    assert refusal.startswith("stockdoc found 5 problems:")
    for expected in ("'authors'", "'autocorrelation'", "'broods.csv'", "bad.csv, row 5", "'sound'"):
        assert expected in refusal
    assert "brood_table: broods.csv, 30 rows, 2001 to 2030" in output
    assert contents(".") == before


@pytest.mark.parametrize("command", ["check", "run"])
def test_a_wrong_name_or_folder_is_explained(stockdoc, project, monkeypatch, command):
    project.configure(*stocks.brood_table())
    assert "Did you mean 'stock'" in stockdoc(command, "stok")[1]
    monkeypatch.chdir("resources")
    assert f'Change to "{project.folder}"' in stockdoc(command)[1]
