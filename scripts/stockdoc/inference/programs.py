"""Stan programs as single texts, and which engine runs them. Light enough for the Snakefile."""

import os
import re
from collections.abc import Iterable
from pathlib import Path

from stockdoc.errors import UserError
from stockdoc.files import STAN

SUFFIXES = {"cmdstan": ".exe", "stanli": ".mir"}  # of a program that is ready to run
AUTO = "auto"
# As measured in docs/speed.md. CmdStan starts a process for each step of a search for a mode.
SLOW_ON_CMDSTAN = frozenset(
    {"brownie", "catch_at_age", "logistic_lrp", "multi_unit_ricker", "surplus_production"}
)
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


def _why_not_cmdstan() -> str | None:
    try:
        folder = cmdstan_folder()
    except UserError:
        return f"CMDSTAN names {os.environ['CMDSTAN']}, which holds no built CmdStan"
    if not folder:
        return "CmdStan is not installed"
    from stockdoc.inference.toolchain import compile_trouble

    if trouble := compile_trouble(folder):
        return f"the CmdStan in {folder} cannot compile: {trouble}"
    return None


def choose_engine(setting: str) -> str:
    """The project's engine. Under `auto`, `engine_for` makes exceptions to it."""
    if setting == AUTO:
        return "stanli" if _why_not_cmdstan() else "cmdstan"
    if setting == "cmdstan" and not cmdstan_folder():
        raise UserError(
            "config/config.yaml, engine: CmdStan was not found. Install it with environment.yml, "
            "set CMDSTAN to its folder, or choose `engine: stanli`."
        )
    return setting


def settle_engine(setting: str) -> str:
    """What a run gives its jobs: one engine, or `auto` if each program is to have its own."""
    chosen = choose_engine(setting)
    return setting if chosen == "cmdstan" else chosen


def engine_for(program: str, settled: str) -> str:
    """`settled` is from `settle_engine`, so that no job has to try the compiler again."""
    if settled != AUTO:
        return settled
    return "stanli" if program in SLOW_ON_CMDSTAN else "cmdstan"


def explain_engine(setting: str, programs: Iterable[str]) -> str:
    """Which engine runs these programs, and why."""
    chosen, programs = choose_engine(setting), set(programs)
    opening = f"Stan models will run on {chosen}."
    if setting == "cmdstan" and (trouble := _why_not_cmdstan()):
        return f"{opening} The `engine` setting names it, but {trouble}."
    if setting != AUTO:
        return f"{opening} The `engine` setting names it."
    if chosen == "stanli":
        return f"{opening} `engine: auto` chose it because {_why_not_cmdstan()}."
    slow = programs & SLOW_ON_CMDSTAN
    why_not = f"CmdStan runs {', '.join(sorted(slow))} several times slower"
    if slow and slow == programs:
        return f"Stan models will run on stanli. `engine: auto` chose it because {why_not}."
    text = f"{opening} `engine: auto` chose it because {cmdstan_folder()} can compile."
    if slow:
        text += f" But {why_not}, so stanli will run {'those' if len(slow) > 1 else 'that'}."
    return text
