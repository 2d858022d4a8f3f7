"""Tables and figures of chosen estimates, for one run or across several."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import pandas as pd
from matplotlib import ticker

from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run
from stockdoc.exhibits.canvas import Canvas, panels_height
from stockdoc.exhibits.model import TEXT, Column, Figure, Table, column
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording

BASE_LINE: dict[str, Any] = {"color": theme.BLACK, "linewidth": 1.8, "zorder": 3}
Draw = Callable[[Canvas], None]
BOX = {"q05": 5, "q25": 25, "estimate": 50, "q75": 75, "q95": 95}


class Key(NamedTuple):
    """One estimate of a run."""

    quantity: str
    group: str = ""
    year: int | None = None

    def of(self, run: Run, fit: str, statistic: str = "estimate") -> float:
        row = run.positions.get((fit, self.quantity, str(self.group), self.year or 0))
        return float("nan") if row is None else float(run.result.estimates[statistic].iat[row])

    def label(self, groups: Mapping[str, Wording]) -> Wording:
        return Quantity(self.quantity, str(self.year or "") or groups.get(self.group, self.group))

    @property
    def name(self) -> str:
        return ":".join(str(part) for part in self if part)


def keys_of(runs: Sequence[Run], prefixes: tuple[str, ...]) -> list[Key]:
    """Every estimate at the mode that has no year, and a quantity with one of these prefixes."""
    rows = pd.concat(run.result.estimates for run in runs).query("fit == 'mode' and year.isna()")
    rows = rows[rows["quantity"].str.startswith(prefixes)].drop_duplicates(["quantity", "group"])
    return [*map(Key, rows["quantity"], rows["group"])]


def estimates_table(
    name: str, run: Run, keys: Sequence[Key], groups: Mapping[str, Wording]
) -> Table:
    """The mode and its standard error, beside any posterior's percentiles."""
    cells = {"mode": ("mode", "estimate"), "se": ("mode", "se")}
    columns = [column("quantity", TEXT), column("mode"), column("se")]
    for statistic, level in BOX.items() if run.best_fit == "posterior" else ():
        cells[f"q{level:02}"] = ("posterior", statistic)
        columns.append(Column(f"q{level:02}", Number(level), group=Phrase("header.posterior")))
    rows = {key: [each.of(run, *cell) for each in keys] for key, cell in cells.items()}
    names = [key.label(groups) for key in keys]
    return Table(name, pd.DataFrame(rows).assign(quantity=names), columns)


@dataclass(frozen=True)
class Comparison:
    """Runs that share a topic, and the fit by which they are compared."""

    topic: Wording
    runs: Sequence[Run]
    fit: str
    suffix: str
    groups: Mapping[str, Wording]

    @property
    def _values(self) -> dict[str, Wording]:
        return {"topic": self.topic, "fit": Phrase(f"estimated_by.{self.fit}")}

    @property
    def _names(self) -> list[str]:
        return [run.name for run in self.runs]

    def table(self, name: str, keys: Sequence[Key]) -> Table:
        """One row for each run. Estimates that none has are left out."""
        rows = pd.DataFrame({k.name: [k.of(run, self.fit) for run in self.runs] for k in keys})
        columns = [
            Column(k.name, k.label(self.groups), "2" if k.name.startswith("nll_") else "auto")
            for k in keys
            if rows[k.name].notna().any()
        ]
        return Table(
            name,
            rows.assign(scenario=[run.label for run in self.runs]),
            [column("scenario", TEXT), *columns],
            suffix=self.suffix,
            values=self._values,
            fits=self._names,
            row_fits=self._names,
        )

    def listing(self, name: str, keys: Sequence[Key]) -> list[Table]:
        """One row for each estimate that a run has, for those that few share."""
        found = [(run, key) for run in self.runs for key in keys if pd.notna(key.of(run, self.fit))]
        rows = pd.DataFrame(
            {
                "scenario": run.label,
                "quantity": key.label(self.groups),
                "estimate": key.of(run, self.fit),
            }
            for run, key in found
        )
        columns = [column("scenario", TEXT), column("quantity", TEXT), column("estimate")]
        fits = [run.name for run, _ in found]
        table = Table(name, rows, columns, suffix=self.suffix, values=self._values, stubs=2)
        return [replace(table, fits=[*dict.fromkeys(fits)], row_fits=fits)] if found else []

    def _figure(self, name: str, draw: Draw, height: float, first: Key) -> Figure:
        values = pd.Series([first.of(run, self.fit) for run in self.runs])
        extent = {"quantity": first.label(self.groups), "low": values.min(), "high": values.max()}
        return Figure(
            name, draw, height, suffix=self.suffix, values=self._values | extent, fits=self._names
        )

    def boxes(
        self, name: str, keys: Sequence[Key], levels: Sequence[tuple[float, Wording, str]] = ()
    ) -> Figure:
        """Posterior percentiles. Each of `levels` is a line's place, label and colour."""
        columns = min(len(keys), 3)

        def draw(canvas: Canvas) -> None:
            titles = [key.label(self.groups) for key in keys]
            grid = canvas.small_panels(titles, columns) if len(keys) > 1 else canvas.panels(titles)
            for position, (axes, key) in enumerate(zip(grid, keys, strict=True)):
                values = [
                    [key.of(run, self.fit, statistic) for statistic in BOX] for run in self.runs
                ]
                canvas.quantiles(axes, range(len(values)), values, across=True)
                canvas.level(axes, values[0][2], self.runs[0].label, True, color=theme.GREY)
                for level, label, colour in levels:
                    canvas.level(axes, level, label, True, color=colour)
                    axes.set_xlim(left=0)
                canvas.name_rows(axes, [run.flagged_label for run in self.runs], 3)
                axes.tick_params(labelleft=position % columns == 0)
                axes.xaxis.set_major_locator(ticker.MaxNLocator(2 if columns > 1 else 8))

        each = 0.55 + len(self.runs) * (0.13 if len(keys) > 1 else 0.22)
        return self._figure(name, draw, panels_height(len(keys), columns, each), keys[0])

    def trajectories(
        self,
        name: str,
        axis_labels: Mapping[str, Wording],
        shown: Key,
        last_year: int | None = None,
    ) -> Figure:
        """A panel for each yearly quantity. The alt text gives the range of `shown`."""

        def draw(canvas: Canvas) -> None:
            grid = canvas.panels([""] * len(axis_labels), sharex=True)
            for axes, (quantity, label) in zip(grid, axis_labels.items(), strict=True):
                for position, run in enumerate(self.runs):
                    series = run.by_year(quantity, fit=self.fit).loc[:last_year]
                    style = theme.line(position - 1, linewidth=1) if position else BASE_LINE
                    axes.plot(series.index, series, label=canvas.say(run.flagged_label), **style)
                canvas.by_year(axes, "", from_zero=axes.dataLim.ymin >= 0)
                axes.set_ylabel(canvas.say(label, 1.7))

        height = panels_height(len(axis_labels), 1, 2.1, 0.4 + 0.08 * len(self.runs))
        return self._figure(name, draw, height, shown)
