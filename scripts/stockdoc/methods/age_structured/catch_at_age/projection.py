"""Carry every draw of a population forward under a constant catch."""

from collections import defaultdict
from collections.abc import Mapping

import numpy as np

from stockdoc.inference.engine import Array
from stockdoc.methods.age_structured.catch_at_age.population import (
    Population,
    by_fishery,
    exploitation_rate,
    total,
)
from stockdoc.methods.age_structured.catch_at_age.settings import Settings

MOST_REFINEMENTS = 100  # of F. A few are enough unless it is large
SIZES = ("ssb", "depletion", "ssb_over_ssb_msy", "recruits", "spawners")
RATIOS = {
    "depletion": ("ssb", "ssb0"),
    "ssb_over_ssb_msy": ("ssb", "ssb_msy"),
    "u_over_u_msy": ("u", "u_msy"),
    "f_over_f_msy": ("f", "f_msy"),
}


def _rates(
    settings: Settings, stock: Population, numbers: Array, catches: Array
) -> tuple[Array, Array]:
    """The rates that take these catches, as far as they may, and the share that they take."""
    per_fish = stock.selectivity if settings.projection.in_numbers else stock.selected_weight
    rates = np.zeros(stock.shares.shape)
    for _ in range(MOST_REFINEMENTS):
        exposed = by_fishery(numbers * stock.fates(settings, rates).exposure, per_fish)
        wanted = catches / exposed
        if not settings.fishing.is_continuous:
            share = settings.most_removed / np.maximum(wanted.sum(axis=1), settings.most_removed)
            return wanted * share[:, None], share
        before, rates = rates, np.minimum(wanted, settings.fishing.max_f)
        if abs(rates - before).max() < 1e-9:
            break
    return rates, 1 - ((wanted - rates) * exposed).sum(axis=1) / (catches.sum() or 1)


def project(
    settings: Settings, stock: Population, past_ssb: Array, catches: Array, strengths: Array
) -> dict[str, Array]:
    """Quantities by draw and year, from the year after the data.

    `catches` are each fishery's, in tonnes or thousands, and `past_ssb` runs to the last year of
    data. `strengths`, by draw and year, multiply the recruitment that the curve gives. There is one
    more than the years of catch: fish that spawn at the start of that year are counted too.
    """
    lag, numbers, found = settings.recruit_lag, stock.numbers.copy(), defaultdict(list)
    ssb = [*past_ssb.T]

    def recruit(parents: Array | None, strength: Array) -> None:
        curve = stock.initial_recruits if parents is None else stock.recruits(parents)
        numbers[..., 0] = (curve * strength / settings.sexes)[:, None]

    for year, strength in enumerate(strengths.T):
        if year and lag:
            recruit(ssb[-lag] if lag <= len(ssb) else None, strength)
        elif year and not settings.recruits_late:
            recruit(total(numbers, stock.fecundity), strength)
        rates, share = _rates(settings, stock, numbers, catches)
        fates = stock.fates(settings, rates)
        ssb.append(total(numbers * fates.spawning, stock.fecundity))
        if settings.recruits_late:
            recruit(ssb[-1], strength)
        caught = (rates * by_fishery(numbers * fates.exposure, stock.selected_weight)).sum(axis=1)
        for name, values in {
            "ssb": ssb[-1],
            "recruits": numbers[..., 0].sum(axis=1),
            "spawners": (numbers * fates.spawning * stock.maturity).sum(axis=2),
            "u": exploitation_rate(
                settings, rates.sum(axis=1), caught, total(numbers, stock.weight)
            ),
            "f": stock.summary_f(settings, numbers, fates, rates),
            "fishery_f": rates,
            "share_taken": share,
        }.items():
            found[name].append(values)
        survivors = numbers * fates.survival
        numbers[..., 1:] = survivors[..., :-1]
        numbers[..., -1] += survivors[..., -1]
    sizes = () if settings.spawning_time else SIZES
    return {name: np.stack(x if name in sizes else x[:-1], axis=1) for name, x in found.items()}


def with_ratios(series: Mapping[str, Array], draws: Mapping[str, Array]) -> dict[str, Array]:
    """These yearly series, and their ratios to each draw's reference points."""
    found = {
        name: series[of] / draws[over][:, None]
        for name, (of, over) in RATIOS.items()
        if of in series
    }
    return {**series, **found}
