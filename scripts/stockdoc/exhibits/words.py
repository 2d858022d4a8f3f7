"""Everything that an exhibit or a note says, looked up in the reader's language."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from numbers import Integral, Real
from pathlib import Path
from typing import Any

from babel.lists import format_list

from stockdoc.config.base import LANGUAGES, Text
from stockdoc.config.yaml_file import Place, YamlFile, read_yaml
from stockdoc.errors import Problems, UserError, suggest
from stockdoc.exhibits import marks
from stockdoc.exhibits.formats import file_name, format_number, locale
from stockdoc.files import TEMPLATES
from stockdoc.notes import Note

UNCONVERGED = "†"  # follows every estimate from a fit that failed its checks
IMPLAUSIBLE = ("convergence.impossible", "convergence.far")  # begin the keys of such failures
FILE_NAME = "words.yaml"
PLACEHOLDER = re.compile(r"%\{([\w.]+)\}")
Catalogue = dict[str, dict[str, str]]  # by dotted key, then language


class Phrase:
    """An entry of a words file, with values for its `%{placeholders}`."""

    def __init__(self, key: str, /, **values: "Wording") -> None:
        self.key, self.values = key, values


@dataclass(frozen=True)
class Number:
    value: float
    style: str = "auto"


@dataclass(frozen=True)
class Quantity:
    """The name of a quantity in summary.csv."""

    name: str
    group: "Wording" = ""


@dataclass(frozen=True)
class Said:
    """Finished text by language. A language that was not built takes another's."""

    texts: Mapping[str, str]


# A list reads "a, b and c". A tuple's parts are joined with nothing between them.
Wording = (
    Phrase | Number | Quantity | Said | Text | Note | str | float | list[Any] | tuple[Any, ...]
)


def _entries(file: YamlFile, content: Any, place: Place = ()) -> Iterator[tuple[Place, Any]]:
    if place and isinstance(content, str):
        yield place, dict.fromkeys(LANGUAGES, content)
    elif not isinstance(content, dict) or any(
        not isinstance(content[key], str | int | float) for key in content.keys() & LANGUAGES
    ):
        raise UserError(f"{file.at(place)}: must be text, or `en:` and `fr:` with text for each.")
    elif content and set(content) <= set(LANGUAGES):
        yield place, {language: str(text) for language, text in content.items()}
    else:
        for key, inner in content.items():
            yield from _entries(file, inner, (*place, key))


@cache
def _shipped(folder: Path) -> Catalogue:
    """A folder's words may be in several files, such as words.yaml and notes.yaml."""
    catalogue = {}
    for file in map(read_yaml, sorted(folder.glob("*.yaml"))):
        for place, texts in _entries(file, file.content):
            catalogue[".".join(map(str, place))] = texts
    return catalogue


def read_catalogue(folders: Sequence[Path] = ()) -> Catalogue:
    """The shared words, then those of each folder."""
    return {key: texts for each in (TEMPLATES, *folders) for key, texts in _shipped(each).items()}


def overridden(catalogues: Mapping[str, Catalogue], path: Path) -> dict[str, Catalogue]:
    """Each analysis's words with the user's own. A key may start with an analysis's name."""
    merged = {name: dict(catalogue) for name, catalogue in catalogues.items()}
    if not path.exists():
        return merged
    file, problems = read_yaml(path), Problems()
    for place, texts in _entries(file, file.content):
        key = ".".join(map(str, place))
        first, _, rest = key.partition(".")
        names = [name for name, catalogue in catalogues.items() if key in catalogue]
        if rest in catalogues.get(first, ()):
            names, key = [first], rest
        if not names:
            known = {known for catalogue in catalogues.values() for known in catalogue}
            problems.add(f"{file.at(place)}: is not an entry. {suggest(key, sorted(known))}")
        for name in names:
            valid = set(PLACEHOLDER.findall(" ".join(catalogues[name][key].values())))
            if not key.startswith("term."):
                valid |= {known for known in catalogues[name] if known.startswith("term.")}
            for used in set(PLACEHOLDER.findall(" ".join(texts.values()))) - valid:
                problems.add(f"{file.at(place)}: has no value '{used}'. {suggest(used, valid)}")
            merged[name][key] = merged[name][key] | {k: marks.one_line(t) for k, t in texts.items()}
    problems.raise_any()
    return merged


