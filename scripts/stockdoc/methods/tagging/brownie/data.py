"""The recapture matrix, from either kind of input, and whether it can inform the model."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from stockdoc.errors import UserError
from stockdoc.inputs.records import Ledger
from stockdoc.inputs.schema import PLACE, Schema, Table
from stockdoc.inputs.screening.left_out import left_out
from stockdoc.methods.tagging.brownie import handlings
from stockdoc.methods.tagging.brownie.counts import RECAPTURES, RELEASES, Counts, from_tables
from stockdoc.methods.tagging.brownie.settings import Settings
from stockdoc.notes import Note, year_spans

LONGEST_GAP = 20  # years with neither a release nor a recapture, beyond which a year is mistyped


@dataclass(frozen=True)
class Data:
    # release_year, year, lag, releases, recaptures: each cohort, from its release to the last year
    cells: pd.DataFrame
    by_tag_type: pd.Series  # recaptures by release_year, recapture_year and tag_type
    ledger: Ledger | None
    notes: list[Note]

    @property
    def years(self) -> range:
        return range(self.cells["year"].min(), self.cells["year"].max() + 1)

    @property
    def releases(self) -> pd.Series:
        """By year, for the years that have any."""
        return self.cells.groupby("release_year")["releases"].first()

    def recaptures_by(self, column: str) -> pd.Series:
        return self.cells.groupby(column)["recaptures"].sum()


def schemas(settings: Settings) -> dict[str, Schema]:
    return {"records": handlings.schema(settings), "releases": RELEASES, "recaptures": RECAPTURES}


def _within_study(counts: Counts, last_year: int | None, where: str) -> Counts:
    last = last_year or np.inf
    releases = counts.releases[counts.releases["release_year"] <= last].query("releases > 0")
    recaptures = counts.recaptures[counts.recaptures["recapture_year"] <= last]
    if recaptures.empty:
        until = f" by {last_year}, which is {where}.last_year" if last_year else ""
        raise UserError(
            f"{counts.origin}: no released fish is recaptured{until}. Check that recaptures are "
            "included, and that any tag is written alike in each of its records."
        )
    places = pd.concat(
        [releases.set_index("release_year")[PLACE], recaptures.set_index("recapture_year")[PLACE]]
    )
    years = np.unique(places.index)
    for gap in np.flatnonzero(np.diff(years) > LONGEST_GAP):
        before, after = years[gap : gap + 2]
        raise UserError(
            f"{places[[before]].iloc[0]} and {places[[after]].iloc[0]}: nothing was released or "
            f"recaptured between {before} and {after}. Correct the year that is wrong, or remove "
            "the rows on one side."
        )
    return replace(counts, releases=releases, recaptures=recaptures)


def _cells(counts: Counts) -> pd.DataFrame:
    releases = counts.releases.groupby("release_year")["releases"].sum()
    found = counts.recaptures.groupby(["release_year", "recapture_year"])["recaptures"].sum()
    last = max(releases.index.max(), counts.recaptures["recapture_year"].max())
    return pd.DataFrame(
        [
            (cohort, year, year - cohort, released, found.get((cohort, year), 0))
            for cohort, released in releases.items()
            for year in range(cohort, last + 1)
        ],
        columns=["release_year", "year", "lag", "releases", "recaptures"],
    )


def _check_estimable(settings: Settings, data: Data, origin: str, where: str) -> None:
    """At low F the log of a cell's probability is linear in the logs of the parameters."""
    lags, seen = settings.availability_lags, data.cells.query("recaptures > 0")
    if seen["lag"].max() < lags:
        raise UserError(
            f"{where}.availability_lags: is {lags}, but no tag in {origin} was recaptured that "
            "many years after its release, so F has no scale. "
            f"Lower it to {seen['lag'].max()} or less."
        )
    unmixed = seen.loc[seen["lag"] < lags, "lag"].unique()
    cells = data.cells[data.cells["year"].isin(seen["year"])]
    cells = cells[cells["lag"].isin(unmixed) | (cells["lag"] >= lags)]
    terms = [cells["year"] == year for year in seen["year"].unique()]
    terms += [cells["lag"] == lag for lag in unmixed]
    if settings.natural_mortality.estimated or settings.tag_retention.estimated:
        terms.append(cells["lag"])
    if np.linalg.matrix_rank(np.array(terms, float)) < len(terms):
        raise UserError(
            f"{where}: {origin} has too few years of releases and recaptures to tell F from "
            "availability and the loss of tags. Lower `availability_lags`, or give both "
            "`tag_retention` and `natural_mortality` as numbers."
        )
    if (share := seen["recaptures"].sum() / data.releases.sum()) >= settings.reporting_rate:
        raise UserError(
            f"{where}.reporting_rate: is {settings.reporting_rate:g}, but {origin} reports "
            f"{share:.0%} of all releases as recaptured. Raise it, or add the releases that were "
            "never seen again."
        )


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    ledger, late = None, []
    if records := tables.get("records"):
        ledger = Ledger(records, settings.keep, where)
        counts = handlings.from_records(settings, ledger, records.rows)
    else:
        counts = from_tables(tables["releases"], tables["recaptures"])
        for name, year in (("releases", "release_year"), ("recaptures", "recapture_year")):
            after = tables[name].rows[year] > (settings.last_year or np.inf)
            late += left_out(tables[name], after, "last_year", year=year)
    counts = _within_study(counts, settings.last_year, where)
    by_type = counts.recaptures.groupby(["release_year", "recapture_year", "tag_type"])
    notes = [*(ledger.notes if ledger else ()), *counts.notes, *late]
    data = Data(_cells(counts), by_type["recaptures"].sum(), ledger, notes)
    _check_estimable(settings, data, counts.origin, where)
    if years := [year for year in data.years if year not in data.releases]:
        notes.append(Note("no_releases", {"years": year_spans(years)}))
    if years := [year for year, count in data.recaptures_by("year").items() if not count]:
        notes.append(Note("no_recaptures", {"years": year_spans(years)}, warning=True))
    unmixed = data.recaptures_by("lag").iloc[: settings.availability_lags]
    if lags := unmixed.index[unmixed == 0].tolist():
        notes.append(Note("empty_lags", {"lags": year_spans(lags)}))
    return data


def draw_size(settings: Settings, data: Data) -> int:
    """Each year's F, as sampled and as reported."""
    return 2 * len(data.years) + settings.availability_lags
