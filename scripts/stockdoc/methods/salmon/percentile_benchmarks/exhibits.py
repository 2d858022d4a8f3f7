"""What percentile benchmarks give to the document."""

from dataclasses import replace

from matplotlib.axes import Axes

from stockdoc.config.base import BASE
from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Runs
from stockdoc.exhibits.canvas import Canvas
from stockdoc.exhibits.model import Column, Exhibit, Report
from stockdoc.exhibits.scenarios import scenario_exhibits
from stockdoc.exhibits.words import Number, Phrase, Wording
from stockdoc.methods.salmon.units.benchmark_table import benchmark_table
from stockdoc.methods.salmon.units.figures import SPAWNERS, panel_figures, unit_labels


def report(runs: Runs) -> Report:
    base, groups = runs[BASE], unit_labels(runs)
    settings, data = base.settings, base.data
    table = benchmark_table(runs, groups, ("lower_benchmark", "upper_benchmark"))
    chosen = [run.settings.percentiles.get(n) for run in runs.values() for n in run.settings.names]
    columns = list(table.columns)
    for key in ("lower", "upper"):
        table.rows[f"{key}_percentile"] = [each and getattr(each, key) for each in chosen]
        header, group = Phrase(f"header.{key}_level"), Phrase("header.percentile")
        columns.append(Column(f"{key}_percentile", header, "exact", group))
    levels = sorted({level for each in settings.percentiles.values() for _, level in each})

    def draw(canvas: Canvas, axes: Axes, name: str) -> None:
        own, filled = data.spawners[name], data.infilled[name]
        axes.plot(own, ".-", color=theme.GREY, linewidth=0.6, label=canvas.say(SPAWNERS))
        if (faint := filled.where(own.reindex(filled.index).isna())).notna().any():
            label = canvas.say(Phrase("legend.infilled"))
            axes.plot(faint, "o", color=theme.GREY, fillstyle="none", markersize=2.5, label=label)
        for i, level in enumerate(levels):
            label = canvas.say(Phrase("legend.percentile", n=Number(level, "exact")))
            running = own.expanding(settings.fewest_years).quantile(level / 100)
            axes.plot(running, **theme.line(i), label=label)
        axes.set_ylim(bottom=0)

    lowers = base.rows("lower_benchmark")["estimate"]
    values: dict[str, Wording] = {"low": lowers.min(), "high": lowers.max()}
    titles = {name: groups[name] for name in settings.names}
    exhibits: list[Exhibit] = [replace(table, columns=columns)]
    exhibits += panel_figures("running", titles, draw, values=values)
    without = [groups[name] for name in settings.names if name not in settings.percentiles]
    return Report(
        exhibits + scenario_exhibits(runs, (), (), groups), {"without": without}, groups=groups
    )
