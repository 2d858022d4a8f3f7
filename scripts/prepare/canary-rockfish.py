"""Canary Rockfish: the Stock Synthesis data files of Starr and Haigh (2023) as tidy tables."""

from collections.abc import Mapping
from pathlib import Path

import pandas as pd

from stockdoc.inputs.schema import PLACE
from stockdoc.inputs.stock_synthesis import read_data

LONGLINE = ("hbll_north", "hbll_south")


def _short_name(fleet: str) -> str:
    return fleet.lower() if fleet.lower() in LONGLINE else fleet.lower().partition("_")[0]


def prepare(raw: Mapping[str, Path]) -> dict[str, pd.DataFrame]:
    files = {name.removesuffix(".ss"): read_data(raw[name]) for name in raw if name.endswith(".ss")}

    def table(run: str, name: str) -> pd.DataFrame:
        rows = files[run].tables[name].drop(columns=PLACE)
        return rows.assign(fleet=rows["fleet"].map(_short_name))

    def with_longline(run: str, name: str) -> pd.DataFrame:
        return pd.concat([table(run, name), table("s11", name).query(f"fleet in {LONGLINE}")])

    errors = files["s04"].ageing_errors
    return {
        "catch.csv": table("base", "catch"),
        "indices.csv": with_longline("base", "indices"),
        "indices_tweedie.csv": with_longline("s12", "indices"),
        "ages.csv": with_longline("s10", "ages"),
        **{f"ageing_error_{n}.csv": errors[n].drop(columns=PLACE) for n in (3, 5, 6)},
    }
