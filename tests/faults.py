"""Runs that are stopped at a chosen moment, and a quick stock to run."""

import os
import signal
import subprocess
import sys
import time
from contextlib import contextmanager, suppress

import pytest

from projects import NAME, ROOT
from stockdoc.pipeline import layout

needs_posix = pytest.mark.skipif(os.name != "posix", reason="kills a process group")
SUMMARY, UNFINISHED, INDEX = layout.summary(NAME), layout.unfinished(NAME), layout.INDEX
BASE, OTHER = (layout.fit(NAME, "direct", "a", scenario) for scenario in ("base", "other"))
TAKEN_BACK, OUT_OF_DATE = "Took back the finished fit", "may be out of date"
STOCK = {
    "method": "dbsra",
    "inputs": {"catch": "catch.csv"},
    "catch_unit": "tonnes",
    "natural_mortality": 0.2,
    "f_msy_over_m": 0.8,
    "peak": 0.4,
    "fraction_lost": {"uniform": [0.3, 0.5]},
    "maturity_age": 4,
    "draws": 1000,
}


def log_of(fit):
    return layout.log(NAME, "/".join(fit.with_suffix("").parts[2:])).read_text("utf-8")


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
