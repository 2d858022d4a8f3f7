"""Inside South Coast chum: the files of Holt et al. (2023) as tidy tables."""

from collections.abc import Mapping
from pathlib import Path

import pandas as pd

UNITS = range(1, 8)  # 8 and 9 are in the Fraser River
ENHANCED = ["QUALICUM RIVER", "LITTLE QUALICUM RIVER", "PUNTLEDGE RIVER"]
STREAM = ["NME", "GroupName", "GU_Name", "Rabcode", "Area"]  # names alone repeat
WILD_RETURNS = {"skiprows": 83, "nrows": 17}  # cells A84:BP101


def _with_units(rows: pd.DataFrame) -> pd.DataFrame:
    number_and_name = rows["CU_Name"].str.split(" - ", n=1, expand=True)
    return rows.assign(unit=number_and_name[1])[number_and_name[0].astype(int).isin(UNITS)]


def _by_year(rows: pd.DataFrame, keys: list[str], value: str) -> pd.DataFrame:
    years = [name for name in rows if str(name).isdigit()]
    return rows.groupby(keys)[years].sum(min_count=1).reset_index().melt(keys, years, "year", value)


def prepare(raw: Mapping[str, Path]) -> dict[str, pd.DataFrame]:
    rows = pd.read_excel(raw["escapement.xlsx"], "Updated 2018", engine="calamine")
    for name in ("CU_Name", "Source", *STREAM):
        rows[name] = rows[name].astype(str).str.strip()
    rows = _with_units(rows)
    used = rows[~rows["SummerRun"] & (rows["Source"] == "Wild") & ~rows["NME"].isin(ENHANCED)]
    used = used.assign(site=used[STREAM].agg(" / ".join, axis=1))
    streams = rows.groupby(["unit", "SummerRun"])["NME"].nunique().unstack(fill_value=0).stack()
    streams = streams.rename("sites").reset_index()
    returns = pd.read_excel(raw["returns.xlsx"], engine="calamine", **WILD_RETURNS)
    ages = pd.read_csv(raw["AgeComp_2018.csv"]).rename(columns=str.lower)
    return {
        "counts.csv": _by_year(used, ["unit", "site"], "count"),
        "streams.csv": streams[["unit", "sites"]].assign(
            kind=streams["SummerRun"].map({False: "fall", True: "summer"})
        ),
        "returns.csv": _by_year(_with_units(returns), ["unit"], "returns"),
        "ages.csv": ages,
    }
