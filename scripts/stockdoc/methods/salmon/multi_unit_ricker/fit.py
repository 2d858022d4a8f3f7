"""Fit several units' Ricker curves: the mode, its refits, and the posterior."""

from collections.abc import Iterator, Mapping

import numpy as np
import pandas as pd

from stockdoc.errors import UserError
from stockdoc.inference import estimates
from stockdoc.inference.engine import Array
from stockdoc.inference.mode import Mode
from stockdoc.inference.posterior import Context, labelled, posterior_result
from stockdoc.inference.result import Result
from stockdoc.methods.salmon.multi_unit_ricker.data import Data
from stockdoc.methods.salmon.multi_unit_ricker.model import PROGRAM, Ricker
from stockdoc.methods.salmon.multi_unit_ricker.settings import Settings
from stockdoc.methods.salmon.stock_recruit.benchmarks import recruits
from stockdoc.methods.salmon.stock_recruit.curve import undefined_notes
from stockdoc.methods.salmon.units import tables
from stockdoc.methods.salmon.units.settings import Case
from stockdoc.notes import Note

REFITTED = ("productivity", "beta", "s_gen", "s_msy")
CURVE_POINTS = 80


def _mode(model: Ricker, context: Context) -> Mode:
    return context.mode(PROGRAM, model.mode_data(), model.start())


def _capacity(
    settings: Settings, data: Data, context: Context
) -> tuple[Mapping[str, float] | None, dict[str, float]]:
    """The prior means of S_REP, and its estimates without that prior."""
    if not settings.capacity:
        return None, {}
    free = Ricker(settings, data, None)
    mode = _mode(free, context)
    s_rep = (
        free.quantities(mode.theta)["s_rep"] if mode.converged else np.full(len(data.names), np.nan)
    )
    found = dict(zip(data.names, map(float, s_rep), strict=True))
    if settings.capacity.means:
        return settings.capacity.means, found
    if np.isnan(s_rep).any():
        raise UserError(
            f"{context.label}: without the capacity prior, a unit has no S_REP to multiply. "
            "Give capacity.means instead."
        )
    return {
        name: value * (settings.capacity.multiplier or 1) for name, value in found.items()
    }, found


def _mode_rows(model: Ricker, mode: Mode) -> pd.DataFrame:
    keys = [
        (name, "" if name == "gamma" else unit)
        for name, values in model.quantities(mode.theta).items()
        for unit in model.data.names[: len(values)]
    ]
    values, se = mode.propagate(lambda x: np.concatenate([*model.quantities(x).values()]))
    quantities, groups = zip(*keys, strict=True)
    return estimates.with_errors("mode", list(quantities), values, se, group=groups)


def _benchmarks(rows: pd.DataFrame) -> pd.DataFrame:
    wide = rows.pivot(index="group", columns="quantity", values="estimate").drop(
        "", errors="ignore"
    )
    return wide.rename(columns={"s_gen": "lower", "s_msy_80": "upper"})


def _refits(model: Ricker, context: Context) -> Iterator[tuple[Case, pd.DataFrame]]:
    """A case that has too few broods, or no clear mode, is left out."""
    for case in model.settings.cases:
        part = Ricker(model.settings, model.data.of(case), model.capacity)
        if not part.data.short_units and (mode := _mode(part, context)).converged:
            yield case, _mode_rows(part, mode)


def _curves(model: Ricker, mode: Mode) -> pd.DataFrame:
    """Recruits at typical survival, with a band from the delta method on the log scale."""
    tops = model.data.broods["spawners"].groupby("unit").max()[model.data.names].to_numpy()
    spawners = np.linspace(1e-6, 1.15, CURVE_POINTS)[:, None] * tops

    def ln_recruits(x: Array) -> Array:
        values = model.quantities(x)
        return np.log(recruits(spawners, np.log(values["productivity"]), values["beta"])).ravel()

    middle, se = (each.reshape(spawners.shape) for each in mode.propagate(ln_recruits))
    width = estimates.NORMAL_95 * se
    bands = {
        "recruits": np.exp(middle),
        "lower": np.exp(middle - width),
        "upper": np.exp(middle + width),
    }
    return tables.draw_rows(model.data.names, spawners=spawners, **bands)


def _correlations(model: Ricker, mode: Mode) -> pd.DataFrame:
    observed, fitted = model.data.broods["recruits"], model.fitted_ln_recruits(mode.theta)
    natural = model.settings.residual_scale == "natural"
    residuals = observed - np.exp(fitted) if natural else np.log(observed) - fitted
    return tables.correlation_rows(residuals.unstack("unit")[model.data.names].corr(min_periods=3))


