"""Exhibits for any Bayesian fit: priors, parameters, densities and convergence."""

from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd
from matplotlib import ticker
from scipy import special

from stockdoc.config.parameters import Parameter
from stockdoc.config.priors import Prior
from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run, Runs
from stockdoc.exhibits.canvas import Canvas, panels_height
from stockdoc.exhibits.model import TEXT, Column, Figure, Table, column
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.inference import convergence, priors
from stockdoc.inference.engine import Array

DENSITY_RANGE = (0.002, 0.985)  # benchmarks have long right tails
DENSITY_BINS = 50
PERCENTILES = {"lower": 2.5, "q05": 5, "estimate": 50, "q95": 95, "upper": 97.5}


def describe_prior(prior: Prior) -> Wording:
    a, b = (Number(argument, "exact") for argument in prior.arguments)
    limits: list[Wording] = [
        part
        for sign, limit in ((">", prior.lower), ("<", prior.upper))
        if limit is not None
        for part in (Phrase("separator"), f" {sign}\u00a0", Number(limit, "exact"))
    ]
    if prior.stretch:
        low, high = (Number(end, "exact") for end in prior.stretch)
        limits = [" ", Phrase("prior.stretch", low=low, high=high), *limits]
    return (Phrase(f"prior.{prior.family}", a=a, b=b), *limits)


def describe_parameter(parameter: Parameter) -> Wording:
    if parameter.fixed is not None:
        return Phrase("prior.fixed", value=Number(parameter.fixed, "exact"))
    assert parameter.prior
    return describe_prior(parameter.prior)


def priors_used(run: Run) -> dict[str, Prior]:
    """By quantity, or by `quantity:group`."""
    return {name: Prior(**prior) for name, prior in run.result.about["priors"].items()}


def priors_table(
    run: Run, groups: Mapping[str, Wording], others: Mapping[str, Wording] | None = None
) -> Table:
    """`others` describes priors that are not a `Prior`, by quantity."""
    described = {name: describe_prior(prior) for name, prior in priors_used(run).items()}
    rows = [
        {"quantity": Quantity(name, groups.get(group, group)), "prior": prior}
        for key, prior in (described | dict(others or {})).items()
        for name, _, group in [key.partition(":")]
    ]
    columns = [column("quantity", TEXT), column("prior", TEXT)]
    return Table("priors", pd.DataFrame(rows), columns, fits=())


def parameter_table(run: Run, quantities: Sequence[str], groups: Mapping[str, Wording]) -> Table:
    rows = pd.concat([run.rows(quantity) for quantity in quantities])
    rows["quantity"] = [
        Quantity(name, groups.get(group, group))
        for name, group in zip(rows["quantity"], rows["group"], strict=True)
    ]
    percentiles = [
        Column(key, Number(level, "exact"), group=Phrase("header.percentile"))
        for key, level in PERCENTILES.items()
    ]
    return Table("parameters", rows, [column("quantity", TEXT), *percentiles, column("cv", "2")])


def density_figure(run: Run, quantities: Sequence[str], groups: Mapping[str, Wording]) -> Figure:
    panels: list[tuple[Wording, Array, Prior | None, pd.DataFrame]] = []
    used = priors_used(run)
    for name in quantities:
        for group, draws in chains_of(run, name):
            if np.isfinite(draws).sum() > 1:
                prior = used.get(f"{name}:{group}", used.get(name))
                mode = run.rows(name, group=group, fit="mode").query("se > 0")
                panels.append((Quantity(name, groups.get(group, group)), draws, prior, mode))
    columns = 3 if len(panels) <= 15 else 4

    def draw(canvas: Canvas) -> None:
        make = canvas.panels if columns == 3 else canvas.small_panels
        grid = make([panel[0] for panel in panels], columns)
        for axes, (_, draws, prior, mode) in zip(grid, panels, strict=True):
            draws = draws[np.isfinite(draws)]
            low, high = np.quantile(draws, DENSITY_RANGE)
            edges = np.linspace(low, high, DENSITY_BINS + 1)
            shares = np.histogram(draws, edges)[0] / len(draws)
            label = canvas.say(Phrase("legend.posterior"))
            axes.stairs(shares, edges, fill=True, color=theme.BLUE, alpha=0.5, label=label)
            if prior:
                shares, label = (
                    np.diff(priors.cdf(prior, edges)),
                    canvas.say(Phrase("legend.prior")),
                )
                axes.plot((edges[1:] + edges[:-1]) / 2, shares, color=theme.RED, label=label)
            for row in mode.itertuples():
                shares = np.diff(special.ndtr((edges - row.estimate) / row.se))
                label = canvas.say(Phrase("legend.from_mode"))
                axes.plot((edges[1:] + edges[:-1]) / 2, shares, ":", color=theme.BLACK, label=label)
            canvas.level(axes, float(np.median(draws)), Phrase("legend.median"), vertical=True)
            axes.xaxis.set_major_locator(ticker.MaxNLocator(3))
            axes.set_yticks([])
            axes.spines["left"].set_visible(False)

    height = panels_height(len(panels), columns, 1.4, 0.4)
    return Figure("densities", draw, height, values={"count": len(panels)})


def chains_of(run: Run, name: str) -> list[tuple[str, Array]]:
    """Each group of a quantity, with its draws by chain."""
    if name not in run.posterior:
        return []
    variable = run.posterior[name]
    if variable.ndim == 2:
        return [("", variable.to_numpy())]
    groups = variable[variable.dims[2]].to_numpy()
    return [(str(group), variable[..., i].to_numpy()) for i, group in enumerate(groups)]


def convergence_table(runs: Runs) -> Table:
    rows = pd.DataFrame(
        {
            "scenario": run.label,
            "rhat": run.result.estimates["rhat"].max(),
            "ess_bulk": run.result.estimates["ess_bulk"].min(),
            "ess_tail": run.result.estimates["ess_tail"].min(),
            "divergent": run.result.about["divergent"],
            "at_tree_depth": run.result.about["at_tree_depth"],
            "verdict": Phrase("passed" if run.result.converged else "failed"),
        }
        for run in runs.values()
    )
    counts = [column(key, "0") for key in ("ess_bulk", "ess_tail", "divergent", "at_tree_depth")]
    return Table(
        "convergence",
        rows,
        [column("scenario", TEXT), column("rhat", "3"), *counts, column("verdict", TEXT)],
        values={"rhat": Number(convergence.MAX_RHAT, "exact"), "ess": convergence.MIN_ESS},
        fits=(),
        bold=[not run.result.converged for run in runs.values()],
    )
