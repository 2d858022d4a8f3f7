"""One assessment's results, wherever they were copied to. Nothing in `work/` is needed."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import pandas as pd

from stockdoc.config.draft import FULL_RESULTS
from stockdoc.config.load import RunId
from stockdoc.errors import UserError
from stockdoc.exhibits.csv_file import unguarded
from stockdoc.files import checksum, read_json
from stockdoc.inference.result import Result
from stockdoc.pipeline import layout
from stockdoc.pipeline.summary import read_summary

SUMMARY, SETTINGS, STATUS = (of("").name for of in (layout.summary, layout.settings, layout.status))


@dataclass(frozen=True)
class Stored:
    folder: Path

    @cached_property
    def summary(self) -> pd.DataFrame:
        if (mark := self.folder / layout.unfinished("").name).exists():
            raise UserError(
                f"{mark}: the last run here is still going or did not finish, so {SUMMARY} may be "
                "an earlier one's. Run it again, or delete this file to compare what there is."
            )
        try:
            return read_summary(self.folder / SUMMARY)
        except (KeyError, ValueError) as error:
            raise UserError(
                f"{self.folder / SUMMARY}: is not as stockdoc wrote it ({error}). Build it again."
            ) from None

    @cached_property
    def settings(self) -> dict[RunId, dict[str, Any]]:
        path = self.folder / SETTINGS
        try:
            return {RunId(*run.split("/")): each for run, each in read_json(path)["runs"].items()}
        except (OSError, KeyError, ValueError):
            raise UserError(
                f"{path}: is missing or damaged. Copy the whole folder, or build it again."
            ) from None

    def fit(self, run: RunId) -> Result | None:
        """Without its draws. None if the file was not kept."""
        files = (self.folder / kind / run.analysis / f"{run.scenario}.nc" for kind in layout.KINDS)
        found = max(filter(Path.exists, files), key=lambda file: file.stat().st_mtime, default=None)
        return Result.load(found, draws=False) if found else None

    @cached_property
    def status(self) -> dict[str, str] | None:
        """By analysis. None unless it was written from these estimates."""
        path = self.folder / STATUS
        if not path.exists():
            return None
        rows = pd.read_csv(path, dtype=str, keep_default_na=False).sort_values("language")
        if (rows["summary_sha256"] != checksum(self.folder / SUMMARY)).any():
            return None
        first = rows[rows["status"] != ""].drop_duplicates("analysis").sort_index()
        return dict(zip(first["analysis"], first["status"].map(unguarded), strict=True))


def _within(folder: Path) -> dict[str, Stored]:
    if (folder / SUMMARY).is_file():
        return {folder.resolve().name: Stored(folder)}
    for results in (folder, folder / FULL_RESULTS):
        if found := sorted(results.glob(f"*/{SUMMARY}")):
            return {path.parent.name: Stored(path.parent) for path in found}
    raise UserError(f"{folder}: holds no {SUMMARY}. Name a folder of results, such as `results`.")


def paired(old: Path, new: Path) -> dict[str, tuple[Stored | None, Stored | None]]:
    """By assessment. If each folder has just one, they are compared whatever their names."""
    before, after = _within(old), _within(new)
    if len(before) == len(after) == 1:
        before = dict(zip(after, before.values(), strict=True))
    return {name: (before.get(name), after.get(name)) for name in before | after}
