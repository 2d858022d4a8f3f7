"""The time of one gradient, on each engine that is installed, and Stock Synthesis's times."""

import os
import shutil
import time
from collections.abc import Iterator, Sequence
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NoReturn

import numpy as np
from measure import in_words, run

from stockdoc.config.load import RunId, load_named
from stockdoc.config.method import methods
from stockdoc.config.sampler import Sampler
from stockdoc.inference.engine import StanData, open_engine
from stockdoc.inference.posterior import Context
from stockdoc.inference.programs import SUFFIXES, cmdstan_folder, program_source
from stockdoc.pipeline.fitting import load_inputs

POINTS, REPEATS = 2000, 3
BINARY, FILES = "SS3", "SS3_MODEL"  # variables that name the program and the base model's folder
STATED = "52 s, 231 s and about 90 ms (version 3.30.25, on another 2-core machine)"


class _Ready(Exception):
    """Carries what the sampler was about to be given."""


class _UpToSampling(Context):
    def sample(
        self, program: str, data: StanData, keep: Sequence[str], sampler: Sampler
    ) -> NoReturn:
        raise _Ready(program, data)


def _sampler_input(name: str, analysis: str) -> tuple[Any, ...]:
    assessment, base = load_named(name), RunId(analysis, "base")
    settings, data = assessment.runs[base], load_inputs(assessment, base, {})[1]
    try:
        methods()[settings.method].module("fit").fit(settings, data, _UpToSampling(name, 1))
    except _Ready as ready:
        return ready.args
    raise ValueError(f"{name}/{analysis} samples nothing.")


def gradient_seconds(name: str, analysis: str) -> Iterator[tuple[str, float]]:
    """At standard normal points, in the sampler's coordinates. CmdStan's include its files."""
    program, data = _sampler_input(name, analysis)
    points = np.random.default_rng(0).standard_normal((POINTS, data["n_theta"]))
    for kind in ["stanli", *["cmdstan"] * bool(cmdstan_folder())]:
        with TemporaryDirectory() as folder:
            built = Path(folder, program + SUFFIXES[kind])
            builder = import_module(f"stockdoc.inference.{kind}_engine")
            builder.compile_program(program_source(program), built)
            engine, times = open_engine(program, built), []
            objective = engine.objective(data)
            for _ in range(REPEATS):
                start = time.perf_counter()
                objective(points)
                times.append((time.perf_counter() - start) / POINTS)
            yield engine.version(), float(np.median(times))


def stock_synthesis() -> str:
    """Its mode, and its mode and Hessian, if the user names a binary and the model's files."""
    if not (os.environ.get(BINARY) and os.environ.get(FILES)):
        return f"not run, as {BINARY} and {FILES} are unset. Stated: {STATED}"
    times = []
    for options in (["-nohess"], []):
        with TemporaryDirectory() as folder:
            shutil.copytree(os.environ[FILES], folder, dirs_exist_ok=True)
            cost = run([os.environ[BINARY], "-nox", *options], Path(folder))
            times.append(in_words(cost.seconds))
    return " and ".join(times) + ", with no gradient timed"
