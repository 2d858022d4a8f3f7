"""Nothing half-written looks finished, no finished fit is lost, and the next run recovers.

A run killed as it renders is in test_rebuilds.py, which has the documents.
"""

import os
import re
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest

import stocks
from faults import (
    BASE,
    INDEX,
    OTHER,
    OUT_OF_DATE,
    STOCK,
    SUMMARY,
    TAKEN_BACK,
    UNFINISHED,
    killed_before_naming,
    log_of,
    needs_posix,
    partial_files,
    running,
)
from projects import NAME, ROOT, SHORT, Project
from stockdoc.comparison.stored import Stored
from stockdoc.config.load import RunId, load_named
from stockdoc.errors import UserError
from stockdoc.files import to_json, write_text
from stockdoc.inference.result import Result
from stockdoc.pipeline import fit_job, layout, specs

pytestmark = [pytest.mark.slow, needs_posix]


def configure(project, lost=0.4, **more):
    """With 95% of the stock lost, no draw survives, which only the fit can discover."""
    analysis = STOCK | {"scenarios": {"other": {"fraction_lost": lost}} | more}
    catch = pd.DataFrame({"year": range(2001, 2005), "catch": [500, 0, 0, 0]})
    return project.configure(analysis, {"catch": catch}, languages=["en"])


def test_a_second_run_a_kill_and_a_failing_scenario_cost_no_finished_fit(project):
    configure(project)
    with killed_before_naming(project, "direct/a/other.nc", SUMMARY, "--prioritize", BASE):
        assert "another run is using this folder" in project.snakemake(SUMMARY, succeeds=False)
    assert [path.exists() for path in (BASE, OTHER, SUMMARY)] == [True, False, False]
    assert UNFINISHED.exists()
    assert len(partial_files(project)) == 1
    first = BASE.stat().st_mtime_ns

    project.snakemake(SUMMARY)
    assert not partial_files(project)
    assert not UNFINISHED.exists()
    summary, other = SUMMARY.read_bytes(), OTHER.read_bytes()

    output = configure(project, 0.95, late={}).snakemake(SUMMARY, cores=1, succeeds=False)
    closing = output.rpartition("FAILED, see ")[2]
    assert closing.startswith("results/stock/logs/direct/a/other.log")
    assert "only 0 of 1000 draws agree" in closing
    assert "still that of an earlier run" in closing
    assert BASE.with_stem("late").exists()
    assert not OTHER.exists()
    assert OUT_OF_DATE in INDEX.read_text("utf-8")
    with pytest.raises(UserError, match="did not finish"):
        len(Stored(project.results).summary)

    configure(project).snakemake(SUMMARY)
    assert TAKEN_BACK in log_of(OTHER)
    assert (SUMMARY.read_bytes(), OTHER.read_bytes()) == (summary, other)
    assert BASE.stat().st_mtime_ns == first
    assert OUT_OF_DATE not in INDEX.read_text("utf-8")
    assert not layout.kept(NAME, "a", "other").exists()


def plan():
    for job, spec in specs.job_specs(load_named(NAME), "stanli").items():
        write_text(layout.spec(NAME, job), to_json(spec))


def run_fit(scenario="other", analysis="a"):
    fit_job.fit_and_save(load_named(NAME), RunId(analysis, scenario), "stanli", 1)


def test_a_kept_fit_is_taken_back_only_if_it_is_sound_and_of_the_same_inputs(project, capsys):
    def is_taken_back(*run):
        plan()
        run_fit(*run)
        return TAKEN_BACK in capsys.readouterr().out

    configure(project)
    assert [is_taken_back(), is_taken_back()] == [False, True]
    configure(project, 0.45)
    assert not is_taken_back()
    project.write(f"resources/{NAME}/catch.csv", "year,catch\n2001,400\n2002,0\n2003,0\n2004,0\n")
    assert not is_taken_back()
    layout.kept(NAME, "a", "other").write_bytes(OTHER.read_bytes()[:-1])
    assert not is_taken_back()

    for max_age in (20, 25):  # which changes another fit's output, but nothing in this one's spec
        life = {"method": "natural_mortality", "groups": {"both": {"max_age": max_age}}}
        inputs = {"natural_mortality": {"from": {"analysis": "m", "table": "mortality"}}}
        user = STOCK | {"inputs": STOCK["inputs"] | inputs, "natural_mortality": None}
        project.configure(analyses={"m": life | {"estimators": ["hamel"]}, "a": user})
        assert [is_taken_back("base", "m"), is_taken_back("base")] == [False, False]
    assert is_taken_back("base")


def test_a_job_that_outlives_its_run_does_not_overwrite_the_next(project, monkeypatch):
    def fit_while_another_run_begins(*arguments, fit=fit_job.fit):
        configure(project, 0.45)
        plan()
        return fit(*arguments)

    configure(project)
    plan()
    monkeypatch.setattr(fit_job, "fit", fit_while_another_run_begins)
    with pytest.raises(UserError, match="changed after this run began"):
        run_fit()
    assert not OTHER.exists()


