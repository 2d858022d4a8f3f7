"""What the spline rule gives to the document."""

from stockdoc.config.base import BASE
from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Runs
from stockdoc.exhibits.canvas import Canvas
from stockdoc.exhibits.model import Figure, Report
from stockdoc.exhibits.records import side_by_side
from stockdoc.exhibits.words import Phrase, Quantity, Wording


def report(runs: Runs) -> Report:
    base = runs[BASE]
    search, index = base.result.tables["search"], base.data.rows.set_index("year")["index"]
    smooth, chosen = base.by_year("smooth"), base.value("degrees_of_freedom")

    def draw(canvas: Canvas) -> None:
        titles: list[Wording] = [
            Quantity("rss"),
            Phrase("axis.change"),
            Quantity("index"),
            Phrase("axis.residual"),
        ]
        total, change, fitted, residuals = canvas.panels(titles, 2)
        for axes, values in ((total, search["rss"]), (change, search["rss"].diff())):
            axes.plot(search["df"], values, ".-", color=theme.BLUE)
            canvas.level(axes, chosen, Phrase("legend.chosen"), vertical=True)
            canvas.name_axes(axes, Quantity("degrees_of_freedom"))
        fitted.plot(index, "o", color=theme.BLACK, label=canvas.say(Phrase("legend.observed")))
        fitted.plot(smooth, color=theme.RED, label=canvas.say(Quantity("smooth")))
        canvas.by_year(fitted, "")
        spread = base.value("cv") * index.mean()
        residuals.bar(index.index, (index - smooth) / (spread or 1), color=theme.SKY)
        for axes in (fitted, residuals):
            canvas.ticks(axes.xaxis, "year", 5)

    figure = Figure("spline", draw, 4.6, values={"df": chosen, "cv": base.value("cv")})
    return Report([figure, *side_by_side(runs, ["cv", "degrees_of_freedom", "rss"], {})])
