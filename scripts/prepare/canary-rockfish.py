"""Canary Rockfish: the model files of Starr and Haigh (2023), survey tows and the PDO."""

import warnings
from collections.abc import Mapping
from pathlib import Path

import pandas as pd
import rdata

from stockdoc.inputs.schema import PLACE
from stockdoc.inputs.stock_synthesis.direct import read_data

LONGLINE = ("hbll_north", "hbll_south")
SPECIES_CODE = 166734  # in the Integrated Taxonomic Information System
WINTER = (12, 1, 2, 3)
LAST_WINTER = 2022


def _short_name(fleet: str) -> str:
    return fleet.lower() if fleet.lower() in LONGLINE else fleet.lower().partition("_")[0]


def _tows(raw: Mapping[str, Path]) -> pd.DataFrame:
    """The file leaves some years blank, so each comes from its date, which is in seconds."""
    with warnings.catch_warnings(action="ignore"):
        hauls, catches = (rdata.read_rds(raw[name]) for name in ("hauls.rds", "catches.rds"))
    rows = hauls.merge(catches[catches["itis"] == SPECIES_CODE], "left", "event_id", validate="1:1")
    return pd.DataFrame(
        {
            "survey": rows["survey_name"].str.removeprefix("SYN ").str.lower(),
            "date": pd.to_datetime(rows["date"], unit="s").dt.date,
            "tow": rows["event_id"].astype(int),
            "stratum": rows["stratum"].astype(int),
            "catch": rows["catch_weight"],
            "area_swept": rows["effort"],
            "depth": rows["depth_m"],
            "latitude": rows["lat_start"],
            "longitude": rows["lon_start"],
        }
    )


def _winter_pdo(path: Path) -> pd.DataFrame:
    """A December counts towards the next year's winter."""
    with warnings.catch_warnings(action="ignore"):
        months = rdata.read_rda(path)["pdo"].query("month in @WINTER")
    winters = months.groupby((months["year"] + (months["month"] == 12)).rename("year"))["anomaly"]
    means = winters.mean()[winters.count() == len(WINTER)]
    return means.loc[:LAST_WINTER].rename("pdo").reset_index()


def prepare(raw: Mapping[str, Path]) -> dict[str, pd.DataFrame]:
    files = {name.removesuffix(".ss"): read_data(raw[name]) for name in raw if name.endswith(".ss")}

    def table(run: str, name: str) -> pd.DataFrame:
        rows = files[run].tables[name].drop(columns=PLACE)
        return rows.assign(fleet=rows["fleet"].map(_short_name))

    def with_longline(run: str, name: str) -> pd.DataFrame:
        return pd.concat([table(run, name), table("s11", name).query(f"fleet in {LONGLINE}")])

    errors = files["s04"].ageing_error
    return {
        "catch.csv": table("base", "catch"),
        "indices.csv": with_longline("base", "indices"),
        "indices_tweedie.csv": with_longline("s12", "indices"),
        "ages.csv": with_longline("s10", "ages"),
        **{f"ageing_error_{n}.csv": errors(n).drop(columns=PLACE) for n in (3, 5, 6)},
        "tows.csv": _tows(raw),
        "winter_pdo.csv": _winter_pdo(raw["pdo.rda"]),
    }
