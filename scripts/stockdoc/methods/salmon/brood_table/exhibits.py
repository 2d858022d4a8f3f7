"""What building brood tables gives to the document."""

from matplotlib.axes import Axes

from stockdoc.config.base import BASE
from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Runs
from stockdoc.exhibits.canvas import Canvas
from stockdoc.exhibits.model import Column, Exhibit, Report
from stockdoc.exhibits.scenarios import scenario_exhibits, yearly_comparison
from stockdoc.exhibits.series import yearly_table
from stockdoc.exhibits.words import Phrase, Quantity
from stockdoc.methods.salmon.units.figures import panel_figures, unit_labels


def report(runs: Runs) -> Report:
    base, groups = runs[BASE], unit_labels(runs)
    series = {
        Column(f"unit:{name}", groups[name]): base.by_year("recruits", group=name)
        for name in base.settings.names
    }
    exhibits: list[Exhibit] = [yearly_table("recruits", series, year="brood_year")]
    exhibits += scenario_exhibits(runs, (), (), groups) + yearly_comparison(
        runs, "recruits", groups
    )
    ages = sorted({int(age) for shares in base.data.ages.values() for age in shares})

    def draw(canvas: Canvas, axes: Axes, name: str) -> None:
        axes.plot(base.by_year("recruits", group=name), ".-", color=theme.BLUE)
        axes.set_ylim(bottom=0)
        canvas.ticks(axes.xaxis, "year", 5)

    found, titles = base.rows("recruits")["estimate"], {n: groups[n] for n in base.settings.names}
    names = Phrase("header.brood_year"), Quantity("recruits")
    figures = panel_figures(
        "recruitment", titles, draw, *names, values={"low": found.min(), "high": found.max()}
    )
    return Report(
        exhibits, {"ages": [*map(str, ages)]}, groups=groups, advice={"recruitment": figures}
    )
