"""Fit the state-space Ricker model and name what it estimates."""

from collections.abc import Mapping

import numpy as np
import pandas as pd
import xarray as xr
from scipy import special

from stockdoc.inference.engine import Array
from stockdoc.inference.estimates import select
from stockdoc.inference.posterior import Context, labelled, posterior_result
from stockdoc.inference.result import Result
from stockdoc.methods.salmon.state_space_ricker.data import Data, Series
from stockdoc.methods.salmon.state_space_ricker.settings import Settings
from stockdoc.methods.salmon.state_space_ricker.stan_data import stan_data
from stockdoc.methods.salmon.stock_recruit import curve

STATES = ("ln_recruits", "ln_age_at_return", "ln_run_at_age", "ln_abundance")
KEEP = (*curve.PARAMETERS, "ln_r0", "sigma_r0", "inv_sqrt_d", "ln_pi", "ln_scale", *STATES)
Variables = dict[str, tuple[tuple[str, ...], Array] | Array]


def side_rates(side: Series, ln_abundance: Array, rng: np.random.Generator) -> Array:
    """Draw the rates that the Stan program integrates out, given each draw of abundance.

    The log catch is then normal, truncated at the log abundance. A gap leaves the uniform prior.
    """
    ln_available = ln_abundance[..., side.stages]
    uniform = 1 - rng.random(ln_available.shape)
    mean = side.ln_values + side.sd**2
    log_p = np.log(uniform) + special.log_ndtr((ln_available - mean) / side.sd)
    rates = np.exp(mean + side.sd * special.ndtri_exp(log_p) - ln_available)
    return np.where(side.observed, rates, np.where(side.values == 0, 0, uniform))


def _states(data: Data, draws: Mapping[str, Array]) -> Variables:
    alive = np.exp(draws["ln_abundance"])
    rate = -np.expm1(np.diff(draws["ln_abundance"], axis=-1))
    ln_paired = draws["ln_recruits"][..., data.n_initial :]
    ln_parents = draws["ln_abundance"][..., : ln_paired.shape[-1], -1]
    return {
        "run": (("year",), alive[..., 0]),
        "spawners": (("year",), alive[..., -1]),
        "recruits": (("brood_year",), np.exp(draws["ln_recruits"])),
        "residual": (("parent_year",), curve.residuals(draws, ln_parents, ln_paired)),
        "abundance": (("year", "series"), alive[..., data.abundance.stages]),
        "harvest": (("year", "fishery"), alive[..., :-1] * rate),
        "harvest_rate": (("year", "fishery"), rate + 0.0),
    }


def _ages(draws: Mapping[str, Array]) -> Variables:
    run_at_age = np.exp(draws["ln_run_at_age"])
    return {
        "dirichlet_d": draws["inv_sqrt_d"] ** -2,
        "pi": (("age",), np.exp(draws["ln_pi"])),
        "age_at_return": (("brood_year", "age"), np.exp(draws["ln_age_at_return"])),
        "run_at_age": (("year", "age"), run_at_age),
        "age_composition": (("year", "age"), run_at_age / run_at_age.sum(axis=-1, keepdims=True)),
    }


def reported(
    settings: Settings, data: Data, draws: Mapping[str, Array], rng: np.random.Generator
) -> xr.Dataset:
    variables: Variables = {**curve.curve_quantities(settings, draws)}
    variables |= {name: draws[name] for name in ("ln_r0", "sigma_r0")}
    if len(data.ages) > 1:
        variables |= _ages(draws)
    if data.relative.any():
        variables["index_scale"] = (("index_series",), np.exp(draws["ln_scale"][..., 1:]))
    if settings.harvest_rates == "hierarchical":
        variables |= {name: (("fishery",), draws[name]) for name in ("rate_mean", "rate_sd")}
    variables |= _states(data, draws)
    if data.side.names:
        rates = side_rates(data.side, draws["ln_abundance"], rng)
        variables["side_rate"] = (("year", "side_series"), rates)
    coords = {
        "year": data.years,
        "brood_year": data.broods,
        "parent_year": data.broods[data.n_initial :],
        "age": data.ages,
        "fishery": data.harvest.names,
        "series": data.abundance.names,
        "index_series": np.array(data.abundance.names)[data.relative],
        "side_series": data.side.names,
    }
    return labelled(variables, coords)


def _output_tables(estimates: pd.DataFrame) -> dict[str, pd.DataFrame]:
    """Posterior medians in the form of input tables, for other fits to use."""

    def table(quantity: str, name: str) -> pd.DataFrame:
        rows = select(estimates, quantity)[["year", "group", "estimate", "cv"]]
        return rows.rename(columns={"group": name, "estimate": quantity})

    abundance = table("abundance", "series")
    scales = select(estimates, "index_scale").set_index("group")["estimate"]
    abundance["abundance"] *= abundance["series"].map(scales).fillna(1)
    spawners, recruits = (table(name, "group")[["year", name]] for name in ("spawners", "recruits"))
    return {
        "abundance": abundance,
        "harvest": table("harvest", "fishery"),
        "brood_table": spawners.merge(recruits, how="left").rename(columns={"year": "brood_year"}),
    }


def fit(settings: Settings, data: Data, context: Context) -> Result:
    block, priors = stan_data(settings, data)
    keep = (*KEEP, "rate_mean", "rate_sd") if block["hierarchical"] else KEEP
    draws = context.sample("state_space_ricker", block, keep, settings.sampler)
    posterior = reported(settings, data, draws.variables, context.rng)
    result = posterior_result(posterior, draws, settings.sampler)
    result.tables = _output_tables(result.estimates)
    return curve.with_curve_record(result, priors)
