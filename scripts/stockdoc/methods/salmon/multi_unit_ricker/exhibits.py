"""What the Ricker model for several units gives to the document."""

from collections.abc import Mapping

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from scipy import stats

from stockdoc.config.base import BASE
from stockdoc.config.priors import Prior
from stockdoc.exhibits import posteriors, theme
from stockdoc.exhibits.analysis import Run, Runs
from stockdoc.exhibits.canvas import Canvas
from stockdoc.exhibits.model import TEXT, Column, Exhibit, Figure, Report, Table, column
from stockdoc.exhibits.scenarios import comparisons, scenario_exhibits
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.methods.salmon.multi_unit_ricker.fit import REFITTED
from stockdoc.methods.salmon.units import figures
from stockdoc.methods.salmon.units.benchmark_table import benchmark_table
from stockdoc.methods.salmon.units.figures import SPAWNERS, panel_figures

Groups = Mapping[str, Wording]
TABULATED = ("productivity", "ln_alpha", "beta", "sigma_r", "s_rep", "s_msy", "s_gen")


def _titles(run: Run, groups: Groups) -> dict[str, Wording]:
    return {name: groups[name] for name in run.data.names}


def _curve_figures(shown: list[Run], groups: Groups) -> list[Figure]:
    base = shown[0]

    def draw(canvas: Canvas, axes: Axes, unit: str) -> None:
        broods = base.data.broods.loc[unit]
        for i, run in enumerate(shown):
            curve = run.result.tables["curves"].query("unit == @unit")
            colour, label = theme.colour(i), canvas.say(run.label)
            axes.plot(
                curve["spawners"],
                curve["recruits"],
                **theme.line(i),
                label=label,
            )
            axes.fill_between(
                curve["spawners"], curve["lower"], curve["upper"], color=colour, alpha=0.15, lw=0
            )
        axes.plot(broods["spawners"], broods["recruits"], "k.")
        axes.axline((0, 0), slope=1, color=theme.GREY, linewidth=0.6)
        axes.set(xlim=(0, None), ylim=(0, 1.15 * broods["recruits"].max()))

    s_rep = base.rows("s_rep", fit="mode")["estimate"]
    values, fits = {"low": s_rep.min(), "high": s_rep.max()}, [run.name for run in shown]
    return panel_figures(
        "curves",
        _titles(base, groups),
        draw,
        SPAWNERS,
        Quantity("recruits"),
        values=values,
        fits=fits,
    )


def _posterior_table(run: Run, groups: Groups) -> Table:
    parts = [run.rows(q, fit="posterior", group=unit) for unit in run.data.names for q in TABULATED]
    rows = pd.concat([*parts, run.rows("gamma", fit="posterior")])
    rows["unit"] = [groups.get(group, Phrase("all_units")) for group in rows["group"]]
    rows["quantity"] = [*map(Quantity, rows["quantity"])]
    levels = {"q05": 5, "estimate": 50, "q95": 95}
    columns = [column("unit", TEXT), column("quantity", TEXT), Column("mean", Phrase("row.mean"))]
    columns += [
        Column(key, level, group=Phrase("header.percentile")) for key, level in levels.items()
    ]
    return Table(
        "posterior",
        rows,
        columns,
        stubs=2,
        suffix=f"_{run.name}",
        values={"scenario": run.label},
        fits=[run.name],
    )


def _densities(shown: list[Run], quantity: str, groups: Groups) -> list[Figure]:
    def draw(canvas: Canvas, axes: Axes, unit: str) -> None:
        for i, run in enumerate(run for run in shown if unit in run.data.names):
            draws = run.posterior[quantity].sel(unit=unit).to_numpy().ravel()
            low, high = np.quantile(draws, [0.001, 0.995])
            x, label = np.linspace(low, high, 100), canvas.say(run.label)
            axes.plot(
                x,
                stats.gaussian_kde(draws)(x),
                **theme.line(i),
                label=label,
            )
        axes.set(ylim=(0, None), yticks=[])

    medians = shown[0].rows(quantity, fit="posterior")["estimate"]
    values = {"quantity": Quantity(quantity), "low": medians.min(), "high": medians.max()}
    titles, fits = _titles(shown[0], groups), [run.name for run in shown]
    x, y = Quantity(quantity), Phrase("axis.density")
    return panel_figures(
        "unit_densities", titles, draw, x, y, f"_{quantity}", values=values, fits=fits
    )


