"""What is removed is never shown as current, what is deleted is remade, and nothing is lost.

The tests share one build, and each works on a copy of it.
"""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest

from faults import (
    BASE,
    OTHER,
    STOCK,
    SUMMARY,
    TAKEN_BACK,
    killed_before_naming,
    log_of,
    needs_posix,
)
from projects import NAME, ROOT, Project
from stockdoc.comparison.stored import paired
from stockdoc.errors import UserError
from stockdoc.files import write_text
from stockdoc.pipeline import layout
from stockdoc.pipeline.open_files import seen_open

pytestmark = pytest.mark.slow
CATCH = pd.DataFrame({"year": range(2001, 2005), "catch": [500, 0, 0, 0]})
LIFE = {"method": "natural_mortality", "groups": {"all": {"max_age": 20}}, "estimators": ["hamel"]}
WHOLE = {"a": STOCK | {"scenarios": {"other": {"fraction_lost": 0.4}}}, "life": LIFE}
CONFIG = Path(f"config/assessments/{NAME}.yaml")
STATUS = "Given the depletion"


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("leftovers"))
    project.configure(analyses=WHOLE, tables={"catch": CATCH})
    project.output = project.snakemake("--verbose")
    return project


@pytest.fixture
def built(original, project):
    shutil.copytree(original.folder, project.folder, dirs_exist_ok=True)
    return project


def run(*arguments, succeeds=True, **variables):
    command = [sys.executable, "-m", "stockdoc", "run", *arguments, "--cores", "2"]
    done = subprocess.run(command, capture_output=True, text=True, env=os.environ | variables)
    assert (done.returncode == 0) == succeeds, done.stderr
    assert "Traceback" not in done.stderr
    return done.stderr


def index():
    return layout.INDEX.read_text("utf-8")


def moved(path):
    (found,) = layout.REMOVED.glob(f"*/{NAME}/{path}")
    return found


def test_snakemake_runs_without_its_rate_limit(original):
    assert "Resources before job selection" in original.output  # so the debugging lines are there
    assert "Submitting maximum" not in original.output


def test_a_language_a_scenario_and_an_analysis_are_removed_and_put_back(built):
    other, french = OTHER.read_bytes(), built.document("fr", "docx").read_bytes()
    for own in ("report/stock.fr.reviewed.docx", "tables/a.mine.csv", "direct/a/base copy.nc"):
        built.write(f"results/{NAME}/{own}", "mine")
    built.configure(STOCK, languages=["en"])
    CONFIG.write_text(CONFIG.read_text().replace("Test stock", "Area #4 cod"))
    closing = run().partition("Documents in")[2]
    assert "stock.en.docx" in closing
    assert "line 1: # starts a comment, so only 'Area' is read" in closing
    assert STATUS in index()
    for listing in (closing, index(), layout.status(NAME).read_text("utf-8")):
        assert not [old for old in (".fr.", ",fr,", "life.", "other.nc", "mine") if old in listing]
    left = [
        path.name
        for folder in ("report", "tables", "figures", "direct")
        for path in (built.results / folder).rglob("*")
        if any(old in path.name for old in (".fr.", "life", "other", "copy"))
    ]
    assert left == ["stock.fr.reviewed.docx", "base copy.nc"]
    assert moved("report/stock.fr.docx").read_bytes() == french
    assert moved("tables/a.mine.csv").read_text() == "mine"

    built.configure(analyses=WHOLE).snakemake(OTHER)
    assert TAKEN_BACK in log_of(OTHER)
    assert OTHER.read_bytes() == other


@pytest.mark.faults
def test_what_is_removed_but_not_built_again_is_not_current(built):
    built.configure(STOCK, languages=["en"])
    built.write("config/assessments/second.yaml", CONFIG.read_text())
    built.write("resources/second/catch.csv", CATCH.to_csv(index=False))
    built.snakemake("results/second/direct/a/base.nc")
    assert "has since been removed" in index()
    assert not [old for old in (STATUS, ".fr.", "life.") if old in index()]


