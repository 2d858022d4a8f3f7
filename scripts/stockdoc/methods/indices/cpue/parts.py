"""One regression. A family is one of these, or two that are fitted apart."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from scipy import linalg, optimize, sparse, special

from stockdoc.methods.indices.cpue import likelihoods, newton
from stockdoc.methods.indices.cpue.design import (
    Array,
    Covariate,
    Design,
    design,
    independent_columns,
    only_columns,
)
from stockdoc.methods.indices.cpue.formula import Term
from stockdoc.methods.indices.cpue.likelihoods import Likelihood

COUNTS = {"poisson": likelihoods.POISSON, "negative_binomial": likelihoods.NEGATIVE_BINOMIAL}
KINDS = (
    COUNTS
    | {f"hurdle_{name}": likelihoods.truncated(each) for name, each in COUNTS.items()}
    | {f"zero_inflated_{name}": likelihoods.inflated(each) for name, each in COUNTS.items()}
    | {"binomial": likelihoods.BINOMIAL, "quasi_poisson": likelihoods.POISSON}
    | {"lognormal": likelihoods.lognormal(1), "tweedie": likelihoods.tweedie(1.5, 1)}
)
TWEEDIE_POWERS = (1.02, 1.98)
TWEEDIE_ROUNDS, TWEEDIE_KNOTS = 10, 400


@dataclass(frozen=True)
class Problem:
    """What a part is fitted to. `rows` are its records among all of them."""

    kind: str
    rows: Array
    y: Array
    offset: Array
    covariates: Mapping[str, Covariate]


@dataclass(frozen=True)
class Part:
    problem: Problem
    likelihood: Likelihood
    designs: Sequence[Design]  # one for each predictor
    kept: Sequence[Array]  # their independent columns
    maximum: newton.Maximum
    scalars: Mapping[str, float]  # sigma, theta, power or dispersion

    @property
    def matrices(self) -> list[sparse.csr_array]:
        return [*map(only_columns, (each.matrix for each in self.designs), self.kept)]

    @property
    def parameters(self) -> int:
        others = {"lognormal": 1, "tweedie": 2}.get(self.problem.kind, 0)
        return len(self.maximum.covariance) + others

    @property
    def residual_df(self) -> int:
        return len(self.problem.y) - len(self.kept[0])

    def coefficients(self, predictor: int) -> Array:
        """For every column. A redundant one has 0."""
        found = np.zeros(len(self.designs[predictor].names))
        found[self.kept[predictor]] = self.maximum.coefficients[predictor]
        return found

    def covariance(self, sandwich: bool = False) -> Array:
        """The sandwich needs no dispersion, since the scores measure it."""
        inverse = self.maximum.covariance
        if not sandwich:
            is_quasi = self.problem.kind == "quasi_poisson"
            return inverse * (self.scalars["dispersion"] if is_quasi else 1)
        density = partial(self.likelihood.log_density, self.problem.y)
        scores = newton.slopes(density, self.maximum.predictors)
        middle = newton.weighted_gram(self.matrices, lambda i, j: scores[i] * scores[j])
        return np.asarray(inverse @ middle @ inverse)


def _start(problem: Problem, kept: Sequence[Array], previous: Part | None) -> list[Array]:
    """A smaller model's coefficients, or the overall mean. Added terms come last."""
    start, y = [np.zeros(len(each)) for each in kept], problem.y
    for own, known in zip(start, previous.maximum.coefficients if previous else (), strict=False):
        own[: len(known)] = known
    if not previous:
        means = {"binomial": special.logit((y.sum() + 0.5) / (len(y) + 1))}
        start[0][0] = means.get(problem.kind, np.log(y.sum() / np.exp(problem.offset).sum()))
    return start


def _tweedie_shape(y: Array, eta: Array, start: Sequence[float]) -> tuple[float, float, float]:
    """The best power and dispersion at these means, and their log-likelihood.

    The costly part of the density is smooth in log y, so a long sample gets it by interpolation.
    """
    from scipy.interpolate import CubicSpline

    values, counts = np.unique(y[y > 0], return_counts=True)
    knots = np.geomspace(values[0], values[-1], TWEEDIE_KNOTS)

    def negated(x: Array) -> float:
        power, dispersion = x[0], np.exp(x[1])
        at = knots if len(values) > TWEEDIE_KNOTS else values
        rest = likelihoods.tweedie_rest(at, power, dispersion)
        if not np.isfinite(rest).all():
            return np.inf
        rest = CubicSpline(np.log(at), rest)(np.log(values)) if at is knots else rest
        return float(-likelihoods.tweedie_kernel(y, eta, power).sum() / dispersion - counts @ rest)

    x = np.array([start[0], np.log(start[1])])
    simplex = x + np.array([[0, 0], [0.02 if x[0] < 1.5 else -0.02, 0], [0, 0.1]])
    options = {"initial_simplex": simplex, "xatol": 1e-4, "fatol": 1e-4}
    with np.errstate(all="ignore"):
        best = optimize.minimize(
            negated, x, method="Nelder-Mead", bounds=[TWEEDIE_POWERS, (None, None)], options=options
        )
    return float(best.x[0]), float(np.exp(best.x[1])), -float(best.fun)


