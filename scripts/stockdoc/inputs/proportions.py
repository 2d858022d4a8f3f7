"""Proportions as people give them: rounded, or as percentages."""

import pandas as pd

from stockdoc.errors import UserError
from stockdoc.inputs.messages import gathered
from stockdoc.inputs.schema import PLACE
from stockdoc.notes import Note, year_spans

WHOLES = (1, 100)
ROUNDING = 0.005  # a total this close to 1 needs no remark
TOLERANCE = 0.03


def normalised(
    rows: pd.DataFrame, by: list[str], value: str = "proportion"
) -> tuple[pd.DataFrame, list[Note]]:
    """Each sample's values scaled to sum to 1. `by` names a sample.

    A sample that is all blank or all 0 was not taken, and is left out. Other blanks are 0.
    """
    totals = rows.groupby(by)[value].transform("sum")
    rows, totals = rows[totals > 0], totals[totals > 0]
    far = pd.concat([(totals / whole - 1).abs() for whole in WHOLES], axis=1).min(axis=1) > (
        TOLERANCE + 1e-9
    )
    if far.any():
        faults = [
            (
                sample[PLACE].iloc[0],
                f": the proportions of {', '.join(map(str, key))} sum to {sample[value].sum():g}. "
                "Correct them, so that they sum to 1 or to 100.",
            )
            for key, sample in rows[far].groupby(by)
        ]
        raise UserError(*gathered(faults))
    scaled = rows.loc[(totals - 1).abs() > ROUNDING, "year" if "year" in by else by[0]].unique()
    which = year_spans([*scaled]) if "year" in by else ", ".join(scaled)
    notes = [Note("normalised", {"which": which})] if which else []
    return rows.assign(**{value: rows[value].fillna(0) / totals}), notes
