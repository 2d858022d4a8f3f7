"""Time one fit's job on its own: seconds, CPU seconds and peak memory, start-up included.

Usage: python benchmarks/one_fit.py NAME/ANALYSIS/SCENARIO [...]

What a fit depends on is first built in results/. The timed fit is not saved.
"""

import os
import subprocess
import sys
import time

from rebuild import CORES, yardstick

from stockdoc.config.load import RunId, load_named, prepared_folder
from stockdoc.pipeline import layout

FIT = """
import sys
from stockdoc.config.load import RunId, load_named
from stockdoc.inference.result import Result
from stockdoc.pipeline import layout
from stockdoc.pipeline.fitting import fit

name, analysis, scenario, threads = sys.argv[1:]
assessment, run = load_named(name), RunId(analysis, scenario)
others = set(map(run.upstream, assessment.runs[run].outputs_used))
upstream = {o: Result.load(layout.fit_of(assessment, o), draws=False) for o in others}
sys.exit(0 if fit(assessment, run, upstream, int(threads)).converged else "It did not converge.")
"""


def timed(label: str, arguments: list[str], unit: float, *, quiet: bool = True) -> None:
    """Run Python code, with its arguments, in a process of its own."""
    start = time.perf_counter()
    job = subprocess.Popen(
        [sys.executable, "-c", *arguments],
        stdout=subprocess.DEVNULL if quiet else None,
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
    )
    _, status, usage = os.wait4(job.pid, 0)
    seconds, cpu = time.perf_counter() - start, usage.ru_utime + usage.ru_stime
    if status:
        sys.exit(f"{label} failed.")
    print(
        f"{label}: {seconds:.1f} s, {seconds / unit:.1f} yardsticks, {cpu:.1f} CPU s, "
        f"{usage.ru_maxrss / 1e3:.0f} MB"
    )


def main(*fits: str) -> None:
    unit = yardstick()
    print(f"yardstick {unit:.2f} s")
    for name, analysis, scenario in (fit.split("/") for fit in fits):
        assessment, run = load_named(name), RunId(analysis, scenario)
        others = map(run.upstream, assessment.runs[run].outputs_used)
        needed = [str(layout.fit_of(assessment, other)) for other in others]
        if needed := needed + [str(prepared_folder(name))] * assessment.needs_preparing(run):
            command = [sys.executable, "-m", "snakemake", "-c", CORES, *needed]
            subprocess.run(command, check=True, capture_output=True)
        timed(f"{name}/{analysis}/{scenario}", [FIT, name, analysis, scenario, CORES], unit)


if __name__ == "__main__":
    main(*sys.argv[1:])
