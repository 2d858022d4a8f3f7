"""Real data that may not be shipped. A test that needs them skips without a mirror."""

import os
import warnings
from pathlib import Path

import pytest
import rdata

from stockdoc.inputs.download import MIRROR


def mirrored(name):
    """The one file whose path ends in `name`."""
    found = sorted(Path(os.environ.get(MIRROR, "nowhere")).rglob(name))
    if not found:
        pytest.skip(f"{MIRROR} does not hold {name}")
    if len(found) > 1:
        paths = ", ".join(map(str, found))
        raise LookupError(f"'{name}' could be any of {paths}. Name its folder too.")
    return found[0]


def r_table(name):
    with warnings.catch_warnings(action="ignore"):
        (table,) = rdata.read_rda(mirrored(name), default_encoding="latin1").values()
    return table.rename(columns=str).reset_index(drop=True)
