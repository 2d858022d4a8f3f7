"""What the logistic LRP gives to the document."""

from dataclasses import replace

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from stockdoc.config.base import BASE
from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run, Runs
from stockdoc.exhibits.canvas import Canvas
from stockdoc.exhibits.model import TEXT, Advice, Column, Exhibit, Figure, Report, Table, column
from stockdoc.exhibits.posteriors import convergence_table
from stockdoc.exhibits.scenarios import scenario_exhibits
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.methods.salmon.units import figures, tables
from stockdoc.methods.salmon.units.settings import Case

CHECKS = (
    "box_tidwell_p",
    "max_abs_deviance_residual",
    "lag1_autocorrelation",
    "wald_p",
    "goodness_of_fit_p",
    "pseudo_r2",
)
SIZES = ("sample_size", "minimum_sample_size")
HISTORIES = {"histories": "0", "share_constant": "chance", "share_separated": "chance"}
LRP = Quantity("lrp")


def _main(run: Run, statistic: str = "estimate") -> float:
    return run.value("lrp", statistic, fit="mode", group=f"{run.settings.probabilities[0]:g}")


def _means(run: Run) -> pd.Series:
    return tables.total(run.data.spawners, run.settings.generation_length)


def _lrp_table(name: str, runs: Runs, fits: dict[str, tuple[str, str]]) -> Table:
    """`fits` gives each set of columns its quantity and kind of fit."""
    cells = {
        Column(f"{key}_{s}", Phrase(f"header.{s}"), group=Phrase(f"header.{key}")): (
            quantity,
            s,
            fit,
        )
        for key, (quantity, fit) in fits.items()
        for s in ("estimate", "lower", "upper")
    }
    rows = pd.DataFrame(
        {"scenario": run.label, "fit": run.name, "probability": p}
        | {c.key: run.value(q, s, fit=fit, group=f"{p:g}") for c, (q, s, fit) in cells.items()}
        for run in runs.values()
        for p in run.settings.probabilities
    )
    columns = [column("scenario", TEXT), Column("probability", "p", "exact"), *cells]
    return Table(name, rows, columns, stubs=2, fits=list(runs), row_fits=rows["fit"].tolist())


def _diagnostics_table(runs: Runs) -> Table:
    styles = dict.fromkeys(CHECKS, "2") | dict.fromkeys(SIZES, "0")
    styles |= {name: "probability" for name in CHECKS if name.endswith("_p")}
    if any(len(run.rows("histories")) for run in runs.values()):
        styles |= HISTORIES
    lines: list[tuple[Wording, str, str, str]] = [
        (Quantity(q), q, "", s) for q, s in styles.items()
    ]
    levels = dict.fromkeys(p for run in runs.values() for p in run.settings.probabilities)
    for name in ("hit_ratio", "hit_ratio_loo"):
        lines += [(Quantity(name, Number(p, "exact")), name, f"{p:g}", "2") for p in levels]
    cells = {
        name: [Number(run.value(q, group=group), style) for _, q, group, style in lines]
        for name, run in runs.items()
    }
    stub = Column("Quantity", Phrase("header.quantity"), TEXT)
    columns = [stub, *(Column(name, run.label, fit=name) for name, run in runs.items())]
    rows = pd.DataFrame({stub.key: [line[0] for line in lines]} | cells)
    return Table("diagnostics", rows, columns, fits=list(runs))


def _curve_figures(runs: Runs) -> list[Figure]:
    histories = {name: run.data.history(Case()) for name, run in runs.items()}
    titles = {
        name: runs[name].label for name, rows in histories.items() if rows is not None and len(rows)
    }

    def draw(canvas: Canvas, axes: Axes, name: str) -> None:
        run, rows = runs[name], histories[name]
        axes.plot(rows["total"], rows["above"], "k.", label=canvas.say(Phrase("legend.years")))
        last = canvas.say(Phrase("legend.last_year"))
        axes.plot(*rows.iloc[-1], "x", color=theme.ORANGE, markersize=7, label=last)
        if (curve := run.result.tables.get("curve")) is not None:
            axes.plot(curve["total"], curve["probability"], color=theme.BLUE)
            interval = canvas.say(Phrase("legend.interval"))
            canvas.shade(axes, curve["total"], curve["lower"], curve["upper"], interval)
            canvas.level(axes, _main(run), LRP, vertical=True, color=theme.LOWER_BENCHMARK)
        axes.set(xlim=(0, None), ylim=(-0.06, 1.06))

    values = {
        "fitted": sum("curve" in run.result.tables for run in runs.values()),
        "count": len(titles),
    }
    x, y = Quantity("total"), Phrase("axis.all_above")
    return figures.panel_figures("curves", titles, draw, x, y, values=values, fits=list(titles))


