"""From Markdown to the three finished files."""

import json
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from stockdoc.document import pandoc, pictures, references, tracing
from stockdoc.document.compose import Format
from stockdoc.document.html import Html
from stockdoc.document.markup import Markup
from stockdoc.document.outline import outline
from stockdoc.document.pandoc import node
from stockdoc.document.pdf import Pdf
from stockdoc.document.prose import Sources, markdown
from stockdoc.document.word import Word
from stockdoc.exhibits import marks
from stockdoc.files import atomic

FORMATS: dict[str, type[Format]] = {"pdf": Pdf, "docx": Word, "html": Html}  # Word needs the PDF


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


def _with_pictures(exhibit: Mapping[str, Any], work: Path) -> Mapping[str, Any]:
    if "picture" not in exhibit:
        return exhibit
    file, width = pictures.copied(exhibit["picture"], work, exhibit["width"])
    return {**exhibit, "file": file, "width": width}


def write_documents(sources: Sources, results: Path, paths: Mapping[str, Path]) -> None:
    """`results` holds `figures/`, and `paths` names a file for each extension."""
    language, folder = sources.language, sources.prose_folder
    with tempfile.TemporaryDirectory() as temporary:
        work = Path(temporary)
        options = [*references.citing_options(folder, work), f"-Mlang={language}-CA"]
        read = pandoc.run(markdown(sources), "-f", pandoc.READER, "-t", "json", *options)
        tree, markup = json.loads(read), Markup([folder, results], work)
        blocks = tracing.as_spans(tree["blocks"])
        blocks = markup.blocks(_with_french_spacing(blocks) if language == "fr" else blocks)
        exhibits = dict(sources.exhibits) | markup.exhibits
        numbered = outline(blocks, exhibits, sources.words)
        exhibits |= {name: _with_pictures(exhibits[name], work) for name in numbered.labels}
        texts = {
            "lang": f"{language}-CA",
            "language": language,
            "pagetitle": marks.plain(sources.title),
            "banner": sources.banner,
            "numbering": "1" if sources.is_summary else "i",
        }
        tree["meta"] = {key: node("MetaInlines", pandoc.text(v)) for key, v in texts.items() if v}
        for extension, kind in FORMATS.items():
            writer = kind(sources, numbered, [results, work])
            with atomic(paths[extension]) as partial:
                writer.write(tree | {"blocks": writer.blocks()}, partial)
