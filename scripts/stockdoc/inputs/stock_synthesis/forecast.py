"""Every field of forecast.ss."""

from pathlib import Path

from stockdoc.inputs.stock_synthesis.data import Row
from stockdoc.inputs.stock_synthesis.tokens import Field, Tokens

ECONOMIC_YIELD, WITH_LIMIT = 5, 3
LISTED_YEARS, FIRST_YEAR = -12345, -999
LISTED_F, BASIS_BY_ROW = 2, -1


class Forecast:
    """With a `kind` below 1, the file ends there and the other fields are empty."""

    def __init__(self, path: Path, years: range) -> None:
        self.path, self._read = path, Tokens(path)
        read = self._read
        self.benchmarks = read.choice("the switch for benchmarks", range(4))
        self.msy_method = read.choice("the method for MSY", range(6))
        if self.msy_method == ECONOMIC_YIELD:
            read.whole("the units of MSY")
            list(read.rows(4, "costs and prices"))
        self.spr_target, self.biomass_target = read.numbers(2, "a target")
        read.numbers(int(self.benchmarks == WITH_LIMIT), "the biomass limit")
        self.share_years = [  # over which the fleets' relative F is averaged for benchmarks
            years[0] if year == FIRST_YEAR else int(year + years[-1] * (year <= 0))
            for year in read.numbers(10, "a benchmark year")[4:6]
        ]
        self.share_basis = read.code("the basis of benchmark F")
        self.kind = read.choice("the kind of forecast", range(-1, 6))
        self.years = range(years.stop, years.stop)
        self.recruitment: Row = []  # its basis, and a multiplier
        self.catches: list[tuple[Row, Field]] = []  # year, season, fleet, amount; and its basis
        if self.kind > 0:
            self.years = range(years.stop, years.stop + read.count("the number of years", 1))
            self._rule()
            self._catches()
            read.end()

    def _rule(self) -> None:
        read = self._read
        read.number("the F multiplier")
        if read.number("a forecast year") == LISTED_YEARS:
            list(read.rows(4, "forecast years"))
        else:
            read.numbers(6, "a forecast year, or the switch for its selectivity")
        read.numbers(2, "the control rule")
        read.numbers(int(read.number("the control rule's cutoff") < 0), "its protection level")
        if read.number("the control rule's buffer") < 0:
            read.until_negative(2, "a year's buffer")
        self.recruitment = read.numbers(5, "a control of the forecast loops")[2:4]
        read.numbers(5, "a setting for caps, implementation error or rebuilding")

    def _catches(self) -> None:
        read = self._read
        relative_f = read.choice("the basis of relative F", (1, LISTED_F))
        read.whole("the basis of caps and allocations")
        if relative_f == LISTED_F:
            list(read.rows(3, "relative F"))
        for by in ("fleet", "area"):
            list(read.rows(2, f"caps by {by}"))
        if count := int(max((group for _, group in read.rows(2, "allocation groups")), default=0)):
            list(read.rows(1 + count, "allocations"))
        basis = read.code("the basis of forecast catches")
        rows = read.rows(4 + (basis == BASIS_BY_ROW), "forecast catches")
        self.catches = [(row[:4], [basis, *row[4:]][-1]) for row in rows]
