"""Figures of the prior and posterior predictive checks."""

import math
from collections.abc import Mapping

import pandas as pd
from matplotlib import ticker

from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run
from stockdoc.exhibits.canvas import Canvas
from stockdoc.exhibits.model import Figure
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.methods.salmon.stock_recruit.curve_figures import SPAWNERS, paired, productivity

# No salmon stock has come near e to this power recruits per spawner, or its inverse.
PLAUSIBLE_LOG_PRODUCTIVITY = 25


def prior_is_vague(run: Run) -> bool:
    bands = run.result.tables["prior_predictive"][["q05", "q95"]]
    return bool(bands.abs().max(axis=None) > PLAUSIBLE_LOG_PRODUCTIVITY)


def covered_share(run: Run, table: str) -> float:
    """The share of broods inside a predictive 90% interval."""
    bands = run.result.tables[table].set_index("spawners")
    nearest = bands.iloc[bands.index.get_indexer(paired(run)[0]["estimate"], method="nearest")]
    values = productivity(run).to_numpy()
    return float(((nearest["q05"] <= values) & (values <= nearest["q95"])).mean())


def predictive_figure(run: Run) -> Figure:
    names = ("prior_predictive", "posterior_predictive")

    def draw(canvas: Canvas) -> None:
        grid = canvas.panels([Phrase(f"panel.{name}") for name in names], columns=2)
        for axes, name in zip(grid, names, strict=True):
            bands = run.result.tables[name]
            for low, high, share in (("q05", "q95", 90), ("q25", "q75", 50)):
                label = canvas.say(Phrase("legend.interval_n", n=share))
                canvas.shade(axes, bands["spawners"], bands[low], bands[high], label, 14 / share)
            label = canvas.say(Phrase("legend.median"))
            axes.plot(bands["spawners"], bands["median"], color=theme.BLUE, label=label)
            x, label = paired(run)[0]["estimate"], canvas.say(Phrase("legend.broods"))
            axes.plot(x, productivity(run), "o", color=theme.BLACK, markersize=2.5, label=label)
            axes.xaxis.set_major_locator(ticker.MaxNLocator(4))
            canvas.name_axes(axes, SPAWNERS, Phrase("axis.productivity"))
        if prior_is_vague(run):
            grid[0].set_ylim(-PLAUSIBLE_LOG_PRODUCTIVITY, PLAUSIBLE_LOG_PRODUCTIVITY)

    values: dict[str, Wording] = {
        name: Number(covered_share(run, name), "percent") for name in names
    }
    values["cut"] = (" ", Phrase("caption.prior_cut")) if prior_is_vague(run) else ""
    return Figure("predictive", draw, 3.3, values=values)


def check_rows(run: Run) -> pd.DataFrame:
    estimates = run.result.estimates
    return estimates[estimates["quantity"].str.startswith("p_check_")]


def checks_figure(run: Run, groups: Mapping[str, Wording]) -> Figure:
    rows, points = check_rows(run), run.result.tables["checks"]
    titles = [
        Phrase(
            "panel.check",
            name=Quantity(row.quantity, groups.get(row.group, row.group)),
            p=Number(row.estimate, "probability"),
        )
        for row in rows.itertuples()
    ]

    def draw(canvas: Canvas) -> None:
        for number, axes in enumerate(canvas.panels(titles, columns=3)):
            pairs = points.loc[points["check"] == number, ["observed", "replicated"]]
            ends = [pairs.min(axis=None), pairs.max(axis=None)]
            axes.plot(*pairs.to_numpy().T, ".", color=theme.BLUE, alpha=0.35, markersize=2.5)
            axes.plot(ends, ends, color=theme.BLACK, linewidth=0.8)
            axes.locator_params(nbins=3)
        canvas.name_figure_axes(Phrase("axis.observed"), Phrase("axis.replicated"))

    values = {key: Number(rows["estimate"].agg(key), "probability") for key in ("min", "max")}
    return Figure("checks", draw, min(2.1 * math.ceil(len(rows) / 3) + 0.3, 7.8), values=values)
