"""Which of a table's bins of age or length are each fleet's own.

A fleet may lack a row because it caught no such fish, or because another of its bins holds them.
Pooling the missing bin with that other is right in both cases, and a zero only in the first. So
we pool, unless the bin beside the gap is itself thinning out, as the tail of a sparse table does.
"""

from collections.abc import Iterator

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from stockdoc.inference.engine import Array, Positions
from stockdoc.methods.age_structured.catch_at_age.settings import Settings
from stockdoc.notes import Note, rounded, year_spans

Flags = NDArray[np.bool_]

FEWEST_ON_A_GRID = 5  # values, for their even spacing to be no accident
FEWEST_SAMPLES = 3  # that end in the same bin, for that to be no accident
PILED_UP = 0.05  # a last bin's share of the fish that is too large for a natural tail
EMPTY_BEYOND = 2  # bins
NEARLY_ALL = 0.9  # of the samples
MOST_CHANGES = 2  # of a fleet's last bin over the years, beyond which it seems to vary by chance


def holders(edges: ArrayLike, values: ArrayLike) -> Positions:
    """Which of these bins holds each value. The end bins hold those beyond them."""
    return np.asarray(np.maximum(np.searchsorted(edges, np.add(values, 1e-9)) - 1, 0))


def stated_edges(settings: Settings, measure: str, fleet: str) -> Array | None:
    """The lower edges that this fleet's own settings give, if any."""
    own = settings.fleets[fleet]
    if measure == "length":
        return np.array(own.length_bins.lower_edges, dtype=float) if own.length_bins else None
    if not own.age_range:
        return None
    first, last = np.clip(own.age_range, *settings.ages_observed)
    return np.arange(first, last + 1.0)


def pooled_share(
    measure: str, rows: pd.DataFrame, beyond: pd.Series, first: float, last: float
) -> list[Note]:
    """A note on how many of one fleet's fish lie beyond its end bins, if any do."""
    share = rows.loc[beyond, "proportion"].sum() / rows["proportion"].sum()
    if not share:
        return []
    values = {"unit": rows["fleet"].iloc[0], "first": float(first), "last": float(last)}
    return [Note(f"pooled_share.{measure}", values | {"percent": rounded(100 * share, 2)})]


def _on_grid(values: Array, origin: float, step: float) -> Flags:
    steps = (values - origin) / step
    return np.isclose(steps, np.round(steps), rtol=0, atol=1e-6)


def _step(edges: Array) -> float:
    """The least gap between these ordered edges, if the others are its multiples, or else 0."""
    if len(edges) < 2:
        return 0
    least = round(float(np.diff(edges).min()), 6)
    return least if _on_grid(edges, edges[0], least).all() else 0


def clear_width(edges: Array) -> float:
    """The width of the bins that these ordered values plainly start, or else 0."""
    if len(edges) < FEWEST_ON_A_GRID:
        return 0
    step = _step(edges)
    return step if np.isclose(np.diff(edges), step).mean() >= 0.75 else 0


def shared_edges(settings: Settings, lengths: pd.Series) -> Array | None:
    """Those of `length_data.bins`, unless one fleet's lengths are already in wider bins."""
    if not (given := settings.length_data.bins):
        return None
    edges = np.array(given.lower_edges, dtype=float)
    return None if clear_width(np.unique(lengths)) > np.diff(edges).min() + 1e-6 else edges


def _periods(bins: Array, listed: Flags, shares: Array) -> Iterator[Flags]:
    """Split a fleet's samples (rows) where some plainly have wider bins, or a lower last one."""
    used = np.flatnonzero(listed.any(axis=0))
    if listed[:, used].all():  # every sample has the same bins
        yield np.ones(len(listed), dtype=bool)
        return
    finest = np.diff(bins[used]).min(initial=np.inf)
    kinds = pd.DataFrame({"width": 0.0, "offset": 0.0, "last": 0}, index=range(len(listed)))
    for i, own in enumerate(listed):
        if (width := clear_width(bins[own])) > finest + 1e-6:
            kinds.loc[i, ["width", "offset"]] = width, round(bins[own][0] % width, 6) % width
    lasts = pd.Series([np.flatnonzero(own)[-1] for own in listed])
    runs = lasts.groupby((lasts.diff() != 0).cumsum())
    for _, run in runs:
        last, means = run.iloc[0], shares[run.index].mean(axis=0)
        is_early = len(run) >= FEWEST_SAMPLES and (used > last).sum() >= EMPTY_BEYOND
        is_deliberate = len(runs) <= MOST_CHANGES + 1 or means[last] > means[last - 1]
        if is_early and is_deliberate and means[last] >= PILED_UP:
            kinds.loc[run.index, "last"] = last
    numbers = kinds.groupby(list(kinds.columns)).ngroup().to_numpy()
    for number in np.unique(numbers):
        yield numbers == number


