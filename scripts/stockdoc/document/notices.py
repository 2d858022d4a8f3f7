"""What a document must say whoever wrote its prose: warnings, cautions and the meaning of marks."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from stockdoc.document import advice
from stockdoc.document.tracing import unescaped
from stockdoc.exhibits import marks
from stockdoc.exhibits.reconstructed import RECONSTRUCTED
from stockdoc.exhibits.words import UNCONVERGED

MARKS = {UNCONVERGED: "marks.unconverged", RECONSTRUCTED: "marks.reconstructed"}


@dataclass(frozen=True)
class Notice:
    text: str
    titles: list[str]  # of the analyses that it concerns. Empty if the document has only one


def _once_each(texts: Mapping[str, Iterable[str]], analyses: Mapping[str, Any]) -> list[Notice]:
    """`texts` are by analysis. Several may rest on the same rows, and so share a warning."""
    found: dict[str, Notice] = {}
    for name, own in texts.items():
        for text in own:
            notice = found.setdefault(text, Notice(text, []))
            if len(analyses) > 1 and analyses[name].title not in notice.titles:
                notice.titles.append(analyses[name].title)
    return list(found.values())


def listed(analyses: Mapping[str, Any], kind: str, without: str | None = None) -> list[Notice]:
    """The notices of one kind, less those of another. Experiments keep theirs to an appendix."""
    texts = {
        name: [
            text
            for text in getattr(analysis, kind)
            if without is None or text not in getattr(analysis, without)
        ]
        for name, analysis in analyses.items()
        if not analysis.experiment
    }
    return _once_each(texts, analyses)


def unsaid(manifests: advice.Analyses, analyses: Mapping[str, Any], text: str) -> list[Notice]:
    """The cautions on the advice, and on its reference points, that this Markdown lacks."""
    plain, texts = unescaped(text), {}
    for name in advice.advisers(manifests):
        needed = [analyses[name].defaults, *analyses[name].cautions]
        texts[name] = [each for each in needed if each not in plain]
    return _once_each(texts, analyses)


def placed_in(text: str, exhibits: Mapping[str, Any]) -> list[Any]:
    """The exhibits that this Markdown shows or refers to."""
    names = {name for _, name in marks.spans(unescaped(text))}
    return [exhibit for name, exhibit in exhibits.items() if name in names]


def marks_used(text: str, exhibits: Iterable[Mapping[str, Any]] = ()) -> list[str]:
    """The entry that explains each mark that follows some estimate in this Markdown or its tables.

    A mark that starts a sentence of its own explains itself.
    """
    columns = [column for exhibit in exhibits for column in exhibit.get("columns", ())]
    everything = " ".join([unescaped(text), *(cell for c in columns for cell in c["cells"])])
    return [key for mark, key in MARKS.items() if re.search(rf"\S{mark}", everything)]
