"""What a fitted part shows: its coefficients, each term's effect and influence, its residuals."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
from scipy import special

from stockdoc.methods.indices.cpue.design import Array, only_columns, term_block, undetermined
from stockdoc.methods.indices.cpue.formula import YEAR, name_of
from stockdoc.methods.indices.cpue.parts import Part

MOST_RESIDUALS, CURVE_POINTS = 5000, 60


def coefficients(name: str, part: Part, sandwich: bool) -> Iterator[pd.DataFrame]:
    """A redundant column, or one on its way to infinity, has no estimate."""
    errors = np.sqrt(np.abs(np.diag(part.covariance(sandwich))))
    errors_by_predictor = np.split(errors, np.cumsum([*map(len, part.kept)]))
    for i, title in enumerate([name, *["extra_zeros"] * part.likelihood.is_inflated]):
        own, kept = part.designs[i], part.kept[i]
        free = undetermined(only_columns(own.matrix[part.maximum.drift[i] == 0], kept))
        found = {"estimate": part.maximum.coefficients[i], "se": errors_by_predictor[i]}
        rows = pd.DataFrame(found, kept)[np.abs(free).max(axis=1, initial=0) < 1e-6]
        yield rows.reindex(range(len(own.names))).assign(part=title, column=own.names)


def _years(part: Part) -> Array:
    years = part.problem.covariates[YEAR]
    return np.array(years.levels, int)[np.asarray(years.level)]


def _contributions(part: Part) -> Iterator[tuple[tuple[str, ...], pd.Series]]:
    """Each covariate term's centred share of the first predictor, by record.

    A term that interacts with the year is left out, since its coefficients are one year's alone.
    """
    own, beta, finite = part.designs[0], part.coefficients(0), part.maximum.drift[0] == 0
    yearly = [set(term) for term in own.terms if YEAR in term]
    for term in own.terms:
        if any(set(term) <= each for each in yearly) or not finite.any():
            continue
        columns = term_block(term, own.covariates, own.rows).matrix()
        values = (columns @ beta[own.spans[term]])[finite]
        yield term, pd.Series(values - values.mean(), part.problem.rows[finite])


def influences(part: Part) -> Iterator[pd.DataFrame]:
    """The factor by which each term moved a year's raw catch rate, or its odds of a catch."""
    year = _years(part)
    for term, values in _contributions(part):
        means = np.exp(values.groupby(year[values.index]).mean())
        yield pd.DataFrame({"term": name_of(term), "year": means.index, "influence": means.values})


def effects(part: Part) -> Iterator[pd.DataFrame]:
    """Each main effect as a multiplier, by level or along its number."""
    for term, values in ((term, v) for term, v in _contributions(part) if len(term) == 1):
        covariate, rows = part.problem.covariates[term[0]], values.index
        if covariate.level is not None:
            by_level = values.groupby(covariate.level[rows]).agg(["mean", "size"])
            levels = [covariate.levels[i] for i in by_level.index]
            found = {"level": levels, "x": np.nan, "records": by_level["size"].to_numpy()}
            values = by_level["mean"]
        else:
            x = np.asarray(covariate.numbers)[rows]
            shown = np.argsort(x)[np.linspace(0, len(x) - 1, CURVE_POINTS).astype(int)]
            found, values = {"level": "", "x": x[shown], "records": 0}, values.iloc[shown]
        yield pd.DataFrame(found).assign(term=term[0], effect=np.exp(values.to_numpy()))


def residuals(part: Part, rng: np.random.Generator) -> pd.DataFrame:
    """Randomised quantile residuals, which are standard normal if the model is right."""
    problem, count = part.problem, len(part.problem.y)
    chosen = np.sort(rng.choice(count, min(count, MOST_RESIDUALS), replace=False))
    y, etas = problem.y[chosen], [eta[chosen] for eta in part.maximum.predictors]
    upper = part.likelihood.cdf(y, *etas)
    lower = part.likelihood.cdf(y - 1, *etas) if part.likelihood.is_discrete else upper * (y > 0)
    share = np.clip(lower + rng.random(len(y)) * (upper - lower), 1e-12, 1 - 1e-12)
    records = problem.rows[chosen]
    found = {"year": _years(part)[records], "predictor": etas[0], "residual": special.ndtri(share)}
    return pd.DataFrame(found | {"record": records})
