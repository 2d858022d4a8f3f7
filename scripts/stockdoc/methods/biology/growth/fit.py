"""Fit each group's curves, and give weight at age."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from stockdoc.inference import estimates
from stockdoc.inference.engine import Array
from stockdoc.inference.posterior import Context
from stockdoc.inference.result import Result
from stockdoc.methods.biology.fish import OUTPUT_AGES
from stockdoc.methods.biology.fish_settings import BOTH, TO_CM, TO_KG
from stockdoc.methods.biology.growth.data import Data
from stockdoc.methods.biology.growth.settings import Settings
from stockdoc.methods.biology.least_squares import Solution, solve, usual
from stockdoc.methods.biology.von_bertalanffy import size_at
from stockdoc.notes import Note

FURTHEST_ASYMPTOTE = 5  # times the longest fish, beyond which growth is as good as linear
NAMES = {
    "length": ("linf", "k", "t0", "sigma", "fish", "outliers"),
    "weight": ("winf", "k_weight", "t0_weight", "sigma_weight", "weighed", "outliers_weight"),
}


def _solved(settings: Settings, rows: pd.DataFrame, size: str, power: float) -> Solution:
    ages, sizes = rows["t"].to_numpy(), rows[size].to_numpy()
    is_log, fixed = settings.errors == "lognormal", [] if settings.t0 is None else [settings.t0]

    def residuals(x: Array) -> Array:
        asymptote, k, t0 = np.append(x, fixed)
        grown = -np.expm1(-k * (ages - t0))
        fitted = asymptote * np.sign(grown) * np.abs(grown) ** power
        return np.log(sizes / fitted) if is_log else sizes - fitted

    count, span = 3 - len(fixed), np.ptp(ages)
    starts = [[np.quantile(sizes, 0.9), k / span, ages.min() - 1][:count] for k in (0.7, 3, 12)]
    lower = [0, 0, -10 * ages.max()]
    upper = [FURTHEST_ASYMPTOTE**power * sizes.max(), 200 / span, ages.min() if is_log else np.inf]
    return solve(residuals, starts, (lower[:count], upper[:count]))


def _curve(
    settings: Settings, rows: pd.DataFrame, size: str, power: float
) -> tuple[pd.DataFrame, bool]:
    """Estimates and errors by quantity, and whether the data determine them."""
    rows = kept = rows[rows[size] > 0]
    if settings.outliers:
        first = _solved(settings, rows, size, power)
        kept = rows[usual(first.residuals, first.sigma, settings.outliers)]
    means = kept.groupby("age")[["t", size]].mean()
    found = _solved(settings, means if settings.fit_to == "means" else kept, size, power)
    removed = len(rows) - len(kept) if settings.outliers else np.nan
    values = [*[*found.values, settings.t0][:3], found.sigma, len(kept), removed]
    table = pd.DataFrame({"estimate": pd.Series(values), "se": pd.Series(found.errors)}).set_axis(
        NAMES[size]
    )
    return table.dropna(subset="estimate"), found.determined


def _weights(settings: Settings, curves: pd.DataFrame, data: Data) -> Iterator[pd.DataFrame]:
    """Means in kg. A lognormal fit to single fish gives a median, which is raised to the mean."""
    is_median = settings.errors == "lognormal" and settings.fit_to == "fish"
    for name, line in data.length_weight.items():
        own = curves.loc[name]
        if settings.in_weight:
            curve, variance = (
                own[["winf", "k_weight", "t0_weight"]],
                is_median * own["sigma_weight"] ** 2,
            )
        else:
            curve = [np.exp(line["ln_a"]) * own["linf"] ** line["b"], own["k"], own["t0"]]
            variance = np.nansum([line["sigma"] ** 2, is_median * (line["b"] * own["sigma"]) ** 2])
        asymptote, k, t0 = curve
        start, middle = (
            size_at(OUTPUT_AGES + t, asymptote * np.exp(variance / 2), k, t0, line["b"])
            for t in (0, 0.5)
        )
        yield pd.DataFrame({"sex": name, "age": OUTPUT_AGES, "weight": start, "mid_weight": middle})


def _outputs(settings: Settings, found: pd.DataFrame, data: Data) -> dict[str, pd.DataFrame]:
    wanted = [name for names in NAMES.values() for name in names[:4]]
    curves = found["estimate"].unstack().reindex(columns=wanted)
    curves["linf"] *= TO_CM[settings.length_unit]
    curves["winf"] *= TO_KG[settings.weight_unit]
    tables = {}
    if data.length_weight:
        weights = pd.concat(_weights(settings, curves, data))
        is_pooled = weights["sex"] == BOTH
        tables = {"weights": weights[is_pooled], "weights_by_sex": weights[~is_pooled]}
        lines = pd.DataFrame(data.length_weight).T[["ln_a", "b"]].astype(float)
        from_length = np.exp(lines["ln_a"]) * curves["linf"] ** lines["b"]
        curves = curves.assign(b=lines["b"]).fillna({"winf": from_length})
    sizes = curves.drop(columns=["sigma", "sigma_weight"])
    return tables | {"curves": sizes.reset_index(names="group")}


def fit(settings: Settings, data: Data, context: Context) -> Result:
    parts, notes = {}, []
    for name, rows in data.groups.items():
        if not data.ledger:
            given = rows[["linf", "k", "t0", "fish"]].iloc[0].dropna()
            parts[name] = pd.DataFrame({"estimate": given, "se": np.nan})
            continue
        powers = {"length": 1} | (
            {"weight": data.length_weight[name]["b"]} if settings.in_weight else {}
        )
        curves = [_curve(settings, rows, size, power) for size, power in powers.items()]
        parts[name] = pd.concat(table for table, _ in curves)
        if not all(determined for _, determined in curves):
            notes.append(Note("convergence.curve", {"unit": name}, warning=True))
    found = pd.concat(parts)
    group, quantity = map(found.index.get_level_values, (0, 1))
    reported = estimates.with_errors("mode", quantity, found["estimate"], found["se"], group=group)
    return Result(reported, tables=_outputs(settings, found, data), notes=notes)
