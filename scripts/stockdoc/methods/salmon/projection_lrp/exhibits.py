"""What the projection LRP gives to the document."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from stockdoc.config.base import BASE
from stockdoc.exhibits.analysis import Run, Runs
from stockdoc.exhibits.model import TEXT, Advice, Column, Exhibit, Report, Table, column
from stockdoc.exhibits.scenarios import comparisons, scenario_exhibits
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.methods.salmon.projection_lrp import figures
from stockdoc.methods.salmon.projection_lrp.crossing import BANDWIDTH, BATCHES
from stockdoc.methods.salmon.units import tables
from stockdoc.methods.salmon.units.figures import lrp_defaults, lrp_range, lrp_sentence, unit_labels


def _or_not_reached(value: float) -> Wording:
    return value if np.isfinite(value) else Phrase("not_reached")


def _lrp_table(runs: Runs) -> Table:
    levels = dict.fromkeys(p for run in runs.values() for p in run.settings.probabilities)
    rows: dict[str, list[Any]] = {"scenario": [run.label for run in runs.values()]}
    columns = [column("scenario", TEXT)]
    for p in levels:
        group = ("p = ", Number(p, "exact"))
        rows[f"lrp_{p:g}"] = [
            _or_not_reached(figures.lrp(run, p)) if p in run.settings.probabilities else None
            for run in runs.values()
        ]
        rows[f"se_{p:g}"] = [figures.lrp(run, p, "se") for run in runs.values()]
        columns.append(Column(f"lrp_{p:g}", Quantity("lrp"), group=group))
        columns.append(Column(f"se_{p:g}", Phrase("header.mc_error"), "0", group=group))
    rows["share_undefined"] = [run.value("share_undefined") for run in runs.values()]
    if np.nansum(rows["share_undefined"]):
        columns.append(column("share_undefined", "3"))
    return Table("lrps", pd.DataFrame(rows), columns, fits=list(runs), row_fits=list(runs))


def _rules_table(run: Run) -> Table:
    rows, columns = {"probability": run.settings.probabilities}, [column("probability", "exact")]
    for name in ("lrp_smooth", "lrp_closest_bin"):
        found = run.rows(name)
        rows |= {
            name: [*map(_or_not_reached, found["estimate"])],
            f"{name}_se": found["se"].tolist(),
        }
        columns.append(Column(name, Quantity("lrp"), group=Quantity(name)))
        columns.append(Column(f"{name}_se", Phrase("header.mc_error"), "0", group=Quantity(name)))
    return Table("rules", pd.DataFrame(rows), columns)


def _unit_table(run: Run, groups: Mapping[str, Wording]) -> Table:
    data, names = run.data, run.settings.names
    rows = pd.DataFrame({"unit": [groups[name] for name in names], "age_sd": data.age_sd})
    columns = [column("unit", TEXT)]
    for name, draws in data.parameters.items():
        if name in ("ln_alpha", "sigma", "beta", "s_rep") and np.isfinite(draws).any():
            rows[name] = np.median(draws, axis=0)
            columns.append(Column(name, Quantity("sigma_r" if name == "sigma" else name)))
    for age, shares in zip(data.ages, data.shares.T, strict=True):
        rows[f"age{age}"] = shares
        columns.append(Column(f"age{age}", str(age), "2", Phrase("header.at_age")))
    return Table("unit_settings", rows, [*columns, column("age_sd", "exact")])


def _facts(run: Run) -> dict[str, Any]:
    logs, pairs = (
        run.data.ln_survival,
        tables.correlation_rows(run.data.correlations)["correlation"],
    )
    survival = (
        {"mean": logs.mean(), "sd": logs.std(ddof=1), "min": logs.min(), "max": logs.max()}
        if len(logs)
        else None
    )
    return {
        "group": f"{run.settings.probabilities[0]:g}",
        "reached": bool(np.isfinite(figures.lrp(run))),
        "draws": len(run.data.parameters["ln_alpha"]),
        "has_capacity_error": bool(
            np.nansum(run.data.parameters["log_se"]) and run.settings.vary_capacity
        ),
        "from_broods": run.data.returning is not None,
        "survival": survival and {key: Number(value, "2") for key, value in survival.items()},
        "correlation": Number(pairs.mean(), "2") if len(pairs) else None,
        "bin_width": Number(run.result.about["bin_width"], "exact"),
        "bandwidth": Number(BANDWIDTH, "percent"),
        "batches": BATCHES,
    }


def _sentence(run: Run) -> Wording:
    if np.isnan(value := figures.lrp(run)):
        return Phrase(
            "lrp.not_reached", probability=Number(run.settings.probabilities[0], "percent")
        )
    spawners = run.data.spawners
    means = None if spawners is None else tables.total(spawners, run.settings.generation_length)
    return lrp_sentence(run, "projection", means, value)


def report(runs: Runs) -> Report:
    base, groups = runs[BASE], unit_labels(runs)
    topics = comparisons(runs) or [(base.label, [base])]
    chosen = {
        kind: [runs[name] for name in names if not runs[name].data.pool]
        for kind, names in base.settings.figures
    }
    exhibits: list[Exhibit] = [_unit_table(base, groups), _lrp_table(runs), _rules_table(base)]
    for number, (topic, compared) in enumerate(topics, 1):
        exhibits += figures.curve_figures(number, topic, compared)
    exhibits += [
        *figures.status_figures(topics[0][1]),
        *figures.exploitation_figure(base),
        *figures.age_figures(base),
        *figures.correlation_figure(chosen["correlations"]),
        *(
            each
            for run in chosen["trajectories"]
            for each in figures.trajectory_figures(run, groups)
        ),
        *map(figures.parameter_figure, chosen["parameters"]),
        *scenario_exhibits(runs, (), (), groups),
    ]
    facts = _facts(base) | {"pooled": any(run.data.pool for run in runs.values())}
    facts["spread"] = lrp_range(runs, figures.lrp)
    advice: Advice = {
        "status": [replace(_lrp_table(runs), suffix="_advice")],
        "stock": [
            replace(each, name="against_lrp", values={"status": _sentence(base)}, height=2.8)
            for each in figures.status_figures([base])
        ],
    }
    defaults = lrp_defaults(base, figures.lrp(base))
    return Report(exhibits, facts, _sentence(base), groups, advice, defaults=defaults)
