"""Profiles, retrospectives and jittered starts, for any method whose settings ask for them."""

from collections.abc import Iterator, Mapping, Sequence, Sized

import pandas as pd

from stockdoc.config.base import BASE
from stockdoc.config.diagnostics import parameters_in
from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run, Runs
from stockdoc.exhibits.canvas import Canvas, panels_height
from stockdoc.exhibits.model import TEXT, Column, Exhibit, Figure, Table, column
from stockdoc.exhibits.selection import BASE_LINE, Comparison, Key, keys_of
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.inference.retrospective import relative_errors

TOTAL = Key("nll_total")
SAME_OBJECTIVE = 0.01


def of_kind(runs: Runs, kind: str | None) -> list[Run]:
    """None gives the base and the user's own scenarios."""
    return [run for run in runs.values() if run.settings.diagnoses == kind]


def _columns(panels: Sized) -> int:
    return 1 if len(panels) % 2 else 2


def _height(panels: Sized) -> float:
    return panels_height(len(panels), _columns(panels), 2.1 if _columns(panels) == 2 else 1.6, 0.9)


def _profile(
    base: Run,
    points: Sequence[Run],
    path: str,
    key: Key,
    groups: Mapping[str, Wording],
    axis_labels: Mapping[str, Wording],
    suffix: str,
) -> Iterator[Exhibit]:
    terms = [TOTAL, *(k for k in keys_of(points, ("nll_",)) if not k.group and k != TOTAL)]
    held = [parameters_in(run.settings)[path].fixed for run in points]
    rows = pd.DataFrame({k.name: [k.of(run, "mode") for run in points] for k in terms}, held)
    rows = (rows.fillna(0) - rows.min()).assign(fit=[run.name for run in points]).sort_index()
    values = {"quantity": key.label(groups), "best": Number(rows[TOTAL.name].idxmin(), "exact")}

    def draw(canvas: Canvas) -> None:
        axes = canvas.panel()
        for position, term in enumerate(terms):
            style = theme.line(position - 1) if position else BASE_LINE
            axes.plot(rows[term.name], marker="o", label=canvas.say(term.label(groups)), **style)
        canvas.level(axes, key.of(base, "mode"), base.label, vertical=True, color=theme.GREY)
        canvas.name_axes(axes, key.label(groups), Phrase("axis.nll_change"))

    def series(canvas: Canvas) -> None:
        grid = canvas.panels([*axis_labels.values()], _columns(axis_labels), sharex=True)
        for axes, quantity in zip(grid, axis_labels, strict=True):
            for position, (value, run) in enumerate(zip(held, points, strict=True)):
                label = canvas.say((Number(value or 0, "exact"), *run.flagged_label[1:]))
                style = theme.line(position, linewidth=1)
                axes.plot(run.by_year(quantity, fit="mode"), label=label, **style)
            canvas.by_year(axes, "", from_zero=axes.dataLim.ymin >= 0)
            canvas.ticks(axes.xaxis, "year", 5)

    fits, height = rows["fit"].tolist(), _height(axis_labels)
    columns = [Column("value", key.label(groups), "exact")]
    columns += [Column(term.name, term.label(groups), "2") for term in terms]
    yield Figure("profile", draw, 3.2, suffix=suffix, values=values, fits=fits)
    yield Figure("profile_series", series, height, suffix=suffix, values=values, fits=fits)
    rows = rows.assign(value=rows.index)
    yield Table("profiled", rows, columns, suffix=suffix, values=values, fits=fits, row_fits=fits)


def _retrospective(
    base: Run, peels: Sequence[Run], axes_of: Mapping[str, Wording]
) -> Iterator[Exhibit]:
    results, fits = [run.result for run in peels], [BASE, *(run.name for run in peels)]
    names = base.settings.retrospective_quantities
    rows = pd.DataFrame({name: relative_errors(base.result, results, name) for name in names})
    values: dict[str, Wording] = {
        "quantity": Quantity(names[0]),
        "rho": Number(rows[names[0]].mean(), "2"),
    }

    def draw(canvas: Canvas) -> None:
        grid = canvas.panels([*axes_of.values()], _columns(axes_of), sharex=True)
        for axes, quantity in zip(grid, axes_of, strict=True):
            full = base.rows(quantity, fit="mode")
            full = full[full["year"] <= base.result.about["last_year"] + 1]
            canvas.trajectory(axes, full, base.label, theme.BLACK)
            for position, run in enumerate(peels):
                last = run.result.about["last_year"]
                series = run.by_year(quantity, fit="mode").loc[:last]
                style = theme.line(position, marker="o", markevery=[-1], linewidth=1)
                axes.plot(series.index, series, label=str(last), **style)
            canvas.by_year(axes, "", from_zero=axes.dataLim.ymin >= 0)
            canvas.ticks(axes.xaxis, "year", 5)

    yield Figure("retrospective", draw, _height(axes_of), values=values, fits=fits)
    stubs = [*map(str, rows.index), Quantity("mohn_rho")]
    yield Table(
        "mohn",
        pd.concat([rows, rows.agg(["mean"])]).assign(last_year=stubs),
        [column("last_year", TEXT), *(Column(name, Quantity(name), "3") for name in names)],
        fits=fits,
        bold=[*[False] * len(rows), True],
        row_fits=[*fits[1:], next((run.name for run in peels if not run.result.converged), BASE)],
    )


def jitter_facts(runs: Runs) -> dict[str, int]:
    """How many random starts there were, ended at the base's mode or a better one, and failed."""
    starts = of_kind(runs, "jitter")
    gaps = [TOTAL.of(run, "mode") - TOTAL.of(runs[BASE], "mode") for run in starts]
    same, better = (sum(g < limit for g in gaps) for limit in (SAME_OBJECTIVE, -SAME_OBJECTIVE))
    failed = sum(not run.result.converged for run in starts)
    return {"count": len(gaps), "same": same - better, "better": better, "failed": failed}


def diagnostic_exhibits(
    runs: Runs,
    settings_keys: Mapping[str, Key],
    axis_labels: Mapping[str, Wording],
    headline: Sequence[Key],
    groups: Mapping[str, Wording],
) -> Iterator[Exhibit]:
    """`settings_keys` gives each parameter by its setting, and `axis_labels` the series to peel."""
    base, points = runs[BASE], of_kind(runs, "profile")
    for number, path in enumerate(base.settings.diagnostics.profiles, 1):
        own = [run for run in points if run.settings.diagnostic.parameter == path]
        yield from _profile(
            base, own, path, settings_keys.get(path, Key(path)), groups, axis_labels, f"_{number}"
        )
    if peels := of_kind(runs, "retrospective"):
        yield from _retrospective(base, peels, axis_labels)
    if starts := of_kind(runs, "jitter"):
        yield Comparison("", [base, *starts], "mode", "", groups).table(
            "jitter", [TOTAL, *headline]
        )