def _thinning(listed: Flags, shares: Array) -> Flags:
    """The bins that most samples (rows) lack, or that some lack and that dip below a neighbour."""
    present, means = listed.mean(axis=0), shares.mean(axis=0)
    padded = np.pad(means, 1)
    dips = means < np.maximum(padded[:-2], padded[2:]) / 2
    return np.asarray((present <= 0.5) | ((present < NEARLY_ALL) & dips))


def _inferred(bins: Array, listed: Flags, shares: Array) -> Flags:
    """The bins that these samples (rows) list, and those that they omit for having no fish."""
    own = np.flatnonzero(listed.any(axis=0))
    if len(own) < 2:
        return np.ones(len(bins), dtype=bool)
    starts = np.isin(np.arange(len(bins)), own)
    if step := _step(bins[own]):
        is_thin = _thinning(listed[:, own], shares[:, own])
        starts |= is_thin[holders(bins[own], bins)] & _on_grid(bins, bins[own[0]], step)
    return starts


def _padding(measure: str, fleet: str, edges: Array, shares: Array) -> Iterator[Note]:
    """Warn of zeros that seem only to fill out a table made for another fleet's bins."""
    means = shares.mean(axis=0)
    seen = np.flatnonzero(means)
    if len(shares) < FEWEST_SAMPLES or len(seen) < FEWEST_ON_A_GRID:
        return
    values: dict[str, str | int | float] = {"unit": fleet}
    values["setting"] = "age_range" if measure == "age" else "length_bins"
    last, before = seen[-1], seen[-2]
    if (width := clear_width(edges[seen])) > _step(edges) > 0:
        yield Note("padded.width", values | {"width": width}, warning=True)
    elif len(edges) - 1 - last >= EMPTY_BEYOND and means[last] >= max(PILED_UP, means[before] / 2):
        values |= {"last": float(edges[last]), "percent": rounded(100 * means[last], 2)}
        yield Note(f"padded.{measure}", values, warning=True)


def _inference_notes(
    measure: str, fleet: str, years: list[int], bins: Array, listed: Flags, starts: Flags
) -> Iterator[Note]:
    def described(edges: Array) -> dict[str, str | int | float]:
        ends = {"first": float(edges[0]), "last": float(edges[-1])}
        return {"unit": fleet, "years": year_spans(years), "count": len(edges), **ends}

    own, with_rows = bins[starts], bins[listed.any(axis=0)]
    if not starts.all():
        yield Note(f"own_bins.{measure}", described(own))
    if own[0] < with_rows[0] or own[-1] > with_rows[-1]:
        yield Note(f"omitted_zeros.{measure}", described(with_rows))


def own_bins(
    settings: Settings, measure: str, rows: pd.DataFrame, bins: Array, notes: list[Note]
) -> Flags:
    """By sample and bin, whether one of that sample's own bins starts there.

    `rows` have their `sample`, numbered by fleet and year, their `bin`, and whether their cell was
    `listed` and not blank.
    """
    cells = rows.groupby(["sample", "bin"])[["listed", "proportion"]].sum()
    counts, shares = (
        cells[name].unstack(fill_value=0).reindex(columns=bins, fill_value=0).to_numpy(float)
        for name in cells
    )
    listed, years = counts > 0, rows.groupby("sample")["year"].first().to_numpy()
    starts = np.zeros_like(listed)
    for name, own in rows.groupby("fleet"):
        fleet, samples = str(name), np.unique(own["sample"])
        if (edges := stated_edges(settings, measure, fleet)) is not None:
            starts[samples] = np.isin(bins, edges)
            continue
        if measure == "length":
            edges = shared_edges(settings, own.loc[own["listed"], "length"])
        if edges is not None:
            starts[samples] = np.isin(bins, edges)
        else:
            for period in _periods(bins, listed[samples], shares[samples]):
                some = samples[period]
                starts[some] = found = _inferred(bins, listed[some], shares[some])
                notes += _inference_notes(
                    measure, fleet, years[some].tolist(), bins, listed[some], found
                )
        used = starts[samples].any(axis=0)
        notes += _padding(measure, fleet, bins[used], shares[samples][:, used])
    return starts
