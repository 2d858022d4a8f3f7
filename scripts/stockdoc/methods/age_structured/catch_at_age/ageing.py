"""The bins in which ages are read, and the errors of reading them."""

from collections.abc import Sequence

import numpy as np
import pandas as pd
from scipy import special

from stockdoc.errors import UserError, suggest
from stockdoc.inference.engine import Array
from stockdoc.inputs.schema import PLACE, Table
from stockdoc.methods.age_structured.catch_at_age.biology import at_ages
from stockdoc.methods.age_structured.catch_at_age.fleet_bins import pooled_share, stated_edges
from stockdoc.methods.age_structured.catch_at_age.settings import Settings
from stockdoc.notes import Note


def age_bins(settings: Settings, notes: list[Note], rows: pd.DataFrame) -> tuple[pd.Series, Array]:
    """Each row's bin, and the bins of all the fleets together."""
    ages, bins = rows["age"].astype(float), []
    for fleet, own in rows.groupby("fleet"):
        edges = stated_edges(settings, "age", str(fleet))
        first, last = settings.ages_observed if edges is None else map(int, edges[[0, -1]])
        young = own[own["age"] < first]
        if edges is not None:  # a table that is shared with other fleets may have empty cells here
            young = young[young["proportion"] > 0]
        if settings.age_data.younger == "left_out" and len(young):
            raise UserError(
                f"{young[PLACE].iloc[0]}: fish under {first} are left out. Remove this row."
            )
        ages[own.index] = own["age"].clip(first, last)
        bins.append(ages[own.index] if edges is None else edges)
        notes += pooled_share("age", own, ages[own.index] != own["age"], first, last)
    first, last = settings.ages_observed
    is_set = settings.age_data.first or settings.age_data.last
    if not is_set and not rows["age"].between(first, last).all():
        notes.append(Note("ages_pooled", {"first": first, "last": last}))
    return ages, np.unique(np.concatenate(bins))


def ageing_matrix(
    ages: Array, bins: Array, sd: Array, bias: Array, *, pools_younger: bool = True
) -> Array:
    """The chance of each bin (rows) for each true age. A fish of age a is a + 0.5 years old."""
    below = special.ndtr((bins[:, None] - (ages + 0.5 + bias)) / np.maximum(sd, 1e-6))
    below[0] *= not pools_younger
    return np.diff(below, axis=0, append=1)


def matrices(
    settings: Settings,
    table: Table | None,
    users: Sequence[pd.DataFrame],
    bins: Array,
    notes: list[Note],
) -> dict[str, Array]:
    """By each label in the `ageing` column of `users`. A blank takes a table's only error."""
    known = dict(iter(table.rows.fillna({"bias": 0}).groupby("ageing"))) if table else {}
    found, ages = {}, np.arange(settings.ages.first, settings.ages.last + 1.0)
    pools = settings.age_data.younger == "pooled"
    for rows in (rows.drop_duplicates("ageing") for rows in users if len(rows)):
        for label, place in zip(rows["ageing"], rows[PLACE], strict=True):
            sd = bias = np.zeros(len(ages))
            if table:
                name = next(iter(known)) if len(known) == 1 and not label else label
                if (own := known.get(name)) is None:
                    raise UserError(
                        f"{place}, column 'ageing': {table.origin} has no ageing error named "
                        f"'{label}'. {suggest(label, known)}"
                    )
                read = np.maximum(ages, min(own["age"].min(), bins[0]))  # younger are not aged
                sd, bias = (at_ages(own, n, read, table.origin, notes) for n in ("sd", "bias"))
            found[label] = ageing_matrix(ages, bins, sd, bias, pools_younger=pools)
    return found