def _parameters(model: Ricker, x: Array) -> pd.DataFrame:
    """For projections, whose productivity always describes mean recruitment."""
    values = model.quantities(x)
    shift = 0 if model.settings.bias_correction else values["sigma_r"] ** 2 / 2
    columns = {
        "ln_alpha": values["ln_alpha"] + shift,
        "beta": values["beta"],
        "sigma": values["sigma_r"],
    }
    if model.has_gamma:
        columns["gamma"] = np.broadcast_to(values["gamma"], values["beta"].shape)
    return tables.draw_rows(model.data.names, **columns)


def _age_tables(data: Data) -> dict[str, pd.DataFrame]:
    if data.shares.columns.empty:
        return {}
    at_age = data.shares.mul(data.broods["recruits"], axis=0)
    found = {
        "ages": tables.long(data.shares.groupby("unit").mean(), "proportion").astype({"age": int}),
        "recruits_at_age": tables.long(at_age, "recruits").astype({"age": int}),
    }
    if not data.ln_survival.columns.empty:
        youngest = data.ln_survival.iloc[:, 0].groupby("brood_year").mean()
        found["survival"] = pd.DataFrame(
            {"year": youngest.index, "survival": np.exp(youngest.to_numpy())}
        )
    return found


def _posterior(model: Ricker, mode: Mode, context: Context) -> Result:
    block, sampler = model.posterior_data(mode), model.settings.sampler
    draws = context.sample(PROGRAM, block, ["theta"], sampler)
    x = block["centre"] + draws.variables["theta"] @ block["stretch"].T
    values = model.quantities(x)
    variables = {k: v[..., 0] if k == "gamma" else (("unit",), v) for k, v in values.items()}
    result = posterior_result(labelled(variables, {"unit": model.data.names}), draws, sampler)
    s_gen = values["s_gen"].reshape(-1, len(model.data.names))
    result.notes += undefined_notes(
        "undefined_draws", int(np.isnan(s_gen).any(axis=1).sum()), len(s_gen)
    )
    result.tables = {
        "parameters": _parameters(model, x.reshape(len(s_gen), -1)),
        "benchmark_draws": tables.draw_rows(model.data.names, lower=s_gen),
    }
    return result


def fit(settings: Settings, data: Data, context: Context) -> Result:
    capacity, free_capacity = _capacity(settings, data, context)
    model = Ricker(settings, data, capacity)
    mode = _mode(model, context)
    rows, refits, pairs = (
        _mode_rows(model, mode),
        dict(_refits(model, context)),
        _correlations(model, mode),
    )
    result = Result(rows[:0], tables={"parameters": _parameters(model, mode.theta[None])})
    if settings.posterior:
        result = _posterior(model, mode, context)
    history = [
        each[each["quantity"].isin(REFITTED)].assign(
            quantity=lambda r: r["quantity"] + "_retrospective", year=case.as_of
        )
        for case, each in refits.items()
        if not case.without
    ]
    correlations = tables.correlation_estimates("mode", "residual_correlation", pairs)
    result.estimates = estimates.typed(
        pd.concat([rows, result.estimates, *history, correlations], ignore_index=True)
    )
    found = {Case(): _benchmarks(rows)}
    unfitted = found[Case()] * np.nan
    found |= {
        case: _benchmarks(refits[case]) if case in refits else unfitted for case in settings.cases
    }
    result.tables |= _age_tables(data) | {
        "benchmarks": tables.benchmark_rows(found),
        "correlations": pairs,
        "curves": _curves(model, mode),
    }
    result.notes += mode.notes()
    for unit in found[Case()].index[found[Case()]["lower"].isna()]:
        result.notes.append(Note("no_benchmarks", {"unit": unit}, warning=True))
    if failed := len(settings.cases) - len(refits):
        result.notes.append(Note("refits_failed", {"count": failed, "total": len(settings.cases)}))
    priors = {
        "ln_productivity": settings.priors.ln_productivity,
        "sigma_r": settings.priors.sigma_r,
    }
    priors |= {f"beta:{name}": prior for name, prior in model.beta_priors.items()}
    priors |= {"gamma": settings.priors.gamma} if model.has_gamma else {}
    result.about |= {
        "priors": {name: prior.plain() for name, prior in priors.items()},
        "capacity": {name: [capacity[name], free_capacity[name]] for name in data.names}
        if capacity
        else {},
    }
    return result
