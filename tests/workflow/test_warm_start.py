"""A job that the warm server does behaves as one that runs by itself."""

import os
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest

import stocks
from projects import NAME
from stockdoc.config.load import RunId, load_named
from stockdoc.pipeline import scheduling, warm_server
from stockdoc.pipeline.warm_start import ADDRESS

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux has the server")
SCRIPT = """
import os, signal, sys, time
from pathlib import Path
from stockdoc.errors import UserError
from stockdoc.pipeline.job import job

with job() as (action,):
    print("warm" if "colorsys" in sys.modules else "cold", os.environ["WORD"], Path.cwd().name)
    if action == "refuse":
        raise UserError("a.csv: is wrong.")
    if action == "crash":
        os.kill(os.getpid(), signal.SIGKILL)
    if action == "wait":
        print("process", os.getpid())
        time.sleep(600)
"""


@pytest.fixture
def start_job(tmp_path):
    folder = tmp_path / "mon été"
    folder.mkdir()
    (folder / "job.py").write_text(SCRIPT)
    warm_server.start(["colorsys", "no_such_module"])

    def start(action, **variables):
        command, variables = [sys.executable, "job.py", "log", action], {"WORD": "é"} | variables
        options = {"stderr": subprocess.PIPE, "encoding": "utf-8"}
        return subprocess.Popen(command, cwd=folder, env=os.environ | variables, **options)

    start.log = folder / "log"
    yield start
    warm_server.stop()


@pytest.mark.parametrize(("action", "status"), [("finish", 0), ("refuse", 1)])
def test_status_messages_folder_and_variables_are_the_same(start_job, action, status):
    messages = set()
    for variables, kind in (({}, "warm"), ({ADDRESS: "gone"}, "cold")):
        job = start_job(action, **variables)
        messages.add(job.communicate()[1])
        assert job.returncode == status
        assert f"{kind} é mon été" in start_job.log.read_text("utf-8")
    assert ["a.csv: is wrong." in message for message in messages] == [bool(status)]


def test_a_killed_copy_fails_its_job_and_spares_the_next(start_job):
    job = start_job("crash")
    assert "was killed" in job.communicate()[1]
    assert job.returncode == 1
    assert start_job("finish").wait() == 0
    assert "warm" in start_job.log.read_text("utf-8")


def test_killing_a_job_kills_its_copy(start_job):
    job, text = start_job("wait"), ""
    while "process" not in text or not text.endswith("\n"):
        assert job.poll() is None
        time.sleep(0.02)
        text = start_job.log.read_text("utf-8") if start_job.log.exists() else ""
    copy = psutil.Process(int(text.split()[-1]))
    assert copy.pid != job.pid
    job.kill()
    assert not psutil.wait_procs([copy], timeout=60)[1]


def test_the_socket_is_private_and_goes_with_the_server(start_job):
    folder = Path(os.environ[ADDRESS]).parent
    assert folder.stat().st_mode & 0o077 == 0
    warm_server.stop()
    assert not folder.exists()


def test_only_a_long_queue_of_like_fits_gets_one_core_each(project):
    analysis, tables = stocks.brood_table()
    usual = {f"s{i}": {"sampler": {"draws": 1500}} for i in range(6)}
    project.configure(analysis | {"sampler": {"draws": 9000}, "scenarios": usual}, tables)
    assessment = load_named(NAME)
    due = scheduling.posteriors_due(assessment)
    threads = [
        scheduling.fit_threads(assessment, RunId("a", scenario), due, cores)
        for scenario, cores in (("s0", 2), ("s0", 3), ("s0", None), ("base", 2))
    ]
    assert threads == [1, 4, 4, 4]
