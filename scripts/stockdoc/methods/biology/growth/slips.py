"""Slips in the data that only the settings, or the length-weight relationship, reveal."""

import numpy as np

from stockdoc.inputs.screening.findings import Columns
from stockdoc.methods.biology.growth.settings import Settings
from stockdoc.methods.biology.length_weight.data import USUAL_CONDITION
from stockdoc.methods.biology.sizes import flag_giants

USUAL_LENGTH_CM = 30


def flag(settings: Settings, columns: Columns) -> None:
    fish = dict(columns.get("fish", {}))
    if not settings.in_weight:
        fish.pop("weight", None)
    flag_giants(settings, fish)
    curves = columns.get("length_weight", {})
    if "ln_a" in curves and "b" in curves:  # they must be for cm and kg
        grams = 1000 * np.exp(curves["ln_a"].values) * USUAL_LENGTH_CM ** curves["b"].values
        condition = grams / USUAL_LENGTH_CM**3
        odd = (condition < USUAL_CONDITION[0]) | (condition > USUAL_CONDITION[1])
        for row in np.flatnonzero(odd):
            curves["ln_a"].flag("curve", np.array([row]), length=USUAL_LENGTH_CM, grams=grams[row])
