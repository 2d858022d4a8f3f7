"""Whole builds, to documents, at the usual size and at ten times it."""

from collections.abc import Callable
from contextlib import chdir
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pandas as pd
from measure import Cost, heading, in_words, row
from simulated import Stock, from_tests, project

from stockdoc.inference.result import Result

TIMES = 10


def salmon_years(count: int) -> Stock:
    stock: Stock = from_tests("stocks").state_space(count, ages=(4, 5, 6))
    return stock


def groundfish_years(count: int) -> Stock:
    with TemporaryDirectory() as folder, chdir(folder):
        scratch, rng = from_tests("projects").Project(Path(folder)), np.random.default_rng(0)
        analysis, tables, _ = from_tests("prior_stocks").catch_at_age(rng, scratch, count)
    return analysis, tables


def units(count: int) -> Stock:
    names = [f"unit{i}" for i in range(count)]
    parts = [from_tests("stocks").brood_table(seed=i)[1]["broods"] for i in range(count)]
    broods = pd.concat(part.assign(unit=name) for name, part in zip(names, parts, strict=True))
    analysis = {"method": "multi_unit_ricker", "inputs": {"broods": "broods.csv"}}
    return analysis | {"units": dict.fromkeys(names)}, {"broods": broods}


def scenarios(count: int) -> Stock:
    analysis, tables = from_tests("stocks").brood_table()
    means = np.linspace(1, 2, count).tolist()
    listed = {f"s{i}": {"priors": {"ln_alpha": {"normal": [x, 1]}}} for i, x in enumerate(means)}
    return analysis | {"scenarios": listed}, tables


def draws(count: int) -> Stock:
    analysis, tables = salmon_years(30)
    return analysis | {"sampler": {"draws": count // 4}}, tables


CASES: list[tuple[str, Callable[[int], Stock], int]] = [
    ("Years, state-space Ricker", salmon_years, 30),
    ("Years, catch-at-age", groundfish_years, 30),
    ("Units, multi-unit Ricker", units, 5),
    ("Scenarios, brood-table Ricker", scenarios, 10),
    ("Draws, state-space Ricker", draws, 6000),
]


def _build(stock: Stock) -> tuple[Cost, float]:
    """With the mean leapfrog steps of a draw, which NUTS needs more of in more dimensions."""
    with TemporaryDirectory() as folder:
        cost = project(Path(folder), stock).build()
        fit = Result.load(Path(folder, "results/stock/fits/a/base.nc"))
        return cost, float(fit.groups["sample_stats"]["n_steps"].mean())


def report() -> None:
    heading("Ten times the", "CPU time", "Ratio", "Largest job", "Ratio", "Steps in a draw")
    for label, make, count in CASES:
        (usual, steps), (large, more) = _build(make(count)), _build(make(TIMES * count))
        row(
            f"{label}: {count:,} to {TIMES * count:,}",
            f"{in_words(usual.cpu)} to {in_words(large.cpu)}",
            f"{large.cpu / usual.cpu:.1f}",
            f"{usual.megabytes:.0f} to {large.megabytes:.0f} MB",
            f"{large.megabytes / usual.megabytes:.1f}",
            f"{steps:.0f} to {more:.0f}",
        )
