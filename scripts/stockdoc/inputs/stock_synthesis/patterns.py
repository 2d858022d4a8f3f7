"""A fleet's selectivity patterns, and how many parameter lines each has."""

from dataclasses import dataclass, field

from stockdoc.errors import UserError
from stockdoc.inputs.stock_synthesis.parameters import Line
from stockdoc.inputs.stock_synthesis.tokens import Field

# The lines of each shape, before any that its special value or the ages add.
COUNTS = {
    **dict.fromkeys((0, 4, 10, 15, 21, 29), 0),
    **dict.fromkeys((1, 5, 6, 11, 12, 16), 2),
    **dict.fromkeys((25, 26, 27), 3),
    **dict.fromkeys((22, 43), 4),
    **dict.fromkeys((2, 3, 9, 19, 20, 23, 24), 6),
    **dict.fromkeys((7, 8, 13, 18), 8),
    **{14: 1, 17: 1, 41: 3, 42: 5, 44: 2, 45: 2},
}
PER_SPECIAL = {6: 1, 43: 1, 21: 2, 27: 2, 42: 2}
RETENTION_COUNTS = {1: 4, 2: 8, 4: 11}
BROKEN_LINE, MALE_OFFSETS, FEMALE_OFFSETS = (1, 2), 3, 4


@dataclass
class Pattern:
    by: str  # "length" or "age"
    code: Field
    retention: Field
    sex_option: Field
    special: Field
    curve: list[Line] = field(default_factory=list)
    by_sex: list[Line] = field(default_factory=list)

    @property
    def shape(self) -> int:
        return int(self.code % 100)

    @property
    def youngest(self) -> int:
        """The hundreds of an age pattern's code are the first age that is selected."""
        return int(self.code // 100)

    def counts(self, oldest: int, sexes: int) -> tuple[int, int, int]:
        """The lines of its curve, of retention, and of the difference between the sexes."""
        shape, special = self.shape, int(self.special)
        if shape not in COUNTS or self.code < 0:
            raise UserError(
                f"{self.code.place}: there is no selectivity pattern {self.code:g}. Correct it, or "
                "look above it for a missing or extra number."
            )
        curve = COUNTS[shape] + PER_SPECIAL.get(shape, 0) * special
        if shape in (14, 17, 41):
            curve += (shape != 14 and abs(special)) or oldest
        elif shape in (44, 45):
            curve += sexes * (1 + special)
        offsets = 3 if shape == 1 else 5
        by_sex = 4 if self.sex_option in BROKEN_LINE else offsets * (self.sex_option > 0)
        return curve, RETENTION_COUNTS.get(int(self.retention), 0), by_sex
