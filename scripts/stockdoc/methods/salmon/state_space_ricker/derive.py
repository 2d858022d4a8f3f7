"""Predictive checks of the observations, then all that any Ricker fit implies."""

from collections.abc import Iterator

import numpy as np
import xarray as xr

from stockdoc.inference.engine import Array
from stockdoc.inference.posterior import pooled
from stockdoc.inference.result import Result
from stockdoc.methods.salmon.state_space_ricker.data import Data, Series
from stockdoc.methods.salmon.state_space_ricker.settings import Settings
from stockdoc.methods.salmon.stock_recruit.derive import derive_stock_recruit
from stockdoc.methods.salmon.stock_recruit.predictive import Check


def _lognormal_checks(
    name: str, series: Series, fitted: Array, rng: np.random.Generator
) -> Iterator[Check]:
    """Sums of squared standardised residuals, which are chi-squared in simulated data."""
    for i, group in enumerate(series.names):
        if (seen := series.observed[:, i]).any():
            z = (series.ln_values[seen, i] - np.log(fitted[:, seen, i])) / series.sd[seen, i]
            yield Check(name, group, (z**2).sum(axis=1), rng.chisquare(seen.sum(), len(z)))


def _age_check(counts: Array, shares: Array, rng: np.random.Generator) -> Check:
    """The Freeman-Tukey statistic, which stays steady for a rare age."""
    size = counts.sum(axis=1, keepdims=True)
    whole = np.maximum(size.round(), 1).astype(int)
    replicated = rng.multinomial(whole[:, 0], shares) * size / whole

    def distance(sample: Array) -> Array:
        return np.asarray(((np.sqrt(sample) - np.sqrt(size * shares)) ** 2).sum(axis=(1, 2)))

    return Check("ages", "", distance(counts), distance(replicated))


def data_checks(data: Data, posterior: xr.Dataset, rng: np.random.Generator) -> list[Check]:
    expected = pooled(posterior["abundance"]).copy()
    if data.relative.any():
        expected[..., data.relative] *= pooled(posterior["index_scale"])[:, None, :]
    checks = [
        *_lognormal_checks("abundance", data.abundance, expected, rng),
        *_lognormal_checks("harvest", data.harvest, pooled(posterior["harvest"]), rng),
    ]
    if len(data.ages) > 1:
        checks.append(_age_check(data.age_counts, pooled(posterior["age_composition"]), rng))
    return checks


def derive(settings: Settings, data: Data, fitted: Result, rng: np.random.Generator) -> Result:
    posterior = fitted.posterior
    shares = pooled(posterior["pi"]).mean(axis=0) if "pi" in posterior else np.ones(1)
    generation = data.step * round(float(shares @ data.ages) / data.step)
    checks = data_checks(data, posterior, rng)
    spawners = pooled(posterior["spawners"])
    return derive_stock_recruit(settings, fitted, data.years, spawners, generation, checks, rng)
