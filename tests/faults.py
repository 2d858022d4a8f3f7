"""Runs that are stopped at a chosen moment."""

import os
import signal
import subprocess
import sys
import time
from contextlib import contextmanager, suppress

import pytest

from projects import ROOT

needs_posix = pytest.mark.skipif(os.name != "posix", reason="kills a process group")


@contextmanager
def running(project, *arguments, until, tripwire=None, stop=signal.SIGKILL):
    """A run that has reached some point. It and all its jobs get the signal as the block ends."""
    variables = dict(os.environ)
    if tripwire:
        folders = [str(ROOT / "tests/tripwire"), *filter(None, [os.environ.get("PYTHONPATH")])]
        variables |= {"TRIPWIRE": tripwire, "PYTHONPATH": os.pathsep.join(folders)}
    command = [sys.executable, "-m", "snakemake", "-s", project.checkout / "Snakefile", "-c1"]
    output = project.folder / "output.txt"
    with output.open("w") as stream:
        process = subprocess.Popen(
            [*command, *arguments],
            cwd=project.folder,
            env=variables,
            stdout=stream,
            stderr=stream,
            start_new_session=True,
        )
    try:
        while not until():
            assert process.poll() is None, output.read_text("utf-8")
            time.sleep(0.05)
        yield process
        os.killpg(process.pid, stop)
        process.wait()
    finally:
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


@contextmanager
def killed_before_naming(project, pattern, *arguments):
    """The file is written, but has yet to take the name that ends in this pattern."""
    tripped = project.folder / "tripped"
    with running(project, *arguments, until=tripped.exists, tripwire=pattern) as process:
        yield process
    tripped.unlink()


def partial_files(project):
    return [*(project.folder / "results").rglob(".*.partial")]
