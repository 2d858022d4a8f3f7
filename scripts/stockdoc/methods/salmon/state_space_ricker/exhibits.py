"""What the state-space Ricker model gives to the document."""

from typing import Any

from stockdoc.config.base import BASE
from stockdoc.exhibits.analysis import Run, Runs, labels
from stockdoc.exhibits.model import Exhibit, Report
from stockdoc.exhibits.posteriors import priors_table
from stockdoc.exhibits.series import extremes
from stockdoc.exhibits.words import Phrase, Wording
from stockdoc.methods.salmon.state_space_ricker import figures, tables
from stockdoc.methods.salmon.state_space_ricker.settings import Positioned
from stockdoc.methods.salmon.stock_recruit.report import ricker_report

PARAMETERS = ("dirichlet_d", "pi", "index_scale", "rate_mean", "rate_sd")


def _position(series: Positioned, groups: dict[str, Wording]) -> Wording:
    if series.at:
        return Phrase(f"position.{series.at}")
    side = "before" if series.before else "after"
    return Phrase(f"position.{side}", fishery=groups[getattr(series, side)])


def _facts(run: Run, groups: dict[str, Wording]) -> dict[str, Any]:
    data, settings = run.data, run.settings
    observed = dict(zip(data.abundance.names, data.abundance.observed.sum(axis=0), strict=True))
    known = {"harvest_rate": data.harvest, "side_rate": data.side}

    def rates_with_catch(quantity: str, name: str) -> dict[str, Wording]:
        series = known[quantity]
        has_catch = series.values[:, series.names.index(name)] >= 0
        return extremes(run.by_year(quantity, group=name)[has_catch], "percent")

    return {
        "first_year": str(data.years[0]),
        "last_year": str(data.years[-1]),
        "first_brood": str(data.broods[0]),
        "last_brood": str(data.broods[-1]),
        "initial_broods": data.n_initial,
        "ages": [str(age) for age in data.ages],
        "years_with_ages": int((data.age_counts.sum(axis=1) > 0).sum()),
        "series": {
            name: {"position": _position(series, groups), "years": int(observed[name])}
            for name, series in settings.abundance.items()
        },
        "side_positions": {n: _position(s, groups) for n, s in settings.side_series.items()},
        "has_index": bool(data.relative.any()),
        "run": extremes(run.by_year("run")),
        "rates": [{"name": name} | rates_with_catch(q, name) for q, name in figures.rates(run)],
    }


def report(runs: Runs) -> Report:
    base = runs[BASE]
    groups: dict[str, Wording] = {}
    for run in reversed([*runs.values()]):
        groups |= {str(age): Phrase("age", age=str(age)) for age in run.settings.ages}
        groups |= labels(run.settings.side_series, run.settings.abundance, run.settings.fisheries)
    several_ages = len(base.data.ages) > 1
    age_prior = {"pi": Phrase(f"prior.{base.settings.priors.mean_age_at_return}")}
    own: list[Exhibit] = [
        *tables.data_tables(base.data, groups),
        priors_table(base, groups, age_prior if several_ages else None),
        figures.abundance_figure(base, groups),
        *([figures.age_figure(base, groups)] if several_ages else []),
        figures.harvest_rate_figure(base, groups),
        *tables.estimate_tables(base, groups),
    ]
    return ricker_report(
        runs, own, PARAMETERS, groups, _facts(base, groups), figures.harvest_panels(base)
    )
