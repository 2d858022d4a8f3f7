"""What unit status gives to the document."""

from collections.abc import Mapping
from typing import Any

import pandas as pd
from matplotlib.axes import Axes

from stockdoc.config.base import BASE
from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run, Runs
from stockdoc.exhibits.canvas import Canvas
from stockdoc.exhibits.headlines import only_defaults, scenario_range
from stockdoc.exhibits.model import TEXT, Advice, Column, Exhibit, Figure, Report, Table, column
from stockdoc.exhibits.scenarios import scenario_exhibits
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.methods.salmon.units import figures, tables

Groups = Mapping[str, Wording]
UNITS_PER_CHART = 24
BY_THRESHOLDS = ("critical", "small", "long_trend", "change")  # steps that use no benchmark


def _about(run: Run) -> dict[str, Any]:
    below = run.by_year("below_lrp")
    values = {"scenario": run.label, "below": int(below.sum()), "count": len(below)}
    return {"values": values, "fits": [run.name]}


def _last_year(run: Run) -> int:
    known = run.by_year("below_lrp").index
    return int(known[-1] if len(known) else run.data.spawners.index[-1])


def _span(run: Run) -> Wording:
    """The period that change is measured over."""
    spans = {run.settings.rules(name).change_years for name in run.settings.names}
    if len(spans) > 1:
        return Phrase("span.by_unit")
    years = spans.pop()
    return Phrase("span.years", count=years) if years else Phrase("span.generations")


def _latest_table(run: Run, groups: Groups) -> Table:
    rows = run.result.tables["units"]
    rows = rows[rows["year"] == _last_year(run)]
    shown = rows.assign(
        unit=[groups[name] for name in rows["unit"]],
        zone=[Phrase(f"state.{zone}") if zone else None for zone in rows["zone"]],
        step=[Phrase(f"step.{step}") for step in rows["step"]],
    )
    numbers = {
        "mean": "generational_spawners",
        "lower": "lower_benchmark",
        "upper": "upper_benchmark",
    }
    columns = [
        column("unit", TEXT),
        *(
            Column(
                key,
                Phrase(f"header.{name}"),
                group=Phrase("header.benchmark") if key != "mean" else "",
            )
            for key, name in numbers.items()
        ),
    ]
    columns += [column("long_trend", "2"), column("change", "percent")]
    columns += [column("zone", TEXT), column("step", TEXT)]
    bold = (rows["zone"] == "red").tolist()
    values = {"year": str(_last_year(run)), "span": _span(run)}
    return Table("latest", shown, columns, values=values, bold=bold)


def _unit_figures(run: Run, groups: Groups) -> list[Figure]:
    assessed, settings = run.result.tables["units"], run.settings

    def annual(canvas: Canvas, axes: Axes, values: pd.Series) -> None:
        label = canvas.say(figures.SPAWNERS)
        axes.plot(values.loc[settings.first_year :], color=theme.GREY, linewidth=0.7, label=label)

    def draw_unit(canvas: Canvas, axes: Axes, name: str) -> None:
        rows = assessed[assessed["unit"] == name]
        annual(canvas, axes, run.data.spawners[name])
        figures.mark_states(canvas, axes, rows["year"], rows["mean"], rows["zone"], 3)
        lower = run.data.benchmarks.loc[name, "lower"]
        canvas.level(axes, lower, Quantity("lower_benchmark"), color=theme.LOWER_BENCHMARK)
        axes.set_ylim(bottom=0)

    def draw_part(canvas: Canvas, axes: Axes, key: tuple[str, str]) -> None:
        length, target = settings.rules(key[0]).generation_length, settings.distribution.spawners
        means = tables.smoothed(run.data.parts[[key]], length, skip_gaps=settings.skip_gaps)[key]
        annual(canvas, axes, run.data.parts[key])
        axes.plot(means, "k.", label=canvas.say(Quantity("generational_spawners")))
        canvas.level(axes, target, Phrase("legend.target"), color=theme.LOWER_BENCHMARK)
        axes.set_ylim(bottom=0)

    suffix, about = f"_{run.name}", _about(run)
    if run.data.parts is not None:
        parts = {
            key: Phrase("panel.part", unit=groups[key[0]], part=settings.labels.get(key[1], key[1]))
            for key in run.data.parts
        }
        return figures.panel_figures("parts", parts, draw_part, suffix=suffix, **about)
    titles = {name: groups[name] for name in settings.names}
    return figures.panel_figures("units", titles, draw_unit, suffix=suffix, **about)


