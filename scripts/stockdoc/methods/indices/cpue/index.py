"""A model's yearly index, with errors by the delta method, and the years that it cannot give."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import product

import numpy as np
import pandas as pd
from scipy import sparse, special

from stockdoc.methods.indices.cpue import newton
from stockdoc.methods.indices.cpue.data import Data
from stockdoc.methods.indices.cpue.design import Array, Covariate, design, term_block, undetermined
from stockdoc.methods.indices.cpue.formula import YEAR
from stockdoc.methods.indices.cpue.parts import Part
from stockdoc.methods.indices.cpue.settings import Index

CERTAIN = 40  # a logit at which the probability is 1
ESTIMABLE = 1e-6


@dataclass(frozen=True)
class LogIndex:
    values: Array  # by year
    covariance: Array
    identified: Array
    prediction_se: Array  # the mean SE of the first predictor's predictions

    def __add__(self, other: "LogIndex") -> "LogIndex":
        """The product of two parts, whose errors are independent."""
        return LogIndex(
            self.values + other.values,
            self.covariance + other.covariance,
            self.identified & other.identified,
            np.hypot(self.prediction_se, other.prediction_se),
        )


def _coding(covariate: Covariate) -> Array:
    """Each level's row of its columns."""
    firsts = np.unique(np.asarray(covariate.level), return_index=True)[1]
    return np.asarray(covariate.block[firsts].matrix().toarray())


def _reference(part: Part, predictor: int, over: Sequence[str], rows: Array) -> Array:
    """Year by combination of levels by column. Other columns are at their mean over `rows`."""
    covariates = part.problem.covariates
    codings = {name: _coding(covariates[name]) for name in (YEAR, *over)}
    settings = [*product(*(range(len(coding)) for coding in codings.values()))]
    blocks = []
    for term in ((), *part.designs[predictor].terms):
        others = tuple(name for name in term if name not in codings)
        means = term_block(others, covariates, rows).matrix().mean(axis=0)
        shape = [len(covariates[name].block.names) if name in others else 1 for name in term]
        block = np.broadcast_to(means.reshape(shape), (len(settings), *shape))
        for axis, name in ((i + 1, name) for i, name in enumerate(term) if name in codings):
            chosen = codings[name][[each[[*codings].index(name)] for each in settings]]
            block = block * np.expand_dims(chosen, [i for i in range(1, block.ndim) if i != axis])
        blocks.append(block.reshape(len(settings), -1))
    return np.hstack(blocks).reshape(len(codings[YEAR]), -1, len(part.designs[predictor].names))


def _fixed_rows(part: Part, predictor: int, options: Index) -> tuple[Array, Array]:
    """The rows to predict from, and whether the data determine each year's.

    A year that is confounded with a covariate would spoil the covariates' means for all years. So
    the means are taken again, over the largest set of years that can be compared.
    """
    rows, finite = part.problem.rows, part.maximum.drift[predictor] == 0
    year = np.asarray(part.problem.covariates[YEAR].level)[rows]
    free = undetermined(part.designs[predictor].matrix[finite])

    def predicting(chosen: Array) -> tuple[Array, Array]:
        found = _reference(part, predictor, options.average_over, rows[chosen | ~chosen.any()])
        return found, found.mean(axis=1) @ free

    reference, doubt = predicting(finite)
    alike = np.abs(doubt[:, None] - doubt).max(axis=2, initial=0) < ESTIMABLE
    narrowed, doubt = predicting(finite & alike[alike.sum(axis=1).argmax()][year])
    identified = np.abs(doubt).max(axis=1, initial=0) < ESTIMABLE
    return reference if options.unidentified == "borrow" else narrowed, identified


def _certain_years(part: Part, predictor: int, count: int) -> Array:
    """1 where every record has a catch, and -1 where none can be an extra zero."""
    is_inflation = part.likelihood.is_inflated and predictor == 1
    sign = 1 if part.problem.kind == "binomial" else -1 if is_inflation else 0
    year = np.asarray(part.problem.covariates[YEAR].level)[part.problem.rows]
    return sign * (np.bincount(year, part.maximum.drift[predictor] != sign, count) == 0)


