"""Rat River Dolly Varden: the printed tables of Zhu et al. (2025) as tidy ones."""

from collections.abc import Mapping
from pathlib import Path

import pandas as pd
from numpy import exp
from scipy.optimize import brentq
from scipy.special import expit

from stockdoc.inputs.loading import read_columns

MEAN_INDEX = 6.36  # fish per set, from the original's results for its catch-at-age model
# Table 11 prints 0, which is a bound. These reproduce the mortality rates of Table 12.
INFERRED_T0 = {"male": -0.45, "female": -0.25, "all": -0.25}
LENGTH_TRAITS = ("linf_mm", "k_length", "t0_length", "lw_log_a", "lw_b")
WEIGHT_TRAITS = ("winf_g", "k_weight", "t0_weight")


def _reconstructed_index(effects: pd.DataFrame, sets: pd.DataFrame) -> pd.DataFrame:
    """The hurdle model's year effects, as the chance of a catch times its size.

    This is not the authors' index. The other covariates are folded into an intercept that gives the
    observed number of empty sets. Zero-truncation is ignored, since the dispersion is not printed.
    """
    totals = sets.groupby("year").sum(numeric_only=True)
    effects = effects.set_index("year").reindex(
        totals.index, fill_value=0
    )  # the base year has none

    def excess_of_empty_sets(intercept: float) -> float:
        expected = totals["total_sets"] * expit(-intercept - effects["presence"])
        return float(expected.sum() - totals["zero_catch_sets"].sum())

    intercept = brentq(excess_of_empty_sets, -10, 10)
    index = exp(effects["count"]) * expit(intercept + effects["presence"])
    return (MEAN_INDEX * index / index.mean()).round(2).rename("index").reset_index()


def _with_percentages(sets: pd.DataFrame) -> pd.DataFrame:
    totals = sets.groupby("year", as_index=False).sum(numeric_only=True).assign(site="all")
    rows = pd.concat([sets, totals])
    return rows.assign(percent=(100 * rows["zero_catch_sets"] / rows["total_sets"]).round(2))


def prepare(raw: Mapping[str, Path]) -> dict[str, pd.DataFrame]:
    harvest = read_columns(raw["harvest.csv"], "year", "harvest_total")
    sets = read_columns(raw["sets.csv"], "year", "zero_catch_sets", "total_sets", labels=["site"])
    effects = read_columns(raw["year_effects.csv"], "year", "count", "presence")
    life = read_columns(raw["life_history.csv"], *LENGTH_TRAITS, *WEIGHT_TRAITS, labels=["sex"])
    life = life.set_index(life["sex"].str.lower().rename("group"))
    length_weight = {"ln_a": life["lw_log_a"], "b": life["lw_b"]}
    growth = {"linf": life["linf_mm"], "k": life["k_length"], "t0": life["t0_length"]}
    for_mortality = {
        "linf": life["linf_mm"] / 10,
        "k": life["k_length"],
        "t0": life.index.map(INFERRED_T0),
        "winf": life["winf_g"] / 1000,
        "k_weight": life["k_weight"],
        "t0_weight": life["t0_weight"],
        "b": life["lw_b"],
    }
    return {
        "catch.csv": harvest[["year"]].assign(catch=harvest["harvest_total"]),
        "sets.csv": _with_percentages(sets),
        "reconstructed_index.csv": _reconstructed_index(effects, sets),
        "length_weight.csv": pd.DataFrame(length_weight).reset_index(),
        "growth.csv": pd.DataFrame(growth).reset_index(),
        "traits.csv": pd.DataFrame(for_mortality).round(6).reset_index(),
    }
