"""What DCAC and DB-SRA give to the document."""

from collections.abc import Iterator
from itertools import combinations

import numpy as np
import pandas as pd

from stockdoc.config.advice import left_at_default
from stockdoc.config.base import BASE
from stockdoc.exhibits.analysis import Run, Runs
from stockdoc.exhibits.headlines import on_huge_cvs, scenario_range
from stockdoc.exhibits.model import TEXT, Column, Exhibit, Report, Table, column
from stockdoc.exhibits.posteriors import describe_parameter
from stockdoc.exhibits.scenarios import scenario_exhibits
from stockdoc.exhibits.series import yearly_table
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.inference import priors
from stockdoc.methods.data_limited.dbsra import figures
from stockdoc.methods.data_limited.dbsra.fit import pairs
from stockdoc.methods.data_limited.dbsra.model import REASONS

PERCENTILES = {"lower": 2.5, "q25": 25, "estimate": 50, "q75": 75, "upper": 97.5}
EVEN_SHARES = (np.arange(20_000) + 0.5) / 20_000


def _groups(runs: Runs) -> dict[str, Wording]:
    found: dict[str, Wording] = {reason: Phrase(f"reason.{reason}") for reason in REASONS}
    for run in runs.values():
        found |= {name: Quantity(name) for name in run.rows("sd")["group"]}
        for names in pairs(run.settings).values():
            found |= {f"{a}:{b}": [Quantity(a), Quantity(b)] for a, b in combinations(names, 2)}
    return found


def _inputs_table(run: Run) -> Table:
    rows = []
    for name, given in run.data.drawn.items():
        row = {"quantity": Quantity(name), "prior": describe_parameter(given)}
        if given.estimated:
            values = priors.quantile(given.prior, EVEN_SHARES)
            row |= {"mean": values.mean(), "sd": values.std()}
        rows.append(row)
    columns = [column("quantity", TEXT), column("prior", TEXT), column("mean"), column("sd")]
    return Table("inputs", pd.DataFrame(rows, columns=[c.key for c in columns]), columns, fits=())


def _estimates_table(run: Run) -> Table:
    names = ["dcac", "k", run.settings.stock_at_msy, "msy", "f_msy", "e_msy", *run.data.drawn]
    years = [run.data.depletion_year, run.data.catch.index[-1] + 1]
    limits = run.rows("ofl")
    rows = pd.concat([*map(run.rows, names), limits[limits["year"].isin(years)]])
    rows["quantity"] = [
        (figures.with_unit(run, name), "" if pd.isna(year) else f", {year}")
        for name, year in zip(rows["quantity"], rows["year"], strict=True)
    ]
    percentiles = [
        Column(key, Number(level, "exact"), group=Phrase("header.percentile"))
        for key, level in PERCENTILES.items()
    ]
    columns = [column("quantity", TEXT), column("mean"), column("sd"), *percentiles]
    rows["sd"] = rows["cv"] * rows["mean"]
    return Table("estimates", rows, columns, remarks=on_huge_cvs(rows["cv"]))


def _rejections_table(runs: Runs) -> Table:
    reduced = {name: run for name, run in runs.items() if run.settings.stock_reduction}
    rows = pd.DataFrame(
        {"scenario": run.label, "accepted": run.value("accepted")}
        | {reason: run.value("rejected", group=reason) for reason in REASONS}
        for run in reduced.values()
    )
    reasons = [Column(key, Phrase(f"reason.{key}"), "0", Quantity("rejected")) for key in REASONS]
    columns = [column("scenario", TEXT), Column("accepted", Quantity("accepted"), "0"), *reasons]
    return Table("rejections", rows, columns, fits=[*reduced], row_fits=[*reduced])


def _history_table(run: Run) -> Table:
    styles = dict.fromkeys(["catch", run.settings.stock, "ofl"], "auto")
    styles |= dict.fromkeys([run.settings.stock_status, "catch_over_ofl"], "2")
    styles |= dict.fromkeys(["p_below_msy_stock", "p_above_ofl"], "probability")
    series = {
        Column(name, figures.with_unit(run, name), style, given=name == "catch"): run.by_year(name)
        for name, style in styles.items()
    }
    return yearly_table("history", series)


def _exhibits(runs: Runs) -> Iterator[Exhibit]:
    base = runs[BASE]
    yield from (_inputs_table(base), _estimates_table(base), figures.catch_figure(base))
    if any(run.settings.stock_reduction for run in runs.values()):
        yield _rejections_table(runs)
    if "histograms" in base.result.tables:
        yield figures.accepted_figure(base)
    if base.settings.stock_reduction:
        yield from (figures.stock_figure(base), figures.status_figure(base), _history_table(base))
    for topic, names in pairs(base.settings).items():
        yield from figures.pairs_figure(base, topic, names)


def _status(run: Run) -> Wording:
    unit, year = figures.unit_of(run), int(run.data.catch.index[-1])
    if not run.settings.stock_reduction:
        return run.qualified(Phrase("status.dcac", dcac=run.value("dcac"), unit=unit))
    sentence = Phrase(
        "status.dbsra",
        year=str(year),
        next=str(year + 1),
        at_msy=Quantity(run.settings.stock_at_msy),
        below=Number(run.value("p_below_msy_stock", year=year + 1), "chance"),
        above=Number(run.value("p_above_ofl", year=year), "chance"),
    )
    return run.qualified(sentence)


def _side_of_msy(run: Run) -> str | None:
    """Where the latest stock more likely lies."""
    if not run.settings.stock_reduction:
        return None
    below = run.value("p_below_msy_stock", year=run.data.catch.index[-1] + 1)
    return "below_msy" if below > 0.5 else "above_msy"


def _spread(runs: Runs) -> Wording:
    base = runs[BASE]
    name = "msy" if base.settings.stock_reduction else "dcac"

    def value_of(run: Run) -> float:
        return run.value(name) if run.settings.catch_unit == base.settings.catch_unit else np.nan

    return scenario_range(runs, figures.with_unit(base, name), value_of, _side_of_msy)


def _defaults(run: Run) -> Wording:
    names = [Phrase(f"defaults.{name}") for name in left_at_default(run.settings)]
    return Phrase("defaults.drawn", inputs=names) if names else ""


def report(runs: Runs) -> Report:
    base, groups = runs[BASE], _groups(runs)
    settings, catch, averaged = base.settings, base.data.catch, base.data.dcac_catch
    drawn = ["msy", "k", "dcac"] if settings.stock_reduction else ["dcac"]
    tabulated = ["k", settings.stock_at_msy, "msy", "dcac", "f_msy"]
    years = {
        "first": catch.index[0],
        "last": catch.index[-1],
        "next": catch.index[-1] + 1,
        "depletion_year": base.data.depletion_year,
        "dcac_first": averaged.index[0],
        "dcac_last": averaged.index[-1],
    }
    facts = {name: str(year) for name, year in years.items()} | {
        "unit": figures.unit_of(base),
        "in_numbers": settings.in_numbers,
        "at_msy": settings.stock_at_msy,
        "spread": _spread(runs),
    }
    exhibits = [*_exhibits(runs), *scenario_exhibits(runs, tabulated, drawn, groups)]
    advice = figures.advice(base, _status(base))
    return Report(exhibits, facts, _status(base), groups, advice, _defaults(base))
