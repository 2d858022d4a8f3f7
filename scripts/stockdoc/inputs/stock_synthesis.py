"""A Stock Synthesis 3.30 data file as tidy tables. What they cannot hold is refused by name."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import pandas as pd

from stockdoc.errors import UserError
from stockdoc.inputs.schema import PLACE
from stockdoc.inputs.tokens import Tokens

SUFFIXES = (".ss", ".ss_new", ".dat")
END_OF_FILE, EQUILIBRIUM_YEAR = 999, -999
FISHERY, BYCATCH, SURVEY = 1, 2, 3
CATCH_UNITS = {1: "tonnes", 2: "thousands"}
INDEX_MEASURES = {0: "numbers", 1: "biomass"}
SEXES = {0: ("both",), 1: ("female",), 2: ("male",), 3: ("female", "male")}
LAST_SECTIONS = (
    "generalised size compositions",
    "tag recaptures",
    "morph compositions",
    "empirical selectivity data",
)


@dataclass(frozen=True)
class Fleet:
    name: str
    kind: float
    catch_unit: str
    uses_month: bool


@dataclass
class DataFile:
    """`tables` has catch, indices, ages and ageing_error. The last is the one that the ages use."""

    tables: dict[str, pd.DataFrame] = field(default_factory=dict)
    ageing_errors: dict[int, pd.DataFrame] = field(default_factory=dict)  # by definition
    unfitted: int = 0  # observations that a negative year or fleet keeps out of the likelihood


class _Reader:
    def __init__(self, path: Path, encoding: str | None) -> None:
        self.tokens, self.file = Tokens(path, encoding), DataFile()
        self.unsupported: dict[str, str] = {}

    def refuse(self, what: str, when: object = True) -> None:
        if when:
            self.unsupported.setdefault(what, self.tokens.place)

    def dimensions(self) -> None:
        read = self.tokens.whole
        self.years = range(read("the first year"), read("the last year") + 1)
        seasons = read("the number of seasons")
        self.refuse("several seasons", seasons != 1)
        self.tokens.numbers(seasons, "the months in each season")
        subseasons = self.tokens.number("the number of subseasons")
        self.refuse("spawning after the start of the year", self.tokens.number("a month") != 1)
        sexes, self.oldest = read("the number of sexes"), read("the oldest age")
        if subseasons < 2 or subseasons % 2 or sexes not in (-1, 1, 2):
            raise UserError(
                f"{self.tokens.place}: does not begin as a Stock Synthesis 3.30 data file does. "
                "If it is older, convert it with ss_trans."
            )
        self.refuse("one sex with a female share (sex code -1)", sexes < 0)
        self.sexes = abs(sexes)
        self.refuse("several areas", read("the number of areas") != 1)

    def fleets_section(self) -> None:
        self.fleets: list[Fleet] = []
        for _ in range(self.tokens.whole("the number of fleets")):
            kind, timing, _, unit, multiplier = self.tokens.numbers(5, "a fleet's definition")
            name = self.tokens.word("a fleet's name")
            self.refuse("bycatch, predator and ignored fleets", kind not in (FISHERY, SURVEY))
            self.refuse("catch multipliers", multiplier)
            self.fleets.append(Fleet(name, kind, CATCH_UNITS.get(int(unit), ""), timing > 0))
        self.tokens.numbers(6 * sum(f.kind == BYCATCH for f in self.fleets), "bycatch settings")

    def fleet(self, number: float) -> Fleet:
        if abs(number) not in range(1, len(self.fleets) + 1):
            raise UserError(
                f"{self.tokens.place}: there is no fleet {number:g}. Use 1 to {len(self.fleets)}."
            )
        return self.fleets[int(abs(number)) - 1]

    def catch(self) -> None:
        rows = []
        for year, _, number, catch, _ in self.tokens.rows(5, "catch"):
            self.refuse("an equilibrium catch", year == EQUILIBRIUM_YEAR and catch)
            if year != EQUILIBRIUM_YEAR and (fleet := self.fleet(number)).kind != SURVEY:
                rows.append((year, fleet.name, catch, fleet.catch_unit, self.tokens.place))
        given = {row[:2] for row in rows}
        rows += [  # in these files, no row means no catch
            (year, fleet.name, 0, fleet.catch_unit, str(self.tokens.path))
            for fleet in self.fleets
            for year in self.years
            if fleet.kind == FISHERY and (year, fleet.name) not in given
        ]
        columns = ["year", "fleet", "catch", "unit", PLACE]
        self.file.tables["catch"] = pd.DataFrame(rows, columns=columns)

    def observations(
        self, width: int, what: str
    ) -> Iterator[tuple[dict[str, object], list[float]]]:
        """The keys of each fitted row, and all its numbers."""
        for row in self.tokens.rows(width, what):
            year, month, fleet = row[0], row[1], self.fleet(row[2])
            self.refuse("observations pooled over years (super-periods)", month < 0)
            if year < 0 or row[2] < 0:
                self.file.unfitted += 1
                continue
            self.refuse(
                "fishery observations in a month", fleet.kind == FISHERY and fleet.uses_month
            )
            timing = (month - 1) / 12 if fleet.kind == SURVEY else np.nan
            yield (
                {"year": year, "fleet": fleet.name, "timing": timing, PLACE: self.tokens.place},
                row,
            )

    def indices(self) -> None:
        kinds = [self.tokens.numbers(4, "a fleet's index units") for _ in self.fleets]
        rows = []
        for keys, (_, _, number, index, sd) in self.observations(5, "indices"):
            _, unit, error, _ = kinds[int(number) - 1]
            self.refuse(f"index units {unit:g}", unit not in INDEX_MEASURES)
            self.refuse("index errors that are not lognormal", error)
            rows.append(keys | {"index": index, "sd": sd, "measure": INDEX_MEASURES.get(int(unit))})
        self.file.tables["indices"] = pd.DataFrame(rows)

    def skipped_rows(self, what: str) -> None:
        for _ in self.tokens.rows(None, what):
            self.refuse(what)

    def discards_and_lengths(self) -> None:
        if count := self.tokens.whole("the number of fleets with discards"):
            self.tokens.numbers(3 * count, "discard units")
            self.skipped_rows("discards")
        if self.tokens.whole("the switch for mean body size"):
            self.tokens.number("its degrees of freedom")
            self.skipped_rows("mean body sizes")
        method = self.tokens.whole("the method of length bins")
        count = self.tokens.whole("their number") if method == 3 else 3 * (method == 2)
        self.tokens.numbers(count, "the population length bins")
        if self.tokens.whole("the switch for length compositions"):
            self.tokens.numbers(7 * len(self.fleets), "length composition options")
            self.tokens.numbers(self.tokens.whole("the number of length bins"), "length bins")
            self.skipped_rows("length compositions")

    def ages(self) -> None:
        if not (count := self.tokens.whole("the number of age bins")):
            return
        bins, ages = self.tokens.numbers(count, "the age bins"), np.arange(self.oldest + 1)
        for number in range(1, self.tokens.whole("the number of ageing errors") + 1):
            mean, sd = (np.array(self.tokens.numbers(len(ages), "ageing error")) for _ in range(2))
            self.file.ageing_errors[number] = pd.DataFrame(
                {"age": ages, "bias": np.where(mean < 0, 0, mean - ages - 0.5), "sd": sd}
            ).assign(**{PLACE: self.tokens.place})
        options = [self.tokens.numbers(7, "age composition options") for _ in self.fleets]
        self.tokens.number("the method of length bins for ages")
        rows, used = [], set()
        for keys, row in self.observations(9 + self.sexes * count, "age compositions"):
            _, _, fleet, code, partition, definition, shortest, longest, size = row[:9]
            tail, _, sexes_merged, bins_merged, *_ = options[int(fleet) - 1]
            self.refuse("tail compression of ages", tail >= 0 or bins_merged)
            self.refuse("young males pooled with females", sexes_merged and self.sexes == 2)
            self.refuse("ages of discards", partition == 1)
            self.refuse("ages conditional on length", shortest > 1 or longest > 0)
            self.refuse(f"sex code {code:g}", code not in SEXES)
            used.add(int(definition))
            self.refuse("several ageing errors in one model", len(used) > 1)
            vectors = np.reshape(row[9:], (self.sexes, count))
            sexes = SEXES.get(int(code), ()) if self.sexes == 2 else ("both",)
            parts = {sex: vectors[int(sex == "male")] for sex in sexes}
            total = sum(part.sum() for part in parts.values()) or 1
            rows += [
                keys | {"sex": sex, "age": age, "proportion": value / total, "sample_size": size}
                for sex, part in parts.items()
                for age, value in zip(bins, part, strict=True)
            ]
        self.file.tables["ages"] = pd.DataFrame(rows)
        for number in used:
            error = self.file.ageing_errors.get(number)
            self.refuse("estimated ageing error", error is None or (error["sd"] < 0).any())
            self.file.tables["ageing_error"] = error

    def rest(self) -> None:
        for what in ("mean sizes at age", "environmental data"):
            if self.tokens.whole(f"the switch for {what}"):
                self.skipped_rows(what)
        for what in LAST_SECTIONS:
            if self.tokens.whole(f"the switch for {what}"):
                self.refuse(what)
                return
        if self.tokens.whole("the closing 999") != END_OF_FILE:
            raise UserError(
                f"{self.tokens.place}: should be the closing 999. Look above it for a missing or "
                "extra number."
            )


def read_data(path: Path, encoding: str | None = None) -> DataFile:
    reader = _Reader(path, encoding)
    reader.dimensions()
    reader.fleets_section()
    reader.catch()
    reader.indices()
    reader.discards_and_lengths()
    reader.ages()
    reader.rest()
    if reader.unsupported:
        raise UserError(
            *(
                f"{place}: stockdoc does not support {what}. Remove this from a copy of the file."
                for what, place in reader.unsupported.items()
            )
        )
    return reader.file


def is_data_file(path: Path, encoding: str | None) -> bool:
    return path.suffix.lower() in SUFFIXES and Tokens(path, encoding).starts_with_number