def at_fixed_covariates(part: Part, options: Index) -> LogIndex:
    rows, etas, count = [], [], len(part.problem.covariates[YEAR].levels)
    identified, as_odds = np.ones(count, bool), options.presence == "odds"
    for i, kept in enumerate(part.kept):
        if part.likelihood.has_theta and i == len(part.kept) - 1:
            reference, known = np.ones((count, 1, 1)), identified
        else:
            reference, known = _fixed_rows(part, i, options)
        certain = _certain_years(part, i, count) * (not as_odds)
        rows.append(reference[:, :, kept] * (certain == 0)[:, None, None])
        etas.append(rows[-1].mean(axis=1) @ part.maximum.coefficients[i] + CERTAIN * certain)
        identified = identified & (known | (certain != 0))
    usual_effort = part.problem.offset.mean()
    is_odds = as_odds and part.problem.kind == "binomial"

    def log_mean(eta: Array, *others: Array) -> Array:
        return (
            eta if is_odds else part.likelihood.log_mean(eta + usual_effort, *others) - usual_effort
        )

    slopes = newton.slopes(log_mean, etas)
    jacobian = np.hstack([s[:, None] * x.mean(axis=1) for s, x in zip(slopes, rows, strict=True)])
    covariance, first = part.covariance(options.errors == "sandwich"), len(part.kept[0])
    variances = ((rows[0] @ covariance[:first, :first]) * rows[0]).sum(axis=2)
    spread = np.sqrt(np.maximum(variances, 0)).mean(axis=1)
    return LogIndex(log_mean(*etas), jacobian @ covariance @ jacobian.T, identified, spread)


def mean_fitted(parts: Sequence[Part], data: Data, options: Index) -> LogIndex:
    """Each year's fitted catch over its effort."""
    everything, year = np.arange(len(data.response)), np.asarray(data.covariates[YEAR].level)
    offset = np.zeros(len(year)) if data.offset is None else data.offset
    log_fitted, gradients = np.zeros(len(year)), []
    for part in parts:
        matrices = [
            design(each.terms, data.covariates, everything).matrix[:, kept]
            for each, kept in zip(part.designs, part.kept, strict=True)
        ]
        etas = [x @ beta for x, beta in zip(matrices, part.maximum.coefficients, strict=True)]
        etas[0] = etas[0] + offset * (part.problem.kind != "binomial")
        log_fitted += part.likelihood.log_mean(*etas)
        slopes = newton.slopes(part.likelihood.log_mean, etas)
        gradients.append(
            sparse.hstack([x * s[:, None] for x, s in zip(matrices, slopes, strict=True)])
        )
    totals = np.bincount(year, np.exp(log_fitted))
    shares = sparse.csr_array((np.exp(log_fitted) / totals[year], (year, everything)))
    covariance = np.zeros((len(totals), len(totals)))
    for part, gradient in zip(parts, gradients, strict=True):
        jacobian = (shares @ gradient).toarray()
        covariance += jacobian @ part.covariance(options.errors == "sandwich") @ jacobian.T
    values = np.log(totals / np.bincount(year, np.exp(offset)))
    return LogIndex(values, covariance, totals > 0, np.sqrt(np.diag(covariance)))


def of_parts(parts: Sequence[Part], data: Data, options: Index) -> LogIndex:
    if options.predict == "mean_fitted":
        return mean_fitted(parts, data, options)
    return reduce(LogIndex.__add__, (at_fixed_covariates(part, options) for part in parts))


def scaled(index: LogIndex, years: Sequence[int], options: Index) -> pd.DataFrame:
    """`log` and `sd` by year. Once scaled, an error is that of a year against the mean year."""
    known = index.identified | (options.unidentified == "borrow")
    values, contrast = index.values, np.eye(len(years))
    if options.scale != "none" and known.any():
        contrast = contrast - known / known.sum()
        arithmetic = special.logsumexp(values[known]) - np.log(known.sum())
        values = values - (arithmetic if options.scale == "mean" else values[known].mean())
    sd = np.sqrt(np.maximum(np.diag(contrast @ index.covariance @ contrast.T), 0))
    sd = index.prediction_se if options.errors == "mean_of_predictions" else sd
    return pd.DataFrame({"log": values, "sd": sd}, years).where(pd.Series(known, years), axis=0)


def averaged(indices: Mapping[str, pd.DataFrame], weights: pd.Series) -> pd.DataFrame:
    """The weighted mean. Its variance adds the spread between models to that within them."""
    weights = weights[weights > 1e-6] / weights[weights > 1e-6].sum()
    values = pd.DataFrame({name: np.exp(indices[name]["log"]) for name in weights.index})
    errors = values * pd.DataFrame({name: indices[name]["sd"] for name in weights.index})
    mean = values @ weights
    variance = (errors**2 + values.sub(mean, axis=0) ** 2) @ weights
    return pd.DataFrame({"log": np.log(mean), "sd": np.sqrt(variance) / mean})
