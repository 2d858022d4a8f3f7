"""The words that an assessment uses: the shared ones, its methods' and its own."""

from collections.abc import Iterable

from stockdoc.config.load import Assessment, RunId
from stockdoc.config.method import methods
from stockdoc.exhibits import marks
from stockdoc.exhibits.words import FILE_NAME, Catalogue, Words, overridden, read_catalogue
from stockdoc.notes import Note
from stockdoc.pipeline import layout

SHARED = ""  # the key of the words that belong to no analysis


def catalogues(assessment: Assessment) -> dict[str, Catalogue]:
    """By analysis."""
    used = {run.analysis: settings.method for run, settings in assessment.runs.items()}
    shipped = {name: read_catalogue(methods()[used[name]].text_folders) for name in used}
    return overridden(
        shipped | {SHARED: read_catalogue()}, layout.prose(assessment.name) / FILE_NAME
    )


def worth_a_warning(assessment: Assessment, run: RunId, note: Note) -> bool:
    """A diagnostic refit would repeat its base's cautions, so only its failures count."""
    return note.warning and (note.is_failure or not assessment.runs[run].diagnoses)


def in_english(assessment: Assessment, run: RunId, notes: Iterable[Note]) -> list[str]:
    """Notes for the terminal and for summary.csv."""
    catalogue = read_catalogue(methods()[assessment.runs[run].method].text_folders)
    return [marks.plain(Words(catalogue, "en").say(note)) for note in notes]
