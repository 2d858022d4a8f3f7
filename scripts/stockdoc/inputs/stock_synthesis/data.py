"""Every field of a data file. Whole kinds of data that stockdoc lacks are refused here."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from stockdoc.errors import UserError
from stockdoc.inputs.stock_synthesis.findings import Findings
from stockdoc.inputs.stock_synthesis.tokens import Field, Tokens
from stockdoc.limits import MOST_YEARS, OLDEST_RECORDED

FISHERY, BYCATCH, SURVEY, PREDATOR = 1, 2, 3, 4
PARTITIONS = range(3)  # of the catch: all, discarded, retained
TWEEDIE = 3
Row = list[Field]


class Fleet(NamedTuple):
    name: str
    kind: Field
    timing: Field  # negative if it is sampled through the whole year
    catch_unit: Field
    multiplied: Field


class IndexKind(NamedTuple):
    unit: Field
    error: Field


class Options(NamedTuple):
    """How one fleet's ages or lengths are fitted."""

    tail: Field
    added: Field
    unsexed_bins: Field
    pooled_bins: Field
    likelihood: Field
    parameter: Field  # which of the control file's dispersion parameters it uses
    least_size: Field


@dataclass
class Compositions:
    bins: Row = field(default_factory=list)
    options: dict[tuple[int, int], Options] = field(default_factory=dict)  # by fleet and partition
    rows: list[Row] = field(default_factory=list)