@dataclass(frozen=True)
class Words:
    catalogue: Catalogue
    language: str

    def say(self, wording: Wording) -> str:
        """One line of text, which may hold marks."""
        match wording:
            case Phrase():
                return self._entry(wording.key, wording.values)
            case Note():
                return self.say(worded(wording, {}))
            case Quantity():
                return self._quantity(wording)
            case Number():
                return format_number(wording.value, wording.style, self.language)
            case Said():
                return wording.texts.get(self.language) or next(iter(wording.texts.values()))
            case Text():
                return self._spaced(marks.one_line(wording.in_(self.language)))
            case str():
                return marks.one_line(wording)
            case list():
                return format_list([*map(self.say, wording)], locale=locale(self.language))
            case tuple():
                return "".join(p if isinstance(p, str) else self.say(p) for p in wording)
            case Integral():
                return format_number(int(wording), "0", self.language)
            case Real():
                return format_number(float(wording), "auto", self.language)
        raise TypeError(f"{wording!r} is not wording")

    def resolve(self, facts: Any, flag: str = "") -> Any:
        """Nested facts with their wording put into this language, ready for JSON.

        `flag` follows each `Number`.
        """
        if isinstance(facts, dict):
            return {key: self.resolve(value, flag) for key, value in facts.items()}
        if isinstance(facts, list):
            return [self.resolve(value, flag) for value in facts]
        if facts is None or isinstance(facts, bool | int | float):
            return facts
        return self.say(facts) + flag * isinstance(facts, Number)

    def _spaced(self, text: str) -> str:
        return marks.french_spacing(text) if self.language == "fr" else text

    def _entry(self, key: str, values: Mapping[str, Wording]) -> str:
        def fill(match: re.Match[str]) -> str:
            return self.say(values[match[1]] if match[1] in values else Phrase(match[1]))

        text = self._spaced(marks.from_catalogue(self.catalogue[key][self.language].strip()))
        return PLACEHOLDER.sub(fill, text)

    def _quantity(self, quantity: Quantity) -> str:
        """A name that ends in a number, such as `p_yield_above_80`, may share a `_N` entry."""
        stem, _, number = quantity.name.rpartition("_")
        keys = [f"quantity.{name}" for name in (quantity.name, f"{stem}_N")]
        key = next((key for key in keys if key in self.catalogue), None)
        name = self._entry(key, {"n": number}) if key else quantity.name
        return f"{name} ({self.say(quantity.group)})" if quantity.group != "" else name


def worded(note: Note, labels: Mapping[str, Wording]) -> Phrase:
    """The note's sentence, in which a `unit` or a quantity is called by its label."""
    values: dict[str, Wording] = {
        key: value if isinstance(value, str) else Number(value, "exact")
        for key, value in note.values.items()
    }
    for name in [key.removesuffix("_en") for key in note.values if key.endswith("_en")]:
        if f"{name}_fr" in note.values:  # the user's own text, in each language
            values[name] = Text(
                en=str(note.values[f"{name}_en"]), fr=str(note.values[f"{name}_fr"])
            )
    if numbers := str(note.values.get("row_numbers", "")):
        key = "note.place.row" if numbers.isdigit() else "note.place.rows"
        values["rows"] = Phrase(key, numbers=numbers)
    if "file" in values:
        values["file"] = file_name(str(values["file"]))
    if "unit" in values:
        values["unit"] = labels.get(str(values["unit"]), values["unit"])
    if (
        note.key.startswith(("convergence.rhat", "convergence.ess", *IMPLAUSIBLE))
        and "name" in values
    ):
        name, _, where = str(values["name"]).removesuffix("]").partition("[")
        parts = [word for part in where.split(", ") for word in (", ", labels.get(part, part))]
        values["name"] = Quantity(name, tuple(parts[1:]) if where else "")
    return Phrase(f"note.{note.key}", **values)
