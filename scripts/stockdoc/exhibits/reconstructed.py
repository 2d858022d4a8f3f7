"""The label on results that rest on data that were reconstructed, not observed."""

from collections.abc import Collection

from stockdoc.config.base import BASE, LANGUAGES
from stockdoc.config.load import Assessment, RunId
from stockdoc.exhibits.words import Catalogue

RECONSTRUCTED = "‡"  # follows each such number in prose


def rests_on_reconstruction(assessment: Assessment, run: RunId) -> bool:
    """Directly, or through any fit that it uses."""
    settings = assessment.runs[run]
    others = map(run.upstream, settings.outputs_used)
    return bool(settings.reconstructions) or any(
        rests_on_reconstruction(assessment, other) for other in others
    )


def with_label(catalogue: Catalogue, scenarios: Collection[str]) -> Catalogue:
    """The words, with the label in the caveat of every exhibit if any scenario needs it."""
    if not scenarios:
        return catalogue
    label = catalogue["reconstructed.base" if BASE in scenarios else "reconstructed.others"]
    joined: dict[str, str] = {key: f"{label[key]} {catalogue['caveat'][key]}" for key in LANGUAGES}
    return catalogue | {"caveat": joined}
