"""A Ricker fit's status as a sentence, and under each scenario."""

import pandas as pd

from stockdoc.exhibits import headlines
from stockdoc.exhibits.analysis import Run, Runs
from stockdoc.exhibits.model import TEXT, Column, Table, column
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.methods.salmon.stock_recruit import status

# With more draws than this lacking benchmarks, the medians of the rest describe nothing.
MOST_UNDEFINED_FOR_STATUS = 0.5
COLOURS = status.ZONES[:3]


def zone(run: Run) -> str | None:
    """The last year's zone, by the medians. None if no generation is complete."""
    means = run.by_year("generational_spawners")
    if means.empty:
        return None
    if run.value("s_msy", "undefined") > MOST_UNDEFINED_FOR_STATUS:
        return "undefined"
    return status.ZONES[int(status.zone(means.iloc[-1], run.value("s_gen"), run.value("s_msy_80")))]


def _colour(run: Run) -> str | None:
    return zone(run) if zone(run) in COLOURS else None


def defaults(run: Run) -> Wording:
    """What the status rests on that nobody chose for this stock."""
    settings, parts = run.settings, []
    if not settings.benchmarks.adopted:
        parts.append(headlines.only_defaults([Quantity("s_gen"), Quantity("s_msy_80")]))
    if run.result.about["generation_length"] == 1 and not settings.generation_length:
        parts.append(Phrase("status.one_year"))
    return headlines.sentences(*parts)


def status_sentences(run: Run) -> Wording:
    name = zone(run)
    if name is None:
        return Phrase("status.unknown")
    means = run.by_year("generational_spawners")
    year = means.index[-1]
    chances = {each: run.value(f"p_{each}", year=year) for each in status.ZONES}
    undefined = Number(chances["undefined"], "chance")
    verdict = Phrase(
        f"status.{name}",
        year=str(year),
        spawners=means.iloc[-1],
        lower=run.value("s_gen"),
        upper=run.value("s_msy_80"),
        probability=undefined,
    )
    parts = [verdict, headlines.all_zones({each: chances[each] for each in COLOURS})]
    if name != "undefined" and chances["undefined"] >= 0.005:  # the rest would not add up
        parts.append(Phrase("status.some_undefined", probability=undefined))
    return run.qualified(headlines.sentences(*parts))


def scenario_sentences(runs: Runs) -> Wording:
    return headlines.scenario_range(
        runs, Quantity("s_msy"), lambda run: run.value("s_msy"), _colour
    )


def zones_table(runs: Runs) -> list[Table]:
    """Each scenario's benchmarks and last status. Nothing when there is only the base."""
    compared, rows = headlines.about_the_stock(runs), []
    if len(compared) == 1:
        return []
    benchmarks = ("s_gen", "s_msy_80")
    for run in compared:
        row = {"scenario": run.label} | {name: run.value(name) for name in benchmarks}
        if len(means := run.by_year("generational_spawners")):
            year = means.index[-1]
            row |= {"year": str(year), "spawners": means.iloc[-1]}
            row |= {f"p_{name}": run.value(f"p_{name}", year=year) for name in COLOURS}
        rows.append(row)
    chance = Phrase("header.probability")
    columns = [column("scenario", TEXT), column("year", TEXT), column("spawners")]
    columns += [Column(name, Quantity(name)) for name in benchmarks]
    columns += [Column(f"p_{name}", Phrase(f"state.{name}"), "chance", chance) for name in COLOURS]
    names = [run.name for run in compared]
    table = pd.DataFrame(rows, columns=[each.key for each in columns])
    return [Table("zones", table, columns, fits=names, row_fits=names)]
