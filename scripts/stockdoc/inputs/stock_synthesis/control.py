"""Every field of a control file. Structures that stockdoc lacks are refused here, and read past."""

from itertools import product
from pathlib import Path
from typing import NamedTuple

from stockdoc.errors import UserError
from stockdoc.inputs.stock_synthesis.data import BYCATCH, FISHERY, PREDATOR, DataFile, Row
from stockdoc.inputs.stock_synthesis.findings import Findings
from stockdoc.inputs.stock_synthesis.parameters import Line, LineReader, read_values
from stockdoc.inputs.stock_synthesis.patterns import Pattern
from stockdoc.inputs.stock_synthesis.tables import EQUILIBRIUM_YEAR
from stockdoc.inputs.stock_synthesis.tokens import Field, Tokens

MORTALITY = {2: "Lorenzen", 4: "interpolated", 5: "Maunder", 6: "Lorenzen"}
GROWTH = {
    2: "Richards",
    3: "age-specific K",
    4: "age-specific K",
    5: "age-specific K",
    8: "cessation",
}
CURVES = {2: "Ricker", 4: "constant", 5: "hockey-stick", 6: "flat-topped", 7: "survivorship"}
CURVES |= {8: "Shepherd", 9: "Ricker-power", 10: "alpha-beta"}
CURVE_COUNTS = {2: 2, 3: 2, 4: 2, 5: 3, 6: 2, 7: 3, 8: 3, 9: 3, 10: 4}
LINKS = {2: "mirrored", 3: "power", 4: "mirrored", 5: "offset", 6: "offset and power"}
LINK_COUNTS = {1: 1, 2: 1, 3: 2, 4: 2, 5: 2, 6: 3}
POPE, HYBRID_PHASE, WITH_DETAILS = 1, 99, -9998


class SexLines(NamedTuple):
    mortality: list[Line]
    growth: list[Line]  # the young length, the old length and K
    cv: list[Line]
    weight: list[Line]


class Catchability(NamedTuple):
    is_adjusted: Field
    floats: Field
    ln_q: Line
    extra_sd: Line | None


class DeviationOptions(NamedTuple):
    early_start: Field
    early_phase: Field
    late_phase: Field
    late_weight: Field
    ramp: Row
    most_adjustment: Field
    bounds: Row


