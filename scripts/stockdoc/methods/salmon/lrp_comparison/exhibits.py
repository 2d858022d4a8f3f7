"""What the comparison of methods gives to the document."""

import pandas as pd

from stockdoc.config.base import BASE
from stockdoc.exhibits.analysis import Runs
from stockdoc.exhibits.canvas import Canvas
from stockdoc.exhibits.headlines import sentences
from stockdoc.exhibits.model import TEXT, Exhibit, Figure, Report, Table, column
from stockdoc.exhibits.scenarios import scenario_exhibits, yearly_comparison
from stockdoc.exhibits.words import Phrase, Wording
from stockdoc.methods.salmon.units import figures, tables


def _agreement(below: pd.DataFrame, groups: dict[str, Wording]) -> Wording | None:
    """How often the methods agree, and what they say of the last year that several assess."""
    if below.empty:
        return None
    agreeing, year = int((below.nunique(axis=1) == 1).sum()), str(below.index[-1])
    sides = figures.below_states(below.iloc[-1])
    if sides.nunique() == 1:
        latest = Phrase("agreement.all", year=year, side=Phrase(f"zone.{sides.iloc[0]}"))
    else:
        methods = [groups[name] for name in sides.index[sides == "below"]]
        latest = Phrase(
            "agreement.split", year=year, count=len(methods), total=len(sides), methods=methods
        )
    return sentences(Phrase("agreement.years", agreeing=agreeing, years=len(below)), latest)


def report(runs: Runs) -> Report:
    base = runs[BASE]
    settings, below = base.settings, base.data.below
    groups: dict[str, Wording] = {name: settings.labels.get(name, name) for name in below}
    rows = pd.DataFrame(
        {
            "method": groups[name],
            "years_assessed": values.count(),
            "count_below": values.sum(),
            "years_below": figures.years_below(values),
        }
        for name, values in below.items()
    )
    counts = [column(key, "0") for key in ("years_assessed", "count_below")]
    table = Table("years", rows, [column("method", TEXT), *counts, column("years_below", TEXT)])

    def draw(canvas: Canvas) -> None:
        heights = [1.8, 0.3 * len(groups) + 0.2]
        titles = [Phrase("panel.total"), Phrase("panel.verdicts")]
        top, bottom = canvas.panels(titles, sharex=True, height_ratios=heights)
        totals = (tables.total(base.data.spawners, n) for n in (1, settings.generation_length))
        figures.draw_totals(canvas, top, *(each.loc[settings.first_year :] for each in totals))
        canvas.by_year(top, figures.SPAWNERS)
        strips = [(groups[name], figures.below_states(values)) for name, values in below.items()]
        figures.state_strips(canvas, bottom, strips)

    compared = below[below.count(axis=1) > 1]
    facts = {"years": len(compared), "agreeing": int((compared.nunique(axis=1) == 1).sum())}
    exhibits: list[Exhibit] = [
        table,
        Figure("verdicts", draw, min(3.3 + 0.3 * len(groups), 7.8), values=facts),
    ]
    exhibits += scenario_exhibits(runs, (), (), groups) + yearly_comparison(
        runs, "below_lrp", groups
    )
    status = _agreement(compared, groups)
    if status is None:
        return Report(exhibits, facts, groups=groups)
    return Report(exhibits, facts, base.qualified(status), groups, {"status": ["years"]})
