"""Which engine runs each program, with a stand-in for CmdStan whose tools are shell scripts."""

import shutil
import sys

import pytest

import age_stocks
import stocks
from stockdoc.errors import UserError
from stockdoc.inference.programs import (
    choose_engine,
    cmdstan_folder,
    engine_for,
    explain_engine,
    settle_engine,
)

needs_make = pytest.mark.skipif(
    sys.platform == "win32" or not shutil.which("make"), reason="needs make and a POSIX shell"
)


def script(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\n{text}\n")
    path.chmod(0o755)


@pytest.fixture
def cmdstan(tmp_path, monkeypatch):
    folder = tmp_path / "a cmdstan"
    script(folder / "bin/stanc", "echo stanc3")
    script(folder / "compiler", "exit 0")
    (folder / "makefile").write_text("LINK.cpp = ./compiler\n")
    monkeypatch.setenv("CMDSTAN", str(folder))
    return folder


def test_without_cmdstan(monkeypatch, tmp_path):
    monkeypatch.delenv("CMDSTAN", raising=False)
    monkeypatch.setattr("pathlib.Path.home", lambda: tmp_path)
    assert choose_engine("auto") == "stanli"
    assert explain_engine("auto", []).endswith("because CmdStan is not installed.")
    with pytest.raises(UserError, match="CmdStan was not found"):
        choose_engine("cmdstan")
    for version in ("2.9.0", "2.37.0"):
        (tmp_path / f".cmdstan/cmdstan-{version}/bin/stanc").mkdir(parents=True)
    assert (choose_engine("cmdstan"), cmdstan_folder().name) == ("cmdstan", "cmdstan-2.37.0")


@needs_make
@pytest.mark.parametrize(
    ("damage", "reason"),
    [
        (lambda folder, _: (folder / "compiler").unlink(), "./compiler"),
        (lambda folder, _: script(folder / "compiler", "echo no tbb >&2; exit 1"), "(no tbb)"),
        (lambda folder, _: (folder / "bin/stanc").chmod(0o644), "bin/stanc"),
        (lambda folder, _: (folder / "bin/stanc").unlink(), "holds no built CmdStan"),
        (lambda folder, _: (folder / "makefile").unlink(), "it has no makefile"),
        (lambda folder, patch: patch.setenv("PATH", str(folder)), "`make` is not installed"),
    ],
)
def test_auto_passes_over_a_cmdstan_that_cannot_compile(cmdstan, monkeypatch, damage, reason):
    damage(cmdstan, monkeypatch)
    assert engine_for("brood_table_ricker", settle_engine("auto")) == "stanli"
    said = explain_engine("auto", ["brood_table_ricker"])
    assert said.startswith("Stan models will run on stanli.") and reason in said


@needs_make
def test_a_named_engine_runs_everything(cmdstan):
    (cmdstan / "compiler").unlink()
    for name in ("cmdstan", "stanli"):
        assert engine_for("catch_at_age", settle_engine(name)) == name
    assert "cannot compile" in explain_engine("cmdstan", [])


@needs_make
@pytest.mark.slow
def test_a_run_keeps_a_slow_program_on_the_embedded_engine(project, cmdstan):
    (ages, tables), (broods, more) = age_stocks.groundfish(), stocks.brood_table()
    project.configure(None, tables | more, analyses={"a": ages, "b": broods})
    project.write("config/config.yaml", "assessments: [stock]\nengine: auto\n")
    planned = project.snakemake("-n")
    assert "brood_table_ricker.exe" in planned and "catch_at_age.exe" not in planned
    said = project.snakemake("results/stock/fits/a/base.nc")
    assert "on stanli. `engine: auto` chose it because CmdStan runs catch_at_age several" in said
