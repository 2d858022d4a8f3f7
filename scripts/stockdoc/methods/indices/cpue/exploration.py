"""Checks on the records before modelling: collinearity, and analyses of variance."""

from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from itertools import combinations

import numpy as np
import pandas as pd
from scipy import stats

from stockdoc.methods.indices.cpue.design import (
    Array,
    Covariate,
    design,
    gram_of,
    independent_columns,
    independent_in,
)

Covariates = Mapping[str, Covariate]


def correlations(covariates: Covariates) -> pd.DataFrame:
    numbers = {name: c.numbers for name, c in covariates.items() if c.numbers is not None}
    found = pd.DataFrame(numbers).corr()
    pairs = [(a, b, found.loc[a, b]) for a, b in combinations(numbers, 2)]
    return pd.DataFrame(pairs, columns=["first", "second", "correlation"])


def inflation(covariates: Covariates, count: int) -> pd.Series:
    """Generalised variance inflation factors, to the power 1 / columns.

    One that the others explain in part exactly, as localities do their area, is infinite.
    """
    own = design([(name,) for name in covariates], covariates, np.arange(count))
    gram = reduce(np.add, map(gram_of, own.in_batches()))
    kept = independent_in(gram)
    centred = gram - np.outer(gram[0], gram[0]) / count
    inverse = np.zeros_like(gram)
    inverse[np.ix_(kept, kept)] = np.linalg.inv(gram[np.ix_(kept, kept)])
    found = {}
    for name in (name for name in covariates if covariates[name].block.names):
        span = own.spans[(name,)]
        width = span.stop - span.start
        size = sum(np.linalg.slogdet(each[span, span])[1] for each in (centred, inverse))
        is_whole = np.isin(range(span.start, span.stop), kept).all()
        found[name] = np.exp(size / width) if is_whole else np.inf
    return pd.Series(found, dtype=float)


def _least_squares(y: Array, covariates: Covariates, names: Sequence[str]) -> Array:
    """The residual sum of squares of an additive model, and its residual degrees of freedom."""
    matrix = design([(name,) for name in names], covariates, np.arange(len(y))).matrix
    matrix = matrix[:, independent_columns(matrix)]
    beta = np.linalg.solve(gram_of(matrix), matrix.T @ y)
    return np.array([((y - matrix @ beta) ** 2).sum(), len(y) - len(beta)])


def _unweighted(means: pd.DataFrame, counts: pd.DataFrame) -> Array:
    """The sum of squares among rows whose cells count equally. An empty cell leaves it blank."""
    rows = means.to_numpy().mean(axis=1)
    weights = means.shape[1] ** 2 / (1 / counts.to_numpy()).sum(axis=1)
    return np.array([weights @ (rows - weights @ rows / weights.sum()) ** 2, len(rows) - 1])


def two_way(y: Array, covariates: Covariates, a: str, b: str) -> pd.DataFrame:
    """Sums of squares of types I to III. The residual has a blank term."""
    cells = pd.Series(y).groupby([covariates[a].level, covariates[b].level])
    full = np.array([((y - cells.transform("mean")) ** 2).sum(), len(y) - cells.ngroups])
    null, only_a, only_b, both = (_least_squares(y, covariates, n) for n in ([], [a], [b], [a, b]))
    means, counts = cells.mean().unstack(), cells.size().unstack()
    mains = {
        "I": (null - only_a, only_a - both),
        "II": (only_b - both, only_a - both),
        "III": (_unweighted(means, counts), _unweighted(means.T, counts.T)),
    }
    found = [
        (kind, term, *values)
        for kind, (first, second) in mains.items()
        for term, values in ((a, first), (b, second))
    ]
    found += [("", f"{a}:{b}", *(both - full)), ("", "", *full)]
    rows = pd.DataFrame(found, columns=["type", "term", "sum_of_squares", "df"])
    squares = rows["sum_of_squares"] / rows["df"].where(rows["df"] > 0)
    f = (squares / squares.iloc[-1]).where(rows["term"] != "")
    return rows.assign(f=f, p=stats.f.sf(f, rows["df"], full[1]))


def tukey(y: Array, covariate: Covariate) -> Iterator[dict[str, object]]:
    """Differences between the means of levels that have at least two records."""
    samples = {name: y[covariate.level == i] for i, name in enumerate(covariate.levels)}
    names = [name for name, sample in samples.items() if len(sample) > 1]
    if len(names) < 2:
        return
    test = stats.tukey_hsd(*(samples[name] for name in names))
    for (i, first), (j, second) in combinations(enumerate(names), 2):
        difference, p = test.statistic[i, j], test.pvalue[i, j]
        yield {"first": first, "second": second, "difference": difference, "p": p}
