"""Interior Fraser coho: the files of Holt et al. (2023) as tidy tables."""

from collections.abc import Mapping
from pathlib import Path

import pandas as pd

AGES = (3, 4)


def _read(path: Path, unit: str) -> pd.DataFrame:
    rows = pd.read_csv(path)
    return rows.assign(unit=rows[unit].str.replace("_", " "))


def prepare(raw: Mapping[str, Path]) -> dict[str, pd.DataFrame]:
    streams = _read(raw["IFCoho_escpBySubpop.csv"], "Conservation.Unit")
    broods = _read(raw["IFCoho_SRbyCU.csv"], "CU_Name").rename(columns=str.lower)
    broods = broods.rename(columns={"broodyear": "brood_year"})
    templates = _read(raw["CUPars.csv"], "stkName")
    counts = {
        "Return.Year": "year",
        "unit": "unit",
        "Sub.Population": "part",
        "Tributary.Deme": "site",
        "Natural.Returns": "count",
    }
    at_age = pd.concat(
        broods[["unit", "brood_year"]].assign(
            age=age, recruits=broods[f"age_{age}_recruits"], survival=broods[f"stas_age_{age}"]
        )
        for age in AGES
    )
    rates = broods.groupby(broods["brood_year"].rename("year") + AGES[0])["er_age_3"].mean()
    return {
        "counts.csv": streams[list(counts)].rename(columns=counts),
        "broods.csv": broods[["unit", "brood_year", "spawners", "recruits"]],
        "recruits_at_age.csv": at_age,
        "exploitation.csv": rates.rename("rate").reset_index(),
        "unit_values.csv": templates[["unit"]].assign(age_sd=templates["tauCycAge"]),
    }
