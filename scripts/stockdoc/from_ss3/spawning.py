"""Maturity and fecundity, or the weights at age that replace them and growth."""

import math

import numpy as np
import pandas as pd
from scipy import special

from stockdoc.from_ss3.draft import Draft, Entries
from stockdoc.from_ss3.priors import constant
from stockdoc.inputs.schema import PLACE
from stockdoc.inputs.stock_synthesis.weights import FECUNDITY, MID_YEAR, START_OF_YEAR

BY_LENGTH, BY_AGE, LISTED = 1, 2, 3
OTHER_OPTIONS = {
    4: "fecundity listed by age",
    5: "fecundity without wtatage.ss",
    6: "maturity listed by length",
}
NEGLIGIBLE_MATURITY = 0.001


def _check_fecundity(draft: Draft) -> None:
    option, weight = draft.control.fecundity_option, draft.control.by_sex[0].weight
    as_weight = {1: [1, 0], 2: [line.value for line in weight], 3: [1, 1], 5: [0, 1]}
    given = [constant(draft, line, "fecundity") for line in draft.control.fecundity]
    fix = "Use option 1 with parameters 1 and 0, or give fecundity in wtatage.ss."
    is_other = given != as_weight.get(int(option))
    draft.refuse("fecundity other than body weight", option, is_other, fix)


def maturity(draft: Draft) -> Entries:
    """It adds any table of maturity to the draft."""
    control, entries = draft.control, Entries()
    option, first = control.maturity_option, control.first_mature_age
    if option in OTHER_OPTIONS:
        draft.refuse(f"{OTHER_OPTIONS[int(option)]} (maturity option {option:g})", option)
        return entries
    _check_fecundity(draft)
    if option == LISTED:
        shares = control.maturity[: draft.data.oldest + 1]
        rows = {"age": range(len(shares)), "maturity": np.array(shares), PLACE: shares[0].place}
        draft.tables["maturity"], youngest = pd.DataFrame(rows), float(shares[0])
    else:
        half, slope = (constant(draft, line, "maturity") for line in control.ogive)
        draft.refuse(
            "maturity that does not rise",
            control.ogive[1].initial,
            slope >= 0,
            "Make its slope negative.",
        )
        by = "l" if option == BY_LENGTH else "a"
        entries = {f"{by}50": half, f"{by}95": half - math.log(19) / (slope or -1)}
        recruit = control.by_sex[0].growth[0].value if option == BY_LENGTH else 0
        youngest = special.expit(slope * (half - recruit))
    if first < 1 and youngest:
        fix = "Set the first mature age to 1."
        draft.refuse("spawning at age 0", first, youngest > NEGLIGIBLE_MATURITY, fix)
        text = f"fish of age 0, of which at most {youngest:.1g} are mature, do not spawn."
        draft.note(text, "maturity", at=first)
    return entries | ({"first_age": int(first)} if first >= 2 else {})


def weights_table(draft: Draft, fleets: list[int]) -> pd.DataFrame:
    """The stock's own weights, then those of each of these fleets."""
    given, parts = draft.files.weights, []
    young = given[1, FECUNDITY][0]
    draft.refuse("spawning at age 0", young, young > 0, "Set its fecundity to 0.")
    for fleet in [START_OF_YEAR, *fleets]:
        for number, sex in enumerate(("female", "male") if draft.data.sexes == 2 else ("both",), 1):
            columns = {"weight": fleet}
            if fleet == START_OF_YEAR:
                columns |= {"mid_weight": MID_YEAR} | (
                    {"fecundity": FECUNDITY} if number == 1 else {}
                )
            keys = {"fleet": draft.keys.get(fleet), "sex": sex, "age": range(draft.data.oldest + 1)}
            values = {name: np.array(given[number, code]) for name, code in columns.items()}
            parts.append(pd.DataFrame(keys | values | {PLACE: given[number, fleet][0].place}))
    return pd.concat(parts, ignore_index=True)
