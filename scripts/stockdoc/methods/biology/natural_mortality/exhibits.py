"""What the estimators of natural mortality give to the document."""

from collections.abc import Iterator, Mapping
from functools import partial
from itertools import product

import pandas as pd

from stockdoc.config.base import BASE
from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run, Runs
from stockdoc.exhibits.canvas import Canvas, panels_height
from stockdoc.exhibits.model import TEXT, Column, Figure, Report, Table, column
from stockdoc.exhibits.records import by_group, side_by_side
from stockdoc.exhibits.words import Phrase, Quantity, Wording
from stockdoc.methods.biology.curves import Curve, curves_figure, group_labels, span
from stockdoc.methods.biology.natural_mortality.data import TRAITS
from stockdoc.methods.biology.natural_mortality.estimators import needs
from stockdoc.methods.biology.natural_mortality.fit import COMBINED, at_age, with_combined
from stockdoc.methods.biology.von_bertalanffy import size_at

WEIGHT_CURVE = ("winf", "k_weight", "t0_weight", "b")


def _name(estimator: str) -> Quantity:
    return Quantity("m" if estimator == COMBINED else f"m_{estimator}")


def _traits(run: Run, groups: Mapping[str, Wording]) -> Table:
    used = {"a50", *(key for name in run.settings.estimators for key in needs(name))}
    rows = pd.DataFrame(run.data.groups).T
    columns = [Column(key, Quantity(key)) for key in TRAITS if key in used and key in rows]
    rows = rows.assign(group=[groups[name] for name in rows.index])
    return Table("traits", rows, [column("group", TEXT), *columns], fits=())


def _by_age(run: Run, groups: Mapping[str, Wording]) -> Iterator[Table]:
    for group, rates in run.data.rates.items():
        if len(rates) > 1:
            rows = with_combined(run.settings, rates)
            columns = [Column(key, _name(key), "3") for key in rows]
            yield Table(
                "by_age",
                rows.reset_index(names="age"),
                [column("age"), *columns],
                suffix=f"_{[*run.data.rates].index(group) + 1}",
                values={"group": groups[group]},
            )


def _figures(run: Run, groups: Mapping[str, Wording]) -> Iterator[Figure]:
    """The rates at age, and any weight curves behind them."""
    rates = {name: with_combined(run.settings, own) for name, own in run.data.rates.items()}
    adopted = pd.concat(own[COMBINED] for own in rates.values())
    if adopted.index.nunique() == 1:
        return
    columns = min(len(rates), 3)

    def draw(canvas: Canvas) -> None:
        grid = canvas.panels([groups[name] for name in rates], columns, sharey=True)
        for axes, own in zip(grid, rates.values(), strict=True):
            for position, name in enumerate(own):
                look = {"color": theme.BLACK} if name == COMBINED else theme.line(position)
                axes.plot(own.index, own[name], label=canvas.say(_name(name)), **look)
            canvas.ticks(axes.xaxis, "year", 5)
        grid[0].set_ylim(bottom=0)
        canvas.name_figure_axes(Phrase("header.age"), Phrase("axis.mortality"))

    values = {"low": adopted.min(), "high": adopted.max()}
    yield Figure("ages", draw, max(panels_height(len(rates), columns, 2.2), 3), values=values)
    if any("winf" in needs(name) for name in run.settings.estimators):
        lives = {name: [life[k] for k in WEIGHT_CURVE] for name, life in run.data.groups.items()}
        curves: dict[str, Curve] = {
            name: partial(size_at, asymptote=winf, k=k, t0=t0, power=b)
            for name, (winf, k, t0, b) in lives.items()
        }
        labels = (Phrase("header.age"), Phrase("axis.weight", unit="kg"))
        drawing = curves_figure(curves, {}, span(adopted.index.max()), labels, groups)
        heaviest = max(life[0] for life in lives.values())
        yield Figure("weights", *drawing, values={"high": heaviest}, fits=())


def _labels_at_age(runs: Runs, groups: Mapping[str, Wording]) -> dict[str, Wording]:
    return {
        at_age(group, name, age): (
            groups[group],
            ", ",
            _name(name),
            ", ",
            Phrase("age", age=f"{age:g}"),
        )
        for run in runs.values()
        for group, rates in run.data.rates.items()
        if len(rates) > 1
        for name, age in product([*rates, COMBINED], rates.index)
    }


def report(runs: Runs) -> Report:
    base, groups = runs[BASE], group_labels(runs)
    styles = {f"m_{name}": "3" for name in base.settings.estimators}
    exhibits = [
        _traits(base, groups),
        by_group("rates", base, styles | {"m": "3", "generation_time": "1"}, groups),
        *_by_age(base, groups),
        *_figures(base, groups),
        *side_by_side(runs, ["m", "generation_time"], groups),
    ]
    rates = base.rows("m")["estimate"]
    facts = {
        "low": rates.min(),
        "high": rates.max(),
        "adopted": [Quantity(f"m_{n}") for n in base.settings.adopted or base.settings.estimators],
        "generations": len(base.rows("generation_time")) > 0,
    }
    return Report(exhibits, facts, groups=groups | _labels_at_age(runs, groups))
