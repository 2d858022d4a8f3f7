"""Tows with their densities, and the strata that each year's survey should cover."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import pandas as pd

from stockdoc.errors import Problems, suggest
from stockdoc.inputs.records import Ledger, codes, record_schema
from stockdoc.inputs.schema import PLACE, Column, Schema, Table, optional_column, optional_label
from stockdoc.methods.indices.survey_index.settings import Settings
from stockdoc.notes import Note, year_spans

# To km², km, km per hour and hours.
FACTORS = {"km2": 1, "ha": 0.01, "m2": 1e-6, "km": 1, "m": 1e-3, "nautical_miles": 1.852}
FACTORS |= {"km_per_hour": 1, "m_per_minute": 0.06, "knots": 1.852, "minutes": 1 / 60, "hours": 1}
USUAL_AREA_SWEPT = (1e-5, 3)  # km², for the median tow of anything from a dredge to a large trawl
MEASURES_OF_A_TOW = ("area_swept", "doorspread", "distance", "speed", "duration")
CELL = ["survey", "year", "stratum"]


@dataclass(frozen=True)
class Data:
    ledger: Ledger
    tows: pd.DataFrame  # with `density` in kg per km², and how its swept area was `filled`
    cells: pd.DataFrame  # each stratum of each year's survey, with its `area` and `tows`
    notes: list[Note]


def schemas(settings: Settings) -> dict[str, Schema]:
    survey = Column("survey", "label", choices=tuple(settings.surveys))
    stratum = Column("stratum", "label")
    advice = "Give its area, or remove this row and leave its tows out with `keep`."
    tows = (
        *(survey, Column("tow", "label"), replace(stratum, may_be_blank=True)),
        Column("catch", minimum=0, holds="haul"),
        *(optional_column(name, holds="gear") for name in MEASURES_OF_A_TOW),
        optional_column("depth"),
        optional_column("latitude", -90, 90),
        optional_column("longitude", -180, 360),
    )
    strata = (
        *(survey, stratum, Column("area", minimum=0, zero_advice=advice, holds="count")),
        *map(optional_label, ("label", "region")),
        *(optional_column(name, 1500, 2500) for name in ("first_year", "last_year")),
    )
    return {
        "tows": record_schema(tows, settings.conditions, ("survey", "year", "date", "tow")),
        "strata": Schema(strata, ("survey", "stratum"), "area"),
    }


def swept(settings: Settings, tows: pd.DataFrame) -> pd.DataFrame:
    """The area that each tow swept, in km², and which of its factors were filled in."""
    given = {name: tows[name] * FACTORS[unit] for name, unit in settings.units}
    usual = tows["survey"].map({n: s.doorspread for n, s in settings.surveys.items()}).astype(float)
    is_fixed = tows["survey"].isin([n for n, s in settings.surveys.items() if s.fixed_doorspread])
    measured = tows["doorspread"].mask(is_fixed)
    yearly = measured.where(measured > 0).groupby([tows["survey"], tows["year"]]).transform("mean")
    distance = given["distance"].fillna(given["speed"] * given["duration"])
    computed = given["area_swept"].isna()
    area = given["area_swept"].fillna(distance * measured.fillna(yearly).fillna(usual) / 1000)
    return tows.assign(
        area_swept=area,
        filled_distance=computed & given["distance"].isna(),
        filled_doorspread=computed & measured.isna(),
    )


def _check_tows(tows: pd.DataFrame, strata: Table, problems: Problems) -> None:
    for _, same in tows[tows.duplicated(["survey", "year", "tow"], keep=False)].groupby("tow"):
        problems.add(f"{' and '.join(same[PLACE])}: each gives the same tow. Keep one.")
    for survey, own in tows.groupby("survey"):
        known = codes(strata.rows.loc[strata.rows["survey"] == survey, "stratum"])
        for row in own[~own["stratum"].isin(known)].drop_duplicates("stratum").to_dict("records"):
            problems.add(
                f"{row[PLACE]}: stratum '{row['stratum']}' of '{survey}' has no area in "
                f"{strata.origin}. {suggest(row['stratum'], known)} Add it there, or leave its "
                "tows out with `keep`."
            )
        if not USUAL_AREA_SWEPT[0] < (area := own["area_swept"].median()) < USUAL_AREA_SWEPT[1]:
            problems.add(
                f"{own[PLACE].iloc[0]}: a typical tow of '{survey}' sweeps {area:.3g} km². Check "
                "`units`, and that door spread is in metres."
            )


def _cells(
    settings: Settings, tows: pd.DataFrame, strata: Table, problems: Problems
) -> pd.DataFrame:
    rows = strata.rows.assign(
        label=strata.rows["label"].where(strata.rows["label"] != "", strata.rows["stratum"]),
        stratum=codes(strata.rows["stratum"]),
    )
    cells = tows[["survey", "year"]].drop_duplicates().merge(rows, on="survey")
    cells = cells.join(tows.groupby(CELL).size().rename("tows"), on=CELL).fillna({"tows": 0})
    outside = (cells["year"] < cells["first_year"]) | (cells["year"] > cells["last_year"])
    for row in cells[outside & (cells["tows"] > 0)].to_dict("records"):
        problems.add(
            f"{row[PLACE]}: {row['year']} is outside this stratum's years, but has tows in it. "
            "Widen its years, or leave those tows out with `keep`."
        )
    cells = cells[~outside].astype({"tows": int})
    for (survey, stratum), empty in cells[cells["tows"] == 0].groupby(["survey", "stratum"]):
        if settings.surveys[survey].unsampled == "refuse":
            problems.add(
                f"{empty[PLACE].iloc[0]}: stratum '{stratum}' of '{survey}' has no tow in "
                f"{year_spans(empty['year'].tolist())}. Give that survey `unsampled: scale` or "
                "`unsampled: zero`, or leave those years out with `keep`."
            )
    return cells.sort_values(["survey", "year"], kind="stable", ignore_index=True)


def _notes(settings: Settings, tows: pd.DataFrame, cells: pd.DataFrame) -> list[Note]:
    notes = []
    for name, survey in settings.surveys.items():
        own, totals = cells[cells["survey"] == name], tows[tows["survey"] == name].groupby("year")
        found = {
            f"unsampled.{survey.unsampled}": own.loc[own["tows"] == 0, "year"],
            f"single_tow.{settings.single_tow}": own.loc[own["tows"] == 1, "year"],
            "nothing_caught": totals["catch"].sum().loc[lambda catch: catch == 0].index,
        }
        notes += [
            Note(key, {"unit": name, "years": year_spans([*years])}, key == "nothing_caught")
            for key, years in found.items()
            if len(years)
        ]
        notes += [Note("no_tows", {"unit": name})] * own.empty
    return notes


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    ledger, problems = Ledger(tables["tows"], settings.keep, where), Problems()
    ledger.need("year", "stratum")
    ledger.rows = swept(settings, ledger.rows)
    if ledger.rows["area_swept"].isna().all():
        problems.add(
            f"{ledger.origin}: gives no swept area. Add `area_swept`, or `doorspread` with "
            "`distance` or with `speed` and `duration`."
        )
    problems.raise_any()
    ledger.keep(ledger.rows["area_swept"].notna(), "unknown_effort")
    ledger.keep(ledger.rows["area_swept"] > 0, "zero_effort")
    tows = ledger.rows.astype({"year": int}).assign(stratum=codes(ledger.rows["stratum"]))
    tows = tows.assign(density=tows["catch"] / tows["area_swept"], tow=codes(tows["tow"]))
    _check_tows(tows, tables["strata"], problems)
    problems.raise_any()
    cells = _cells(settings, tows, tables["strata"], problems)
    problems.raise_any()
    tows = tows.merge(cells[[*CELL, "region"]]).sort_values([*CELL, "tow"], ignore_index=True)
    return Data(ledger, tows, cells, ledger.notes + _notes(settings, tows, cells))


def draw_size(settings: Settings, data: Data) -> int:
    """A replicate resamples every tow."""
    return len(data.tows)