def _retrospective_figures(runs: Runs) -> list[Figure]:
    titles = {name: run.label for name, run in runs.items() if run.settings.refits}

    def draw(canvas: Canvas, axes: Axes, name: str) -> None:
        run = runs[name]
        rows, means = run.rows("lrp_retrospective"), _means(run)
        axes.plot(means, color=theme.BLACK, label=canvas.say(Quantity("generational_spawners")))
        years, colour = rows["year"].astype(int), theme.LOWER_BENCHMARK
        axes.plot(years, rows["estimate"], "o", label=canvas.say(LRP), color=colour)
        axes.vlines(years, rows["lower"], rows["upper"], linewidth=0.8, color=colour)
        top = np.nanmax([means.max(), min(rows["upper"].max(), 2 * means.max()), 1])
        axes.set_ylim(0, 1.1 * top)

    found = pd.concat([run.rows("lrp_retrospective") for run in runs.values()])["estimate"]
    values = {"low": found.min(), "high": found.max(), "lacking": int(found.isna().sum())}
    return figures.panel_figures("retrospective", titles, draw, values=values, fits=list(titles))


def _left_out_figure(run: Run) -> Figure:
    rows = run.rows("status_ratio")
    missing = {case.label: len(case.without) for case in run.settings.cases}
    rows = rows.assign(missing=rows["group"].map(missing)).sort_values(
        ["year", "missing"], kind="stable"
    )
    place = rows.groupby("year").cumcount() / rows.groupby("year")["year"].transform("size")
    x = rows["year"].astype(float) + 0.8 * place - 0.4

    def draw(canvas: Canvas) -> None:
        axes, count = canvas.panel(), len(run.settings.names)
        for n, own in rows.groupby("missing"):
            label = canvas.say(Phrase("legend.units_kept", n=count - n))
            axes.plot(
                x[own.index], own["estimate"], "os^vDP"[n], color=theme.colour(n), label=label
            )
            axes.vlines(x[own.index], own["lower"], own["upper"], color=theme.colour(n), lw=0.7)
        canvas.level(axes, 1, LRP, color=theme.LOWER_BENCHMARK)
        canvas.by_year(axes, Quantity("status_ratio"), figures.YEAR)
        axes.set_ylim(0, min(axes.get_ylim()[1], np.nanmax([2 * rows["estimate"].max(), 1.2])))

    ratios = rows["estimate"]
    values = {
        "low": ratios.min(),
        "high": ratios.max(),
        "lacking": int(ratios.isna().sum()),
        "scenario": run.label,
    }
    return Figure("left_out", draw, 3, suffix=f"_{run.name}", values=values, fits=[run.name])


def _sentence(run: Run) -> Wording:
    notes = {note.key.partition(".")[0]: note for note in run.result.notes}
    if "no_lrp" in notes:
        return notes["no_lrp"]
    if "poor_fit" in notes:
        return Phrase("lrp.rejected", lrp=_main(run))
    interval = _main(run, "lower"), _main(run, "upper")
    return figures.lrp_sentence(run, "logistic", _means(run), _main(run), interval)


def _usable(run: Run) -> float:
    """The LRP, or NaN if its regression fails its diagnostics."""
    return np.nan if any(note.key == "poor_fit" for note in run.result.notes) else _main(run)


def _advice(runs: Runs) -> Advice:
    run = runs[BASE]

    def draw(canvas: Canvas) -> None:
        axes = canvas.panel()
        figures.draw_totals(canvas, axes, tables.total(run.data.spawners), _means(run))
        canvas.level(axes, _main(run), LRP, color=theme.LOWER_BENCHMARK)
        canvas.by_year(axes, figures.SPAWNERS)

    table = _lrp_table("lrps", runs, {"likelihood": ("lrp", "mode")})
    figure = Figure("against_spawners", draw, 2.8, values={"status": _sentence(run)})
    return {"status": [replace(table, suffix="_advice")], "stock": [figure]}


def report(runs: Runs) -> Report:
    base, groups = runs[BASE], figures.unit_labels(runs)
    fitted = {name: run for name, run in runs.items() if "curve" in run.result.tables}
    exhibits: list[Exhibit] = [*_curve_figures(runs), *_retrospective_figures(runs)]
    exhibits += [_left_out_figure(run) for run in runs.values() if len(run.rows("status_ratio"))]
    if fitted:
        posteriors = {"fixed": ("lrp", "posterior")}
        if any(len(run.rows("lrp_mixed")) for run in fitted.values()):
            posteriors["mixed"] = ("lrp_mixed", "posterior")
        exhibits += [
            _lrp_table("lrps", runs, {"likelihood": ("lrp", "mode")}),
            _lrp_table("posterior_lrps", fitted, posteriors),
            _diagnostics_table(fitted),
            convergence_table(fitted),
        ]
    facts = {
        "has_lrp": BASE in fitted,
        "group": f"{base.settings.probabilities[0]:g}",
        "spread": figures.lrp_range(runs, _usable),
        "mixed": bool(len(base.rows("lrp_mixed"))),
        "years": len(base.data.annual(Case())),
    }
    exhibits += scenario_exhibits(runs, (), (), groups)
    advice = _advice(runs) if BASE in fitted else {}
    defaults = figures.lrp_defaults(base, _usable(base))
    return Report(exhibits, facts, _sentence(base), groups, advice, defaults=defaults)
