"""The data and the fixed biology, as the model was given them."""

from collections.abc import Iterator, Mapping

import pandas as pd
from matplotlib.axes import Axes

from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run
from stockdoc.exhibits.canvas import Canvas
from stockdoc.exhibits.model import TEXT, Column, Exhibit, Figure, Table, column
from stockdoc.exhibits.posteriors import describe_parameter
from stockdoc.exhibits.series import extremes, yearly_table
from stockdoc.exhibits.words import Phrase, Quantity, Wording


def draw_catch(canvas: Canvas, axes: Axes, run: Run, groups: Mapping[str, Wording]) -> None:
    """In tonnes. A catch in numbers is weighed at the mode."""
    bottom = 0
    for position, (name, own) in enumerate(run.result.tables["yield"].groupby("fleet", sort=False)):
        in_numbers = run.settings.fisheries[name].catch_unit in ("fish", "thousands")
        catch = (own["value"] if in_numbers else run.data.catch[name]).to_numpy()
        label = canvas.say(groups[name])
        axes.bar(own["year"], catch, 0.9, bottom, color=theme.colour(3 - position), label=label)
        bottom = bottom + catch


def _catch(run: Run, groups: Mapping[str, Wording]) -> Iterator[Exhibit]:
    def draw(canvas: Canvas) -> None:
        draw_catch(canvas, axes := canvas.panel(), run, groups)
        canvas.by_year(axes, Phrase("axis.catch"))

    total = run.result.tables["yield"].groupby("year")["value"].sum()
    yield Figure("catch", draw, 3, values=extremes(total), fits=())
    given = run.result.inputs["catch"].query(
        "year in @years", local_dict={"years": [*run.data.years]}
    )
    series = {
        Column(
            f"catch:{name}",
            (groups[name], " (", Phrase(f"unit.{fishery.catch_unit}"), ")"),
            given=True,
        ): given[given["fleet"] == name].set_index("year")["catch"]
        for name, fishery in run.settings.fisheries.items()
    }
    yield yearly_table("catches", series)


def _sources(run: Run, groups: Mapping[str, Wording]) -> Table:
    def span(years: pd.Series) -> Wording | None:
        if years.empty:
            return None
        return Phrase(
            "year_count", count=years.nunique(), first=str(years.min()), last=str(years.max())
        )

    data, rows = run.data, []
    for name in data.fleets:
        index, ages = (t[t["fleet"] == name] for t in (data.indices, data.ages.samples))
        rows.append(
            {
                "fleet": groups[name],
                "index_years": span(index["year"]),
                "process_error": run.settings.fleets[name].process_error or None,
                "age_years": span(ages["year"]),
                "sample_size": ages["sample_size"].mean(),
            }
        )
    styles = {"fleet": TEXT, "index_years": TEXT, "process_error": "exact", "age_years": TEXT}
    columns = [column(key, style) for key, style in (styles | {"sample_size": "1"}).items()]
    return Table("sources", pd.DataFrame(rows), columns, fits=())


def _biology(run: Run) -> Figure:
    life, errors = run.data.biology, run.result.inputs.get("ageing_error")
    titles = ["weight", "maturity", *["ageing_error"] * (errors is not None)]

    def draw(canvas: Canvas) -> None:
        grid = canvas.panels([Phrase(f"axis.{title}") for title in titles], len(titles))
        for position, sex in enumerate(run.settings.sex_names):
            label = canvas.say(Phrase(f"sex.{sex}")) if run.settings.sexes == 2 else None
            grid[0].plot(
                life.ages, life.start_weight[position], label=label, **theme.line(position)
            )
        grid[1].plot(life.ages, life.maturity, color=theme.BLACK)
        if errors is not None:
            grid[2].plot(errors["age"], errors["sd"], color=theme.BLACK)
        for axes in grid:
            canvas.ticks(axes.xaxis, "year", 6)
            canvas.name_axes(axes, Phrase("header.age"))
            axes.set_ylim(bottom=0)

    mature = int(life.ages[(life.maturity >= life.maturity.max() / 2).argmax()])
    values = {"weight": life.start_weight.max(), "age": mature}
    return Figure("biology", draw, 2.6, values=values, fits=())


def _assumptions(run: Run, groups: Mapping[str, Wording]) -> Table:
    rows = pd.DataFrame(
        {
            "quantity": Quantity(slot.quantity, groups.get(slot.group, slot.group)),
            "prior": describe_parameter(slot.parameter),
        }
        for slot in run.data.slots(run.settings)[1:]
    )
    return Table("priors", rows, [column("quantity", TEXT), column("prior", TEXT)], fits=())


def input_exhibits(run: Run, groups: Mapping[str, Wording]) -> list[Exhibit]:
    return [*_catch(run, groups), _sources(run, groups), _biology(run), _assumptions(run, groups)]
