"""The weight of each part of the objective when Stock Synthesis finishes its fit."""

from enum import IntEnum

from stockdoc.errors import UserError
from stockdoc.inputs.stock_synthesis.model import ModelFiles
from stockdoc.inputs.stock_synthesis.tokens import Field

LAST_BY_FLEET = 9


class Part(IntEnum):
    """The others weight only what is refused."""

    INDEX = 1
    LENGTHS = 4
    AGES = 5
    MEAN_LENGTHS = 7
    CATCH = 8
    EQUILIBRIUM_CATCH = 9
    DEVIATIONS = 10
    PRIORS = 11
    CRASH = 13
    BALLPARK = 17


def _final_phase(files: ModelFiles) -> float:
    control, options = files.control, files.control.deviation_options
    phases = [line.phase for lines in control.sections.values() for line in lines]
    late = options.late_phase if options else 0
    has_late = control.deviation_kind and files.forecast.kind >= 0
    if control.deviation_kind:
        phases += [
            control.main_phase,
            *([options.early_phase] if options and options.early_start else []),
        ]
    last = max(filter(control.lines.is_estimated, [*phases, late * bool(has_late)]), default=1)
    return max(last, 1) + bool(has_late and late == 0)  # their phase 0 is one after all others


class Lambdas:
    def __init__(self, files: ModelFiles) -> None:
        last = min(_final_phase(files), files.control.last_lambda_phase)
        self._given: dict[tuple[int, int], Field] = {}
        for part, fleet, phase, value, _ in files.control.lambdas:
            if value < 0:
                raise UserError(f"{value.place}: has a negative lambda. Correct it.")
            if phase <= last:
                self._given[int(part), int(fleet) * (part <= LAST_BY_FLEET)] = value

    def given(self, part: Part, fleet: int = 0) -> Field | None:
        """None if it is 1."""
        value = self._given.get((part, fleet))
        return None if value == 1 else value

    def of(self, part: Part, fleet: int = 0) -> float:
        return self._given.get((part, fleet), 1.0)
