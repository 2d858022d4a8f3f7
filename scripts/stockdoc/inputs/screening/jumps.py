"""Values of an ordered series that leap from their neighbours by more than the series ever does.

All is on the log scale, where a wrong unit or an extra zero is a step of known size.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
# How far a leap must go, in the series' own standard deviations. A dip must go further than a
# peak, since a failed run or year class is commoner than a tenfold one.
SDS_OF_A_DIP, SDS_OF_A_STEP = 5.2, 4
DIP = 1.3  # times the least factor of a peak
SURE_FACTOR = 200  # so large a leap is a slip even in an erratic series, if it leaves its range
OUTSIDE_RANGE = 10
DRIFT = 0.2  # what a true change might add to the logarithm in each year without data


@dataclass(frozen=True)
class Least:
    """The least that is suspect in one kind of series."""

    spike: float  # the factor between one value and its neighbours
    step: float  # the factor of a change that lasts
    sds_of_a_peak: float = 3.6


@dataclass(frozen=True)
class Leap:
    members: NDArray[np.intp]  # positions in the series
    factor: float  # their values over what their neighbours suggest


def usual_spread(differences: Array) -> float:
    """An SD that a few wild differences leave alone."""
    sizes = np.abs(differences)
    usual = sizes[sizes <= 3.5 * 1.4826 * np.median(sizes)]
    return float(np.sqrt(np.mean(usual**2)))


def _neighbours(logs: Array) -> Array:
    """The median of the four nearest values, without the value itself."""
    count = len(logs)
    width = min(5, count)
    starts = np.clip(np.arange(count) - 2, 0, count - width)
    windows = starts[:, None] + np.arange(width)
    others = windows[windows != np.arange(count)[:, None]].reshape(count, width - 1)
    return np.asarray(np.median(logs[others], axis=1))


def _leaves_range(own: Array, others: Array) -> bool:
    beyond = max(own.min() - others.max(), others.min() - own.max())
    return bool(beyond > np.log(OUTSIDE_RANGE))


def spikes(steps: Array, logs: Array, least: Least) -> list[Leap]:
    """Single values far above, or far below, those on both sides."""
    if len(logs) < 3:
        return []
    residuals = logs - _neighbours(logs)
    found = []
    candidates = np.flatnonzero(np.abs(residuals) > np.log(least.spike))
    spread = usual_spread(residuals) if len(candidates) else 0
    for i in candidates:
        beside = [j for j in (i - 1, i + 1) if 0 <= j < len(logs)]
        needed = np.log(least.spike) + DRIFT * (np.abs(steps[beside] - steps[i]).min() - 1)
        sds = least.sds_of_a_peak
        if residuals[i] < 0:
            needed, sds = needed + np.log(DIP), SDS_OF_A_DIP
        needed = min(needed, np.log(SURE_FACTOR))
        from_nearest = (np.sign(residuals[i]) * (logs[i] - logs[beside])).min()
        size = abs(residuals[i])
        if from_nearest < 0.75 * needed or size < needed:
            continue
        from_middle = np.abs(logs - np.median(logs))
        if from_middle[i] < needed and from_middle[beside].min() > np.log(SURE_FACTOR):
            continue  # its neighbours are the odd ones
        is_sure = size > np.log(SURE_FACTOR) and _leaves_range(logs[[i]], np.delete(logs, i))
        if size > sds * spread or is_sure:
            found.append(Leap(np.array([i]), float(np.exp(residuals[i]))))
    return found


def shifts(steps: Array, logs: Array, least: Least) -> list[Leap]:
    """Runs of values that a sudden step sets apart from the longest run."""
    if len(logs) < 2:
        return []
    changes = np.diff(logs)
    needed = np.minimum(np.log(least.step) + DRIFT * (np.diff(steps) - 1), np.log(SURE_FACTOR))
    candidates = np.flatnonzero(np.abs(changes) > needed)
    if not len(candidates):
        return []
    limit = min(SDS_OF_A_STEP * usual_spread(changes), np.log(SURE_FACTOR))
    is_erratic = limit == np.log(SURE_FACTOR)
    cuts = []
    for i in candidates:
        before, after = logs[max(i - 1, 0) : i + 1], logs[i + 1 : i + 3]
        lasting = max(after.min() - before.max(), before.min() - after.max())
        is_unusual = abs(changes[i]) > limit and lasting > 0.75 * max(needed[i], limit)
        of_levels = np.median(logs[i + 1 : i + 4]) - np.median(logs[max(i - 2, 0) : i + 1])
        is_sure = abs(of_levels) > np.log(SURE_FACTOR) and lasting > np.log(OUTSIDE_RANGE)
        if is_unusual or is_sure:
            cuts.append(i)
    runs = np.split(np.arange(len(logs)), np.array(cuts, int) + 1)
    offsets = np.cumsum([0, *changes[cuts]])
    alike = np.abs(offsets[:, None] - offsets) < np.log(least.step)
    main = np.argmax(alike @ [len(run) for run in runs])
    found = []
    for i in np.flatnonzero(~alike[main]):
        apart = abs(np.median(logs[runs[i]]) - np.median(logs[runs[main]]))
        if not is_erratic or apart > np.log(SURE_FACTOR) / 2:  # or it is a turn of a cycle
            found.append(Leap(runs[i], float(np.exp(offsets[i] - offsets[main]))))
    return found
