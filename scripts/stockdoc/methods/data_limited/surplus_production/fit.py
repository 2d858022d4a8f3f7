"""Find the mode with the states integrated out, then sample the whole posterior."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from stockdoc.errors import UserError
from stockdoc.inference import estimates
from stockdoc.inference.engine import Array
from stockdoc.inference.mode import Mode, standard_errors
from stockdoc.inference.posterior import Context, elements, pooled, posterior_result
from stockdoc.inference.result import Result
from stockdoc.methods.data_limited.surplus_production import cautions, model
from stockdoc.methods.data_limited.surplus_production.data import Data
from stockdoc.methods.data_limited.surplus_production.model import PROGRAM, Element
from stockdoc.methods.data_limited.surplus_production.settings import Settings
from stockdoc.methods.data_limited.surplus_production.starts import ln_starts

USUAL_SPREAD = 0.3  # of a parameter's logarithm
MOST_DRAWS_GIVEN = 4000
TERMS = ("nll_index", "nll_process", "nll_priors")
SAMPLED = ("value", "state", "deviation", "left")


def _free(parameters: Sequence[Element]) -> list[Element]:
    return [each for each in parameters if each.fixed is None]


def _find_mode(
    settings: Settings, data: Data, parameters: Sequence[Element], context: Context
) -> tuple[Mode, dict[str, Any]]:
    """The mode and its Stan data."""
    free, states = _free(parameters), len(data.years) + 1
    centres, axes = np.log([each.start for each in free]), USUAL_SPREAD * np.eye(len(free))
    limits = np.array([each.ln_bounds for each in free]) + np.array([model.INSET, -model.INSET])
    limits = np.vstack([(limits - centres[:, None]) / USUAL_SPREAD, [[-np.inf, np.inf]] * states])
    bounds = (limits[:, 0], limits[:, 1])
    jitter = settings.jitter * context.rng.standard_normal(len(free))
    shifts = [(each - centres) / USUAL_SPREAD + jitter for each in ln_starts(data, parameters)]
    starts = [np.clip(np.pad(shift, (0, states)), *bounds) for shift in shifts]
    block = model.stan_data(data, parameters, centres, axes, sampling=False)
    return context.best_mode(PROGRAM, block, starts, bounds), block


def _mode_rows(probed: xr.Dataset) -> Iterator[pd.DataFrame]:
    for name, variable in probed.items():
        values = variable.to_numpy().reshape(variable.shape[1], -1)
        make = estimates.with_errors if name == "process_deviation" else estimates.with_log_errors
        yield make("mode", name, values[0], standard_errors(values), **elements(variable))


def _at_mode(
    settings: Settings, data: Data, mode: Mode, block: dict[str, Any], context: Context
) -> Result:
    keep = (*SAMPLED, *TERMS, "residual", "index_sd")
    found = context.outputs(PROGRAM, block, mode.probes, keep)
    probed = model.reported(settings, data, {name: x[None] for name, x in found.items()})
    terms = {name: found[name][0] for name in TERMS}
    terms["nll_total"] = sum(terms.values())
    seen, residual, sd = data.observations, found["residual"][0], found["index_sd"][0]
    by_index = pd.Series((residual / sd) ** 2 / 2 + np.log(sd)).groupby(seen["fleet"]).sum()
    rows = [
        *_mode_rows(probed),
        estimates.rows("mode", [*terms], [*terms.values()]),
        estimates.rows("mode", "nll_index", by_index, group=by_index.index),
        estimates.rows("direct", "catch", data.catch, year=data.years),
    ]
    result = Result(pd.concat(rows, ignore_index=True))
    result.tables["indices"] = seen.assign(sd=sd, predicted=seen["index"] / np.exp(residual))
    result.notes += cautions.shortfall_notes(found["left"][:1], data.years, "mode")
    return result


def _sampling_data(
    data: Data, parameters: Sequence[Element], centres: Array, context: Context
) -> dict[str, Any]:
    """Coordinates that are standard near the mode, found again with soft bounds."""
    count = len(centres)
    axes, start = USUAL_SPREAD * np.eye(count), np.zeros(count + len(data.years) + 1)
    block = model.stan_data(data, parameters, centres, axes, sampling=True)
    mode = context.mode(PROGRAM, block, start)
    if not mode.converged:
        return block
    centres = centres + axes @ mode.theta[:count]
    axes = axes @ np.linalg.cholesky(mode.covariance[:count, :count])
    return model.stan_data(data, parameters, centres, axes, sampling=True)


def _draws_table(settings: Settings, posterior: xr.Dataset) -> pd.DataFrame:
    units = dict.fromkeys(("msy", "k", settings.stock_at_msy), settings.catch_unit)
    total = posterior["msy"].size
    kept = np.linspace(0, total - 1, min(total, MOST_DRAWS_GIVEN)).astype(int)
    parts = [
        pd.DataFrame({"quantity": name, "unit": unit, "value": pooled(posterior[name])[kept]})
        for name, unit in (units | {"f_msy": "", "e_msy": ""}).items()
        if name in posterior
    ]
    return pd.concat(parts, ignore_index=True)


def _posterior(
    settings: Settings,
    data: Data,
    parameters: Sequence[Element],
    block: dict[str, Any],
    context: Context,
) -> Result:
    draws = context.sample(PROGRAM, block, SAMPLED, settings.sampler)
    posterior = model.reported(settings, data, draws.variables)
    result = posterior_result(posterior, draws, settings.sampler)
    result.tables["draws"] = _draws_table(settings, posterior)
    for i, parameter in enumerate(parameters):
        result.notes += cautions.prior_notes(parameter, draws.variables["value"][..., i].ravel())
    left = draws.variables["left"].reshape(-1, len(data.years))
    result.notes += cautions.shortfall_notes(left, data.years, "posterior")
    return result


def fit(settings: Settings, data: Data, context: Context) -> Result:
    parameters = model.elements(settings, data)
    if not (free := _free(parameters)):
        raise UserError(f"{context.label}: every parameter is fixed. Give one of them a prior.")
    mode, block = _find_mode(settings, data, parameters, context)
    result = _at_mode(settings, data, mode, block, context)
    names = [*(each.setting for each in free), *(f"{settings.stock}[{y}]" for y in data.years)]
    result.notes += mode.notes([*names, f"{settings.stock}[{data.now}]"])
    if settings.posterior:
        centres = np.log([each.start for each in free]) + USUAL_SPREAD * mode.theta[: len(free)]
        block = _sampling_data(data, parameters, centres, context)
        at_mode, result = result, _posterior(settings, data, parameters, block, context)
        result.estimates = pd.concat([result.estimates, at_mode.estimates], ignore_index=True)
        result.tables |= at_mode.tables
        result.notes += at_mode.notes
    result.about["last_year"] = data.years[-1]
    result.about["priors"] = {
        ":".join(filter(None, (each.quantity, each.group))): each.prior.plain()
        for each in free
        if each.prior
    }
    return result