def _refitted(part: Part, likelihood: Likelihood) -> Part:
    density, problem = partial(likelihood.log_density, part.problem.y), part.problem
    maximum = newton.maximise(density, part.matrices, part.maximum.coefficients, problem.offset)
    return replace(part, likelihood=likelihood, maximum=maximum)


def _with_tweedie_shape(part: Part, known: Mapping[str, float]) -> Part:
    """The shape is orthogonal to the mean, so alternating between them ends quickly."""
    y, eta = part.problem.y, part.maximum.predictors[0]
    pearson = float(np.mean((y - np.exp(eta)) ** 2 / np.exp(1.5 * eta)))
    shape, last = (known.get("power", 1.5), known.get("dispersion", pearson)), -np.inf
    for _ in range(TWEEDIE_ROUNDS):
        power, dispersion, total = _tweedie_shape(y, part.maximum.predictors[0], shape)
        part, shape = _refitted(part, likelihoods.tweedie(power, dispersion)), (power, dispersion)
        if total - last < 1e-3:
            break
        last = total
    maximum = replace(part.maximum, log_likelihood=total)
    return replace(part, maximum=maximum, scalars={"power": power, "dispersion": dispersion})


def _with_scalars(part: Part, previous: Part | None) -> Part:
    kind, y, found = part.problem.kind, part.problem.y, part.maximum
    eta, df = found.predictors[0], max(part.residual_df, 1)
    if kind == "lognormal":
        squares = max(((np.log(y) - eta) ** 2).sum(), 1e-300)
        sigma = np.sqrt(squares / df)
        total = likelihoods.lognormal(np.sqrt(squares / len(y))).log_density(y, eta).sum()
        found = replace(found, log_likelihood=total, covariance=found.covariance * sigma**2)
        return Part(
            part.problem,
            likelihoods.lognormal(sigma),
            part.designs,
            part.kept,
            found,
            {"sigma": sigma},
        )
    if kind == "tweedie":
        return _with_tweedie_shape(part, previous.scalars if previous else {})
    if kind in ("poisson", "quasi_poisson"):
        return replace(
            part, scalars={"dispersion": ((y - np.exp(eta)) ** 2 / np.exp(eta)).sum() / df}
        )
    if part.likelihood.has_theta:
        return replace(
            part, scalars={"theta": float(likelihoods.theta_of(found.predictors[-1][0]))}
        )
    return part


def fit_part(
    problem: Problem, terms: Sequence[Sequence[Term]], previous: Part | None = None
) -> Part:
    """`terms` are those of the mean, and then of any extra zeros. `previous` gives a start."""
    likelihood = (
        previous.likelihood if previous and problem.kind == "tweedie" else KINDS[problem.kind]
    )
    formulas = [*terms, *[()] * likelihood.has_theta]
    designs = [design(each, problem.covariates, problem.rows) for each in formulas]
    matrices = [each.matrix for each in designs]
    kept = [*map(independent_columns, matrices)]
    matrices = [*map(only_columns, matrices, kept)]
    density = partial(likelihood.log_density, problem.y)
    maximum = newton.maximise(density, matrices, _start(problem, kept, previous), problem.offset)
    return _with_scalars(Part(problem, likelihood, designs, kept, maximum, {}), previous)


def with_expected_information(part: Part) -> Part:
    """The other kinds have a canonical link, under which it is the observed information.

    The mean is orthogonal to theta in expectation, so its errors are those of a known theta.
    """
    mean, shape = np.exp(part.maximum.predictors[0]), part.scalars
    if part.problem.kind == "negative_binomial":
        weights = mean / (1 + mean / shape["theta"])
    elif part.problem.kind == "tweedie":
        weights = mean ** (2 - shape["power"]) / shape["dispersion"]
    else:
        return part
    own = newton.inverse(newton.weighted_gram(part.matrices[:1], lambda i, j: weights))
    covariance = linalg.block_diag(own, part.maximum.covariance[len(own) :, len(own) :])
    return replace(part, maximum=replace(part.maximum, covariance=covariance))


def share_explained(part: Part, null: Part) -> float:
    """Of the deviance. Where that has no fixed scale, the likelihood-ratio R², as for a normal."""
    y, gain = part.problem.y, part.maximum.log_likelihood - null.maximum.log_likelihood
    if part.problem.kind == "binomial":
        best = 0.0
    elif part.problem.kind in ("poisson", "quasi_poisson"):
        best = (special.xlogy(y, y) - y - special.gammaln(y + 1)).sum()
    else:
        return float(-np.expm1(-2 * gain / len(y)))
    return float(gain / max(best - null.maximum.log_likelihood, 1e-300))
