"""West Coast Vancouver Island Chinook: the files of Holt et al. (2023) as tidy tables."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np
import pandas as pd

from stockdoc.inference.estimates import NORMAL_95

AGES = (2, 3, 4, 5)
NOT_AN_INDICATOR = "Cypre"  # it has a watershed area, but no counts
WHOLE_COAST = 4  # its number among the conservation units of CUages.csv
MODEL_INLET, COPIES = "Quatsino", "ABCDE"  # for the experiment with identical inlets


def _sites(raw: Mapping[str, Path]) -> pd.DataFrame:
    stocks = pd.read_csv(raw["WCVIStocks.csv"], index_col="Stock").drop(NOT_AN_INDICATOR)
    pni = pd.read_csv(raw["PNI_indStocks.csv"], index_col="Stock")["PNI"]
    used = stocks["Enh"].map({0: "yes", 1: "no"})
    sites = pd.DataFrame({"unit": stocks["Inlet"], "used": used, "area": stocks["WA"], "pni": pni})
    return sites.rename_axis("site").reset_index()


def _capacity(raw: Mapping[str, Path], inlets: pd.Index) -> pd.DataFrame:
    rows = pd.read_csv(raw["WCVI_SMSY_noEnh_wBC.csv"]).query("Param == 'SREP'")
    rows = rows.set_index("Stock").loc[inlets].rename_axis("unit")
    log_se = np.log(rows["Estimate"] / rows["LL"]) / NORMAL_95
    return pd.DataFrame({"s_rep": rows["Estimate"], "log_se": log_se})


def _identical(table: pd.DataFrame) -> pd.DataFrame:
    return pd.concat(table[table["unit"] == MODEL_INLET].assign(unit=name) for name in COPIES)


def prepare(raw: Mapping[str, Path]) -> dict[str, pd.DataFrame]:
    sites = _sites(raw)
    counts = pd.read_csv(raw["WCVIEsc.csv"]).rename(columns={"Yr": "year"})
    counts = counts.melt("year", sites["site"].tolist(), "site", "count")
    inlets, uncorrected = (
        pd.read_csv(raw[name], index_col="stkName").rename_axis("unit")
        for name in ("CUPars.csv", "CUPars_nBC.csv")
    )
    capacity = _capacity(raw, inlets.index)
    parameters = capacity.assign(
        ln_alpha=inlets["alpha"], ln_alpha_uncorrected=uncorrected["alpha"], sigma=inlets["sigma"]
    )
    tables = {
        "parameters": parameters.reset_index(),
        "ages": pd.DataFrame({f"age{a}": inlets[f"meanRec{a}"] for a in AGES}).reset_index(),
        "unit_values": pd.DataFrame(
            {"age_sd": inlets["tauCycAge"], "initial_spawners": inlets["Sinit"]}
        ).reset_index(),
    }
    tables |= {f"identical_{name}": _identical(table) for name, table in tables.items()}
    history = pd.read_csv(raw["CUages.csv"]).query(f"CU != {WHOLE_COAST}")
    units = {1: "WCVI South", 2: "WCVI Nootka & Kyuquot", 3: "WCVI North"}
    tables |= {
        "counts": counts.merge(sites[["site", "unit"]]),
        "sites": sites,
        "capacity": capacity.reset_index(),
        "exploitation": pd.read_csv(raw["ER.csv"]).rename(columns={"Year": "year", "ER": "rate"}),
        "age_history": history[[f"age{a}" for a in AGES]].assign(
            series=history["CU"].map(units), brood_year=history["Year"]
        ),
    }
    return {f"{name}.csv": table for name, table in tables.items()}
