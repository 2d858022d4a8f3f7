"""Every field of starter.ss."""

from pathlib import Path

from stockdoc.errors import UserError
from stockdoc.inputs.stock_synthesis.tokens import END_OF_FILE, Tokens

VERSION = 3.30
CHOSEN_REPORTS, END_OF_REPORTS = 3, -999
F_BY_AGE = (4, 5)


class Starter:
    """Fields that only steer a run or its reports are read and passed over."""

    def __init__(self, path: Path) -> None:
        self.path, read = path, Tokens(path)
        self.data_file = read.word("the name of the data file")
        self.control_file = read.word("the name of the control file")
        self.uses_parameter_file = read.choice("the source of initial values", (0, 1))
        read.whole("the detail on screen")
        if read.whole("the detail of reports") == CHOSEN_REPORTS:
            while read.whole("the end of the chosen reports") != END_OF_REPORTS:
                pass
        read.numbers(3, "a switch for a trace file")
        self.counts_all_priors = read.code("the switch for priors of fixed parameters")
        self.soft_bounds = read.code("the switch for soft bounds")
        read.whole("the number of data files to write")
        self.last_phase = read.code("the last phase of estimation")
        read.numbers(3, "a setting for MCMC or jitter")
        read.numbers(2, "a year for standard errors")
        read.numbers(read.count("the number of further years"), "a year for standard errors")
        read.number("the convergence criterion")
        self.retrospective = read.code("the retrospective year")
        self.summary_age = read.code("the youngest age of summary biomass")
        self.depletion_basis = read.number("the basis of depletion")
        self.depletion_share = read.number("the fraction for depletion")
        read.whole("the basis of the SPR report")
        self.f_units = read.choice("the units of reported F", range(6))
        self.f_ages = read.numbers(2 * (self.f_units in F_BY_AGE), "an age of reported F")
        self.f_basis = read.number("the basis of reported F")
        if read.number("the detail of MCMC output") == END_OF_FILE:
            raise UserError(
                f"{read.place}: ends in {END_OF_FILE}, so these files are in the format of Stock "
                "Synthesis 3.24 or older. Convert them to 3.30 with ss_trans."
            )
        self.key_tolerance = read.number("the tolerance of the age-length key")
        # Later versions add a seed, and then a switch for biology that varies by year.
        if not any(read.number(f"the closing {VERSION:.2f}") == VERSION for _ in range(3)):
            raise UserError(
                f"{read.place}: should be the closing {VERSION:.2f}. Look above it for a missing "
                "or extra number. If the files are older than 3.30, convert them with ss_trans."
            )
