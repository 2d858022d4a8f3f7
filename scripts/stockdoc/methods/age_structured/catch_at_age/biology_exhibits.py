"""Growth, maturity and selectivity, and what they imply, at the mode."""

from collections.abc import Iterator, Mapping, Sequence

import pandas as pd
from matplotlib.axes import Axes

from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run
from stockdoc.exhibits.canvas import Canvas, panels_height
from stockdoc.exhibits.model import TEXT, Column, Exhibit, Figure, Table, column
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.inference.estimates import NORMAL_95
from stockdoc.methods.age_structured.catch_at_age.fleet_settings import WHOLE_STOCK
from stockdoc.methods.age_structured.catch_at_age.growth import Curve

ASYMPTOTIC_AGE = 999
Groups = Mapping[str, Wording]


def _by_sex(
    canvas: Canvas, axes: Axes, rows: pd.DataFrame, x: str, y: str, alone: str = ""
) -> None:
    """`alone` is the word for the line of a stock with one sex."""
    for position, (sex, own) in enumerate(rows.groupby("sex")):
        word = alone if sex == "both" else f"sex.{sex}"
        label = canvas.say(Phrase(word)) if word else None
        axes.plot(own[x], own[y], label=label, **theme.line(position, color=theme.SEXES[sex]))
    canvas.ticks(axes.xaxis, "year", 6)


def _maturity_at_length(run: Run) -> pd.DataFrame:
    """Of the sexes that mature by length."""
    life = run.data.biology
    curves = pd.DataFrame(life.mature_at_length.T, life.lengths, run.settings.sex_names)
    rows = curves.loc[:, curves.min() < 1].rename_axis("length").reset_index()
    return rows.melt("length", var_name="sex", value_name="maturity")


def _biology(run: Run) -> Figure:
    rows, errors = run.result.tables["biology"], run.result.inputs.get("ageing_error")
    panels = [("length", rows, "age")] if run.settings.uses_lengths else []
    panels += [("weight", rows, "age"), ("maturity", rows, "age")]
    if run.data.biology.matures_by_length:
        panels.append(("maturity", _maturity_at_length(run), "length"))
    if errors is not None:
        panels.append(("ageing_error", errors, "age"))
    columns = 2 if len(panels) == 4 else min(len(panels), 3)

    def draw(canvas: Canvas) -> None:
        grid = canvas.panels([Phrase(f"axis.{name}") for name, *_ in panels], columns)
        for axes, (name, own, x) in zip(grid, panels, strict=True):
            if name == "ageing_error":
                for _, error in own.groupby("ageing"):
                    axes.plot(error["age"], error["sd"], color=theme.BLACK)
                canvas.ticks(axes.xaxis, "year", 6)
            else:
                _by_sex(canvas, axes, own, x, name)
            for whose, sex in own.groupby("sex") if name == "length" else ():
                low, high = (sex["length"] + z * sex["length_sd"] for z in (-NORMAL_95, NORMAL_95))
                axes.fill_between(sex["age"], low, high, color=theme.SEXES[whose], alpha=0.15, lw=0)
            canvas.name_axes(axes, Phrase(f"header.{x}"))
            axes.set_ylim(bottom=0)

    first = rows[rows["sex"] != "male"]
    mature = first.loc[first["maturity"] >= first["maturity"].max() / 2, "age"].min()
    band = (" ", Phrase("length_band")) if run.settings.uses_lengths else ""
    values: dict[str, Wording] = {"weight": rows["weight"].max(), "age": int(mature), "band": band}
    fits = [run.name] if run.settings.estimates_growth else []
    height = panels_height(len(panels), columns, 2)
    return Figure("biology", draw, height, values=values, fits=fits)


def _growth_terms(curve: Curve) -> dict[Quantity, float]:
    sizes = {Quantity("growth_linf"): curve.old, Quantity("growth_t0"): curve.t0}
    if curve.ages:
        young, old = (Quantity("length_at", Number(age, "exact")) for age in curve.ages)
        old = Quantity("growth_linf") if curve.ages[1] >= ASYMPTOTIC_AGE else old
        sizes = {young: curve.young, old: curve.old}
    others = {f"growth_{name}": getattr(curve, name) for name in ("k", "cv_young", "cv_old")}
    others |= {"weight_a": curve.weight[0], "weight_b": curve.weight[1]}
    return sizes | {Quantity(name): value for name, value in others.items()}


def _growth(run: Run) -> Table:
    """For growth that is given."""
    curves = dict(zip(run.settings.sex_names, run.data.biology.curves, strict=True))
    rows = pd.DataFrame({sex: _growth_terms(curve) for sex, curve in curves.items()})
    rows = rows.map(lambda x: float(f"{x:.5g}")).assign(quantity=rows.index)
    columns = [Column(sex, Phrase(f"sex.{sex}"), "exact") for sex in curves]
    return Table("growth", rows, [column("quantity", TEXT), *columns], fits=())


