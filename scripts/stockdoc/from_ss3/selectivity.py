"""A fleet's two selectivity patterns, at length and at age, as one curve and a range of ages."""

import math
from typing import NamedTuple

from stockdoc.errors import UserError
from stockdoc.from_ss3.draft import Draft, Entries
from stockdoc.from_ss3.priors import is_fixed_at, parameter
from stockdoc.inputs.stock_synthesis.parameters import Line
from stockdoc.inputs.stock_synthesis.patterns import BROKEN_LINE, MALE_OFFSETS, Pattern
from stockdoc.methods.age_structured.catch_at_age.fleet_settings import (
    DOUBLE_NORMAL,
    LOGISTIC,
    LOGISTIC_AT_LENGTH,
)

OFF, NOT_SELECTED = -999, -1000
FLAT = 30  # a falling limb with a greater log width does not fall
NEGLIGIBLE = 1e-6  # a sex with less selectivity is not taken at all
CURVES: dict[tuple[str, int], tuple[str, ...]] = {
    ("length", 1): LOGISTIC_AT_LENGTH,
    ("age", 12): LOGISTIC,
    **dict.fromkeys([("length", 2), ("length", 24), ("age", 20)], DOUBLE_NORMAL),
}
SUPPORTED = {"length": "0, 1, 2, 5, 15, 24", "age": "0, 10, 11, 12, 15, 17, 20"}
OFFSETS = ("peak", "ascending", "descending", "final", "height")
RANGED_MIRROR, FROM_AGE_1, AGE_RANGE, MIRROR, RANDOM_WALK, SCALED_FINAL = 5, 10, 11, 15, 17, 24


class Part(NamedTuple):
    """What one pattern selects. `owner` is the fleet whose pattern it is, after any mirrors."""

    owner: int
    curve: Entries
    ages: tuple[int, int]
    sex: str = "both"


def _values(draft: Draft, lines: dict[str, Line]) -> Entries:
    return {name: parameter(draft, line, soft_bounds=True) for name, line in lines.items()}


def _takes_offsets(pattern: Pattern) -> bool:
    return CURVES.get((pattern.by, pattern.shape), LOGISTIC) != LOGISTIC


def _drop(draft: Draft, fleet: int, *lines: Line | None) -> None:
    for line in (line for line in lines if line and line.is_estimated):
        text = "this estimated parameter has no effect on the curve, and is left out."
        draft.note(text, *draft.place_of(fleet), "selectivity", at=line.phase)


def _trim_double_normal(
    draft: Draft, fleet: int, pattern: Pattern, lines: dict[str, Line], offsets: dict[str, Line]
) -> None:
    """Remove the parameters that are switched off."""
    for name in ("initial", "final"):
        end = lines[name]
        what = f"a double normal whose {name} value is a code below {NOT_SELECTED}"
        draft.refuse(what, end.initial, end.value < NOT_SELECTED)
        if end.value <= OFF:
            _drop(draft, fleet, lines.pop(name), offsets.pop(name, None))
    falls = [each["descending"] for each in (lines, offsets) if "descending" in each]
    least = min(falls[0].value, sum(line.value for line in falls))
    if "final" not in lines and least > FLAT and not any(line.is_estimated for line in falls):
        _drop(draft, fleet, lines.pop("plateau"))
        lines.pop("descending")
        offsets.pop("descending", None)
    height = offsets.get("height")
    if pattern.shape == SCALED_FINAL and "final" in lines and height and not is_fixed_at(height, 1):
        what = "pattern 24 with both a final value and a sex's own height"
        fix = "Before version 3.30.19 it meant what pattern 2 means now, which is supported."
        draft.refuse(what, height.initial, fix=fix)


def _curve(draft: Draft, fleet: int, pattern: Pattern) -> tuple[Entries, str]:
    """A logistic or double normal curve, and the only sex that it selects."""
    names, entries, only = CURVES[pattern.by, pattern.shape], Entries(), "both"
    lines = dict(zip(names, pattern.curve, strict=True))
    has_offsets = pattern.sex_option >= MALE_OFFSETS and _takes_offsets(pattern)
    offset_names = OFFSETS if names == DOUBLE_NORMAL else (*names, "height")
    offsets = dict(zip(offset_names, pattern.by_sex, strict=True)) if has_offsets else {}
    if names == DOUBLE_NORMAL:
        _trim_double_normal(draft, fleet, pattern, lines, offsets)
        bins = draft.data.lengths.bins
        if pattern.by == "length":
            is_tapered = bins and bins[0] > draft.data.population_bins[0]
            entries = {"by": "length"} | ({"taper_below": bins[0]} if is_tapered else {})
    entries |= _values(draft, lines)
    sex, other = ("male", "female")[:: 1 if pattern.sex_option == MALE_OFFSETS else -1]
    height = offsets.get("height")
    is_absent = height and not height.is_estimated and height.value < NEGLIGIBLE
    if is_absent and lines.keys().isdisjoint(("initial", "final")):
        _drop(draft, fleet, *offsets.values())
        only = other
    elif differing := {n: x for n, x in offsets.items() if not is_fixed_at(x, n == "height")}:
        entries[sex] = _values(draft, differing)
    return entries, only


