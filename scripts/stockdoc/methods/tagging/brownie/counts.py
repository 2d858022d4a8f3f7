"""Counts of releases and recaptures, and the two tables that give them directly."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import pandas as pd

from stockdoc.errors import Problems
from stockdoc.inputs.schema import PLACE, Column, Schema, Table, year_column
from stockdoc.notes import Note


@dataclass(frozen=True)
class Counts:
    """Each row has a PLACE, and several may share their years."""

    origin: str
    releases: pd.DataFrame  # release_year, releases
    recaptures: pd.DataFrame  # release_year, recapture_year, tag_type, recaptures; none is 0
    notes: list[Note] = field(default_factory=list)


def _misplaced(rows: pd.DataFrame) -> Iterator[str]:
    """The lower triangle of a matrix may hold blanks or zeros."""
    early = rows["recapture_year"] < rows["release_year"]
    counts = rows["recaptures"].astype(float)
    for row in rows[early & (counts > 0)].to_dict("records"):
        yield (
            f"{row[PLACE]}: has recaptures in {row['recapture_year']}, before their release in "
            f"{row['release_year']}. Correct the years, which may be swapped."
        )
    for row in rows[~early & counts.isna()].to_dict("records"):
        yield f"{row[PLACE]}: has no count for {row['recapture_year']}. Write 0 if there were none."


RELEASES = Schema(
    (year_column("release_year"), Column("releases", "integer", minimum=0)),
    ("release_year",),
    "releases",
)
RECAPTURES = Schema(
    (
        year_column("release_year"),
        year_column("recapture_year"),
        Column("recaptures", "integer", may_be_blank=True, minimum=0),
    ),
    ("release_year", "recapture_year"),
    "recaptures",
    spread="recapture_year",
    rules=(_misplaced,),
)


def from_tables(releases: Table, recaptures: Table) -> Counts:
    rows = recaptures.rows[recaptures.rows["recaptures"].fillna(0) > 0]
    rows = rows.astype({"recaptures": int}).assign(tag_type="")
    released, problems = releases.rows.set_index("release_year"), Problems()
    for year, cohort in rows.groupby("release_year"):
        place, total = cohort[PLACE].iloc[0], cohort["recaptures"].sum()
        if year not in released.index:
            problems.add(
                f"{place}: has recaptures of tags released in {year}, but {releases.origin} has "
                "no such year. Add it there, or correct this row."
            )
        elif total > released.at[year, "releases"]:
            problems.add(
                f"{place}: the tags of {year} have {total} recaptures in all, but "
                f"{released.at[year, PLACE]} gives {released.at[year, 'releases']} releases. "
                "Correct either. A fish that is caught and released again is a new release."
            )
    problems.raise_any()
    return Counts(recaptures.origin, releases.rows, rows)
