"""Sort an analysis's warnings and remarks by where the documents must say them."""

from collections.abc import Callable, Mapping, Sequence

from stockdoc.config.base import BASE
from stockdoc.exhibits.analysis import Run, Runs
from stockdoc.exhibits.words import IMPLAUSIBLE, Phrase, Wording, read_catalogue, worded
from stockdoc.notes import Note

Found = tuple[Note, Sequence[Run]]  # a note, and the runs that it is reported for


def _doubts_the_data(note: Note) -> bool:
    return note.warning and note.is_about_data


def has_doubtful_data(run: Run) -> bool:
    return any(map(_doubts_the_data, run.result.notes))


def _gathered(runs: Runs) -> list[Found]:
    """Each note once. A scenario repeats only the base's failures, and a diagnostic refit is
    reported only if it fails.
    """
    notes: list[Note] = []
    owners: list[list[Run]] = []
    for name, run in runs.items():
        for note in run.result.notes:
            is_new = not run.settings.diagnoses and note not in runs[BASE].result.notes
            if not (name == BASE or note.is_failure or is_new):
                continue
            if note not in notes:
                notes.append(note)
                owners.append([])
            those = owners[notes.index(note)]
            if not those or those[-1] is not run:
                those.append(run)
    refits_last = [sorted(those, key=lambda run: bool(run.settings.diagnoses)) for those in owners]
    return list(zip(notes, refits_last, strict=True))


def _is_about_the_data(note: Note, run: Run) -> bool:
    """It came from reading, screening or assembling the tables, and not from the fit."""
    if note.is_about_data or "file" in note.values:
        return True
    if f"note.{note.key}" in read_catalogue():  # the notes that all methods share
        return note.key != "retried"
    return any(note.key == other.key for other in run.data.notes)


def notices(runs: Runs, groups: Mapping[str, Wording]) -> dict[str, list[Wording]]:
    """All `warnings` and `remarks`, and those of each kind again under a name of their own."""
    gathered = _gathered(runs)

    def said(note: Note, owners: Sequence[Run]) -> Wording:
        text = worded(note, groups)
        if owners[0].name == BASE and (_doubts_the_data(note) or not note.warning):
            return text
        return Phrase("about", what=[run.label for run in owners], text=text)

    def those(warning: bool, test: Callable[[Note, Run], bool]) -> list[Wording]:
        return [
            said(note, owners)
            for note, owners in gathered
            if note.warning == warning and test(note, owners[0])
        ]

    def is_grave(note: Note, run: Run) -> bool:
        return _doubts_the_data(note) or (note.key.startswith(IMPLAUSIBLE) and run.name == BASE)

    def is_minor(note: Note, run: Run) -> bool:
        """A diagnostic refit's failure, or a scenario's version of a warning on the base."""
        if run.settings.diagnoses:
            return True
        if run.name == BASE or note.is_failure or note.is_about_data:
            return False
        return any(other.warning and other.key == note.key for other in runs[BASE].result.notes)

    return {
        "warnings": those(True, lambda note, run: True),
        "grave_warnings": those(True, is_grave),
        "base_warnings": those(True, lambda note, run: run.name == BASE),
        "minor_warnings": those(True, is_minor),
        "remarks": those(False, lambda note, run: True),
        "data_remarks": those(False, _is_about_the_data),
    }
