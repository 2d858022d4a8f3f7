"""Assemble a document's Markdown from the methods' sections and the user's own prose."""

import re
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import jinja2
import pandas as pd
from jinja2 import meta

from stockdoc.config.base import LANGUAGES
from stockdoc.document.templates import Markdown, demoted, environment, located
from stockdoc.document.values import Values, as_variables
from stockdoc.errors import Problems, suggest
from stockdoc.exhibits.words import Phrase, Words
from stockdoc.files import TEMPLATES

SECTIONS = ("abstract", "introduction", "data", "methods", "results", "discussion", "appendices")
# Elsewhere, each analysis's text goes under a heading of its own.
UNHEADED = {"abstract": 0, "introduction": 1, "appendices": 0}
IN_APPENDICES = ("data", "methods", "results")
SAID_ONCE = ("introduction", "discussion")  # when two analyses give the same text
VARIABLES = ("draft", "document", "analyses", "language")
LONGEST_ABSTRACT = 400  # words


@dataclass(frozen=True)
class Sources:
    """All that one language's document is made from."""

    manifest: Mapping[str, Any]
    summary: pd.DataFrame
    words: Words
    analysis_words: Mapping[str, Words]
    section_folders: Mapping[str, Sequence[Path]]  # by analysis, the most specific last
    prose_folder: Path

    @property
    def language(self) -> str:
        return self.words.language

    @cached_property
    def exhibits(self) -> dict[str, Any]:
        parts = (*self.manifest["analyses"].values(), *self.manifest["appendices"].values())
        return {exhibit["id"]: exhibit for part in parts for exhibit in part["exhibits"]}

    @property
    def title(self) -> str:
        document = self.manifest["document"]
        return document["title"] or self.words.say(Phrase("default_title", stock=document["stock"]))

    @property
    def banner(self) -> str:
        """What every page must say, if anything."""
        stamps = {"draft": "draft_banner", "simulation": "simulated_banner"}
        keys = [key for name, key in stamps.items() if self.manifest["document"].get(name)]
        return " — ".join(self.words.say(Phrase(key)) for key in keys)


def _file_names(section: str, language: str) -> list[str]:
    return [f"{section}.{language}.md", f"{section}.md"]


def _variable(analysis: str) -> str:
    return analysis.replace("-", "_")


def check_prose(folder: Path, analyses: Sequence[str]) -> None:
    """Refuse a file that no section would use, a broken tag and an unknown variable."""
    valid = {n: lang for s in SECTIONS for lang in LANGUAGES for n in _file_names(s, lang)}
    known = [*VARIABLES, *map(_variable, analyses)]
    problems = Problems()
    for path in sorted(folder.glob("[!._]*.md")):
        if path.name not in valid and path.name != "README.md":
            problems.add(
                f"{path}: is not a section. {suggest(path.name, valid)} Start its name with _ if "
                "another file includes it."
            )
        for language in LANGUAGES if path.name in valid else ():
            jinja = environment([folder], Words({}, language))
            assert jinja.loader
            with problems.gather(), located():
                tree = jinja.parse(jinja.loader.get_source(jinja, path.name)[0], filename=str(path))
                unknown = meta.find_undeclared_variables(tree) - {*known}
                for node in tree.find_all(jinja2.nodes.Name):
                    if node.name in unknown:
                        problems.add(
                            f"{path}, line {node.lineno}: '{node.name}' is not an analysis or a "
                            f"variable. {suggest(node.name, known)}"
                        )
    problems.raise_any()


class _Writer:
    def __init__(self, sources: Sources) -> None:
        self.sources, manifest = sources, sources.manifest
        self.analyses = {
            name: Values(name, part, sources.summary, sources.analysis_words[name])
            for name, part in manifest["analyses"].items()
        }
        self.shared = {
            "document": manifest["document"] | {"title": sources.title},
            "language": sources.language,
            "analyses": self.analyses,
        }
        self.templates = environment([TEMPLATES], sources.words)
        self.own = environment([sources.prose_folder], sources.words)

    def _from_method(self, analysis: str, section: str) -> str:
        folders = [folder / "sections" for folder in self.sources.section_folders[analysis]]
        if not any((folder / f"{section}.md").exists() for folder in folders):
            return ""
        jinja = environment([*reversed(folders), TEMPLATES / "sections"], self.sources.words)
        variables = self.shared | as_variables(self.analyses[analysis])
        return jinja.get_template(f"{section}.md").render(variables).strip()

    def _text(self, analysis: str, section: str) -> str:
        if not self.sources.manifest["analyses"][analysis]["appendix"]:
            return self._from_method(analysis, section)
        if section != "appendices":
            return ""
        parts = {name: demoted(self._from_method(analysis, name), 1) for name in IN_APPENDICES}
        parts["appendices"] = Markdown(
            re.sub("(?m)^# .*", "", self._from_method(analysis, section))
        )
        template = self.templates.get_template("sections/appendix.md")
        return template.render(analysis=self.analyses[analysis], parts=parts.values())

    def _draft(self, section: str) -> Markdown:
        texts = {name: self._text(name, section) for name in self.analyses}
        if section in SAID_ONCE:
            texts = {
                name: text for text, name in {t: n for n, t in reversed(texts.items())}.items()
            }
        texts = {name: texts[name] for name in self.analyses if texts.get(name)}
        headed = len(texts) > 1 and section not in UNHEADED
        parts = [
            (self.analyses[name], demoted(text, UNHEADED.get(section, 1 + headed)))
            for name, text in texts.items()
        ]
        template = self.templates.get_template("sections/draft.md")
        return Markdown(template.render(self.shared, section=section, parts=parts, headed=headed))

    def section(self, section: str) -> Markdown:
        """The user's own file if there is one, in which `draft` is the generated text."""
        folder, language = self.sources.prose_folder, self.sources.language
        text: str = self._draft(section)
        if names := [name for name in _file_names(section, language) if (folder / name).exists()]:
            variables = {_variable(name): values for name, values in self.analyses.items()}
            text = self.own.get_template(names[0]).render(variables | self.shared, draft=text)
        elif others := sorted(folder.glob(f"{section}.*.md")):
            _warn(f"{others[0]} has no {language} version, so that document has the draft instead.")
        if section == "abstract" and (count := len(text.split())) > LONGEST_ABSTRACT:
            _warn(f"the {language} abstract has {count} words; the limit is {LONGEST_ABSTRACT}.")
        return Markdown(text)

    def document(self) -> str:
        sources = self.sources
        appendices = {
            name: Values(name, part, sources.summary, sources.words)
            for name, part in sources.manifest["appendices"].items()
        }
        template = self.templates.get_template("document.md")
        return template.render(self.shared, section=self.section, appendices=appendices)


def _warn(message: str) -> None:
    print(message)
    print(f"WARNING {message}", file=sys.stderr)


def markdown(sources: Sources) -> str:
    with located():
        return _Writer(sources).document()
