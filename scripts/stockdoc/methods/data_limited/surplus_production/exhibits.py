"""What a surplus production model gives to the document."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import pandas as pd

from stockdoc.config.base import BASE
from stockdoc.exhibits import status, verdicts
from stockdoc.exhibits.analysis import Run, Runs, labels
from stockdoc.exhibits.decisions import decision_table
from stockdoc.exhibits.diagnostics import diagnostic_exhibits, jitter_facts, of_kind
from stockdoc.exhibits.index_fits import index_exhibits
from stockdoc.exhibits.model import TEXT, Advice, Column, Exhibit, Report, Table, column
from stockdoc.exhibits.posteriors import describe_prior
from stockdoc.exhibits.sampling import sampling_exhibits
from stockdoc.exhibits.scenarios import comparisons, definitions_table
from stockdoc.exhibits.selection import Comparison, Key, estimates_table
from stockdoc.exhibits.series import yearly_table
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.methods.data_limited.surplus_production import figures, model
from stockdoc.methods.data_limited.surplus_production.data import UNNAMED
from stockdoc.methods.data_limited.surplus_production.figures import unit_of, with_unit

MAIN_DECISIONS = ("above_lrp", "above_usr", "f_below_f_msy")
OTHER_DECISIONS = ("above_msy_stock", "above_current")
DECISIONS = (*MAIN_DECISIONS, *OTHER_DECISIONS)
Groups = Mapping[str, Wording]


def _groups(runs: Runs) -> dict[str, Wording]:
    found: dict[str, Wording] = {
        n: Quantity(n) for n in runs[BASE].settings.retrospective_quantities
    }
    for run in reversed([*runs.values()]):
        found |= labels(run.data.indices, run.settings.indices)
    if found.get(UNNAMED) == UNNAMED:
        found[UNNAMED] = Phrase("axis.index")
    return found


def _latest(run: Run) -> tuple[Key, Key]:
    """The stock and fishing, over their values at MSY."""
    return Key(run.settings.stock_status, year=run.data.now), Key(
        "f_over_f_msy", year=run.data.years[-1]
    )


def _status_key(run: Run) -> Key:
    return _latest(run)[0]


def _reference_keys(run: Run) -> list[Key]:
    names = [
        "msy",
        run.settings.stock_at_msy,
        "f_msy",
        *["e_msy"] * bool(run.data.natural_mortality),
    ]
    return [*map(Key, names), *_latest(run)]


def _priors_table(run: Run, groups: Groups) -> Table:
    def described(each: model.Element) -> Wording:
        if each.fixed is not None:
            return Phrase("prior.fixed", value=Number(each.fixed, "exact"))
        return describe_prior(each.prior) if each.prior else Phrase("prior.flat")

    rows = pd.DataFrame(
        {"quantity": Key(each.quantity, each.group).label(groups), "prior": described(each)}
        for each in model.elements(run.settings, run.data)
    )
    columns = [column("quantity", TEXT), column("prior", TEXT)]
    return Table("priors", rows, columns, values={"unit": unit_of(run)}, fits=())


def _history_table(run: Run) -> Table:
    stock, fit = run.settings.stock, run.best_fit
    series = {Column("catch", with_unit(run, "catch"), given=True): run.data.catch}
    for statistic in ("estimate", "lower", "upper"):
        key = stock if statistic == "estimate" else f"{stock}_{statistic}"
        header = Column(key, Phrase(f"header.{statistic}"), group=with_unit(run, stock))
        series[header] = run.by_year(stock, statistic, fit=fit)
    for name, style in ((run.settings.stock_status, "2"), ("f", "3"), ("f_over_f_msy", "2")):
        series[Column(name, Quantity(name), style)] = run.by_year(name, fit=fit)
    return replace(yearly_table("history", series), values={"fit": Phrase(f"estimated_by.{fit}")})


def _base_exhibits(run: Run, estimated: list[Key], groups: Groups) -> Iterator[Exhibit]:
    stock, unit = run.settings.stock, unit_of(run)
    sizes = [Key("lrp"), Key("usr"), *(Key(n, year=run.data.now) for n in (stock, "depletion"))]
    for name, keys in (("parameters", estimated), ("derived", _reference_keys(run) + sizes)):
        yield replace(estimates_table(name, run, keys, groups), values={"unit": unit})
    yield from (_priors_table(run, groups), _history_table(run))
    yield figures.overview_figure(run, groups)
    yield from (figures.status_figure(run), figures.production_figure(run))
    yield status.phase_figure(run, *_latest(run), status.zone_lines(run.settings.zones))
    if run.best_fit == "posterior":
        yield from figures.pairs_figures(run)
        yield status.outlook_figure(run, stock, with_unit(run, stock), unit)
        yield from (decision_table(run, f"p_{name}", unit) for name in DECISIONS)


def _compared(own: Runs, groups: Groups) -> Iterator[Exhibit]:
    """By their posteriors if all have one."""
    base, (now, _) = own[BASE], _latest(own[BASE])
    axes = {name: with_unit(base, name) for name in base.settings.retrospective_quantities}
    for number, (topic, runs) in enumerate(comparisons(own), 1):
        fit = "posterior" if all(run.best_fit == "posterior" for run in runs) else "mode"
        compared = Comparison(topic, runs, fit, f"_{number}", groups)
        table = compared.table("comparison", [Key("r"), Key("k"), *_reference_keys(base)])
        yield replace(table, values={**table.values, "unit": unit_of(base)})
        yield compared.trajectories("scenario_series", axes, now)
    if len(own) > 1:
        yield definitions_table(own)


def _status(run: Run) -> Wording:
    now, _ = _latest(run)
    ratio = now.of(run, run.best_fit)
    sentence = Phrase(
        f"status.{run.best_fit}",
        year=str(now.year),
        ratio=Number(ratio, "2"),
        of=Quantity(run.settings.stock_at_msy),
        zone=Phrase(f"zone.{run.settings.zones.zone(ratio)}"),
        **status.zone_chances(run, now.year),
    )
    return run.qualified(sentence)


def report(runs: Runs) -> Report:
    base, own, groups = runs[BASE], {run.name: run for run in of_kind(runs, None)}, _groups(runs)
    settings, data, about = base.settings, base.data, base.result.about
    keys = {each: Key(each.quantity, each.group) for each in model.elements(settings, data)}
    estimated = [key for each, key in keys.items() if each.fixed is None]
    sampled = [*dict.fromkeys(key.quantity for key in estimated), "msy"]
    axes = {name: with_unit(base, name) for name in settings.retrospective_quantities}
    by_setting = {each.setting: key for each, key in keys.items()}
    exhibits = [
        *_base_exhibits(base, estimated, groups),
        *index_exhibits(base.result.tables["indices"], groups, of_kind(runs, "retrospective")),
        *sampling_exhibits(own, sampled, ["msy"], groups),
        *diagnostic_exhibits(runs, by_setting, axes, [Key("r"), Key("k"), Key("msy")], groups),
        *_compared(own, groups),
    ]
    spans = data.observations.groupby("fleet", sort=False)["year"].agg(["min", "max", "size"])
    facts = {
        "fit": base.best_fit,
        "first_year": str(data.years[0]),
        "last_year": str(data.years[-1]),
        "now": str(data.now),
        "horizon": str(data.now + settings.projection.years),
        "unit": unit_of(base),
        "symbol": "N" if settings.in_numbers else "B",
        "stock": settings.stock,
        "at_msy": settings.stock_at_msy,
        "ratio": settings.stock_status,
        "indices": [
            Phrase("index_span", name=groups[name], first=str(first), last=str(last), count=count)
            for name, first, last, count in spans.itertuples()
        ],
        "reconstructed": [groups[n] for n, index in data.indices.items() if index.reconstructed],
        "timed": any(index.timing for index in data.indices.values()),
        "m": data.natural_mortality,
        "catches": [f"{catch:.12g}" for catch in about.get("catches", ())],
        "shown": f"{about.get('shown', 0):.12g}",
        "jitter": jitter_facts(runs),
        "outlook": verdicts.outlook(base, "f", unit_of(base)),
        "spread": verdicts.status_range(runs, _status_key),
    }
    advice: Advice = {
        **figures.panels(base, _status(base)),
        "decisions": verdicts.telling_decisions(base, MAIN_DECISIONS, OTHER_DECISIONS),
    }
    defaults = verdicts.default_zones(base, settings.stock_at_msy)
    cautions = verdicts.cautions(runs, _status_key)
    return Report(exhibits, facts, _status(base), groups, advice, defaults, cautions)
