"""Real data that may not be shipped. A test that needs them skips without a mirror."""

import os
import warnings
from pathlib import Path

import pytest
import rdata

from stockdoc.inputs.download import MIRROR


def mirrored(name):
    found = [*Path(os.environ.get(MIRROR, "nowhere")).rglob(name)]
    return found[0] if found else pytest.skip(f"{MIRROR} does not hold {name}")


def r_table(name):
    with warnings.catch_warnings(action="ignore"):
        (table,) = rdata.read_rda(mirrored(name), default_encoding="latin1").values()
    return table.rename(columns=str).reset_index(drop=True)
