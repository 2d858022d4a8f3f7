"""Measured lengths: their bins, their units, and mean lengths at age."""

import numpy as np
import pandas as pd

from stockdoc.errors import UserError
from stockdoc.inference.engine import Array
from stockdoc.inputs.schema import PLACE
from stockdoc.methods.age_structured.catch_at_age.biology import Biology
from stockdoc.methods.age_structured.catch_at_age.compositions import Compositions, with_sexes
from stockdoc.methods.age_structured.catch_at_age.growth import edges_of
from stockdoc.methods.age_structured.catch_at_age.observations import timed
from stockdoc.methods.age_structured.catch_at_age.settings import Settings
from stockdoc.notes import Note, year_spans

SET = ["fleet", "year", "sex", "timing", "ageing"]
SUSPECT = 2  # a ratio of lengths that suggests inches for centimetres, which is 2.54


def _check_range(settings: Settings, rows: pd.DataFrame) -> None:
    assert settings.length_bins
    low, high = edges_of(settings.length_bins)[[0, -1]]
    if len(stray := rows[(rows["length"] < low) | (rows["length"] >= high)]):
        most = stray["length"].median()
        unit = "It may be in a smaller unit. " if most > SUSPECT * high else ""
        unit = "It may be in a larger unit. " if most < low / SUSPECT else unit
        raise UserError(
            f"{stray[PLACE].iloc[0]}: the length {stray['length'].iloc[0]:g} is beyond "
            f"`length_bins`, {low:g} to {high:g} (rows like it: {len(stray)}). {unit}Give every "
            "length in the unit of `growth`, or widen the bins."
        )


def length_bins(
    settings: Settings, notes: list[Note], rows: pd.DataFrame
) -> tuple[pd.Series, Array]:
    _check_range(settings, rows[rows["proportion"] > 0])
    assert settings.length_bins
    low, high = edges_of(settings.length_bins)[[0, -1]]
    given = settings.length_data.bins
    bins = np.unique(given.lower_edges if given else rows["length"]).astype(float)
    bins = bins[(np.append(bins[1:], np.inf) > low) & (bins < high)]  # no fish can be in others
    if len(bins) < 2:
        return rows["length"] * 0, bins
    if (
        given
        and not rows.loc[rows["proportion"] > 0, "length"]
        .between(*edges_of(given)[[0, -1]], inclusive="left")
        .all()
    ):
        notes.append(Note("lengths_pooled", {"first": bins[0], "last": bins[-1]}))
    places = np.maximum(np.searchsorted(bins, rows["length"] + 1e-9) - 1, 0)
    return pd.Series(bins[places], rows.index), bins


def binning_matrix(settings: Settings, bins: Array) -> Array:
    """The share of each population bin (columns) that lies in each of these."""
    assert settings.length_bins
    edges = edges_of(settings.length_bins)
    below = np.clip((bins[1:, None] - edges[:-1]) / np.diff(edges), 0, 1)
    return np.diff(below, axis=0, prepend=0, append=1)


def unit_warnings(lengths: Compositions, life: Biology) -> list[Note]:
    """Lengths that fit the bins, but are far from the growth curve or from their fleet's others."""
    if lengths.samples.empty:
        return []
    notes, seen = [], lengths.bins[lengths.observed.any(axis=1)]
    grown = max(curve.length_at(life.ages)[0][-1] for curve in life.curves)
    if not grown / SUSPECT < seen[-1] < SUSPECT * grown:
        values = {"seen": float(seen[-1]), "grown": float(f"{grown:.3g}")}
        notes.append(Note("length_unit.all", {**values}, warning=True))
    means = np.bincount(lengths.columns["sample"], lengths.bins @ lengths.observed)
    samples = lengths.samples.assign(mean=means)
    ratios = samples["mean"] / samples.groupby("fleet")["mean"].transform("median")
    return notes + [
        Note("length_unit.some", {"unit": str(fleet), "years": year_spans([*years])}, warning=True)
        for fleet, years in samples[~ratios.between(1 / SUSPECT, SUSPECT)].groupby("fleet")["year"]
    ]


def mean_lengths(
    settings: Settings, rows: pd.DataFrame, bins: Array, notes: list[Note]
) -> pd.DataFrame:
    """The rows with fish, in order of their `set`. Each age must start one of these bins."""
    rows = rows[(rows["count"] > 0) & rows["length"].notna()]
    _check_range(settings, rows)
    for row in rows[~rows["age"].isin(bins)].to_dict("records"):
        raise UserError(
            f"{row[PLACE]}: no bin of ages starts at {row['age']}. They are "
            f"{year_spans(bins.astype(int).tolist())}, and the end ones also hold the fish beyond "
            "them. Pool or remove this row."
        )
    rows = timed(settings, with_sexes(settings, rows, notes))
    rows = rows.assign(set=rows.groupby(SET).ngroup(), bin=np.searchsorted(bins, rows["age"]))
    return rows.sort_values(["set", "age"], ignore_index=True)


NO_MEANS = pd.DataFrame({name: [] for name in (*SET, "set", "age", "bin", "length", "count")})
