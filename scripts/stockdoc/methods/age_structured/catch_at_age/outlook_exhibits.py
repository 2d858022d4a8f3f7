"""At the mode: fishing mortality against its reference points, spawners, and a quota's effect."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import pandas as pd

from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run
from stockdoc.exhibits.canvas import Canvas, panels_height
from stockdoc.exhibits.model import TEXT, Column, Exhibit, Figure, Table, column
from stockdoc.exhibits.selection import Key
from stockdoc.exhibits.series import yearly_table
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.methods.age_structured.catch_at_age import names
from stockdoc.methods.age_structured.catch_at_age.quantities import spawner_groups

Groups = Mapping[str, Wording]
Cell = tuple[Key, Wording, str, Wording]  # an estimate, its header, its style and a spanning header


def _by_scenario(name: str, runs: Sequence[Run], cells: Sequence[Cell]) -> Table:
    rows = pd.DataFrame({key.name: [key.of(run, "mode") for run in runs] for key, *_ in cells})
    columns = [column("scenario", TEXT), *(Column(cell[0].name, *cell[1:]) for cell in cells)]
    fits = [run.name for run in runs]
    rows = rows.assign(scenario=[run.label for run in runs])
    values = {"years": str(runs[0].settings.per_recruit.recent_years)}
    return Table(name, rows, columns, values=values, fits=fits, row_fits=fits)


def _with_quotas(table: Table, runs: Sequence[Run]) -> Table:
    """A table of projections gives each scenario's quota, and says if they are not alike."""
    plans = [run.settings.projection for run in runs]
    quotas = [
        (Number(sum(plan.quota.values()), "exact"), "\u00a0", names.projection_unit(run))
        if plan.quota
        else None
        for run, plan in zip(runs, plans, strict=True)
    ]
    kinds = {
        (sum(plan.quota.values()), plan.unit, plan.years, run.data.now)
        for run, plan in zip(runs, plans, strict=True)
        if plan.quota
    }
    return replace(
        table,
        rows=table.rows.assign(quota=pd.Series(quotas, dtype=object)),
        columns=[*table.columns, column("quota", TEXT)],
        remarks=[Phrase("unlike_quotas")] if len(kinds) > 1 else [],
    )


def _reference_tables(runs: Sequence[Run], groups: Groups) -> Iterator[Table]:
    settings, given = runs[0].settings, runs[0].settings.per_recruit
    points = {name: Key("f_spr", name.removeprefix("spr_")) for name in given.points}
    points |= {"f_01": Key("f_01")} if given.f_01 else {}
    cells: list[Cell] = [(Key(name), Quantity(name), "3", "") for name in ("f_recent", "f_msy")]
    cells += [(key, groups[name], "3", "") for name, key in points.items()]
    yield _by_scenario("f_points", runs, cells)
    whens: dict[int | None, Wording] = {None: Phrase("header.recent_over")}
    if settings.projection.quota:
        year = runs[0].data.years[-1] + settings.projection.years
        whens[year] = Phrase("header.year_over", year=str(year))
    for quantity, own in (("f_ratio", given.points), ("f_ratio_given", [*given.given])):
        cells = [
            (Key(quantity, n, y), groups[n], "2", when) for y, when in whens.items() for n in own
        ]
        if cells:
            table = _by_scenario(quantity, runs, cells)
            yield _with_quotas(table, runs) if settings.projection.quota else table


def _quota_table(runs: Sequence[Run]) -> Table:
    base, rate = runs[0], names.rate(runs[0])
    cells: list[Cell] = [(Key(name), Quantity(name), "auto", "") for name in ("ssb0", "ssb_msy")]
    ratio, years = names.status_key(base).quantity, base.settings.projection.years
    for ahead in (0, years):
        size, fished = base.data.now + ahead, base.data.years[-1] + ahead
        cells += [
            (Key("ssb", year=size), Quantity("ssb"), "auto", str(size)),
            (Key(ratio, year=size), Quantity(ratio), "2", str(size)),
            (Key(rate, year=fished), Quantity(rate), "3", str(fished)),
        ]
    return _with_quotas(_by_scenario("quota_status", runs, cells), runs)


