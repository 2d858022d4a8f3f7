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
from stockdoc.methods.salmon.generations import runs_within
from stockdoc.methods.salmon.stock_recruit import check_figures, curve_figures
from stockdoc.methods.salmon.stock_recruit.goal_exhibits import goal_exhibits, meets_all
from stockdoc.methods.salmon.stock_recruit.status_exhibits import (
    MOST_UNDEFINED_FOR_STATUS,
    defaults,
    scenario_sentences,
    status_sentences,
    zone,
    zones_table,
)

__all__ = ["MOST_UNDEFINED_FOR_STATUS", "ricker_report", "zone"]

CURVE = ("alpha", "alpha_corrected", "ln_alpha", "ln_alpha_corrected", "beta", "phi", "sigma_r")
BENCHMARKS = ("s_eq", "s_max", "s_msy", "s_msy_80", "s_gen", "u_msy", "msy")
COMPARED = ("alpha", "ln_alpha", "ln_alpha_corrected", "beta", *BENCHMARKS[:-1])
DRAWN = ("s_msy", "s_gen", "u_msy")


def _options_table(run: Run) -> list[Table]:
    """Each reproduction option that needs no new fit, beside what the default gives."""
    styles = {"s_gen": "auto", "p_recruitment_peak": "chance"}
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
    """For a user's own prose."""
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
    status = status_sentences(base)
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
        *zones_table(runs),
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
        "generation_runs": runs_within(base.result.about["generation_length"], base.settings.step),
        "has_benchmarks": bool(np.isfinite(base.value("s_msy"))),
        "criteria": _goal_facts(base),
        "sensitivity": _sensitivity(runs),
        "spread": scenario_sentences(runs),
        "prior_is_vague": check_figures.prior_is_vague(base),
        "all_converged": all(run.result.converged for run in runs.values()),
        "noted": {note.key: True for note in base.result.notes},
    }
    advice: Advice = {
        **four_panels({**curve_figures.advice_panels(base), **(panels or {})}, status),
        "status": ["zones"],
        "decisions": ["criteria", "profile_values"],
    }
    return Report(exhibits, shared | dict(facts), status, groups, advice, defaults=defaults(base))
