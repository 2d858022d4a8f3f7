"""A brood table as arrays by year."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from stockdoc.errors import UserError
from stockdoc.inference.engine import Array
from stockdoc.inputs.schema import PLACE, Schema, Table, positive_column, year_column
from stockdoc.methods.salmon.brood_table_ricker.settings import Settings
from stockdoc.methods.salmon.lines import one_line
from stockdoc.methods.salmon.stock_recruit.curve import FEWEST_BROODS
from stockdoc.notes import Note, year_spans

LONGEST_GAP = 50  # years; a longer one is a mistyped year


@dataclass(frozen=True)
class Data:
    years: NDArray[np.int_]  # of consecutive runs
    spawners: Array  # NaN is a gap
    recruits: Array
    notes: list[Note]

    @property
    def paired(self) -> NDArray[np.bool_]:
        return ~np.isnan(self.spawners + self.recruits)


def schemas(settings: Settings) -> dict[str, Schema]:
    counts = [positive_column(name, "fish") for name in ("spawners", "recruits")]
    return {
        "brood_table": Schema((year_column("brood_year"), *counts), ("brood_year",), "recruits")
    }


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    table = one_line(settings, tables, where)["brood_table"]
    rows = table.rows.set_index("brood_year").dropna(how="all", subset=["spawners", "recruits"])
    complete = rows.dropna().index
    if len(complete) < FEWEST_BROODS:
        raise UserError(
            f"{table.origin}: {len(complete)} broods have both spawners and recruits, but the "
            f"model needs {FEWEST_BROODS}. Add broods."
        )
    if (gaps := np.diff(rows.index)).max() > LONGEST_GAP:
        places = " and ".join(rows[PLACE].iloc[gaps.argmax() :][:2])
        raise UserError(f"{places}: are {gaps.max()} years apart. Look for a mistyped year.")
    years = np.arange(rows.index[0], rows.index[-1] + 1, settings.step)
    rows = rows.reindex(years)
    unused = sorted({*years} - {*complete})
    notes = [Note("incomplete_broods", {"years": year_spans(unused)})] if unused else []
    return Data(years, rows["spawners"].to_numpy(float), rows["recruits"].to_numpy(float), notes)
