"""Each fishery's landings and discards by area and year, reported or reconstructed.

The arithmetic is here because a gap can only be refused once it is known to be needed.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from stockdoc.errors import Problems, UserError
from stockdoc.inputs.records import code, codes
from stockdoc.inputs.schema import (
    PLACE,
    Column,
    Schema,
    Table,
    optional_column,
    optional_label,
    year_column,
)
from stockdoc.inputs.screening.left_out import left_out
from stockdoc.methods.catches.catch_reconstruction.settings import Fishery, Settings
from stockdoc.notes import Note, year_spans

AMOUNTS = ("landed", "discarded", "reference", "target")
RATIOS = ("landing_ratio", "discard_ratio")


@dataclass(frozen=True)
class Data:
    rows: pd.DataFrame  # fishery, area, year, landed, discarded, and the part of them `estimated`
    ratios: pd.DataFrame  # by fishery and area
    notes: list[Note]


def schemas(settings: Settings) -> dict[str, Schema]:
    place = (Column("fishery", "label", choices=tuple(settings.fisheries)), optional_label("area"))
    amounts = [optional_column(name, holds="catch") for name in AMOUNTS]
    landings = (*place, year_column(), *amounts)
    return {
        "landings": Schema(landings, ("fishery", "area", "year"), "landed"),
        "ratios": Schema((*place, *map(optional_column, RATIOS)), ("fishery", "area"), RATIOS[0]),
    }


def spread(rows: pd.DataFrame, is_unknown: pd.Series) -> pd.DataFrame:
    """One fishery's amounts of unknown area, shared like its others in that year or in all."""
    sums = rows.assign(area="").groupby(["area", "year"], as_index=False)
    if is_unknown.all():
        return sums[[*AMOUNTS]].sum(min_count=1).assign(**{PLACE: sums[PLACE].first()[PLACE]})
    known, unknown = rows[~is_unknown], rows[is_unknown].groupby("year")
    areas = known[["area"]].drop_duplicates()
    added = areas.merge(unknown[PLACE].first().reset_index(), how="cross")
    rows = pd.concat([known, added[~added["year"].isin(known["year"])]], ignore_index=True)
    for name in AMOUNTS:
        basis = rows[name] if rows[name].sum() else rows[[*AMOUNTS]].sum(axis=1) + 1e-300
        usual = basis.groupby(rows["area"]).transform("sum") + 1e-300
        weights = basis.where(basis.groupby(rows["year"]).transform("sum") > 0, usual)
        extra = rows["year"].map(unknown[name].sum(min_count=1))
        extra *= weights / weights.groupby(rows["year"]).transform("sum")
        rows[name] = rows[name].add(extra, fill_value=0)
    return rows


def ratio(top: pd.Series, bottom: pd.Series, mean: str) -> float:
    used = top.notna() & (bottom > 0)
    if not (used.any() and top[used].any()):
        return 0 if used.any() else np.nan
    if mean == "geometric":
        return float(np.exp(np.log((top / bottom)[used & (top > 0)]).mean()))
    return float(top[used].sum() / bottom[used].sum())


