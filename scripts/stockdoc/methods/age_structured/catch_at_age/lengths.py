"""Measured lengths: their bins, their units, and mean lengths at age."""

import numpy as np
import pandas as pd

from stockdoc.errors import UserError
from stockdoc.inference.engine import Array
from stockdoc.inputs.schema import PLACE
from stockdoc.methods.age_structured.catch_at_age.biology import Biology
from stockdoc.methods.age_structured.catch_at_age.compositions import Compositions, with_sexes
from stockdoc.methods.age_structured.catch_at_age.fleet_bins import (
    holders,
    pooled_share,
    shared_edges,
    stated_edges,
)
from stockdoc.methods.age_structured.catch_at_age.growth import edges_of
from stockdoc.methods.age_structured.catch_at_age.observations import timed
from stockdoc.methods.age_structured.catch_at_age.settings import Settings
from stockdoc.notes import Note, rounded, year_spans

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
    """Each row's bin, and the bins of all the fleets together."""
    _check_range(settings, rows[rows["proportion"] > 0])
    assert settings.length_bins
    low, high = edges_of(settings.length_bins)[[0, -1]]
    found, bins = rows["length"].astype(float), []
    for fleet, own in rows.groupby("fleet"):
        given = stated_edges(settings, "length", str(fleet))
        if given is None:
            given = shared_edges(settings, own.loc[own["listed"], "length"])
        edges = np.unique(own["length"]).astype(float) if given is None else given
        edges = edges[(np.append(edges[1:], np.inf) > low) & (edges < high)]  # others hold no fish
        if given is not None and len(edges) < 2:
            raise UserError(
                f"{own[PLACE].iloc[0]}: these lengths all fall in one class. Give '{fleet}' bins "
                f"that lie within `length_bins`, {low:g} to {high:g}, in the same unit."
            )
        found[own.index] = edges[holders(edges, own["length"].to_numpy(float))]
        bins.append(edges)
        if given is not None:
            inside = own["length"].between(given[0], 2 * given[-1] - given[-2], inclusive="left")
            if pooled := pooled_share("length", own, ~inside, edges[0], edges[-1]):
                notes += [Note("lengths_pooled", {"first": edges[0], "last": edges[-1]}), *pooled]
    return found, np.unique(np.concatenate(bins))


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
        values = {"seen": float(seen[-1]), "grown": rounded(grown, 3)}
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
