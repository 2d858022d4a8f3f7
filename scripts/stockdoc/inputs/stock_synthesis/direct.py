"""A data file named directly as an input, with no control file."""

from collections.abc import Collection
from pathlib import Path

from stockdoc.inputs.stock_synthesis.data import DataFile
from stockdoc.inputs.stock_synthesis.findings import Findings
from stockdoc.inputs.stock_synthesis.tables import Tables
from stockdoc.inputs.stock_synthesis.tokens import Tokens
from stockdoc.limits import MOST_TEXT_BYTES

SUFFIXES = (".ss", ".ss_new", ".dat")
IMPORT = "Import the whole model with `python -m stockdoc.from_ss3`, or remove this from a copy."


def is_data_file(path: Path, encoding: str | None) -> bool:
    could_be = path.suffix.lower() in SUFFIXES and path.stat().st_size <= MOST_TEXT_BYTES
    return could_be and Tokens(path, encoding).starts_with_number


def read_data(path: Path, encoding: str | None = None, inputs: Collection[str] = ()) -> Tables:
    """Refuses what only a setting could say, and lengths that are not among the `inputs`."""
    findings = Findings()
    with findings.reported():
        file = DataFile(path, findings, encoding)
        found = Tables(file, findings)
        lost = [
            ("spawning after the start of the year", file.spawning_month, file.spawning_month != 1),
            *(("catch multipliers", f.multiplied, f.multiplied > 0) for f in file.fleets.values()),
            *(("an equilibrium catch", sd, True) for _, sd in found.equilibrium.values()),
            *(("environmental data", row[0], True) for row in file.environment),
            *(("super-periods that weight years unevenly", at, True) for at in found.shortened),
        ]
        for name, by_fleet in found.options.items():
            for tail, _, unsexed, *_ in (each for used in by_fleet.values() for each in used):
                lost.append((f"tail compression of {name}", tail, tail >= 0))
                is_pooled = unsexed > 0 and file.sexes == 2
                lost.append(("young males pooled with females", unsexed, is_pooled))
        for what, at, when in lost:
            findings.refuse(f"{what} in a data file that is an input", at, when, IMPORT)
        for name, what, rows in (
            ("lengths", "length compositions", file.lengths.rows),
            ("mean_lengths", "mean sizes at age", file.mean_sizes),
        ):
            if name in found.tables and name not in inputs:
                fix = f"Name this file as the input `{name}` too, or remove them from a copy."
                findings.refuse(f"{what} that no input reads", rows[0][0], fix=fix)
    return found
