"""Time a command with all that it starts, and print the benchmark's rows."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import psutil

ROOT = Path(__file__).resolve().parents[1]
CORES = 2
SECONDS_BETWEEN_SAMPLES = 0.5


@dataclass(frozen=True)
class Cost:
    seconds: float
    cpu: float
    megabytes: float  # of the largest job, with any programs that it starts
    output: str = ""


def yardstick() -> float:
    """Seconds for a fixed sum on one core, which tell one machine from another."""
    start = time.perf_counter()
    sum(i * i for i in range(30_000_000))
    return time.perf_counter() - start


def _jobs(process: psutil.Process) -> Iterator[psutil.Process]:
    """A job has its log open. So has Snakemake, in its own folder."""
    for each in process.children(recursive=True):
        if any(file.path.endswith(".log") for file in each.open_files()):
            yield each


def _megabytes(process: psutil.Process) -> float:
    """Memory that a forked process shares with its job is counted once."""
    own = process.memory_info().rss
    return (
        float(own + sum(p.memory_full_info().uss for p in process.children(recursive=True))) / 1e6
    )


def run(command: Sequence[str | Path], folder: Path, *, has_jobs: bool = False) -> Cost:
    variables = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    before, start, peak = sum(os.times()[2:4]), time.perf_counter(), 0.0
    with tempfile.TemporaryFile("w+", encoding="utf-8") as output:
        streams = {"stdin": subprocess.DEVNULL, "stdout": output, "stderr": output}
        running = psutil.Popen([*map(str, command)], cwd=folder, env=variables, **streams)
        while running.poll() is None:
            with suppress(psutil.Error):
                peak = max([peak, *map(_megabytes, _jobs(running) if has_jobs else [running])])
            with suppress(psutil.TimeoutExpired):
                running.wait(SECONDS_BETWEEN_SAMPLES if has_jobs else 0.1)
        seconds = time.perf_counter() - start
        output.seek(0)
        if running.returncode:
            sys.exit(f"{output.read()}\nThis failed: {command}")
        return Cost(seconds, sum(os.times()[2:4]) - before, peak, output.read())


def in_words(seconds: float) -> str:
    if seconds < 0.1:
        return f"{1000 * seconds:.2f} ms"
    return f"{seconds:.1f} s" if seconds < 120 else f"{seconds / 60:.1f} min"


def row(*cells: str) -> None:
    print("|", " | ".join(cells), "|", flush=True)


def heading(*cells: str) -> None:
    print()
    row(*cells)
    row(*["---"] * len(cells))
