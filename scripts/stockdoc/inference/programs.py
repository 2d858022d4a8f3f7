"""Stan programs as single texts, and which engine runs them. Light enough for the Snakefile."""

import os
import re
from pathlib import Path

from stockdoc.errors import UserError
from stockdoc.files import STAN

SUFFIXES = {"cmdstan": ".exe", "stanli": ".mir"}  # of a program that is ready to run
INCLUDE = re.compile(r"^[ \t]*#include[ \t]+(\S+)[ \t]*$", re.MULTILINE)


def with_includes(code: str) -> str:
    return INCLUDE.sub(lambda match: with_includes((STAN / match[1]).read_text("utf-8")), code)


def program_source(name: str) -> str:
    """The program with its includes in place: all that its results depend on."""
    return with_includes((STAN / f"{name}.stan").read_text("utf-8"))


def cmdstan_folder() -> Path | None:
    """The installation named by CMDSTAN, or else the newest that cmdstanpy has installed."""
    if named := os.environ.get("CMDSTAN"):
        if not any(Path(named).glob("bin/stanc*")):
            raise UserError(
                f"The environment variable CMDSTAN names {named}, which holds no built CmdStan. "
                "Run `make build` there, or unset the variable."
            )
        return Path(named)
    built = [path.parents[1] for path in Path.home().glob(".cmdstan/cmdstan-*/bin/stanc*")]
    return max(built, key=lambda path: [*map(int, re.findall(r"\d+", path.name))], default=None)


def choose_engine(setting: str) -> str:
    if setting == "stanli":
        return setting
    if cmdstan_folder():
        return "cmdstan"
    if setting == "cmdstan":
        raise UserError(
            "config/config.yaml, engine: CmdStan was not found. Install it with environment.yml, "
            "set CMDSTAN to its folder, or choose `engine: stanli`."
        )
    return "stanli"
