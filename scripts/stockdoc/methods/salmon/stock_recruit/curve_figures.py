"""Figures of spawners, recruits and the curve between them."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from scipy import interpolate, stats

from stockdoc.exhibits import theme
from stockdoc.exhibits.advice import Panel
from stockdoc.exhibits.analysis import Run
from stockdoc.exhibits.canvas import Canvas
from stockdoc.exhibits.model import Figure, Role
from stockdoc.exhibits.series import extremes
from stockdoc.exhibits.words import Phrase, Quantity
from stockdoc.inference.engine import Array

BENCHMARK_LINES: dict[str, dict[str, str]] = {
    "s_eq": {"color": theme.GREY, "linestyle": ":"},
    "s_max": {"color": theme.PURPLE, "linestyle": "-."},
    "s_msy": {"color": theme.BLACK, "linestyle": "--"},
    "s_msy_80": {"color": theme.UPPER_BENCHMARK, "linestyle": "-"},
    "s_gen": {"color": theme.LOWER_BENCHMARK, "linestyle": "--"},
}
MOST_SPLINE_TERMS = 11
BROODS_PER_SPLINE_TERM = 3
SPAWNERS, RECRUITS = Quantity("spawners"), Quantity("recruits")


def benchmark_lines(
    canvas: Canvas, axes: Axes, run: Run, *names: str, vertical: bool = False
) -> None:
    for name in names:
        canvas.level(axes, run.value(name), Quantity(name), vertical, **BENCHMARK_LINES[name])


def yearly_band(canvas: Canvas, axes: Axes, run: Run, rows: pd.DataFrame) -> None:
    """Estimates joined from each run to the next."""
    canvas.band(axes, rows, step=run.settings.step)


def curve_bands(canvas: Canvas, axes: Axes, curve: pd.DataFrame) -> None:
    for low, high, share in (("q05", "q95", 90), ("q10", "q90", 80)):
        label = canvas.say(Phrase("legend.interval_n", n=share))
        canvas.shade(axes, curve["spawners"], curve[low], curve[high], label, (100 - share) / 70)
    label = canvas.say(Phrase("legend.median"))
    axes.plot(curve["spawners"], curve["median"], color=theme.BLUE, label=label)


def paired(run: Run) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The spawner and the recruit estimates of the broods that have both, by brood year."""
    years = run.rows("residual")["year"]
    spawners, recruits = (
        run.rows(q).set_index("year").loc[years] for q in ("spawners", "recruits")
    )
    return spawners, recruits


def productivity(run: Run) -> pd.Series:
    """Log recruits per spawner, from the medians."""
    spawners, recruits = paired(run)
    return np.log(recruits["estimate"] / spawners["estimate"])


def recruitment_figure(run: Run) -> Figure:
    def draw(canvas: Canvas) -> None:
        top, bottom = canvas.panels([RECRUITS, Quantity("residual")], sharex=True)
        yearly_band(canvas, top, run, run.rows("recruits"))
        canvas.by_year(top, Phrase("axis.fish"))
        yearly_band(canvas, bottom, run, run.rows("residual"))
        bottom.axhline(0, color=theme.BLACK, linewidth=0.8)
        canvas.by_year(bottom, Phrase("axis.log_scale"), Phrase("header.brood_year"), False)

    return Figure("recruitment", draw, 5, values=extremes(run.by_year("recruits")))


def curve_figure(run: Run) -> Figure:
    spawners, recruits = paired(run)
    x, y = spawners["estimate"], recruits["estimate"]
    curve = run.result.tables["curve"]
    right = min(curve["spawners"].max(), 1.5 * spawners["upper"].fillna(x).max())

    def draw(canvas: Canvas) -> None:
        axes = canvas.panel()
        curve_bands(canvas, axes, curve[curve["spawners"] <= 1.02 * right])
        bars = {"color": theme.GREY, "linewidth": 0.4, "alpha": 0.6}
        axes.hlines(y, spawners["lower"], spawners["upper"], **bars)  # type: ignore[arg-type]
        axes.vlines(x, recruits["lower"], recruits["upper"], **bars)  # type: ignore[arg-type]
        axes.plot(x, y, "o", color=theme.BLACK, label=canvas.say(Phrase("legend.broods")))
        replacement = canvas.say(Phrase("legend.replacement"))
        axes.plot([0, right], [0, right], "--", color=theme.BLACK, linewidth=1, label=replacement)
        axes.set(xlim=(0, right), ylim=(0, min(axes.get_ylim()[1], 2 * y.max())))
        canvas.name_axes(axes, SPAWNERS, RECRUITS)
        canvas.label_points(axes, x, y, [f"{year % 100:02d}" for year in x.index])

    values = {"above": int((y > x).sum()), "count": len(x), "s_max": run.value("s_max")}
    return Figure("curve", draw, 4.8, values=values)


