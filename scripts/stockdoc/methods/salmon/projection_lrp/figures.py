"""Figures of projections and of what goes into them."""

from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd
from matplotlib import ticker
from matplotlib.axes import Axes

from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run
from stockdoc.exhibits.canvas import Canvas
from stockdoc.exhibits.model import Figure
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.methods.salmon.projection_lrp.exploitation import Rates
from stockdoc.methods.salmon.units import figures, tables

LRPS_DRAWN = 2
LRP_COLOURS = (theme.LOWER_BENCHMARK, theme.ORANGE)
CASES_DRAWN = 0.995  # the share of trial-years that a curve's axis covers
RATES_DRAWN = 20_000


def lrp(run: Run, p: float | None = None, statistic: str = "estimate") -> float:
    return run.value("lrp", statistic, group=f"{p or run.settings.probabilities[0]:g}")


def _lrp_lines(canvas: Canvas, axes: Axes, run: Run, *, vertical: bool) -> None:
    for i, p in enumerate(run.settings.probabilities[:LRPS_DRAWN]):
        label = Phrase("legend.lrp", p=Number(p, "exact"))
        canvas.level(
            axes, lrp(run, p), label, vertical, color=LRP_COLOURS[i], linestyle=theme.DASHES[i + 1]
        )


def _span(runs: Sequence[Run]) -> dict[str, Wording]:
    values = pd.Series([lrp(run) for run in runs])
    return {"low": values.min(), "high": values.max()}


def curve_figures(number: int, topic: Wording, runs: Sequence[Run]) -> list[Figure]:
    def draw(canvas: Canvas, axes: Axes, i: int) -> None:
        curve = runs[i].result.tables["curve"]
        curve = curve[curve["cases"].cumsum() <= CASES_DRAWN * curve["cases"].sum()]
        label = canvas.say(Phrase("legend.bins"))
        axes.plot(curve["total"], curve["share"], ".", color=theme.SKY, markersize=1.5, label=label)
        label = canvas.say(Phrase("legend.smooth"))
        axes.plot(curve["total"], curve["smooth"], color=theme.BLUE, label=label)
        _lrp_lines(canvas, axes, runs[i], vertical=True)
        axes.set(xlim=(0, None), ylim=(0, 1.03))

    titles, fits = {i: run.label for i, run in enumerate(runs)}, [run.name for run in runs]
    x, y, values = Quantity("total"), Phrase("axis.all_above"), _span(runs) | {"topic": topic}
    return figures.panel_figures(
        "curves", titles, draw, x, y, f"_{number}", values=values, fits=fits
    )


def status_figures(runs: Sequence[Run]) -> list[Figure]:
    def draw(canvas: Canvas, axes: Axes, i: int) -> None:
        spawners, length = runs[i].data.spawners, runs[i].settings.generation_length
        figures.draw_totals(canvas, axes, tables.total(spawners), tables.total(spawners, length))
        _lrp_lines(canvas, axes, runs[i], vertical=False)
        axes.set_ylim(bottom=0)

    titles = {i: run.label for i, run in enumerate(runs) if run.data.spawners is not None}
    fits = [run.name for run in runs]
    return figures.panel_figures("against_spawners", titles, draw, values=_span(runs), fits=fits)


def trajectory_figures(run: Run, groups: Mapping[str, Wording]) -> list[Figure]:
    rows = run.result.tables["trajectories"]

    def draw(canvas: Canvas, axes: Axes, unit: str) -> None:
        own = rows[rows["unit"] == unit]
        axes.plot(
            own["year"], own["median"], color=theme.BLUE, label=canvas.say(Phrase("legend.median"))
        )
        canvas.shade(
            axes,
            own["year"],
            own["low"],
            own["high"],
            canvas.say(Phrase("legend.interval_n", n=80)),
        )
        axes.set_ylim(bottom=0)

    last = rows.loc[rows["year"] == rows["year"].max(), "median"]
    values = {"scenario": run.label, "low": last.min(), "high": last.max()}
    titles, x = {name: groups[name] for name in run.settings.names}, Phrase("axis.projection_year")
    return figures.panel_figures(
        "trajectories", titles, draw, x, suffix=f"_{run.name}", values=values, fits=[run.name]
    )


