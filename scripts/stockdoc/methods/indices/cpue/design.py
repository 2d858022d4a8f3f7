"""Sparse design matrices, and what they can and cannot estimate."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy import linalg, sparse

from stockdoc.inputs.records import code, codes
from stockdoc.methods.indices.cpue.formula import Term
from stockdoc.methods.indices.cpue.settings import Variable

Array = NDArray[Any]  # numbers, positions or truth values
POOLED = "…"
NEGLIGIBLE = 1e-9  # of a column's sum of squares, once the others have explained it
RECORDS_AT_ONCE = 100_000  # where work on all of them would need several copies of a design


@dataclass(frozen=True)
class Block:
    """Columns in which each record has the same number of entries."""

    positions: Array
    values: Array
    names: Sequence[str]

    def __getitem__(self, rows: Array) -> "Block":
        return Block(self.positions[rows], self.values[rows], self.names)

    def crossed(self, other: "Block") -> "Block":
        positions = self.positions[:, :, None] * len(other.names) + other.positions[:, None]
        values = self.values[:, :, None] * other.values[:, None]
        names = [f"{a}:{b}".strip(":") for a in self.names for b in other.names]
        return Block(positions.reshape(len(values), -1), values.reshape(len(values), -1), names)

    def matrix(self) -> sparse.csr_array:
        count, each = self.values.shape
        if not self.names:
            return sparse.csr_array((count, 0))
        starts = np.arange(
            0, count * each + 1, each, dtype=sparse.get_index_dtype(maxval=count * each)
        )
        parts = (self.values.ravel(), self.positions.ravel(), starts)
        result = sparse.csr_array(parts, (count, len(self.names)), copy=True)
        result.eliminate_zeros()
        return result


def ones(count: int) -> Block:
    return Block(np.zeros((count, 1), np.int32), np.ones((count, 1)), [""])


@dataclass(frozen=True)
class Covariate:
    block: Block
    numbers: Array | None = None  # the column as given, if it holds numbers
    levels: Sequence[str] = ()
    level: Array | None = None  # each record's position in `levels`


def _in_order(label: str) -> tuple[float, str]:
    try:
        return float(label), ""
    except ValueError:
        return np.inf, label


def levels_of(values: pd.Series, variable: Variable) -> pd.Series:
    """Each record's level. A band is named by its lower edge."""
    if variable.bands:
        values = (np.floor((values / variable.bands).round(9)) * variable.bands).round(9)
    labels = codes(values) if pd.api.types.is_numeric_dtype(values) else values
    labels = labels.map(
        {each: code(each) if _in_order(each)[0] < np.inf else each for each in set(labels)}
    )
    return labels.mask(labels.map(labels.value_counts()) < variable.pool_below, POOLED)


def factor(
    name: str, labels: pd.Series, base: object = None, numbers: Array | None = None
) -> Covariate:
    """In treatment coding."""
    levels = sorted(set(labels), key=_in_order)
    level = pd.Index(levels).get_indexer(labels).astype(np.int32)
    first = 0 if base is None else [*map(code, levels)].index(code(base))
    positions = np.maximum(level - (level >= first), 0)
    names = [f"{name} {each}" for i, each in enumerate(levels) if i != first]
    return Covariate(
        Block(positions[:, None], (level != first)[:, None] * 1.0, names), numbers, levels, level
    )


def polynomial(name: str, numbers: Array, variable: Variable) -> Covariate:
    """A line keeps the number's own scale. Higher degrees are orthogonal."""
    degree, x = variable.degree or 1, np.log(numbers) if variable.log else numbers
    if variable.standardise or degree > 1:
        x = (x - x.mean()) / x.std(ddof=1)
    values = x[:, None]
    if degree > 1:
        q, r = np.linalg.qr(np.vander(x, degree + 1, increasing=True))
        values = (q * np.sign(np.diag(r)))[:, 1:] * np.sqrt(len(x))
    names = [name + f" {power + 1}" * (degree > 1) for power in range(degree)]
    positions = np.broadcast_to(np.arange(degree, dtype=np.int32), values.shape)
    return Covariate(Block(positions, values, names), numbers)


def term_block(term: Term, covariates: Mapping[str, Covariate], rows: Array) -> Block:
    return reduce(Block.crossed, (covariates[name].block[rows] for name in term), ones(len(rows)))


def _batches(count: int) -> list[slice]:
    return [slice(i, i + RECORDS_AT_ONCE) for i in range(0, count, RECORDS_AT_ONCE)]


def cross_product(left: sparse.csr_array, right: sparse.csr_array, weights: Array) -> Array:
    total = np.zeros((left.shape[1], right.shape[1]))
    for batch in _batches(len(weights)):
        own = left[batch]
        scaled = own.copy() if right is left else right[batch]
        scaled.data = scaled.data * np.repeat(weights[batch], np.diff(scaled.indptr))
        total += (own.T @ scaled).toarray()
    return total


def gram_of(matrix: sparse.csr_array) -> Array:
    return cross_product(matrix, matrix, np.ones(matrix.shape[0]))


def _with_unit_diagonal(gram: Array) -> tuple[Array, Array]:
    scale = np.sqrt(np.where(np.diag(gram) > 0, np.diag(gram), 1))
    return gram / np.outer(scale, scale), scale


def independent_columns(matrix: sparse.csr_array) -> Array:
    return independent_in(gram_of(matrix))


def independent_in(gram: Array) -> Array:
    """Columns that earlier ones do not explain, by a Cholesky factorisation that skips others."""
    gram = _with_unit_diagonal(gram)[0]
    root, kept = np.zeros_like(gram), []
    for j in range(len(gram)):
        rest = gram[j:, j] - root[j:, :j] @ root[j, :j]
        if rest[0] > NEGLIGIBLE:
            root[j:, j] = rest / np.sqrt(rest[0])
            kept.append(j)
    return np.array(kept)


def undetermined(matrix: sparse.csr_array) -> Array:
    """Columns that span the changes in coefficients which alter no record's prediction."""
    gram, scale = _with_unit_diagonal(gram_of(matrix))
    sizes, directions = linalg.eigh(gram)
    return np.asarray(
        linalg.qr(directions[:, sizes < NEGLIGIBLE] / scale[:, None], mode="economic")[0]
    )


@dataclass(frozen=True)
class Design:
    """The intercept, then each term."""

    terms: Sequence[Term]
    names: list[str]
    spans: Mapping[Term, slice]
    covariates: Mapping[str, Covariate]
    rows: Array

    def in_batches(self) -> Iterator[sparse.csr_array]:
        for batch in _batches(len(self.rows)):
            blocks = (term_block(t, self.covariates, self.rows[batch]) for t in ((), *self.terms))
            yield sparse.hstack([block.matrix() for block in blocks], format="csr")

    @property
    def matrix(self) -> sparse.csr_array:
        """Made anew each time, since a selection keeps several models at once."""
        return sparse.vstack([*self.in_batches()], format="csr")


def only_columns(matrix: sparse.csr_array, kept: Array) -> sparse.csr_array:
    return matrix if len(kept) == matrix.shape[1] else matrix[:, kept]


def design(terms: Sequence[Term], covariates: Mapping[str, Covariate], rows: Array) -> Design:
    names: list[str] = []
    spans = {}
    for term in ((), *terms):
        own = term_block(term, covariates, rows[:1]).names
        spans[term] = slice(len(names), len(names) + len(own))
        names += own
    return Design(terms, names, spans, covariates, rows)
