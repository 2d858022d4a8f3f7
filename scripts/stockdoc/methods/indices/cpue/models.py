"""A family as its parts, the selection of their terms, and the comparison of models."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from stockdoc.methods.indices.cpue.data import LOG_EFFORT, Data
from stockdoc.methods.indices.cpue.design import Array
from stockdoc.methods.indices.cpue.formula import Term, lacking, name_of
from stockdoc.methods.indices.cpue.parts import (
    KINDS,
    Part,
    Problem,
    fit_part,
    share_explained,
    with_expected_information,
)
from stockdoc.methods.indices.cpue.settings import Regression, Settings

Steps = list[dict[str, object]]


@dataclass(frozen=True)
class Fitted:
    family: str
    parts: dict[str, Part]  # `catch`, `presence` or both
    explained: dict[str, float]
    steps: Steps

    @property
    def log_likelihood(self) -> float:
        return sum(part.maximum.log_likelihood for part in self.parts.values())

    @property
    def parameters(self) -> int:
        return sum(part.parameters for part in self.parts.values())


def criterion(name: str, log_likelihood: float, parameters: int, count: int) -> float:
    spare = count - parameters - 1
    small = 2 * parameters * (parameters + 1) / spare if spare > 0 else np.inf
    return 2 * (parameters - log_likelihood) + (small if name == "aicc" else 0)


def _problems(model: Regression, data: Data) -> Iterator[tuple[str, Problem, list[list[Term]]]]:
    """Each part, with the terms that it starts from. Presence has effort as a covariate."""
    y, everything = data.response, np.arange(len(data.response))
    offset = np.zeros(len(y)) if data.offset is None else data.offset
    is_split = model.family.startswith(("delta", "hurdle"))
    if model.family != "binomial":
        kind, rows = model.family.removeprefix("delta_"), everything[(y > 0) | (not is_split)]
        terms = [model.terms, *[model.zero_terms] * KINDS[kind].is_inflated]
        yield "catch", Problem(kind, rows, y[rows], offset[rows], data.covariates), terms
    if model.family == "binomial" or (is_split and not y.all()):
        effort = [(LOG_EFFORT,)] * bool(np.ptp(offset))
        problem = Problem("binomial", everything, 1.0 * (y > 0), 0 * offset, data.covariates)
        yield "presence", problem, [[*model.zero_terms, *effort]]


def _selected(
    settings: Settings, problem: Problem, terms: list[list[Term]], offered: Sequence[Term]
) -> tuple[Part, float, Steps]:
    """Add the best term while it lowers the criterion and explains enough."""
    null = fit_part(problem, [[] for _ in terms])
    part = fit_part(problem, terms, null)
    explained = share_explained(part, null)
    first = " + ".join(map(name_of, terms[0]))
    steps: Steps = [{"step": 0, "term": first, "explained": explained, "chosen": True}]

    def score(each: Part) -> float:
        scale = part.scalars["dispersion"] if problem.kind == "quasi_poisson" else 1
        total = each.maximum.log_likelihood / scale
        return criterion(settings.criterion, total, each.parameters, len(problem.y))

    for step in range(1, len(offered) + 1):
        best, best_terms, best_row = part, terms, {}
        for term in (t for t in offered if t not in terms[0] and not lacking(t, terms[0])):
            wider = [
                [*own, *[term] * (term not in own and not lacking(term, own))] for own in terms
            ]
            tried = fit_part(problem, wider, part)
            share = share_explained(tried, null)
            steps.append({"step": step, "term": name_of(term), "explained": share, "chosen": False})
            if score(tried) < score(best):
                best, best_terms, best_row = tried, wider, steps[-1]
        if best is part or (share := share_explained(best, null)) - explained < settings.least_gain:
            break
        part, terms, explained, best_row["chosen"] = best, best_terms, share, True
    return part, explained, steps


def fit_model(settings: Settings, model: Regression, data: Data) -> Fitted:
    parts, explained, steps = {}, {}, []
    for name, problem, terms in _problems(model, data):
        parts[name], explained[name], own = _selected(settings, problem, terms, model.offered)
        steps += [row | {"part": name} for row in own]
    if settings.index.information == "expected":
        parts = {name: with_expected_information(part) for name, part in parts.items()}
    return Fitted(model.family, parts, explained, steps)


def _expected_zeros(model: Fitted) -> float:
    part = model.parts.get("presence") or model.parts["catch"]
    if model.family.startswith(("lognormal", "delta", "hurdle")) and "presence" not in model.parts:
        return 0
    return float(np.exp(part.likelihood.log_density(0, *part.maximum.predictors)).sum())


def compared(settings: Settings, models: dict[str, Fitted], count: int) -> pd.DataFrame:
    """A quasi-likelihood has no AIC, and so no weight."""
    rows = pd.DataFrame(
        {
            name: {
                "parameters": model.parameters,
                "log_likelihood": model.log_likelihood,
                "aic": criterion(settings.criterion, model.log_likelihood, model.parameters, count),
                "expected_zeros": _expected_zeros(model),
            }
            for name, model in models.items()
        }
    ).T
    is_quasi = [model.family == "quasi_poisson" for model in models.values()]
    rows.loc[is_quasi, ["log_likelihood", "aic"]] = np.nan
    rows["delta_aic"] = rows["aic"] - rows["aic"].min()
    relative = np.exp(-rows["delta_aic"] / 2)
    return rows.assign(weight=relative / relative.sum())


def overdispersion_z(y: Array, mean: Array) -> float:
    """The score of a test that a Poisson's variance is a multiple of its mean above 1."""
    excess = ((y - mean) ** 2 - y) / mean
    return float(excess.mean() / excess.std(ddof=1) * np.sqrt(len(y)))
