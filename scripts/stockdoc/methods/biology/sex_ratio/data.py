"""Fish of known year and sex, with their weights where these can be had."""

from collections.abc import Mapping
from typing import Literal

import numpy as np
import pandas as pd

from stockdoc.inputs.schema import Schema, Table, optional_column
from stockdoc.methods.biology import fish
from stockdoc.methods.biology.fish_settings import TO_CM
from stockdoc.methods.biology.sex_ratio.settings import Settings


def _size(settings: Settings) -> Literal["length", "weight"]:
    return "length" if settings.inputs.length_weight else "weight"


def schemas(settings: Settings) -> dict[str, Schema]:
    size = _size(settings)
    records = fish.fish_schema(settings, [optional_column(size, holds=size)])
    return {"fish": records, "length_weight": fish.LENGTH_WEIGHT}


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> fish.Fish:
    """If there are weights, every fish needs one, so that both shares describe the same fish."""
    size, curves = _size(settings), tables.get("length_weight")
    sizes = [size] if curves or tables["fish"].rows[size].notna().any() else []
    ledger = fish.measured(settings, tables["fish"], where, ["year", *sizes], sizes)
    rows = ledger.rows.astype({"year": int})
    if curves:
        lines = pd.DataFrame(fish.row_for_each(curves, settings.groups)).T
        ln_a, b = (rows[fish.GROUP].map(lines[key]).astype(float) for key in ("ln_a", "b"))
        rows["weight"] = np.exp(ln_a) * (rows["length"] * TO_CM[settings.length_unit]) ** b
    groups = {name: rows[rows[fish.GROUP] == name] for name in settings.groups}
    return fish.Fish(ledger, groups, ledger.notes)
