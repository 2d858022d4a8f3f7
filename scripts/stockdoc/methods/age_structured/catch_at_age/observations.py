"""Which rows of a table of observations are fitted, and the indices in the model's terms."""

import numpy as np
import pandas as pd

from stockdoc.errors import UserError
from stockdoc.inputs.schema import PLACE, Table
from stockdoc.methods.age_structured.catch_at_age.settings import Settings
from stockdoc.notes import Note, year_spans


def fitted_rows(
    settings: Settings, table: Table, used: list[str], years: range, notes: list[Note]
) -> pd.DataFrame:
    """Each has a `last_year` and a `timing`. Only a setting may leave a year out."""
    rows = table.rows[table.rows["fleet"].isin(used)]
    ends = rows.get("last_year", rows["year"]).astype(float).fillna(rows["year"])
    rows = rows.assign(last_year=ends.astype(int))
    for place in rows.loc[rows["last_year"] < rows["year"], PLACE]:
        raise UserError(f"{place}: last_year is before year. Put the first of the years in `year`.")
    early, late = rows["year"] < years[0], rows["last_year"] > years[-1] + settings.peel
    outside = rows["year"].where(early, rows["last_year"])
    if len(stray := rows[(early & (not settings.first_year)) | (late & (not settings.last_year))]):
        raise UserError(
            f"{stray[PLACE].iloc[0]}: {outside[stray.index[0]]} is outside the years of the "
            f"catches, {years[0]} to {years[-1] + settings.peel}. Add that year's catch, or set "
            "`first_year` and `last_year` to leave such rows out."
        )
    if left := rows.loc[early | late, "year"].tolist():
        file = table.origin.rpartition("/")[2]
        notes.append(Note("years_left_out", {"file": file, "years": year_spans(left)}))
    rows = rows[~early & (rows["last_year"] <= years[-1])]
    timed = rows[rows["fleet"].isin(settings.fisheries) & rows["timing"].notna()]
    if len(timed := timed[timed["timing"] != 0.5]):
        raise UserError(
            f"{timed[PLACE].iloc[0]}: a fishery is at mid-year. Leave its timing blank."
        )
    return rows


def timed(settings: Settings, rows: pd.DataFrame) -> pd.DataFrame:
    usual = {name: settings.timing_of(name) for name in settings.fleets}
    return rows.assign(timing=rows["timing"].fillna(rows["fleet"].map(usual)).astype(float))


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
