"""Jinja templates that write Markdown, in which every inserted value stays plain text."""

import re
import string
import traceback
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import jinja2
from jinja2.runtime import Context, Macro

from stockdoc.config.base import LANGUAGES
from stockdoc.document.tracing import Traced, enclosed
from stockdoc.errors import UserError
from stockdoc.exhibits.words import Words
from stockdoc.files import read_text

TAGGED = re.compile(rf"({'|'.join(LANGUAGES)}): ")
CONTINUED = "    "
ONLY_TAGS = re.compile(r"\s*(\{%((?!%\}).)*%\}\s*)+")
PUNCTUATION = re.compile(f"[{re.escape(string.punctuation)}]")


class Markdown(str):
    """Text that is already Markdown."""


def in_language(source: str, language: str) -> str:
    """Keep lines that start with `en: ` or `fr: `, and indented ones below, for that language.

    Every line keeps its number, for error messages.
    """
    lines, tag = [], None
    for line in source.split("\n"):
        if match := TAGGED.match(line):
            tag, line = match[1], line[match.end() :]
        elif tag and line.startswith(CONTINUED):
            line = line.removeprefix(CONTINUED)
        else:
            tag = None
        if tag not in (None, language):
            line = "<!-- -->"
        elif line.endswith("%}") and not ONLY_TAGS.fullmatch(line):
            line += '{{ "" }}'  # or Jinja would trim the line break after the tag
        lines.append(line)
    return "\n".join(lines)


class _Loader(jinja2.BaseLoader):
    def __init__(self, folders: Sequence[Path], language: str) -> None:
        self.folders, self.language = folders, language

    def get_source(self, environment: jinja2.Environment, template: str) -> tuple[str, str, None]:
        for path in (folder / template for folder in self.folders):
            if path.is_file():
                return in_language(read_text(path), self.language), str(path), None
        raise jinja2.TemplateNotFound(template)


class _Context(Context):
    def call(self, function: Any, /, *args: Any, **kwargs: Any) -> Any:
        """What a macro writes has had its values escaped already."""
        result = super().call(function, *args, **kwargs)
        return Markdown(result) if isinstance(function, Macro) else result


def environment(folders: Sequence[Path], words: Words) -> jinja2.Environment:
    def finalize(value: Any) -> Any:
        if isinstance(value, Markdown | jinja2.Undefined):
            return value
        if not isinstance(value, str | int | float | list):
            raise jinja2.TemplateRuntimeError(f"{value!r} is neither text nor a number")
        text = words.say([(item,) for item in value] if isinstance(value, list) else (value,))
        text = PUNCTUATION.sub(r"\\\g<0>", " ".join(text.splitlines()))
        if isinstance(value, Traced | int | float):
            return enclosed(text, getattr(value, "origin", None))
        # At the start of a line and before a full stop, a plain year would begin a numbered list.
        return f"&#{ord(text[0])};{text[1:]}" if text.isdigit() else text

    found = jinja2.Environment(
        loader=_Loader(folders, words.language),
        undefined=jinja2.StrictUndefined,
        finalize=finalize,
        trim_blocks=True,
        keep_trailing_newline=True,
        comment_start_string="<!--",  # {# starts an identifier in Markdown
        comment_end_string="-->",
    )
    found.context_class = _Context
    return found


@contextmanager
def located() -> Iterator[None]:
    """Report a template's failure at its file and line."""
    try:
        yield
    except jinja2.TemplateSyntaxError as error:
        raise UserError(
            f"{error.filename}, line {error.lineno}: {str(error.message).rstrip('.')}. Correct the "
            "tag, or put literal braces between {% raw %} and {% endraw %}."
        ) from None
    except (jinja2.TemplateError, LookupError, TypeError, ValueError, ArithmeticError) as error:
        frames = [
            f for f in traceback.extract_tb(error.__traceback__) if f.filename.endswith(".md")
        ]
        if not frames:
            raise
        message = str(error.args[0] if error.args else error)
        advice = "" if message.endswith((".", "?")) else ". Correct this expression."
        raise UserError(
            f"{frames[-1].filename}, line {frames[-1].lineno}: {message}{advice}"
        ) from None


def demoted(markdown: str, levels: int) -> Markdown:
    """The same text with every heading this many levels lower."""
    return Markdown(re.sub(r"^(?=#+ )", "#" * levels, markdown, flags=re.MULTILINE))