@pytest.mark.parametrize("room", [0, 20_000], ids=["for the log", "for the fit"])
def test_a_job_with_no_room_says_so_and_leaves_nothing(project, room):
    import resource

    configure(project)
    plan()
    done = subprocess.run(
        [sys.executable, "-B", ROOT / "scripts/fit.py", "log", NAME, "a", "other", "stanli", "1"],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)),
        capture_output=True,
        encoding="utf-8",
    )
    assert done.returncode == 1
    assert f"{OTHER if room else 'log'}: cannot be written, as its disk" in done.stderr
    assert "Traceback" not in done.stderr
    assert not OTHER.exists()
    assert not partial_files(project)


@pytest.mark.faults
@pytest.mark.parametrize("stop", ["SIGKILL", "SIGINT"])
def test_a_run_stopped_while_stan_samples(project, stop):
    analysis, tables = stocks.state_space()
    fit, log = layout.fit(NAME, "fits", "a", "base"), layout.log(NAME, "fits/a/base")
    project.configure(analysis | {"sampler": SHORT}, tables).snakemake(fit)
    before = fit.read_bytes()
    log.unlink()
    project.configure(analysis | {"sampler": {"warmup": 100_000}})

    def is_sampling():
        return log.exists() and "Iteration" in log.read_text("utf-8")

    with running(project, fit, until=is_sampling, stop=getattr(signal, stop)):
        pass
    assert not fit.exists()
    project.configure(analysis | {"sampler": SHORT}).snakemake(fit)
    assert TAKEN_BACK in log_of(fit)
    assert fit.read_bytes() == before


@pytest.mark.faults
def test_a_fit_saved_just_before_a_kill_is_made_again_only_by_force(project):
    with killed_before_naming(configure(project), "kept/a/base.nc", BASE):
        pass
    project.snakemake(BASE)
    assert TAKEN_BACK in log_of(BASE)
    project.snakemake(BASE, "--force")
    assert TAKEN_BACK not in log_of(BASE)


@pytest.mark.faults
@pytest.mark.parametrize("damage", ["cut", "changed"])
def test_a_damaged_fit_is_named_and_deleting_it_is_enough(project, damage):
    configure(project).snakemake(SUMMARY)
    summary, whole = SUMMARY.read_bytes(), OTHER.read_bytes()
    draws = Result.load(OTHER).tables["draws"]["value"].to_numpy().tobytes()
    OTHER.write_bytes(whole[:9999] if damage == "cut" else whole.replace(draws, draws[::-1]))
    closing = project.snakemake(SUMMARY, succeeds=False).rpartition("FAILED")[2]
    assert f"{OTHER}: is damaged" in closing
    assert "Delete it and run again" in closing
    assert not SUMMARY.exists()
    OTHER.unlink()
    project.snakemake(SUMMARY)
    assert SUMMARY.read_bytes() == summary


@pytest.fixture
def small_disk(tmp_path, monkeypatch):
    """A project on a real disk of 20 MB."""
    command = ["mount", "-t", "tmpfs", "-o", "size=20m", "tmpfs", tmp_path]
    if sys.platform != "linux" or os.geteuid() or subprocess.run(command).returncode:
        pytest.skip("needs to mount a disk, as root on Linux")
    monkeypatch.chdir(tmp_path)
    yield Project(tmp_path)
    subprocess.run(["umount", "--lazy", tmp_path], check=True)


@pytest.mark.faults
def test_a_disk_that_fills_at_each_stage(small_disk):
    """Each run has a little more room than the last, until one succeeds."""
    project, filler, failed = configure(small_disk), Path("filler"), set()
    project.snakemake(BASE)
    first = BASE.stat().st_mtime_ns
    for room in (0, *range(1000, 5000, 250)):
        filler.write_bytes(bytes(shutil.disk_usage(".").free - 1024 * room))
        command = [sys.executable, "-m", "stockdoc", "run", "--cores", "1"]
        done = subprocess.run(command, capture_output=True, encoding="utf-8")
        filler.unlink()
        assert not partial_files(project)
        if not done.returncode:
            break
        assert "Free some space" in "".join(done.stderr.splitlines()[-3:]), done.stderr
        assert UNFINISHED.exists() or not room
        failed |= set(re.findall(r"see results/stock/logs/([a-z]+)", done.stderr))
    assert not done.returncode
    assert "render" in failed
    assert BASE.stat().st_mtime_ns == first
    assert set(pd.read_csv(SUMMARY)["scenario"]) == {"base", "other"}
    assert project.document("en", "pdf").read_bytes().rstrip().endswith(b"%%EOF")
    for figure in project.results.glob("figures/*.png"):
        assert figure.read_bytes()[-8:-4] == b"IEND"
