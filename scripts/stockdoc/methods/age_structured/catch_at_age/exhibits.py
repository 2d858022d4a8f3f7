"""The tables, figures and facts of a catch-at-age analysis."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import pandas as pd

from stockdoc.config.base import BASE
from stockdoc.exhibits.analysis import Run, Runs
from stockdoc.exhibits.chains import Panel, chain_figures
from stockdoc.exhibits.composition_fits import ages_seen, composition_figures, mean_age_figure
from stockdoc.exhibits.diagnostics import diagnostic_exhibits, jitter_facts, of_kind
from stockdoc.exhibits.index_fits import index_exhibits
from stockdoc.exhibits.model import Exhibit, Report
from stockdoc.exhibits.posteriors import chains_of, convergence_table, density_figure
from stockdoc.exhibits.scenarios import comparisons, definitions_table
from stockdoc.exhibits.selection import Comparison, Key, estimates_table, keys_of
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.methods.age_structured.catch_at_age import mode_exhibits, names
from stockdoc.methods.age_structured.catch_at_age.input_exhibits import input_exhibits
from stockdoc.methods.age_structured.catch_at_age.quantities import recent_years
from stockdoc.methods.age_structured.catch_at_age.status_exhibits import status, status_exhibits

BOXES_PER_FIGURE = 9
Groups = Mapping[str, Wording]


def _parameter_keys(runs: Sequence[Run]) -> list[Key]:
    return [key for key in keys_of(runs, names.PARAMETERS) if key.quantity != "msy"]


def _fits_to_data(runs: Runs, own: Runs, groups: Groups) -> Iterator[Exhibit]:
    tables = runs[BASE].result.tables
    yield from index_exhibits(tables["indices"], groups, of_kind(runs, "retrospective"))
    if "ages" in tables:
        yield from composition_figures(tables["ages"], groups)
        yield mean_age_figure(tables["mean_ages"], groups)
    shown = set(runs[BASE].data.aged_fleets)
    for run in own.values():
        for name in (name for name in run.data.aged_fleets if name not in shown):
            shown.add(name)
            rows = run.result.tables["ages"]
            yield ages_seen(rows[rows["fleet"] == name], groups[name], f"_{len(shown)}")
    if indexed := [run for run in own.values() if len(run.result.tables["environment"])]:
        yield mode_exhibits.environment_figure(indexed)


def _sampling(own: Runs, groups: Groups) -> Iterator[Exhibit]:
    base = own[BASE]
    sampled = {name: run for name, run in own.items() if run.best_fit == "posterior"}
    if sampled:
        yield convergence_table(sampled)
    quantities = [*dict.fromkeys(key.quantity for key in _parameter_keys([base]))]
    if BASE in sampled and quantities:
        yield density_figure(base, quantities, groups)
        panels: list[Panel] = [
            (Quantity(name, groups.get(group, group)), chains)
            for name in quantities
            for group, chains in chains_of(base, name)
        ]
        yield from chain_figures(panels, Phrase("base_parameters"), "_base", [BASE])
    if sampled.keys() - {BASE}:
        name = "ln_r0" if all("ln_r0" in run.posterior for run in sampled.values()) else "ssb0"
        panels = [(run.flagged_label, chains_of(run, name)[0][1]) for run in sampled.values()]
        what = Phrase("in_each_scenario", quantity=Quantity(name))
        yield from chain_figures(panels, what, "_scenarios", [*sampled])


def _compared(best: Comparison, modes: Comparison) -> Iterator[Exhibit]:
    """`best` is by the posterior if it can be."""
    base = modes.runs[0]
    derived, shared, now = names.derived_keys(base), _parameter_keys([base]), names.status_key(base)
    yield best.table("comparison", derived)
    yield best.trajectories("scenario_biomass", names.axis_labels(base, "ssb", "depletion"), now)
    series = names.axis_labels(base, "u", "recruits", "deviation")
    yield best.trajectories("scenario_series", series, Key("u", year=base.data.years[-1]))
    yield best.table("scenario_parameters", shared)
    yield from best.listing(
        "added_parameters", [k for k in _parameter_keys(best.runs) if k not in shared]
    )
    yield modes.table("scenario_objectives", mode_exhibits.objective_keys(modes.runs))
    if best.fit == "posterior":
        main = [key for key in shared if not key.quantity.startswith(("sel_", "ln_theta"))]
        yield modes.table("scenario_modes", [*main, *derived])
        yield best.boxes("scenario_status", [now], names.zone_lines(base))
        yield best.boxes("derived_boxes", derived[:BOXES_PER_FIGURE])
        if shared:
            yield best.boxes("parameter_boxes", shared[:BOXES_PER_FIGURE])


def _comparisons(own: Runs, groups: Groups) -> Iterator[tuple[Comparison, Comparison]]:
    for number, (topic, runs) in enumerate(comparisons(own), 1):
        modes = Comparison(topic, runs, "mode", f"_{number}", groups)
        sampled = [run for run in runs if run.best_fit == "posterior"]
        by_posterior = Comparison(topic, sampled, "posterior", modes.suffix, groups)
        yield by_posterior if len(sampled) > 1 else modes, modes


def _facts(runs: Runs, compared: Sequence[Comparison], groups: Groups) -> dict[str, Any]:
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
        "horizon": str(data.years.stop + settings.projection.years),
        "ratio": now.label(groups),
        "fisheries": [groups[name] for name in settings.fisheries],
        "indexed": [groups[name] for name in data.indexed_fleets],
        "aged": [groups[name] for name in data.aged_fleets],
        "logistic": any(curve.a50 for curve in curves),
        "double_normal": any(curve.peak for curve in curves),
        "deviations": [
            str(y)
            for ys in (data.deviations.years, data.deviations.main)
            for y in (*ys[:1], *ys[-1:])
        ],
        "age_bins": [int(age) for age in data.ages.bins[[0, -1]]],
        "msy_years": [str(recent[0]), str(recent[-1])],
        "has_msy": bool(pd.notna(base.value("msy", fit=base.best_fit))),
        "catches": [f"{catch:.12g}" for catch in about.get("catches", ())],
        "shown": f"{about.get('shown', 0):.12g}",
        "shares": [
            (groups[name], " (", Number(share, "percent"), ")")
            for name, share in about.get("shares", {}).items()
        ],
        "jitter": jitter_facts(runs),
        "topics": [*map(topic, compared)],
    }


def report(runs: Runs) -> Report:
    base, own = runs[BASE], {run.name: run for run in of_kind(runs, None)}
    groups = {k: v for run in own.values() for k, v in names.group_labels(run.settings).items()}
    groups |= names.group_labels(base.settings)
    derived, compared = names.derived_keys(base), [*_comparisons(own, groups)]
    used = base.data.slots(base.settings)
    exhibits = [
        *input_exhibits(base, groups),
        *status_exhibits(base, groups),
        estimates_table(
            "parameters",
            base,
            [*_parameter_keys([base]), *keys_of([base], ("catchability",))],
            groups,
        ),
        estimates_table("derived", base, derived, groups),
        *mode_exhibits.mode_exhibits(base, groups),
        *_fits_to_data(runs, own, groups),
        *_sampling(own, groups),
        *diagnostic_exhibits(
            runs,
            {slot.setting: Key(*slot.key) for slot in used},
            names.axis_labels(base, "ssb", "depletion", "u", "deviation"),
            derived[:3],
            groups,
        ),
        *([definitions_table(own)] if compared else []),
        *(exhibit for pair in compared for exhibit in _compared(*pair)),
        *(
            mode_exhibits.selectivity_figure(runs[n], groups, f"_{n}")
            for n in base.settings.detailed
        ),
    ]
    facts = _facts(runs, [best for best, _ in compared], groups)
    return Report(exhibits, facts, status(base), groups)
