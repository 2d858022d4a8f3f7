"""Exhibits for the scenarios of any analysis: what each changes, and what that does."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd
from matplotlib import ticker
from pydantic import BaseModel

from stockdoc.config.base import BASE, Text
from stockdoc.config.parameters import Parameter
from stockdoc.config.priors import Distribution, Prior
from stockdoc.config.sources import Edit, Output, Source
from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run, Runs
from stockdoc.exhibits.canvas import Canvas
from stockdoc.exhibits.formats import file_name, style_of
from stockdoc.exhibits.headlines import on_huge_cvs
from stockdoc.exhibits.model import TEXT, Column, Exhibit, Figure, Table, column
from stockdoc.exhibits.posteriors import describe_parameter, describe_prior
from stockdoc.exhibits.series import yearly_table
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.inputs.schema import PLACE

NOT_CHANGES = ("label", "comparison", "title")
ROWS_PER_FIGURE = 24


def _joined(parts: Sequence[Wording]) -> Wording:
    return tuple(x for part in parts for x in (Phrase("semicolon"), " ", part))[2:]


def _setting(value: Any) -> Wording:
    match value:
        case Prior():
            return describe_prior(value)
        case Parameter():
            return describe_parameter(value)
        case Output():
            return "/".join(filter(None, (value.analysis, value.scenario, value.table)))
        case Source():
            return file_name(value.file) if value.file else _setting(value.from_)
        case Text():
            return value
        case bool():
            return Phrase("yes" if value else "no")
        case int():
            return str(value)
        case float():
            return Number(value, "exact")
        case BaseModel() | dict() if value:
            named = value.model_fields_set if isinstance(value, BaseModel) else value
            given = [
                (k, inner) for k, inner in dict(value).items() if k in named and inner is not None
            ]
            return ("(", _joined([(key, " = ", _setting(inner)) for key, inner in given]), ")")
        case list() | tuple() if value:
            return [_setting(item) for item in value]
    return value or Phrase("none")


def _edit(edit: Edit) -> Wording:
    rows: list[Wording] = [(name, " = ", _setting(value)) for name, value in edit.where.items()]
    rows += [
        Phrase(f"edit.{key}", year=str(year))
        for key, year in (("first_year", edit.first_year), ("last_year", edit.last_year))
        if year
    ]
    actions: list[Wording] = [Phrase("edit.drop")] * edit.drop
    if edit.fill:
        actions.append(Phrase("edit.fill", source=_setting(edit.fill)))
    actions += [(name, " × ", _setting(factor)) for name, factor in edit.scale.items()]
    actions += [(name, " = ", _setting(value)) for name, value in edit.set_.items()]
    return (actions, " (", rows, ")") if rows else actions


def _changes(base: Any, other: Any, key: str = "") -> Iterator[Wording]:
    if base == other:
        return
    if isinstance(other, Source):
        same_file = base and base.model_copy(update={"edits": []}) == other.model_copy(
            update={"edits": []}
        )
        if not same_file:
            yield Phrase("change", setting=key, value=_setting(other))
        for edit in other.edits[len(base.edits) if same_file else 0 :]:
            yield Phrase("change", setting=key, value=_edit(edit))
    elif (
        base
        and other
        and isinstance(other, BaseModel | dict)
        and not isinstance(other, Distribution)
    ):
        before, after = dict(base), dict(other)
        for name in before | after:
            if name not in NOT_CHANGES:
                yield from _changes(before.get(name), after.get(name), f"{key}.{name}".lstrip("."))
    else:
        yield Phrase("change", setting=key, value=_setting(other))


def definitions_table(runs: Runs) -> Table:
    rows = pd.DataFrame(
        {
            "scenario": run.label,
            "changes": _joined([*_changes(runs[BASE].settings, run.settings)] or [Phrase("none")]),
        }
        for name, run in runs.items()
        if name != BASE
    )
    return Table("scenarios", rows, [column("scenario", TEXT), column("changes", TEXT)], fits=())


def _edited_inputs(runs: Runs, groups: Mapping[str, Wording]) -> Iterator[Table]:
    """For each input, the rows that a scenario adds or alters."""
    for name, base in runs[BASE].result.inputs.items():
        parts = []
        for run in runs.values():
            source = run.settings.sources.get(name)
            if source and (source.edits or source.file):  # not another fit's table, taken whole
                rows = run.result.inputs[name].drop(columns=PLACE)
                known = rows.merge(base.drop(columns=PLACE), how="left", indicator=True)["_merge"]
                parts.append(rows[(known == "left_only").to_numpy()].assign(fit=run.name))
        rows = pd.concat(parts) if parts else pd.DataFrame()
        if rows.empty:
            continue
        rows["scenario"] = [runs[fit].label for fit in rows["fit"]]
        schema = runs[BASE].schemas[name.partition(".")[0]]
        estimated = [fit for fit in rows["fit"].unique() if runs[fit].settings.outputs_used]
        columns = [column("scenario", TEXT)]
        for item in schema.columns:
            if item.kind == "label":
                rows[item.name] = [groups.get(label, label) for label in rows[item.name]]
            whole = "year" if item.name.endswith("year") else "0"
            style = {"label": TEXT, "integer": whole}.get(item.kind, "auto")
            columns.append(column(item.name, style, given=item.name in schema.key))
        yield Table(
            "scenario_inputs",
            rows,
            columns,
            suffix=f"_{name}",
            values={"input": Phrase(f"input.{name.partition('.')[0]}")},
            fits=estimated,
            row_fits=[fit if fit in estimated else "" for fit in rows["fit"]],
        )


def _comparison(number: int, topic: Wording, runs: Sequence[Run], names: Sequence[str]) -> Table:
    names = [name for name in names if any(len(run.rows(name)) for run in runs)]
    has_cv = [name for name in names if any(np.isfinite(run.value(name, "cv")) for run in runs)]
    headers = [*map(Quantity, names), *(Phrase("cv_of", quantity=Quantity(n)) for n in has_cv)]
    cells = {
        run.name: [
            *(Number(run.value(n), style_of(n, "auto")) for n in names),
            *(Number(run.value(n, "cv"), "2") for n in has_cv),
        ]
        for run in runs
    }
    # The capital keeps this key apart from every scenario's name.
    stub = Column("Quantity", Phrase("header.quantity"), TEXT)
    return Table(
        "comparison",
        pd.DataFrame({stub.key: headers} | cells),
        [stub, *(Column(run.name, run.label, fit=run.name) for run in runs)],
        suffix=f"_{number}",
        values={"topic": topic},
        remarks=on_huge_cvs(run.value(name, "cv") for run in runs for name in has_cv),
        fits=[run.name for run in runs],
    )


def _intervals(number: int, runs: Sequence[Run], names: Sequence[str]) -> Figure:
    def draw(canvas: Canvas) -> None:
        grid = canvas.panels([Quantity(name) for name in names], len(names), sharey=True)
        positions = np.arange(len(runs))
        for axes, name in zip(grid, names, strict=True):
            middle, low, high = (
                [run.value(name, statistic) for run in runs]
                for statistic in ("estimate", "q05", "q95")
            )
            axes.plot(middle, positions, "o", color=theme.BLUE)
            axes.hlines(positions, low, high, color=theme.BLUE)
            canvas.level(axes, middle[0], runs[0].label, vertical=True, color=theme.GREY)
            axes.set_xlim(left=min(0, axes.get_xlim()[0]))
            axes.xaxis.set_major_locator(ticker.MaxNLocator(2 if len(names) > 2 else 4))
        canvas.name_rows(grid[0], [run.flagged_label for run in runs], 1.8)

    medians = pd.Series([run.value(names[0]) for run in runs])
    return Figure(
        "scenario_intervals",
        draw,
        1.2 + 0.27 * len(runs),
        suffix=f"_{number}",
        values={"quantity": Quantity(names[0]), "low": medians.min(), "high": medians.max()},
        fits=[run.name for run in runs],
    )


def comparisons(runs: Runs) -> list[tuple[Wording, list[Run]]]:
    """Each topic of comparison, with the base and the scenarios that share it."""
    base, *others = runs.values()
    topics: dict[Text | None, list[Run]] = {}
    for run in others:
        topics.setdefault(run.settings.comparison, [base]).append(run)
    return [(topic or Phrase("other_scenarios"), compared) for topic, compared in topics.items()]


def scenario_exhibits(
    runs: Runs, tabulated: Sequence[str], drawn: Sequence[str], groups: Mapping[str, Wording]
) -> list[Exhibit]:
    """Nothing when there is only the base. The quantities must have no group or year."""
    base, *others = runs.values()
    if not others:
        return []
    exhibits: list[Exhibit] = [definitions_table(runs), *_edited_inputs(runs, groups)]
    for number, (topic, compared) in enumerate(comparisons(runs) if tabulated else (), 1):
        exhibits.append(_comparison(number, topic, compared, tabulated))
    for number, start in enumerate(range(0, len(others) if drawn else 0, ROWS_PER_FIGURE), 1):
        exhibits.append(_intervals(number, [base, *others[start : start + ROWS_PER_FIGURE]], drawn))
    return exhibits


def yearly_comparison(runs: Runs, quantity: str, groups: Mapping[str, Wording]) -> list[Exhibit]:
    """Scenarios side by side, for a method whose results are all by year."""
    if len(runs) == 1:
        return []
    series = {
        Column(f"{name}:{group}", groups.get(group, Quantity(quantity)), "auto", run.label, name): (
            run.by_year(quantity, group=group)
        )
        for name, run in runs.items()
        for group in run.rows(quantity)["group"].unique()
    }
    table = yearly_table("comparison", series)
    return [replace(table, values={"topic": Phrase("other_scenarios")}, fits=list(runs))]
