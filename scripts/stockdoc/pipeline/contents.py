"""Which results the settings ask for, and so which are left over from earlier settings.

A run records this as it plans, so that the index needs to read no settings.
"""

import csv
import re
from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass
from pathlib import Path

from stockdoc.config.base import LANGUAGES, NAME_PATTERN
from stockdoc.config.load import Assessment
from stockdoc.files import read_json, to_json
from stockdoc.pipeline import layout

LANGUAGE = f"(?P<language>{'|'.join(LANGUAGES)})"
DOCUMENT = re.compile(rf"(?P<stem>{NAME_PATTERN})\.{LANGUAGE}\.({'|'.join(layout.FORMATS)})")
EXHIBIT = re.compile(rf"(?P<analysis>{NAME_PATTERN})\.[\w-]+(\.csv|\.{LANGUAGE}\.png)")
FIT = re.compile(rf"{NAME_PATTERN}/{NAME_PATTERN}\.nc")


@dataclass(frozen=True)
class Contents:
    """Of one assessment."""

    name: str
    languages: list[str]
    runs: dict[str, str]  # the kind of each ANALYSIS/SCENARIO

    @property
    def analyses(self) -> set[str]:
        return {run.partition("/")[0] for run in self.runs}

    def old_analyses(self) -> set[str]:
        """Those that have exhibits, but are no longer in the settings."""
        folder = layout.analysis_exhibits(self.name, "any").parent
        return {path.name for path in folder.glob("[!.]*")} - self.analyses

    def leftovers(self) -> list[Path]:
        """Only files that stockdoc made, by their names. Any other is the user's."""
        return [*self._fits(), *self._documents(), *self._exhibits(), *self._status()]

    def _fits(self) -> Iterator[Path]:
        for kind in layout.KINDS:
            for path in sorted((layout.RESULTS / self.name / kind).glob("*/*.nc")):
                run = f"{path.parent.name}/{path.stem}"
                if FIT.fullmatch(f"{run}.nc") and self.runs.get(run) != kind:
                    yield path

    def _documents(self) -> Iterator[Path]:
        for path in sorted(layout.document(self.name, "", "").parent.glob("*")):
            if not (parts := DOCUMENT.fullmatch(path.name)):
                continue
            if parts["stem"] in (self.name, f"{self.name}-summary"):
                if parts["language"] not in self.languages:
                    yield path
            elif all(path.with_suffix(f".{each}").exists() for each in layout.FORMATS):
                yield path  # a whole set, from before the assessment and its folder were renamed

    def _exhibits(self) -> Iterator[Path]:
        old = self.old_analyses()
        for kind in layout.GALLERIES:
            for path in sorted(layout.gallery(self.name, kind).glob("*")):
                parts = EXHIBIT.fullmatch(path.name)
                if parts and (
                    parts["analysis"] in old or parts["language"] not in (None, *self.languages)
                ):
                    yield path

    def _status(self) -> Iterator[Path]:
        path = layout.status(self.name)
        try:
            with path.open(encoding="utf-8", errors="replace", newline="") as stream:
                rows = [(row["analysis"], row["language"]) for row in csv.DictReader(stream)]
        except (OSError, KeyError):
            return
        if any(a not in self.analyses or language not in self.languages for a, language in rows):
            yield path


def contents_of(assessment: Assessment) -> Contents:
    runs = {"/".join(run): layout.kind_of(assessment, run) for run in assessment.runs}
    return Contents(assessment.name, list(assessment.document.languages), runs)


def as_text(assessments: Iterable[Assessment]) -> str:
    return to_json([asdict(contents_of(each)) for each in assessments])


def recorded() -> dict[str, Contents] | None:
    """By assessment, as the last run found them. None if no run has recorded them."""
    if not layout.CONTENTS.exists():
        return None
    return {each["name"]: Contents(**each) for each in read_json(layout.CONTENTS)}
