"""However memory runs out, the run's last lines say so. Other endings are told apart."""

import os
import signal
import subprocess
import sys
import time

import pytest

from faults import needs_posix
from projects import NAME
from stockdoc.pipeline import closing, layout, warm_server

pytestmark = needs_posix
LOG = layout.log(NAME, "step")
SCRIPT = """
import os, resource, signal, time
from stockdoc.errors import UserError
from stockdoc.pipeline.forking import forked_map
from stockdoc.pipeline.job import job

def die(*_):
    os.kill(os.getpid(), signal.SIGKILL)

resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
with job() as (action,):
    if action == "python":
        bytearray(2**62)
    if action == "disguised":
        try:
            raise RuntimeError("std::bad_alloc")
        except RuntimeError:
            raise UserError("Stan stopped. Check the priors.") from None
    if action == "uncaught":
        os.write(2, b"terminate called after throwing an instance of 'std::bad_alloc'")
        os.abort()
    if action == "crash":
        os.abort()
    if action == "killed":
        die()
    if action == "helper":
        forked_map(die, [1, 2], 2)
    if action == "wait":
        print("waiting")
        time.sleep(600)
"""


@pytest.fixture(params=["cold", "warm"])
def start(project, request):
    project.write("step.py", SCRIPT)
    if request.param == "warm":
        warm_server.start([])
    yield lambda action: subprocess.Popen(
        [sys.executable, "step.py", LOG, action],
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    warm_server.stop()


def last_lines(job, capsys):
    assert job.wait() != 0
    closing.explain_failure([NAME], 0)
    return capsys.readouterr().err


@pytest.mark.parametrize(
    ("action", "message"),
    [
        *((each, "There was too little memory") for each in ("python", "disguised", "uncaught")),
        ("helper", "too little memory"),
        ("killed", "It was killed, which the system does when there is too little memory"),
    ],
)
def test_too_little_memory(start, capsys, action, message):
    said = last_lines(start(action), capsys)
    assert message in said
    assert "fewer --cores" in said
    assert "priors" not in said


def test_a_crash_is_not_put_down_to_memory(start, capsys):
    said = last_lines(start("crash"), capsys)
    assert "Compiled code crashed (Aborted)" in said
    assert "memory" not in said


def test_nor_is_an_interruption(start, capsys):
    job = start("wait")
    while not (LOG.exists() and "waiting" in LOG.read_text("utf-8")):
        assert job.poll() is None
        time.sleep(0.02)
    os.kill(job.pid, signal.SIGINT)
    said = last_lines(job, capsys)
    assert "It was interrupted." in said
    assert "memory" not in said
