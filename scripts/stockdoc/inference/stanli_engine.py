"""The embedded engine: Stan's compiler, maths and sampler from a wheel, with no C++ build."""

import ctypes
import warnings
from collections.abc import Sequence
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path

import numpy as np
import stanli

from stockdoc.config.sampler import Sampler
from stockdoc.files import atomic
from stockdoc.inference.engine import INIT_RADIUS, SAMPLER_STATS, Array, Draws, Objective, StanData

DOUBLES = ctypes.POINTER(ctypes.c_double)


def _draws(fit: stanli.Fit, name: str) -> Array:
    """stanli leaves out a variable that has no elements."""
    return np.asarray(fit.draws(name)) if name in fit else np.zeros((fit.n_chains, fit.n_draws, 0))


def translate(source: str) -> str:
    """A program in the form that the engine runs."""
    return str(stanli.stan_to_mir(source))


def compile_program(source: str, path: Path) -> None:
    with atomic(path) as partial:
        partial.write_text(translate(source), encoding="utf-8")


class StanliEngine:
    def __init__(self, translated: str) -> None:
        self.translated = translated
        self._last: tuple[StanData, stanli.Model] | None = None

    def version(self) -> str:
        return f"stanli {version('stanli')}"

    def _model(self, data: StanData) -> stanli.Model:
        """Building one can take a second, so the last is kept for calls with the same object."""
        if not (self._last and self._last[0] is data):
            # stanli only warns when it cannot compute a program's outputs, and leaves them out.
            with warnings.catch_warnings(action="error", category=RuntimeWarning):
                self._last = data, stanli.Model(mir=self.translated, data=dict(data))
        return self._last[1]

    def sample(
        self, data: StanData, keep: Sequence[str], sampler: Sampler, seed: int, threads: int
    ) -> Draws:
        fit = self._model(data).sample(
            chains=sampler.chains,
            warmup=sampler.warmup,
            samples=sampler.draws,
            delta=sampler.adapt_delta,
            max_depth=sampler.max_treedepth,
            init_radius=INIT_RADIUS,
            seed=seed,
            parallel_chains=threads,
        )
        shape = (sampler.chains, sampler.draws)
        return Draws(
            {name: _draws(fit, name) for name in keep},
            {name: fit[column].reshape(shape) for name, column in SAMPLER_STATS.items()},
        )

    def log_density(self, data: StanData, parameters: StanData) -> tuple[float, Array]:
        model = self._model(data)
        value, gradient = model.log_prob_grad(model.unconstrain(dict(parameters)))
        return value, gradient

    def objective(self, data: StanData) -> Objective:
        model = self._model(data)

        def objective(thetas: Array) -> tuple[Array, Array]:
            values, gradients = np.full(len(thetas), np.nan), np.full(thetas.shape, np.nan)
            for i, theta in enumerate(thetas):
                with suppress(RuntimeError):
                    values[i], gradients[i] = model.log_prob_grad(theta)
            return values, gradients

        return objective

    def outputs(self, data: StanData, thetas: Array, keep: Sequence[str]) -> dict[str, Array]:
        """Through its C interface, since stanli's Python one could only do this by sampling."""
        model = self._model(data)
        names, has_outputs = model._column_names()
        rows = np.array(thetas, float) if not has_outputs else np.empty((len(thetas), len(names)))
        for theta, row in zip(np.array(thetas, float), rows, strict=True) if has_outputs else ():
            if stanli._lib.stanli_wa_row(
                model._m, *(x.ctypes.data_as(DOUBLES) for x in (theta, row))
            ):
                raise RuntimeError("it could not compute the program's outputs")
        fit = stanli.Fit(names, rows[None], None, 0, 0)
        return {name: _draws(fit, name)[0] for name in keep}
