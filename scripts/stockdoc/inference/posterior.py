"""Sample a posterior, then label, summarise and judge its draws."""

import hashlib
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, redirect_stdout
from dataclasses import dataclass, field
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from stockdoc.config.sampler import Sampler
from stockdoc.errors import UserError
from stockdoc.inference import convergence, estimates
from stockdoc.inference.engine import Array, Draws, Engine, Objective, StanData, open_engine
from stockdoc.inference.mode import Bounds, Mode, find_best_mode, find_mode
from stockdoc.inference.progress import Progress
from stockdoc.inference.result import Result
from stockdoc.notes import Note

SAMPLE = ("chain", "draw")
RETRY_ADAPT_DELTA = 0.99
MOST_DIVERGENT_TO_RETRY = 0.02  # smaller steps will not cure a larger share


def seed_for(*names: str) -> int:
    """A seed that depends on names alone, not on job order or core count."""
    return int.from_bytes(hashlib.sha256("/".join(names).encode()).digest()[:4]) % 2**31


@dataclass
class Context:
    """What the workflow gives to a method's `fit`."""

    label: str
    seed: int
    threads: int = 1
    executables: Mapping[str, Path] = field(default_factory=dict)  # the compile rule's, by program
    engine_used: str | None = None
    notes: list[Note] = field(default_factory=list)
    _engines: dict[str, Engine] = field(default_factory=dict)

    @property
    def rng(self) -> np.random.Generator:
        return np.random.default_rng(self.seed)

    def sample(self, program: str, data: StanData, keep: Sequence[str], sampler: Sampler) -> Draws:
        draws = self._sample(program, data, keep, sampler)
        diverging = draws.stats["diverging"]
        can_retry = sampler.retry and sampler.adapt_delta < RETRY_ADAPT_DELTA
        if not (can_retry and 0 < diverging.mean() <= MOST_DIVERGENT_TO_RETRY):
            return draws
        self.notes.append(
            Note("retried", {"count": int(diverging.sum()), "rate": RETRY_ADAPT_DELTA})
        )
        careful = sampler.model_copy(update={"adapt_delta": RETRY_ADAPT_DELTA})
        return self._sample(program, data, keep, careful)

    def _engine(self, program: str) -> Engine:
        if program not in self._engines:
            self._engines[program] = open_engine(program, self.executables.get(program))
            self.engine_used = self._engines[program].version()
        return self._engines[program]

    def mode(
        self, program: str, data: StanData, start: Array, bounds: Bounds | None = None
    ) -> Mode:
        """The program's only parameter must be the unbounded vector `theta`."""
        with self._plain_errors():
            return find_mode(self.objective(program, data), start, bounds)

    def best_mode(
        self, program: str, data: StanData, starts: Iterable[Array], bounds: Bounds | None = None
    ) -> Mode:
        """As `mode`, for a density that may have several."""
        with self._plain_errors():
            return find_best_mode(self.objective(program, data), starts, bounds)

    def objective(self, program: str, data: StanData) -> Objective:
        return self._engine(program).objective(data)

    def outputs(
        self, program: str, data: StanData, thetas: Array, keep: Sequence[str]
    ) -> dict[str, Array]:
        with self._plain_errors():
            return self._engine(program).outputs(data, thetas, keep)

    def _sample(self, program: str, data: StanData, keep: Sequence[str], sampler: Sampler) -> Draws:
        engine, progress = self._engine(program), Progress(self.label, sampler.chains, sys.stdout)
        with self._plain_errors(), redirect_stdout(progress):
            return engine.sample(data, keep, sampler, self.seed, self.threads)

    @contextmanager
    def _plain_errors(self) -> Iterator[None]:
        try:
            yield
        except RuntimeError as error:
            raise UserError(
                f"{self.label}: Stan stopped ({str(error).strip()}). Check that the priors allow "
                "values that suit the data, and that all tables use the same units."
            ) from None


def labelled(
    variables: Mapping[str, tuple[tuple[str, ...], Array] | Array], coords: Mapping[str, Any]
) -> xr.Dataset:
    """Draws with named dimensions. A dimension whose name ends in 'year' holds years."""
    pairs = {name: v if isinstance(v, tuple) else ((), v) for name, v in variables.items()}
    dataset = xr.Dataset({name: ((*SAMPLE, *dims), v) for name, (dims, v) in pairs.items()})
    used = {dim: np.asarray(values) for dim, values in coords.items() if dim in dataset.dims}
    return dataset.assign_coords({dim: np.arange(dataset.sizes[dim]) for dim in SAMPLE} | used)


def pooled(variable: xr.DataArray) -> Array:
    """The draws of all chains along one first axis."""
    return np.asarray(variable).reshape(-1, *variable.shape[2:])


def elements(variable: xr.DataArray) -> dict[str, list[Any]]:
    """The year and group of each element of one draw."""
    dims = [str(dim) for dim in variable.dims[2:]]
    cells = list(product(*(variable[dim].to_numpy() for dim in dims)))
    return {
        "year" if dim.endswith("year") else "group": [cell[i] for cell in cells]
        for i, dim in enumerate(dims)
    }


def summarise(posterior: xr.Dataset) -> pd.DataFrame:
    """Estimates and convergence diagnostics of every element of every variable."""
    parts = []
    for name, variable in posterior.items():
        keys = elements(variable)
        draws = variable.to_numpy().reshape(*variable.shape[:2], -1)
        statistics = estimates.describe(draws.reshape(-1, draws.shape[2]))
        checks = convergence.diagnostics(draws)
        parts.append(estimates.rows("posterior", name, **keys, **statistics, **checks))
    return pd.concat(parts, ignore_index=True)


def posterior_result(posterior: xr.Dataset, draws: Draws, sampler: Sampler) -> Result:
    """Everything in `posterior` is reported, so all of it must converge."""
    summary = summarise(posterior)
    stats = labelled(draws.stats, {})
    stats["diverging"] = stats["diverging"].astype(bool)
    return Result(
        summary,
        {"posterior": posterior, "sample_stats": stats},
        notes=convergence.failures(summary, draws.stats, sampler.max_treedepth),
        about={
            "draws": int(draws.stats["diverging"].size),
            "divergent": int(draws.stats["diverging"].sum()),
            "at_tree_depth": int((draws.stats["tree_depth"] >= sampler.max_treedepth).sum()),
        },
    )
