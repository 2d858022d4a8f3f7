"""The tables, figures and facts of a catch-at-age analysis."""

from collections.abc import Iterator, Mapping, Sequence

from stockdoc.config.base import BASE
from stockdoc.exhibits import verdicts
from stockdoc.exhibits.analysis import Run, Runs
from stockdoc.exhibits.composition_fits import (
    by_fleet,
    composition_figures,
    fit_figures,
    means_figures,
    seen_figures,
)
from stockdoc.exhibits.diagnostics import diagnostic_exhibits, of_kind
from stockdoc.exhibits.index_fits import index_exhibits
from stockdoc.exhibits.model import PANELS, Advice, Exhibit, Report
from stockdoc.exhibits.sampling import sampling_exhibits
from stockdoc.exhibits.scenarios import comparisons, definitions_table
from stockdoc.exhibits.selection import Comparison, Key, estimates_table, keys_of
from stockdoc.exhibits.words import Phrase, Wording
from stockdoc.methods.age_structured.catch_at_age import biology_exhibits, mode_exhibits, names
from stockdoc.methods.age_structured.catch_at_age.facts import facts
from stockdoc.methods.age_structured.catch_at_age.input_exhibits import input_exhibits
from stockdoc.methods.age_structured.catch_at_age.outlook_exhibits import outlook_exhibits
from stockdoc.methods.age_structured.catch_at_age.status_exhibits import status, status_exhibits

BOXES_PER_FIGURE = 9
MAIN_DECISIONS = ("above_lrp", "above_usr", "u_below_u_msy")
ADVICE: Advice = {**dict.fromkeys(PANELS, ("four_panels",)), "outlook": ("quota_status",)}
Groups = Mapping[str, Wording]


def _parameter_keys(runs: Sequence[Run]) -> list[Key]:
    return [key for key in keys_of(runs, names.PARAMETERS) if not key.quantity.startswith("msy")]


def _fits_to_data(runs: Runs, own: Runs, groups: Groups) -> Iterator[Exhibit]:
    tables = runs[BASE].result.tables
    yield from index_exhibits(tables["indices"], groups, of_kind(runs, "retrospective"))
    for measure in ("age", "length"):
        rows = {
            n: run.result.tables[f"{measure}s"]
            for n, run in own.items()
            if f"{measure}s" in run.result.tables
        }
        if BASE in rows:
            yield from composition_figures(rows[BASE], measure, groups)
            yield from means_figures(tables[f"mean_{measure}s"], measure, groups)
        shown = set(rows[BASE]["fleet"]) if BASE in rows else set()
        for name, cells in rows.items():
            for number, (fleet, part) in enumerate(by_fleet(cells, groups).items(), 1):
                if measure == "length" and name in runs[BASE].settings.detailed:
                    label = (own[name].label, Phrase("semicolon"), " ", groups[fleet])
                    yield from fit_figures(part, measure, label, f"_{name}_{number}", name)
                elif fleet not in shown:
                    shown.add(fleet)
                    yield from seen_figures(part, measure, groups[fleet], f"_{len(shown)}")
    if indexed := [run for run in own.values() if len(run.result.tables["environment"])]:
        yield mode_exhibits.environment_figure(indexed)


def _compared(best: Comparison, modes: Comparison) -> Iterator[Exhibit]:
    """`best` is by the posterior if it can be."""
    base = modes.runs[0]
    derived, shared, now = names.derived_keys(base), _parameter_keys([base]), names.status_key(base)
    yield best.table("comparison", derived)
    sizes = names.axis_labels(base, "ssb", "depletion", now.quantity)
    yield best.trajectories("scenario_biomass", sizes, now, now.year)
    rate = Key(names.rate(base), year=base.data.years[-1])
    series = names.axis_labels(base, rate.quantity, "recruits", "deviation")
    yield best.trajectories("scenario_series", series, rate, now.year)
    yield best.table("scenario_parameters", shared)
    yield from best.listing(
        "added_parameters", [k for k in _parameter_keys(best.runs) if k not in shared]
    )
    yield modes.table("scenario_objectives", mode_exhibits.objective_keys(modes.runs))
    if best.fit == "posterior":
        main = [key for key in shared if key.quantity.startswith(names.MAIN_PARAMETERS)]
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


def _advice(base: Run) -> Advice:
    depletions = [
        f"above_depletion_{n}" for n in dict.fromkeys(base.settings.projection.depletions)
    ]
    others = ["above_ssb_msy", *depletions, "above_current"]
    return {**ADVICE, "decisions": verdicts.telling_decisions(base, MAIN_DECISIONS, others)}


def _cautions(runs: Runs) -> list[Wording]:
    base, found = runs[BASE], list[Wording]()
    if any(note.warning and note.key.startswith("f_at_cap") for note in base.result.notes):
        found.append(Phrase("caution.capped"))
    if not base.settings.recruitment.deviations:
        found.append(Phrase("caution.no_deviations"))
    return found + verdicts.cautions(runs, names.status_key)


def report(runs: Runs) -> Report:
    base, own = runs[BASE], {run.name: run for run in of_kind(runs, None)}
    groups = {k: v for run in own.values() for k, v in names.group_labels(run.settings).items()}
    groups |= names.group_labels(base.settings)
    derived, compared = names.derived_keys(base), [*_comparisons(own, groups)]
    estimated = [*dict.fromkeys(key.quantity for key in _parameter_keys([base]))]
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
        *biology_exhibits.biology_exhibits(base, groups),
        *outlook_exhibits([*own.values()], groups),
        *_fits_to_data(runs, own, groups),
        *sampling_exhibits(own, estimated, ("ln_r0", "ssb0"), groups),
        *diagnostic_exhibits(
            runs,
            {slot.setting: Key(*slot.key) for slot in used},
            names.axis_labels(base, "ssb", "depletion", names.rate(base), "deviation"),
            derived[:3],
            groups,
        ),
        *([definitions_table(own)] if compared else []),
        *(exhibit for pair in compared for exhibit in _compared(*pair)),
    ]
    detailed = [runs[name] for name in base.settings.detailed]
    for run in detailed:
        exhibits += biology_exhibits.selectivity_figures(run, groups, f"_{run.name}")
    if base.settings.sexes == 2:
        two_sexes = [run for run in (base, *detailed) if run.settings.sexes == 2]
        exhibits.append(biology_exhibits.female_share(two_sexes))
    known = facts(runs, [best for best, _ in compared], groups)
    defaults = verdicts.default_zones(base, base.settings.zones.of)
    return Report(exhibits, known, status(base), groups, _advice(base), defaults, _cautions(runs))
