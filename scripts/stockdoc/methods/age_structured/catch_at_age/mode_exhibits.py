"""The population at the mode, and the terms of the objective."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np
import pandas as pd

from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run
from stockdoc.exhibits.canvas import Canvas, panels_height
from stockdoc.exhibits.composition_fits import by_fleet
from stockdoc.exhibits.model import TEXT, Exhibit, Figure, Table, column
from stockdoc.exhibits.selection import Key, keys_of
from stockdoc.exhibits.series import extremes
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.methods.age_structured.catch_at_age.compositions import Compositions
from stockdoc.methods.age_structured.catch_at_age.names import axis_labels, past
from stockdoc.methods.age_structured.catch_at_age.parameters import THETAS
from stockdoc.methods.age_structured.catch_at_age.population import beverton_holt

MODE = Phrase("header.mode")


def _series(run: Run, quantity: str) -> pd.Series:
    return past(run, quantity, "mode").set_index("year")["estimate"]


def _biomass(run: Run) -> Figure:
    by_sex = run.result.tables["biomass"].pivot(index="year", columns="sex", values="value")
    by_sex = by_sex.loc[: run.data.now]

    def draw(canvas: Canvas) -> None:
        top, bottom = canvas.panels(["", ""], sharex=True)
        top.plot(by_sex.sum(axis=1), color=theme.BLACK, label=canvas.say(Quantity("total_biomass")))
        for position, sex in enumerate(by_sex if run.settings.sexes == 2 else (), 1):
            style = theme.line(position, color=theme.SEXES[sex])
            top.plot(by_sex[sex], label=canvas.say(Phrase(f"sex.{sex}")), **style)
        for axes, name in ((top, "ssb"), (bottom, "depletion")):
            canvas.trajectory(axes, past(run, name, "mode"), Phrase("term.ssb"), theme.PURPLE)
        canvas.by_year(top, Phrase("axis.biomass"))
        canvas.by_year(bottom, Phrase("axis.depletion"))

    return Figure("biomass_at_mode", draw, 4.8, values=extremes(_series(run, "ssb")))


def _recruitment(run: Run) -> Figure:
    labels, adjustment = (
        axis_labels(run, "recruits", "deviation"),
        run.result.tables["bias_adjustment"],
    )
    labels |= {"share": Phrase("axis.bias_adjustment")} if len(adjustment) else {}

    def draw(canvas: Canvas) -> None:
        grid = canvas.panels([*labels.values()], sharex=True)
        for axes, name in zip(grid, labels, strict=True):
            if name == "share":
                axes.plot(adjustment["year"], adjustment["share"], color=theme.BLUE)
            else:
                canvas.trajectory(axes, past(run, name, "mode"), MODE, theme.BLUE)
            canvas.by_year(axes, "", from_zero=name != "deviation")

    values = extremes(_series(run, "recruits"))
    return Figure("recruitment_at_mode", draw, panels_height(len(labels), 1, 1.7, 1), values=values)


def _stock_recruit(run: Run) -> Figure:
    ssb, recruits = (_series(run, name) for name in ("ssb", "recruits"))
    born = recruits.rename(lambda year: year - run.settings.recruit_lag)
    pairs = pd.DataFrame({"ssb": ssb, "recruits": born}).dropna().iloc[:-1]
    given, unfished = run.settings.recruitment, run.value("ssb_unfished", fit="mode")
    ln_r0, steepness = (
        Key(name).of(run, "mode") if parameter.estimated else parameter.fixed
        for name, parameter in (("ln_r0", given.ln_r0), ("steepness", given.steepness))
    )

    def draw(canvas: Canvas) -> None:
        axes, x = canvas.panel(), np.linspace(0, 1.05 * max(unfished, ssb.max()), 200)
        curve = beverton_holt(x, np.exp(ln_r0), steepness, unfished)
        axes.plot(x, curve, color=theme.BLACK, label=canvas.say(Phrase("legend.curve")))
        axes.plot(pairs["ssb"], pairs["recruits"], "o", color=theme.BLUE)
        axes.set(xlim=(0, x[-1]), ylim=(0, 1.08 * axes.dataLim.ymax))
        canvas.label_points(axes, pairs["ssb"], pairs["recruits"], [*map(str, pairs.index)])
        canvas.name_axes(axes, Phrase("axis.ssb"), Phrase("axis.recruits"))

    values = extremes(pairs["recruits"]) | {"steepness": Number(steepness, "2")}
    return Figure("stock_recruit", draw, values=values)


def objective_keys(runs: Sequence[Run]) -> list[Key]:
    """The total, then each term followed by its fleets."""
    keys = keys_of(runs, ("nll_",))
    order = ["nll_total", *dict.fromkeys(key.quantity for key in keys)]
    return sorted(keys, key=lambda key: (order.index(key.quantity), bool(key.group)))


def _objective(run: Run, groups: Mapping[str, Wording]) -> Table:
    keys = objective_keys([run])
    rows = pd.DataFrame({"term": key.label(groups), "nll": key.of(run, "mode")} for key in keys)
    columns = [column("term", TEXT), column("nll", "2")]
    return Table("objective", rows, columns, bold=[not key.group for key in keys])


def _weights(run: Run, data: Compositions, groups: Mapping[str, Wording]) -> Table:
    rows, theta_name = [], THETAS[data.measure]
    slots = {slot.key: slot.parameter for slot in run.data.slots(run.settings)}
    for name, own in by_fleet(data.samples, groups).items():
        sizes = effective = own["sample_size"]
        if given := slots.get((theta_name, name)):
            theta = np.exp(
                Key(theta_name, name).of(run, "mode") if given.estimated else given.fixed
            )
            effective = (1 + theta * sizes) / (1 + theta)
        francis = Key(theta_name.replace("ln_theta", "francis_weight"), name).of(run, "mode")
        rows.append((groups[name], sizes.mean(), effective.mean(), francis))
    columns = [column("fleet", TEXT), column("sample_size", "1", given=True)]
    columns += [column("effective_size", "1"), column("francis_weight", "2")]
    frame = pd.DataFrame(rows, columns=[c.key for c in columns])
    return Table(f"{data.measure}_weights", frame, columns)


def environment_figure(runs: Sequence[Run]) -> Figure:
    def draw(canvas: Canvas) -> None:
        grid = canvas.panels([run.flagged_label for run in runs], sharex=True, sharey=True)
        for axes, run in zip(grid, runs, strict=True):
            rows = run.result.tables["environment"].set_index("year")
            axes.plot(
                rows["value"], "o", color=theme.BLACK, label=canvas.say(Phrase("legend.observed"))
            )
            axes.plot(
                rows["predicted"], color=theme.BLUE, label=canvas.say(Phrase("legend.fitted"))
            )
            canvas.ticks(axes.xaxis, "year")
        canvas.name_figure_axes("", Phrase("axis.environment"))

    tables = [run.result.tables["environment"] for run in runs]
    agreement = pd.Series([rows["value"].corr(rows["predicted"]) for rows in tables])
    values: dict[str, Wording] = {
        "low": Number(agreement.min(), "2"),
        "high": Number(agreement.max(), "2"),
    }
    height = panels_height(len(runs), 1, 1.6, 1)
    return Figure("environment", draw, height, values=values, fits=[run.name for run in runs])


def mode_exhibits(run: Run, groups: Mapping[str, Wording]) -> Iterator[Exhibit]:
    yield from (_biomass(run), _recruitment(run))
    yield _objective(run, groups)
    if run.data.deviations.years:
        yield _stock_recruit(run)
    for data in (run.data.ages, run.data.lengths):
        yield from (
            [_weights(run, data, groups)] if data.fleets and not data.options.is_logistic else ()
        )
