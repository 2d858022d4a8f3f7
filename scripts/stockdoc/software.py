"""The versions of the software in use, for the record."""

import platform
import sys
import tomllib
from importlib.metadata import version

from stockdoc.files import SHARE

NUMERICAL = ("numpy", "pandas", "scipy", "statsmodels", "cmdstanpy")


def own_version() -> str:
    """A checkout need not be installed, and may be newer than what is."""
    if (project := SHARE / "pyproject.toml").exists():
        return str(tomllib.loads(project.read_text("utf-8"))["project"]["version"])
    return version("stockdoc")


def typesetters() -> list[str]:
    """Each with its version."""
    import pypandoc

    pandoc, typst = pypandoc.get_pandoc_version(), version("typst")
    return [f"stockdoc {own_version()}", f"pandoc {pandoc}", f"typst {typst}"]


def fitting_software(engine: str | None) -> dict[str, str]:
    """By name, for a fit that this process has just made. `engine` is a name and a version."""
    found = {"stockdoc": own_version(), "python": platform.python_version()}
    found |= {name: sys.modules[name].__version__ for name in NUMERICAL if name in sys.modules}
    if engine:
        name, _, number = engine.partition(" ")
        found[name] = number
    return found
