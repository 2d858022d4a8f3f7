"""Age and length compositions: from a table to samples, and the cells in which they are fitted."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from stockdoc.errors import Problems, UserError
from stockdoc.inference.engine import Array, Positions
from stockdoc.inputs.proportions import normalised
from stockdoc.inputs.schema import PLACE
from stockdoc.methods.age_structured.catch_at_age.fleet_bins import Flags, holders, own_bins
from stockdoc.methods.age_structured.catch_at_age.fleet_settings import CompositionData
from stockdoc.methods.age_structured.catch_at_age.observations import timed
from stockdoc.methods.age_structured.catch_at_age.settings import Settings
from stockdoc.notes import Note, year_spans

SAMPLE = ["fleet", "year", "pooled", "sample"]
PER_SAMPLE = ["last_year", "timing", "sample_size", "ageing"]
LEFT_OUT = -1  # the home of a bin that is counted in none
# Gives each row the lower edge of its bin, and gives every bin's lower edge.
Binner = Callable[[pd.DataFrame], tuple[pd.Series, Array]]


def _tails(observed: Array, most: float, first: int) -> tuple[int, int]:
    """The first and last bins that remain, from `first`. A sex seen in one bin keeps them all."""
    last = len(observed) - 1
    if (observed > 0).sum() < 2:
        return first, last
    low = max(first, min(int((np.cumsum(observed) <= most).sum()), last))
    return low, max(low, last - int((np.cumsum(observed[::-1]) <= most).sum()))


def _without_zeros(homes: Positions, observed: Array) -> Positions:
    """A cell with no fish joins the next that has some, or else the last."""
    seen = np.flatnonzero(np.bincount(homes, observed))
    return np.asarray(seen[np.minimum(np.searchsorted(seen, homes), len(seen) - 1)])


@dataclass(frozen=True)
class Compositions:
    measure: str  # age or length
    options: CompositionData
    bins: Array  # lower edges. The first and last also hold the smaller and larger fish
    samples: pd.DataFrame  # fleet, year, and PER_SAMPLE
    columns: pd.DataFrame  # sample, sex
    observed: Array  # bin by column, summing to 1 over each sample
    starts: Flags | None = None  # sample by bin: where its own bins start. By default, at each
    leaves_out_younger: bool = False  # than a sample's first bin, which would else hold them

    @property
    def fleets(self) -> set[str]:
        return set(self.samples["fleet"])

    def own_bins(self, sample: int) -> Positions:
        """Which of `bins` start one of this sample's."""
        if self.starts is None:
            return np.arange(len(self.bins))
        return np.flatnonzero(self.starts[sample])

    def _folded(self, observed: Array) -> Positions:
        """For each of a sample's own bins, by sex (rows), the one that it is counted in."""
        (sexes, count), most = observed.shape, self.options.fold_tails
        homes = np.arange(observed.size).reshape(observed.shape)
        unsexed = min(self.options.unsexed_bins, count - 1) if sexes == 2 else 0
        observed[0, :unsexed] += observed[-1, :unsexed]
        observed[-1, :unsexed] = 0
        for i in range(sexes) if most is not None else ():
            low, high = _tails(observed[i], most or 0, i * unsexed)
            homes[i] = np.clip(homes[i], i * count + low, i * count + high)
        homes[-1, :unsexed] = homes[0, :unsexed]
        if self.options.is_logistic:
            return _without_zeros(homes.ravel(), observed.ravel()).reshape(observed.shape)
        return homes

    def _homes(self, sample: int, columns: Positions) -> Positions:
        """For each bin of one sample's columns in turn, the one that it is counted in."""
        own, count = self.own_bins(sample), len(self.bins)
        places = (count * np.arange(len(columns))[:, None] + own).ravel()
        own_homes = places[self._folded(self.observed[np.ix_(own, columns)].T)]
        homes = own_homes[:, holders(own, np.arange(count))]
        if self.leaves_out_younger:
            homes[:, : own[0]] = LEFT_OUT
        return homes.ravel()

    @cached_property
    def homes(self) -> list[Positions]:
        columns = self.columns.groupby("sample").indices.values()
        return [self._homes(sample, own) for sample, own in enumerate(columns)]

    @cached_property
    def widths(self) -> Array:
        """Sample by bin, for its own bins. The last is as wide as the one before it."""
        widths = np.zeros((len(self.samples), len(self.bins)))
        for sample in range(len(self.samples)):
            own = self.own_bins(sample)
            gaps = np.diff(self.bins[own])
            widths[sample, own] = np.append(gaps, gaps[-1])
        return widths

    @cached_property
    def cells(self) -> pd.DataFrame:
        """Each has a sample, sex, bin and observed share, once the constant has been added."""
        rows = self.columns.merge(pd.DataFrame({self.measure: self.bins}), how="cross")
        sizes = [*map(len, self.homes)]
        homes = np.concatenate([np.zeros(0, int), *self.homes])
        counted = homes != LEFT_OUT
        homes = (homes + np.repeat(np.cumsum([0, *sizes])[:-1], sizes))[counted]
        observed = self.observed.T.ravel()[counted]
        shares = np.bincount(homes, observed, len(rows)) + self.options.added
        rows = rows.assign(observed=shares).iloc[np.unique(homes)].reset_index(drop=True)
        totals = rows.groupby("sample")["observed"].transform("sum")
        return rows.assign(observed=rows["observed"] / totals)


