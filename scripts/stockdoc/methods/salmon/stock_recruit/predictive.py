"""Prior and posterior predictive simulation of the stock-recruit curve."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from stockdoc.config.priors import Prior
from stockdoc.inference import priors
from stockdoc.inference.engine import Array

PRIOR_DRAWS = 4000
LEVELS = {"q05": 0.05, "q25": 0.25, "median": 0.5, "q75": 0.75, "q95": 0.95}
LARGEST = 1e30  # stands in for the infinite draws of a very vague prior


@dataclass(frozen=True)
class Check:
    """A statistic of the data, and of data simulated from the same draw, for each draw."""

    name: str
    group: str
    observed: Array
    replicated: Array

    @property
    def p_value(self) -> float:
        """Ties count for half, since counts make them common."""
        return float(np.mean(np.sign(self.replicated - self.observed) + 1) / 2)


def prior_draws(used: Mapping[str, Prior], rng: np.random.Generator) -> dict[str, Array]:
    return {
        name: np.clip(priors.quantile(prior, rng.random(PRIOR_DRAWS)), -LARGEST, LARGEST)
        for name, prior in used.items()
    }


def _stationary_sd(draws: Mapping[str, Array]) -> Array:
    return np.asarray(draws["sigma_r"] / np.sqrt(1 - draws.get("phi", 0) ** 2))


def predicted_productivity(
    draws: Mapping[str, Array], spawners: Array, rng: np.random.Generator
) -> pd.DataFrame:
    """Quantiles of a new brood's log recruits per spawner, at each number of spawners."""
    deviation = _stationary_sd(draws) * rng.standard_normal(len(draws["beta"]))
    simulated = draws["ln_alpha"] - draws["beta"] * spawners[:, None] + deviation
    quantiles = np.quantile(simulated, list(LEVELS.values()), axis=1)
    return pd.DataFrame({"spawners": spawners, **dict(zip(LEVELS, quantiles, strict=True))})


def simulate_residuals(
    draws: Mapping[str, Array], years: NDArray[np.int_], rng: np.random.Generator
) -> Array:
    """A stationary AR(1) series for each draw, at these years."""
    sd, phi = _stationary_sd(draws), draws.get("phi", np.zeros(1))
    series = sd[:, None] * rng.standard_normal((len(sd), len(years)))
    for i, gap in enumerate(np.diff(years), 1):
        series[:, i] = phi**gap * series[:, i - 1] + np.sqrt(1 - phi ** (2 * gap)) * series[:, i]
    return np.asarray(series)


def _residual_statistics(residuals: Array, years: NDArray[np.int_]) -> dict[str, Array]:
    centred, time = residuals - residuals.mean(axis=1, keepdims=True), years - years.mean()
    statistics = {"trend": centred @ time / (time @ time), "worst_brood": residuals.min(axis=1)}
    if (adjacent := np.diff(years) == 1).any():
        products = (centred[:, 1:] * centred[:, :-1])[:, adjacent]
        statistics["autocorrelation"] = products.mean(axis=1) / centred.var(axis=1)
    return statistics


def residual_checks(
    draws: Mapping[str, Array], years: NDArray[np.int_], rng: np.random.Generator
) -> list[Check]:
    """Whether the residuals drift, have an outlying low brood, or are more serially correlated."""
    observed = _residual_statistics(draws["residual"], years)
    replicated = _residual_statistics(simulate_residuals(draws, years, rng), years)
    return [Check(name, "", observed[name], replicated[name]) for name in observed]
