"""The data and the fixed biology, as the model was given them."""

from collections.abc import Iterator, Mapping

import numpy as np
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
    """In tonnes, from this stock. A catch in numbers is weighed at the mode."""
    bottom = 0
    for position, (name, own) in enumerate(run.result.tables["yield"].groupby("fleet", sort=False)):
        fishery = run.settings.fisheries[name]
        given = run.data.catch[name] / fishery.catch_multiplier
        catch = (own["value"] if fishery.in_numbers else given).to_numpy()
        label = canvas.say(groups[name])
        axes.bar(own["year"], catch, 0.9, bottom, color=theme.colour(3 - position), label=label)
        bottom = bottom + catch
    axes.set_ylim(0, 1.05 * np.max(bottom))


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
    def span(rows: pd.DataFrame) -> Wording | None:
        if rows.empty:
            return None
        first, last = rows["year"].min(), rows.get("last_year", rows["year"]).max()
        return Phrase("year_count", count=rows["year"].nunique(), first=str(first), last=str(last))

    data, found = run.data, []
    for name in data.fleets:
        fitted = (data.indices, data.ages.samples, data.lengths.samples, data.mean_lengths)
        index, ages, lengths, means = (rows[rows["fleet"] == name] for rows in fitted)
        found.append(
            {
                "fleet": groups[name],
                "index_years": span(index),
                "process_error": run.settings.fleets[name].process_error or None,
                "age_years": span(ages),
                "sample_size": None
                if data.ages.options.is_logistic
                else ages["sample_size"].mean(),
                "length_years": span(lengths),
                "length_sample_size": None
                if data.lengths.options.is_logistic
                else lengths["sample_size"].mean(),
                "mean_length_years": span(means),
            }
        )
    rows = pd.DataFrame(found).dropna(axis=1, how="all")
    styles = {"process_error": "exact", "sample_size": "1", "length_sample_size": "1"}
    return Table("sources", rows, [column(key, styles.get(key, TEXT)) for key in rows], fits=())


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
    return [*_catch(run, groups), _sources(run, groups), _assumptions(run, groups)]
