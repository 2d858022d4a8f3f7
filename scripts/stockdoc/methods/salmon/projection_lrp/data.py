"""What a projection starts from, as arrays by unit, checked against each other."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from stockdoc.errors import UserError
from stockdoc.inference.engine import Array
from stockdoc.inputs.proportions import normalised
from stockdoc.inputs.schema import PLACE, Table
from stockdoc.methods.salmon.lines import require_whole_steps
from stockdoc.methods.salmon.projection_lrp.schemas import schemas
from stockdoc.methods.salmon.projection_lrp.settings import Settings
from stockdoc.methods.salmon.units.omissions import units_left_out
from stockdoc.methods.salmon.units.tables import by_unit, on_line, rows_of
from stockdoc.notes import Note

__all__ = ["Data", "assemble", "schemas"]

PARAMETERS = ("ln_alpha", "sigma", "beta", "s_rep", "log_se", "gamma", "ln_alpha_uncorrected")
SMALLEST_EIGENVALUE = 1e-8


@dataclass(frozen=True)
class Data:
    parameters: dict[str, Array]  # by draw and unit; NaN where not given
    ages: np.ndarray
    shares: Array  # by unit and age
    age_sd: Array
    initial_spawners: Array  # NaN where not given
    returning: Array | None  # fish of known broods, by coming run and unit
    cap: Array
    correlations: pd.DataFrame
    ln_survival: Array  # the past values, if any
    spawners: pd.DataFrame | None
    pool: list[pd.DataFrame]
    notes: list[Note]


def _parameters(table: Table, settings: Settings, has_survival: bool) -> dict[str, Array]:
    rows = rows_of(table, settings.names, "ln_alpha")
    rows = rows.assign(draw=rows["draw"].astype(float).fillna(0))
    needs = {
        "give beta or s_rep, but not both": rows["beta"].isna() == rows["s_rep"].isna(),
        "has a gamma, so add inputs.survival": rows["gamma"].notna() & (not has_survival),
        "give a gamma, or remove inputs.survival": rows["gamma"].isna() & has_survival,
        "uncorrected_capacity needs s_rep and ln_alpha_uncorrected": (
            rows[["s_rep", "ln_alpha_uncorrected"]].isna().any(axis=1)
            & settings.uncorrected_capacity
        ),
        "this draw lacks a unit; give every unit in every draw": (
            rows.groupby("draw")["unit"].transform("size") < len(settings.names)
        ),
    }
    if broken := [
        f"{rows.loc[bad, PLACE].iloc[0]}: {fix}." for fix, bad in needs.items() if bad.any()
    ]:
        raise UserError(*broken)
    wide = rows.pivot(index="draw", columns="unit", values=list(PARAMETERS))
    return {name: wide[name][settings.names].to_numpy(float) for name in PARAMETERS}


def deviation_limits(parameters: Mapping[str, Array], settings: Settings) -> tuple[Array, Array]:
    """The least and the most that can be added to each log productivity."""
    given = settings.productivity
    names = ["ln_alpha", *["ln_alpha_uncorrected"] * settings.uncorrected_capacity]
    means = given.factor * np.array([parameters[name] for name in names])
    lower = -np.inf if given.lower is None else given.lower
    upper = np.inf if given.upper is None else given.upper
    return lower - means.min(axis=0), upper - means.max(axis=0)


def _correlations(table: Table | None, settings: Settings, where: str) -> pd.DataFrame:
    names = settings.names
    matrix = pd.DataFrame(np.nan if table else settings.correlation, names, names, dtype=float)
    for row in table.rows.to_dict("records") if table else ():
        unit, other, value = row["unit"], row["other"], row["correlation"]
        if unit in names and other in names and unit != other:
            if abs(matrix.loc[unit, other] - value) > 1e-6:
                raise UserError(f"{row[PLACE]}: this pair has another value too. Keep one.")
            matrix.loc[unit, other] = matrix.loc[other, unit] = value
    matrix = (matrix * settings.correlation_factor).mask(np.eye(len(names), dtype=bool), 1.0)
    origin = table.origin if table else f"{where}.correlation"
    if len(gaps := np.argwhere(matrix.isna().to_numpy())):
        pair = " and ".join(names[i] for i in gaps[0])
        raise UserError(f"{origin}: has no correlation for {pair}. Add it, as 0 if there is none.")
    if (least := np.linalg.eigvalsh(matrix)[0]) < SMALLEST_EIGENVALUE:
        factor = np.floor(100 * settings.correlation_factor / (1 - least) - 1e-6) / 100
        raise UserError(
            f"{origin}: no set of series can have these correlations (the matrix is not positive "
            f"definite). Correct them, or set correlation_factor to {factor:g} or less."
        )
    return matrix


def _returning(table: Table, names: list[str], ages: np.ndarray, step: int) -> Array:
    """The first projected run follows the last brood."""
    rows = rows_of(table, names, "recruits")
    known, last = (
        rows.set_index(["unit", "brood_year", "age"])["recruits"],
        rows["brood_year"].max(),
    )
    returning = np.zeros((ages[-1] // step, len(names)))
    for i, name in enumerate(names):
        for age in ages:
            for run in range(age // step):
                if (key := (name, last + step * (run + 1) - age, age)) not in known:
                    raise UserError(
                        f"{table.origin}: the projection follows brood {last}, so it needs the "
                        f"recruits of {name}, brood {key[1]}, at age {age}. Add them."
                    )
                returning[run, i] += known[key]
    return returning


def _cap(settings: Settings, table: Table | None, initial: Array, where: str) -> Array:
    if not settings.cap:
        return np.full(len(initial), np.inf)
    base = initial
    if settings.cap.of == "largest_recruitment":
        broods = table.rows.groupby(["unit", "brood_year"])["recruits"].sum() if table else None
        base = (
            initial * np.nan
            if broods is None
            else broods.groupby("unit").max()[settings.names].to_numpy()
        )
    if np.isnan(base).any():
        needed = "initial_spawners for every unit" if base is initial else "inputs.recruits_at_age"
        raise UserError(f"{where}.cap: this needs {needed}. Add that, or remove the cap.")
    return np.asarray(settings.cap.times * base)


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    omitted = units_left_out(settings, tables, "spawners", "recruits_at_age", "ages")
    tables = on_line(settings, tables, where, "spawners", "recruits_at_age")
    names, history = settings.names, tables.get("recruits_at_age")
    survival = tables["survival"].rows["survival"].dropna() if "survival" in tables else pd.Series()
    if "survival" in tables and len(survival) < 2:
        raise UserError(f"{tables['survival'].origin}: needs at least two years. Add them.")
    parameters = _parameters(tables["parameters"], settings, "survival" in tables)
    low, high = deviation_limits(parameters, settings)
    reach = 5 * settings.productivity.sd
    if ((low >= high) | (low >= reach) | (high <= -reach)).any():
        raise UserError(
            f"{where}.productivity: lower and upper rule out a unit's mean. Widen them."
        )
    rows, notes = normalised(tables["ages"].rows, ["unit"])
    rows = rows_of(Table(tables["ages"].origin, rows), names, "proportion")
    shares = rows.pivot(index="unit", columns="age", values="proportion").fillna(0).loc[names]
    shares = shares.loc[:, shares.any()]
    require_whole_steps(shares.columns, settings.step, tables["ages"].origin)
    values = pd.DataFrame(np.nan, names, ["age_sd", "initial_spawners"])
    if "unit_values" in tables:
        values = rows_of(tables["unit_values"], names, "unit").set_index("unit").loc[names]
    ages, initial = shares.columns.to_numpy(int), values["initial_spawners"].to_numpy(float)
    return Data(
        parameters,
        ages,
        shares.to_numpy(),
        values["age_sd"].fillna(0).to_numpy(float),
        initial,
        _returning(history, names, ages, settings.step) if history else None,
        _cap(settings, history, initial, where),
        _correlations(tables.get("correlations"), settings, where),
        np.log(survival.to_numpy(float)),
        by_unit(tables["spawners"], names, step=settings.step) if "spawners" in tables else None,
        [table.rows for name, table in tables.items() if name.startswith("pool.")],
        notes + omitted,
    )


def draw_size(settings: Settings, data: Data) -> int:
    """The spawners of one trial. A pool of other projections runs none."""
    return 0 if data.pool else len(settings.names) * (settings.burn_in + settings.years)
