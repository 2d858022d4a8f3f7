"""The embedded engine: Stan's compiler, maths and sampler from a wheel, with no C++ build."""

import warnings
from collections.abc import Sequence
from importlib.metadata import version

import stanli

from stockdoc.config.sampler import Sampler
from stockdoc.inference.engine import INIT_RADIUS, SAMPLER_STATS, Array, Draws, Objective, StanData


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
            {name: fit.draws(name) for name in keep},
            {name: fit[column].reshape(shape) for name, column in SAMPLER_STATS.items()},
        )

    def log_density(self, data: StanData, parameters: StanData) -> tuple[float, Array]:
        model = self._model(data)
        value, gradient = model.log_prob_grad(model.unconstrain(dict(parameters)))
        return value, gradient

    def objective(self, data: StanData) -> Objective:
        objective: Objective = self._model(data).log_prob_grad
        return objective