class Control:
    def __init__(self, path: Path, data: DataFile, last_phase: float, findings: Findings) -> None:
        self.path, self._data, self._refuse = path, data, findings.refuse
        self._read = Tokens(path)
        self.lines = LineReader(self._read, findings, last_phase)
        self.sections: dict[str, list[Line]] = {}  # by their headings in a parameter file
        self.given_deviations: dict[str, Row] = {}  # by a parameter file
        self._structure()
        self._mortality()
        self._growth()
        self._maturity()
        self._biology_lines()
        self._recruitment()
        self._deviations()
        self._fishing()
        self._catchability()
        self._selectivity()
        self._weighting()
        self._read.end()

    def take_values(self, path: Path) -> None:
        """Those of a parameter file."""
        values = read_values(path)
        for heading, lines in self.sections.items():
            if len(given := values.get(heading, [])) != len(lines):
                raise UserError(
                    f"{path}: has {len(given)} values of {heading}, but {self.path.name} has "
                    f"{len(lines)}. Use this model's own parameter file, or set the starter "
                    "file's source of initial values to 0."
                )
            for line, value in zip(lines, given, strict=True):
                line.value = value
        self.given_deviations = {
            "early": values.get("recdev_early", []),
            "main": values.get("recdev1", []) + values.get("recdev2", []),
            "late": values.get("Fcast_recruitments", []),
        }

    def _structure(self) -> None:
        read = self._read
        self.uses_weights = read.choice("the switch for wtatage.ss", (0, 1))
        patterns = read.choice("the number of growth patterns", range(1, 100))
        platoons = read.choice("the number of platoons", (1, 3, 5))
        self._refuse("several growth patterns", patterns, patterns > 1)
        self._refuse("platoons", platoons, platoons > 1)
        spread = read.numbers((1 + int(platoons)) * (platoons > 1), "the platoons' shares")
        method = read.choice("the method of distributing recruits", (2, 3, 4))
        read.whole("the area of the spawners")
        count = read.choice("the number of settlements", range(1000))
        self._refuse("several settlements of recruits", count, count > 1)
        read.whole("an unused option")
        self.settlements = [read.numbers(4, "a settlement") for _ in range(int(count))]
        timings = len({(month, age) for _, month, _, age in self.settlements}) or 1
        self._patterns = int(patterns)
        self._shares = {2: self._patterns + self._data.areas + timings, 3: int(count)}.get(
            int(method), 0
        )
        self._others = int(any(ratio < 0 for ratio in spread[:1]))  # lines before ageing error's
        if self._data.areas > 1 and (moves := read.count("the number of movements")):
            self._refuse("movement between areas", read.numbers(1 + 6 * moves, "a movement")[0])
            self._others += 2 * moves
        designs = range(read.count("the number of block patterns"))
        self.lines.blocks = [read.count("a pattern's number of blocks") for _ in designs]
        read.numbers(2 * sum(self.lines.blocks), "a block's year")
        read.choice("the method for parameters that vary by year", (1, 2, 3))
        self._is_listed = read.numbers(5, "a switch for generating such parameters")

    def _mortality(self) -> None:
        read, data = self._read, self._data
        self.mortality_type = kind = read.choice("the type of natural mortality", range(7))
        if kind in MORTALITY:
            self._refuse(f"{MORTALITY[int(kind)]} natural mortality (type {kind:g})", kind)
        self.breakpoints: Row = []
        self.mortality_at_age: list[Row] = []
        self._rates = 1
        if kind == 1:
            self._rates = read.count("the number of breakpoints", 1)
            self.breakpoints = read.numbers(self._rates, "a breakpoint")
        elif kind in (3, 4):
            self._rates, curves = 0, range(self._patterns * data.sexes)
            self.mortality_at_age = [read.numbers(data.oldest + 1, "an age's M") for _ in curves]
        elif kind == 5:
            self._rates = 6 if read.whole("its option") == 3 else 4
        elif kind:
            read.numbers(1 if kind == 2 else 2, "a reference age for M")

    def _growth(self) -> None:
        read = self._read
        model = read.choice("the growth model", (1, *GROWTH))
        self._refuse(f"{GROWTH.get(int(model))} growth (model {model:g})", model, model > 1)
        *self.growth_ages, self.plus_group, _ = read.numbers(4, "a setting for growth")
        self._growth_lines = 3 + (model in (2, 8))
        if model in (3, 4, 5):
            self._growth_lines += len(read.numbers(read.count("the number of ages"), "an age"))
        self.added_length_sd = read.number("the SD added to length at age")
        self.cv_pattern = read.choice("the pattern of the CV of length", range(5))

    def _maturity(self) -> None:
        read, data = self._read, self._data
        self.maturity_option = option = read.choice("the maturity option", range(1, 7))
        width = {3: data.oldest + 1, 4: data.oldest + 1, 6: len(data.population_bins)}
        self.maturity = read.numbers(self._patterns * width.get(int(option), 0), "a maturity")
        self.first_mature_age = read.number("the first mature age")
        self.fecundity_option = read.choice("the fecundity option", range(1, 6))
        if changes_sex := read.choice("the switch for hermaphroditism", (-1, 0, 1)):
            self._refuse("hermaphroditism", changes_sex)
            read.numbers(2, "a setting for hermaphroditism")
            self._shares += 3
        self.offset_approach = read.choice("the approach to offsets", (1, 2, 3))

    def _biology_lines(self) -> None:
        data, read = self._data, self._read
        own = self._rates + self._growth_lines + 4
        curves = self._patterns * (own * data.sexes + 4)
        multiplied = [n for n, fleet in data.fleets.items() if fleet.multiplied == 1]
        ageing = 7 * any(sd[0] < 0 for _, sd in data.ageing_errors.values())
        before = curves + self._shares + 1 + self._others + ageing  # 1 is for growth by cohort
        predators = len(data.of_kind(PREDATOR)) * (1 + data.seasons * (data.seasons > 1))
        count = before + len(multiplied) + self._patterns + predators
        lines = self.sections["MGparm"] = self.lines.long(count, "biology", self._is_listed[0])
        self.by_sex = [
            SexLines(part[: self._rates], part[self._rates :][:3], part[-4:-2], part[-2:])
            for start in (0, self._patterns * (own + 4))[: data.sexes]
            for part in [lines[start : start + own]]
        ]
        self.ogive, self.fecundity = lines[own : own + 2], lines[own + 2 : own + 4]
        self.catch_multipliers = dict(zip(multiplied, lines[before:], strict=False))
        self.female_share = lines[before + len(multiplied)]
        for effect in read.numbers(10, "a switch for a seasonal effect"):
            self._refuse("seasonal effects on biology", effect, effect > 0)
            self.lines.short(data.seasons * (effect > 0), "a seasonal effect")

    def _recruitment(self) -> None:
        curve = self._read.choice("the stock-recruit function", CURVE_COUNTS)
        if curve in CURVES:
            what = f"the {CURVES[int(curve)]} stock-recruit function (option {curve:g})"
            self._refuse(what, curve, fix="Use 3, the Beverton-Holt curve.")
        self.starts_on_curve, _ = self._read.numbers(2, "a switch for recruitment")
        count = CURVE_COUNTS[int(curve)] + 3
        lines = self.sections["SRparm"] = self.lines.long(count, "recruitment", self._is_listed[1])
        self.ln_r0, self.steepness, *_, self.sigma_r, self.regime, self.autocorrelation = lines

    def _deviations(self) -> None:
        read = self._read
        self.deviation_kind = read.choice("the kind of recruitment deviations", range(5))
        self.main_years = [read.code("a year of the main deviations") for _ in range(2)]
        self.main_phase = read.code("their phase")
        self.deviation_options: DeviationOptions | None = None
        self.listed_deviations: list[Row] = []  # year and value
        if read.choice("the switch for advanced options", (0, 1)):
            first, early, late, weight, *ramp, most = read.numbers(9, "an advanced option")
            cycle = read.choice("the period of cycles", range(1000))
            bounds, count = read.numbers(2, "a bound"), read.count("the number of deviations")
            self.deviation_options = DeviationOptions(
                first, early, late, weight, ramp, most, bounds
            )
            self._refuse("cycles in recruitment", cycle, cycle)
            self.lines.long(int(cycle), "a cycle")
            self.listed_deviations = [read.numbers(2, "a deviation") for _ in range(count)]

    def _fishing(self) -> None:
        read, data = self._read, self._data
        _, self.ballpark_year = read.numbers(2, "the ballpark F and its year")
        self.f_method = method = read.choice("the F method", range(1, 5))
        self.most_f = read.number("the greatest F")
        self.f_iterations: Field | None = None
        fix = "Use F method 3, which gives nearly the same fit if the catches are precise."
        if method == 2:
            self._refuse("F as parameters (F method 2)", method, fix=fix)
            read.numbers(2, "the first F and its phase")
            read.numbers(6 * max(read.whole("the number of detailed F"), 0), "a detailed F")
        elif method != POPE:
            rows = read.until_negative(3, "a fleet's F") if method == 4 else []
            for _, _, phase in rows[:-1]:
                self._refuse("F as parameters (a phase below 99)", phase, phase < HYBRID_PHASE, fix)
            self.f_iterations = read.code("the number of iterations for F")
            if rows and rows[-1][0] == WITH_DETAILS:
                for row in read.until_negative(6, "a detailed F")[:-1]:
                    self._refuse("settings of F by year", row[0], fix=fix)
        fished = sorted(
            {
                (part, int(fleet))
                for year, season, fleet, catch, _ in data.catch
                if year == EQUILIBRIUM_YEAR and catch and fleet in data.of_kind(FISHERY, BYCATCH)
                for part in ([min(season, data.seasons)] if season else range(1, data.seasons + 1))
            }
        )
        lines = self.sections["init_F"] = self.lines.short(len(fished), "initial F")
        self.initial_f = {fleet: line for (_, fleet), line in zip(fished, lines, strict=True)}

    def _catchability(self) -> None:
        """Its parameters are in the order of the fleets, whatever that of the options."""
        rows = self._read.until_negative(6, "a fleet's options for catchability")[:-1]
        options = dict(sorted({self._data.fleet(row[0]): row for row in rows}.items()))
        indexed = {
            self._data.fleet(r[2]): r for r in self._data.indices if r[0] >= self._data.years[0]
        }
        for fleet in indexed.keys() ^ options.keys():
            raise UserError(
                f"{self._read.place}: fleet {fleet} needs both an index and options for its "
                "catchability, or neither."
            )
        counts = {}
        for fleet, (_, link, _, extra, _, _) in options.items():
            self._refuse(
                f"{LINKS.get(int(link), 'that')} catchability (link {link:g})", link, link != 1
            )
            counts[fleet] = LINK_COUNTS.get(int(link), 1) + (extra > 0)
        lines = self.lines.long(sum(counts.values()), "catchability", self._is_listed[2])
        self.sections["Q_parm"], self.catchability = lines, dict[int, Catchability]()
        for fleet, (_, _, _, extra, adjusted, floats) in options.items():
            own, lines = lines[: counts[fleet]], lines[counts[fleet] :]
            extra_sd = own[-1] if extra > 0 else None
            self.catchability[fleet] = Catchability(adjusted, floats, own[0], extra_sd)

    def _selectivity(self) -> None:
        read, data = self._read, self._data
        self.patterns: dict[tuple[str, int], Pattern] = {}
        for by, fleet in product(("length", "age"), data.fleets):
            code, kept, sex, special = (read.code(f"a selectivity at {by}") for _ in range(4))
            self.patterns[by, fleet] = Pattern(by, code, kept, sex, special)
        counts = [each.counts(data.oldest, data.sexes) for each in self.patterns.values()]
        total = sum(map(sum, counts)) + data.dispersion_parameters
        lines = self.sections["selparm"] = self.lines.long(total, "selectivity", self._is_listed[4])
        for each, (curve, retention, by_sex) in zip(self.patterns.values(), counts, strict=True):
            self._refuse("retention and discarding", each.retention, each.retention)
            each.curve, lines = lines[:curve], lines[curve + retention :]
            each.by_sex, lines = lines[:by_sex], lines[by_sex:]
        self.dispersions = dict(enumerate(lines, 1))
        if read.choice("the switch for 2D selectivity", (0, 1)):
            while (row := read.numbers(11, "a setting for 2D selectivity"))[0] >= 0:
                self._refuse("selectivity with deviations by year and age or length (2DAR)", row[0])
                first, last, varied, is_correlated = map(int, row[3:7])
                count = min(max(varied, first), last) - first + 1 + 2 * (is_correlated == 1)
                self.lines.short(count, "2D selectivity")
        if read.choice("the switch for tag parameters", (0, 1)) and data.tag_groups:
            count = 3 * data.tag_groups + 2 * len(data.of_kind(FISHERY, BYCATCH))
            read.numbers(14 * count, "a parameter of tags")

    def _weighting(self) -> None:
        read = self._read
        self.adjustments = list(read.rows(3, "variance adjustments"))
        self.last_lambda_phase = max(read.whole("the last phase of lambdas"), 1)
        self.counts_log_sd = read.code("the SD offset")
        self.lambdas = list(read.rows(5, "lambdas"))
        if more := read.choice("the switch for more standard errors", (0, 1, 2)):
            asked = read.numbers(9 if more == 1 else 13, "a request for standard errors")
            for switch, count in ((0, 3), (4, 5), (6, 8), (9, 10))[: 2 + int(more)]:
                is_asked = asked[switch] > 0 or (switch == 6 and asked[switch] < 0)
                read.numbers(int(asked[count]) * is_asked, "a bin or age for standard errors")
