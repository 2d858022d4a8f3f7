"""The embedded engine: Stan's compiler, maths and sampler from a wheel, with no C++ build."""

import warnings
from collections.abc import Sequence
from contextlib import suppress
from importlib.metadata import version

import numpy as np
import stanli

from stockdoc.config.sampler import Sampler
from stockdoc.inference.engine import INIT_RADIUS, SAMPLER_STATS, Array, Draws, Objective, StanData

MOST_CHAINS = 16  # at once, since each holds a copy of the model


def _draws(fit: stanli.Fit, name: str) -> Array:
    """stanli leaves out a variable that has no elements."""
    return np.asarray(fit.draws(name)) if name in fit else np.zeros((fit.n_chains, fit.n_draws, 0))


class StanliEngine:
    def __init__(self, source: str) -> None:
        self.compiled = stanli.stan_to_mir(source)

    def version(self) -> str:
        return f"stanli {version('stanli')}"

    def _model(self, data: StanData) -> stanli.Model:
        # stanli only warns when it cannot compute a program's outputs, and then leaves them out.
        with warnings.catch_warnings(action="error", category=RuntimeWarning):
            return stanli.Model(mir=self.compiled, data=dict(data))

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
        """stanli has no fixed-parameter sampler, but steps this small leave a chain in place."""
        model = self._model(data)
        fits = [
            model.sample(
                chains=len(points),
                inits=points,
                warmup=0,
                samples=1,
                step_size=1e-30,
                max_depth=1,
                adapt_engaged=False,
                parallel_chains=1,
                refresh=0,
            )
            for points in np.split(thetas, range(MOST_CHAINS, len(thetas), MOST_CHAINS))
        ]
        return {name: np.concatenate([_draws(fit, name)[:, 0] for fit in fits]) for name in keep}
