"""What any Ricker fit's draws imply: profiles, goal criteria, status, contrast and checks."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from stockdoc.config.priors import Prior
from stockdoc.inference import estimates
from stockdoc.inference.engine import Array
from stockdoc.inference.posterior import pooled
from stockdoc.inference.result import Result
from stockdoc.methods.salmon.generations import generational_mean, runs_within
from stockdoc.methods.salmon.stock_recruit import predictive, status
from stockdoc.methods.salmon.stock_recruit.benchmarks import benchmarks
from stockdoc.methods.salmon.stock_recruit.curve import PARAMETERS
from stockdoc.methods.salmon.stock_recruit.predictive import Check
from stockdoc.methods.salmon.stock_recruit.profiles import (
    QUANTITIES,
    Curves,
    quantity_name,
    round_step,
)
from stockdoc.methods.salmon.stock_recruit.settings import MOST_PROFILE_POINTS, RickerSettings
from stockdoc.notes import Note

LOW_CONTRAST = 4  # Clark et al. (2014)
CHECK_LIMIT = 0.025  # a predictive p-value this close to 0 or 1 is remarked on
CHECK_POINTS_KEPT = 400
CURVE_POINTS = 120
CURVE_LEVELS = {"q05": 0.05, "q10": 0.1, "median": 0.5, "q90": 0.9, "q95": 0.95}
REPORTED = (*PARAMETERS, "ln_alpha_corrected", "s_msy", "s_msy_80", "s_gen", "s_eq", "residual")


def _grid(settings: RickerSettings, s_eq: float, most_seen: float) -> Array:
    """Evenly spaced spawner levels, with the goal's bounds among them."""
    given, goal = settings.profiles, settings.goal
    ranges = [r.upper for r in (goal, given.table) if r]
    ranges += [earlier.upper * max(earlier.factor, 1) for earlier in settings.earlier_goals]
    top = given.up_to or 1.1 * max(most_seen, *ranges, min(np.nan_to_num(s_eq), 3 * most_seen))
    step = given.step or round_step(top, 100)
    step *= math.ceil(top / step / MOST_PROFILE_POINTS)
    levels = step * np.arange(1, max(math.ceil(top / step - 1e-9), 2) + 1)
    bounds = [goal.lower, goal.upper] if goal else []
    return np.unique([float(f"{level:.12g}") for level in (*levels, *bounds)])


def _profiles(settings: RickerSettings, curves: Curves, grid: Array) -> Iterator[pd.DataFrame]:
    for profile in QUANTITIES:
        for fraction in settings.profiles.fractions:
            yield estimates.rows(
                "posterior",
                quantity_name(profile, fraction),
                curves.probability(profile, fraction, grid),
                group=[f"{level:.12g}" for level in grid],
            )


def _criteria(settings: RickerSettings, curves: Curves, grid: Array) -> dict[str, pd.DataFrame]:
    """Each criterion's probability and verdict at every level."""
    parts = []
    for number, criterion in enumerate(settings.criteria):
        p = curves.probability(criterion.profile, criterion.fraction, grid)
        met = p > criterion.above if criterion.above else p < (criterion.below or 0)
        parts.append(pd.DataFrame({"criterion": number, "spawners": grid, "p": p, "met": met}))
    return {"criteria": pd.concat(parts)} if parts else {}


def _curve(curves: Curves, top: float) -> pd.DataFrame:
    spawners = np.linspace(0, top, CURVE_POINTS)
    quantiles = np.quantile(curves.recruits(spawners), list(CURVE_LEVELS.values()), axis=1)
    return pd.DataFrame({"spawners": spawners, **dict(zip(CURVE_LEVELS, quantiles, strict=True))})


def _status(
    draws: Mapping[str, Array], years: NDArray[np.int_], spawners: Array, generation: int
) -> Iterator[pd.DataFrame]:
    means = generational_mean(spawners, generation)
    known = ~np.isnan(means[0])
    years, means = years[known], means[:, known]
    if not known.any():
        return
    if len(means) == 1:
        yield estimates.rows("direct", "generational_spawners", means[0], year=years)
    else:
        statistics = estimates.describe(means)
        yield estimates.rows("posterior", "generational_spawners", year=years, **statistics)
    zones = status.zone(means, draws["s_gen"][:, None], draws["s_msy_80"][:, None])
    for position, name in enumerate(status.ZONES):
        yield estimates.rows("posterior", f"p_{name}", (zones == position).mean(axis=0), year=years)


