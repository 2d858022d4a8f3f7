"""A data file's observations as tidy tables. What those cannot hold is refused by name."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from stockdoc.errors import UserError
from stockdoc.inputs.schema import PLACE
from stockdoc.inputs.stock_synthesis.data import FISHERY, Compositions, DataFile, Options, Row
from stockdoc.inputs.stock_synthesis.findings import Findings
from stockdoc.inputs.stock_synthesis.tokens import Field

EQUILIBRIUM_YEAR = -999
USUAL_CATCH_SD = 0.01
AT_MONTH = 1000  # added to a month, it takes a fishery's sample then and not through the year
NEGLIGIBLE_SHARE = 0.01  # of a super-period
CATCH_UNITS = {1: "tonnes", 2: "thousands"}
INDEX_MEASURES = {0: "numbers", 1: "biomass", 30: "spawning_biomass", 33: "recruits"}
SEXES = {0: ("both",), 1: ("female",), 2: ("male",), 3: ("female", "male")}


@dataclass(frozen=True)
class Observation:
    row: Row
    fleet: int
    year: int
    timing: float  # NaN for a fishery
    is_fitted: bool
    last_year: float = np.nan


class Tables:
    """`tables` has those with any rows of catch, indices, lengths, ages, mean_lengths and
    ageing_error. Their fleets have the file's names, unless `names` gives others."""

    def __init__(
        self, file: DataFile, findings: Findings, names: dict[int, str] | None = None
    ) -> None:
        self.file, self._refuse = file, findings.refuse
        self.names = names or {number: fleet.name for number, fleet in file.fleets.items()}
        self.unfitted = 0  # rows that their year or a negative fleet keeps out of the likelihood
        self.equilibrium: dict[int, tuple[float, Field]] = {}  # each fleet's catch and its SD
        self.options: dict[str, dict[int, list[Options]]] = {"lengths": {}, "ages": {}}  # in use
        self.shortened: list[Field] = []  # super-periods that lost a year of negligible weight
        self._timings: dict[tuple[int, int, int], float] = {}
        tables = {
            "catch": self._catch(),
            "indices": self._indices(),
            "lengths": self._compositions("length", file.lengths, 6),
            "ages": self._compositions("age", file.ages, 9),
            "mean_lengths": self._mean_lengths(),
        }
        self.tables = {name: rows for name, rows in tables.items() if len(rows)}
        self._add_ageing_error()

    def ageing_error(self, number: int) -> pd.DataFrame:
        mean, sd = self.file.ageing_errors[number]
        ages = np.arange(len(mean))
        bias = np.where(np.array(mean) <= -1, 0, np.array(mean) - ages - 0.5)
        return pd.DataFrame({"age": ages, "bias": bias, "sd": np.array(sd), PLACE: sd[0].place})

    def _add_ageing_error(self) -> None:
        aged = [rows for rows in self.tables.values() if "ageing" in rows]
        used = sorted({label for rows in aged for label in rows["ageing"]})
        errors = [self.ageing_error(int(label)).assign(ageing=label) for label in used]
        if errors:
            self.tables["ageing_error"] = pd.concat(errors, ignore_index=True)
        for rows in [*aged, self.tables["ageing_error"]] if len(used) == 1 else ():
            del rows["ageing"]

    def _catch(self) -> pd.DataFrame:
        """No row means no catch, and the rows of one year are summed."""
        file = self.file
        found = {
            (number, year): (0.0, USUAL_CATCH_SD, str(file.path))
            for number in file.of_kind(FISHERY)
            for year in file.years
        }
        for year, season, fleet, catch, sd in file.catch:
            self._refuse("catches with a negative fleet or amount", catch, min(fleet, catch) < 0)
            if (key := (int(fleet), int(year))) in found:
                so_far, usual, _ = found[key]
                found[key] = so_far + catch, float(sd) if season > 0 else usual, catch.place
            elif year == EQUILIBRIUM_YEAR and catch and fleet in file.of_kind(FISHERY):
                self.equilibrium[int(fleet)] = self.equilibrium.get(int(fleet), [0])[0] + catch, sd
                self._refuse("an equilibrium catch in season 0", season, season < 1, "Use 1.")
            else:
                self.unfitted += bool(catch)
        units = {n: CATCH_UNITS.get(int(fleet.catch_unit)) for n, fleet in file.fleets.items()}
        table = pd.DataFrame(
            [
                (year, self.names[n], catch, units[n], sd if catch else USUAL_CATCH_SD, place)
                for (n, year), (catch, sd, place) in found.items()
            ],
            columns=["year", "fleet", "catch", "unit", "sd", PLACE],
        )
        return table.drop(columns="sd") if (table["sd"] == USUAL_CATCH_SD).all() else table

    def _observation(self, row: Row) -> Observation:
        """What a fleet observes in one subseason all takes the time of the first such row."""
        year, month, number = int(row[0]), abs(row[1]), self.file.fleet(row[2])
        is_fitted, fleet = row[2] > 0 and year in self.file.years, self.file.fleets[number]
        if fleet.kind == FISHERY:
            in_a_month = fleet.timing > 0 or month >= AT_MONTH
            fix = f"Give the fleet a timing of -1, and months below {AT_MONTH}."
            self._refuse("fishery observations in a month", row[1], is_fitted and in_a_month, fix)
            return Observation(row, number, year, np.nan, is_fitted)
        if (timing := max(month % AT_MONTH - 1, 0) / 12) >= 1:
            raise UserError(f"{row[1].place}: has month {month:g}. Use one below 13.")
        key = number, year, int(timing * self.file.subseasons + 1e-8)
        return Observation(row, number, year, self._timings.setdefault(key, timing), is_fitted)

    def _fitted(self, rows: list[Row], what: str, size_at: int | None = None) -> list[Observation]:
        """Only rows with a sample size, in column `size_at`, may be pooled over years."""
        seen = [self._observation(row) for row in rows if row[0] >= self.file.years[0]]
        self.unfitted += len(rows) - len(seen)
        fitted: list[Observation] = []
        for fleet in self.file.fleets:
            period: list[Observation] = []
            for each in (each for each in seen if each.fleet == fleet):
                is_edge = each.row[1] < 0
                if not (period or is_edge):
                    fitted += [each] * each.is_fitted
                    self.unfitted += not each.is_fitted
                    continue
                period.append(each)
                if is_edge and len(period) > 1:
                    fitted += self._pooled(period, what, size_at)
                    period = []
            if period:
                raise UserError(
                    f"{period[0].row[1].place}: its negative month starts a super-period that "
                    "never ends. Make the month of its last row negative too."
                )
        return fitted

    def _pooled(
        self, period: list[Observation], what: str, size_at: int | None
    ) -> Iterator[Observation]:
        """The fitted row has a weight of 1, and each of the others its sample size."""
        start = period[0].row[1]
        if not (fitted := [each for each in period if each.is_fitted]):
            self.unfitted += len(period)
        elif size_at is None:
            self._refuse(f"{what} pooled over years (super-periods)", start)
        else:
            weights = np.array([1 if each.is_fitted else each.row[size_at] for each in period])
            counts = weights >= NEGLIGIBLE_SHARE * weights.max()
            kept = [each for each, count in zip(period, counts, strict=True) if count]
            years = [each.year for each in kept]
            is_even = np.ptp(weights[counts]) == 0 and (np.diff(years) == 1).all()
            readings = {(str(each.timing), *each.row[5:size_at]) for each in [*kept, *fitted]}
            is_even &= len(fitted) == len(readings) == 1
            fix = "Repeat its row in each year, with a sample size of 1 where it is not fitted."
            self._refuse("super-periods that weight years unevenly", start, not is_even, fix)
            self.shortened += [start] * (len(kept) < len(period))
            yield replace(fitted[0], year=years[0], last_year=years[-1])

    def _keys(self, each: Observation) -> dict[str, Any]:
        keys = {"year": each.year, "fleet": self.names[each.fleet], "timing": each.timing}
        return keys | {PLACE: each.row[0].place}

    def _only_one(self, observations: list[Observation], what: str) -> None:
        counts = Counter((each.fleet, each.year) for each in observations)
        for each in observations:
            is_repeated = counts[each.fleet, each.year] > 1
            fix = "Keep one, or give each its own fleet."
            self._refuse(f"several {what} of one fleet in a year", each.row[0], is_repeated, fix)

    def _indices(self) -> pd.DataFrame:
        rows, fitted = [], self._fitted(self.file.indices, "indices")
        self._only_one(fitted, "index values")
        for each in fitted:
            unit, error = self.file.index_kinds[each.fleet]
            self._refuse(f"index units {unit:g}", unit, unit not in INDEX_MEASURES)
            self._refuse(f"index errors of type {error:g}", error, error, "Use 0, the lognormal.")
            values = {"index": float(each.row[3]), "sd": float(each.row[4])}
            rows.append(self._keys(each) | values | {"measure": INDEX_MEASURES.get(int(unit))})
        return pd.DataFrame(rows)

    def _ageing(self, definition: Field) -> str:
        if definition not in self.file.ageing_errors:
            raise UserError(
                f"{definition.place}: there is no ageing error {definition:g}. Use 1 to "
                f"{len(self.file.ageing_errors)}."
            )
        sd = self.file.ageing_errors[int(definition)][1][0]
        self._refuse("ageing error from parameters", sd, sd < 0, "List its means and SDs instead.")
        return f"{definition:g}"

    def _is_conditional(self, shortest: float, longest: float) -> bool:
        """Whether a range of lengths leaves out any of the population's bins."""
        edges, method = self.file.population_bins, self.file.length_range_method
        bins = self.file.lengths.bins if method == 2 else edges
        if not (edges and bins):
            return shortest > 1 or longest > 0
        if method == 3:
            return shortest > edges[0] or 0 < longest < edges[-1]
        has_ends = (bins[0], bins[-1]) == (edges[0], edges[-1])
        return shortest > 1 or 0 < longest < len(bins) or not has_ends

    def _compositions(self, by: str, section: Compositions, lead: int) -> pd.DataFrame:
        """`lead` numbers come before the bins in each row, the last being its sample size."""
        fitted = self._fitted(section.rows, f"{by}s", lead - 1)
        counts, rows = Counter((each.fleet, each.year) for each in fitted), []
        labels: Counter[tuple[int, int]] = Counter()
        for each in fitted:
            code, partition, key = each.row[3], each.row[4], (each.fleet, each.year)
            if not (options := section.options.get((each.fleet, int(partition)))):
                raise UserError(f"{code.place}: has no options for partition {partition:g}. Use 0.")
            self.options[f"{by}s"].setdefault(each.fleet, []).append(options)
            pooled = options.pooled_bins
            self._refuse(f"pooling of the last {by} bins (CompressBins)", pooled, pooled > 0)
            self._refuse(f"{by}s of discards", partition, partition == 1)
            self._refuse(f"sex code {code:g}", code, code not in SEXES)
            labels[key] += 1
            keys = self._keys(each) | {"sample_size": float(each.row[lead - 1])}
            keys["last_year"] = each.last_year
            keys["sample"] = str(labels[key]) if counts[key] > 1 else None
            if by == "age":
                keys["ageing"] = self._ageing(each.row[5])
                fix = "If they are of all lengths, use Lbin method 1 with -1 for both ends."
                is_part = self._is_conditional(*each.row[6:8])
                self._refuse("ages conditional on length", code, is_part, fix)
            vectors = np.reshape(each.row[lead:], (self.file.sexes, -1))
            sexes = SEXES.get(int(code), ()) if self.file.sexes == 2 else ("both",)
            parts = {sex: vectors[int(sex == "male")] for sex in sexes}
            total = sum(part.sum() for part in parts.values()) or 1
            rows += [
                keys | {"sex": sex, by: float(edge), "proportion": value / total}
                for sex, part in parts.items()
                for edge, value in zip(section.bins, part, strict=True)
            ]
        table = pd.DataFrame(rows, columns=None if rows else ["last_year", "sample"])
        return table.drop(columns=[c for c in ("last_year", "sample") if table[c].isna().all()])

    def _mean_lengths(self) -> pd.DataFrame:
        """The sex code is not used: the females' columns come first, whatever it says."""
        rows, fitted = [], self._fitted(self.file.mean_sizes, "mean sizes at age")
        self._only_one(fitted, "samples of mean size at age")
        for each in fitted:
            partition, definition = each.row[4:6]
            self._refuse("mean sizes of discards", partition, partition == 1)
            if definition < 0:
                self._refuse("mean weights at age", definition)
                continue
            keys = self._keys(each) | {"ageing": self._ageing(definition)}
            means, counts = np.reshape(each.row[7:], (2, self.file.sexes, -1))
            rows += [
                keys | {"sex": sex, "age": float(age), "length": mean, "count": count}
                for i, sex in enumerate(SEXES[3 if self.file.sexes == 2 else 0])
                for age, mean, count in zip(self.file.ages.bins, means[i], counts[i], strict=True)
                if mean > 0 and count > 0
            ]
        return pd.DataFrame(rows)
