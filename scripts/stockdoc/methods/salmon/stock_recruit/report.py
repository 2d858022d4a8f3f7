"""The exhibits, facts and status that every Ricker method reports."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from stockdoc.config.base import BASE
from stockdoc.exhibits import posteriors
from stockdoc.exhibits.advice import Panel, four_panels
from stockdoc.exhibits.analysis import Run, Runs
from stockdoc.exhibits.model import TEXT, Advice, Exhibit, Report, Role, Table, column
from stockdoc.exhibits.scenarios import scenario_exhibits
from stockdoc.exhibits.series import extremes
from stockdoc.exhibits.words import Number, Phrase, Wording
from stockdoc.methods.salmon.stock_recruit import check_figures, curve_figures, status
from stockdoc.methods.salmon.stock_recruit.goal_exhibits import goal_exhibits, meets_all

CURVE = ("alpha", "alpha_corrected", "ln_alpha", "ln_alpha_corrected", "beta", "phi", "sigma_r")
BENCHMARKS = ("s_eq", "s_max", "s_msy", "s_msy_80", "s_gen", "u_msy", "msy")
COMPARED = ("alpha", "ln_alpha", "ln_alpha_corrected", "beta", *BENCHMARKS[:-1])
DRAWN = ("s_msy", "s_gen", "u_msy")
# With more draws than this lacking benchmarks, the medians of the rest describe nothing.
MOST_UNDEFINED_FOR_STATUS = 0.5


def zone(run: Run) -> str | None:
    """The last year's zone, by the medians. None if no generation is complete."""
    means = run.by_year("generational_spawners")
    if means.empty:
        return None
    if run.value("s_msy", "undefined") > MOST_UNDEFINED_FOR_STATUS:
        return "undefined"
    return status.ZONES[int(status.zone(means.iloc[-1], run.value("s_gen"), run.value("s_msy_80")))]


def _status(run: Run) -> Wording:
    name = zone(run)
    if name is None:
        return Phrase("status.unknown")
    means = run.by_year("generational_spawners")
    year = means.index[-1]
    sentence = Phrase(
        f"status.{name}",
        year=str(year),
        spawners=means.iloc[-1],
        lower=run.value("s_gen"),
        upper=run.value("s_msy_80"),
        probability=Number(run.value(f"p_{name}", year=year), "percent"),
    )
    return run.qualified(sentence)


def _options_table(run: Run) -> list[Table]:
    """Each reproduction option that needs no new fit, beside what the default gives."""
    styles = {"s_gen": "auto", "p_recruitment_peak": "percent"}
    share = Number(max(run.settings.profiles.fractions), "percent")
    rows = [
        {
            "option": Phrase(f"option.{name}", share=share),
            "as_set": Number(run.value(name), style),
            "by_default": Number(run.value(f"{name}_default"), style),
        }
        for name, style in styles.items()
        if len(run.rows(f"{name}_default"))
    ]
    columns = [column("option", TEXT), column("as_set"), column("by_default")]
    return [Table("options", pd.DataFrame(rows), columns)] if rows else []


def _goal_facts(run: Run) -> dict[str, Any]:
    goal, facts = run.settings.goal, {}
    for bound in ("lower", "upper"):
        if (met := meets_all(run, bound)) is not None:
            levels = met.index[met]
            facts[bound] = {
                "levels": [float(levels.min()), float(levels.max())] if len(levels) else None,
                "met": bool(met[getattr(goal, bound)]) if goal else None,
            }
    return facts


def _sensitivity(runs: Runs) -> dict[str, Any] | None:
    medians = pd.Series({name: run.value("s_msy") for name, run in runs.items()}).dropna()
    if len(runs) == 1 or medians.empty:
        return None
    zones = {zone(run) for run in runs.values()}
    return {"lowest": medians.idxmin(), "highest": medians.idxmax(), "same_zone": len(zones) == 1}


def ricker_report(
    runs: Runs,
    own: Sequence[Exhibit],
    parameters: Sequence[str],
    groups: Mapping[str, Wording],
    facts: Mapping[str, Any],
    panels: Mapping[Role, Panel] | None = None,
) -> Report:
    """`own`, `parameters`, `facts` and `panels` are what one method adds to the shared ones."""
    base = runs[BASE]
    reported = [*CURVE, *BENCHMARKS, *parameters]
    exhibits: list[Exhibit] = [
        *own,
        posteriors.parameter_table(base, reported, groups),
        curve_figures.recruitment_figure(base),
        curve_figures.curve_figure(base),
        curve_figures.productivity_figure(base),
        curve_figures.spawner_figure(base),
        *goal_exhibits(base),
        *_options_table(base),
        *scenario_exhibits(runs, COMPARED, DRAWN, groups),
        posteriors.convergence_table(runs),
        check_figures.predictive_figure(base),
        check_figures.checks_figure(base, groups),
        posteriors.density_figure(base, [q for q in reported if q != "alpha_corrected"], groups),
    ]
    shared = {
        "spawners": extremes(base.by_year("spawners")),
        "productivity": extremes(curve_figures.productivity(base), "2"),
        "broods": len(base.rows("residual")),
        "generation_length": base.result.about["generation_length"],
        "has_benchmarks": bool(np.isfinite(base.value("s_msy"))),
        "criteria": _goal_facts(base),
        "sensitivity": _sensitivity(runs),
        "prior_is_vague": check_figures.prior_is_vague(base),
        "all_converged": all(run.result.converged for run in runs.values()),
        "noted": {note.key: True for note in base.result.notes},
    }
    advice: Advice = {
        **four_panels({**curve_figures.advice_panels(base), **(panels or {})}, _status(base)),
        "decisions": ["profile_values"],
    }
    return Report(exhibits, shared | dict(facts), _status(base), groups, advice)
