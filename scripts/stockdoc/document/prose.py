"""Assemble a document's Markdown from the methods' sections and the user's own prose."""

import re
import sys
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import pandas as pd

from stockdoc.config.base import LANGUAGES
from stockdoc.document import advice, notices, pictures, references
from stockdoc.document.prose_checks import check_markdown, check_tags
from stockdoc.document.templates import Markdown, demoted, environment, located
from stockdoc.document.tracing import untraced
from stockdoc.document.values import Values, as_variables
from stockdoc.document.word_template import check_templates
from stockdoc.errors import Problems, suggest
from stockdoc.exhibits.model import PANELS
from stockdoc.exhibits.words import Phrase, Words
from stockdoc.files import TEMPLATES, read_text
from stockdoc.software import typesetters

SECTIONS = ("abstract", "introduction", "data", "methods", "results", "discussion", "appendices")
SUMMARY = "summary"  # the opening text of the science advisory summary
# Elsewhere, each analysis's text goes under a heading of its own.
UNHEADED = {"abstract": 0, "introduction": 1, "appendices": 0}
IN_APPENDICES = ("data", "methods", "results")
SAID_ONCE = ("introduction", "discussion")  # when two analyses give the same text
VARIABLES = ("draft", "document", "analyses", "language", pictures.FIGURES)
LONGEST_ABSTRACT = 400  # words
MEANING_OF_MARKS = "\ue00e"  # holds their place until the whole document is known


@dataclass(frozen=True)
class Sources:
    """All that one language's document is made from."""

    manifest: Mapping[str, Any]
    summary: pd.DataFrame
    words: Words
    analysis_words: Mapping[str, Words]
    section_folders: Mapping[str, Sequence[Path]]  # by analysis, the most specific last
    prose_folder: Path
    is_summary: bool = False  # the science advisory summary, not the research document

    @property
    def language(self) -> str:
        return self.words.language

    @cached_property
    def own_figures(self) -> dict[str, Any]:
        return {"exhibits": pictures.as_exhibits(self.prose_folder, self.words)}

    @cached_property
    def exhibits(self) -> dict[str, Any]:
        parts = (
            self.own_figures,
            *self.manifest["analyses"].values(),
            *self.manifest["appendices"].values(),
        )
        extras = [e | {"optional": True} for p in parts for e in p.get("advice_exhibits", ())]
        every = [exhibit for part in parts for exhibit in part["exhibits"]] + extras
        if self.is_summary:
            every = [
                advice.titled(self.manifest["analyses"], e | {"optional": True}) for e in every
            ]
        return {exhibit["id"]: exhibit for exhibit in every}

    @property
    def title(self) -> str:
        document = self.manifest["document"]
        if self.is_summary:
            return self.words.say(Phrase("summary_title", stock=document["stock"]))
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


def _word_count(text: str) -> int:
    """A space that cannot break joins one word, as in "95 %", and a lone colon is not a word."""
    return sum(any(map(str.isalnum, word)) for word in re.split("[ \n]+", text))


def check_prose(folder: Path, analyses: Sequence[str]) -> None:
    """Refuse what is wrong in the user's prose, references, figures and Word templates."""
    valid = [n for s in (*SECTIONS, SUMMARY) for lang in LANGUAGES for n in _file_names(s, lang)]
    known = [*VARIABLES, *map(_variable, analyses)]
    problems, figures, skeletons = Problems(), None, {}
    if pictures.FIGURES not in analyses:
        with problems.gather():
            figures = pictures.read_figures(folder)
    elif (folder / pictures.FILE_NAME).exists():
        problems.add(
            f"{folder / pictures.FILE_NAME}: prose calls these '{pictures.FIGURES}', which is "
            "also an analysis. Rename the analysis."
        )
    for path in sorted(folder.glob("[!.~]*.*.txt")):
        if path.stem.endswith((".md", ".yaml", ".bib")):  # as Notepad names them
            problems.add(f"{path}: would not be read. Remove .txt from its name.")
    for path in (paths := sorted(folder.glob("[!.~]*.md"))):
        if path.name in valid or path.name.startswith("_"):
            with problems.gather():
                if path.name in valid or any(path.name in read_text(p) for p in paths if p != path):
                    skeletons[path] = check_tags(path, known, figures)
        elif path.name != "README.md":
            problems.add(
                f"{path}: is not a section. {suggest(path.name, valid)} Start its name with _ if "
                "another file includes it."
            )
    for check in (pictures.check_figures, references.check_references, check_templates):
        with problems.gather():
            check(folder)
    with problems.gather():
        check_markdown(folder, skeletons, analyses)
    problems.raise_any()