def _selectivity(run: Run, groups: Groups, suffix: str, x: str, fleets: Sequence[str]) -> Figure:
    name = "selectivity" if x == "age" else "length_selectivity"
    rows, columns = run.result.tables[name], min(len(fleets), 3)
    mature = run.result.tables["biology"] if x == "age" else _maturity_at_length(run)
    mature = mature[mature["sex"] != "male"]

    def draw(canvas: Canvas) -> None:
        grid = canvas.panels([groups[fleet] for fleet in fleets], columns, sharey=True)
        for axes, fleet in zip(grid, fleets, strict=True):
            if len(mature):
                label = canvas.say(Phrase("axis.maturity"))
                axes.plot(mature[x], mature["maturity"], ":", color=theme.GREY, label=label)
            own, only = rows[rows["fleet"] == fleet], run.settings.fleets[fleet].sex
            own = own.assign(value=own["value"] * (only == "both" or own["sex"] == only))
            _by_sex(canvas, axes, own, x, "value", "axis.selectivity")
        canvas.name_figure_axes(Phrase(f"header.{x}"), Phrase("axis.proportion"))

    shown = rows[rows["fleet"].isin(fleets)]
    half = shown[shown["value"] >= shown.groupby("fleet")["value"].transform("max") / 2]
    firsts = half.groupby("fleet")[x].min()
    return Figure(
        name,
        draw,
        max(panels_height(len(fleets), columns, 1.5, 0.8), 2.8),
        suffix=suffix,
        values={"scenario": run.label, "low": firsts.min(), "high": firsts.max()},
        fits=[run.name],
    )


def selectivity_figures(run: Run, groups: Groups, suffix: str = "") -> Iterator[Figure]:
    settings, data = run.settings, run.data
    sampled = {*settings.fisheries, *data.ages.fleets, *data.lengths.fleets}
    fleets = [n for n in data.fleets if n in sampled or settings.fleets[n].index not in WHOLE_STOCK]
    yield _selectivity(run, groups, suffix, "age", fleets)
    if at_length := [name for name in fleets if settings.selectivity_of(name)[1].at_length]:
        yield _selectivity(run, groups, suffix, "length", at_length)


def female_share(runs: Sequence[Run]) -> Figure:
    def share(run: Run) -> pd.Series:
        weights = run.result.tables["caught"].pivot_table("weight", "year", "sex", "sum")
        return weights["female"] / weights.sum(axis=1).replace(0, float("nan"))

    def draw(canvas: Canvas) -> None:
        axes = canvas.panel()
        for position, run in enumerate(runs):
            style = theme.line(position, marker=".", markersize=3, linewidth=1)
            axes.plot(share(run), label=canvas.say(run.flagged_label), **style)
        canvas.by_year(axes, Phrase("axis.female_share"))
        axes.set_ylim(0, 1)

    first = share(runs[0])
    values = {"low": Number(first.min(), "percent"), "high": Number(first.max(), "percent")}
    return Figure("female_share", draw, 3, values=values, fits=[run.name for run in runs])


def _lengths_at_age(run: Run, groups: Groups) -> Figure:
    rows = run.result.tables["lengths_at_age"]
    sets = dict(iter(rows.groupby(["fleet", "sex"])))
    columns = min(len(sets), 2)

    def draw(canvas: Canvas) -> None:
        titles = [(groups[fleet], ", ", Phrase(f"of_sex.{sex}")) for fleet, sex in sets]
        for axes, own in zip(
            canvas.panels(titles, columns, sharey=True), sets.values(), strict=True
        ):
            label = canvas.say(Phrase("legend.observed"))
            axes.plot(own["age"], own["length"], "o", color=theme.BLACK, label=label)
            for _, year in own.groupby("year"):
                label = canvas.say(Phrase("legend.fitted"))
                axes.plot(year["age"], year["predicted"], color=theme.BLUE, lw=0.8, label=label)
            canvas.ticks(axes.xaxis, "year", 6)
        canvas.name_figure_axes(Phrase("header.age"), Phrase("axis.mean_length"))

    inside = ((rows["length"] - rows["predicted"]).abs() < NORMAL_95 * rows["se"]).mean()
    height = max(panels_height(len(sets), columns, 1.9), 3)
    return Figure("lengths_at_age", draw, height, values={"inside": Number(inside, "percent")})


def biology_exhibits(run: Run, groups: Groups) -> Iterator[Exhibit]:
    yield from (_biology(run), *selectivity_figures(run, groups))
    if run.settings.growth and not run.settings.estimates_growth:
        yield _growth(run)
    if "lengths_at_age" in run.result.tables:
        yield _lengths_at_age(run, groups)
