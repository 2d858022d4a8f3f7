"""What summing and infilling counts gives to the document."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import pandas as pd
from matplotlib import ticker
from matplotlib.axes import Axes
from scipy import stats

from stockdoc.config.base import BASE
from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run, Runs
from stockdoc.exhibits.canvas import Canvas
from stockdoc.exhibits.model import TEXT, Column, Exhibit, Figure, Report, Table, column
from stockdoc.exhibits.scenarios import scenario_exhibits, yearly_comparison
from stockdoc.exhibits.series import extremes, yearly_table
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.methods.salmon.unit_spawners.fit import FEWEST_YEARS_TO_CORRELATE, complete_years
from stockdoc.methods.salmon.units import figures, tables

MOST_SITES_DRAWN = 36
Groups = Mapping[str, Wording]


def _wide(run: Run, table: str) -> pd.DataFrame:
    wide = run.result.tables[table].pivot(index="year", columns="unit", values="spawners")
    return wide[run.settings.names]


def _units_table(run: Run, groups: Groups) -> Table:
    counts, inputs, names = run.data.counts, run.result.inputs, run.settings.names
    rows = pd.DataFrame({"unit": [groups[name] for name in names]}, names)
    rows["sites_used"] = [counts[name].shape[1] for name in names]
    rows["counts_missing"] = [counts[name].isna().mean(axis=None) for name in names]
    columns = [column("unit", TEXT), column("sites_used", "0"), column("counts_missing", "percent")]
    if "sites" in inputs and inputs["sites"]["area"].notna().any():
        used = inputs["sites"][inputs["sites"]["used"] != "no"]
        rows["area"] = used.groupby("unit")["area"].sum(min_count=1)
        columns.append(column("area", "0"))
    for kind, each in inputs["inventory"].groupby("kind") if "inventory" in inputs else ():
        rows[f"sites_{kind}"] = each.set_index("unit")["sites"]
        label = run.settings.labels.get(kind, kind)
        columns.append(Column(f"sites_{kind}", label, "0", Phrase("header.all_sites")))
    return Table("units", rows, columns, fits=())


def _site_figures(run: Run) -> list[Figure]:
    counts, sites = run.result.inputs["counts"], run.result.inputs.get("sites")
    if sites is None or len(sites) > MOST_SITES_DRAWN:
        return []
    titles = {
        i: row.site
        if np.isnan(row.pni)
        else Phrase("panel.pni", site=row.site, pni=Number(row.pni, "2"))
        for i, row in enumerate(sites.itertuples())
    }

    def draw(canvas: Canvas, axes: Axes, i: int) -> None:
        site = sites.iloc[i]
        own = counts[(counts["unit"] == site["unit"]) & (counts["site"] == site["site"])]
        state, colour = ("unused", theme.GREY) if site["used"] == "no" else ("used", theme.BLUE)
        label = canvas.say(Phrase(f"legend.{state}"))
        axes.plot(own["year"], own["count"], ".-", color=colour, markersize=2, lw=0.8, label=label)
        axes.set_ylim(bottom=0)

    return figures.panel_figures("sites", titles, draw, values={"count": len(sites)}, fits=())


def _series_figures(run: Run, groups: Groups) -> list[Figure]:
    by_site, by_unit = _wide(run, "spawners"), _wide(run, "spawners_infilled")
    titles = {name: groups[name] for name in run.settings.names}

    def series(canvas: Canvas, axes: Axes, name: str) -> None:
        counted = run.by_year("counted", group=name).reindex(by_site.index)
        axes.plot(by_unit[name], color=theme.GREY, linewidth=0.6)
        layers = {
            "counted": (counted, theme.BLACK),
            "site_infilled": (by_site[name].where(by_site[name] > 1.0001 * counted), theme.BLUE),
            "unit_infilled": (by_unit[name].where(by_site[name].isna()), theme.RED),
        }
        for key, (values, colour) in layers.items():
            if values.notna().any():
                axes.plot(values, ".", color=colour, label=canvas.say(Phrase(f"legend.{key}")))
        axes.set_ylim(bottom=0)

    def densities(canvas: Canvas) -> None:
        axes = canvas.panel()
        for i, (name, values) in enumerate(by_unit.items()):
            logs = np.log10(values[values > 0])
            if logs.nunique() > 1:
                x = np.linspace(logs.min() - 0.4, logs.max() + 0.4, 200)
                style = theme.line(i)
                axes.plot(
                    10**x, stats.gaussian_kde(logs)(x), label=canvas.say(groups[name]), **style
                )
        axes.set_xscale("log")
        canvas.ticks(axes.xaxis, "exact")
        axes.xaxis.set_minor_formatter(ticker.NullFormatter())
        canvas.name_axes(axes, Phrase("axis.log_spawners"), Phrase("axis.density"))

    medians = by_unit.median()
    values = {"low": medians.min(), "high": medians.max()}
    return [
        *figures.panel_figures("series", titles, series, values=values),
        Figure("sizes", densities, values=values),
    ]


def _running_figure(run: Run) -> list[Figure]:
    complete = complete_years(_wide(run, "spawners_infilled"), run.settings)
    length, windows = run.settings.running_window, {}
    starts = range(complete.index[0], complete.index[-1] - length + 2) if length else range(0)
    for start in starts[:: run.settings.step]:
        matrix = complete.loc[start : start + length - 1].corr(
            min_periods=FEWEST_YEARS_TO_CORRELATE
        )
        windows[start] = tables.correlation_rows(matrix)["correlation"].dropna()
    if not windows:
        return []

    def draw(canvas: Canvas) -> None:
        axes = canvas.panel()
        canvas.boxes(axes, list(windows.values()), list(windows))
        canvas.by_year(axes, Quantity("correlation"), Phrase("axis.window_start"), from_zero=False)

    medians = pd.Series({start: values.median() for start, values in windows.items()})
    return [Figure("running_correlations", draw, 3, values=extremes(medians, "2") | {"n": length})]


def report(runs: Runs) -> Report:
    base, groups = runs[BASE], figures.unit_labels(runs)
    pairs = base.result.tables["correlations"]
    columns = {
        Column(f"unit:{name}", groups[name]): values
        for name, values in _wide(base, "spawners").items()
    }
    exhibits: list[Exhibit] = [_units_table(base, groups), *_series_figures(base, groups)]
    exhibits += [replace(yearly_table("spawners", columns), fits=()), *_site_figures(base)]
    if correlated := bool(pairs["correlation"].notna().any()):
        exhibits += [
            figures.correlation_figure("correlations", pairs, groups),
            *_running_figure(base),
        ]
    exhibits += scenario_exhibits(runs, (), (), groups) + yearly_comparison(runs, "total", groups)
    years, counts = base.data.counts.index, base.data.counts
    facts = {
        "first": str(years[0]),
        "last": str(years[-1]),
        "units": [groups[name] for name in base.settings.names],
        "sites": counts.shape[1],
        "missing": Number(counts.isna().mean(axis=None), "percent"),
        "complete_years": len(complete_years(_wide(base, "spawners_infilled"), base.settings)),
        "correlation": Number(pairs["correlation"].mean(), "2") if correlated else None,
    }
    return Report(exhibits, facts, groups=groups)