def _option_effects(
    settings: RickerSettings, draws: Mapping[str, Array], curves: Curves, grid: Array
) -> Iterator[pd.DataFrame]:
    """What the defaults would give, where a reproduction option is on."""
    if settings.benchmarks.s_gen_target:
        default = benchmarks(curves.a, curves.beta, settings.benchmarks.formula)["s_gen"]
        yield estimates.rows("posterior", "s_gen_default", **estimates.describe(default[:, None]))
    if settings.profiles.uncorrected_maximum:
        fraction = max(settings.profiles.fractions)
        for name, each in (("", curves), ("_default", replace(curves, a_at_maximum=curves.a))):
            peak = each.probability("recruitment", fraction, grid).max()
            yield estimates.rows("posterior", f"p_recruitment_peak{name}", peak)


def _check_results(checks: Sequence[Check]) -> tuple[pd.DataFrame, pd.DataFrame, list[Note]]:
    p_values = np.array([check.p_value for check in checks])
    rows = estimates.rows(
        "posterior",
        [f"p_check_{c.name}" for c in checks],
        p_values,
        group=[c.group for c in checks],
    )
    kept = np.linspace(0, len(checks[0].observed) - 1, CHECK_POINTS_KEPT).astype(int)
    points = pd.concat(
        pd.DataFrame({"check": i, "observed": c.observed[kept], "replicated": c.replicated[kept]})
        for i, c in enumerate(checks)
    )
    failed = int((np.minimum(p_values, 1 - p_values) < CHECK_LIMIT).sum())
    return (
        rows,
        points,
        [Note("failed_checks", {"count": failed, "total": len(checks)})] * (failed > 0),
    )


def derive_stock_recruit(
    settings: RickerSettings,
    fitted: Result,
    years: NDArray[np.int_],
    spawners: Array,
    generation: int,
    data_checks: Sequence[Check],
    rng: np.random.Generator,
) -> Result:
    """`spawners` is by draw and consecutive run. Known ones are one row, with NaN for gaps."""
    draws = {name: pooled(fitted.posterior[name]) for name in REPORTED if name in fitted.posterior}
    a = draws.get("ln_alpha_corrected", draws["ln_alpha"])
    at_maximum = draws["ln_alpha"] if settings.profiles.uncorrected_maximum else a
    curves = Curves(a, draws["beta"], draws["s_msy"], at_maximum)
    parent_years = fitted.posterior["parent_year"].to_numpy()
    medians = np.median(spawners, axis=0)
    parents = medians[np.isin(years, parent_years)]
    s_eq = estimates.select(fitted.estimates, "s_eq")["estimate"].item()
    grid = _grid(settings, s_eq, np.nanmax(medians))
    generation = settings.generation_length or generation
    contrast = float(parents.max() / parents.min())

    checks = [*data_checks, *predictive.residual_checks(draws, parent_years // settings.step, rng)]
    check_rows, check_points, notes = _check_results(checks)
    if contrast < LOW_CONTRAST:
        notes.append(Note("low_contrast", {"limit": LOW_CONTRAST}))
    used = {k: Prior(**prior) for k, prior in fitted.about["priors"].items() if k in PARAMETERS}
    levels = np.linspace(0, 1.1 * parents.max(), CURVE_POINTS)
    tables = {
        "curve": _curve(curves, max(grid[-1], 1.1 * parents.max())),
        "checks": check_points,
        "prior_predictive": predictive.predicted_productivity(
            predictive.prior_draws(used, rng), levels, rng
        ),
        "posterior_predictive": predictive.predicted_productivity(draws, levels, rng),
    }
    rows = [
        estimates.rows("direct" if len(spawners) == 1 else "posterior", "contrast", contrast),
        *_status(draws, years, spawners, runs_within(generation, settings.step)),
        *_profiles(settings, curves, grid),
        *_option_effects(settings, draws, curves, grid),
        check_rows,
    ]
    return Result(
        pd.concat(rows),
        tables=tables | _criteria(settings, curves, grid),
        notes=notes,
        about={"generation_length": generation},
    )
