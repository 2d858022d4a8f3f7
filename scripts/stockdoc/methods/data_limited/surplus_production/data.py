"""An unbroken catch history, and the indices that it can predict."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from stockdoc.errors import Problems, UserError
from stockdoc.inference.plausibility import quantile_of
from stockdoc.inputs.schema import (
    PLACE,
    Column,
    Schema,
    Table,
    optional_column,
    optional_label,
    positive_column,
    year_column,
)
from stockdoc.inputs.screening.left_out import left_out
from stockdoc.methods.data_limited import tables as shared
from stockdoc.methods.data_limited.surplus_production.settings import Index, Settings
from stockdoc.notes import Note, year_spans

UNNAMED = "index"
FEWEST_OBSERVATIONS = 3
MOST_CATCHES = 100_000
FASTEST_GROWTH = 2


@dataclass(frozen=True)
class Data:
    catch: pd.Series  # by year
    observations: pd.DataFrame  # fleet, year, index, sd
    indices: dict[str, Index]  # those that have observations
    natural_mortality: float | None
    notes: list[Note]

    @property
    def years(self) -> range:
        return range(self.catch.index[0], self.catch.index[-1] + 1)

    @property
    def now(self) -> int:
        """The year at whose start the last catch has been taken."""
        return self.years.stop


def schemas(settings: Settings) -> dict[str, Schema]:
    names = tuple(settings.indices)
    fleet = Column("fleet", "label", choices=names) if names else optional_label("fleet")
    sd = replace(
        optional_column("sd", maximum=10, holds="error"), advice="Give it as a share, such as 0.2."
    )
    indices = Schema(
        (year_column(), fleet, positive_column("index", "index"), sd), ("fleet", "year"), "index"
    )
    return {"catch": shared.CATCH, "indices": indices, "natural_mortality": shared.MORTALITY}


def _catch(settings: Settings, table: Table, where: str, notes: list[Note]) -> pd.Series:
    known = table.rows["year"]
    first, last = settings.first_year or known.min(), settings.last_year or known.max()
    for name, year in (("first_year", first), ("last_year", last)):
        if not known.min() <= year <= known.max():
            raise UserError(
                f"{where}.{name}: {table.origin} covers {known.min()} to {known.max()}. Give a "
                "year within those, or add the catches."
            )
    catch = shared.total_catch(table, first, last).loc[: last - settings.peel]
    if len(catch) < FEWEST_OBSERVATIONS or not catch.any():
        raise UserError(
            f"{where}: needs {FEWEST_OBSERVATIONS} or more years of {table.origin}, with some "
            "catch to set the stock's size. Use more years, or a shorter retrospective."
        )
    for name, is_out in _years_left_out(settings, known, catch.index[-1]).items():
        # Catches before the first year are allowed for by an initial depletion.
        warning = False if settings.initial_depletion else None
        notes += left_out(table, is_out, name, catch="catch", warning=warning)
    was_fished = table.rows.loc[known < first, "catch"].gt(0).any()
    if was_fished and not settings.initial_depletion:
        notes.append(Note("fished_before", {"year": str(first)}, warning=True))
    return catch


def _check_scales(settings: Settings, catch: pd.Series, where: str) -> None:
    """A wrong unit, or a lognormal prior given by its median, would otherwise be fitted."""
    problems, advice = Problems(), "a lognormal prior by the logarithm of its median"
    if (largest := quantile_of(settings.k, 0.999)) < catch.max():
        problems.add(
            f"{where}.k: allows a stock of at most about {largest:.3g}, but {catch.max():g} was "
            f"caught in {catch.idxmax()}. Give K in the unit of the catch, and {advice}."
        )
    if quantile_of(settings.k, 0.5) > MOST_CATCHES * catch.max():
        problems.add(
            f"{where}.k: is centred on over {MOST_CATCHES:,} times the largest catch. Give K in "
            f"the unit of the catch, and {advice}."
        )
    if (middle := quantile_of(settings.r, 0.5)) > FASTEST_GROWTH:
        problems.add(
            f"{where}.r: is centred on {middle:.3g}, but yearly steps are unstable above "
            f"{FASTEST_GROWTH}. Give a rate per year, and {advice}."
        )
    problems.raise_any()


def _years_left_out(settings: Settings, years: pd.Series, last: int) -> dict[str, pd.Series]:
    """Which of `years` each setting leaves out. `last` is the last that remains after any peel."""
    found = {
        "first_year": years < (settings.first_year or -np.inf),
        "last_year": years > (settings.last_year or np.inf),
    }
    if not settings.diagnostic:  # a retrospective need not say that it peels
        found["peel"] = (years > last) & ~found["last_year"]
    return found


def _refuse_unpredictable(rows: pd.DataFrame, years: range, latest: pd.Series) -> None:
    """`latest` is the last year in which the model can predict each row."""
    stray = rows[(rows["year"] < years[0]) | (rows["year"] > latest)]
    if stray.empty:
        return
    place, year = stray[PLACE].iloc[0], stray["year"].iloc[0]
    if year == years.stop:
        raise UserError(
            f"{place}: this index is measured during {year}, so it depends on that year's catch, "
            f"but the catches end in {years[-1]}. Add that catch, even as an estimate, or set "
            f"`last_year: {years[-1]}` to leave the row out."
        )
    raise UserError(
        f"{place}: {year} is outside the years of the catches, {years[0]} to {years[-1]}. Add "
        "that year's catch, or set `first_year` and `last_year` to leave such rows out."
    )


def _within(settings: Settings, table: Table, catch: pd.Series, notes: list[Note]) -> pd.DataFrame:
    """The observations that the catches can predict. Only a setting may leave one out.

    These include one at the start of the year after the last catch.
    """
    seen = table.rows.dropna(subset="index")
    unused = [name for name, index in settings.indices.items() if not index.use]
    for name in unused:
        notes += left_out(table, seen["fleet"] == name, f"indices.{name}.use")
    rows = seen[~seen["fleet"].isin(unused)]
    if (is_blank := rows["fleet"] == "").any() and not is_blank.all():
        raise UserError(f"{rows.loc[is_blank, PLACE].iloc[0]}, column 'fleet': is blank. Name it.")
    years = range(catch.index[0], catch.index[-1] + settings.peel + 1)
    kept = rows[rows["year"].between(settings.first_year or 0, settings.last_year or np.inf)]
    later_in_year = [name for name, index in settings.indices.items() if index.timing > 0]
    latest = pd.Series(years.stop, kept.index).mask(kept["fleet"].isin(later_in_year), years[-1])
    _refuse_unpredictable(kept, years, latest)
    # A peel keeps a value after its last catch only if the whole data have one.
    last = max([years[-1], *kept["year"]]) - settings.peel
    for name, is_out in _years_left_out(settings, rows["year"], last).items():
        notes += left_out(table, is_out, name)
    kept = kept[kept["year"] <= np.minimum(last, latest - settings.peel)]
    return kept.assign(fleet=kept["fleet"].replace("", UNNAMED))


def _indices(
    settings: Settings, rows: pd.DataFrame, origin: str, notes: list[Note]
) -> dict[str, Index]:
    declared = settings.indices or dict.fromkeys(rows["fleet"], Index())
    indices, problems = {}, Problems()
    for name, index in declared.items():
        own = rows[rows["fleet"] == name]
        if len(own) > (0 if index.catchability else 1):  # one value would only set its own q
            indices[name] = index
        elif index.use:
            notes.append(Note("too_short", {"unit": name}, warning=True))
        for place in own.loc[~(own["sd"] > 0) & (index.observation_sd.fixed == 0), PLACE]:
            problems.add(
                f"{place}, column 'sd': must be above 0, since this index's observation_sd is 0. "
                "Fill it in."
            )
        if name in indices and own["sd"].isna().any() and own["sd"].notna().any():
            years = year_spans(own.loc[own["sd"].isna(), "year"].tolist())
            notes.append(Note("sd_filled", {"unit": name, "years": years}))
    if rows["fleet"].isin([*indices]).sum() < FEWEST_OBSERVATIONS:
        problems.add(
            f"{origin}: fewer than {FEWEST_OBSERVATIONS} values remain to fit. Add some, use more "
            "of them, or shorten any retrospective."
        )
    problems.raise_any()
    return indices


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    notes: list[Note] = []
    catch = _catch(settings, tables["catch"], where, notes)
    _check_scales(settings, catch, where)
    rows = _within(settings, tables["indices"], catch, notes)
    indices = _indices(settings, rows, tables["indices"].origin, notes)
    rows = pd.concat([rows[rows["fleet"] == name] for name in indices], ignore_index=True)
    # A blank among stated errors must not make that year the most precise.
    rows["sd"] = rows["sd"].fillna(rows.groupby("fleet")["sd"].transform("max")).fillna(0)
    mortality = settings.natural_mortality
    if table := tables.get("natural_mortality"):
        mortality = shared.mortality(table)[0]
    return Data(catch, rows[["fleet", "year", "index", "sd"]], indices, mortality, notes)


def draw_size(settings: Settings, data: Data) -> int:
    """The series of each year, past and projected."""
    return 8 * (len(data.years) + settings.projection.years)
