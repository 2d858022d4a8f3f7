"""What a mark-recapture correction gives to the document."""

import numpy as np
import pandas as pd
from scipy import stats

from stockdoc.config.base import BASE
from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run, Runs
from stockdoc.exhibits.canvas import Canvas
from stockdoc.exhibits.model import TEXT, Column, Exhibit, Figure, Report, Table, column
from stockdoc.exhibits.scenarios import scenario_exhibits, yearly_comparison
from stockdoc.exhibits.series import extremes, yearly_table
from stockdoc.exhibits.words import Number, Phrase, Quantity
from stockdoc.methods.salmon.mark_recapture.fit import dropout_se
from stockdoc.notes import year_spans

SDS_SHOWN = 2


def _is_expanded(run: Run) -> bool:
    return bool(run.data.estimates[["expansion", "expanded"]].notna().any(axis=None))


def _estimates_table(run: Run) -> Table:
    rows, series = run.data.estimates, {}
    before, after = Phrase("header.uncorrected"), Quantity("corrected")
    if (other := run.data.reference) is not None:
        for key in ("estimate", "sd"):
            header = Phrase(f"header.{key}")
            series[Column(f"reference_{key}", header, group=Quantity("reference"))] = other[key]
    group = Phrase("header.unexpanded")
    series[Column("estimate", before, group=group)] = rows["estimate"]
    series[Column("corrected", after, group=group)] = run.by_year("corrected")
    if rows["sd"].notna().any():
        series[column("cv", "2", group)] = run.by_year("corrected", "cv")
    if _is_expanded(run):
        group = Phrase("header.with_expansion")
        series[column("expansion", "3", group)] = rows["expansion"]
        series[Column("expanded", before, group=group)] = run.by_year("expanded")
        series[Column("corrected_expanded", after, group=group)] = run.by_year("corrected_expanded")
    return yearly_table("estimates", series)


def _estimates_figure(run: Run) -> Figure:
    given, corrected = run.data.estimates["estimate"], run.by_year("corrected")
    years = range(given.index.min(), given.index.max() + 1)

    def draw(canvas: Canvas) -> None:
        axes = canvas.panel()
        label = canvas.say(Phrase("header.uncorrected"))
        axes.plot(given.reindex(years), "s--", color=theme.GREY, label=label)
        label = canvas.say(Quantity("corrected"))
        axes.plot(corrected.reindex(years), "^-", color=theme.ORANGE, label=label)
        if (other := run.data.reference) is not None:
            label, bars = (
                canvas.say(Phrase("legend.reference", n=SDS_SHOWN)),
                SDS_SHOWN * other["sd"],
            )
            axes.errorbar(
                other.index, other["estimate"], bars, fmt="o", color=theme.BLUE, label=label
            )
        canvas.by_year(axes, Phrase("axis.fish"), Phrase("header.year"))

    return Figure("series", draw, values=extremes(corrected))


def _dropout_exhibits(run: Run) -> list[Exhibit]:
    rows = run.data.periods
    spans = zip(rows["first_year"], rows["last_year"], strict=True)
    rows = rows.assign(
        period=[year_spans([*range(first, last + 1)]) for first, last in spans],
        se=dropout_se(rows["rate"], rows["tagged"]),
    )
    columns = [
        column("period", TEXT),
        column("rate", "3"),
        column("tagged", "0"),
        column("se", "3"),
    ]
    table = Table("dropout", rows, columns, fits=())
    if not (rows["se"] > 0).any():
        return [table]

    def draw(canvas: Canvas) -> None:
        axes, x = canvas.panel(), np.linspace(0.002, min(1, 2.5 * rows["rate"].max()), 300)
        for i, row in enumerate(rows.itertuples()):
            if row.se > 0:
                density = stats.norm.pdf(x, row.rate, row.se)
                axes.plot(x, density, color=theme.colour(i), label=canvas.say(row.period))
            else:
                canvas.level(axes, row.rate, row.period, vertical=True, color=theme.colour(i))
        axes.set(ylim=(0, None), xlim=(0, x[-1]))
        canvas.name_axes(axes, Quantity("dropout_rate"), Phrase("axis.density"))

    values = {key: Number(rows["rate"].agg(key), "3") for key in ("min", "max")}
    return [table, Figure("dropout_rates", draw, 3, values=values, fits=())]


def report(runs: Runs) -> Report:
    base = runs[BASE]
    corrected = base.by_year("corrected")
    ratios: pd.Series = (base.by_year("reference") / corrected).dropna()
    facts = {
        "corrected": extremes(corrected),
        "expanded": _is_expanded(base),
        "reduction": Number((1 - corrected / base.data.estimates["estimate"]).mean(), "percent"),
        "reference_ratio": extremes(ratios, "2") if len(ratios) else None,
    }
    exhibits = [*_dropout_exhibits(base), _estimates_table(base), _estimates_figure(base)]
    exhibits += scenario_exhibits(runs, (), (), {}) + yearly_comparison(
        runs, "corrected_expanded", {}
    )
    return Report(exhibits, facts)
