"""Print the tables of docs/speed.md for this machine."""

import argparse
import os
import platform
import sys
from contextlib import chdir
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from stockdoc.pipeline.job import prepare_process

prepare_process()

import against_jags
import gradient
import numpy as np
import pytest
import records
import scaling
from measure import CORES, Cost, heading, in_words, row, run, yardstick
from simulated import from_tests, project
from workspace import Workspace

PARTS = ("fits", "builds", "others", "scaling")
CANARY, TAKU, MINUTE = ("canary-rockfish", "catch_at_age"), "taku-sockeye", 60
HIGHER_M = "higher_m: {natural_mortality: {female: 0.11, male: 0.08}}"
REPEATS = 3


def _verdict(value: float, reach: float, aim: float) -> str:
    return "aim met" if value <= aim else "reached" if value <= reach else "MISSED"


def _timed(label: str, seconds: float, reach: float, aim: float, remark: str = "") -> None:
    limits = (in_words(x).replace(".0 ", " ") for x in (reach, aim))
    row(label, in_words(seconds), *limits, _verdict(seconds, reach, aim), remark)


def _used(cost: Cost) -> str:
    return f"{in_words(cost.cpu)} of CPU, {cost.megabytes:.0f} MB"


def _costed(label: str, costs: list[Cost], reach: float, aim: float) -> None:
    middle = sorted(costs, key=lambda cost: cost.seconds)[len(costs) // 2]
    _timed(label, middle.seconds, reach, aim, _used(middle) if middle.cpu else "")


def _against_jags() -> None:
    ours, theirs = against_jags.sample_both()
    label = "Taku base: effective draws of beta per CPU second, over JAGS"
    remarks = [
        f"{name} {', '.join(f'{each.rate:.3g}' for each in runs)}, with median beta "
        f"{np.median([each.beta for each in runs]):.3g}"
        for name, runs in (("ours", ours), ("JAGS", theirs))
        if runs
    ]
    if not theirs:
        return row(label, "-", "30 times", "100 times", "install jags", *remarks)
    ratio = median(each.rate for each in ours) / median(each.rate for each in theirs)
    verdict = _verdict(-ratio, -30, -100)
    return row(label, f"{ratio:.0f} times", "30 times", "100 times", verdict, "; ".join(remarks))


def fits(space: Workspace) -> None:
    space.build(f"results/{CANARY[0]}/prepared", "results/_stan/catch_at_age.mir")
    with chdir(space.folder):
        _against_jags()
        for engine, seconds in gradient.gradient_seconds(*CANARY):
            _timed(f"Canary base: one gradient, {engine}", seconds, 1.5e-3, 0.9e-3)
    space.add_scenario(CANARY[0], "base_mode: {posterior: false}")
    modes = [space.fit(*CANARY, "base_mode") for _ in range(REPEATS)]
    _costed("Canary base: mode and Hessian", modes, 10, 4)
    _costed("Canary base: converged posterior", [space.fit(*CANARY)], 2 * MINUTE, 45)
    row("Stock Synthesis: mode, with Hessian, gradient", *"----", gradient.stock_synthesis())


def builds(space: Workspace) -> None:
    _costed("`make report` from an empty `results/`", [space.build()], 6 * MINUTE, 3 * MINUTE)
    space.clear()
    (space.folder / "config/config.yaml").write_text(f"assessments: {space.names}\n")
    _costed("Every assessment from an empty `results/`", [space.build()], 60 * MINUTE, 25 * MINUTE)
    _costed("Nothing to do, all assessments listed", [space.build() for _ in range(REPEATS)], 4, 2)
    prose, edits = space.folder / "reports" / TAKU / "discussion.md", []
    for _ in range(REPEATS):
        prose.write_text(prose.read_text("utf-8") + "\nTaku.\n", "utf-8")
        edits.append(space.build(TAKU))
    _costed("A prose edit, to Taku's documents", edits, 15, 5)
    space.add_scenario(CANARY[0], HIGHER_M)
    added = space.build(CANARY[0])
    _costed("Canary: one new scenario, to its documents", [added], 3 * MINUTE, MINUTE)


def others(space: Workspace) -> None:
    def show(label: str, cost: Cost) -> None:
        row(label, in_words(cost.seconds), _used(cost))

    heading("Other work", "Time", "Uses")
    for name in (TAKU, "saint-john-sturgeon"):
        show(f"`{name}` from nothing", space.build(name))
    peel = "profile_recruitment_steepness_0_6"
    show("A sturgeon mode and Hessian", space.fit("saint-john-sturgeon", "catch_at_age", peel))
    for arguments in (["--help"], ["check", TAKU]):
        command = [sys.executable, "-m", "stockdoc", *arguments]
        show(f"`stockdoc {' '.join(arguments)}`", run(command, space.folder))
    for label, (name, analysis) in {
        "A coho projection of 20,000 trials": ("interior-fraser-coho", "projection_lrp"),
        "100,000 DB-SRA draws": ("rat-river-dolly-varden", "dbsra"),
    }.items():
        space.build(f"results/{name}/direct/{analysis}/base.nc")
        show(label, space.fit(name, analysis))
    stocks = {f"Selection on {n:,} tows": lambda n=n: records.tows(n) for n in records.TOWS}
    stocks["Albacore surplus production"] = from_tests("production_stocks").albacore
    for label, make in stocks.items():
        with TemporaryDirectory() as folder:
            try:
                show(label, project(Path(folder), make()).fit("stock", "a"))
            except pytest.skip.Exception as reason:
                row(label, "-", str(reason))
    row("1,000 bootstrap replicates of 25 surveys", in_words(records.bootstrap_seconds()), "")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(PARTS)}; by default all")
    parser.add_argument("--keep", type=Path, help="a new folder in which to leave the projects")
    asked = parser.parse_args()
    if unknown := {*asked.parts} - {*PARTS}:
        parser.error(f"there is no part {', '.join(unknown)}")
    parts = [part for part in PARTS if part in (asked.parts or PARTS)]
    print(f"{CORES} of {os.cpu_count()} cores, {platform.platform()}")
    print(f"Yardstick: {median(yardstick() for _ in range(REPEATS)):.2f} s")
    if {"fits", "builds"} & {*parts}:
        heading("Work", "Measured", "Reach", "Aim", "Verdict", "Remarks")
    with TemporaryDirectory() as temporary:
        for part in (fits, builds, others):
            if part.__name__ in parts:
                folder = (asked.keep or Path(temporary)).resolve() / part.__name__
                part(Workspace(folder).with_shipped_assessments())
    if "scaling" in parts:
        scaling.report()


if __name__ == "__main__":
    main()
