"""Find a mode, judge it, and carry its uncertainty to derived quantities."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import optimize

from stockdoc.inference.engine import Array, Objective
from stockdoc.notes import Note

STEP = 1e-5  # of central differences, so parameters should be of order 1
NEWTON_STEPS = 4
CLOSE_ENOUGH = 1e-5  # standard errors from the mode
LARGEST_SD = 1e3  # a parameter less certain than this is running off to infinity


def jacobian(function: Callable[[Array], Array], x: Array) -> Array:
    steps = STEP * np.eye(len(x))
    return np.stack([(function(x + h) - function(x - h)) / (2 * STEP) for h in steps], axis=-1)


@dataclass(frozen=True)
class Mode:
    theta: Array
    covariance: Array  # NaN unless the gradient is zero and the Hessian negative definite

    @property
    def converged(self) -> bool:
        return bool(np.isfinite(self.covariance).all())

    @property
    def notes(self) -> list[Note]:
        return [] if self.converged else [Note("convergence.mode", warning=True)]

    def propagate(self, function: Callable[[Array], Array]) -> tuple[Array, Array]:
        """A function of the parameters, and its standard errors by the delta method."""
        slopes = jacobian(function, self.theta)
        return function(self.theta), np.sqrt(((slopes @ self.covariance) * slopes).sum(axis=-1))


def find_mode(objective: Objective, start: Array) -> Mode:
    """A quasi-Newton search, finished by Newton steps on differences of the exact gradient."""

    def negated(theta: Array) -> tuple[float, Array]:
        try:
            value, gradient = objective(theta)
        except RuntimeError:  # Stan rejected the point
            value, gradient = np.nan, theta
        return (-value, -gradient) if np.isfinite(value) else (np.inf, np.full(len(theta), np.nan))

    with np.errstate(all="ignore"):
        theta = optimize.minimize(negated, start, jac=True, method="BFGS").x
    for _ in range(NEWTON_STEPS):
        hessian = jacobian(lambda x: negated(x)[1], theta)
        hessian = (hessian + hessian.T) / 2
        if not np.isfinite(hessian).all() or np.linalg.eigvalsh(hessian)[0] < LARGEST_SD**-2:
            break
        covariance, gradient = np.linalg.inv(hessian), negated(theta)[1]
        theta = theta - covariance @ gradient
        if gradient @ covariance @ gradient < CLOSE_ENOUGH**2:
            return Mode(theta, np.asarray(covariance, dtype=float))
    return Mode(theta, np.full((len(theta), len(theta)), np.nan))
