"""What a standardisation gives to the document."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from stockdoc.config.base import BASE
from stockdoc.exhibits.analysis import Run, Runs, labels
from stockdoc.exhibits.anova import anova_table, p_values
from stockdoc.exhibits.model import TEXT, Column, Report, Table, column
from stockdoc.exhibits.records import by_group, ledger_facts, ledger_table, side_by_side
from stockdoc.exhibits.series import extremes, identified, yearly_table
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.methods.indices.cpue import figures
from stockdoc.methods.indices.cpue.covariate_figures import covariate_figures
from stockdoc.methods.indices.cpue.data import LOG_EFFORT
from stockdoc.methods.indices.cpue.formula import YEAR
from stockdoc.methods.indices.cpue.settings import MULTIMODEL

PARTS = ("catch", "presence", "extra_zeros")
SHAPES = ("sigma", "theta", "power")


def _joined(parts: Sequence[Wording], between: str) -> Wording:
    return tuple(each for part in parts for each in (between, part))[1:]


class Names(dict[str, Wording]):
    """Labels of variables, and so of any term, formula or column."""

    def __missing__(self, key: str) -> Wording:
        for sign, between in ((" + ", " + "), (":", " × ")):
            if sign in key:
                return _joined([self[part] for part in key.split(sign)], between)
        name, _, level = key.partition(" ")
        return (self[name], " ", level) if level else key or Phrase("intercept")


def _yearly(run: Run) -> Iterator[Table]:
    styles = {"records": "0", "zero_share": "percent", "catch": "auto", "effort": "auto"}
    styles |= {"arithmetic": "auto", "geometric": "auto"}
    series = {Column(key, Quantity(key), style): run.by_year(key) for key, style in styles.items()}
    yield replace(yearly_table("nominal", series), fits=())
    statistics = {"index": "estimate", "lower": "lower", "upper": "upper", "log_se": "cv"}
    series = {column(key): run.by_year("index", value) for key, value in statistics.items()}
    if run.settings.observed:
        series[Column("observed", Quantity("observed"))] = run.by_year("observed")
    yield yearly_table("indices", series)


def _selection(run: Run, names: Names, groups: dict[str, Wording]) -> Iterator[Table]:
    for (model, part), own in run.result.tables["selection"].groupby(["model", "part"], sort=False):
        if own["step"].max():
            cells = own.pivot(index="term", columns="step", values="explained")
            chosen = own.loc[own["chosen"].astype(bool), "term"].tolist()
            cells = cells.reindex([*dict.fromkeys([*chosen, *own["term"]])]).rename(columns=str)
            steps = [Column(step, Number(int(step)), "4", Phrase("header.step")) for step in cells]
            yield Table(
                "selection",
                cells.assign(term=[names[term] for term in cells.index]),
                [column("term", TEXT), *steps],
                suffix=f"_{model}_{part}",
                values={"model": groups[model], "part": groups[part]},
                bold=cells.index.isin(chosen).tolist(),
            )


def _models(run: Run, names: Names, groups: dict[str, Wording]) -> Iterator[Table]:
    rows = pd.DataFrame(
        {
            "model": groups[model],
            "family": Phrase(f"family.{run.settings.models[model].family}"),
            "part": groups[part],
            "formula": names[" + ".join(terms)],
            "explained": run.value("explained", group=f"{model}:{part}"),
        }
        for model, parts in run.result.about["formulas"].items()
        for part, terms in parts.items()
    )
    texts = [column(key, TEXT) for key in ("model", "family", "part", "formula")]
    yield Table("formulas", rows, [*texts, Column("explained", Quantity("explained"), "percent")])
    styles = {"parameters": "0", "log_likelihood": "1", "aic": "1"}
    styles |= {"delta_aic": "1", "weight": "3"} if len(run.settings.models) > 1 else {}
    styles |= {"expected_zeros": "0"} | dict.fromkeys(SHAPES, "auto")
    styles |= {"dispersion": "auto", "overdispersion_z": "1"}
    criterion = Phrase(f"criterion.{run.settings.criterion}")
    values: dict[str, Wording] = {
        "criterion": criterion,
        "zeros": int((run.data.response == 0).sum()),
    }
    yield replace(by_group("models", run, styles, groups), values=values)
    rows = run.result.tables["coefficients"]
    rows = rows.assign(part=rows["part"].map(groups), term=[names[c] for c in rows["column"]])
    columns = [column("part", TEXT), column("term", TEXT), column("estimate"), column("se")]
    yield Table("coefficients", rows, columns, stubs=2)


def _exploration(run: Run, names: Names) -> Iterator[Table]:
    tables = run.result.tables

    def named(rows: pd.DataFrame, *keys: str) -> pd.DataFrame:
        return rows.assign(**{key: [names[name] for name in rows[key]] for key in keys})

    if len(rows := tables["inflation"]) > 1:
        cells = [Phrase("confounded") if np.isinf(each) else each for each in rows["inflation"]]
        columns = [column("variable", TEXT), column("inflation", "2")]
        yield Table("inflation", named(rows, "variable").assign(inflation=cells), columns)
    if len(rows := tables["correlations"]):
        columns = [column("first", TEXT), column("second", TEXT), column("correlation", "2")]
        yield Table("correlations", named(rows, "first", "second"), columns, stubs=2)
    for number, rows in tables["anova"].groupby("number") if len(tables["anova"]) else ():
        table = anova_table("anova", rows, [names[term] for term in rows["term"]], "type")
        yield replace(table, suffix=f"_{number}")
    if len(rows := tables["tukey"]):
        columns = [column(key, TEXT) for key in ("variable", "first", "second")]
        rows = named(rows, "variable").assign(p=p_values(rows["p"]))
        yield Table("tukey", rows, [*columns, column("difference"), column("p")], stubs=3)


def _scenario_models(runs: Runs, groups: dict[str, Wording]) -> Table:
    rows = pd.DataFrame(
        {"scenario": run.label, "model": groups[shown], "records": len(run.data.response)}
        | {key: run.value(key, group=shown) for key in ("parameters", "aic", *SHAPES)}
        for run in runs.values()
        for shown in [run.result.about["shown"]]
    ).dropna(axis=1, how="all")
    styles = {"records": "0", "parameters": "0", "aic": "1"} | dict.fromkeys(SHAPES, "auto")
    numbers = [Column(key, Quantity(key), style) for key, style in styles.items() if key in rows]
    columns = [column("scenario", TEXT), column("model", TEXT), *numbers]
    return Table("scenario_models", rows, columns, fits=[*runs], row_fits=[*runs])


def report(runs: Runs) -> Report:
    base = runs[BASE]
    settings = base.settings
    names = Names(labels(settings.variables))
    names.update({YEAR: Phrase("header.year"), LOG_EFFORT: Phrase("log_effort")})
    groups = labels(*(run.settings.models for run in runs.values())) | labels(settings.models)
    groups |= {key: Phrase(f"part.{key}") for key in (*PARTS, MULTIMODEL)}
    exhibits = [
        *ledger_table(base.data.ledger, settings.keep),
        *_yearly(base),
        *_exploration(base, names),
        *covariate_figures(base, names),
        *_selection(base, names, groups),
        *_models(base, names, groups),
        *figures.index_figures(base, groups),
        *figures.influence_figures(base, Names(names | {key: groups[key] for key in PARTS})),
        figures.residual_figure(base),
        *side_by_side(runs, ["index"], groups),
    ]
    if settings.exploration.residuals_by:
        exhibits.append(figures.residual_checks(base, names))
    if len(runs) > 1:
        exhibits.append(_scenario_models(runs, groups))
    index = identified(base, base.by_year("index"))
    families = {model.family for model in settings.models.values()}
    has_year_effect = not any(note.key == "no_year" for note in base.result.notes)
    facts: dict[str, Any] = {
        "index": extremes(index) if len(index) > 1 and has_year_effect else None,
        "some_unidentified": len(index) < len(base.by_year("index")),
        "shown": groups[base.result.about["shown"]],
        "families": sorted(families),
        "selects": any(model.candidates for model in settings.models.values()),
        "criterion": Phrase(f"criterion.{settings.criterion}"),
        "averaged": [names[name] for name in settings.index.average_over],
    }
    return Report(exhibits, ledger_facts(base.data.ledger) | facts, groups=groups)
