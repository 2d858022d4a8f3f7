"""The data of stan/multi_unit_ricker.stan, and what its parameters mean."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from stockdoc.config.priors import Prior
from stockdoc.inference.engine import Array
from stockdoc.inference.mode import Mode
from stockdoc.inference.priors import parameter_spec
from stockdoc.methods.salmon.multi_unit_ricker.data import Data
from stockdoc.methods.salmon.multi_unit_ricker.settings import Settings
from stockdoc.methods.salmon.stock_recruit.benchmarks import benchmarks
from stockdoc.methods.salmon.stock_recruit.curve import default_beta_prior

PROGRAM = "multi_unit_ricker"
S_GEN_LEVELS = 150
LEAST_A = 0.2  # keeps the program's coordinates smooth where log productivity passes 0
SIGMA_POWERS = {"ln_sigma": 1, "precision": 3}


def _spec(prior: Prior) -> list[float]:
    """This program reads only a prior's family and arguments."""
    return [*parameter_spec(prior, 1, 1)[:3], 0, 0, 0, 1, *prior.span]


@dataclass(frozen=True)
class Ricker:
    settings: Settings
    data: Data
    capacity: Mapping[str, float] | None  # prior means of S_REP

    def _by_unit(self, values: Array) -> Array:
        return np.asarray(np.bincount(self.data.unit, values) / np.bincount(self.data.unit))

    def _column(self, name: str) -> Array:
        return np.asarray(self.data.broods[name], dtype=float)

    @property
    def has_gamma(self) -> bool:
        return self.settings.survival_covariate

    @cached_property
    def typical_ln_survival(self) -> Array:
        if not self.has_gamma:
            return np.zeros(len(self.data.names))
        shares, logs = self.data.shares.to_numpy(), self.data.ln_survival.to_numpy()
        if self.settings.typical_survival == "log_mean":
            return np.log(self._by_unit((shares * np.exp(logs)).sum(axis=1)))
        youngest = self.settings.typical_survival == "mean_log_youngest"
        return self._by_unit(logs[:, 0] if youngest else (shares * logs).sum(axis=1))

    @property
    def beta_priors(self) -> dict[str, Prior]:
        priors, spawners = self.settings.priors, self.data.broods["spawners"]
        if self.capacity or priors.flat_ln_beta:
            return {}
        return {n: priors.beta or default_beta_prior(spawners[n]) for n in self.data.names}

    def start(self) -> Array:
        """A line through each unit's mean that falls by 0.5 from no spawners to there."""
        spawners = self._column("spawners")
        a = self._by_unit(np.log(self._column("recruits") / spawners)) + 0.5
        ln_size = np.log(2 * np.hypot(a, LEAST_A) * self._by_unit(spawners))
        if self.capacity:
            ln_size = np.log([self.capacity[name] for name in self.data.names])
        return np.concatenate([a, ln_size, np.full(len(a), -0.5), np.zeros(int(self.has_gamma))])

    def mode_data(self) -> dict[str, Any]:
        data, settings, size = self.data, self.settings, len(self.start())
        means = [self.capacity[name] for name in data.names] if self.capacity else []
        return {
            "n_units": len(data.names),
            "n_broods": len(data.broods),
            "n_ages": data.ln_survival.shape[1],
            "unit": data.unit + 1,
            "spawners": self._column("spawners"),
            "ln_recruits": np.log(self._column("recruits")),
            "share": data.shares[data.ln_survival.columns].to_numpy(float),
            "ln_survival": data.ln_survival.to_numpy(float),
            "typical_ln_survival": self.typical_ln_survival,
            "bias_correction": int(settings.bias_correction),
            "productivity_spec": _spec(settings.priors.ln_productivity),
            "sigma_spec": _spec(settings.priors.sigma_r),
            "gamma_spec": _spec(settings.priors.gamma),
            "sigma_power": SIGMA_POWERS[settings.mode_scale],
            "n_beta_priors": len(self.beta_priors),
            "beta_spec": np.reshape([*map(_spec, self.beta_priors.values())], (-1, 9)),
            "n_capacities": len(means),
            "capacity_mean": np.array(means, dtype=float),
            "capacity_sd": settings.capacity.sd if settings.capacity else 1.0,
            "capacity_jacobian": 0,
            "n_levels": 0,
            "s_gen_levels": np.empty((0, len(data.names))),
            "s_gen_sd": 1.0,
            "least_a": LEAST_A,
            "centre": np.zeros(size),
            "stretch": np.eye(size),
        }

    def posterior_data(self, mode: Mode) -> dict[str, Any]:
        block = self.mode_data() | {
            "sigma_power": 1,
            "capacity_jacobian": 1,
            "centre": self.start(),
        }
        if mode.converged:
            block |= {"centre": mode.theta, "stretch": np.linalg.cholesky(mode.covariance)}
        if option := self.settings.auxiliary_s_gen:
            top = np.fmax(self.quantities(mode.theta)["s_msy"], 2 * option.minimum)
            levels = np.geomspace(option.minimum, top, 2 * S_GEN_LEVELS + 1)[1::2]
            block |= {"n_levels": S_GEN_LEVELS, "s_gen_levels": levels, "s_gen_sd": option.sd}
        return block

    def quantities(self, x: Array) -> dict[str, Array]:
        """From parameters along the last axis, to values by unit. `gamma` has a single value."""
        n = len(self.data.names)
        a, ln_size, ln_sigma, gamma = np.split(x, [n, 2 * n, 3 * n], axis=-1)
        beta = (a if self.capacity else np.hypot(a, LEAST_A)) * np.exp(-ln_size)
        found = benchmarks(a, beta)
        return {
            "ln_alpha": a - gamma * self.typical_ln_survival if self.has_gamma else a,
            "productivity": np.exp(a),
            "beta": beta,
            "sigma_r": np.exp(ln_sigma),
            **({"gamma": gamma} if self.has_gamma else {}),
            "s_rep": found["s_eq"],
            **{name: found[name] for name in ("s_msy", "s_msy_80", "s_gen")},
        }

    def fitted_ln_recruits(self, x: Array) -> Array:
        values, unit, spawners = self.quantities(x), self.data.unit, self._column("spawners")
        intercept = values["ln_alpha"] - self.settings.bias_correction * values["sigma_r"] ** 2 / 2
        fitted = np.log(spawners) + intercept[unit] - values["beta"][unit] * spawners
        if self.has_gamma:
            effects = self.data.shares * np.exp(values["gamma"][0] * self.data.ln_survival)
            fitted = fitted + np.log(effects.sum(axis=1).to_numpy())
        return np.asarray(fitted)
