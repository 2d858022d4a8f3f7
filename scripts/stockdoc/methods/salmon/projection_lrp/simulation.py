"""Project every unit under Ricker dynamics, for many trials at once (Holt et al. 2023)."""

from dataclasses import dataclass

import numpy as np
from scipy import special

from stockdoc.inference.engine import Array
from stockdoc.methods.salmon.generations import runs_within
from stockdoc.methods.salmon.projection_lrp.data import Data, deviation_limits
from stockdoc.methods.salmon.projection_lrp.exploitation import Rates
from stockdoc.methods.salmon.projection_lrp.settings import Settings
from stockdoc.methods.salmon.stock_recruit.benchmarks import benchmarks, recruits

LARGEST_AGE_DEVIATION = special.ndtri(0.9999)
MOST_RECRUITS = 1e15  # keeps a trial with no density dependence finite


@dataclass(frozen=True)
class Trials:
    """Parameters by trial and unit, which hold for a whole trial."""

    ln_alpha: Array
    beta: Array
    sigma: Array
    gamma: Array
    ln_productivity: Array  # at the mean of past log survival
    s_rep: Array
    s_gen: Array  # NaN where the unit cannot replace itself


def draw_trials(settings: Settings, data: Data, count: int, rng: np.random.Generator) -> Trials:
    chosen = rng.integers(len(data.parameters["ln_alpha"]), size=count)
    p = {name: values[chosen] for name, values in data.parameters.items()}
    given, shape = settings.productivity, p["ln_alpha"].shape
    deviation = np.zeros(shape)
    if given.sd:
        low, high = (special.ndtr(limit / given.sd) for limit in deviation_limits(p, settings))
        deviation = given.sd * special.ndtri(rng.uniform(low, high))
    ln_alpha = given.factor * p["ln_alpha"] + deviation
    gamma, effect = np.zeros(shape), np.zeros(shape)
    if len(data.ln_survival):
        gamma = p["gamma"] + settings.gamma_sd * rng.standard_normal(shape)
        effect = gamma * data.ln_survival.mean()
    s_rep = p["s_rep"] * rng.lognormal(0, np.nan_to_num(p["log_se"]) * settings.vary_capacity)
    for_capacity = ln_alpha
    if settings.uncorrected_capacity:
        for_capacity = given.factor * p["ln_alpha_uncorrected"] + deviation
    # A unit below replacement has no S_REP, but crowding must still not help it.
    beta = np.where(np.isnan(p["beta"]), np.abs(for_capacity + effect) / s_rep, p["beta"])
    found = benchmarks(ln_alpha + effect, beta)
    s_rep = np.where(np.isnan(s_rep), found["s_eq"], s_rep)
    return Trials(ln_alpha, beta, p["sigma"], gamma, ln_alpha + effect, s_rep, found["s_gen"])


def _future_ln_survival(
    settings: Settings, data: Data, shape: tuple[int, int], rng: np.random.Generator
) -> Array:
    """By year and trial. The years before the projection have the mean."""
    past, before = data.ln_survival, (data.ages[-1] - data.ages[0]) // settings.step
    mean, sd = past.mean(), past.std(ddof=1)
    future = rng.normal(mean - settings.shifted_survival * sd**2 / 2, sd, shape)
    return np.vstack([np.full((before, shape[1]), mean), np.clip(future, past.min(), past.max())])


def _age_shares(settings: Settings, data: Data, count: int, rng: np.random.Generator) -> Array:
    """By age, trial and unit."""
    means = data.shares.T[:, None, :]
    if not data.age_sd.any():
        return means
    units = 1 if settings.shared_age_deviations else len(data.age_sd)
    z = rng.standard_normal((len(data.ages), count, units))
    weights = means * np.exp(
        data.age_sd * np.clip(z, -LARGEST_AGE_DEVIATION, LARGEST_AGE_DEVIATION)
    )
    return np.asarray(weights / weights.sum(axis=0))


def project(
    settings: Settings, data: Data, trials: Trials, rates: Rates, rng: np.random.Generator
) -> Array:
    """Spawners by scored run, trial and unit. Years without a run are not simulated."""
    shape, ages, harvest = trials.beta.shape, data.ages // settings.step, settings.exploitation
    burn_in, scored = (runs_within(n, settings.step) for n in (settings.burn_in, settings.years))
    # With no known broods, a generation of fixed spawners fills the coming returns.
    seeded = 0 if data.returning is not None else int(ages[-1])
    unscored, threshold = seeded + burn_in, settings.extinction_threshold
    length = unscored + scored
    fish = np.zeros((length + ages[-1], *shape))  # returns, and then the spawners that they leave
    if data.returning is not None:
        fish[: ages[-1]] = data.returning[:, None]
    initial = np.where(
        np.isnan(data.initial_spawners), np.nan_to_num(trials.s_rep), data.initial_spawners
    )
    factor, ranks = np.linalg.cholesky(data.correlations), rates.ranks(shape, rng)
    ln_alpha, cap = trials.ln_alpha - trials.sigma**2 / 2, np.minimum(data.cap, MOST_RECRUITS)
    if len(data.ln_survival):
        ln_survival = _future_ln_survival(settings, data, (length, shape[0]), rng)

    for year in range(length):
        if year < seeded:
            fish[year] = initial
        elif year < unscored and harvest.constant_in_burn_in:
            fish[year] *= 1 - harvest.rate
        else:
            ranks = ranks if harvest.persistent else rates.ranks(shape, rng)
            fish[year] *= 1 - rates.of_units(rates.shared(shape[0], rng), ranks)
        fish[year][fish[year] < threshold] = 0
        shares = _age_shares(settings, data, shape[0], rng)
        deviations = trials.sigma * (rng.standard_normal(shape) @ factor.T)
        brood = recruits(fish[year], ln_alpha + deviations, trials.beta)
        if len(data.ln_survival):
            met = ln_survival[year + ages - ages[0], :, None]  # older fish go to sea later
            brood *= (shares * np.exp(trials.gamma * met)).sum(axis=0)
        brood = np.where(brood > threshold, np.minimum(brood, cap), 0)
        for age, share in zip(ages, shares, strict=True):
            fish[year + age] += brood * share
    return fish[unscored:length]
