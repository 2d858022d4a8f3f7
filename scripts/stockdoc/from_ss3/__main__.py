"""Import a Stock Synthesis 3.30 model into the project in the working folder."""

import argparse
import sys
from pathlib import Path

from stockdoc.errors import UserError
from stockdoc.from_ss3.project import import_model


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m stockdoc.from_ss3", description=__doc__)
    parser.add_argument("folder", metavar="SSFOLDER", type=Path, help="the one with starter.ss")
    parser.add_argument("name", metavar="NAME", help="the new assessment's name")
    arguments = parser.parse_args()
    try:
        imported = import_model(arguments.folder, arguments.name)
    except UserError as error:
        sys.exit(error.report())
    for note in imported.notes:
        print(f"Note: {note}")
    print(f"Wrote {imported.settings} and {imported.tables}.")
    print(f"Build it with: snakemake --cores 8 {arguments.name}")


if __name__ == "__main__":
    main()