def spline(x: Array, y: Array, at: Array) -> tuple[Array, Array]:
    """A least-squares cubic spline with knots at quantiles, and its 95% half-width."""
    terms = int(np.clip(len(x) // BROODS_PER_SPLINE_TERM, 2, MOST_SPLINE_TERMS))
    degree = min(3, terms - 1)
    inner = np.quantile(x, np.linspace(0, 1, terms - degree + 1))
    knots = np.concatenate([[x[0]] * degree, inner, [x[-1]] * degree])
    basis, new = (interpolate.BSpline.design_matrix(v, knots, degree).toarray() for v in (x, at))
    inverse = np.linalg.pinv(basis)
    spare = len(x) - terms
    sd = np.sqrt(((y - basis @ inverse @ y) ** 2).sum() / spare)
    return new @ inverse @ y, stats.t.ppf(0.975, spare) * sd * np.linalg.norm(new @ inverse, axis=1)


def productivity_figure(run: Run) -> Figure:
    series = productivity(run)
    years = series.index.to_numpy(float)
    at = np.linspace(years[0], years[-1], 200)
    middle, width = spline(years, series.to_numpy(), at)

    def draw(canvas: Canvas) -> None:
        axes = canvas.panel()
        axes.plot(years, series, "o", color=theme.BLACK, label=canvas.say(Phrase("legend.broods")))
        axes.plot(at, middle, color=theme.BLUE, label=canvas.say(Phrase("legend.spline")))
        canvas.shade(
            axes, at, middle - width, middle + width, canvas.say(Phrase("legend.interval"))
        )
        canvas.level(axes, 0, Phrase("legend.replacement"))
        canvas.by_year(axes, Phrase("axis.productivity"), Phrase("header.brood_year"), False)

    return Figure("productivity", draw, values=extremes(series))


def _draw_means(canvas: Canvas, axes: Axes, run: Run) -> None:
    years, means = run.by_year("spawners").index, run.by_year("generational_spawners")
    label = canvas.say(Quantity("generational_spawners"))
    runs = range(years.min(), years.max() + 1, run.settings.step)
    axes.plot(means.reindex(runs), color=theme.ORANGE, label=label)


def advice_panels(run: Run) -> dict[Role, Panel]:
    def stock(canvas: Canvas, axes: Axes) -> None:
        yearly_band(canvas, axes, run, run.rows("spawners"))
        _draw_means(canvas, axes, run)
        benchmark_lines(canvas, axes, run, "s_gen", "s_msy_80")

    def recruits(canvas: Canvas, axes: Axes) -> None:
        yearly_band(canvas, axes, run, run.rows("recruits"))

    return {"stock": (SPAWNERS, stock), "recruitment": (Phrase("panel.recruits"), recruits)}


def spawner_figure(run: Run) -> Figure:
    rows = run.rows("spawners")
    years = rows["year"].astype(int)

    def draw(canvas: Canvas) -> None:
        axes = canvas.panel()
        axes.vlines(years, rows["lower"], rows["upper"], color=theme.BLUE, linewidth=0.8)
        axes.plot(years, rows["estimate"], "o", color=theme.BLUE, label=canvas.say(SPAWNERS))
        _draw_means(canvas, axes, run)
        benchmark_lines(canvas, axes, run, *BENCHMARK_LINES)
        canvas.by_year(axes, SPAWNERS, Phrase("header.year"))

    below = int((rows["estimate"] < run.value("s_msy")).sum())
    values = extremes(run.by_year("spawners")) | {"below": below, "count": len(rows)}
    return Figure("spawners", draw, 4, values=values)
