"""Find a mode, judge it, and carry its uncertainty to derived quantities."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy import optimize

from stockdoc.inference.engine import Array, Objective
from stockdoc.notes import Note

STEP = 1e-5  # of central differences, so parameters should be of order 1
PROBE = 1e-4  # standard errors
SEARCHES = 3
NEWTON_STEPS = 4
CLOSE_ENOUGH = 1e-5  # standard errors from the mode
LARGEST_SD = 1e3  # a parameter less certain than this is running off to infinity
SAME_HEIGHT = 1e-3  # of two modes' log densities
REJECTED = 1e12  # the bounded search cannot step back from an infinite value

Bounds = tuple[Array, Array]


def jacobian(function: Callable[[Array], Array], x: Array) -> Array:
    steps = STEP * np.eye(len(x))
    return np.stack([(function(x + h) - function(x - h)) / (2 * STEP) for h in steps], axis=-1)


@dataclass(frozen=True)
class Mode:
    theta: Array
    covariance: Array  # NaN unless the gradient is zero and the Hessian negative definite
    on_bound: tuple[int, ...] = ()  # these have no variance
    flattest: int | None = None  # the parameter most to blame for a Hessian that is not definite

    @property
    def converged(self) -> bool:
        return bool(np.isfinite(self.covariance).all())

    def notes(self, names: Sequence[str] = ()) -> list[Note]:
        """`names` are those of the elements of theta."""
        found: dict[str, dict[str, str | int | float]] = {}
        if self.flattest is not None and names:
            found["hessian"] = {"name": names[self.flattest]}
        elif not self.converged:
            found["mode"] = {}
        if self.on_bound:
            found["bound"] = {"names": ", ".join(names[i] for i in self.on_bound)}
        return [Note(f"convergence.{key}", values, warning=True) for key, values in found.items()]

    def propagate(self, function: Callable[[Array], Array]) -> tuple[Array, Array]:
        """A function of the parameters, and its standard errors by the delta method."""
        slopes = jacobian(function, self.theta)
        return function(self.theta), np.sqrt(((slopes @ self.covariance) * slopes).sum(axis=-1))

    @property
    def probes(self) -> Array:
        """For `standard_errors`: the mode, then a small step along each uncorrelated axis."""
        if not self.converged:
            return self.theta[None]
        free = np.flatnonzero(np.diag(self.covariance))
        axes = np.zeros((len(free), len(self.theta)))
        axes[:, free] = np.linalg.cholesky(self.covariance[np.ix_(free, free)]).T
        return np.vstack([self.theta, self.theta + PROBE * axes])


def standard_errors(values: Array) -> Array:
    """The delta method, for a function that has been evaluated at all of `Mode.probes`."""
    if len(values) == 1:
        return np.full(values.shape[1:], np.nan)
    return np.asarray(np.sqrt((((values[1:] - values[0]) / PROBE) ** 2).sum(axis=0)))


def _negated(objective: Objective, theta: Array) -> tuple[float, Array]:
    (value,), (gradient,) = objective(theta[None])
    if np.isfinite(value) and np.isfinite(gradient).all():
        return -value, -gradient
    return np.inf, np.full(len(theta), np.nan)


def _polished(objective: Objective, theta: Array, low: Array, high: Array) -> Mode:
    """Newton steps on differences of the exact gradient, in the parameters that are free."""
    covariance = np.full((len(theta), len(theta)), np.nan)
    free = (theta > low + STEP) & (theta < high - STEP)
    held = tuple(np.flatnonzero(~free).tolist())

    steps = STEP * np.eye(len(theta))[free]
    for _ in range(NEWTON_STEPS if free.any() else 0):
        hessian = (objective(theta - steps)[1] - objective(theta + steps)[1])[:, free] / (2 * STEP)
        hessian = (hessian + hessian.T) / 2
        if not np.isfinite(hessian).all():
            break
        curvatures, axes = np.linalg.eigh(hessian)
        if curvatures[0] < LARGEST_SD**-2:
            return Mode(
                theta, covariance, held, int(np.flatnonzero(free)[abs(axes[:, 0]).argmax()])
            )
        inverse, (value, gradient) = np.linalg.inv(hessian), _negated(objective, theta)
        better = np.clip(theta - inverse @ gradient[free] @ steps / STEP, low, high)
        new_value, new_gradient = _negated(objective, better)
        if not new_value <= value + CLOSE_ENOUGH:
            break
        theta = better
        if new_gradient[free] @ inverse @ new_gradient[free] < CLOSE_ENOUGH**2:
            covariance = np.zeros_like(covariance)
            covariance[np.ix_(free, free)] = inverse
            break
    return Mode(theta, covariance, held)


def find_mode(objective: Objective, start: Array, bounds: Bounds | None = None) -> Mode:
    """A quasi-Newton search, finished by Newton steps. With bounds, it may restart."""
    negated = partial(_negated, objective)

    def finite(theta: Array) -> tuple[float, Array]:
        value, gradient = negated(theta)
        return min(value, REJECTED), np.nan_to_num(gradient)

    with np.errstate(all="ignore"):
        if not bounds:
            theta = optimize.minimize(negated, start, jac=True, method="BFGS").x
            return _polished(objective, theta, *np.outer([-np.inf, np.inf], np.ones(len(start))))
        for _ in range(SEARCHES):
            start = optimize.minimize(
                finite,
                start,
                jac=True,
                method="L-BFGS-B",
                bounds=optimize.Bounds(*bounds),
                options={"maxcor": 60, "ftol": 1e-13, "gtol": 1e-4, "maxiter": 3000},
            ).x
            if (mode := _polished(objective, start, *bounds)).converged:
                break
            start = mode.theta
    return mode


def find_best_mode(
    objective: Objective, starts: Iterable[Array], bounds: Bounds | None = None
) -> Mode:
    """The highest that searches from these starts reach: of equals, the first that converged.

    A higher point that did not converge beats a lower one that did, which is only a local mode.
    """
    modes = [find_mode(objective, start, bounds) for start in starts]
    heights = [-_negated(objective, mode.theta)[0] for mode in modes]
    lowest = max(heights) - SAME_HEIGHT
    best = [mode for mode, height in zip(modes, heights, strict=True) if height >= lowest]
    return next((mode for mode in best if mode.converged), best[0])
