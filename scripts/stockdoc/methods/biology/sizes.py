"""Sizes that no fish has, in the units that the settings give."""

import numpy as np

from stockdoc.inputs.screening.findings import Screened
from stockdoc.inputs.screening.units import HEAVIEST_KG
from stockdoc.methods.biology.fish_settings import TO_CM, TO_KG, SizeSettings

LONGEST_CM = 550
LONGEST_CM_PER_YEAR = 80  # of life, counting the year of birth


def flag_giants(settings: SizeSettings, fish: dict[str, Screened]) -> None:
    """Millimetres taken for centimetres, or grams for kilograms, in a whole table."""
    if length := fish.get("length"):
        longest = np.full(len(length.values), float(LONGEST_CM))
        if age := fish.get("age"):
            longest = np.fmin(longest, LONGEST_CM_PER_YEAR * (np.maximum(age.values, 1) + 1))
        too_long = length.values * TO_CM[settings.length_unit] > longest
        length.flag("giant", np.flatnonzero(too_long), measure=settings.length_unit)
    if weight := fish.get("weight"):
        too_heavy = weight.values * TO_KG[settings.weight_unit] > HEAVIEST_KG
        weight.flag("giant", np.flatnonzero(too_heavy), measure=settings.weight_unit)
