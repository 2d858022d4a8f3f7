"""What a catch reconstruction gives to the document."""

from collections.abc import Iterator, Mapping

from stockdoc.config.base import BASE
from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run, Runs, labels
from stockdoc.exhibits.canvas import Canvas
from stockdoc.exhibits.model import TEXT, Column, Figure, Report, Table, column
from stockdoc.exhibits.scenarios import definitions_table, yearly_comparison
from stockdoc.exhibits.series import extremes, yearly_table
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.methods.catches.catch_reconstruction.data import RATIOS


def _ratios(run: Run, groups: Mapping[str, Wording]) -> Iterator[Table]:
    rows = run.data.ratios.dropna(subset=RATIOS, how="all")
    if len(rows):
        columns = [column("fishery", TEXT), *[column("area", TEXT)] * bool(rows["area"].any())]
        numbers = [Column(name, Quantity(name)) for name in RATIOS]
        rows = rows.assign(fishery=[groups[name] for name in rows["fishery"]])
        yield Table("ratios", rows, columns + numbers, stubs=len(columns))


def _figure(run: Run, groups: Mapping[str, Wording]) -> Figure:
    by_area = run.result.tables["catch_by_area"].pivot(index="year", columns="area", values="catch")
    by_fishery = [(label, run.by_year("catch", group=name)) for name, label in groups.items()]
    stacks = {"fishery": by_fishery} | (
        {"area": [*by_area.items()]} if by_area.shape[1] > 1 else {}
    )
    estimated = run.rows("estimated").groupby("year")["estimate"].sum()

    def draw(canvas: Canvas) -> None:
        grid = canvas.panels([Phrase(f"header.{key}") for key in stacks], sharex=True, sharey=True)
        colours = iter(range(sum(map(len, stacks.values()))))
        for axes, stack in zip(grid, stacks.values(), strict=True):
            bottom = 0
            for label, values in stack:
                colour, text = theme.colour(next(colours)), canvas.say(label or Phrase("unknown"))
                axes.bar(values.index, values, 0.9, bottom, color=colour, label=text)
                bottom = bottom + values
        if estimated.any():
            label = canvas.say(Quantity("estimated"))
            grid[0].step([*estimated.index], estimated, where="mid", color=theme.BLACK, label=label)
        for axes in grid:
            canvas.by_year(axes, Quantity("catch"))

    values = extremes(run.by_year("catch", group=""))
    return Figure("history", draw, 1.2 + 2 * len(stacks), values=values)


def report(runs: Runs) -> Report:
    base = runs[BASE]
    groups, total = labels(base.settings.fisheries), base.by_year("catch", group="")
    series = {
        Column(f"{quantity}:{name}", Quantity(quantity), group=label): base.by_year(
            quantity, group=name
        )
        for name, label in groups.items()
        for quantity in ("landed", "discarded")
    }
    exhibits = [
        *_ratios(base, groups),
        _figure(base, groups),
        yearly_table("catches", series | {Column("catch", Phrase("row.total")): total}),
        *([definitions_table(runs)] if len(runs) > 1 else []),
        *yearly_comparison(runs, "catch", groups),
    ]
    facts = {
        "total": extremes(total),
        "estimated": Number(
            base.rows("estimated")["estimate"].sum() / (total.sum() or 1), "percent"
        ),
        "assumed": [*map(str, base.settings.assumed)],
        "fisheries": [
            {"name": groups[name], "reported_from": str(each.reported_from or "")}
            | {"discard_years": [*map(str, each.discard_years or ())]}
            for name, each in base.settings.fisheries.items()
        ],
    }
    return Report(exhibits, facts, groups=groups)
