"""Where the chance that all units are above their benchmarks crosses a probability."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from stockdoc.inference.engine import Array

BATCHES = 50  # trials are dealt into batches, which are resampled for the Monte Carlo error
MOST_BINS = 3000
RESAMPLES = 200
BANDWIDTH = 0.08  # the smoother's SD, as a share of abundance
NARROWEST_BANDWIDTH = 1.5  # bins


@dataclass
class Bins:
    """Counts of trial-years by batch and bin of total spawners. Their size is fixed."""

    width: float
    cases: Array
    successes: Array

    @classmethod
    def empty(cls, width: float) -> "Bins":
        return cls(width, np.zeros((BATCHES, MOST_BINS)), np.zeros((BATCHES, MOST_BINS)))

    def add_trials(self, total: Array, success: np.ndarray, first_trial: int) -> None:
        """By year and trial. Bins are (0, width], (width, 2 width] and so on."""
        position = np.ceil(total / self.width) - 1
        inside = (position >= 0) & (position < MOST_BINS)
        batch = (first_trial + np.arange(total.shape[1])) % BATCHES
        cells = (batch * MOST_BINS + position)[inside].astype(int)
        for counts, weights in ((self.cases, None), (self.successes, success[inside])):
            counts += np.bincount(cells, weights, counts.size).reshape(counts.shape)

    def add_rows(self, rows: pd.DataFrame) -> None:
        cells = (rows["batch"].to_numpy(int) % BATCHES, rows["bin"].to_numpy(int))
        np.add.at(self.cases, cells, rows["cases"].to_numpy())
        np.add.at(self.successes, cells, rows["successes"].to_numpy())

    def rows(self) -> pd.DataFrame:
        cells = np.nonzero(self.cases)
        counts = {"cases": self.cases[cells], "successes": self.successes[cells]}
        return pd.DataFrame({"batch": cells[0], "bin": cells[1]} | counts)


def smoothed(x: Array, cases: Array, successes: Array, width: float) -> Array:
    """A local line through the shares, weighted by cases and a normal kernel. Bins are last."""
    distance = (x[:, None] - x) / np.maximum(BANDWIDTH * x, NARROWEST_BANDWIDTH * width)
    kernel = np.exp(-(distance**2) / 2)
    n0, n1, n2 = (cases @ (kernel * distance**power) for power in range(3))
    s0, s1 = (successes @ (kernel * distance**power) for power in range(2))
    n2 = n2 + 1e-6 * n0  # a bin with no neighbours gets its own share
    with np.errstate(invalid="ignore"):
        return np.asarray(np.clip((s0 * n2 - s1 * n1) / (n0 * n2 - n1**2), 0, 1))


def first_crossing(x: Array, curves: Array, p: float) -> Array:
    """Where each row first reaches p from below. NaN if it starts above p, or stays below."""
    after = np.argmax(curves >= p, axis=1)
    rows, before = np.arange(len(curves)), np.maximum(after - 1, 0)
    low, high = curves[rows, before], curves[rows, after]
    with np.errstate(invalid="ignore", divide="ignore"):
        return np.where(
            after > 0, x[before] + (p - low) / (high - low) * (x[after] - x[before]), np.nan
        )


def crossings(
    bins: Bins, fewest_cases: int, probabilities: list[float], rng: np.random.Generator
) -> tuple[pd.DataFrame, dict[str, Array]]:
    """The curve, and each rule's LRPs by resample and probability. Row 0 is the sample itself."""
    kept = bins.cases.sum(axis=0) >= fewest_cases
    x = (np.flatnonzero(kept) + 0.5) * bins.width
    resampled = rng.multinomial(BATCHES, np.full(BATCHES, 1 / BATCHES), RESAMPLES)
    weights = np.vstack([np.ones(BATCHES), resampled])
    cases, successes = weights @ bins.cases[:, kept], weights @ bins.successes[:, kept]
    shares = np.divide(successes, cases, out=np.full(cases.shape, np.inf), where=cases > 0)
    curves = smoothed(x, cases, successes, bins.width)
    found = {
        rule: np.full((len(weights), len(probabilities)), np.nan)
        for rule in ("smooth", "closest_bin")
    }
    for i, p in enumerate(probabilities if kept.any() else ()):
        found["smooth"][:, i] = crossing = first_crossing(x, curves, p)
        closest = x[np.abs(shares - p).argmin(axis=1)]
        found["closest_bin"][:, i] = np.where(np.isnan(crossing), np.nan, closest)
    return pd.DataFrame(
        {"total": x, "cases": cases[0], "share": shares[0], "smooth": curves[0]}
    ), found
