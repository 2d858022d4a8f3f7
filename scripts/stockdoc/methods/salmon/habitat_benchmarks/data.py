"""Each unit's capacity and its uncertainty."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from stockdoc.errors import UserError
from stockdoc.inputs.schema import PLACE, Schema, Table, optional_column
from stockdoc.methods.salmon.habitat_benchmarks.settings import Settings
from stockdoc.methods.salmon.units.omissions import units_left_out
from stockdoc.methods.salmon.units.tables import rows_of, unit_column
from stockdoc.notes import Note


@dataclass(frozen=True)
class Data:
    capacity: pd.DataFrame  # `s_rep` and `log_se`, by unit
    notes: list[Note]


def schemas(settings: Settings) -> dict[str, Schema]:
    sizes = (
        replace(optional_column(name), zero_advice="Correct it.") for name in ("s_rep", "area")
    )
    columns = (unit_column(settings), *sizes, optional_column("log_se", maximum=3))
    return {"capacity": Schema(columns, ("unit",), "s_rep")}


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    rows = rows_of(tables["capacity"], settings.names, "unit").set_index("unit").loc[settings.names]
    if model := settings.area_model:
        predicted = rows["s_rep"].isna()
        rows["s_rep"] = rows["s_rep"].fillna(np.exp(model.intercept) * rows["area"] ** model.slope)
        rows["log_se"] = rows["log_se"].mask(predicted & rows["log_se"].isna(), model.log_se)
    if len(places := rows.loc[rows[["s_rep", "log_se"]].isna().any(axis=1), PLACE]):
        advice = "give s_rep and log_se, or give an area and set `area_model`."
        raise UserError(*(f"{place}: {advice}" for place in places))
    return Data(rows[["s_rep", "log_se"]], units_left_out(settings, tables, "capacity"))


def draw_size(settings: Settings, data: Data) -> int:
    """Each unit's parameters and benchmarks."""
    return 8 * len(settings.names)
