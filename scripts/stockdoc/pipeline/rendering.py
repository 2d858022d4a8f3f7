"""Write one language's Word, PDF and HTML documents, or its science advisory summary."""

from stockdoc.config.base import BASE
from stockdoc.config.load import Assessment, RunId
from stockdoc.config.method import methods
from stockdoc.document.build import write_documents
from stockdoc.document.prose import Sources
from stockdoc.exhibits.words import Words
from stockdoc.files import read_json
from stockdoc.pipeline import layout
from stockdoc.pipeline.summary import read_summary
from stockdoc.pipeline.wording import SHARED, catalogues


def render(assessment: Assessment, language: str, *, is_summary: bool = False) -> None:
    name = assessment.name
    words = {key: Words(catalogue, language) for key, catalogue in catalogues(assessment).items()}
    sources = Sources(
        manifest=read_json(layout.manifest(name))[language],
        summary=read_summary(layout.summary(name)),
        words=words.pop(SHARED),
        analysis_words=words,
        section_folders={
            analysis: methods()[assessment.runs[RunId(analysis, BASE)].method].text_folders
            for analysis in assessment.analyses
        },
        prose_folder=layout.prose(name),
        is_summary=is_summary,
    )
    path = layout.advice if is_summary else layout.document
    paths = {extension: path(name, language, extension) for extension in layout.FORMATS}
    write_documents(sources, layout.RESULTS / name, paths)
