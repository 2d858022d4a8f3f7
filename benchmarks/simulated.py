"""Projects made of the tests' stocks."""

import sys
from importlib import import_module
from pathlib import Path
from typing import Any

from measure import ROOT
from workspace import Workspace

Stock = tuple[dict[str, Any], dict[str, Any]]  # an analysis and its tables


def from_tests(module: str) -> Any:
    sys.path.append(str(ROOT / "tests"))
    return import_module(module)


def project(folder: Path, stock: Stock) -> Workspace:
    """The assessment `stock`, with the analysis `a`."""
    from_tests("projects").Project(folder).configure(*stock, languages=["en"])
    return Workspace(folder)
