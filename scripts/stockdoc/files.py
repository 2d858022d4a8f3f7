"""Where stockdoc's own files are, and how it reads text and writes outputs."""

import codecs
import hashlib
import json
import os
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from stockdoc.errors import UserError
from stockdoc.limits import MEGABYTE, MOST_FILE_BYTES, MOST_TEXT_BYTES

PACKAGE = Path(__file__).resolve().parent
# A wheel carries these folders inside the package; a checkout has them at its top level.
SHARE = PACKAGE / "share" if (PACKAGE / "share").is_dir() else PACKAGE.parents[1]
STAN = SHARE / "stan"
TEMPLATES = SHARE / "reports" / "templates"
FONTS = TEMPLATES / "fonts"

PARTIAL = ".partial"
NO_ROOM = re.compile("No space left on device|quota exceeded|File too large|not enough space on")
UTF8_ACCENT = re.compile(rb"\xc3[\x80-\xbf]")  # read as Windows-1252, é would become Ã©
BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def _likely_encodings(raw: bytes) -> list[str]:
    for mark, encoding in BYTE_ORDER_MARKS.items():
        if raw.startswith(mark):
            return [encoding]
    if raw.count(0) > len(raw) / 4:  # Latin text in UTF-16 has a zero in every other byte
        return ["utf-16-le" if raw[1::2].count(0) > raw[::2].count(0) else "utf-16-be"]
    return ["utf-8", "cp1252"]


def is_hidden(path: Path) -> bool:
    """Office leaves a `~$` file beside each file that it has open."""
    return path.name.startswith((".", "~$"))


def refusal(path: object, action: str = "replaced") -> str:
    """Windows gives the same error for a file that is in use as for one that is forbidden."""
    return (
        f"{path}: cannot be {action}. If it is open in Word, Excel or another program, close it "
        "and run again. If not, check the permissions of the file and its folder."
    )


@contextmanager
def explain_refusal(path: object, action: str = "replaced") -> Iterator[None]:
    try:
        yield
    except PermissionError:
        raise UserError(refusal(path, action)) from None


def megabytes(size: int) -> str:
    return f"{size / MEGABYTE:,.1f}".removesuffix(".0") + " MB"


def refuse_large(path: Path, most: int) -> None:
    if (size := path.stat().st_size) > most:
        raise UserError(
            f"{path}: is {megabytes(size)}, and the limit for such a file is {megabytes(most)}. "
            "Check that it is the right file, and keep only what the assessment uses."
        )


def checksum(path: Path) -> str:
    """The SHA-256 of a file, which is never in memory whole."""
    with explain_refusal(path, "read"), path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def input_checksum(path: Path) -> str:
    refuse_large(path, MOST_FILE_BYTES)
    return checksum(path)


def read_text(path: Path, encoding: str | None = None, most: int = MOST_TEXT_BYTES) -> str:
    """A user's text file, saved as UTF-8, UTF-16 or Windows-1252, with any line endings."""
    try:
        refuse_large(path, most)
        with explain_refusal(path, "read"):
            raw = path.read_bytes()
    except OSError as error:
        raise UserError(f"{path}: cannot be read ({error.strerror}). Check the path.") from None
    for candidate in [encoding] if encoding else _likely_encodings(raw):
        try:
            text = raw.decode(candidate)
        except UnicodeDecodeError as error:
            if candidate == "utf-8" and UTF8_ACCENT.search(raw):
                line = raw.count(b"\n", 0, error.start) + 1
                raise UserError(
                    f"{path}, line {line}: has a character that is not in UTF-8, as the rest of "
                    "the file is. Type it again and save the file as UTF-8."
                ) from None
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a")
    raise UserError(f"{path}: is not text in {encoding or 'a known encoding'}. Save it as UTF-8.")


def _no_room(where: object) -> UserError:
    return UserError(
        f"{where}: cannot be written, as its disk or your quota is full. Free some space, and "
        "run again."
    )


def require_room(folder: Path) -> None:
    """Some network disks report no size at all."""
    usage = shutil.disk_usage(folder)
    if usage.total and usage.free < MEGABYTE:
        raise _no_room(folder)


@contextmanager
def explain_full_disk(where: object) -> Iterator[None]:
    """By the system's words for it, which pandoc, Typst and CmdStan pass on in their own errors."""
    try:
        yield
    except Exception as error:
        if NO_ROOM.search(str(error)):
            raise _no_room(where) from None
        raise


@contextmanager
def atomic(path: Path) -> Iterator[Path]:
    """A temporary file that takes the name `path` only if the block finishes."""
    partial = path.with_name(f".{path.name}.{os.getpid()}{PARTIAL}")
    try:
        with explain_full_disk(path):
            path.parent.mkdir(parents=True, exist_ok=True)
            yield partial
            with explain_refusal(path):
                partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def duplicate(source: Path, target: Path) -> None:
    """As a hard link, which takes no space, on any disk that has them."""
    with atomic(target) as partial:
        try:
            partial.hardlink_to(source)
        except OSError:
            shutil.copyfile(source, partial)


def write_text(path: Path, text: str) -> None:
    with atomic(path) as partial:
        partial.write_text(text, encoding="utf-8", newline="\n")


def holds(path: Path, text: str) -> bool:
    return path.exists() and path.read_bytes() == text.encode()


def to_json(content: Any) -> str:
    """The standard library takes seconds to indent the megabytes of a large project's records."""
    import pydantic_core

    return pydantic_core.to_json(content, indent=1).decode() + "\n"


def read_json(path: Path) -> Any:
    return json.loads(path.read_text(encoding="utf-8"))
