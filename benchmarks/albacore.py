"""Time the surplus production model on the South Atlantic albacore, as a whole job.

Usage: python benchmarks/albacore.py

The data may not be shipped, so it does nothing unless STOCKDOC_DATA_MIRROR holds them.
"""

import os
import sys
import tempfile
from importlib import import_module
from pathlib import Path

import pytest
from one_fit import FIT, timed
from rebuild import CORES, yardstick


def main() -> None:
    sys.path.append(str(Path(__file__).resolve().parents[1] / "tests"))
    stocks, projects = map(import_module, ("production_stocks", "projects"))
    try:
        stock = stocks.albacore()
    except pytest.skip.Exception as reason:
        print(f"albacore: skipped, since {reason}")
        return
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(projects.Project(Path(folder)).configure(*stock).folder)
        timed("albacore", [FIT, projects.NAME, "a", "base", CORES], yardstick())


if __name__ == "__main__":
    main()
