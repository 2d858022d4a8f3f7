"""The stock-recruit curve and settlement."""

from stockdoc.from_ss3.deviations import deviations
from stockdoc.from_ss3.draft import Draft, Entries
from stockdoc.from_ss3.priors import constant, is_fixed_at, parameter


def _check_curve(draft: Draft) -> None:
    control = draft.control
    for line, what in (
        (control.regime, "a recruitment regime"),
        (control.autocorrelation, "autocorrelated recruitment"),
    ):
        draft.refuse(what, line.initial, not is_fixed_at(line, 0), "Fix its parameter at 0.")
    for _, month, _, age in control.settlements:
        fix = "Use month 1 and age 0."
        draft.refuse("settlement after January or after age 0", month, month != 1 or age, fix)
    share = control.female_share
    if draft.data.sexes == 2 and constant(draft, share, "the share of females") != 0.5:
        draft.refuse("a share of female recruits other than 0.5", share.initial)
    if control.main_years[1] < draft.data.years[-1] and draft.files.forecast.recruitment:
        basis, multiplier = draft.files.forecast.recruitment
        what = "forecast recruitment off the curve, which also acts after the main deviations"
        draft.refuse(what, basis, basis > 1 or (basis == 1 and multiplier != 1), "Set it to 0.")


def recruitment(draft: Draft) -> Entries:
    control, lag = draft.control, int(draft.data.spawning_month > 1)
    _check_curve(draft)
    return {
        "ln_r0": parameter(draft, control.ln_r0),
        "steepness": parameter(draft, control.steepness),
        **deviations(draft, lag),
        **({"next_year": True} if lag else {}),
        **({"initial": "unfished"} if control.initial_f and not control.starts_on_curve else {}),
    }
