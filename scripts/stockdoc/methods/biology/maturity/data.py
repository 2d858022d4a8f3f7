"""The proportion mature in each group, by age or length."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from stockdoc.errors import UserError, suggest
from stockdoc.inputs.schema import Column, Schema, Table, optional_label
from stockdoc.methods.biology import fish
from stockdoc.methods.biology.maturity.settings import Settings


def schemas(settings: Settings) -> dict[str, Schema]:
    against, name = fish.measurement(settings.against), settings.against
    shares = (
        *(optional_label("group"), Column(name, minimum=0), Column("fish", minimum=0)),
        Column("proportion", may_be_blank=True, minimum=0, maximum=1, advice="Give it as a share."),
    )
    return {
        "fish": fish.fish_schema(settings, (against, fish.measurement("stage"))),
        "proportions": Schema(shares, ("group", name), "proportion", is_raw=True),
    }


def _binned(settings: Settings, rows: pd.DataFrame) -> pd.DataFrame:
    own = pd.DataFrame(
        {"x": rows[settings.against], "mature": rows["stage"] >= settings.mature_from}
    )
    bins = own.groupby(np.floor((own["x"] / settings.bin_width).round(9)).to_numpy())
    return bins.agg(x=("x", "mean"), fish=("x", "size"), proportion=("mature", "mean"))


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> fish.Fish:
    if table := tables.get("proportions"):
        rows = table.rows.rename(columns={settings.against: "x"}).query("fish > 0").dropna()
        found = fish.Fish(None, dict(fish.by_name(rows, settings.groups)), [])
    else:
        table, sizes = tables["fish"], ["length"] * (settings.against == "length")
        ledger = fish.measured(settings, table, where, [settings.against, "stage"], sizes)
        found = fish.grouped(settings, ledger, settings.against, 3)
        found.groups.update({name: _binned(settings, own) for name, own in found.groups.items()})
    if not found.groups or min(map(len, found.groups.values())) < 3:
        raise UserError(f"{table.origin}: each group needs 3 {settings.against}s or more.")
    for name, own in found.groups.items():
        if (own["proportion"] == 0).all() or (own["proportion"] == 1).all():
            raise UserError(
                f"{table.origin}: '{name}' needs both mature and immature fish. Check the data, "
                f"and `mature_from` in {where}."
            )
    if settings.spawners and settings.spawners not in found.groups:
        advice = suggest(settings.spawners, found.groups)
        raise UserError(f"{where}.spawners: there is no group '{settings.spawners}'. {advice}")
    return found
