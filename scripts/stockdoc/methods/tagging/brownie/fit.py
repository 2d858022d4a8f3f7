"""The maximum-likelihood estimates, their residuals, the joint profile and the posterior."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd
from scipy import special

from stockdoc.inference import estimates
from stockdoc.inference.engine import Array
from stockdoc.inference.posterior import Context, labelled, posterior_result
from stockdoc.inference.result import Result
from stockdoc.methods.tagging.brownie import model
from stockdoc.methods.tagging.brownie.data import Data
from stockdoc.methods.tagging.brownie.model import Element, Maximum
from stockdoc.methods.tagging.brownie.settings import Settings
from stockdoc.notes import Note

# These only centre and scale what the sampler sees, where the mode is no guide.
CENTRES, WIDEST_SPREAD = (1e-3, 10), 1.5
OVERDISPERSED, SIGNIFICANT = 2, 0.01


def _positive_rows(quantity: Any, values: Array, cv: Array, **keys: Any) -> pd.DataFrame:
    """Intervals are normal in logs. A value that was held has none."""
    cv = np.where(cv > 0, cv, np.nan)
    factor = np.exp(np.minimum(estimates.NORMAL_95 * cv, 50))
    errors = {"se": values * cv, "cv": cv, "lower": values / factor, "upper": values * factor}
    return estimates.rows("mode", quantity, values, **errors, **keys)


def _parameter_rows(elements: Sequence[Element], best: Maximum) -> Iterator[pd.DataFrame]:
    table = pd.DataFrame(map(vars, elements))
    cv = np.sqrt(np.diag(best.covariance))
    rows = _positive_rows(
        table["quantity"], best.values, cv, group=table["group"], year=table["year"]
    )
    low, high = np.transpose([each.limits for each in elements])
    yield rows.assign(lower=rows["lower"].clip(low), upper=rows["upper"].clip(upper=high))
    is_f = (table["quantity"] == "f").to_numpy()
    shares = best.values * is_f / best.values[is_f].sum()
    mean_cv = np.sqrt(shares @ best.covariance @ shares)
    yield _positive_rows("f_mean", best.values[is_f].mean(keepdims=True), mean_cv[None])


def _count_rows(data: Data) -> Iterator[pd.DataFrame]:
    cells, releases = data.cells, data.releases
    keys = {"group": cells["release_year"], "year": cells["year"]}
    yield estimates.rows("direct", "releases", releases, year=releases.index)
    yield estimates.rows("direct", "recaptures", cells["recaptures"], **keys)
    totals = {"releases_total": releases.sum(), "recaptures_total": cells["recaptures"].sum()}
    yield estimates.rows("direct", list(totals), list(totals.values()))


def _fitted_cells(data: Data, best: Maximum) -> pd.DataFrame:
    """A cell in which no recapture is possible has no Pearson residual."""
    cells = data.cells.assign(fitted=data.cells["releases"] * best.probability)
    variance = cells["fitted"] * (1 - best.probability)
    cells["residual"] = (cells["recaptures"] - cells["fitted"]) / variance.where(
        variance > 0
    ) ** 0.5
    return cells


def _goodness_of_fit(cells: pd.DataFrame, free: int) -> dict[str, float]:
    """Pearson's statistic over every fate, that of never being seen too, per degree of freedom."""
    cells = cells[cells["fitted"] > 0]
    cohorts = cells.groupby("release_year").agg(
        {"releases": "first", "recaptures": "sum", "fitted": "sum"}
    )
    statistic = sum(
        ((rows["recaptures"] - rows["fitted"]) ** 2 / expected).sum()
        for rows, expected in (
            (cells, cells["fitted"]),
            (cohorts, cohorts["releases"] - cohorts["fitted"]),
        )
    )
    degrees = len(cells) - free or np.nan
    return {"dispersion": statistic / degrees, "dispersion_p": special.chdtrc(degrees, statistic)}


def _at(elements: Sequence[Element], values: Array) -> list[Element]:
    return [replace(each, value=value) for each, value in zip(elements, values, strict=True)]


def _profile(
    settings: Settings, data: Data, elements: Sequence[Element], context: Context
) -> pd.DataFrame:
    """A point at which the search finds no clear maximum is blank."""
    assert settings.profile
    mortalities, retentions = (
        np.linspace(axis.low, axis.high, axis.points).round(12)
        for axis in (settings.profile.natural_mortality, settings.profile.tag_retention)
    )
    rows, rates = [], list(elements[:-2])
    for m in mortalities:
        for retention in retentions:
            held = [Element("m", m, False, None), Element("tag_retention", retention, False, None)]
            best = model.maximise(settings, data, rates + held, context)
            rows.append((m, retention, best.nll if best.mode.converged else np.nan))
    return pd.DataFrame(rows, columns=["m", "tag_retention", "nll"])


def _rough_covariance(best: Maximum) -> Array:
    """That at the mode, as a prior of a modest width would narrow it."""
    precision = np.eye(len(best.values)) / WIDEST_SPREAD**2
    known = np.ix_(*[np.diag(best.covariance) > 0] * 2)
    precision[known] += np.linalg.inv(best.covariance[known])
    return np.asarray(np.linalg.inv(precision), float)


def _posterior(
    settings: Settings, data: Data, elements: Sequence[Element], best: Maximum, context: Context
) -> Result:
    centred = [
        replace(each, value=np.clip(each.value, *CENTRES)) if each.prior else each
        for each in (_at(elements, best.values) if best.mode.converged else elements)
    ]
    block = model.stan_data(settings, data, centred, _rough_covariance(best))
    draws = context.sample(model.PROGRAM, block, ["value"], settings.sampler)
    values, lags = draws.variables["value"], settings.availability_lags
    f = values[..., : len(data.years)]
    variables: dict[str, Any] = {"f": (("year",), f), "f_mean": f.mean(axis=-1)}
    if lags:
        variables["availability"] = (("lag",), values[..., len(data.years) : -2])
    variables |= {elements[i].quantity: values[..., i] for i in (-2, -1) if elements[i].prior}
    posterior = labelled(variables, {"year": data.years, "lag": range(lags)})
    result = posterior_result(posterior, draws, settings.sampler)
    result.about["priors"] = {each.quantity: each.prior.plain() for each in elements if each.prior}
    return result


def fit(settings: Settings, data: Data, context: Context) -> Result:
    elements = model.parameters(settings, data)
    best = model.maximise(settings, data, elements, context)
    free = [each.name for each in elements if each.is_free]
    cells = _fitted_cells(data, best)
    checks = {"nll_total": best.nll} | _goodness_of_fit(cells, len(free))
    rows = [
        *_parameter_rows(elements, best),
        estimates.rows("mode", list(checks), list(checks.values())),
        *_count_rows(data),
    ]
    result = Result(pd.concat(rows, ignore_index=True))
    if settings.posterior:
        result = _posterior(settings, data, elements, best, context)
        result.estimates = pd.concat([*rows, result.estimates], ignore_index=True)
    result.tables["cells"] = cells
    result.notes += best.mode.notes(free)
    if elements[-1].is_free and np.isclose(best.values[-1], 1):
        result.notes.append(Note("full_retention", warning=True))
    if checks["dispersion"] > OVERDISPERSED and checks["dispersion_p"] < SIGNIFICANT:
        result.notes.append(Note("overdispersed", {"limit": OVERDISPERSED}))
    if settings.profile:
        result.tables["profile"] = profile = _profile(settings, data, elements, context)
        if failed := int(profile["nll"].isna().sum()):
            result.notes.append(Note("profile_gaps", {"count": failed}, warning=True))
    return result
