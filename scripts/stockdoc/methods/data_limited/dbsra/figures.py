"""Figures of the catches, the draws and the stock's history."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes

from stockdoc.exhibits import pairs, theme
from stockdoc.exhibits.advice import four_panels
from stockdoc.exhibits.analysis import Run
from stockdoc.exhibits.canvas import Canvas, panels_height
from stockdoc.exhibits.model import Advice, Figure
from stockdoc.exhibits.series import extremes
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.inference import priors
from stockdoc.methods.data_limited.dbsra.fit import IN_CATCH_UNITS


def unit_of(run: Run) -> Phrase:
    return Phrase(f"unit.{run.settings.catch_unit}")


def with_unit(run: Run, name: str) -> Quantity:
    has_unit = name in (*IN_CATCH_UNITS, "ofl", "catch", run.settings.stock)
    return Quantity(name, unit_of(run) if has_unit else "")


def catch_figure(run: Run) -> Figure:
    catch, years = run.data.catch, run.data.dcac_catch.index
    span = [years[0] - 0.5, years[-1] + 0.5]

    def draw(canvas: Canvas) -> None:
        axes = canvas.panel()
        axes.bar(catch.index, catch, 0.85, color=theme.GREY, alpha=0.45)
        low, high = (run.value("dcac", limit) for limit in ("lower", "upper"))
        canvas.shade(axes, span, low, high, canvas.say(Phrase("legend.dcac_interval")), 0.25)
        for name, look in (("dcac", theme.line(0)), ("mean_catch", theme.line(2, color="black"))):
            axes.plot(span, [run.value(name)] * 2, label=canvas.say(Quantity(name)), **look)
        canvas.level(axes, run.value("msy"), Quantity("msy"), color=theme.RED, linewidth=1.3)
        canvas.by_year(axes, with_unit(run, "catch"))

    values = extremes(catch)
    values |= {"dcac": run.value("dcac"), "years": f"{years[0]}–{years[-1]}"}
    return Figure("catches", draw, values=values)


def accepted_figure(run: Run) -> Figure:
    inputs = dict(tuple(run.result.tables["histograms"].groupby("quantity", sort=False)))
    columns = min(len(inputs), 2)

    def draw(canvas: Canvas) -> None:
        grid = canvas.panels([Quantity(name) for name in inputs], columns)
        for axes, (name, bins) in zip(grid, inputs.items(), strict=True):
            edges = np.append(bins["low"], bins["high"].iloc[-1])
            label = canvas.say(Phrase("legend.accepted"))
            axes.stairs(bins["share"], edges, fill=True, color=theme.BLUE, alpha=0.5, label=label)
            shares = np.diff(priors.cdf(run.data.drawn[name].prior, edges))
            label = canvas.say(Phrase("legend.prior"))
            axes.plot((edges[1:] + edges[:-1]) / 2, shares, color=theme.RED, label=label)
        canvas.name_figure_axes("", Phrase("axis.share_of_draws"))

    values = {"share": Number(run.value("accepted") / run.settings.draws, "percent")}
    return Figure("accepted", draw, panels_height(len(inputs), columns, 1.8), values=values)


def pairs_figure(run: Run, topic: str, quantities: Sequence[str]) -> list[Figure]:
    """Nothing unless two of the quantities vary."""
    sample = run.result.tables["sample"]
    names = [name for name in quantities if sample[name].nunique() > 1]
    if len(names) < 2:
        return []
    labels: dict[str, Wording] = {name: with_unit(run, name) for name in names}
    labels["ofl"] = (Quantity("ofl"), f" {run.data.depletion_year}")
    correlations = {
        (a, b): run.value("spearman", group=f"{a}:{b}")
        for i, a in enumerate(names)
        for b in names[i + 1 :]
    }
    shown = {name: labels[name] for name in names}
    return [pairs.pairs_figure(sample, shown, correlations, f"_{topic}")]


def stock_figure(run: Run) -> Figure:
    stock, at_msy, catch = run.settings.stock, run.settings.stock_at_msy, run.data.catch

    def draw(canvas: Canvas) -> None:
        grid = canvas.panels([Quantity(stock), Phrase("panel.ofl")], sharex=True)
        canvas.level(grid[0], run.value(at_msy), Quantity(at_msy))
        label = canvas.say(Quantity("catch"))
        grid[1].plot(catch.index, catch, "o", color=theme.ORANGE, label=label)
        for axes, name in zip(grid, (stock, "ofl"), strict=True):
            canvas.band(axes, run.rows(name))
            canvas.by_year(axes, with_unit(run, name))

    values = extremes(run.by_year(stock)) | {"unit": unit_of(run)}
    return Figure("stock", draw, 5.2, values=values)


def status_figure(run: Run) -> Figure:
    status = run.settings.stock_status
    names = {status: "stock_ratio_of_summaries", "catch_over_ofl": "f_ratio_of_summaries"}

    def draw(canvas: Canvas) -> None:
        grid = canvas.panels([Phrase("panel.stock"), Phrase("panel.fishing")], sharex=True)
        for axes, (name, summarised) in zip(grid, names.items(), strict=True):
            canvas.band(axes, run.rows(name))
            if len(ratios := run.by_year(summarised)):
                label = canvas.say(Phrase("legend.ratio_of_summaries"))
                axes.plot(ratios.index, ratios, label=label, **theme.line(1))
            canvas.level(axes, 1, "", color=theme.GREY)
            canvas.by_year(axes, Quantity(name))

    values = extremes(run.by_year(status), "2") | {"quantity": Quantity(status)}
    return Figure("status", draw, 5.2, values=values)


def advice(run: Run, status: Wording) -> Advice:
    if not run.settings.stock_reduction:
        return {"catch": ["catches"]}
    stock, at_msy = run.settings.stock, run.settings.stock_at_msy

    def catch(canvas: Canvas, axes: Axes) -> None:
        axes.bar(run.data.catch.index, run.data.catch, 0.85, color=theme.GREY, alpha=0.45)
        canvas.level(axes, run.value("msy"), Quantity("msy"), color=theme.RED)

    def size(canvas: Canvas, axes: Axes) -> None:
        canvas.band(axes, run.rows(stock))
        canvas.level(axes, run.value(at_msy), Quantity(at_msy))

    def fishing(canvas: Canvas, axes: Axes) -> None:
        canvas.band(axes, run.rows("catch_over_ofl"))
        canvas.level(axes, 1, "", color=theme.GREY)

    return four_panels(
        {
            "catch": (with_unit(run, "catch"), catch),
            "stock": (with_unit(run, stock), size),
            "fishing": (Phrase("panel.over_ofl"), fishing),
        },
        status,
    )
