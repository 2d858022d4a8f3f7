"""Which years have recruitment deviations, and their bias adjustment."""

import math
from typing import NamedTuple

from stockdoc.from_ss3.draft import Draft, Entries
from stockdoc.from_ss3.lambdas import Part
from stockdoc.from_ss3.priors import parameter

SUM_TO_ZERO, FROM_R0 = 1, 3
NO_ADJUSTMENT = -3
USUAL_BOUNDS = (-5, 5)
ROOMY_BOUND = 3  # sigma_r. A deviation seldom goes further


class Period(NamedTuple):
    years: range
    is_estimated: bool


def _period(draft: Draft, name: str, years: range, phase: float) -> Period:
    control = draft.control
    is_on = bool(years and control.deviation_kind and phase >= 0)
    if is_on and not control.lines.is_estimated(phase):
        what = "deviations in a phase after the last, which keep their bias adjustment"
        draft.refuse(what, draft.files.starter.last_phase, fix="Raise the last phase.")
    given = [value for value in control.given_deviations.get(name, [])[: len(years)] if value]
    given += [value for year, value in control.listed_deviations if year in years]
    for value in given[:1]:
        what = "recruitment deviations that are fixed at given values"
        draft.refuse(what, value, not is_on, "Give them a positive phase.")
        text = f"the search starts with {name} deviations of 0, not with these."
        draft.note(text, "recruitment", "main", at=value)
    return Period(years, is_on)


def _periods(draft: Draft) -> tuple[Period, Period, Period]:
    """Early, main and late. The late ones belong to the forecast, and need one."""
    control, years, options = draft.control, draft.data.years, draft.control.deviation_options
    earliest, (start, end) = years[0] - draft.data.oldest, map(int, control.main_years)
    main = range(max(start, earliest), min(end, years[-1]) + 1)
    first, early_phase, late_phase = map(int, options[:3]) if options else (0, -1, 0)
    early = range(max(first if first > 0 else first + main.start, earliest), main.start)
    late_phase = late_phase if draft.files.forecast.kind >= 0 else -1
    return (
        _period(draft, "early", early, early_phase),
        _period(draft, "main", main, control.main_phase),
        _period(draft, "late", range(main.stop, years.stop), late_phase),
    )


def _bias_ramp(draft: Draft, first: int, last_main: int, lag: int) -> Entries:
    years, options = draft.data.years, draft.control.deviation_options
    corners: list[float] = [first - 1, first, last_main, years.stop]
    most: float = 1
    if options and options.most_adjustment < 0:
        corners[2], most = years[-1], int(options.most_adjustment != NO_ADJUSTMENT)
    elif options:
        corners, most = [*options.ramp], options.most_adjustment
        fix = "Put its four years in order."
        draft.refuse("a bias ramp out of order", options.ramp[0], corners != sorted(corners), fix)
        if draft.control.sigma_r.is_estimated and corners[-1] > years.stop and not lag:
            what = "an estimated sigmaR with a bias ramp that runs on past the data"
            draft.refuse(what, options.ramp[-1], fix=f"End it in {years.stop}.")
        if first <= corners[0] == corners[1] < corners[2]:  # that year itself has no adjustment
            corners[1] = min(math.floor(corners[0]) + 1, corners[2])
    return {"years": [year + lag for year in corners], "most": most}


def _check_penalty(draft: Draft, late: Period) -> None:
    control, options = draft.control, draft.control.deviation_options
    if (weight := draft.lambdas.given(Part.DEVIATIONS)) is not None:
        draft.refuse("a lambda on recruitment deviations", weight, fix="Set it to 1.")
    if control.sigma_r.is_estimated:
        draft.needs_log_sd("an estimated sigmaR")
    if options:
        weight, nearest = options.late_weight, min(options.bounds, key=abs)
        if late.is_estimated and weight != 1:
            draft.refuse("a lambda on late deviations", weight, fix="Set it to 1.")
        if abs(nearest) < ROOMY_BOUND * control.sigma_r.value:
            what = f"bounds on deviations within {ROOMY_BOUND} sigmaR of 0"
            draft.refuse(what, nearest, fix="Widen them.")
    low, high = options.bounds if options else USUAL_BOUNDS
    text = f"the deviations have no bounds here. Check that none was at {low:g} or {high:g}."
    draft.note(text, "recruitment", "main", at=options.bounds[0] if options else control.main_phase)


def _check_years(draft: Draft, early: Period, main: Period, late: Period, lag: int) -> None:
    control, years, (start, end) = draft.control, draft.data.years, draft.control.main_years
    if not main.is_estimated:
        what = "early or late deviations without main ones"
        draft.refuse(what, control.main_phase, fix="Estimate them all, or none.")
    if late.years and not late.is_estimated:
        fix = f"End the main ones in {years[-1]}, or estimate the late ones and make a forecast."
        draft.refuse("last years without recruitment deviations", end, fix=fix)
    first, earliest = main.years.start, years[0] - draft.data.oldest + 1
    if early.is_estimated and control.deviation_options:
        first, start = early.years.start, control.deviation_options.early_start
    if lag:
        what = "deviations before the first year, when spawning is after January"
        draft.refuse(what, start, first < years[0], f"Start them in {years[0]}.")
        what = "a sum to zero through the last year, when spawning is after January"
        is_summed = control.deviation_kind == SUM_TO_ZERO and not late.years
        draft.refuse(what, end, is_summed, "End them earlier, or use option 2.")
    elif first < earliest:
        draft.refuse("a deviation for the plus group", start, fix=f"Start them in {earliest}.")


def deviations(draft: Draft, lag: int) -> Entries:
    """Ours go by the year of arrival, which is `lag` after the year of spawning."""
    kind, (early, main, late) = draft.control.deviation_kind, _periods(draft)
    draft.refuse(f"deviations from R0 (option {kind:g})", kind, kind >= FROM_R0, "Use 1 or 2.")
    if not any(period.is_estimated for period in (early, main, late)):
        return {"deviations": False}
    _check_years(draft, early, main, late, lag)
    _check_penalty(draft, late)
    text = "These years are those in which recruits arrive, one after they were spawned."
    draft.note(text, "recruitment", "first_year", when=lag)
    first, last = (early if early.is_estimated else main).years.start, main.years.stop - 1
    return {
        "sigma_r": parameter(draft, draft.control.sigma_r),
        "first_year": first + lag,
        "main": [main.years.start + lag, last + lag],
        **({"sum_to_zero": True} if kind == SUM_TO_ZERO else {}),
        "bias_ramp": _bias_ramp(draft, first, last, lag),
    }
