"""What the section templates say about an analysis, beside its estimates."""

from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd

from stockdoc.config.base import BASE
from stockdoc.exhibits import verdicts
from stockdoc.exhibits.analysis import Runs
from stockdoc.exhibits.diagnostics import jitter_facts
from stockdoc.exhibits.selection import Comparison
from stockdoc.exhibits.words import Number, Phrase, Wording
from stockdoc.methods.age_structured.catch_at_age import names
from stockdoc.methods.age_structured.catch_at_age.fleet_settings import WHOLE_STOCK
from stockdoc.methods.age_structured.catch_at_age.outlook_exhibits import quota_of
from stockdoc.methods.age_structured.catch_at_age.quantities import recent_years


def facts(
    runs: Runs, compared: Sequence[Comparison], groups: Mapping[str, Wording]
) -> dict[str, Any]:
    base = runs[BASE]
    settings, data, about, now = base.settings, base.data, base.result.about, names.status_key(base)
    curves = [settings.selectivity_of(name)[1] for name in data.fleets]
    recent = [data.years[i] for i in recent_years(data, settings.msy_first_year)]

    def topic(each: Comparison) -> dict[str, Any]:
        ratios = pd.Series([now.of(run, each.fit) for run in each.runs])
        extent = {"low": Number(ratios.min(), "2"), "high": Number(ratios.max(), "2")}
        return {"name": each.topic, "suffix": each.suffix, "fit": each.fit, **extent}

    return {
        "fit": base.best_fit,
        "first_year": str(data.years[0]),
        "last_year": str(data.years[-1]),
        "now": str(now.year),
        "horizon": str(data.now + settings.projection.years),
        "ratio": now.label(groups),
        "fisheries": [groups[name] for name in settings.fisheries],
        "indexed": [groups[name] for name in data.indexed_fleets],
        "aged": [groups[name] for name in data.aged_fleets],
        "logistic": any(curve.spread for curve in curves),
        "double_normal": any(curve.peak for curve in curves),
        "walk": any(curve.steps for curve in curves),
        "at_length": any(curve.at_length for curve in curves),
        "mean_of_one": [
            groups[n] for n, curve in zip(data.fleets, curves, strict=True) if curve.mean_of_one
        ],
        "tapered": any(curve.taper_below for curve in curves),
        "measured": [groups[name] for name in data.measured_fleets],
        "whole_stock": [
            groups[n] for n in data.indexed_fleets if settings.fleets[n].index in WHOLE_STOCK
        ],
        "one_sex": [groups[name] for name in data.fleets if settings.fleets[name].sex != "both"],
        "multiplied": [
            (groups[name], " (", Number(each.catch_multiplier, "exact"), ")")
            for name, each in settings.fisheries.items()
            if each.catch_multiplier != 1
        ],
        "fished_start": any(each.initial_f for each in settings.fisheries.values()),
        "pooled_years": any(
            (s["last_year"] > s["year"]).any() for s in (data.ages.samples, data.lengths.samples)
        ),
        "rate": names.rate(base),
        "continuous": settings.fishing.is_continuous,
        "uses_lengths": settings.uses_lengths,
        "estimates_growth": settings.estimates_growth,
        "capped": any(note.key.startswith("f_at_cap") for note in base.result.notes),
        "quota": quota_of(base, groups),
        "unit": Phrase(f"unit_long.{settings.projection.unit}"),
        "generation": about.get("generation"),
        "since": str(about.get("since")),
        "deviations": [
            str(y)
            for ys in (data.deviations.years, data.deviations.main)
            for y in (*ys[:1], *ys[-1:])
        ],
        "bias_shares": [
            Number(x, "2") for x in base.result.tables["bias_adjustment"]["share"].unique()[:2]
        ],
        "age_bins": [int(age) for age in data.ages.bins[[0, -1]]],
        "length_bins": [Number(edge, "exact") for edge in data.lengths.bins[[0, -1]]],
        "msy_years": [str(recent[0]), str(recent[-1])],
        "has_msy": bool(pd.notna(base.value("msy", fit=base.best_fit))),
        "catches": [f"{catch:.12g}" for catch in about.get("catches", ())],
        "shown": f"{about.get('shown', 0):.12g}",
        "shares": [
            (groups[name], " (", Number(share, "percent"), ")")
            for name, share in about.get("shares", {}).items()
            if share
        ],
        "jitter": jitter_facts(runs),
        "outlook": verdicts.outlook(base, "u", Phrase(f"unit_long.{settings.projection.unit}")),
        "spread": verdicts.status_range(runs, names.status_key),
        "topics": [*map(topic, compared)],
    }
