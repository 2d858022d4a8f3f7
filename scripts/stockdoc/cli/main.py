"""The command's arguments. Each subcommand imports what it needs, so that help is instant."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from stockdoc.errors import UserError
from stockdoc.memory import explain_lack_of_memory

INTERRUPTED = 130


def parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="stockdoc",
        description="Fish stock assessments from raw records to finished documents, in English "
        "and French.",
        epilog="To see what you can start from: stockdoc init FOLDER",
    )
    parser.add_argument("--version", action="store_true", help="show the version")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")

    def command(name: str, purpose: str, more: str) -> argparse.ArgumentParser:
        description = f"{purpose[0].upper()}{purpose[1:]}. {more}"
        return commands.add_parser(name, help=purpose, description=description, allow_abbrev=False)

    init = command("init", "start a project, or add an assessment to one", "It never overwrites.")
    init.add_argument("folder", metavar="FOLDER", type=Path)
    origin = init.add_mutually_exclusive_group()
    origin.add_argument(
        "--from", dest="shipped", metavar="NAME", help="a shipped assessment; omit to list them"
    )
    origin.add_argument(
        "--from-ss3", metavar="SSFOLDER", type=Path, help="a Stock Synthesis 3.30 model"
    )
    init.add_argument("--name", help="the new assessment's name, such as clear-creek")

    names = "By default, it takes the assessments that config/config.yaml lists."
    check = command("check", "check settings, tables and prose, without fitting", names)
    check.add_argument("names", metavar="NAME", nargs="*")

    run = command("run", "build the documents", f"{names} Other options go to Snakemake.")
    run.usage = "stockdoc run [NAME ...] [--cores N] [--draft] [SNAKEMAKE OPTIONS]"
    run.add_argument("-c", "--cores", metavar="N", help="how many to use; by default, all")
    run.add_argument(
        "--draft", action="store_true", help="use short chains, and write to results/_draft"
    )

    more = "Each is a project, its results folder, or one assessment's folder in that."
    diff = command("diff", "compare the inputs, settings, estimates and status of two runs", more)
    diff.add_argument("old", metavar="OLD", type=Path)
    diff.add_argument("new", metavar="NEW", type=Path)
    diff.add_argument("--all", action="store_true", help="list every change, not only the first")
    diff.add_argument(
        "--csv", metavar="FILE", type=Path, help="write every estimate, old and new, to a new file"
    )
    return parser


def main(arguments: Sequence[str] | None = None) -> None:
    grammar = parser()
    options, rest = grammar.parse_known_args(arguments)
    if rest and options.command != "run":
        grammar.error(f"unrecognized arguments: {' '.join(rest)}")
    if options.version:
        print("stockdoc", import_module("importlib.metadata").version("stockdoc"))
        return
    if not options.command:
        grammar.print_help()
        return
    options.passed_on = rest
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a console may lack a user's characters
    # The library reads this as it is imported, and every job inherits it.
    os.environ["STOCKDOC_DRAFT"] = "1" if getattr(options, "draft", False) else ""
    try:
        with explain_lack_of_memory():
            status = import_module(f"stockdoc.cli.{options.command}").main(options)
    except UserError as error:
        sys.stdout.flush()
        sys.exit(error.report(most=None))
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    sys.exit(status)