def _capacity_figures(run: Run, groups: Groups) -> list[Figure]:
    sd, known = run.settings.capacity.sd, run.result.about["capacity"]

    def draw(canvas: Canvas, axes: Axes, unit: str) -> None:
        mean, free = known[unit]
        x = np.linspace(max(mean - 4 * sd, 0), mean + 4 * sd, 100)
        axes.plot(
            x,
            stats.norm.pdf(x, mean, sd),
            color=theme.BLUE,
            label=canvas.say(Phrase("legend.prior")),
        )
        canvas.level(axes, free, Phrase("legend.without_prior"), vertical=True, color=theme.RED)
        axes.set(ylim=(0, None), yticks=[])

    ratios = pd.Series([mean / free for mean, free in known.values()])
    values = {
        "low": Number(ratios.min(), "2"),
        "high": Number(ratios.max(), "2"),
        "scenario": run.label,
    }
    x, y = Quantity("s_rep"), Phrase("axis.density")
    return panel_figures(
        "capacity", _titles(run, groups), draw, x, y, values=values, fits=[run.name]
    )


def _age_figures(run: Run, groups: Groups) -> list[Figure]:
    shares = run.data.shares

    def draw(canvas: Canvas, axes: Axes, unit: str) -> None:
        figures.draw_ages(canvas, axes, shares.loc[unit])

    values = figures.commonest_age(shares)
    return panel_figures(
        "ages", _titles(run, groups), draw, y=Phrase("axis.proportion"), values=values, fits=()
    )


def _retrospective_figures(run: Run, groups: Groups) -> list[Figure]:
    found = []
    for name in REFITTED if len(run.rows(f"{REFITTED[0]}_retrospective")) else ():
        rows = run.rows(f"{name}_retrospective")

        def draw(canvas: Canvas, axes: Axes, unit: str, rows: pd.DataFrame = rows) -> None:
            own = rows[rows["group"] == unit]
            canvas.band(axes, own, Phrase("header.estimate"))
            if (top := own["estimate"].max()) > 0:
                axes.set_ylim(0, min(axes.get_ylim()[1], 2.5 * top))

        values = {
            "quantity": Quantity(name),
            "low": rows["estimate"].min(),
            "high": rows["estimate"].max(),
        }
        titles = _titles(run, groups)
        found += panel_figures(
            "retrospective", titles, draw, y=Quantity(name), suffix=f"_{name}", values=values
        )
    return found


def _other_priors(run: Run) -> dict[str, Wording]:
    capacity = run.result.about["capacity"]
    if not capacity:
        return {"beta": Phrase("prior.flat_log")} if run.settings.priors.flat_ln_beta else {}
    return {
        f"s_rep:{unit}": posteriors.describe_prior(Prior(normal=(mean, run.settings.capacity.sd)))
        for unit, (mean, _) in capacity.items()
    }


def report(runs: Runs) -> Report:
    base, groups = runs[BASE], figures.unit_labels(runs)
    # Figures and posterior tables show the base and the scenarios of the first comparison.
    shown = next((compared for _, compared in comparisons(runs)), [base])
    sampled = {name: run for name, run in runs.items() if run.settings.posterior}
    with_draws, pairs = (
        [run for run in shown if run.name in sampled],
        base.result.tables["correlations"],
    )
    exhibits: list[Exhibit] = [
        posteriors.priors_table(base, groups, _other_priors(base)),
        benchmark_table(runs, groups, ("productivity", "s_rep", "s_gen", "s_msy_80"), fit="mode"),
        *_curve_figures(shown, groups),
        *_retrospective_figures(base, groups),
        *scenario_exhibits(runs, (), (), groups),
        *(_posterior_table(run, groups) for run in with_draws),
    ]
    if with_prior := next((run for run in runs.values() if run.settings.capacity), None):
        exhibits += _capacity_figures(with_prior, groups)
    if pairs["correlation"].notna().any():
        exhibits.append(figures.correlation_figure("residual_correlations", pairs, groups))
    if base.data.shares.shape[1] > 1:
        exhibits += _age_figures(base, groups)
    for quantity in ("ln_alpha", "productivity") if with_draws else ():
        exhibits += _densities(with_draws, quantity, groups)
    if sampled:
        exhibits.append(posteriors.convergence_table(sampled))
    years, s_gen = (
        base.data.broods.index.get_level_values("brood_year"),
        base.rows("s_gen", fit="mode"),
    )
    facts = {
        "first": str(years.min()),
        "last": str(years.max()),
        "broods": len(years),
        "units": len(base.data.names),
        "s_gen": {key: Number(s_gen["estimate"].agg(key)) for key in ("min", "max")},
        "any_capacity": with_prior is not None,
    }
    return Report(exhibits, facts, groups=groups)
