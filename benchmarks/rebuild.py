"""Time a rebuild of assessments from an empty results folder, and each job's peak memory.

Usage: python benchmarks/rebuild.py NAME [NAME ...]

Seconds depend on the machine, so the run also times a fixed workload and gives the ratios. It
builds in a temporary project and leaves results/ alone.
"""

import os
import shutil
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil

ROOT = Path(__file__).resolve().parents[1]
CORES = "2"
SECONDS_BETWEEN_SAMPLES = 0.2


def yardstick() -> float:
    """Seconds for a fixed sum on one core."""
    start = time.perf_counter()
    sum(i * i for i in range(30_000_000))
    return time.perf_counter() - start


def _job_memory(snakemake: psutil.Process) -> dict[str, int]:
    """Resident bytes of each running job with its children, by script."""
    found: dict[str, int] = {}
    with suppress(psutil.Error):
        for process in snakemake.children(recursive=True):
            command = process.cmdline()
            if len(command) > 1 and command[1].endswith(".py"):
                family = [process, *process.children(recursive=True)]
                script = Path(command[1]).stem
                size = sum(each.memory_info().rss for each in family)
                found[script] = max(found.get(script, 0), size)
    return found


def build(folder: Path, names: tuple[str, ...]) -> tuple[float, dict[str, int]]:
    command = [sys.executable, "-m", "snakemake", "-s", str(ROOT / "Snakefile"), "-c", CORES]
    peaks: dict[str, int] = {}
    start = time.perf_counter()
    with (folder / "output.txt").open("w") as output:
        running = psutil.Popen([*command, *names], cwd=folder, stdout=output, stderr=output)
        while running.poll() is None:
            for script, size in _job_memory(running).items():
                peaks[script] = max(peaks.get(script, 0), size)
            time.sleep(SECONDS_BETWEEN_SAMPLES)
    if running.returncode:
        sys.exit((folder / "output.txt").read_text())
    return time.perf_counter() - start, peaks


def main(*names: str) -> None:
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        for part in ("config", "resources", "reports", "scripts/prepare"):
            shutil.copytree(ROOT / part, folder / part)
        unit = yardstick()
        full, peaks = build(folder, names)
        again, _ = build(folder, names)
        prose = folder / "reports" / names[0] / "abstract.md"
        prose.parent.mkdir(exist_ok=True)
        prose.write_text("{{ draft }}\n")
        edited, _ = build(folder, names)
    print(*names)
    print(f"--cores {CORES} on {os.cpu_count()} processors; yardstick {unit:.2f} s")
    for label, seconds in (("from empty", full), ("no change", again), ("prose edit", edited)):
        ratios = f"{seconds / unit:6.1f} yardsticks {seconds / full:6.1%} of a full build"
        print(f"{label:12} {seconds:6.1f} s {ratios}")
    for script, size in sorted(peaks.items()):
        print(f"{script:12} {size / 1e6:6.0f} MB at most")


if __name__ == "__main__":
    main(*sys.argv[1:])
