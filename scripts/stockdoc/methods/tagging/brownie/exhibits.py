"""The Brownie model's tables, and all that its sections state."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import pandas as pd

from stockdoc.config.base import BASE
from stockdoc.exhibits.analysis import Run, Runs
from stockdoc.exhibits.headlines import scenario_range
from stockdoc.exhibits.model import TEXT, Column, Exhibit, Report, Table, column
from stockdoc.exhibits.posteriors import PERCENTILES, convergence_table, priors_table
from stockdoc.exhibits.records import ledger_facts, ledger_table
from stockdoc.exhibits.scenarios import comparisons, definitions_table
from stockdoc.exhibits.selection import Comparison, Key
from stockdoc.exhibits.series import extremes, identified, yearly_table
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.inputs.records import code
from stockdoc.inputs.schema import fold
from stockdoc.methods.tagging.brownie import figures
from stockdoc.methods.tagging.brownie.handlings import MOST_STATUSES, statuses


def _availability(lags: int) -> list[Key]:
    return [Key("availability", str(lag)) for lag in range(lags)]


def _matrix(run: Run) -> Table:
    counts = run.data.cells.pivot(index="release_year", columns="year", values="recaptures")
    series = {Column("releases", Quantity("releases"), "0"): run.data.releases} | {
        Column(str(year), str(year), "0", Phrase("header.recapture_year")): counts[year]
        for year in counts
    }
    return replace(yearly_table("matrix", series), fits=(), stubs=2)


def _estimates(run: Run, groups: Mapping[str, Wording]) -> Table:
    settings = run.settings
    keys = [*(Key("f", year=year) for year in run.data.years), Key("f_mean")]
    keys += [Key("m")] * settings.natural_mortality.estimated
    keys += [Key("tag_retention")] * settings.tag_retention.estimated
    keys += _availability(settings.availability_lags)
    rows: dict[str, list[Wording]] = {"quantity": [key.label(groups) for key in keys]}
    columns = [column("quantity", TEXT)]
    for statistic, header in (("estimate", "estimate"), ("se", "short_se"), ("cv", "cv")):
        rows[statistic] = [key.of(run, "mode", statistic) for key in keys]
        style, group = "2" if statistic == "cv" else "3", Phrase("header.likelihood")
        columns.append(Column(statistic, Phrase(f"header.{header}"), style, group))
    for statistic in ("lower", "estimate", "upper") if settings.posterior else ():
        name, level = f"posterior_{statistic}", Number(PERCENTILES[statistic], "exact")
        rows[name] = [key.of(run, "posterior", statistic) for key in keys]
        columns.append(Column(name, level, "3", Phrase("header.posterior")))
    return Table("estimates", pd.DataFrame(rows), columns)


def _scenario_exhibits(runs: Runs, groups: Mapping[str, Wording]) -> Iterator[Exhibit]:
    if len(runs) > 1:
        yield definitions_table(runs)
    for number, (topic, compared) in enumerate(comparisons(runs), 1):
        comparison = Comparison(topic, compared, "mode", f"_{number}", groups)
        years = sorted({year for run in compared for year in run.data.years})
        keys = [
            *(Key("f", year=year) for year in years),
            *map(Key, ("f_mean", "m", "tag_retention")),
        ]
        keys += _availability(max(run.settings.availability_lags for run in compared))
        stub = Column("Quantity", Phrase("header.quantity"), TEXT)  # unlike any scenario's name
        totals = ("releases_total", "recaptures_total")
        rows = {
            stub.key: [*(key.label(groups) for key in keys), *map(Quantity, (*totals, "nll_total"))]
        }
        for run in compared:
            rows[run.name] = [
                *(key.of(run, "mode") for key in keys),
                *(Number(run.value(name), "0") for name in totals),
                Number(run.value("nll_total"), "2"),
            ]
        yield Table(
            "comparison",
            pd.DataFrame(rows),
            [stub, *(Column(run.name, run.label, "3", fit=run.name) for run in compared)],
            suffix=comparison.suffix,
            values={"topic": topic},
            fits=[run.name for run in compared],
        )
        yield comparison.trajectories("scenario_mortality", {"f": Phrase("axis.f")}, Key("f_mean"))


def _tag_types(run: Run) -> dict[str, Wording]:
    """Nothing if the records name none."""
    given = {fold(name): label for name, label in run.settings.handlings.tag_types.items()}
    found = run.data.by_tag_type.index.unique("tag_type")
    labels = {name: given.get(fold(name), name or Phrase("unknown_tag")) for name in found}
    return labels if any(found) else {}


def _statuses(run: Run) -> dict[str, Wording]:
    """Both lists go in the document, where a misspelt status will stand out."""
    if not run.data.ledger:
        return {}
    removed = [*map(str, run.settings.handlings.removed_statuses or ())]
    others = [
        s for key, s in statuses(run.data.ledger.rows).items() if key not in map(code, removed)
    ]
    others[MOST_STATUSES:] = ["…"] * (len(others) > MOST_STATUSES)
    return {"removed": ", ".join(removed), "released": ", ".join(others)}


def _mean_f(run: Run) -> float:
    return run.value("f_mean", fit="mode")


def report(runs: Runs) -> Report:
    base = runs[BASE]
    lags = max(run.settings.availability_lags for run in runs.values())
    groups: dict[str, Wording] = {str(lag): Phrase("lag", n=lag) for lag in range(lags)}
    groups |= {str(year): Phrase("released_in", year=str(year)) for year in base.data.years}
    tag_types, by_lag = _tag_types(base), base.data.recaptures_by("lag")
    exhibits: list[Exhibit] = [
        *ledger_table(base.data.ledger, base.settings.keep),
        _matrix(base),
        figures.liberty_figure(base),
        _estimates(base, groups),
        figures.mortality_figure(base),
        *figures.cohort_figures(base, tag_types),
        figures.residual_figure(base),
        *figures.profile_figure(base),
        *_scenario_exhibits(runs, groups),
    ]
    if base.settings.posterior:
        exhibits.append(priors_table(base, groups))
    if sampled := {name: run for name, run in runs.items() if run.settings.posterior}:
        exhibits.append(convergence_table(sampled))
    yearly_f = base.by_year("f", fit="mode")
    span = {"first": str(yearly_f.index.min()), "last": str(yearly_f.index.max())}
    facts = ledger_facts(base.data.ledger) | {
        "f": extremes(identified(base, yearly_f)) | span,
        "spread": scenario_range(runs, Quantity("f_mean"), _mean_f, all_at_mode=True),
        "statuses": _statuses(base),
        "same_year": by_lag[0].item() / by_lag.sum().item(),
        "has_dispersion": bool(base.rows("dispersion")["estimate"].notna().all()),
        "overdispersed": any(note.key == "overdispersed" for note in base.result.notes),
        "other_form": [
            {"name": name, "label": run.label}
            for name, run in runs.items()
            if run.settings.losses != base.settings.losses
        ],
    }
    return Report(exhibits, facts, groups=groups)
