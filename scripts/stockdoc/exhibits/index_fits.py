"""How well a model fits lognormal indices. Rows have fleet, year, index, sd and predicted."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np
import pandas as pd

from stockdoc.config.base import BASE
from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run
from stockdoc.exhibits.canvas import Canvas, panels_height
from stockdoc.exhibits.model import TEXT, Exhibit, Figure, Table, column
from stockdoc.exhibits.words import Number, Phrase, Wording
from stockdoc.inference.estimates import NORMAL_95


def residuals(rows: pd.DataFrame) -> pd.Series:
    """In units of each observation's SD."""
    return np.log(rows["index"] / rows["predicted"]) / rows["sd"]


def index_exhibits(
    rows: pd.DataFrame, groups: Mapping[str, Wording], peels: Sequence[Run] = ()
) -> Iterator[Exhibit]:
    """`peels` are retrospective runs, each with such rows as its table `indices`."""
    if rows.empty:
        return
    fleets = dict(iter(rows.assign(residual=residuals(rows)).groupby("fleet", sort=False)))
    titles, columns = [groups[name] for name in fleets], min(len(fleets), 2)
    inside = Number((residuals(rows).abs() < NORMAL_95).mean(), "percent")

    def fits(canvas: Canvas, others: Sequence[Run] = ()) -> None:
        for axes, (name, own) in zip(canvas.panels(titles, columns), fleets.items(), strict=True):
            years, seen, factor = own["year"], own["index"], np.exp(NORMAL_95 * own["sd"])
            axes.vlines(years, seen / factor, seen * factor, color=theme.GREY, linewidth=0.8)
            axes.plot(
                years, seen, "o", color=theme.BLACK, label=canvas.say(Phrase("legend.observed"))
            )
            label = canvas.say(Phrase("legend.fitted"))
            axes.plot(
                years,
                own["predicted"],
                ".-",
                color=theme.RED if others else theme.BLUE,
                label=label,
            )
            for position, run in enumerate(others):
                peeled = run.result.tables["indices"].query(
                    "fleet == @name", local_dict={"name": name}
                )
                style = theme.line(position, linewidth=0.8)
                axes.plot(
                    peeled["year"],
                    peeled["predicted"],
                    label=str(run.result.about["last_year"]),
                    **style,
                )
            axes.set_ylim(0, min(axes.get_ylim()[1], 2 * max(seen.max(), own["predicted"].max())))
            canvas.ticks(axes.xaxis, "year", 10 // columns)
        canvas.name_figure_axes("", Phrase("axis.index"))

    def errors(canvas: Canvas) -> None:
        for axes, own in zip(
            canvas.panels(titles, columns, sharey=True), fleets.values(), strict=True
        ):
            axes.axhspan(-NORMAL_95, NORMAL_95, color=theme.SKY, alpha=0.2, linewidth=0)
            axes.vlines(own["year"], 0, own["residual"], color=theme.BLUE, linewidth=0.8)
            axes.plot(own["year"], own["residual"], "o", color=theme.BLUE)
            canvas.ticks(axes.xaxis, "year", 10 // columns)
        canvas.name_figure_axes("", Phrase("axis.residual"))

    height, values = max(panels_height(len(fleets), columns, 1.7), 3), {"inside": inside}
    yield Figure("index_fits", fits, height, values=values)
    yield Figure("index_residuals", errors, max(0.8 * height, 2.6), values=values)
    if peels:
        names = [BASE, *(run.name for run in peels)]
        yield Figure("peeled_indices", lambda c: fits(c, peels), height, values=values, fits=names)
    summary = pd.DataFrame(
        {
            "fleet": groups[name],
            "years": len(own),
            "mean_sd": own["sd"].mean(),
            "rms_residual": np.sqrt((own["residual"] ** 2).mean()),
        }
        for name, own in fleets.items()
    )
    numbers = [column("years", "0", given=True), column("mean_sd", "2", given=True)]
    yield Table(
        "index_errors", summary, [column("fleet", TEXT), *numbers, column("rms_residual", "2")]
    )
