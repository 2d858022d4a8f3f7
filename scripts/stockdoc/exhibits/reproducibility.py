"""The last appendix: what made every fit. `pipeline.provenance` gathers the record."""

from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd

from stockdoc.exhibits.comparing import Names
from stockdoc.exhibits.model import TEXT, Exhibit, Report, Table, column
from stockdoc.exhibits.words import Phrase, Wording

DIGITS_SHOWN = 16  # of a checksum
Record = Mapping[str, Any]


def _software(runs: Sequence[Record]) -> list[str]:
    """Fits may have been made at different times, so a name may come with several versions."""
    found: dict[str, set[str]] = {}
    for run in runs:
        for name, version in run["software"].items():
            found.setdefault(name, set()).add(version)
    return [f"{name} {version}" for name, each in found.items() for version in sorted(each)]


def _analysis(
    name: str, runs: Sequence[Record], record: Record, names: Names
) -> dict[str, Wording]:
    files = [record["files"][number]["name"] for run in runs for number in run["reads"]]
    others = [other.partition("/")[0] for run in runs for other in run["uses"]]
    inputs: list[Wording] = [*dict.fromkeys(files)]
    if used := [other for other in dict.fromkeys(others) if other != name]:
        inputs.append(Phrase("reproducibility.results_of", name=used))
    return {
        "analysis": (names.title(name), f" ({name})"),
        "fits": len(runs),
        "seed": str(runs[0]["seed"]),
        "inputs": inputs or Phrase("none"),
    }


def _table(name: str, rows: pd.DataFrame) -> Table:
    columns = [column(key, "0" if key == "fits" else TEXT) for key in rows]
    return Table(name, rows, columns, values={"digits": DIGITS_SHOWN}, fits=())


def report(record: Record, names: Names) -> Report:
    runs = [run for each in record["runs"].values() for run in each.values()]
    analyses = [_analysis(n, [*each.values()], record, names) for n, each in record["runs"].items()]
    files = pd.DataFrame(
        {
            "file": file["name"],
            "origin": Phrase(f"reproducibility.origin.{file['origin']}"),
            "checksum": file["sha256"][:DIGITS_SHOWN],
        }
        for file in record["files"]
    )
    exhibits: list[Exhibit] = [_table("analyses", pd.DataFrame(analyses))]
    exhibits += [_table("files", files)] if len(files) else []
    facts = {
        "name": record["name"],
        "software": _software(runs),
        "unrecorded": sum(not run["is_recorded"] for run in runs),
    }
    return Report(exhibits, facts)
