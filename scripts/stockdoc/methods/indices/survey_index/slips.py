"""Tows whose distance disagrees with their speed and duration, in the units of the settings."""

import numpy as np

from stockdoc.inputs.screening.findings import Columns
from stockdoc.inputs.screening.series import flag_leap
from stockdoc.methods.indices.survey_index.data import FACTORS
from stockdoc.methods.indices.survey_index.settings import Settings

LARGEST_DISAGREEMENT = 1.5  # of a survey's medians. A nautical mile is 1.85 km


def flag(settings: Settings, columns: Columns) -> None:
    tows = columns["tows"]
    if not {"distance", "speed", "duration"} <= set(tows):
        return
    given = {
        name: tows[name].values * FACTORS[unit] for name, unit in settings.units if name in tows
    }
    expected = given["speed"] * given["duration"]
    for _, positions in tows["distance"].series():
        positions = tows["distance"].positive(positions[expected[positions] > 0])
        if len(positions):
            ratio = float(np.median(given["distance"][positions] / expected[positions]))
            if not 1 / LARGEST_DISAGREEMENT < ratio < LARGEST_DISAGREEMENT:
                flag_leap(tows["distance"], "distance", positions, ratio)
