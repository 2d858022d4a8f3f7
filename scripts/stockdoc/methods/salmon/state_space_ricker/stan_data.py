"""The data block of stan/state_space_ricker.stan."""

from typing import Any

import numpy as np

from stockdoc.config.priors import Prior
from stockdoc.inference.priors import parameter_spec
from stockdoc.methods.salmon.state_space_ricker.coordinates import (
    TYPICAL_CONCENTRATION,
    coordinates,
)
from stockdoc.methods.salmon.state_space_ricker.data import Data, Series
from stockdoc.methods.salmon.state_space_ricker.reconstruction import reconstruct
from stockdoc.methods.salmon.state_space_ricker.settings import Settings
from stockdoc.methods.salmon.stock_recruit.curve import curve_data, curve_priors

DEFAULT_SCALE_PRIOR = Prior(lognormal=(0, 10))
DEFAULT_LN_R0_SD = 2


def _structure(data: Data) -> dict[str, Any]:
    """Sizes and the 1-based indices that regroup returns by brood."""
    n_broods, n_ages = len(data.broods), len(data.ages)
    cell_of_return = (data.brood_of_return + n_broods * np.arange(n_ages)).ravel(order="F")
    unseen = np.setdiff1d(np.arange(n_broods * n_ages), cell_of_return)
    return {
        "n_years": len(data.years),
        "n_ages": n_ages,
        "n_broods": n_broods,
        "n_initial": data.n_initial,
        "n_fisheries": len(data.harvest.names),
        "n_indices": int(data.relative.sum()),
        "cell_of_return": cell_of_return + 1,
        "source_of_cell": np.argsort(np.concatenate([cell_of_return, unseen])) + 1,
        "n_fished": int(data.fished.sum()),
        "fishery_start": np.concatenate([[0], data.fished.sum(axis=0).cumsum()]) + 1,
        "fished_year": np.nonzero(data.fished.T)[1] + 1,
    }


def _observed(name: str, series: Series) -> dict[str, Any]:
    """Observations series by series, each with its place among the states."""
    column, year = np.nonzero(series.observed.T)
    return {
        f"ln_{name}": series.ln_values[year, column],
        f"{name}_sd": series.sd[year, column],
        f"{name}_state": series.stages[column] * len(series.values) + year + 1,
    }


def _observations(data: Data) -> dict[str, Any]:
    scale_of_series = np.where(data.relative, data.relative.cumsum(), 0) + 1
    return (
        _observed("catch", data.harvest)
        | _observed("count", data.abundance)
        | _observed("side", data.side)
        | {
            "n_catches": int(data.harvest.observed.sum()),
            "n_counts": int(data.abundance.observed.sum()),
            "n_side": int(data.side.observed.sum()),
            "catch_fished": np.flatnonzero(data.harvest.observed.T[data.fished.T]) + 1,
            "count_scale": scale_of_series[np.nonzero(data.abundance.observed.T)[0]],
            "age_counts": data.age_counts,
        }
    )


def stan_data(settings: Settings, data: Data) -> tuple[dict[str, Any], dict[str, Prior]]:
    """The data block, and the priors that it puts to use, by parameter."""
    given = settings.priors
    scales = {
        f"index_scale:{name}": series.scale or DEFAULT_SCALE_PRIOR
        for name, series in settings.abundance.items()
        if series.relative
    }
    rough = reconstruct(data, list(scales.values()))
    geometry, ln_recruits = coordinates(data, rough)
    initial, paired = np.split(ln_recruits, [data.n_initial])
    spawners = np.exp(rough.ln_abundance[:, -1])
    typical_run = round(float(rough.ln_abundance[:, 0].mean()), 1)
    hierarchical = settings.harvest_rates == "hierarchical"

    used = curve_priors(settings, spawners) | scales
    used["ln_r0"] = given.ln_r0 or Prior(normal=(typical_run, DEFAULT_LN_R0_SD))
    names = ["sigma_r0", *["inv_sqrt_d"] * (len(data.ages) > 1)]
    names += ["rate_mean", "rate_sd"] if hierarchical else ["harvest_rate"]
    used |= {name: getattr(given, name) for name in names}

    logits = [
        x[np.isfinite(x)] if np.isfinite(x).any() else np.zeros(1) for x in rough.logit_rate.T
    ]
    specs = {
        "ln_r0_spec": parameter_spec(used["ln_r0"], initial.mean(), 1.0),
        "sigma_r0_spec": parameter_spec(given.sigma_r0, np.log(0.5), 0.7, log=True),
        "inv_sqrt_d_spec": parameter_spec(
            given.inv_sqrt_d, -0.5 * np.log(TYPICAL_CONCENTRATION), 0.2, log=True
        ),
        "index_scale_spec": [
            parameter_spec(prior, guess, 0.1, log=True)
            for prior, guess in zip(scales.values(), rough.ln_scale, strict=True)
        ],
        "rate_mean_spec": [parameter_spec(given.rate_mean, x.mean(), 0.2) for x in logits],
        "rate_sd_spec": [
            parameter_spec(given.rate_sd, np.log(x.std() + 0.1), 0.2, log=True) for x in logits
        ],
        "rate_shapes": given.harvest_rate.arguments,
        "hierarchical": int(hierarchical),
        "stick_breaking": int(given.mean_age_at_return == "stick_breaking"),
    }
    curve = curve_data(used, spawners[: len(paired)], np.exp(paired))
    return _structure(data) | _observations(data) | specs | curve | geometry, used
