"""Check the tables against each other and the settings, and put them in the model's terms."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from stockdoc.config.parameters import Parameter
from stockdoc.errors import Problems, UserError
from stockdoc.inference.engine import Array
from stockdoc.inputs.schema import PLACE, Table
from stockdoc.methods.age_structured.catch_at_age import compositions, parameters
from stockdoc.methods.age_structured.catch_at_age.biology import Biology, at_ages, biology
from stockdoc.methods.age_structured.catch_at_age.deviations import Deviations, deviations
from stockdoc.methods.age_structured.catch_at_age.schemas import schemas
from stockdoc.methods.age_structured.catch_at_age.settings import Settings
from stockdoc.notes import Note, year_spans

__all__ = ["Data", "assemble", "schemas"]

FEWEST_YEARS = 5
TO_MODEL_UNITS = {"tonnes": 1, "thousands": 1, "kg": 1e-3, "fish": 1e-3}


@dataclass(frozen=True)
class Data:
    years: range
    biology: Biology
    catch: pd.DataFrame  # year by fishery, in tonnes or thousands
    indices: pd.DataFrame  # fleet, year, timing, index, sd; in the order of `fleets`
    ages: compositions.Compositions
    ageing: Array
    age_weights: dict[str, float]
    environment: pd.DataFrame  # year, value, sd
    deviations: Deviations
    fleets: list[str]  # the fisheries, then the surveys that have data
    mortality: dict[str, Parameter]
    notes: list[Note]

    def slots(self, settings: Settings) -> list[parameters.Slot]:
        return parameters.slots(settings, self.mortality, self.fleets, self.aged_fleets)

    @property
    def aged_fleets(self) -> list[str]:
        return [name for name in self.fleets if name in set(self.ages.samples["fleet"])]

    @property
    def indexed_fleets(self) -> list[str]:
        return list(self.indices["fleet"].unique())


def _years(settings: Settings, table: Table, where: str) -> range:
    known = table.rows["year"]
    first, last = settings.first_year or known.min(), settings.last_year or known.max()
    if len(years := range(first, last - settings.peel + 1)) < FEWEST_YEARS:
        raise UserError(
            f"{where}: the model would run from {first} to {last - settings.peel}. It needs at "
            f"least {FEWEST_YEARS} years: add catches, or widen the years."
        )
    return years


def _catch(settings: Settings, table: Table, years: range) -> pd.DataFrame:
    wide = table.rows.pivot(index="year", columns="fleet", values="catch")
    wide = wide.reindex(index=years, columns=list(settings.fisheries))
    if gaps := [
        f"{table.origin}: has no catch for '{name}' in {year_spans([*wide.index[column.isna()]])}. "
        "Write 0 where there was none; an unknown catch cannot be estimated."
        for name, column in wide.items()
        if column.isna().any()
    ]:
        raise UserError(*gaps)
    if not wide.any(axis=None):
        raise UserError(f"{table.origin}: every catch is 0, so nothing shows the stock's size.")
    return wide * [TO_MODEL_UNITS[each.catch_unit] for each in settings.fisheries.values()]


def _observations(
    settings: Settings, table: Table, used: list[str], years: range, notes: list[Note]
) -> pd.DataFrame:
    """The rows to fit, each with its timing. Only a setting may leave a year out."""
    rows = table.rows[table.rows["fleet"].isin(used)]
    early, late = rows["year"] < years[0], rows["year"] > years[-1] + settings.peel
    stray = rows[(early & (not settings.first_year)) | (late & (not settings.last_year))]
    if len(stray):
        raise UserError(
            f"{stray[PLACE].iloc[0]}: {stray['year'].iloc[0]} is outside the years of the catches, "
            f"{years[0]} to {years[-1] + settings.peel}. Add that year's catch, or set "
            "`first_year` and `last_year` to leave such rows out."
        )
    if outside := rows.loc[early | late, "year"].tolist():
        file = table.origin.rpartition("/")[2]
        notes.append(Note("years_left_out", {"file": file, "years": year_spans(outside)}))
    rows = rows[rows["year"].isin(years)]
    timed = rows[rows["fleet"].isin(settings.fisheries) & rows["timing"].notna()]
    if len(timed := timed[timed["timing"] != 0.5]):
        raise UserError(
            f"{timed[PLACE].iloc[0]}: a fishery is at mid-year. Leave its timing blank."
        )
    return rows


def _timed(settings: Settings, rows: pd.DataFrame) -> pd.DataFrame:
    usual = {name: getattr(fleet, "timing", 0.5) for name, fleet in settings.fleets.items()}
    return rows.assign(timing=rows["timing"].fillna(rows["fleet"].map(usual)).astype(float))


def _with_error(rows: pd.DataFrame, process_error: float | pd.Series) -> pd.DataFrame:
    rows = rows.assign(sd=np.hypot(rows["sd"], process_error))
    if len(places := rows.loc[~(rows["sd"] > 0), PLACE]):
        raise UserError(
            *(f"{place}, column 'sd': must be above 0. Fill it in." for place in places)
        )
    return rows


def _indices(
    settings: Settings, table: Table | None, years: range, notes: list[Note]
) -> pd.DataFrame:
    if not table:
        return pd.DataFrame({name: [] for name in ("fleet", "year", "timing", "index", "sd")})
    used = [name for name, fleet in settings.fleets.items() if fleet.use_index]
    rows = _observations(settings, table, used, years, notes).dropna(subset="index")
    errors = {name: settings.fleets[name].process_error for name in used}
    rows = _with_error(_timed(settings, rows), rows["fleet"].map(errors).astype(float))
    notes += [
        Note("one_index", {"unit": str(name)})
        for name, count in rows["fleet"].value_counts().items()
        if count == 1
    ]
    return rows.sort_values(
        "fleet", key=lambda s: s.map(used.index), kind="stable", ignore_index=True
    )


def _environment(settings: Settings, table: Table | None, estimated: range) -> pd.DataFrame:
    if not table:
        return pd.DataFrame({"year": [], "value": [], "sd": []})
    options, rows = settings.environment, table.rows.dropna(subset="value")
    first = max(options.first_year or 0, estimated[0])
    rows = rows[rows["year"].between(first, min(options.last_year or 9999, estimated[-2]))]
    if rows["value"].nunique() < 2:
        raise UserError(
            f"{table.origin}: needs differing values in the years with recruitment deviations, "
            f"{estimated[0]} to {estimated[-2]}. Check `environment`."
        )
    if options.standardise:
        rows = rows.assign(value=(rows["value"] - rows["value"].mean()) / rows["value"].std())
    return _with_error(rows, options.process_error)


def _ageing(table: Table | None, ages: Array, bins: Array, notes: list[Note]) -> Array:
    sd = bias = np.zeros(len(ages))
    if table:
        rows = table.rows.fillna({"bias": 0})
        read = np.maximum(ages, min(rows["age"].min(), bins[0]))  # younger fish are not aged
        sd, bias = (at_ages(rows, name, read, table.origin, notes) for name in ("sd", "bias"))
    return compositions.ageing_matrix(ages, bins, sd, bias)


def _ages(
    settings: Settings, tables: Mapping[str, Table], years: range, notes: list[Note]
) -> tuple[compositions.Compositions, dict[str, float]]:
    weights = {name: fleet.age_weight for name, fleet in settings.fleets.items() if fleet.use_ages}
    if "ages" not in tables:
        return compositions.NO_AGES, weights
    if table := tables.get("age_weights"):
        given = table.rows.set_index("fleet")["weight"]
        weights = {name: weight * given.get(name, 1) for name, weight in weights.items()}
    rows = _observations(settings, tables["ages"], list(weights), years, notes)
    ages = compositions.compositions(settings, rows, notes)
    sizes = ages.samples["sample_size"] * ages.samples["fleet"].map(weights).astype(float)
    return replace(ages, samples=_timed(settings, ages.samples.assign(sample_size=sizes))), weights


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    notes: list[Note] = []
    years, problems = _years(settings, tables["catch"], where), Problems()
    with problems.gather():
        catch = _catch(settings, tables["catch"], years)
    with problems.gather():
        life = biology(settings, tables, where, notes)
    with problems.gather():
        indices = _indices(settings, tables.get("indices"), years, notes)
    with problems.gather():
        ages, weights = _ages(settings, tables, years, notes)
    with problems.gather():
        recruitment = deviations(settings, tables.get("bias_adjustment"), years, where)
        environment = _environment(settings, tables.get("environment"), recruitment.years)
    with problems.gather():
        parameters.check(settings, where)
        mortality = parameters.mortality(settings, tables.get("natural_mortality"))
    problems.raise_any()
    observed = {*indices["fleet"], *ages.samples["fleet"]}
    if not observed:
        raise UserError(f"{where}: no index or ages remain to fit. Add some, or use more of them.")
    fleets = [name for name in settings.fleets if name in observed or name in settings.fisheries]
    notes += [Note("no_data", {"unit": name}) for name in settings.fleets if name not in fleets]
    ageing = _ageing(tables.get("ageing_error"), life.ages, ages.bins, notes)
    unique = [note for i, note in enumerate(notes) if note not in notes[:i]]
    observations = (catch, indices, ages, ageing, weights, environment)
    return Data(years, life, *observations, recruitment, fleets, mortality, unique)
