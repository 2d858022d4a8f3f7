"""Natural mortality and growth, with the three ways of relating males to females."""

import math
from typing import Any

import numpy as np

from stockdoc.errors import UserError
from stockdoc.from_ss3.draft import Draft, Entries
from stockdoc.from_ss3.priors import constant, parameter
from stockdoc.inputs.stock_synthesis.parameters import Line

DIRECT, FROM_FEMALES, IN_SEQUENCE = 1, 2, 3
SAME = {"fixed": 0, "offset": True}
ASYMPTOTE, LINEAR_PLUS_GROUP, LEAST_DECAY = 999, -999, 0.0001
CV_PATTERNS = {1: "a CV that is linear in age", 2: "an SD", 3: "an SD", 4: "a lognormal spread"}
Trait = float | Entries


def _of_males(draft: Draft, line: Line, copies_females: bool = False) -> Trait:
    if draft.control.offset_approach == DIRECT:
        is_zero = line.initial == 0 and line.phase < 0
        is_same = (copies_females and not line.is_estimated) or is_zero
        return dict(SAME) if is_same else parameter(draft, line)
    offset = parameter(draft, line)
    return (offset if isinstance(offset, dict) else {"fixed": offset}) | {"offset": True}


def _in_sequence(draft: Draft, lines: list[list[Line]], what: str) -> list[list[Trait]]:
    """By sex. Each is an offset from the one before, and the males' first from the females'."""
    values = [
        [constant(draft, line, f"{what} by offset approach 3") for line in own] for own in lines
    ]
    firsts = [values[0][0], values[0][0] * math.exp(values[-1][0])]
    return [
        [float(first * factor) for factor in np.exp(np.cumsum([0, *own[1:]]))]
        for first, own in zip(firsts, values, strict=False)
    ]


def _rates(draft: Draft) -> list[list[Trait]]:
    """By sex and breakpoint."""
    female, *males = lines = [each.mortality for each in draft.control.by_sex]
    if draft.control.offset_approach == IN_SEQUENCE and len(female) > 1:
        return _in_sequence(draft, lines, "M at several ages")
    return [
        [parameter(draft, line) for line in female],
        *([_of_males(draft, line, line.value < 0) for line in own] for own in males),
    ]


def _between_breakpoints(draft: Draft, rates: list[list[Trait]]) -> list[dict[int, Trait]]:
    """By sex, each rate by the age from which it holds."""
    breaks, ages = draft.control.breakpoints, range(draft.data.oldest + 1)
    inner = [age for age in ages if breaks[0] < age <= math.ceil(breaks[-1])]
    if inner == breaks[1:]:
        return [dict(zip([0, *inner], own, strict=True)) for own in rates]
    if estimated := [x for own in draft.control.by_sex for x in own.mortality if x.is_estimated]:
        constant(draft, estimated[0], "M that is interpolated between breakpoints")
        return [{0: own[0]} for own in rates]
    female: list[Any] = rates[0]
    values = [
        [
            f * math.exp(m["fixed"]) if isinstance(m, dict) else m
            for f, m in zip(female, own, strict=True)
        ]
        for own in rates
    ]
    return [_changes(np.interp(ages, breaks, own).tolist()) for own in values]


def _changes(at_age: list[float]) -> dict[int, Trait]:
    return {age: m for age, m in enumerate(at_age) if not age or m != at_age[age - 1]}


def natural_mortality(draft: Draft) -> Entries:
    control = draft.control
    if control.mortality_at_age:
        by_sex = [_changes([*own]) for own in control.mortality_at_age[: draft.data.sexes]]
    elif control.breakpoints:
        by_sex = _between_breakpoints(draft, _rates(draft))
    else:
        by_sex = [{0: own[0]} for own in _rates(draft)]
    is_shared = all(rate == SAME for own in by_sex[1:] for rate in own.values())
    return {
        f"{sex}_from_{age}" if age else sex: rate
        for sex, own in zip(("both",) if is_shared else ("female", "male"), by_sex, strict=False)
        for age, rate in own.items()
    }


def _cvs(draft: Draft) -> list[list[Trait]]:
    control = draft.control
    female, *males = lines = [each.cv for each in control.by_sex]
    if control.offset_approach == IN_SEQUENCE:
        cvs = _in_sequence(draft, lines, "the CV of length")
    else:
        cvs = [[parameter(draft, line) for line in female]]
        cvs += [[_of_males(draft, line, line.value <= 0) for line in own] for own in males]
    varies = any(young != old for young, old in cvs) or any(
        x.is_estimated for own in lines for x in own
    )
    pattern, added = control.cv_pattern, control.added_length_sd
    what = f"{CV_PATTERNS.get(int(pattern))} of length at age (CV pattern {pattern:g})"
    draft.refuse(what, pattern, pattern > 1 or (pattern and varies), "Use pattern 0.")
    draft.refuse("a constant added to the SD of length at age", added, added, "Set it to 0.")
    text = "the plus group's CV follows its length, where Stock Synthesis gives it the old CV."
    old_age = control.growth_ages[1]
    draft.note(text, "growth", at=old_age, when=varies and old_age == ASYMPTOTE)
    return cvs


def _length_bins(draft: Draft) -> Entries:
    if len(edges := draft.data.population_bins) < 2:
        raise UserError(
            f"{draft.data.bin_method.place}: takes the population's length bins from the data's, "
            "but there are none. Use method 2."
        )
    if np.ptp(widths := np.diff(edges).round(9)):
        return {"edges": edges}
    return {"first": edges[0], "last": edges[-1], "width": float(widths[0])}


def growth(draft: Draft) -> Entries:
    """The settings `growth`, `length_bins` and any `plus_group`."""
    control, curves = draft.control, []
    for i, (lines, cv) in enumerate(zip(control.by_sex, _cvs(draft), strict=True)):
        young, old, k = ((_of_males if i else parameter)(draft, line) for line in lines.growth)
        weight = [constant(draft, line, "weight at length") for line in lines.weight]
        curves.append(
            {
                "ages": control.growth_ages,
                "lengths": [young, old],
                "k": k,
                "cv": cv,
                "weight": weight,
            }
        )
    is_copy = {"lengths": [SAME] * 2, "k": SAME, "cv": [SAME] * 2}
    is_shared = all(male == curves[0] | is_copy for male in curves[1:])
    by_sex = dict(zip(("both",) if is_shared else ("female", "male"), curves, strict=False))
    entries: Entries = {"growth": by_sex, "length_bins": _length_bins(draft)}
    if control.plus_group == LINEAR_PLUS_GROUP:
        entries["plus_group"] = {"linear": True}
    elif control.plus_group > LEAST_DECAY:
        entries["plus_group"] = {"decay": control.plus_group}
    return entries
