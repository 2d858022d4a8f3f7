"""Which rows of a table of observations are fitted, and the indices in the model's terms."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from stockdoc.errors import UserError
from stockdoc.inputs.schema import PLACE, Table
from stockdoc.inputs.screening.left_out import left_out
from stockdoc.methods.age_structured.catch_at_age.settings import Settings
from stockdoc.notes import Note


def _of_fleets(
    settings: Settings, table: Table, used: list[str], switch: str, notes: list[Note]
) -> pd.DataFrame:
    fleets = table.rows["fleet"]
    notes += left_out(table, fleets.isin(settings.left_out), "left_out")
    for name in settings.fleets:
        if name not in used:
            notes += left_out(table, fleets == name, f"{settings.path_of(name)}.{switch}")
    return table.rows[fleets.isin(used)]


def _in_years(
    settings: Settings, table: Table, rows: pd.DataFrame, years: range, notes: list[Note]
) -> pd.DataFrame:
    """A survey may run a year past the catches, unless `last_year` ends all the data."""
    last_catch = years[-1] + settings.peel
    may_follow = rows["fleet"].isin(settings.surveys) & (not settings.last_year)
    early, late = rows["year"] < years[0], rows["last_year"] > last_catch + may_follow
    outside = rows["year"].where(early, rows["last_year"])
    if len(stray := rows[(early & (not settings.first_year)) | (late & (not settings.last_year))]):
        raise UserError(
            f"{stray[PLACE].iloc[0]}: {outside[stray.index[0]]} is outside the years of the "
            f"catches, {years[0]} to {last_catch}, and only a survey may run one year past them. "
            "Add the missing catches, or set `first_year` and `last_year` to leave such rows out."
        )
    for setting, unused in (("first_year", early), ("last_year", late & ~early)):
        notes += left_out(table, unused.reindex(table.rows.index, fill_value=False), setting)
    # In a retrospective, a survey that is a year ahead of the catches stays a year ahead.
    is_ahead = may_follow & (rows["last_year"] > last_catch)
    if "index" in rows:
        is_ahead &= rows["index"].notna()
    ahead = rows["fleet"].isin(rows.loc[is_ahead, "fleet"])
    return rows[~early & (rows["last_year"] <= years[-1] + ahead)]


def fitted_rows(
    settings: Settings,
    table: Table,
    used: list[str],
    years: range,
    notes: list[Note],
    switch: str = "use_index",
) -> pd.DataFrame:
    """Each has a `last_year` and a `timing`. Only a setting may leave a year out.

    `switch` is the setting of a fleet that keeps it from being `used`.
    """
    rows = _of_fleets(settings, table, used, switch, notes)
    ends = rows.get("last_year", rows["year"]).astype(float).fillna(rows["year"])
    rows = rows.assign(last_year=ends.astype(int))
    for place in rows.loc[rows["last_year"] < rows["year"], PLACE]:
        raise UserError(f"{place}: last_year is before year. Put the first of the years in `year`.")
    rows = _in_years(settings, table, rows, years, notes)
    timed = rows[rows["fleet"].isin(settings.fisheries) & rows["timing"].notna()]
    if len(timed := timed[timed["timing"] != 0.5]):
        raise UserError(
            f"{timed[PLACE].iloc[0]}: a fishery is at mid-year. Leave its timing blank."
        )
    return rows


def timed(settings: Settings, rows: pd.DataFrame) -> pd.DataFrame:
    usual = {name: settings.timing_of(name) for name in settings.fleets}
    return rows.assign(timing=rows["timing"].fillna(rows["fleet"].map(usual)).astype(float))


def assumed_fishing(
    settings: Settings, years: range, indices: pd.DataFrame, samples: Sequence[pd.DataFrame]
) -> list[Note]:
    """Name the surveys that see the stock after some fishing of the year after the last catch."""
    fleets = []
    for row in indices[indices["year"] == years.stop].to_dict("records"):
        when = {
            "spawning_biomass": settings.spawning_time,
            "recruits": settings.spawning_time if settings.recruits_late else 0,
        }
        if when.get(settings.fleets[row["fleet"]].index, row["timing"]) > 0:
            fleets.append(row["fleet"])
    for rows in samples:
        is_after = rows.get("last_year", rows["year"]) == years.stop
        fleets += rows.loc[is_after & (rows["timing"] > 0), "fleet"].tolist()
    values = {"after": str(years.stop), "last": str(years[-1])}
    return [
        Note("assumed_fishing", {"unit": name, **values}, warning=not settings.peel)
        for name in dict.fromkeys(fleets)
    ]


def _with_error(rows: pd.DataFrame, process_error: float | pd.Series) -> pd.DataFrame:
    rows = rows.assign(sd=np.hypot(rows["sd"], process_error))
    if len(places := rows.loc[~(rows["sd"] > 0), PLACE]):
        raise UserError(
            *(f"{place}, column 'sd': must be above 0. Fill it in." for place in places)
        )
    return rows


def indices(
    settings: Settings, table: Table | None, years: range, notes: list[Note]
) -> pd.DataFrame:
    if not table:
        return pd.DataFrame({name: [] for name in ("fleet", "year", "timing", "index", "sd")})
    used = [name for name, fleet in settings.fleets.items() if fleet.use_index]
    rows = fitted_rows(settings, table, used, years, notes).dropna(subset="index")
    errors = {name: settings.fleets[name].process_error for name in used}
    if settings.variance:  # SDs are then relative, and a fleet may give none
        rows = rows.assign(
            sd=rows["sd"].where(rows["sd"].notna().groupby(rows["fleet"]).transform("any"), 1)
        )
    rows = _with_error(timed(settings, rows), rows["fleet"].map(errors).astype(float))
    if settings.variance:
        rows["sd"] /= np.exp(np.log(rows["sd"]).groupby(rows["fleet"]).transform("mean"))
    notes += [
        Note("one_index", {"unit": str(name)})
        for name, count in rows["fleet"].value_counts().items()
        if count == 1 and not settings.fleets[name].ln_q
    ]
    return rows.sort_values(
        "fleet", key=lambda s: s.map(used.index), kind="stable", ignore_index=True
    )


def unused_environment(settings: Settings, table: Table, used: pd.DataFrame) -> list[Note]:
    """Notes on the values that `environment` left out, by the setting that ends their years."""
    options, years = settings.environment, table.rows.dropna(subset="value")["year"]
    first = "environment.first_year" if options.first_year else "recruitment.first_year"
    last = "environment.last_year" if options.last_year else "last_year"
    notes = left_out(table, years < used["year"].min(), first)
    if not settings.peel:
        notes += left_out(table, years > used["year"].max(), last)
    return notes


def environment(settings: Settings, table: Table | None, estimated: range) -> pd.DataFrame:
    if not table:
        return pd.DataFrame({"year": [], "value": [], "sd": []})
    options, rows = settings.environment, table.rows.dropna(subset="value")
    first = max(options.first_year or 0, estimated[0])
    rows = rows[rows["year"].between(first, min(options.last_year or 9999, estimated[-2]))]
    if rows["value"].nunique() < 2:
        raise UserError(
            f"{table.origin}: needs differing values in the years with recruitment deviations, "
            f"{estimated[0]} to {estimated[-2]}. Check `environment`."
        )
    if options.standardise:
        rows = rows.assign(value=(rows["value"] - rows["value"].mean()) / rows["value"].std())
    return _with_error(rows, options.process_error)
