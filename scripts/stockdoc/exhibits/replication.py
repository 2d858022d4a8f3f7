"""The replication appendix: our values beside the published ones, and where each exhibit went."""

import re
from typing import Annotated

import numpy as np
import pandas as pd
from pydantic import StringConstraints

from stockdoc.config.base import Model, Text
from stockdoc.config.load import Assessment
from stockdoc.config.validate import validate
from stockdoc.config.yaml_file import read_yaml
from stockdoc.errors import UserError, suggest
from stockdoc.exhibits.comparing import Names, matched, read_values
from stockdoc.exhibits.formats import style_of
from stockdoc.exhibits.marks import mark
from stockdoc.exhibits.model import TEXT, Exhibit, Report, Table, column
from stockdoc.exhibits.words import Number, Phrase, Wording
from stockdoc.inference.estimates import STATISTICS
from stockdoc.inputs.schema import PLACE, Column

ITEM = re.compile(r"(table|figure|section)_[a-z]?[\d.]+(-\d+)?|appendix_[a-z]")
MOST_MISSES_LISTED = 40


class Item(Model):
    """One table, figure or section of the original."""

    shows: Text
    """What it shows."""
    ours: list[str] = []
    """Our exhibits for it, each as `ANALYSIS.NAME`."""
    remark: Text | None = None
    """Why it cannot be rebuilt, or how ours differs."""


class Inventory(Model):
    """The tables and figures of the original."""

    items: dict[Annotated[str, StringConstraints(to_lower=True)], Item]
    """By name, such as `table_3`, `figure_a4` or `figure_b1-9`, in order."""


def read_original(assessment: Assessment) -> tuple[pd.DataFrame, dict[str, Item]]:
    original = assessment.document.original
    assert original
    file = read_yaml(assessment.resources / original.inventory)
    items = validate(Inventory, file.content, file.at).items
    for name, item in items.items():
        where = file.at(("items", name))
        if not ITEM.fullmatch(name):
            raise UserError(f"{where}: name it like table_3, figure_a4, section_2.1 or appendix_b.")
        if not (item.ours or item.remark):
            raise UserError(f"{where}: give `ours`, or a `remark` on why it cannot be rebuilt.")
    columns = (
        Column("published"),
        Column("item", "label", choices=tuple(items)),
        Column("statistic", "label", True, True, choices=tuple(STATISTICS)),
        Column("tolerance", may_be_blank=True, may_be_absent=True, minimum=0),
        Column("relative_tolerance", may_be_blank=True, may_be_absent=True, minimum=0, maximum=1),
        Column("headline", "label", True, True, choices=("yes", "no")),
    )
    rows = read_values(
        assessment, assessment.resources / original.values, columns, ("item", "statistic")
    )
    rows["statistic"] = rows["statistic"].replace("", "estimate")
    rows["tolerance"] = rows["tolerance"].fillna(
        rows["relative_tolerance"] * rows["published"].abs()
    )
    if len(places := rows.loc[rows["tolerance"].isna(), PLACE]):
        raise UserError(
            *(f"{place}: give a tolerance or a relative_tolerance." for place in places)
        )
    return rows, items


def compare(values: pd.DataFrame, summary: pd.DataFrame) -> pd.DataFrame:
    """The published values with `ours` and `within`. A value that we do not have is a miss."""
    rows = matched(values, summary)
    rows["ours"] = [row[row["statistic"]] for row in rows.to_dict("records")]
    rows["difference"] = rows["ours"] - rows["published"]
    rows["within"] = rows["difference"].abs() <= rows["tolerance"] * (1 + 1e-9)
    return rows


def _item_name(name: str) -> Wording:
    kind, _, number = name.partition("_")
    return Phrase(f"original.{kind}", number=number.upper().replace("-", "–"))


def _briefly(value: float) -> Number:
    """A count or a round tolerance gets no trailing zeros."""
    return Number(value, "exact" if round(value, 2) == value else "auto")


def _ours(quantity: str, value: float) -> Number:
    """A probability keeps its digits for the comparison, unless it would read as certain."""
    if style_of(quantity, "auto") == "probability" and not 0.005 < value < 0.995:
        return Number(value, "probability")
    return _briefly(value)


def _values_table(name: str, rows: pd.DataFrame, names: Names) -> Table:
    shown = rows.assign(
        item=[*map(_item_name, rows["item"])],
        quantity=[
            names.quantity(row)
            if row.statistic == "estimate"
            else (names.quantity(row), ", ", Phrase(f"statistic.{row.statistic}"))
            for row in rows.itertuples()
        ],
        ours=[*map(_ours, rows["quantity"], rows["ours"])],
        tolerance=[*map(_briefly, rows["tolerance"])],
        verdict=[Phrase("agrees" if within else "differs") for within in rows["within"]],
    )
    numbers = [
        column("published", "exact", given=True),
        column("ours"),
        column("tolerance", given=True),
    ]
    return Table(
        name,
        shown,
        [column("item", TEXT), column("quantity", TEXT), *numbers, column("verdict", TEXT)],
        stubs=2,
        fits=rows["fit"].unique().tolist(),
        row_fits=rows["fit"].tolist(),
        bold=(~rows["within"]).tolist(),
    )


def _totals_table(rows: pd.DataFrame, items: dict[str, Item]) -> Table:
    used = (rows["difference"].abs() / rows["tolerance"]).replace(np.inf, np.nan)
    totals = (
        rows.assign(used=used)
        .groupby("item")
        .agg(compared=("within", "size"), within=("within", "sum"), most_used=("used", "max"))
    )
    totals = totals.reindex([name for name in items if name in totals.index])
    return Table(
        "totals",
        totals.assign(item=[*map(_item_name, totals.index)]),
        [
            column("item", TEXT),
            column("compared", "0"),
            column("within", "0"),
            column("most_used", "2"),
        ],
        fits=rows["fit"].unique().tolist(),
        bold=(totals["within"] < totals["compared"]).tolist(),
    )


def _inventory_table(assessment: Assessment, items: dict[str, Item], names: Names) -> Table:
    """An exhibit that the present settings do not make is named as missing."""
    made, rows = names.exhibit_ids(), []
    for name, item in items.items():
        parts: list[Wording] = []
        if found := [(mark("Ref", each),) for each in item.ours if each in made]:
            parts += [found, ". "]
        for each in item.ours:
            if each not in made:
                print(f"{assessment.name}: the inventory names '{each}'. {suggest(each, made)}")
                parts += [Phrase("not_built", name=each), " "]
        rows.append(
            {"item": _item_name(name), "shows": item.shows, "here": (*parts, item.remark or "")}
        )
    columns = [column(key, TEXT) for key in ("item", "shows", "here")]
    return Table("inventory", pd.DataFrame(rows), columns, fits=())


def report(assessment: Assessment, summary: pd.DataFrame, names: Names) -> Report:
    values, items = read_original(assessment)
    rows = compare(values, summary)
    headline, misses = rows[rows["headline"] == "yes"], rows[~rows["within"]]
    exhibits: list[Exhibit] = [_values_table("headline", headline, names)] if len(headline) else []
    exhibits.append(_totals_table(rows, items))
    if len(misses):
        exhibits.append(_values_table("misses", misses.head(MOST_MISSES_LISTED), names))
    exhibits.append(_inventory_table(assessment, items, names))
    facts = {
        "compared": len(rows),
        "within": int(rows["within"].sum()),
        "misses": len(misses),
        "listed": min(len(misses), MOST_MISSES_LISTED),
    }
    return Report(exhibits, facts)
