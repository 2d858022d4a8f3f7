"""The bins in which ages are read, and the errors of reading them."""

from collections.abc import Sequence

import numpy as np
import pandas as pd
from scipy import special

from stockdoc.errors import UserError, suggest
from stockdoc.inference.engine import Array
from stockdoc.inputs.schema import PLACE, Table
from stockdoc.methods.age_structured.catch_at_age.biology import at_ages
from stockdoc.methods.age_structured.catch_at_age.settings import Settings
from stockdoc.notes import Note


def age_bins(settings: Settings, notes: list[Note], rows: pd.DataFrame) -> tuple[pd.Series, Array]:
    options = settings.age_data
    first = max(options.first or 0, settings.ages.first)
    last = min(options.last or settings.ages.last, settings.ages.last)
    if not (options.first or options.last) and not rows["age"].between(first, last).all():
        notes.append(Note("ages_pooled", {"first": first, "last": last}))
    ages = rows["age"].clip(first, last).astype(float)
    return ages, np.unique(ages)


def ageing_matrix(ages: Array, bins: Array, sd: Array, bias: Array) -> Array:
    """The chance of each bin (rows) for each true age. A fish of age a is a + 0.5 years old."""
    below = special.ndtr((bins[1:, None] - (ages + 0.5 + bias)) / np.maximum(sd, 1e-6))
    return np.diff(below, axis=0, prepend=0, append=1)


def matrices(
    table: Table | None, users: Sequence[pd.DataFrame], ages: Array, bins: Array, notes: list[Note]
) -> dict[str, Array]:
    """By each label in the `ageing` column of `users`. A blank takes a table's only error."""
    known = dict(iter(table.rows.fillna({"bias": 0}).groupby("ageing"))) if table else {}
    found = {}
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
            found[label] = ageing_matrix(ages, bins, sd, bias)
    return found
