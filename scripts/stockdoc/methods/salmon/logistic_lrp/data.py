"""Each year's total spawners, and whether all units were above their benchmarks."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from stockdoc.errors import UserError
from stockdoc.inputs.schema import Schema, Table
from stockdoc.inputs.screening.left_out import left_out
from stockdoc.methods.salmon.logistic_lrp.settings import Settings
from stockdoc.methods.salmon.units import tables as units
from stockdoc.methods.salmon.units.omissions import units_left_out
from stockdoc.methods.salmon.units.settings import Case
from stockdoc.notes import Note, year_spans


@dataclass(frozen=True)
class Data:
    settings: Settings
    spawners: pd.DataFrame  # by year and unit
    benchmarks: pd.DataFrame | None
    distribution_met: pd.DataFrame | None  # by year and unit
    draws: pd.DataFrame | None  # of lower benchmarks, by draw and unit
    notes: list[Note]

    def annual(self, case: Case) -> pd.DataFrame:
        last = min(self.settings.last_year or np.inf, case.as_of or np.inf)
        spawners = self.spawners.loc[self.settings.first_year :, case.kept(self.spawners)]
        return spawners[spawners.index <= last].dropna()

    def history(self, case: Case) -> pd.DataFrame | None:
        """`total` and `above` by year. None if a unit has no benchmark."""
        spawners = self.annual(case)
        if self.distribution_met is not None:
            met = self.distribution_met[spawners.columns].reindex(spawners.index)
            above = met.min(axis=1).where((met == 0).any(axis=1) | met.notna().all(axis=1))
        else:
            lower = units.benchmarks_for(self.benchmarks, [*spawners], case)["lower"]
            if lower.isna().any():
                return None
            above = (spawners >= lower).all(axis=1)
        return pd.DataFrame({"total": units.total(spawners), "above": above}).dropna().astype(float)


def schemas(settings: Settings) -> dict[str, Schema]:
    return units.shared_schemas(settings)


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    notes = units_left_out(settings, tables, "spawners", "parts")
    names, step = settings.names, settings.step
    tables = units.on_line(settings, tables, where, "spawners", "parts")
    spawners = units.by_unit(tables["spawners"], names, step=step)
    if settings.refits and settings.refits.last_year > spawners.index[-1]:
        raise UserError(
            f"{where}.refits.last_year: the data end in {spawners.index[-1]}. Lower it."
        )
    benchmarks = met = draws = None
    if settings.distribution:
        parts = units.by_part(tables["parts"], names, step)
        met = units.meets_distribution(parts, settings.distribution)
    else:
        benchmarks = units.rows_of(tables["benchmarks"], names, "unit")
    if table := tables.get("benchmark_draws"):
        draws = units.rows_of(table, names, "unit").pivot(
            index="draw", columns="unit", values="lower"
        )
        draws = draws[names]
    chosen = spawners.loc[settings.first_year : settings.last_year]
    gaps = chosen.index[chosen.isna().any(axis=1)].tolist()
    if gaps:
        notes.append(Note("incomplete_years", {"years": year_spans(gaps)}))
    # The regression leaves these years out. They still get a status, so they are still screened.
    regressed = replace(tables["spawners"], unused=[])
    years = regressed.rows["year"]
    notes += left_out(regressed, years < (settings.first_year or 0), "first_year")
    notes += left_out(regressed, years > (settings.last_year or np.inf), "last_year")
    return Data(settings, spawners, benchmarks, met, draws, notes)


def draw_size(settings: Settings, data: Data) -> int:
    """Two coefficients for each history of status."""
    return 2 + 2 * (0 if data.draws is None else min(settings.benchmark_draws, len(data.draws)))
