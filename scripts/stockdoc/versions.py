"""The newest version of each file format that this release reads, which is the one that it writes.

A file that states none is of version 1. docs/formats.md says when and how one is raised.
"""

from contextlib import suppress

from stockdoc.errors import NewerFormat

KEY = "format_version"
CONFIG_FORMAT = 1  # config.yaml, each assessment's file, and the input tables that it names
FIT_FORMAT = 1
SUMMARY_FORMAT = 1


def refuse_newer(where: object, found: object, newest: int) -> None:
    """Call it first, since whatever else seems wrong with a newer file may be right."""
    with suppress(ValueError):
        if float(str(found)) > newest:
            raise NewerFormat(
                f"{where}: is in format version {found}, and this stockdoc reads up to version "
                f"{newest}. To open it, update stockdoc."
            )