def test_a_renamed_assessment_keeps_its_fits_and_a_users_copy_stays(built):
    shutil.copytree(built.results, "results/before")
    CONFIG.rename(CONFIG.with_stem("bay"))
    Path("resources", NAME).rename("resources/bay")
    built.write("config/config.yaml", "assessments: [bay]\nengine: stanli\n")
    built.snakemake(layout.summary("bay"))
    assert TAKEN_BACK in layout.log("bay", "direct/a/base").read_text("utf-8")
    assert [*paired(Path(), Path())] == ["bay", "before"]
    assert index().count("<h2>") == 1
    assert moved("report/stock.en.docx").exists()


def test_deleted_outputs_are_remade_without_a_fit(built):
    figure = next(built.results.glob("figures/*.fr.png"))
    source = layout.analysis_exhibits(NAME, "a") / "figures" / figure.name
    table = built.results / "tables/reproducibility.analyses.csv"
    before, fitted = figure.read_bytes(), BASE.stat().st_mtime_ns
    for path in (figure, source, table):
        path.unlink()
    built.snakemake(layout.manifest(NAME))
    assert (figure.read_bytes(), BASE.stat().st_mtime_ns) == (before, fitted)
    assert table.exists()


@pytest.mark.faults
def test_a_deleted_index_is_remade_though_nothing_else_is_due(built):
    layout.INDEX.unlink()
    assert "rule render" not in built.snakemake(NAME)
    assert STATUS in index()


def held_open(pattern, since):
    folders = [str(ROOT / "tests/held_open"), *filter(None, [os.environ.get("PYTHONPATH")])]
    return {"HELD_OPEN": pattern, "HELD_WHILE": str(since), "PYTHONPATH": os.pathsep.join(folders)}


def test_a_document_open_in_word_stops_the_run_before_any_job(built):
    built.write(f"reports/{NAME}/discussion.md", "Second thoughts.\n")
    said = run(succeeds=False, **held_open("stock.en.docx", since=CONFIG))
    assert "stock.en.docx: cannot be replaced. If it is open in Word" in said
    assert built.document("en", "pdf").exists()
    assert not layout.unfinished(NAME).exists()


def test_a_table_opened_during_the_run_is_named(built):
    variables = held_open("summary.csv", since=layout.unfinished(NAME))
    said = run(SUMMARY, "--force", succeeds=False, **variables)
    assert said.count("summary.csv: cannot be replaced. If it is open in Word, Excel") == 1


def test_a_job_that_may_not_replace_its_file_says_why(tmp_path, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(Path, "replace", refuse)
    with pytest.raises(UserError, match=r"a\.csv: cannot be replaced. If it is open in Word"):
        write_text(tmp_path / "a.csv", "text")
    assert not [*tmp_path.iterdir()]


@pytest.mark.parametrize("lock", ["report/~$ock.en.docx", "~$summary.csv", ".~lock.status.csv#"])
def test_a_lock_file_gives_a_warning(built, lock):
    assert not [*seen_open(NAME)]
    built.write(f"results/{NAME}/{lock}", "")
    (warning,) = seen_open(NAME)
    assert f"delete {Path(lock).name}" in warning


@needs_posix
def test_a_refused_run_says_nothing_of_the_first(built):
    OTHER.unlink()
    with killed_before_naming(built, "direct/a/other.nc", OTHER):
        log = layout.log(NAME, "direct/a/other")
        os.utime(log, (2**32, 2**32))  # as if it went on writing
        before = {path: path.stat().st_mtime_ns for path in layout.RESULTS.rglob("*")}
        said = run(succeeds=False)
        assert before == {path: path.stat().st_mtime_ns for path in layout.RESULTS.rglob("*")}
    assert said.strip().endswith("is using this folder. Wait for it to end, or stop it.")