class DataFile:
    """Fleets are numbered from 1, as in the file. Rows are as the file has them."""

    def __init__(self, path: Path, findings: Findings, encoding: str | None = None) -> None:
        self.path, self._read, self._refuse = path, Tokens(path, encoding), findings.refuse
        self._dimensions()
        self._fleets()
        self.catch = self._fleet_rows(5, "catch")
        self.index_kinds = {
            number: IndexKind(*self._read.numbers(4, "a fleet's index units")[1:3])
            for number in self.fleets
        }
        self.indices = self._fleet_rows(5, "indices")
        self._discards()
        self._lengths()
        self._ages()
        self._sizes_and_environment()
        self._size_frequencies()
        self._tags_and_morphs()
        self._read.end()

    def fleet(self, number: Field) -> int:
        if abs(number) not in self.fleets:
            raise UserError(
                f"{number.place}: there is no fleet {number:g}. Use 1 to {len(self.fleets)}."
            )
        return int(abs(number))

    def of_kind(self, *kinds: int) -> list[int]:
        return [number for number, fleet in self.fleets.items() if fleet.kind in kinds]

    @property
    def dispersion_parameters(self) -> int:
        """How many the control file has."""
        options = [*self.lengths.options.values(), *self.ages.options.values()]
        uses = [*((o.likelihood, o.parameter) for o in options), *self._size_likelihoods]
        return len({n for _, n in uses if n > 0}) + len({n for k, n in uses if k == TWEEDIE})

    def _fleet_rows(self, width: int, what: str) -> list[Row]:
        rows = list(self._read.rows(width, what))
        for row in rows:
            self.fleet(row[2])
        return rows

    def _dimensions(self) -> None:
        read = self._read
        self.first_year, last = read.code("the first year"), read.whole("the last year")
        self.years = range(int(self.first_year), last + 1)
        seasons = read.choice("the number of seasons", range(1, 366))
        months = read.numbers(int(seasons), "the months in each season")
        subseasons = read.number("the number of subseasons")
        self.spawning_month = read.number("the month of spawning")
        sexes, oldest = read.number("the number of sexes"), read.number("the oldest age")
        if subseasons < 2 or subseasons % 2 or sexes not in (-1, 1, 2) or oldest < 1:
            raise UserError(
                f"{read.place}: does not begin as a Stock Synthesis 3.30 data file does. "
                "If it is older, convert it with ss_trans."
            )
        if not 0 <= last - self.first_year <= MOST_YEARS or oldest > OLDEST_RECORDED:
            raise UserError(f"{self.first_year.place}: check the years and the oldest age.")
        areas = read.choice("the number of areas", range(1, 1000))
        self._refuse("several seasons", seasons, seasons > 1)
        self._refuse("seasons that stand for years", months[0], sum(months) < 11.9)
        fix = "Use sex code 1, which counts all mature fish as spawners."
        self._refuse("one sex with a female share (sex code -1)", sexes, sexes < 0, fix)
        self._refuse("several areas", areas, areas > 1)
        self.seasons, self.subseasons, self.areas = int(seasons), int(subseasons), int(areas)
        self.sexes, self.oldest = int(abs(sexes)), int(oldest)

    def _fleets(self) -> None:
        self.fleets: dict[int, Fleet] = {}
        for number in range(1, self._read.count("the number of fleets", 1) + 1):
            kind = self._read.choice("a fleet's type", (FISHERY, BYCATCH, SURVEY, PREDATOR))
            timing, _, unit, multiplied = self._read.numbers(4, "a fleet's definition")
            name = self._read.word("a fleet's name")
            self.fleets[number] = Fleet(name, kind, timing, unit, multiplied)
            self._refuse("bycatch fleets", kind, kind == BYCATCH)
            self._refuse("predator fleets", kind, kind == PREDATOR)
            self._refuse(f"catch units {unit:g}", unit, kind == FISHERY and unit not in (1, 2))
        self._read.numbers(6 * len(self.of_kind(BYCATCH)), "bycatch settings")

    def _refuse_rows(self, what: str) -> None:
        for row in self._read.rows(None, what):
            self._refuse(what, row[0], row[0] > 0 and min(row[2:3], default=1) > 0)

    def _discards(self) -> None:
        if count := self._read.count("the number of fleets with discards"):
            self._read.numbers(3 * count, "discard units")
            self._refuse_rows("discards")
        if self._read.count("the switch for mean body size"):
            self._read.number("its degrees of freedom")
            self._refuse_rows("mean body sizes")

    def _options_by_fleet(self, what: str) -> dict[tuple[int, int], Options]:
        options = {number: Options(*self._read.numbers(7, what)) for number in self.fleets}
        return {(number, part): each for number, each in options.items() for part in PARTITIONS}

    def _options_by_partition(self, what: str) -> dict[tuple[int, int], Options]:
        """A negative fleet stands for all from it onwards."""
        options: dict[tuple[int, int], Options] = {}
        for fleet, part, *values in self._read.rows(9, what):
            first = self.fleet(fleet)
            later = [(n, p) for n in self.fleets if n >= first for p in PARTITIONS]
            options |= dict.fromkeys(later if fleet < 0 else [(first, int(part))], Options(*values))
        return options

    def _lengths(self) -> None:
        read, self.lengths = self._read, Compositions()
        self.bin_method = read.choice("the method of length bins", (1, 2, 3))
        self.population_bins: list[float] = []
        if self.bin_method == 2:
            width, first, last = read.numbers(3, "the population length bins")
            if not 0 < width <= last - first < 10_000 * width:
                raise UserError(
                    f"{read.place}: give a bin width, then a least and greatest length."
                )
            count = int((last - first) / width + 1e-9) + 1
            self.population_bins += [round(first + i * width, 9) for i in range(count)]
        elif self.bin_method == 3:
            self.population_bins += read.numbers(read.count("their number", 2), "a length bin")
        if layout := read.choice("the switch for length compositions", (0, 1, 2)):
            by = self._options_by_fleet if layout == 1 else self._options_by_partition
            options = by("length composition options")
            bins = read.numbers(read.count("the number of length bins", 1), "a length bin")
            rows = self._fleet_rows(6 + self.sexes * len(bins), "length compositions")
            self.lengths = Compositions(bins, options, rows)
        self.population_bins = self.population_bins or [*self.lengths.bins]

    def _ages(self) -> None:
        read, self.ages = self._read, Compositions()
        self.ageing_errors: dict[int, tuple[Row, Row]] = {}  # the mean and SD of the age read
        if not (count := read.count("the number of age bins")):
            return
        bins, width = read.numbers(count, "an age bin"), self.oldest + 1
        for number in range(1, read.count("the number of ageing errors") + 1):
            mean, sd = read.numbers(width, "ageing error"), read.numbers(width, "ageing error")
            self.ageing_errors[number] = mean, sd
        options = self._options_by_fleet("age composition options")
        self.length_range_method = read.whole("the method of length bins for ages")
        rows = self._fleet_rows(9 + self.sexes * count, "age compositions")
        self.ages = Compositions(bins, options, rows)

    def _sizes_and_environment(self) -> None:
        self.mean_sizes: list[Row] = []
        self.environment: list[Row] = []
        if self._read.count("the switch for mean sizes at age"):
            width = 7 + 2 * self.sexes * len(self.ages.bins)
            self.mean_sizes = self._fleet_rows(width, "mean sizes at age")
        if self._read.count("the number of environmental variables"):
            self.environment = list(self._read.rows(3, "environmental data"))

    def _size_frequencies(self) -> None:
        read, what = self._read, "generalised size compositions"
        switch = read.code(f"the number of {what}")
        self._refuse(what, switch, switch)
        count = read.count(f"the number of {what}") if switch < 0 else int(switch)
        bins = [read.count("a number of size bins") for _ in range(count)]
        read.numbers(3 * count, f"the options of {what}")
        samples = [read.count("a number of size samples") for _ in range(count)]
        kinds, parameters = (read.numbers(count * (switch == -1), what) for _ in range(2))
        self._size_likelihoods = list(zip(kinds, parameters, strict=True))
        for width, rows in zip(bins, samples, strict=True):
            read.numbers(width + rows * (7 + self.sexes * width), what)

    def _tags_and_morphs(self) -> None:
        read, self.tag_groups = self._read, 0
        if tags := read.choice("the switch for tag recaptures", (0, 1, 2)):
            self._refuse("tag recaptures", tags)
            self.tag_groups, recaptures = read.count("the tag groups"), read.count("recaptures")
            read.numbers(1 + int(tags) + 8 * self.tag_groups + 5 * recaptures, "the tag data")
        if morphs := read.choice("the switch for morph compositions", (0, 1)):
            self._refuse("morph compositions", morphs)
            rows, width = read.count("the number of samples"), read.count("the number of morphs")
            read.numbers(1 + rows * (5 + width), "the morph compositions")
        selectivity = read.choice("the switch for empirical selectivity data", (0, 1))
        self._refuse("empirical selectivity data", selectivity, selectivity)
