"""Counts by year and site."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import pandas as pd

from stockdoc.errors import Problems, suggest
from stockdoc.inputs.schema import PLACE, Column, Schema, Table, fold, optional_column, year_column
from stockdoc.inputs.screening.left_out import left_out
from stockdoc.methods.salmon.unit_spawners.settings import Settings
from stockdoc.methods.salmon.units.omissions import units_left_out
from stockdoc.methods.salmon.units.tables import by_year, on_line, rows_of, unit_column
from stockdoc.notes import Note, rounded


@dataclass(frozen=True)
class Data:
    counts: pd.DataFrame  # by year, with a column for each unit, part and site that is used
    notes: list[Note]


def schemas(settings: Settings) -> dict[str, Schema]:
    unit, site = unit_column(settings), Column("site", "label")
    part = Column("part", "label", True, True)
    count = Column("count", may_be_blank=True, minimum=0, holds="count")
    used = Column("used", "label", True, True, choices=("yes", "no"))
    details = (used, optional_column("area"), optional_column("pni", maximum=1))
    kinds = (Column("kind", "label"), Column("sites", "integer", minimum=0))
    return {
        "counts": Schema(
            (year_column(), unit, part, site, count), ("unit", "part", "site", "year"), "count"
        ),
        "sites": Schema((unit, site, *details), ("unit", "site"), "area"),
        "inventory": Schema((unit, *kinds), ("unit", "kind"), "sites"),
    }


def _used(rows: pd.DataFrame, sites: Table) -> pd.Series:
    known = {(row.unit, fold(row.site)): row.used for row in sites.rows.itertuples()}
    keys = pd.Series(list(zip(rows["unit"], rows["site"].map(fold), strict=True)), rows.index)
    problems = Problems()
    for row in rows[~keys.isin(list(known))].drop_duplicates(["unit", "site"]).to_dict("records"):
        problems.add(
            f"{row[PLACE]}: {row['unit']} has no site '{row['site']}' in {sites.origin}. "
            + suggest(row["site"], sites.rows.loc[sites.rows["unit"] == row["unit"], "site"])
        )
    problems.raise_any()
    return pd.Series([known[key] != "no" for key in keys], rows.index)


def _sites_left_out(counts: Table, used: pd.Series) -> list[Note]:
    notes = left_out(counts, ~used, "used: no")
    if omitted := counts.rows.loc[~used, "count"].sum():
        sites = counts.rows.loc[~used, ["unit", "site"]].drop_duplicates()
        percent = rounded(100 * omitted / counts.rows["count"].sum(), 3)
        notes.append(Note("sites_left_out", {"count": len(sites), "percent": percent}))
    return notes


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    table, notes = tables["counts"], units_left_out(settings, tables, "counts")
    rows = table.rows
    if "sites" in tables:
        used = _used(rows, tables["sites"])
        notes += _sites_left_out(table, used)
        rows = rows[used]
    if settings.zero_is_missing:
        notes += left_out(table, rows["count"] == 0, "zero_is_missing")
        rows = rows.assign(count=rows["count"].where(rows["count"] > 0))
    table = on_line(settings, {"counts": replace(table, rows=rows)}, where, "counts")["counts"]
    rows = rows_of(table, settings.names, "count")
    counts = by_year(rows, ["unit", "part", "site"], "count", settings.step)
    never = counts.isna().all()
    if never.any():
        notes.append(Note("sites_never_counted", {"count": int(never.sum())}))
    return Data(counts.loc[:, ~never], notes)