class _Area:
    """One fishery in one area."""

    def __init__(self, rows: pd.DataFrame, given: pd.Series, mean: str) -> None:
        self.rows, self.given, self.mean = rows, given, mean
        self.ratios: dict[str, float] = {}
        self.skipped: list[int] = []

    def _need(self, values: pd.Series, needed: pd.Series, advice: str) -> None:
        if len(places := self.rows.loc[needed & values.isna(), PLACE]):
            raise UserError(*(f"{p}, column '{values.name}': is missing. {advice}" for p in places))

    def completed(
        self, name: str, basis: pd.Series, estimated: pd.Series, learnt: pd.Series
    ) -> pd.Series:
        """The column, with its ratio times `basis` in the estimated years."""
        reported, key = self.rows[name], RATIOS[AMOUNTS.index(name)]
        if not estimated.any():
            return reported
        self._need(basis, estimated, "It is needed to reconstruct this year. Write 0 if none.")
        if pd.isna(found := self.given.get(key)):
            found = ratio(reported[learnt], basis[learnt], self.mean)
            is_zero = learnt & (reported == 0) & (basis > 0) & (self.mean == "geometric")
            self.skipped += self.rows.loc[is_zero, "year"].tolist()
        if np.isnan(found) and basis[estimated].any():
            raise UserError(
                f"{self.rows.loc[estimated, PLACE].iloc[0]}: needs a {key}, but no year that "
                f"should give it has both `{name}` and `{basis.name}` in this area. Change that "
                "fishery's years, or give the input `ratios`."
            )
        self.ratios[key] = found
        return reported.mask(estimated, np.nan_to_num(found) * basis)

    def reconstructed(self, fishery: Fishery, has_target: bool) -> pd.DataFrame:
        rows, year = self.rows, self.rows["year"]
        early = year < (fishery.reported_from or 0)
        self._need(rows["landed"], ~early, "Write 0 if none, or set `reported_from`.")
        learnt = year.between(*fishery.ratio_years) if fishery.ratio_years else ~early
        landed = self.completed("landed", rows["reference"], early, learnt)
        first, last = fishery.discard_years or (np.inf, np.inf)
        self._need(rows["discarded"], year > last, "Write 0 if none, or extend `discard_years`.")
        guessed, learnt = (
            year.between(first, last),
            year.between(*fishery.discard_ratio_years or (last + 1, np.inf)),
        )
        discarded = self.completed(
            "discarded", rows["target"] if has_target else landed, guessed, learnt
        ).fillna(0)
        return rows.assign(
            landed=landed, discarded=discarded, estimated=landed * early + discarded * guessed
        )


def _check_years(settings: Settings, table: Table, where: str, problems: Problems) -> None:
    for name in settings.fisheries:
        years = set(table.rows.loc[table.rows["fishery"] == name, "year"])
        if not years:
            problems.add(
                f"{table.origin}: has no row for '{name}'. Add some, or remove it from {where}."
            )
        elif gaps := year_spans([*set(range(min(years), max(years))) - years]):
            problems.add(f"{table.origin}: has no row for '{name}' in {gaps}. Write 0 if none.")
    assumed, last = sorted(settings.assumed), table.rows["year"].max()
    if assumed and (assumed[0] - last not in (0, 1) or assumed[-1] - assumed[0] >= len(assumed)):
        problems.add(f"{where}.assumed: must run without a gap from {last} or {last + 1}.")


def assemble(settings: Settings, tables: Mapping[str, Table], where: str) -> Data:
    table, problems, parts, ratios = tables["landings"], Problems(), [], []
    notes: list[Note] = []
    _check_years(settings, table, where, problems)
    problems.raise_any()
    given = (
        tables["ratios"].rows if "ratios" in tables else pd.DataFrame({"fishery": [], "area": []})
    )
    known = {(row["fishery"], code(row["area"])): row for _, row in given.iterrows()}
    is_assumed = table.rows["year"].isin(settings.assumed)
    notes += left_out(table, is_assumed, "assumed", catch="landed", warning=False)
    rows = table.rows[~is_assumed]
    for name, own in rows.groupby("fishery"):
        fishery, skipped = settings.fisheries[name], []
        is_replaced = (own["year"] < (fishery.reported_from or 0)) & (own["landed"] > 0)
        # Their other columns are still used, so a copy of the table takes the mark.
        notes += left_out(
            replace(table, unused=[]),
            is_replaced,
            f"fisheries.{name}.reported_from",
            catch="landed",
            warning=False,
        )
        is_unknown = codes(own["area"]).isin(["", *map(code, settings.unknown_areas)])
        for label, part in spread(own, is_unknown).groupby("area"):
            area = _Area(part, known.get((name, code(label)), pd.Series()), settings.mean)
            with problems.gather():
                parts.append(
                    area.reconstructed(fishery, own["target"].notna().any()).assign(fishery=name)
                )
                ratios.append({"fishery": name, "area": label} | area.ratios)
            skipped += area.skipped
        is_blank = own["discarded"].isna() & (own["year"] < (fishery.discard_years or [np.inf])[0])
        found = {
            "spread": own.loc[is_unknown & (not is_unknown.all()), "year"],
            "zeros_skipped": skipped,
            "no_discards": own.loc[is_blank, "year"],
            "no_rows": set(rows["year"]) - set(own["year"]),
        }
        notes += [
            Note(k, {"unit": name, "years": year_spans([*v])}) for k, v in found.items() if len(v)
        ]
    problems.raise_any()
    return Data(
        pd.concat(parts), pd.DataFrame(ratios).reindex(columns=["fishery", "area", *RATIOS]), notes
    )
