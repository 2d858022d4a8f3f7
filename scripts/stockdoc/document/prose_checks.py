"""What can be found wrong in the user's prose before there are any results."""

import json
import re
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path
from urllib.parse import unquote

import jinja2
from jinja2 import meta, nodes

from stockdoc.config.base import LANGUAGES
from stockdoc.document import pandoc, pictures, references
from stockdoc.document.markup import NEEDS_ALT, alt_of
from stockdoc.document.pandoc import Node, node
from stockdoc.document.templates import environment, located
from stockdoc.errors import Problems, UserError, suggest
from stockdoc.exhibits.words import Words
from stockdoc.files import read_text


def _skeleton(jinja: jinja2.Environment, source: str) -> str:
    """The Markdown of every branch, with 0 for each expression."""
    return "".join(
        text if kind == "data" else "0" * (kind == "variable_begin")
        for _, kind, text in jinja.lex(source)
    )


def check_tags(path: Path, known: Sequence[str], figures: Collection[str] | None) -> str:
    """Gives its Markdown in both languages. `figures` is None if their file is unreadable."""
    problems, texts = Problems(), []
    for language in LANGUAGES:
        jinja = environment([path.parent], Words({}, language))
        assert jinja.loader
        with located():
            source = jinja.loader.get_source(jinja, path.name)[0]
            tree = jinja.parse(source, filename=str(path))
            unknown = meta.find_undeclared_variables(tree) - {*known}
        texts.append(_skeleton(jinja, source))
        for used in tree.find_all(nodes.Name):
            if used.name in unknown and not path.name.startswith("_"):
                problems.add(
                    f"{path}, line {used.lineno}: '{used.name}' is not an analysis or a "
                    f"variable. {suggest(used.name, known)}"
                )
        for call in tree.find_all(nodes.Call):
            match call.node:
                case nodes.Getattr(node=nodes.Name(name=pictures.FIGURES), attr="ref" | "show"):
                    for name in (arg.value for arg in call.args if isinstance(arg, nodes.Const)):
                        if figures is not None and name not in figures:
                            problems.add(
                                f"{path}, line {call.lineno}: {pictures.FILE_NAME} has no figure "
                                f"'{name}'. {suggest(name, figures)}"
                            )
    problems.raise_any()
    return "\n\n".join(dict.fromkeys(texts))


def _find(texts: Mapping[Path, str], literal: str, after: str = "") -> str | None:
    """Its file and line, or None if it is not written out, because a tag makes part of it."""
    pattern = re.compile(r"\s+".join(map(re.escape, literal.split())) + after)
    for path, text in texts.items():
        if match := pattern.search(text):
            return f"{path}, line {text.count(chr(10), 0, match.start()) + 1}"
    return None


def _converts(tree: Node, equations: Sequence[Node]) -> bool:
    try:
        pandoc.run(tree | {"blocks": [node("Para", equations)]}, "-f", "json", "-t", "typst")
    except UserError:
        return False
    return True


def check_markdown(folder: Path, skeletons: Mapping[Path, str], analyses: Sequence[str]) -> None:
    """Refuse an unknown citation, a bad picture and an equation that cannot be typeset."""
    whole = "\n\n".join(skeletons.values())
    if not re.search(r"[@$]|!\[", whole):
        return
    tree = json.loads(pandoc.run(whole, "-f", pandoc.READER, "-t", "json", strict=False))
    texts, problems = {path: read_text(path) for path in skeletons}, Problems()
    known = references.keys(folder)
    for key in (c["citationId"] for cite in pandoc.find(tree, "Cite") for c in cite["c"][0]):
        if key not in known and (where := _find(texts, f"@{key}", r"(?!\w)")):
            problems.add(
                f"{where}: no reference has the key '{key}'. {suggest(key, known)} Add others to "
                f"{folder / references.FILE_NAME}, or write \\@ for a plain @."
            )
    generated = tuple(f"figures/{analysis}." for analysis in analyses)
    for image in pandoc.find(tree, "Image"):
        name = unquote(target := image["c"][2][0])
        if where := _find(texts, name) or _find(texts, target):
            if not alt_of(image):
                problems.add(f"{where}: {name} {NEEDS_ALT}")
            if "://" in name:
                problems.add(f"{where}: {name} is an address. Save the picture in {folder}.")
            elif not name.startswith(generated):
                with problems.gather():
                    pictures.check_picture(pictures.located(folder, name), where)
    equations = [each for each in pandoc.find(tree, "Math") if _find(texts, each["c"][1])]
    for equation in equations if equations and not _converts(tree, equations) else ():
        if not _converts(tree, [equation]):
            tex = equation["c"][1].strip()
            problems.add(
                f"{_find(texts, tex)}: the equation ${tex}$ cannot be typeset. Check its braces "
                "and commands, or write \\$ for a dollar sign."
            )
    problems.raise_any()