def _random_walk(draft: Draft, fleet: int, pattern: Pattern) -> Part:
    """A step of -999 or less repeats the one before it."""
    lines, oldest = pattern.curve[: draft.data.oldest + 1], draft.data.oldest
    first = next((age for age, line in enumerate(lines) if line.value != NOT_SELECTED), oldest)
    _drop(draft, fleet, lines[0])
    steps, latest = {}, None
    for age, line in enumerate(lines[1:], 1):
        if line.value > OFF:
            latest = line
        elif latest and latest.is_estimated:
            draft.refuse("a random walk that repeats an estimated step", line.initial)
        if latest and not is_fixed_at(latest, 0):
            steps[age] = parameter(draft, latest, soft_bounds=True)
    last = len(lines) - 1 if pattern.special < 0 else oldest
    return Part(fleet, {"steps": steps} if steps else {}, (first, last))


def _mirrored(draft: Draft, fleet: int, pattern: Pattern) -> Part:
    if not 0 < pattern.special < fleet:
        raise UserError(
            f"{pattern.special.place}: a fleet can mirror only one before it. Correct it."
        )
    if pattern.curve:
        first, last = (line.initial for line in pattern.curve)
        is_part = first >= 2 or 1 <= last < len(draft.data.population_bins)
        draft.refuse("a mirror of only some length bins", first, is_part)
    draft.refuse("a mirror that differs by sex", pattern.sex_option, pattern.sex_option)
    return _part(draft, int(pattern.special), pattern.by)


def _one_sex(draft: Draft, fleet: int, pattern: Pattern) -> str:
    """The sex that remains when the other's offsets, a broken line, are all far below 0."""
    logs, option = pattern.by_sex[1:], pattern.sex_option
    is_absent = all(not x.is_estimated and x.value < math.log(NEGLIGIBLE) for x in logs)
    what = f"a sex's selectivity as a broken line of offsets (option {option:g})"
    draft.refuse(what, option, not is_absent, "Use option 3 or 4.")
    text = "the other sex is not selected at all, and the curve is not rescaled to a maximum of 1."
    draft.note(text, *draft.place_of(fleet), "sex", at=option)
    return "female" if option == BROKEN_LINE[0] else "male"


def _part(draft: Draft, fleet: int, by: str) -> Part:
    pattern, oldest = draft.control.patterns[by, fleet], draft.data.oldest
    shape, option, part = pattern.shape, pattern.sex_option, Part(fleet, {}, (0, oldest))
    if shape == MIRROR or (by, shape) == ("length", RANGED_MIRROR):
        return _mirrored(draft, fleet, pattern)
    if (by, shape) in CURVES:
        curve, sex = _curve(draft, fleet, pattern)
        part = Part(fleet, curve, (pattern.youngest if by == "age" else 0, oldest), sex)
    elif (by, shape) == ("age", RANDOM_WALK):
        part = _random_walk(draft, fleet, pattern)
    elif (by, shape) == ("age", FROM_AGE_1):
        part = part._replace(ages=(1, oldest))
    elif (by, shape) == ("age", AGE_RANGE):
        first, last = (int(line.initial) for line in pattern.curve)
        part = part._replace(ages=(first, min(last, oldest)))
    elif shape:
        what = f"{by} selectivity pattern {shape}"
        draft.refuse(what, pattern.code, fix=f"Use one of {SUPPORTED[by]}.")
        return part
    if option in BROKEN_LINE and (shape or by == "age"):
        return part._replace(sex=_one_sex(draft, fleet, pattern))
    if option and not _takes_offsets(pattern):
        draft.refuse(f"offsets by sex in {by} selectivity pattern {shape}", option)
    return part


def owner(draft: Draft, fleet: int) -> int:
    """The fleet whose curve this one has."""
    parts = [_part(draft, fleet, by) for by in ("length", "age")]
    return next((part.owner for part in parts if part.curve), fleet)


def selectivity(draft: Draft, fleet: int) -> Entries:
    """The fleet's settings `selectivity` and any `sex`."""
    length, age = _part(draft, fleet, "length"), _part(draft, fleet, "age")
    code = draft.control.patterns["length", fleet].code
    is_split = len({length.sex, age.sex} - {"both"}) > 1
    if (length.curve and age.curve) or is_split:
        draft.refuse("curves at both length and age in one fleet", code)
    if length.curve and draft.control.uses_weights:
        draft.refuse("selectivity at length with wtatage.ss", code)
    main = length if length.curve else age
    curve, implied = main.curve, (0, draft.data.oldest)
    if curve and main.owner != fleet:
        curve, implied = {"same_as": draft.keys[main.owner]}, _part(draft, main.owner, "age").ages
    curve = curve | ({"ages": age.ages} if age.ages != implied or not curve else {})
    sex = age.sex if length.sex == "both" else length.sex
    return ({} if sex == "both" else {"sex": sex}) | {"selectivity": curve}
