"""Tows whose distance disagrees with their speed and duration, in the units of the settings."""

import numpy as np
import pandas as pd

from stockdoc.inputs.screening.findings import Columns
from stockdoc.inputs.screening.series import flag_leap
from stockdoc.methods.indices.survey_index.data import FACTORS
from stockdoc.methods.indices.survey_index.settings import Settings

LARGEST_DISAGREEMENT = 1.5  # of a year's median. A nautical mile is 1.85 km


def flag(settings: Settings, columns: Columns) -> None:
    tows = columns.get("tows", {})
    if not {"distance", "speed", "duration"} <= set(tows):
        return
    given = {
        name: tows[name].values * FACTORS[unit] for name, unit in settings.units if name in tows
    }
    distance, expected = tows["distance"], given["speed"] * given["duration"]
    for _, positions in distance.series():
        positions = distance.positive(positions[expected[positions] > 0])
        ratios = pd.Series(given["distance"][positions] / expected[positions])
        usual = ratios.groupby(distance.years[positions]).transform("median").to_numpy()
        for is_odd in (usual > LARGEST_DISAGREEMENT, usual < 1 / LARGEST_DISAGREEMENT):
            if is_odd.any():
                flag_leap(distance, "distance", positions[is_odd], float(np.median(usual[is_odd])))