def _charts(run: Run, groups: Groups) -> list[Figure]:
    zones = run.result.tables["units"].pivot(index="year", columns="unit", values="zone")
    whole = (Phrase("whole"), figures.below_states(run.by_year("below_lrp")))
    charts, names = [], run.settings.names
    for start in range(0, len(names), UNITS_PER_CHART):
        rows = [whole, *((groups[name], zones[name]) for name in names[start:][:UNITS_PER_CHART])]

        def draw(canvas: Canvas, rows: list[tuple[Wording, pd.Series]] = rows) -> None:
            figures.state_strips(canvas, canvas.panel(), rows)

        suffix = f"_{run.name}" + (f"_{start // UNITS_PER_CHART + 1}" if start else "")
        charts.append(Figure("chart", draw, 1.1 + 0.27 * len(rows), suffix=suffix, **_about(run)))
    return charts


def _sentence(run: Run, groups: Groups) -> Wording:
    below, year = run.by_year("below_lrp"), _last_year(run)
    if below.empty:
        return Phrase("status.unknown")
    rows = run.result.tables["units"].query("year == @year")
    red = [groups[name] for name in rows.loc[rows["zone"] == "red", "unit"]]
    assessed = int((rows["zone"] != "").sum())
    key = "status.below" if red else "status.above"
    return run.qualified(Phrase(key, year=str(year), red=red, count=len(red), assessed=assessed))


def _defaults(run: Run, groups: Groups) -> Wording:
    """Says so if thresholds that nobody chose decide a unit's latest zone."""
    rows = run.result.tables["units"]
    decided = rows[(rows["year"] == _last_year(run)) & rows["step"].isin(BY_THRESHOLDS)]
    if decided.empty or "thresholds" in run.settings.model_fields_set:
        return ""
    return only_defaults([Phrase("default_thresholds", units=[groups[n] for n in decided["unit"]])])


def _spread(runs: Runs) -> Wording:
    year = _last_year(runs[BASE])
    return scenario_range(
        runs,
        Phrase("red_count"),
        lambda run: run.value("units_red", year=year),
        lambda run: figures.side_of_lrp(run, year),
        "0",
    )


def report(runs: Runs) -> Report:
    base, groups = runs[BASE], figures.unit_labels(runs)
    history = pd.DataFrame(
        {
            "scenario": run.label,
            "years_assessed": len(run.by_year("below_lrp")),
            "years_below": figures.years_below(run.by_year("below_lrp")),
        }
        for run in runs.values()
    )
    columns = [column("scenario", TEXT), column("years_assessed", "0"), column("years_below", TEXT)]
    exhibits: list[Exhibit] = [_latest_table(base, groups)]
    exhibits.append(Table("history", history, columns, fits=list(runs), row_fits=list(runs)))
    for name in dict.fromkeys([BASE, *base.settings.detailed]):
        exhibits += [*_charts(runs[name], groups), *_unit_figures(runs[name], groups)]
    grouped = base.rows("group_red", year=_last_year(base))["estimate"]
    facts = {
        "rules": {run.settings.rule: True for run in runs.values()},
        "distribution": next(
            (r.settings.distribution.plain() for r in runs.values() if r.data.parts is not None),
            None,
        ),
        "groups": {"passing": int((grouped == 0).sum()), "count": len(grouped)}
        if len(grouped)
        else None,
        "exceptions": any(
            rules.model_fields_set - {"group"} for rules in base.settings.by_unit.values()
        ),
        "smoothed": {key: key in base.settings.smoothed_trends for key in ("long_trend", "change")},
        "span": _span(base),
        "spread": _spread(runs),
        "decline": Number(-base.settings.thresholds.change_red, "percent"),
    }
    exhibits += scenario_exhibits(runs, (), (), groups)
    advice: Advice = {"status": ["latest"], "stock": [f"units_{BASE}", f"parts_{BASE}"]}
    if len(runs) > 1:
        advice = {**advice, "status": ["latest", "history"]}
    return Report(
        exhibits, facts, _sentence(base, groups), groups, advice, defaults=_defaults(base, groups)
    )