class _Writer:
    def __init__(self, sources: Sources) -> None:
        self.sources, manifest = sources, sources.manifest
        self.analyses: dict[str, Any] = {
            name: Values(name, part, sources.summary, sources.analysis_words[name])
            for name, part in manifest["analyses"].items()
        }
        with_decisions = advice.by_role(manifest["analyses"])["decisions"]
        self.shared = {
            "document": manifest["document"] | {"title": sources.title},
            "language": sources.language,
            "analyses": self.analyses,
            # An abstract has no room for the catch options of several models.
            "is_crowded": not sources.is_summary and len(with_decisions) > 1,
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
        return template.render(analysis=self.analyses[analysis], parts=parts)

    def _draft(self, section: str) -> Markdown:
        texts = {name: self._text(name, section) for name in self.analyses}
        if section in SAID_ONCE:
            firsts = {untraced(text): name for name, text in reversed(texts.items())}
            texts = {name: texts[name] for name in firsts.values()}
        texts = {name: texts[name] for name in self.analyses if texts.get(name)}
        headed = len(texts) > 1 and section not in UNHEADED
        parts = [
            (self.analyses[name], demoted(text, UNHEADED.get(section, 1 + headed)))
            for name, text in texts.items()
        ]
        template = self.templates.get_template("sections/draft.md")
        return Markdown(template.render(self.shared, section=section, parts=parts, headed=headed))

    def _summary_draft(self) -> Markdown:
        parts = [
            (self.analyses[name], Markdown(self._from_method(name, "abstract")))
            for name in advice.advisers(self.sources.manifest["analyses"])
        ]
        template = self.templates.get_template("sections/summary_draft.md")
        return Markdown(template.render(self.shared, parts=parts))

    def _values(self, name: str, manifest: Mapping[str, Any]) -> Values:
        return Values(name, manifest, self.sources.summary, self.sources.words)

    def _meanings(self, text: str, exhibits: Iterable[Mapping[str, Any]] = ()) -> list[str]:
        keys = notices.marks_used(text, exhibits)
        return [self.sources.words.say(Phrase(key)) for key in keys]

    def _unsaid(self, text: str) -> list[notices.Notice]:
        return notices.unsaid(self.sources.manifest["analyses"], self.analyses, text)

    def _after_the_abstract(self, text: str) -> str:
        """An abstract is read alone, so it carries the warnings that could overturn it."""
        return self.templates.get_template("sections/abstract_notices.md").render(
            grave=notices.listed(self.analyses, "grave_warnings"),
            others=notices.listed(self.analyses, "base_warnings", without="grave_warnings"),
            cautions=self._unsaid(text),
            meanings=self._meanings(text),
        )

    def _warnings(self, opening: str) -> list[notices.Notice]:
        """The gravest first. A summary leaves the minor ones to the research document."""
        grave = notices.listed(self.analyses, "grave_warnings")
        left_out = "minor_warnings" if self.sources.is_summary else None
        others = [n for n in notices.listed(self.analyses, "warnings", left_out) if n not in grave]
        return grave + others + (self._unsaid(opening) if self.sources.is_summary else [])

    def section(self, section: str) -> Markdown:
        """The user's own file if there is one, in which `draft` is the generated text."""
        folder, language = self.sources.prose_folder, self.sources.language
        text: str = self._summary_draft() if section == SUMMARY else self._draft(section)
        if names := [name for name in _file_names(section, language) if (folder / name).exists()]:
            variables = {pictures.FIGURES: self._values(pictures.FIGURES, self.sources.own_figures)}
            variables |= {_variable(name): values for name, values in self.analyses.items()}
            text = self.own.get_template(names[0]).render(variables | self.shared, draft=text)
        elif others := sorted(folder.glob(f"{section}.*.md")):
            warn(f"{others[0]} has no {language} version, so that document has the draft instead.")
        if section == "abstract":
            text = f"{text}\n\n{self._after_the_abstract(text)}"
            if (count := _word_count(text)) > LONGEST_ABSTRACT:
                warn(f"the {language} abstract has {count} words; the limit is {LONGEST_ABSTRACT}.")
        return Markdown(text)

    def document(self) -> str:
        manifest = self.sources.manifest
        offered = advice.by_role(manifest["analyses"])
        lacking = [Phrase(f"advice.lacking.{role}") for role in PANELS if not offered[role]]
        template = self.templates.get_template(
            "summary.md" if self.sources.is_summary else "document.md"
        )
        opening = self.section(SUMMARY) if self.sources.is_summary else Markdown()
        in_main_text = {name: each for name, each in self.analyses.items() if not each.appendix}
        text = template.render(
            self.shared,
            section=self.section,
            opening=opening,
            warnings=self._warnings(opening),
            data_remarks=notices.listed(in_main_text, "data_remarks"),
            meaning_of_marks=Markdown(MEANING_OF_MARKS),
            appendices={
                name: self._values(name, part) for name, part in manifest["appendices"].items()
            },
            advice=offered,
            panels=PANELS,
            lacking=[*map(self.sources.words.say, lacking)],
            typesetters=typesetters(),
        )
        exhibits = self.sources.exhibits
        shown = notices.placed_in(text, exhibits) if self.sources.is_summary else exhibits.values()
        return text.replace(MEANING_OF_MARKS, " ".join(self._meanings(text, shown)))


def warn(message: str) -> None:
    print(message)
    print(f"WARNING {message}", file=sys.stderr)


def markdown(sources: Sources) -> str:
    with located():
        return _Writer(sources).document()