def _quota_figure(run: Run) -> Figure:
    ratio, horizon = names.status_key(run).quantity, run.data.now + run.settings.projection.years
    labels = names.axis_labels(run, "ssb", ratio, names.rate(run))

    def draw(canvas: Canvas) -> None:
        for axes, name in zip(canvas.panels([*labels.values()], sharex=True), labels, strict=True):
            past, rows = names.past(run, name, "mode"), run.rows(name, fit="mode")
            canvas.trajectory(axes, past, Phrase("header.mode"), theme.BLUE)
            canvas.trajectory(
                axes, rows.iloc[len(past) - 1 :], Phrase("legend.quota"), theme.ORANGE
            )
            for level, label, colour in names.zone_lines(run) if name == ratio else ():
                canvas.level(axes, level, label, color=colour)
            canvas.by_year(axes, "")

    ends = {
        key: run.value("ssb", fit="mode", year=y)
        for key, y in (("now", run.data.now), ("then", horizon))
    }
    height = panels_height(len(labels), 1, 1.8, 0.8)
    return Figure("quota", draw, height, values={**ends, "year": str(horizon)})


def _spawner_table(runs: Sequence[Run]) -> Table:
    base = runs[0]
    whose = {
        sex: Phrase(f"sex.{sex}" if sex else "header.total")
        for sex in spawner_groups(base.settings)
    }
    spans: list[tuple[str, int | None, str, Wording]] = [
        ("spawners", year, "0", str(year)) for year in (base.result.about["since"], base.data.now)
    ]
    spans.append(("spawner_change", None, "2", Phrase("header.ratio")))
    cells = [
        (Key(name, sex, year), label, style, span)
        for name, year, style, span in spans
        for sex, label in whose.items()
    ]
    return _by_scenario("spawner_change", runs, cells)


def _yearly(run: Run, groups: Groups) -> Table:
    def series(name: str, group: str = "") -> pd.Series:
        return run.by_year(name, fit="mode", group=group)

    settings, f = run.settings, Quantity("f")
    columns = {Column("ssb", Phrase("axis.ssb")): series("ssb")}
    for sex in spawner_groups(settings) if settings.spawner_numbers else ():
        label = Phrase(f"sex.{sex}" if sex else "header.total")
        columns[Column(f"spawners:{sex}", label, "0", Quantity("spawners"))] = series(
            "spawners", sex
        )
    for name in settings.fisheries if settings.fishing.is_continuous else ():
        columns[Column(f"f:{name}", groups[name], "3", f)] = series("fishery_f", name)
    rate = names.rate(run)
    columns[Column(rate, Phrase("header.overall"), "3", Quantity(rate))] = series(rate)
    quota = (" ", Phrase("under_quota")) if settings.projection.quota else ""
    return replace(yearly_table("history_at_mode", columns), values={"quota": quota})


def quota_of(run: Run, groups: Groups) -> Wording:
    """Each fishery's, with its unit."""
    unit = names.projection_unit(run)
    quota = run.settings.projection.quota
    return [(Number(catch, "exact"), " ", unit, " (", groups[n], ")") for n, catch in quota.items()]


def outlook_exhibits(runs: Sequence[Run], groups: Groups) -> Iterator[Exhibit]:
    """`runs` are the base, then the user's scenarios."""
    settings = runs[0].settings
    if settings.fishing.reports_f:
        yield from _reference_tables(runs, groups)
    if settings.projection.quota:
        yield from (_quota_figure(runs[0]), _quota_table(runs))
    if settings.spawner_numbers:
        yield _spawner_table(runs)
    if settings.fishing.reports_f or settings.spawner_numbers:
        yield _yearly(runs[0], groups)
