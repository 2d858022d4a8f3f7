"""The records to model, after every filter, with their covariates."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from stockdoc.errors import Problems, UserError, suggest
from stockdoc.inputs.records import Ledger, code, codes, own_column, record_schema
from stockdoc.inputs.schema import PLACE, Column, Schema, Table
from stockdoc.limits import MOST_LEVELS
from stockdoc.methods.indices.cpue import design
from stockdoc.methods.indices.cpue.design import Array, Covariate
from stockdoc.methods.indices.cpue.formula import YEAR
from stockdoc.methods.indices.cpue.settings import Core, Settings, Variable
from stockdoc.notes import Note, year_spans

EFFORT, RATE, RESPONSE, LOG_EFFORT = "_effort", "_rate", "_response", "_log_effort"
LEVELS_NAMED = 12


@dataclass(frozen=True)
class Data:
    ledger: Ledger
    observed: pd.DataFrame  # what the filters leave, zeros and all
    response: Array
    offset: Array | None
    covariates: dict[str, Covariate]
    empty_years: list[int]  # those with no catch
    notes: list[Note]
    daily: pd.DataFrame | None  # by date, a column for each number that is drawn

    @property
    def years(self) -> list[int]:
        return [*map(int, self.covariates[YEAR].levels)]


def schemas(settings: Settings) -> dict[str, Schema]:
    used = [(v.column or name, bool(v.bands or v.degree)) for name, v in settings.used.items()]
    columns = [
        Column("catch", minimum=0, holds="haul"),
        *(Column(name, may_be_blank=True, minimum=0, holds="effort") for name in settings.effort),
        *(own_column(name, True) for name, numeric in used if numeric),
        *(own_column(each.column, True) for each in settings.conditions if each.limits),
        *(own_column(name, False) for name, _ in used),
        *(own_column(name, False) for name in ("vessel", "trip") if settings.core),
    ]
    drawn = [Column(name, may_be_blank=True) for name in _drawn(settings)]
    return {
        "records": record_schema(columns, settings.conditions, settings.identified_by),
        "daily": Schema((Column("date", "date"), *drawn), ("date",), "date", is_raw=True),
    }


def _drawn(settings: Settings) -> dict[str, str]:
    """The variable that each such column holds."""
    return {settings.used[name].column or name: name for name in settings.exploration.scatter}


def _daily(settings: Settings, table: Table) -> pd.DataFrame:
    """A day that is absent is a gap."""
    rows = table.rows.set_index(pd.to_datetime(table.rows["date"], format="ISO8601"))
    for name in (name for name in _drawn(settings) if rows[name].isna().all()):
        raise UserError(f"{table.origin}: has no values of '{name}'. Add them.")
    return rows[[*_drawn(settings)]].rename(columns=_drawn(settings)).sort_index().asfreq("D")


def is_core(rows: pd.DataFrame, core: Core) -> pd.Series:
    vessel, caught = codes(rows["vessel"]), rows["catch"] > 0
    counted = rows[caught] if core.trips_with_catch else rows
    trips = counted.groupby([vessel[counted.index], YEAR])["trip"].nunique()
    years = vessel.map((trips >= core.trips).groupby(level=0).sum())
    return (years >= core.years) & (caught.groupby(vessel).transform("sum") >= core.positive)


def _with_response(settings: Settings, ledger: Ledger) -> None:
    effort = ledger.rows[settings.effort].prod(axis=1) / settings.effort_unit
    ledger.keep(effort > 0, "zero_effort")
    rows = ledger.rows.assign(**{EFFORT: effort})
    rows[RATE] = rows["catch"] / rows[EFFORT]
    responses = {"rate": rows[RATE], "rounded_rate": rows[RATE].round()}
    rows[RESPONSE] = responses.get(settings.response, rows["catch"])
    if settings.describes == "counts" and len(parts := rows[rows[RESPONSE] % 1 != 0]):
        raise UserError(
            f"{parts[PLACE].iloc[0]}: {parts[RESPONSE].iloc[0]:g} is not a whole number of fish. "
            "Use `response: catch` for counts, and delta_lognormal or tweedie for weights."
        )
    if not rows[RESPONSE].any():
        raise UserError(f"{ledger.origin}: no record that is left has a catch. Check the filters.")
    ledger.rows = rows


def _set_aside_empty_levels(settings: Settings, ledger: Ledger, levels: pd.DataFrame) -> None:
    """Their coefficients would be infinite, and in that limit they add nothing to a likelihood."""
    for name in (name for name in settings.modelled if name in levels):
        own = levels.loc[ledger.rows.index, name]
        caught = (ledger.rows[RESPONSE] > 0).groupby(own).transform("any")
        empty = sorted(set(own[~caught]))
        named = ", ".join(empty[:LEVELS_NAMED]) + ", …" * (len(empty) > LEVELS_NAMED)
        ledger.keep(caught, "all_zeros", column=name, levels=named)


def _covariate(
    name: str, variable: Variable, rows: pd.DataFrame, labels: pd.Series | None, where: str
) -> Covariate:
    values = rows[variable.column or name]
    if labels is None:
        if variable.log and len(places := rows.loc[values <= 0, PLACE]):
            raise UserError(
                f"{places.iloc[0]}, column '{values.name}': has no logarithm. Correct it, or keep "
                "only the records `above: 0`."
            )
        if values.nunique() <= (variable.degree or 1):
            raise UserError(f"{where}: has too few distinct values. Lower its degree or remove it.")
        return design.polynomial(name, values.to_numpy(float), variable)
    levels = sorted(set(labels))
    if len(levels) > MOST_LEVELS:
        raise UserError(f"{where}: has {len(levels)} levels. Give it `bands` or `pool_below`.")
    if variable.base is not None and code(variable.base) not in map(code, levels):
        raise UserError(
            f"{where}: has no level '{variable.base}'. {suggest(variable.base, levels)}"
        )
    return design.factor(name, labels, variable.base, values.to_numpy() if variable.bands else None)


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    ledger, used = Ledger(tables["records"], settings.keep, where), settings.used
    ledger.need(*dict.fromkeys([*(v.column or n for n, v in used.items()), *settings.effort]))
    _with_response(settings, ledger)
    if core := settings.core:
        ledger.need("vessel", "trip")
        ledger.keep(is_core(ledger.rows, core), "not_core")
    observed = ledger.rows.astype({YEAR: int})
    factors = {name: variable for name, variable in used.items() if not variable.degree}
    levels = pd.DataFrame(
        {name: design.levels_of(observed[v.column or name], v) for name, v in factors.items()}
    )
    if settings.describes == "positive amounts":
        ledger.keep(ledger.rows[RESPONSE] > 0, "zero_catch")
    _set_aside_empty_levels(settings, ledger, levels)
    rows, levels = ledger.rows, levels.loc[ledger.rows.index]
    problems, covariates = Problems(), {}
    for name, variable in used.items():
        with problems.gather():
            place = f"{where}.variables.{name}"
            covariates[name] = _covariate(name, variable, rows, levels.get(name), place)
    if rows[RESPONSE].all() and settings.describes == "presence":
        problems.add(
            f"{ledger.origin}: every record has a catch. Add the zeros, or change `family`."
        )
    problems.raise_any()
    offset = None
    if settings.effort and settings.response == "catch":
        offset = np.log(rows[EFFORT].to_numpy())
        covariates[LOG_EFFORT] = design.polynomial(LOG_EFFORT, offset, Variable(degree=1))
    empty = sorted(set(observed[YEAR]) - set(rows[YEAR]))
    notes = ledger.notes + [Note("empty_years", {"years": year_spans(empty)}, True)] * bool(empty)
    daily = _daily(settings, tables["daily"]) if "daily" in tables else None
    response = rows[RESPONSE].to_numpy()
    return Data(ledger, observed, response, offset, covariates, empty, notes, daily)
