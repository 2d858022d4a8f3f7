"""Check the tables against each other and the settings, and put them in the model's terms."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial

import pandas as pd

from stockdoc.config.parameters import Parameter
from stockdoc.errors import Problems, UserError
from stockdoc.inference.engine import Array
from stockdoc.inputs.schema import Table
from stockdoc.methods.age_structured.catch_at_age import (
    ageing,
    catches,
    lengths,
    observations,
    parameters,
)
from stockdoc.methods.age_structured.catch_at_age.biology import Biology, biology
from stockdoc.methods.age_structured.catch_at_age.compositions import (
    Compositions,
    compositions,
    no_samples,
)
from stockdoc.methods.age_structured.catch_at_age.deviations import Deviations, deviations
from stockdoc.methods.age_structured.catch_at_age.schemas import schemas
from stockdoc.methods.age_structured.catch_at_age.settings import Settings
from stockdoc.notes import Note

__all__ = ["Data", "assemble", "schemas"]

FEWEST_YEARS = 5


@dataclass(frozen=True)
class Data:
    years: range
    now: int  # the last year whose spawning biomass the data reach
    biology: Biology
    catch: pd.DataFrame  # year by fishery, in tonnes or thousands
    catch_sd: pd.DataFrame
    indices: pd.DataFrame  # fleet, year, timing, index, sd; in the order of `fleets`
    ages: Compositions
    lengths: Compositions
    mean_lengths: pd.DataFrame
    ageing: dict[str, Array]  # by label
    age_weights: dict[str, float]
    environment: pd.DataFrame  # year, value, sd
    deviations: Deviations
    fleets: list[str]  # the fisheries, then the surveys that have data
    mortality: Mapping[str, Parameter]
    notes: list[Note]

    def slots(self, settings: Settings) -> list[parameters.Slot]:
        fitted = (self.indexed_fleets, self.aged_fleets, self.measured_fleets)
        return parameters.slots(settings, self.mortality, self.fleets, *fitted)

    def catch_error_count(self, settings: Settings) -> int:
        """A free F is estimated for each catch above 0."""
        return int((self.catch.to_numpy() > 0).sum()) if settings.fishing.method == "free" else 0

    @property
    def aged_fleets(self) -> list[str]:
        return [name for name in self.fleets if name in self.ages.fleets]

    @property
    def measured_fleets(self) -> list[str]:
        return [name for name in self.fleets if name in self.lengths.fleets]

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


def _age_weights(settings: Settings, table: Table | None) -> dict[str, float]:
    given = table.rows.set_index("fleet")["weight"] if table else {}
    used = {name: fleet for name, fleet in settings.fleets.items() if fleet.use_ages}
    return {name: fleet.age_weight * given.get(name, 1) for name, fleet in used.items()}


def _samples(
    settings: Settings, tables: Mapping[str, Table], measure: str, years: range, notes: list[Note]
) -> Compositions:
    empty = no_samples(measure, settings.age_data if measure == "age" else settings.length_data)
    if not (table := tables.get(f"{measure}s")):
        return empty
    weights = {n: each.length_weight for n, each in settings.fleets.items() if each.use_lengths}
    if measure == "age":
        weights = _age_weights(settings, tables.get("age_weights"))
    binner = partial(ageing.age_bins if measure == "age" else lengths.length_bins, settings, notes)
    rows = observations.fitted_rows(settings, table, list(weights), years, notes, f"use_{measure}s")
    return compositions(settings, empty, rows, weights, binner, notes)


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    notes: list[Note] = []
    years, problems = _years(settings, tables["catch"], where), Problems()
    with problems.gather():
        catch = catches.catches(settings, tables["catch"], years)
        notes += catches.unused_catch(settings, tables["catch"], years)
    with problems.gather():
        life = biology(settings, tables, where, notes)
    with problems.gather():
        indices = observations.indices(settings, tables.get("indices"), years, notes)
    with problems.gather():
        ages = _samples(settings, tables, "age", years, notes)
    with problems.gather():
        sizes = _samples(settings, tables, "length", years, notes)
    with problems.gather():
        recruits = deviations(settings, tables.get("bias_adjustment"), years, where)
        environment = observations.environment(settings, tables.get("environment"), recruits.years)
    with problems.gather():
        parameters.check(settings, where)
        mortality = parameters.mortality(settings, tables.get("natural_mortality"))
    problems.raise_any()

    weights, means = _age_weights(settings, tables.get("age_weights")), lengths.NO_MEANS
    bins = ages.bins if len(ages.samples) else life.ages
    if table := tables.get("mean_lengths"):
        rows = observations.fitted_rows(settings, table, list(weights), years, notes, "use_ages")
        means = lengths.mean_lengths(settings, rows, bins, notes)
    observed = {*indices["fleet"], *ages.fleets, *sizes.fleets, *means["fleet"]}
    if not observed:
        raise UserError(f"{where}: no observations remain to fit. Add some, or use more of them.")
    fleets = [name for name in settings.fleets if name in observed or name in settings.fisheries]
    notes += [Note("no_data", {"unit": name}) for name in settings.fleets if name not in fleets]
    notes += observations.assumed_fishing(
        settings, years, indices, [ages.samples, sizes.samples, means]
    )
    if table := tables.get("environment"):
        notes += observations.unused_environment(settings, table, environment)
    notes += lengths.unit_warnings(sizes, life)
    errors = ageing.matrices(
        settings, tables.get("ageing_error"), [ages.samples, means], bins, notes
    )
    data = Data(
        years=years,
        now=years[-1] if settings.spawning_time else years.stop,
        biology=life,
        catch=catch,
        catch_sd=catches.by_year(settings, tables["catch"], years, "sd"),
        indices=indices,
        ages=ages,
        lengths=sizes,
        mean_lengths=means,
        ageing=errors,
        age_weights=weights,
        environment=environment,
        deviations=recruits,
        fleets=fleets,
        mortality=mortality,
        notes=[note for i, note in enumerate(notes) if note not in notes[:i]],
    )
    catches.check_yield(settings, tables["catch"], catch, life, data.slots(settings))
    return data


def draw_size(settings: Settings, data: Data) -> int:
    """The series of each year, past and projected, and the schedules at each age."""
    years, ages = len(data.years) + settings.projection.years, len(data.biology.ages)
    by_year, by_age = 12 + 3 * len(settings.fisheries), 5 + 2 * len(data.fleets)
    return years * by_year + settings.sexes * ages * by_age