def correlation_figure(runs: Sequence[Run]) -> list[Figure]:
    samples = [
        (r.label, r.result.tables["correlations"]["correlation"])
        for r in runs
        if "correlations" in r.result.tables
    ]
    if not samples:
        return []
    if runs[0].data.spawners is not None:
        observed = tables.correlation_rows(runs[0].data.spawners.dropna().corr())["correlation"]
        samples.insert(0, (Phrase("legend.observed"), observed.dropna()))

    def draw(canvas: Canvas) -> None:
        axes, positions = canvas.panel(), range(len(samples))
        canvas.boxes(axes, [values for _, values in samples], positions)
        axes.set(xticks=positions, xlim=(-0.6, len(samples) - 0.4))
        names = [canvas.say(label, 5.2 / len(samples)) for label, _ in samples]
        axes.xaxis.set_major_formatter(ticker.FixedFormatter(names))
        canvas.name_axes(axes, y=Quantity("correlation"))

    medians = pd.Series([values.median() for _, values in samples])
    values = {key: Number(medians.agg(key), "2") for key in ("min", "max")}
    return [Figure("projected_correlations", draw, values=values, fits=[run.name for run in runs])]


def parameter_figure(run: Run) -> Figure:
    rows, names = run.result.tables["trials"], ("ln_productivity", "s_rep")

    def draw(canvas: Canvas) -> None:
        for axes, name in zip(canvas.panels([Quantity(n) for n in names], 2), names, strict=True):
            known = rows.dropna(subset=name)
            edges = np.histogram_bin_edges(known[name].clip(upper=known[name].quantile(0.995)), 30)
            for fell, colour in ((0, theme.BLUE), (1, theme.RED)):
                label = canvas.say(Phrase("legend.fell" if fell else "legend.stayed"))
                axes.hist(
                    known.loc[known["fell"] == fell, name],
                    edges.tolist(),
                    color=colour,
                    alpha=0.5,
                    label=label,
                )
            axes.xaxis.set_major_locator(ticker.MaxNLocator(4))
            canvas.name_axes(axes, y=Phrase("axis.unit_trials"))

    values = {"scenario": run.label, "share": Number(rows["fell"].mean(), "percent")}
    return Figure(
        "trial_parameters", draw, 2.7, suffix=f"_{run.name}", values=values, fits=[run.name]
    )


def exploitation_figure(run: Run) -> list[Figure]:
    given, history = run.settings.exploitation, run.result.inputs.get("exploitation")
    rates, rng = Rates(given), np.random.default_rng(0)
    ranks = rates.ranks((RATES_DRAWN, 1), rng)
    samples = {
        "between_years": rates.shared(RATES_DRAWN, rng),
        "between_units": rates.of_units(np.full(ranks.shape, given.rate), ranks),
    }
    samples = {key: values.ravel() for key, values in samples.items() if np.ptp(values) > 0}
    titles = [Phrase("panel.past_rates")] * (history is not None) + [
        Phrase("panel.future_rates")
    ] * bool(samples)
    if not titles:
        return []

    def draw(canvas: Canvas) -> None:
        grid, rate = canvas.panels(titles, len(titles)), Quantity("exploitation_rate")
        if history is not None:
            grid[0].plot(history["year"], history["rate"], ".-", color=theme.BLACK)
            canvas.level(grid[0], given.rate, Phrase("legend.projected_mean"), color=theme.GREY)
            canvas.by_year(grid[0], rate, figures.YEAR)
            grid[0].xaxis.set_major_locator(
                ticker.MaxNLocator(5, integer=True, steps=[1, 2, 5, 10])
            )
        for i, (key, values) in enumerate(samples.items()):
            label = canvas.say(Phrase(f"legend.{key}"))
            grid[-1].hist(values, 40, density=True, color=theme.colour(i), alpha=0.55, label=label)
            canvas.name_axes(grid[-1], rate, Phrase("axis.density"))

    return [
        Figure("exploitation", draw, 2.9, values={"rate": Number(given.rate, "exact")}, fits=())
    ]


def age_figures(run: Run) -> list[Figure]:
    if (rows := run.result.inputs.get("age_history")) is None:
        return []
    shares = rows.pivot(index=["series", "brood_year"], columns="age", values="proportion")
    shares = shares.div(shares.sum(axis=1), axis=0)

    def draw(canvas: Canvas, axes: Axes, name: str) -> None:
        figures.draw_ages(canvas, axes, shares.loc[name])

    titles, values = (
        {name: run.settings.labels.get(name, name) for name in rows["series"].unique()},
        figures.commonest_age(shares),
    )
    return figures.panel_figures(
        "ages", titles, draw, y=Phrase("axis.proportion"), values=values, fits=()
    )