def no_samples(measure: str, options: CompositionData) -> Compositions:
    samples = pd.DataFrame({name: [] for name in ("fleet", "year", *PER_SAMPLE)})
    columns = pd.DataFrame({"sample": np.zeros(0, int), "sex": []})
    return Compositions(measure, options, np.zeros(1), samples, columns, np.zeros((1, 0)))


def _check_samples(settings: Settings, rows: pd.DataFrame) -> None:
    problems, samples = Problems(), rows.groupby(SAMPLE)
    # Looking at each sample is slow, so first see whether any of them can be at fault.
    takes_one_sex = any(fleet.sex != "both" for fleet in settings.fleets.values())
    is_uniform = (samples[list(PER_SAMPLE)].nunique() <= 1).all(axis=None)
    if is_uniform and (samples["sample_size"].max() > 0).all() and not takes_one_sex:
        return
    for (fleet, year, *_), sample in samples:
        place, only = sample[PLACE].iloc[0], settings.fleets[fleet].sex
        for name in (name for name in PER_SAMPLE if sample[name].nunique() > 1):
            problems.add(
                f"{place}: {fleet} in {year} has more than one {name}. Give one for the whole "
                "sample, with both sexes together, or set samples apart in a column `sample`."
            )
        if not sample["sample_size"].max() > 0:
            problems.add(f"{place}: {fleet} in {year} needs a sample_size above 0. Give one.")
        if only != "both" and not sample["sex"].isin([only, "both"]).all():
            problems.add(f"{place}: '{fleet}' takes only {only}s. Remove the other sex's rows.")
    problems.raise_any()


def with_sexes(settings: Settings, rows: pd.DataFrame, notes: list[Note]) -> pd.DataFrame:
    rows = rows.assign(sex=rows["sex"].replace("", "both"))
    if settings.sexes == 1 and (rows["sex"] != "both").any():
        notes.append(Note("sexes_pooled"))
        rows["sex"] = "both"
    return rows


def compositions(
    settings: Settings,
    empty: Compositions,
    rows: pd.DataFrame,
    weights: dict[str, float],
    binner: Binner,
    notes: list[Note],
) -> Compositions:
    """`empty` says what is measured and how it is read. `weights` multiply sample sizes."""
    rows = with_sexes(settings, rows, notes)
    rows = rows.assign(pooled=rows["sex"] == "both", ageing=rows.get("ageing", ""))
    if empty.options.counts:
        totals = rows.groupby(SAMPLE)["count"].transform("sum")
        sizes = rows.groupby(SAMPLE)["sample_size"].transform("max").fillna(totals)
        rows = rows.assign(proportion=rows["count"] / totals, sample_size=sizes)
    if empty.options.is_logistic:
        rows["sample_size"] = 1.0
    rows["listed"] = rows["proportion"].notna()
    rows, scaled = normalised(rows, SAMPLE)
    notes += scaled
    if rows.empty:
        return empty
    _check_samples(settings, rows)
    rows["bin"], bins = binner(rows)
    if rows.loc[rows["proportion"] > 0, "bin"].nunique() < 2:
        raise UserError(
            f"{rows[PLACE].iloc[0]}: these {empty.measure}s all fall in one class. Check their "
            f"unit, the model's {empty.measure}s and `{empty.measure}_data`."
        )
    grouped = rows.groupby(SAMPLE)
    samples = grouped[[*PER_SAMPLE, PLACE]].first().reset_index()
    labelled = samples.pop("sample") != ""
    samples["sample_size"] *= samples["fleet"].map(weights)
    rows = rows.assign(sample=grouped.ngroup())
    wide = rows.pivot_table("proportion", "bin", ["sample", "sex"], "sum", fill_value=0)
    columns = wide.columns.to_frame(index=False)
    takes_both = samples["fleet"].map(lambda name: settings.fleets[name].sex == "both")
    alone = (columns.groupby("sample").size() == 1) & ~samples["pooled"] & ~labelled & takes_both
    notes += [
        Note("one_sex", {"unit": str(fleet), "years": year_spans(years.tolist())})
        for fleet, years in samples[alone].groupby("fleet")["year"]
    ]
    observed = wide.reindex(bins, fill_value=0).to_numpy(float)
    return replace(
        empty,
        bins=bins,
        samples=timed(settings, samples),
        columns=columns,
        observed=observed,
        starts=own_bins(settings, empty.measure, rows, bins, notes),
        leaves_out_younger=empty.measure == "age" and settings.age_data.younger == "left_out",
    )
