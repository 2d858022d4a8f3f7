"""From Markdown to the three finished files."""

import json
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from stockdoc.document import pandoc
from stockdoc.document.compose import Format
from stockdoc.document.html import Html
from stockdoc.document.outline import outline
from stockdoc.document.pandoc import node
from stockdoc.document.pdf import Pdf
from stockdoc.document.prose import Sources, markdown
from stockdoc.document.word import Word
from stockdoc.exhibits import marks
from stockdoc.files import TEMPLATES, atomic

FORMATS: dict[str, type[Format]] = {"pdf": Pdf, "docx": Word, "html": Html}  # Word needs the PDF
# Raw markup would reach one format and vanish from the others.
READER = "markdown-raw_html-raw_tex-native_divs-native_spans-yaml_metadata_block-fancy_lists"
REFERENCES = "references.bib"


def _with_french_spacing(tree: Any) -> Any:
    """No line may start with a colon or a closing quotation mark."""
    if isinstance(tree, dict):
        return {key: _with_french_spacing(value) for key, value in tree.items()}
    if not isinstance(tree, list):
        return tree
    items = [*map(_with_french_spacing, tree)]
    texts = [i["c"] if isinstance(i, dict) and i.get("t") == "Str" else "x" for i in items]
    for i, item in enumerate(items[1:-1], 1):
        is_space = item in (node("Space"), node("SoftBreak"))
        if is_space and (texts[i + 1][:1] in marks.FRENCH_SPACE_BEFORE or texts[i - 1][-1:] == "«"):
            items[i] = node("Str", marks.NO_BREAK)
    return items


def write_documents(sources: Sources, results: Path, paths: Mapping[str, Path]) -> None:
    """`results` holds `figures/`, and `paths` names a file for each extension."""
    language = sources.language
    bibliographies = [folder / REFERENCES for folder in (TEMPLATES, sources.prose_folder)]
    options = [f"--bibliography={path}" for path in bibliographies if path.exists()]
    options += ["--citeproc", f"--csl={TEMPLATES / 'author-year.csl'}", f"-Mlang={language}-CA"]
    tree = json.loads(pandoc.run(markdown(sources), "-f", READER, "-t", "json", *options))
    blocks = _with_french_spacing(tree["blocks"]) if language == "fr" else tree["blocks"]
    numbered = outline(blocks, sources.exhibits, sources.words)
    texts = {
        "lang": f"{language}-CA",
        "language": language,
        "pagetitle": marks.plain(sources.title),
        "banner": sources.banner,
    }
    tree["meta"] = {key: node("MetaInlines", pandoc.text(v)) for key, v in texts.items() if v}
    resources = os.pathsep.join(str(folder.resolve()) for folder in (results, sources.prose_folder))
    for extension, kind in FORMATS.items():
        writer = kind(sources, numbered, resources)
        with atomic(paths[extension]) as partial:
            writer.write(tree | {"blocks": writer.blocks()}, partial)
